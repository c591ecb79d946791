# The sweep stops at whichever of the first two limits comes first.
SWEEP_INPUTS ?= 100000000
SWEEP_SECONDS ?= 3600
SWEEP_THREADS ?= $(shell nproc)
SWEEP_SEED ?= 1

.PHONY: sweep

sweep: setup-test ## Compare the long double functions with MPFR on 10^8 inputs each, or for an hour
	SWEEP_INPUTS=$(SWEEP_INPUTS) SWEEP_SECONDS=$(SWEEP_SECONDS) SWEEP_THREADS=$(SWEEP_THREADS) SWEEP_SEED=$(SWEEP_SEED) \
		$(CARGO) test --release --test f80 sweep -- --ignored --nocapture
