# The committed files that programs write.

# It takes longer to optimise than to run.
HEADER_GENERATOR ?= CARGO_PROFILE_DEV_OPT_LEVEL=0 $(CARGO) run --quiet -p headers
# The Python packages of the generators and the linters. Building the library needs none of them.
VENV := build/python

.PHONY: headers generate check-generated

headers: ## Regenerate the C headers and tools/exports.tsv from src/ffi
	$(HEADER_GENERATOR)

# The headers come first, since the generators of bindings read their table.
generate: headers $(VENV)/installed ## Regenerate the headers, tables and bindings
	@set -e; for generator in $(wildcard tools/gen_*.py); do echo $$generator; $(VENV)/bin/python $$generator; done
	$(VENV)/bin/python tools/bench_report.py

check-generated: ## Regenerate, and fail if that changed a file
	@mkdir -p build
	@{ $(SOURCE_FILES); } | xargs sha256sum >build/before-generate.sum
	@$(MAKE) generate
	@{ $(SOURCE_FILES); } | xargs sha256sum | diff build/before-generate.sum - \
		|| { echo "These files were out of date: commit what \`make generate\` wrote." >&2; exit 1; }

$(VENV)/installed: tools/requirements.txt
	@tools/setup.sh generate
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@
