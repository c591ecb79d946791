# The library of the first release, as a peer. The programs look for it when they run, so they build without it.
FIRST_RELEASE_COMMIT := 24b5b134560a348f61cfd70078b858848127bf67
FIRST_RELEASE := build/bench/first_release
FIRST_RELEASE_USERS := build/bench/arrays build/bench/array_functions build/bench/linalg

# A source package and a shallow clone lack that commit.
HAS_FIRST_RELEASE = [ -e .git ] && git cat-file -e $(FIRST_RELEASE_COMMIT) 2>/dev/null
# $(call unpack_first_release,FOLDER)
unpack_first_release = rm -rf $(1) && mkdir -p $(1) && git archive $(FIRST_RELEASE_COMMIT) | tar -x -C $(1)

.PHONY: bench-first-release

bench-first-release:
	@if $(HAS_FIRST_RELEASE); then $(MAKE) -s $(FIRST_RELEASE)/liblastbit.so; fi

$(FIRST_RELEASE)/liblastbit.so:
	@echo "Building the first release, to compare with"
	$(call unpack_first_release,$(@D)/source)
	$(CMAKE) '-DFILES=liblastbit[.]so' -DDESTINATION=$(@D) -P cmake/scripts/RunCargo.cmake -- \
		$(CARGO) build --release --lib --locked --manifest-path $(@D)/source/Cargo.toml --target-dir $(@D)/source/target
	rm -rf $(@D)/source

build/bench/first_release.o: $(addprefix benches/compare/,first_release.cpp first_release.hpp harness.hpp)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O1 $(WARNINGS) '-DLIBRARY="$(CURDIR)/$(FIRST_RELEASE)/liblastbit.so"' -c $< -o $@

$(FIRST_RELEASE_USERS): build/bench/first_release.o
$(FIRST_RELEASE_USERS): BENCH_LIBS += -ldl
