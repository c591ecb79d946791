//! A program written against the first release, commit 24b5b13, still compiles and works.
//!
//! These files use nothing but that release and `std`. Lines may be added to them for a later
//! release, but none may change: a line that stops compiling here is a user's program that broke.

mod inference;
mod own_lanes;
mod own_traits;
mod paths;
