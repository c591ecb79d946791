# The library on other platforms: built and installed with the ordinary CMake commands, and tested by ctests.
# The platform "native" is this machine, which may be Linux, macOS or Windows with MSYS2.

EMULATED := aarch64 windows
.PHONY: $(foreach platform,$(EMULATED) native,digest-$(platform) test-$(platform))

aarch64_TRIPLE := aarch64-unknown-linux-gnu
aarch64_TOOLCHAIN := aarch64-linux-gnu
windows_TRIPLE := x86_64-pc-windows-gnu
windows_TOOLCHAIN := x86_64-w64-mingw32
windows_RUNNER := tools/with_wine.sh
# aarch64_PATH=best or windows_PATH=best limits that digest to one CPU path.

# These files test the headers' text, the manual, the records and the ways to build, with this machine's own tools.
HOST_TESTS := abi coverage documentation from_source fuzz_targets macos macros released text toolchains
PLATFORM_TESTS = --lib $(addprefix --test=,$(filter-out $(HOST_TESTS),$(C_TEST_FILES)))
DIGEST_TEST := --test=exports -- --nocapture all_paths
MAIN_LIBRARY_ONLY := -DLASTBIT_MPFR=OFF -DCMAKE_CXX_COMPILER= -DCMAKE_Fortran_COMPILER= \
	-DLASTBIT_BUILD_LIBM=OFF -DLASTBIT_BUILD_PREDICATES=OFF

# $(call install_in,FOLDER,OPTIONS) builds in FOLDER/cmake and installs in FOLDER/prefix.
define install_in
$(CMAKE) -S . -B $(1)/cmake --log-level=WARNING -DLASTBIT_WERROR=ON -DCMAKE_RULE_MESSAGES=OFF $(2)
$(CMAKE) --build $(1)/cmake --parallel "$$(getconf _NPROCESSORS_ONLN)"
rm -rf $(1)/prefix
$(CMAKE) --install $(1)/cmake --prefix "$(CURDIR)/$(1)/prefix" >/dev/null
endef

# In the rules below, $* is the platform.
cross_cargo = $$(tools/cross_rust.sh $($*_TRIPLE))
cross_options = -DCMAKE_TOOLCHAIN_FILE="$(CURDIR)/cmake/toolchains/$($*_TOOLCHAIN).cmake" -DLASTBIT_CARGO="$(cross_cargo)"
cross_test = LASTBIT_TARGET=$($*_TRIPLE) LASTBIT_PREFIX=build/$*/$(1)/prefix $($*_RUNNER) $(CARGO) test -p ctests

digest-aarch64: ## Cross-build for AArch64, and compare every function's bits under qemu
digest-windows: ## Cross-build for Windows, and compare every function's bits under Wine
$(EMULATED:%=digest-%): digest-%: workspace
	@tools/setup.sh digest-$*
	$(call install_in,build/$*/digest,$(cross_options) $(MAIN_LIBRARY_ONLY))
	DIGEST_PATH=$($*_PATH) $(call cross_test,digest) $(DIGEST_TEST)

$(EMULATED:%=build/%/mpfr/complete): build/%/mpfr/complete:
	CARGO="$(lastword $(CARGO))" tools/cross_mpfr.sh $* $(@D)
	@touch $@

test-aarch64: ## Cross-build for AArch64, and run the C, C++ and Fortran tests under qemu
test-windows: ## Cross-build for Windows, and run the C, C++ and Fortran tests under Wine
$(EMULATED:%=test-%): test-%: workspace
	@tools/setup.sh test-$*
	@$(MAKE) build/$*/mpfr/complete
	$(call install_in,build/$*/test,$(cross_options) -DCMAKE_FIND_ROOT_PATH="$(CURDIR)/build/$*/mpfr")
	@echo "Left to make test-c: $(HOST_TESTS)"
	LASTBIT_MPFR_PREFIX=build/$*/mpfr LASTBIT_TARGET_RUSTC="$$(dirname "$(cross_cargo)")/rustc" \
		$(call cross_test,test) --no-fail-fast $(PLATFORM_TESTS)

digest-native: workspace ## Build for this machine, whatever its system, and compare every function's bits
	$(call install_in,build/native/digest,$(MAIN_LIBRARY_ONLY))
	LASTBIT_PREFIX=build/native/digest/prefix $(CARGO) test -p ctests $(DIGEST_TEST)

# Set LASTBIT_MPFR_PREFIX where the compiler does not find MPFR by itself, as with Homebrew.
test-native: workspace ## Build for this machine, whatever its system, and run ctests/exports and ctests/programs
	$(call install_in,build/native/test,-DCMAKE_Fortran_COMPILER= -DCMAKE_PREFIX_PATH="$(LASTBIT_MPFR_PREFIX)")
	LASTBIT_PREFIX=build/native/test/prefix $(CARGO) test -p ctests --lib programs
	LASTBIT_PREFIX=build/native/test/prefix $(CARGO) test -p ctests --test=exports -- $(addprefix --skip=,$(SLOW_EXPORTS))
