//! Threads for large matrix products and reductions. No result depends on their number.

use std::ffi::c_int;

use super::status;
use crate::array;

/// Lets large operations use `count` threads, the caller's included; 0 means one for each CPU.
///
/// The setting applies to the whole process, and starts at 1. Setting it back to 1 ends the library's threads, and a
/// program must do that before it unloads the library.
///
/// It returns `LASTBIT_ERROR_OUT_OF_RANGE`, and changes nothing, if `count` is above 1024, above what the system allows,
/// or above 1 in a library that was built without threads.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_set_threads(count: usize) -> c_int {
    status(array::set_threads(count))
}

/// The number of threads that a large operation uses. In a forked child it is 1 until set again.
#[unsafe(no_mangle)]
pub extern "C" fn lastbit_threads() -> usize {
    array::threads()
}
