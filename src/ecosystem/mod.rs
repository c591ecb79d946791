//! The traits of other crates, each behind its cargo feature. `docs/rust.md` describes them.
//!
//! Rust allows no blanket implementation of another crate's trait, so a macro in each file repeats
//! the implementations for dd, qd and q50.

#[cfg(feature = "num-traits")]
mod casts;
#[cfg(feature = "num-traits")]
mod float;
#[cfg(feature = "num-traits")]
mod operations;
#[cfg(feature = "simba-0_10")]
mod real_field;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "simba-0_10")]
mod tolerance;

/// Defines methods from `Self` to `Self` that call the method of the same name in `$source`.
#[cfg(feature = "num-traits")]
macro_rules! forward {
    ($source:ident: $($name:ident)+) => {$(
        #[inline]
        fn $name(self) -> Self {
            $source::$name(self)
        }
    )+};
}
#[cfg(feature = "num-traits")]
use forward;
