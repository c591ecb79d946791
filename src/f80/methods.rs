//! The functions as methods of [`F80`].

use super::format::F80;
use super::function::{binary, unary};
use crate::correct::methods;

/// Each function returns its result, correctly rounded in the direction `mode`, and its exceptions.
impl F80 {
    methods! {}
}
