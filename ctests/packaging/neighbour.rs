//! Another Rust library in the same program, with its own copy of the standard library.

#[unsafe(no_mangle)]
pub extern "C" fn neighbour_digits(value: u32) -> usize {
    value.to_string().len()
}
