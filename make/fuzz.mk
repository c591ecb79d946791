# Coverage-guided fuzzing of the checks in fuzz/. The corpus and any failing input stay in build/fuzz.

FUZZ_TARGETS ?= $(basename $(notdir $(wildcard fuzz/fuzz_targets/*.rs)))
FUZZ_SECONDS ?= 120

.PHONY: fuzz

# AddressSanitizer needs a nightly compiler, and finds nothing in the safe code that these targets reach.
fuzz: setup-test ## Fuzz the parsers, expansions and predicates for FUZZ_SECONDS each
	@$(CARGO) fuzz --version >/dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz
	@set -e; for target in $(FUZZ_TARGETS); do \
		mkdir -p build/fuzz/$$target; \
		$(CARGO) fuzz run --sanitizer none --features engine --codegen-units 16 --target-dir target/fuzz \
			$$target build/fuzz/$$target -- \
			-max_total_time=$(FUZZ_SECONDS) -timeout=5 -verbosity=0 -print_final_stats=1 -artifact_prefix=build/fuzz/$$target-; \
	done
