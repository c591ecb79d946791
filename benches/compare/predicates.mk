# The peers are Rust crates, built for this CPU and inlined into their exports.
PREDICATE_PEERS := target/peers/release/libpredicate_peers.so

$(PREDICATE_PEERS): benches/peers/predicates/Cargo.toml benches/peers/predicates/src/lib.rs
	RUSTFLAGS="-C target-cpu=native" CARGO_PROFILE_RELEASE_LTO=true \
		$(CMAKE) '-DFILES=libpredicate_peers[.]so' -DDESTINATION=$(@D) -P cmake/scripts/RunCargo.cmake -- \
		$(CARGO) build --release -p predicate-peers --target-dir target/peers

build/bench/predicates: $(PREDICATE_PEERS)
build/bench/predicates: BENCH_LIBS += -L$(dir $(PREDICATE_PEERS)) -Wl,-rpath,$(CURDIR)/$(dir $(PREDICATE_PEERS)) -lpredicate_peers
# lastbit's prototypes skip the PLT, so the peers do too.
build/bench/predicates: BENCH_FLAGS += -fno-plt
