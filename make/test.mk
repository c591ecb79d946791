# `test` checks every part of the library on this machine. `test-slow` adds other CPU paths, compilers and flags.
# `test-packaging` builds the library again in other ways, which takes too long for CI.
# `test-rust` and `test-c` divide the same tests by language instead.

.PHONY: test test-slow test-packaging test-rust test-c quick-rust quick-c slow-rust slow-c

# Compiling the Rust tests leaves a core idle for minutes, so the two halves run at once.
test: setup-test ## Run the tests
	@echo "Running the Rust tests and the C, C++ and Fortran tests. Each half reports when it ends."
	@$(MAKE) -j2 --output-sync=line quick-rust quick-c
	@echo "All tests passed."

test-slow: slow-rust slow-c ## Run the slower tests: other CPU paths, compilers and flags
test-rust: quick-rust slow-rust ## Run the Rust tests of both kinds

# One after the other even under `make -j`, since all write build/stage and build/ctests.
test-c: ## Run the C, C++, Fortran and packaging tests of all kinds
	@$(MAKE) -j1 quick-c slow-c test-packaging

# One command tests all these packages, so that the library is compiled once, with the features that any of them asks for.
# An empty MAKEFLAGS hides make's job server, which cargo could not open.
RUST_TESTS = MAKEFLAGS= $(CARGO) test --workspace --exclude ctests --exclude headers --exclude lastbit-criterion

quick-rust: setup-test
	$(RUST_TESTS)

# The portable path is slow, and the digest ties its bits to the others', so it takes fewer cases unless told otherwise.
# The solvers are left to the digest and to the tests of the kernels that they call.
PORTABLE_TESTS = $(patsubst tests/%/main.rs,--test %,$(filter-out tests/solve/%,$(wildcard tests/*/main.rs)))

slow-rust: setup-test
	if grep -qw avx512f /proc/cpuinfo; then LASTBIT_CPU=avx2 $(RUST_TESTS) --quiet --test linalg; fi
	LASTBIT_CPU=portable LASTBIT_EFFORT=$${LASTBIT_EFFORT:-0.3} $(RUST_TESTS) --quiet --lib $(PORTABLE_TESTS)

# They are compiled in a folder of their own, since cargo locks the one that it builds in.
C_TESTS = MAKEFLAGS= LASTBIT_PREFIX="$(STAGE)" $(CARGO) test -p ctests --target-dir target/ctests
C_TEST_FILES := $(basename $(notdir $(wildcard ctests/tests/*.rs)))
SLOW_C_FILES := eigen macros msvc relaxed
PACKAGING_FILES := from_source toolchains
QUICK_C_FILES := $(filter-out $(SLOW_C_FILES) $(PACKAGING_FILES),$(C_TEST_FILES))
# The tests of the file `exports` that run under qemu and valgrind.
SLOW_EXPORTS := older_cpus stray_access

quick-c: setup-test
	@$(MAKE) stage
	$(C_TESTS) --lib $(addprefix --test=,$(QUICK_C_FILES)) -- $(addprefix --skip=,$(SLOW_EXPORTS))

slow-c: setup-test
	@$(MAKE) stage
	$(C_TESTS) $(addprefix --test=,$(SLOW_C_FILES))
	$(C_TESTS) --test=exports -- $(SLOW_EXPORTS)

test-packaging: setup-test ## Build with other compilers and linkers, through FetchContent, and offline from the source package
	@$(MAKE) stage
	$(C_TESTS) $(addprefix --test=,$(PACKAGING_FILES))
