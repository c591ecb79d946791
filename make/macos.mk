# macOS, as far as another system can check it: everything is linked, and nothing is run.

MACOS := build/macos
MACOS_TRIPLE := aarch64-apple-darwin
ZIG_VERSION := 0.16.0

.PHONY: check-macos

$(MACOS)/zig-$(ZIG_VERSION):
	@tools/setup.sh generate
	$(PYTHON) -m venv $(MACOS)/python
	$(MACOS)/python/bin/pip install --quiet --disable-pip-version-check --target $@ ziglang==$(ZIG_VERSION)

check-macos: export PATH := $(CURDIR)/$(MACOS)/zig-$(ZIG_VERSION)/ziglang:$(PATH)
check-macos: export ZIG_GLOBAL_CACHE_DIR ?= $(CURDIR)/$(MACOS)/zig-cache
check-macos: cargo = $$(tools/cross_rust.sh $(MACOS_TRIPLE))
check-macos: setup-test $(MACOS)/zig-$(ZIG_VERSION) ## Link the libraries and clients for macOS with Zig, and check their exports
	$(call install_in,$(MACOS),-DCMAKE_TOOLCHAIN_FILE="$(CURDIR)/cmake/toolchains/macos-zig.cmake" \
		-DLASTBIT_CARGO="$(cargo)" -DLASTBIT_MPFR=OFF)
	LASTBIT_PREFIX="$(CURDIR)/$(MACOS)/prefix" LASTBIT_TARGET_RUSTC="$$(dirname "$(cargo)")/rustc" \
		$(CARGO) test -p ctests --test macos -- --ignored
