"""Reads and runs the part of Rust in which the kernels are written."""
