# `make help` lists the targets. Every make/*.mk is included, and may add its own.

CARGO ?= cargo
CMAKE ?= cmake
PYTHON ?= python3
WARNINGS := -Wall -Wextra -Werror
VERSION := $(firstword $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml))

# The installation that the demo and the C, C++ and Fortran tests use.
STAGE := $(CURDIR)/build/stage
# More options for its configuration, such as -DLASTBIT_BUILD_QD=OFF.
STAGE_OPTIONS ?=

# Some build scripts of the tests' crates take CC for the path of one program.
ifneq ($(word 2,$(CC)),)
export LASTBIT_CC := $(CC)
override CARGO := env CC="$(CURDIR)/cmake/scripts/cc" $(CARGO)
endif

# The project's own files, one a line, in a checkout or in an unpacked source package.
SOURCE_FILES = if [ -e .git ]; then git ls-files --cached --others --exclude-standard ':!vendor' | xargs ls -d 2>/dev/null; \
	else find . \( -path ./target -o -path ./build -o -path ./dist -o -path ./vendor \) -prune -o -type f -printf '%P\n'; fi

MAKEFLAGS += --no-print-directory --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: library stage demo dist workspace clean help setup-build setup-test setup-lint

# The benchmarks link these files, so they are in that folder even if cargo is configured to use another.
library: setup-build ## Build the shared and static library in target/release
	@$(CMAKE) '-DFILES=liblastbit[.](a|so)' -DDESTINATION=target/release -P cmake/scripts/RunCargo.cmake -- \
		$(CARGO) build --release --lib --target-dir target

# CMake reads these variables only when it first configures a folder, so `stage` starts anew when one changes.
TOOLCHAIN = echo "$$CC|$$CXX|$$FC|$$CFLAGS|$$CXXFLAGS|$$FFLAGS|$$LDFLAGS"

# It shares cargo's output with `library`. It is installed in one place and moved to another, so that everything built
# on it shows that an installation can be relocated.
stage: setup-build ## Install everything in build/stage
	@$(TOOLCHAIN) | cmp -s - build/cmake/toolchain.txt \
		|| { rm -rf build/cmake && mkdir -p build/cmake && $(TOOLCHAIN) >build/cmake/toolchain.txt; }
	@$(CMAKE) -S . -B build/cmake --log-level=WARNING -DLASTBIT_CARGO_TARGET_DIR="$(CURDIR)/target" \
		-DLASTBIT_WERROR=ON -DCMAKE_RULE_MESSAGES=OFF -DCMAKE_TARGET_MESSAGES=OFF $(STAGE_OPTIONS) >/dev/null
	@MAKEFLAGS=--no-print-directory $(CMAKE) --build build/cmake --parallel "$$(nproc)"
	@rm -rf build/unmoved
	@$(CMAKE) --install build/cmake --prefix "$(CURDIR)/build/unmoved" >/dev/null
	@diff -rq build/unmoved "$(STAGE)" >/dev/null 2>&1 || { rm -rf "$(STAGE)" && mv build/unmoved "$(STAGE)"; }
	@rm -rf build/unmoved

demo: stage ## Run examples/demo.c, which prints results beside MPFR's
	$(CC) -std=c99 $(WARNINGS) examples/demo.c -o build/demo -Wl,-rpath,"$(STAGE)/lib" \
		$$(PKG_CONFIG_PATH="build/stage/lib/pkgconfig" pkg-config --cflags --libs lastbit) -lmpfr -lgmp -lm
	@build/demo

DIST := dist

dist: ## Write the source package into dist/
	@mkdir -p "$(DIST)"
	@{ $(SOURCE_FILES); } | tools/source_package.sh write "$(DIST)/lastbit-$(VERSION).tar.gz" $(CARGO)
	@echo "$(DIST)/lastbit-$(VERSION).tar.gz"

# The source package's manifest describes the library alone. In a checkout this does nothing.
workspace:
	@tools/source_package.sh restore

setup-test setup-lint headers check-generated criterion: workspace

setup-build setup-test setup-lint:
	@tools/setup.sh $(@:setup-%=%)

clean: ## Remove everything that was built
	rm -rf build dist target

help: ## List these targets
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | sort | expand -t 18

include benches/compare/rules.mk $(wildcard make/*.mk)
