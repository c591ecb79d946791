build/bench/arrays: build/bench/networks.o

build/bench/networks.o: benches/peers/bare/networks.cpp benches/peers/bare/networks.h
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O3 -march=native -mprefer-vector-width=512 $(WARNINGS) -Iinclude -c $< -o $@
