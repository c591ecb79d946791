# The machine-checked proofs of docs/proofs.md. Each kind is a prerequisite of `proofs`.

.PHONY: proofs proofs-kernels proofs-approximations setup-proofs

proofs: proofs-kernels proofs-approximations ## Check the proofs of the error bounds

setup-proofs: workspace
	@tools/setup.sh proofs

# PROOFS="qd q50" runs only those parts of the program.
proofs-kernels: setup-proofs
	$(CARGO) run --quiet --release -p proofs -- $(PROOFS)

# APPROXIMATIONS="table f80::exp" runs only the checks whose names contain one of those words.
proofs-approximations: setup-proofs
	cd proofs && CARGO="$(CARGO)" $(PYTHON) -m approximations $(APPROXIMATIONS)
