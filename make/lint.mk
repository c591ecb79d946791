# The linters. C, C++ and Fortran are checked by compiling them with warnings as errors.

LINTERS := build/linters

.PHONY: lint lint-rust lint-python lint-shell

lint: lint-rust lint-python lint-shell ## Run all linters

lint-rust: setup-lint
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) clippy --lib --no-default-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --lib --no-deps

lint-python: $(LINTERS)/installed
	$(LINTERS)/bin/ruff check .
	$(LINTERS)/bin/ruff format --check .
	$(LINTERS)/bin/mypy --strict $$({ $(SOURCE_FILES); } | grep '\.py$$')

lint-shell: setup-lint
	shellcheck $$({ $(SOURCE_FILES); } | xargs grep -lE '^#!.*\b(ba)?sh$$')

$(LINTERS)/installed: tools/linters.txt | setup-lint
	$(PYTHON) -m venv $(LINTERS)
	$(LINTERS)/bin/pip install --quiet --disable-pip-version-check -r $<
	@touch $@
