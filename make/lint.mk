# The linters. C, C++ and Fortran are checked by compiling them with warnings as errors.

.PHONY: lint lint-rust lint-python lint-shell lint-javascript

lint: lint-rust lint-python lint-shell lint-javascript ## Run all linters

lint-rust: setup-lint
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) clippy --lib --no-default-features -- -D warnings
	for feature in num-traits serde; do $(CARGO) check --lib --no-default-features --features $$feature || exit; done
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --lib --no-deps

# generate.mk makes this environment.
lint-python: build/python/installed
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy --strict $$({ $(SOURCE_FILES); } | grep '\.py$$')

lint-shell: setup-lint
	shellcheck $$({ $(SOURCE_FILES); } | xargs grep -lE '^#!.*\b(ba)?sh$$')

# The types are in JSDoc comments, so a browser runs the file as it is.
lint-javascript: setup-lint
	tsc --noEmit --allowJs --checkJs --strict --noUnusedLocals --noUnusedParameters --skipLibCheck --target es2020 \
		--lib es2020,dom,dom.iterable tools/reference/site/search.js tools/reference/site/search-index.d.ts
