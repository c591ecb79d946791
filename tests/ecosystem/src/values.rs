//! Values and their exact counterparts.
//!
//! The tests name this module's trait and not `Real`, so that each method call finds the other
//! crate's method alone, as it does in generic code.

use lastbit::real::Real;
use rug::Float;
use testkit::{Bounds, Format, Rng, exact, is_normalised, relative_error};

pub const SPECIAL: [f64; 11] = [
    0.0,
    -0.0,
    1.0,
    -3.0,
    2.5,
    5e-324,
    f64::MIN_POSITIVE,
    -f64::MAX,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

/// Dd, Qd or Q50, seen through its limbs.
pub trait Subject: Copy + std::fmt::Debug {
    fn layout() -> Format;
    fn parts(self) -> [f64; 4];
    fn from_parts(limbs: [f64; 4]) -> Self;

    fn bounds() -> Bounds {
        Self::layout().bounds()
    }

    fn nearest(x: &Float) -> Self {
        Self::from_parts(Self::layout().limbs_of(x))
    }

    fn double(x: f64) -> Self;

    /// A value with hard limbs and about this exponent.
    fn draw(rng: &mut Rng, exponent: i32) -> Self {
        Self::from_parts(rng.limbs(Self::layout(), exponent..=exponent))
    }

    /// The exact value, which must be normalised.
    #[track_caller]
    fn big(self) -> Float {
        assert!(is_normalised(Self::layout(), self.parts()), "{self:?}");
        exact(&self.parts())
    }

    /// Requires a relative error of at most `bound`.
    #[track_caller]
    fn assert_near(self, want: &Float, bound: f64, what: &str) {
        let error = relative_error(&self.big(), want, want);
        assert!(error <= bound, "{what}: {self:?} is off by {error:e}");
    }
}

impl<T: Real> Subject for T {
    fn layout() -> Format {
        Format::with_precision(T::PRECISION)
    }

    fn parts(self) -> [f64; 4] {
        self.limbs()
    }

    fn from_parts(limbs: [f64; 4]) -> Self {
        Self::from_limbs_unchecked(limbs)
    }

    fn double(x: f64) -> Self {
        x.into()
    }
}

/// Whether both are NaN, or they are equal and have the same sign.
pub fn same(x: &Float, y: &Float) -> bool {
    (x.is_nan() && y.is_nan()) || (x == y && x.is_sign_negative() == y.is_sign_negative())
}
