//! The exports that dd, qd and q50 have in common, as macros over the type and its prefix.

pub(super) mod arithmetic;
pub(super) mod elementary;
pub(super) mod elementwise;
pub(super) mod rounding;
pub(super) mod text;
