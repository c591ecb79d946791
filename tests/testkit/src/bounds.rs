//! The error bounds as the manual states them.
//!
//! Tests take their tolerances from here and never from the library, so a looser constant in the
//! library lets no worse result pass. `tests/arithmetic/documented.rs` requires the two to be equal.

use crate::Format;

/// The relative error of a directed dd operation, from `docs/arithmetic.md`.
pub const DIRECTED_BOUND: f64 = two_to(-100);
/// How far an endpoint of an interval may lie outside the true one, from `docs/intervals.md`.
pub const ENDPOINT_BOUND: f64 = two_to(-100);

/// What the manual promises for one format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The number of bits, from `docs/arithmetic.md`, which also has the next four.
    pub precision: u32,
    /// The error of a sum or a difference.
    pub add: f64,
    /// The error of a product.
    pub mul: f64,
    /// The error of a quotient.
    pub div: f64,
    /// The error of a square root.
    pub sqrt: f64,
    /// The error of an elementary function, from `docs/elementary.md`.
    pub elementary: f64,
    /// The scale of a rounding error, from the same page.
    pub epsilon: f64,
    /// The error for each term of a long sum, from `docs/linear-algebra.md`.
    pub term: f64,
}

impl Format {
    /// The documented bounds.
    pub const fn bounds(self) -> Bounds {
        match self {
            Self::Dd => Bounds {
                precision: 106,
                add: 4.0 * two_to(-106),
                mul: 6.0 * two_to(-106),
                div: 10.0 * two_to(-106),
                sqrt: 4.0 * two_to(-106),
                elementary: two_to(-105),
                epsilon: two_to(-104),
                term: two_to(-102),
            },
            Self::Qd => Bounds {
                precision: 212,
                add: two_to(-208),
                mul: two_to(-208),
                div: two_to(-206),
                sqrt: two_to(-206),
                elementary: two_to(-210),
                epsilon: two_to(-209),
                term: two_to(-204),
            },
            Self::Q50 => Bounds {
                precision: 203,
                add: two_to(-200),
                mul: 274.0 * two_to(-203),
                div: two_to(-193),
                sqrt: two_to(-193),
                elementary: two_to(-193),
                epsilon: two_to(-200),
                term: two_to(-196),
            },
        }
    }
}

/// `2^exponent`, for the exponent of a normal double.
const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
