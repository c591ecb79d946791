"""Exact arithmetic on unknown numbers, and a prover of inequalities between them."""
