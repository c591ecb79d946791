//! What a format supplies: its facts, and branch-free kernels that serve one value or a vector of them.
//!
//! A kernel need not handle every operand. It marks the lanes in which its result can be used, and the caller sends
//! the others to a slow path.

use super::evaluate::Precision;
use crate::Rounding;
use crate::lanes::records::Record;
use crate::lanes::{Lanes, Mask};
pub(crate) use crate::wide::MAX_LIMBS;
use crate::wide::{Register, pow2};

/// The limbs of a value, or of one value in each lane, largest first and padded with zeros.
pub(crate) type Limbs<L = f64> = [L; MAX_LIMBS];

/// The result of a kernel, and the lanes in which it can be used.
#[derive(Clone, Copy)]
pub(crate) struct Checked<L: Lanes> {
    /// The limbs, padded with zeros.
    pub limbs: Limbs<L>,
    /// Where the sum of the limbs keeps the operation's bound. Elsewhere it is meaningless.
    pub accurate: L::Mask,
    /// Where the limbs are normalised as well.
    pub finished: L::Mask,
}

impl<L: Lanes> Checked<L> {
    /// The result of a kernel that normalises whatever it gets right.
    #[inline(always)]
    pub fn new(limbs: Limbs<L>, accurate: L::Mask) -> Self {
        Self {
            limbs,
            accurate,
            finished: accurate,
        }
    }

    /// The limbs, if they are finished in every lane.
    #[inline(always)]
    pub fn if_finished(self) -> Option<Limbs<L>> {
        self.finished.all().then_some(self.limbs)
    }

    /// This result, but the finished `limbs` in the lanes of `mask`.
    #[inline(always)]
    pub fn or(mut self, mask: L::Mask, limbs: Limbs<L>) -> Self {
        for (own, other) in self.limbs.iter_mut().zip(limbs) {
            *own = L::select(mask, other, *own);
        }
        Self {
            accurate: self.accurate | mask,
            finished: self.finished | mask,
            ..self
        }
    }

    /// A result that holds in every lane.
    #[inline(always)]
    pub fn certain(limbs: Limbs<L>) -> Self {
        Self::new(limbs, !Self::declined().accurate)
    }

    /// No result in any lane: the kernel leaves all to the slow path. It returns this before it starts on operands that
    /// could raise a floating-point exception, since a program may trap on those.
    #[inline(always)]
    pub fn declined() -> Self {
        let zero = L::splat(0.0);
        Self::new([zero; MAX_LIMBS], zero.less(zero))
    }
}

/// Whether a kernel may divide by a value with the first limb `y`. The quotient of a dividend below
/// 2^500 then stays far from overflow, and so does the sum of the divisor's limbs.
#[inline(always)]
pub(crate) fn is_ordinary_divisor<L: Lanes>(y: L) -> L::Mask {
    y.within(pow2(-510), pow2(1022))
}

/// A number format. Shared code reads what it needs from here, and never asks which format it has.
///
/// The operands of a kernel are normalised. Being private, the trait seals [`Real`](super::Real).
pub(crate) trait Format: Record {
    /// For a format whose leading limbs lie at fixed bit positions, their distance in bits: 50 for q50. Each such limb
    /// is on a *grid*, the multiples of a power of two that the first limb sets. `None` if limbs
    /// may lie any distance apart.
    const GRID_BITS: Option<i32>;
    /// The scale of a rounding error.
    const TOLERANCE: f64;
    /// The relative error of the elementary functions.
    const FUNCTION_BOUND: f64;
    /// The error of complex operations and functions, relative to the modulus of the result.
    const COMPLEX_BOUND: f64;
    /// What [`term_bound`](crate::array::term_bound) returns.
    const TERM_BOUND: f64;
    /// The number of terms that a [running sum](super::running) takes between two renormalisations, or sweeps.
    const SWEEP_PERIOD: usize;
    /// The time for a product, in double-double products.
    const PRODUCT_COST: usize;
    /// Whether a sum gains from the instructions of a CPU path, and so is worth a dispatch.
    const TUNED_SUM: bool;
    /// Whether every finite result of the sum and product kernels is finished. Then the test of a sum
    /// covers the product that went into it.
    const FINITE_IS_FINISHED: bool = false;
    /// Whether C passes a value through memory, not in registers.
    const IN_MEMORY: bool = Self::FIELDS > 2;

    /// The words on which the elementary functions run.
    type KernelWords: Precision;

    /// `x + y`.
    fn add_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L>;
    /// `x * y`.
    fn mul_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L>;
    /// `x / y`.
    fn div_lanes<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> Checked<L>;
    /// `sqrt(x)`.
    fn sqrt_lanes<L: Lanes>(x: Limbs<L>) -> Checked<L>;

    /// `x + y` for a double `y`.
    fn add_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L>;
    /// `x * y` for a double `y`.
    fn mul_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L>;
    /// `x / y` for a double `y`.
    fn div_double_lanes<L: Lanes>(x: Limbs<L>, y: L) -> Checked<L>;

    /// A [running sum](super::running) with `x * y` added.
    fn add_product_lanes<L: Lanes>(sum: Limbs<L>, x: Limbs<L>, y: Limbs<L>) -> Limbs<L>;

    /// Converts finite limbs to this format. There are as many as the format has, and each *absorbs* the next:
    /// `limbs[k] + limbs[k + 1]` rounds to `limbs[k]`.
    #[inline(always)]
    fn from_absorbed_lanes<L: Lanes>(limbs: Limbs<L>) -> Checked<L> {
        Checked::new(limbs, limbs[0].is_finite())
    }

    /// The normalised limbs of a sum that is not zero and rounds to a finite value, the last rounded
    /// in `mode`, which is not `TowardZero`. `None` if they cannot be normalised.
    fn take_limbs(sum: &mut Register, mode: Rounding) -> Option<Limbs>;

    /// `self^n`, where the format has a faster way than the shared function.
    #[inline(always)]
    fn own_powi(self, _n: i64) -> Option<Self> {
        None
    }

    /// `self^(1/n)` likewise, inside its domain.
    #[inline(always)]
    fn own_rootn(self, _n: i64) -> Option<Self> {
        None
    }

    /// `1 / sqrt(self)` likewise, for a positive `self`.
    #[inline(always)]
    fn own_rsqrt(self) -> Option<Self> {
        None
    }

    /// `e^self` by the format's own kernel, or `shared(self)` if it has none for this argument.
    #[inline(always)]
    fn own_exp(self, shared: fn(Self) -> Self) -> Self {
        shared(self)
    }

    /// The logarithm likewise.
    #[inline(always)]
    fn own_log(self, shared: fn(Self) -> Self) -> Self {
        shared(self)
    }

    /// The sine likewise.
    #[inline(always)]
    fn own_sin(self, shared: fn(Self) -> Self) -> Self {
        shared(self)
    }

    /// The cosine likewise.
    #[inline(always)]
    fn own_cos(self, shared: fn(Self) -> Self) -> Self {
        shared(self)
    }

    /// The sine and the cosine likewise.
    #[inline(always)]
    fn own_sincos(self, shared: fn(Self) -> (Self, Self)) -> (Self, Self) {
        shared(self)
    }
}

/// The limbs of `-x`.
#[inline(always)]
pub(crate) fn negate<L: Lanes>(x: Limbs<L>) -> Limbs<L> {
    [-x[0], -x[1], -x[2], -x[3]]
}
