# How many times longer than in `make test` each climb is.
CLIMB_EFFORT ?= 100
# LASTBIT_CLIMB="mul, qd" climbs only from the peaks whose names in tests/testkit/peaks.txt hold that text.

.PHONY: climb

climb: setup-test ## Search for worse errors than the manual's, and record them there; CLIMB_EFFORT adjusts it
	LASTBIT_RECORD=1 LASTBIT_EFFORT=$(CLIMB_EFFORT) $(RUST_TESTS) --test arithmetic --test elementary --test linalg climbs -- --nocapture
