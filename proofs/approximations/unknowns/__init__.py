"""The unknown inputs that proofs run a kernel on."""
