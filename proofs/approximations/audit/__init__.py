"""Tests of the checks themselves: that they are complete, that they can fail, and that they read Rust rightly."""
