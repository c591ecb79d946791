# The sweep stops at whichever of the first two limits comes first. The inputs are counted for each function.
SWEEP_INPUTS ?= 100000000
SWEEP_SECONDS ?= 3600
SWEEP_THREADS ?= $(shell nproc)
SWEEP_REPORT_SECONDS ?= 60
SWEEP_SEED ?= 1
SWEEP_FORMATS ?= f80 f128
# Names without a suffix, such as "exp pow". Empty means all.
SWEEP_FUNCTIONS ?=

.PHONY: sweep

sweep: setup-test ## Compare the x87 and binary128 functions with MPFR for an hour; SWEEP_SECONDS and SWEEP_FORMATS adjust it
	$(foreach setting,INPUTS SECONDS THREADS REPORT_SECONDS SEED FORMATS FUNCTIONS,SWEEP_$(setting)='$(SWEEP_$(setting))') \
		$(CARGO) test --release --test correct sweep -- --ignored --nocapture
