# The Fortran modules under LLVM's flang.

FLANG := flang-new-19
FLANG_BUILD := $(CURDIR)/build/flang
FLANG_TESTS = FC=$(FLANG) LASTBIT_FLANG=$(FLANG) LASTBIT_PREFIX=$(FLANG_BUILD)/prefix $(CARGO) test -p ctests

.PHONY: test-flang

# It shares cargo's output with `stage`. FC serves the CMake projects among the tests.
test-flang: workspace ## Build the Fortran modules with flang, and run their tests
	@tools/setup.sh flang
	FC=$(FLANG) $(CMAKE) -S . -B $(FLANG_BUILD)/cmake --log-level=WARNING -DLASTBIT_CARGO_TARGET_DIR="$(CURDIR)/target" \
		-DLASTBIT_WERROR=ON -DLASTBIT_BUILD_LIBM=OFF -DLASTBIT_BUILD_PREDICATES=OFF
	MAKEFLAGS=--no-print-directory $(CMAKE) --build $(FLANG_BUILD)/cmake --parallel "$$(nproc)"
	rm -rf $(FLANG_BUILD)/prefix
	$(CMAKE) --install $(FLANG_BUILD)/cmake --prefix $(FLANG_BUILD)/prefix >/dev/null
	$(FLANG_TESTS) --test fortran
	$(FLANG_TESTS) --lib --test documentation --test qd --test traps -- fortran consumers::qd
