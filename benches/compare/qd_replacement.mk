# The program is built four times. Ours is the staged installation, found as a user would find it.
QD_PLUGINS := build/bench/qd
QD_FLAGS_O2 := -O2
QD_FLAGS_native := -O3 -march=native '-DQD_FMA(a,b,c)=__builtin_fma(a,b,c)' '-DQD_FMS(a,b,c)=__builtin_fma(a,b,-(c))'
QD_PLUGIN = $(CXX) -std=c++17 $(QD_FLAGS_$*) $(WARNINGS) -shared -fPIC -fvisibility-inlines-hidden $< -o $@
QD_PROGRAM := benches/peers/qd/program.cpp benches/peers/qd/program.h

$(QD_PLUGINS)/theirs-%.so: $(QD_PROGRAM)
	@mkdir -p $(@D)
	$(QD_PLUGIN) -lqd

$(QD_PLUGINS)/ours-%.so: $(QD_PROGRAM) $(shell find include/lastbit/inline* include/compat/qd -type f) | stage
	@mkdir -p $(@D)
	$(QD_PLUGIN) $$("$(STAGE)/lib/lastbit/qd/bin/qd-config" --cxxflags --libs)

build/bench/qd_replacement: $(foreach side,ours theirs,$(QD_PLUGINS)/$(side)-O2.so $(QD_PLUGINS)/$(side)-native.so)
build/bench/qd_replacement: BENCH_FLAGS += '-DPLUGINS="$(CURDIR)/$(QD_PLUGINS)"'
build/bench/qd_replacement: BENCH_LIBS = -ldl
