# The Fortran modules under LLVM's flang.

FLANG := flang-new-19
FLANG_BUILD := build/flang
FLANG_TESTS = FC=$(FLANG) LASTBIT_FLANG=$(FLANG) LASTBIT_PREFIX="$(CURDIR)/$(FLANG_BUILD)/prefix" $(CARGO) test -p ctests

.PHONY: test-flang

# It shares cargo's output with `stage`. FC serves the CMake projects among the tests.
test-flang: workspace ## Build the Fortran modules with flang, and run their tests
	@tools/setup.sh flang
	$(call install_in,$(FLANG_BUILD),-DCMAKE_Fortran_COMPILER=$(FLANG) -DLASTBIT_CARGO_TARGET_DIR="$(CURDIR)/target" \
		-DLASTBIT_BUILD_LIBM=OFF -DLASTBIT_BUILD_PREDICATES=OFF)
	$(FLANG_TESTS) --test fortran
	$(FLANG_TESTS) --lib --test documentation --test qd --test traps -- fortran consumers::qd
