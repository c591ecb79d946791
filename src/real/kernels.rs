//! What a format supplies: branch-free kernels that serve one value or a vector of them.

use crate::Rounding;
use crate::lanes::Lanes;
use crate::wide::{Register, pow2};

/// The result of a kernel, and the lanes in which it can be used.
#[derive(Clone, Copy)]
pub struct Checked<L: Lanes> {
    /// The limbs, padded with zeros.
    pub limbs: [L; 4],
    /// Where the sum of the limbs keeps the operation's bound. Elsewhere it is meaningless.
    pub accurate: L::Mask,
    /// Where the limbs are normalised as well.
    pub finished: L::Mask,
}

impl<L: Lanes> Checked<L> {
    /// The result of a kernel that normalises whatever it gets right.
    #[inline(always)]
    pub fn new(limbs: [L; 4], accurate: L::Mask) -> Self {
        Self {
            limbs,
            accurate,
            finished: accurate,
        }
    }

    /// No result in any lane. A kernel returns this before it starts on operands that could raise
    /// a floating-point exception, since a program may trap on those.
    #[inline(always)]
    pub fn declined() -> Self {
        let zero = L::splat(0.0);
        Self::new([zero; 4], zero.less(zero))
    }
}

/// Whether a kernel may divide by a value with the first limb `y`. The quotient of a dividend below
/// 2^500 then stays far from overflow, and so does the sum of the divisor's limbs.
#[inline(always)]
pub fn is_ordinary_divisor<L: Lanes>(y: L) -> L::Mask {
    y.within(pow2(-510), pow2(1022))
}

/// The kernels of a format. Operands are normalised limbs, padded with zeros.
///
/// The trait is public only in name, which seals [`Real`](super::Real).
pub trait Kernels {
    /// `x + y`.
    fn add_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L>;
    /// `x * y`.
    fn mul_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L>;
    /// `x / y`.
    fn div_lanes<L: Lanes>(x: [L; 4], y: [L; 4]) -> Checked<L>;
    /// `sqrt(x)`.
    fn sqrt_lanes<L: Lanes>(x: [L; 4]) -> Checked<L>;

    /// `x + y` for a double `y`.
    fn add_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L>;
    /// `x * y` for a double `y`.
    fn mul_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L>;
    /// `x / y` for a double `y`.
    fn div_double_lanes<L: Lanes>(x: [L; 4], y: L) -> Checked<L>;

    /// The normalised limbs of a sum that is not zero and rounds to a finite value, the last rounded
    /// in `mode`, which is not `TowardZero`. `None` if they cannot be normalised.
    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<[f64; 4]>;
}

/// The limbs of `-x`.
#[inline(always)]
pub fn negate<L: Lanes>(x: [L; 4]) -> [L; 4] {
    [-x[0], -x[1], -x[2], -x[3]]
}
