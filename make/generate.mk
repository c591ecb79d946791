# The committed files that programs write.

HEADER_GENERATOR ?= $(CARGO) run --quiet -p headers

.PHONY: headers generate check-generated

headers: ## Regenerate the C headers from src/ffi
	$(HEADER_GENERATOR)

# The headers come first, since generators of bindings read them.
generate: headers ## Regenerate the headers, tables and bindings
	@set -e; for generator in $(wildcard tools/gen_*.py); do echo $(PYTHON) $$generator; $(PYTHON) $$generator; done

check-generated: ## Regenerate, and fail if that changed a file
	@mkdir -p build
	@{ $(SOURCE_FILES); } | xargs sha256sum >build/before-generate.sum
	@$(MAKE) generate
	@{ $(SOURCE_FILES); } | xargs sha256sum | diff build/before-generate.sum - \
		|| { echo "These files were out of date: commit what \`make generate\` wrote." >&2; exit 1; }
