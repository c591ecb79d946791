//! The arithmetic of single intervals. Each operation tries its [`kernel`] first. The other cases are handled here.

use std::borrow::Borrow;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

use super::kernel::{self, is_clear_of_doubles};
use super::{Ddi, INFINITY, Side};
use crate::Dd;
use crate::dd::directed;
use crate::dd::kernel::Pair;
use crate::lanes::{Vector, dispatch};
use crate::real::{Real, fused};
use crate::wide::{Register, decompose};

/// The interval in the lanes of a kernel's result, for a vector of four.
#[inline(always)]
fn interval<V: Vector>([hi, lo]: Pair<V>) -> Ddi {
    let [a, b, c, d] = V::interleave(hi, lo).0.to_array();
    Ddi {
        lo: Dd { hi: a, lo: b },
        hi: Dd { hi: c, lo: d },
    }
}

/// The result of a kernel, or that of `rare` if the kernel returned `None`.
#[inline(always)]
fn interval_or<V: Vector>(bounds: Option<Pair<V>>, rare: impl FnOnce() -> Ddi) -> Ddi {
    match bounds {
        Some(bounds) => interval(bounds),
        None => rare(),
    }
}

dispatch! {
    fn add<V>(x: Ddi, y: Ddi) -> Ddi {
        interval_or::<V>(kernel::usual_add(x, y, false), || cancelling_add(x, y))
    }

    fn sub<V>(x: Ddi, y: Ddi) -> Ddi {
        interval_or::<V>(kernel::usual_add(x, y, true), || cancelling_sub(x, y))
    }

    fn try_add<V>(x: Ddi, y: Ddi) -> Option<Ddi> {
        Some(interval::<V>(kernel::add(x, y, false)?))
    }

    fn mul<V>(x: Ddi, y: Ddi) -> Ddi {
        interval_or::<V>(kernel::mul(x, y), || rare_mul(x, y))
    }

    fn div<V>(x: Ddi, y: Ddi) -> Ddi {
        interval_or::<V>(kernel::div(x, y), || rare_div(x, y))
    }

    fn sqrt<V>(x: Ddi) -> Ddi {
        interval_or::<V>(kernel::sqrt(x), || rare_sqrt(x))
    }

    /// `x * y + z` rounded outward once. An infinite endpoint is no member, so zero times it is zero.
    fn fused_bound(x: Dd, y: Dd, z: Dd, side: Side) -> Dd {
        if x.hi == 0.0 || y.hi == 0.0 || z.hi.is_infinite() {
            z
        } else {
            fused::fma(x, y, z, side.rounding())
        }
    }
}

/// `x + y` rounded outward once.
#[inline]
pub(super) fn rounded_sum(x: Dd, y: Dd, side: Side) -> Dd {
    fused_bound(x, Dd::ONE, y, side)
}

/// Implements operators on values, and on a reference as the left operand.
///
/// `Ddi + &Ddi` is left out. It would give the right operand two possible types, and so break
/// programs in which the compiler infers that type, as in `x + text.parse()?`.
macro_rules! interval_operators {
    ($($operator:ident::$name:ident, $assigning:ident::$assign:ident;)+) => {$(
        impl $operator for Ddi {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                $name(self, other)
            }
        }

        impl $operator<Ddi> for &Ddi {
            type Output = Ddi;
            #[inline(always)]
            fn $name(self, other: Ddi) -> Ddi {
                $name(*self, other)
            }
        }

        impl $operator for &Ddi {
            type Output = Ddi;
            #[inline(always)]
            fn $name(self, other: Self) -> Ddi {
                $name(*self, *other)
            }
        }

        impl $assigning for Ddi {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = $name(*self, other);
            }
        }
    )+};
}

interval_operators! {
    Add::add, AddAssign::add_assign;
    Sub::sub, SubAssign::sub_assign;
    Mul::mul, MulAssign::mul_assign;
    Div::div, DivAssign::div_assign;
}

impl<T: Borrow<Ddi>> Sum<T> for Ddi {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + *term.borrow())
    }
}

impl<T: Borrow<Ddi>> Product<T> for Ddi {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::ONE, |product, factor| product * *factor.borrow())
    }
}

impl Ddi {
    /// The reciprocals of the members other than zero.
    #[inline]
    pub fn recip(self) -> Self {
        Self::ONE / self
    }

    /// The squares. Unlike `self * self`, it has no negative member.
    #[inline]
    pub fn sqr(self) -> Self {
        let mut square = self * self;
        if square.lo.hi < 0.0 {
            square.lo = Dd::ZERO;
        }
        square
    }

    /// The square roots of the members that are not negative.
    #[inline]
    pub fn sqrt(self) -> Self {
        sqrt(self)
    }

    /// `self * factor + addend`, with one rounding.
    pub fn fma(self, factor: Self, addend: Self) -> Self {
        if addend.is_empty() {
            return addend;
        }
        over_corners(self, Dd::ZERO, factor, |x, y, side| {
            fused_bound(x, y, addend.end(side), side)
        })
    }

    /// Every `z` with `y * z = x` for some `x` in `self` and `y` in `divisor`, in two pieces: the
    /// step of interval Newton, and `mulRevToPair(divisor, self)` of IEEE 1788.
    ///
    /// If zero is in both operands, that is the whole line. The second piece is empty unless the
    /// divisor straddles zero and `self` does not hold it; then the first piece is the lower.
    pub fn div_to_pair(self, divisor: Self) -> [Self; 2] {
        if self.contains(Dd::ZERO) && divisor.contains(Dd::ZERO) {
            return [Self::ENTIRE, Self::EMPTY];
        }
        if !divisor.straddles_zero() {
            return [self / divisor, Self::EMPTY];
        }
        let by_negative = self
            / Self {
                hi: Dd::ZERO,
                ..divisor
            };
        let by_positive = self
            / Self {
                lo: Dd::ZERO,
                ..divisor
            };
        if self.lo.hi > 0.0 {
            [by_negative, by_positive]
        } else {
            [by_positive, by_negative]
        }
    }
}

/// The range of a function of `x` and `y` that rises and falls wherever `(x - pivot) * y` does.
///
/// Its extremes are then at the corners that the table at [`kernel::mul`] lists. `at` bounds the function at one
/// corner.
#[inline(always)]
pub(super) fn over_corners(x: Ddi, pivot: Dd, y: Ddi, at: impl Fn(Dd, Dd, Side) -> Dd) -> Ddi {
    if x.is_empty() || y.is_empty() {
        return Ddi::EMPTY;
    }
    let (x_below, x_above) = (x.lo < pivot, x.hi > pivot);
    let along = |y: Dd, side: Side| at(x.end(side.opposite_if(y.hi < 0.0)), y, side);
    Ddi::from_ends(|side| {
        if !(x_below & x_above) {
            along(y.end(side.opposite_if(x_below)), side)
        } else if y.straddles_zero() {
            side.outer(along(y.lo, side), along(y.hi, side))
        } else {
            along(if y.lo.hi < 0.0 { y.lo } else { y.hi }, side)
        }
    })
}

// Out of line, so that the usual sums spill no register.
#[inline(never)]
fn cancelling_add(x: Ddi, y: Ddi) -> Ddi {
    try_add(x, y).unwrap_or_else(|| rare_add(x, y))
}

#[inline(never)]
fn cancelling_sub(x: Ddi, y: Ddi) -> Ddi {
    cancelling_add(x, -y)
}

#[cold]
#[inline(never)]
fn rare_add(x: Ddi, y: Ddi) -> Ddi {
    if x.is_empty() || y.is_empty() {
        return Ddi::EMPTY;
    }
    // The kernel may fail in one order only. `x + y` and `y + x` must have the same bits, so try the other order.
    try_add(y, x).unwrap_or_else(|| {
        with_positive_zeros(Ddi::from_ends(|side| {
            rounded_sum(x.end(side), y.end(side), side)
        }))
    })
}

#[cold]
#[inline(never)]
fn rare_mul(x: Ddi, y: Ddi) -> Ddi {
    with_positive_zeros(x.fma(y, Ddi::ZERO))
}

/// `x` with every zero limb positive. An infinite endpoint is copied from one operand, so the sign
/// of its low limb would depend on their order.
fn with_positive_zeros(x: Ddi) -> Ddi {
    Ddi::from_ends(|side| Dd::from_limbs_unchecked(x.end(side).limbs().map(|limb| limb + 0.0)))
}

#[cold]
#[inline(never)]
fn rare_div(x: Ddi, y: Ddi) -> Ddi {
    if x.is_empty() || y.is_empty() || y == Ddi::ZERO {
        return Ddi::EMPTY;
    }
    if y.straddles_zero() {
        return if x == Ddi::ZERO { x } else { Ddi::ENTIRE };
    }
    let (x, y) = if y.lo.hi < 0.0 { (-x, -y) } else { (x, y) };
    Ddi::from_ends(|side| {
        let above = x.end(side);
        if above.hi == 0.0 {
            return above;
        }
        let below = y.end(side.opposite_if(above.hi > 0.0));
        if below.hi == 0.0 {
            return Ddi::ENTIRE.end(side);
        }
        let bound = side.mirror(directed::div_up(side.mirror(above), below));
        exact_or(bound, above, below)
    })
}

#[cold]
#[inline(never)]
fn rare_sqrt(x: Ddi) -> Ddi {
    let x = x.intersection(Ddi::between(0.0, INFINITY));
    if x.is_empty() {
        return x;
    }
    Ddi {
        lo: directed::sqrt_down(x.lo),
        hi: directed::sqrt_up(x.hi),
    }
}

/// `x / y` if that is a double, else `bound`, which is within 2^-100 of it or underflows.
fn exact_or(bound: Dd, x: Dd, y: Dd) -> Dd {
    // Up to 2^-1020, the bound can be a whole double away from an exact quotient, so both neighbours are tried too.
    let steps = if bound.hi.abs() <= 4.0 * f64::MIN_POSITIVE {
        3
    } else {
        1
    };
    if is_clear_of_doubles([bound.hi, bound.lo]) || !(x.hi.is_finite() && y.hi.is_finite()) {
        return bound;
    }
    [bound.hi, bound.hi.next_up(), bound.hi.next_down()]
        .into_iter()
        .take(steps)
        .find(|&quotient| quotient.is_finite() && is_product(x, quotient, y))
        .map_or(bound, Dd::from)
}

/// Whether `x = factor * y`, and none is zero.
fn is_product(x: Dd, factor: f64, y: Dd) -> bool {
    let lowest_bit = |x: Dd| {
        let (m, e) = decompose(if x.lo == 0.0 { x.hi } else { x.lo });
        e + m.trailing_zeros() as i32
    };
    if factor == 0.0 || lowest_bit(x) != lowest_bit(factor.into()) + lowest_bit(y) {
        return false;
    }
    let mut rest = Register::from_terms(&[x.hi, x.lo]);
    rest.add_product(-factor, y.hi);
    rest.add_product(-factor, y.lo);
    rest.signum() == 0
}
