# The ports of Shewchuk's predicates are Rust crates, built for this CPU and inlined into their exports.
PREDICATE_PEERS := target/peers/release/libpredicate_peers.so

$(PREDICATE_PEERS): benches/peers/predicates/Cargo.toml benches/peers/predicates/src/lib.rs
	RUSTFLAGS="-C target-cpu=native" CARGO_PROFILE_RELEASE_LTO=true \
		$(CMAKE) '-DFILES=libpredicate_peers[.]so' -DDESTINATION=$(@D) -P cmake/scripts/RunCargo.cmake -- \
		$(CARGO) build --release -p predicate-peers --target-dir target/peers

build/bench/predicates: $(PREDICATE_PEERS)
build/bench/predicates: BENCH_LIBS += -L$(dir $(PREDICATE_PEERS)) -Wl,-rpath,$(CURDIR)/$(dir $(PREDICATE_PEERS)) -lpredicate_peers
# lastbit's prototypes skip the PLT, so the peers do too.
build/bench/predicates: BENCH_FLAGS += -fno-plt

# CGAL's interval filter changes the rounding mode, so it needs -frounding-math, which would slow the other peers.
build/bench/predicates: build/bench/epick.o

build/bench/epick.o: benches/peers/cgal/epick.cpp | setup-bench
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O3 -march=native -frounding-math -DNDEBUG $(WARNINGS) -c $< -o $@
