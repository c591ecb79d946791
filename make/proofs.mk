# The machine-checked proofs of docs/proofs.md. Each kind is a prerequisite of `proofs`.

.PHONY: proofs proofs-kernels setup-proofs

proofs: proofs-kernels ## Check the proofs of the error bounds

setup-proofs: workspace
	@tools/setup.sh proofs

# PROOFS="qd q50" runs only those parts of the program.
proofs-kernels: setup-proofs
	$(CARGO) run --quiet --release -p proofs -- $(PROOFS)
