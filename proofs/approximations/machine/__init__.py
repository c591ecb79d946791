"""What the operations of Rust do to numbers that are only partly known."""
