//! The scalar operations. Each runs the format's kernel, and tests once whether its result can be used.
//!
//! If not, a slow path named `rare_*` handles special values, deep cancellation and the ends of the range.
//! `docs/proofs.md` says why those keep the bounds.

use super::format::{Checked, Limbs, negate};
use super::{Real, unroll};
use crate::Rounding;
use crate::eft::balanced_two_sum;
use crate::lanes::portable::Portable;
use crate::lanes::{Lanes, Mask, Vector, dispatch, hint};
use crate::wide::{Register, ilogb, pow2};

/// The limbs of an operand.
#[inline(always)]
fn read<T: Real>(x: T) -> Limbs {
    if T::IN_MEMORY {
        hint::singly(x.limbs())
    } else {
        x.limbs()
    }
}

/// `x`, to be returned in one store, so that a C caller which copies it at once need not wait.
#[inline(always)]
pub(super) fn returned<T: Real, V: Vector>(x: T) -> T {
    if T::IN_MEMORY {
        T::from_limbs_unchecked(V::in_one_store(x.limbs()))
    } else {
        x
    }
}

/// The value of a kernel's result, or that of `rare` where the kernel has none.
#[inline(always)]
fn value_or<T: Real, V: Vector>(checked: Checked<f64>, rare: impl FnOnce() -> T) -> T {
    if checked.finished {
        returned::<T, V>(T::from_limbs_unchecked(checked.limbs))
    } else if checked.accurate {
        let [a, b, c, d] = checked.limbs;
        normalise(a, b, c, d)
    } else {
        rare()
    }
}

#[inline(always)]
pub(crate) fn add<T: Real>(x: T, y: T) -> T {
    if T::TUNED_SUM {
        tuned_add(x, y)
    } else {
        add_with::<T, Portable<4>>(x, y)
    }
}

#[inline(always)]
pub(crate) fn sub<T: Real>(x: T, y: T) -> T {
    if T::TUNED_SUM {
        tuned_sub(x, y)
    } else {
        sub_with::<T, Portable<4>>(x, y)
    }
}

#[inline(always)]
fn add_with<T: Real, V: Vector>(x: T, y: T) -> T {
    value_or::<T, V>(T::add_lanes(read(x), read(y)), || rare_add(x, y))
}

#[inline(always)]
fn sub_with<T: Real, V: Vector>(x: T, y: T) -> T {
    value_or::<T, V>(T::add_lanes(read(x), negate(read(y))), || rare_sub(x, y))
}

dispatch! {
    fn tuned_add<V>[T: Real](x: T, y: T) -> T {
        add_with::<T, V>(x, y)
    }

    fn tuned_sub<V>[T: Real](x: T, y: T) -> T {
        sub_with::<T, V>(x, y)
    }

    pub(crate) fn mul<V>[T: Real](x: T, y: T) -> T {
        value_or::<T, V>(T::mul_lanes(read(x), read(y)), || rare_mul(x, y))
    }

    pub(crate) fn sqr<V>[T: Real](x: T) -> T {
        let limbs = read(x);
        value_or::<T, V>(T::mul_lanes(limbs, limbs), || rare_mul(x, x))
    }

    pub(crate) fn div<V>[T: Real](x: T, y: T) -> T {
        value_or::<T, V>(T::div_lanes(read(x), read(y)), || rare_div(x, y))
    }

    pub(crate) fn sqrt<V>[T: Real](x: T) -> T {
        value_or::<T, V>(T::sqrt_lanes(read(x)), || rare_sqrt(x))
    }

    pub(crate) fn add_double<V>[T: Real](x: T, y: f64) -> T {
        value_or::<T, V>(T::add_double_lanes(read(x), y), || rare_add(x, T::from(y)))
    }

    pub(crate) fn mul_double<V>[T: Real](x: T, y: f64) -> T {
        value_or::<T, V>(T::mul_double_lanes(read(x), y), || rare_mul(x, T::from(y)))
    }

    pub(crate) fn div_double<V>[T: Real](x: T, y: f64) -> T {
        value_or::<T, V>(T::div_double_lanes(read(x), y), || rare_div(x, T::from(y)))
    }
}

/// Whether a first limb alone decides a product, quotient or root: zero, infinite or NaN.
#[inline(always)]
pub(crate) fn is_special(x: f64) -> bool {
    x == 0.0 || !x.is_finite()
}

/// The value whose first limb is `x`, which is special.
#[inline(always)]
fn special<T: Real>(x: f64) -> T {
    T::from_limbs_unchecked([x, 0.0, 0.0, 0.0])
}

#[cold]
#[inline(never)]
fn normalise<T: Real>(a: f64, b: f64, c: f64, d: f64) -> T {
    T::from_terms(&[a, b, c, d])
}

/// Whether [`two_sum`](crate::eft::two_sum) can overflow on the way for `x` and `y`, but not in the other order. The
/// slow path then tries that order, so that `x + y` and `y + x` have the same bits.
#[inline]
pub(crate) fn spoils_two_sum(x: f64, y: f64) -> bool {
    y.abs() == f64::MAX && x.abs() != f64::MAX
}

/// Special values, deep cancellation and the ends of the range.
#[cold]
#[inline(never)]
fn rare_add<T: Real>(x: T, y: T) -> T {
    if spoils_two_sum(x.limbs()[0], y.limbs()[0]) {
        return y + x;
    }
    let (x, y) = (x.limbs(), y.limbs());
    if !x[0].is_finite() || !y[0].is_finite() || (x[0] == 0.0 && y[0] == 0.0) {
        return special(x[0] + y[0]);
    }
    if can_distil_sum(x[0], y[0])
        && let (limbs, true) = distilled_sum(x, y)
    {
        T::from_quad(limbs)
    } else {
        exact_add(x, y, Rounding::Nearest)
    }
}

/// Whether values with these first limbs are far enough from overflow for [`distilled_sum`].
#[inline(always)]
pub(super) fn can_distil_sum<L: Lanes>(x: L, y: L) -> L::Mask {
    x.abs().less(L::splat(pow2(1021))) & y.abs().less(L::splat(pow2(1021)))
}

/// `x + y` after any cancellation, and the lanes in which it is a normalised quad-double.
///
/// 1. The eight limbs of the operands become eight terms with the same sum.
/// 2. A sweep of `two_sum` from the smallest term upward keeps that sum, and is repeated until each `t[k - 1] + t[k]`
///    rounds to `t[k - 1]`.
/// 3. Each term is then at most 2^-53 of the one before, and the largest four are kept.
///
/// Further sweeps change nothing, so the result of a lane does not depend on how many sweeps the other lanes need.
#[inline(always)]
pub(super) fn distilled_sum<L: Lanes>(x: Limbs<L>, y: Limbs<L>) -> (Limbs<L>, L::Mask) {
    const FEWEST_SWEEPS: usize = 3;
    const MOST_SWEEPS: usize = 32;
    let ((s0, e0), (s1, e1)) = (balanced_two_sum(x[0], y[0]), balanced_two_sum(x[1], y[1]));
    let ((s2, e2), (s3, e3)) = (balanced_two_sum(x[2], y[2]), balanced_two_sum(x[3], y[3]));
    let (mut t, mut sweeps) = ([s0, e0, s1, e1, s2, e2, s3, e3], 0);
    loop {
        unroll!(k in [7, 6, 5, 4, 3, 2, 1] {
            (t[k - 1], t[k]) = balanced_two_sum(t[k - 1], t[k]);
        });
        sweeps += 1;
        if sweeps >= FEWEST_SWEEPS {
            let mut absorbed = t[0].is_finite();
            unroll!(k in [2, 3, 4, 5, 6, 7] {
                absorbed = absorbed & (t[k - 1] + t[k]).equal(t[k - 1]);
            });
            if absorbed.all() || sweeps == MOST_SWEEPS {
                return ([t[0], t[1], t[2], t[3]], absorbed);
            }
        }
    }
}

#[cold]
#[inline(never)]
fn rare_sub<T: Real>(x: T, y: T) -> T {
    rare_add(x, -y)
}

#[cold]
#[inline(never)]
fn rare_mul<T: Real>(x: T, y: T) -> T {
    exact_mul(x, y, Rounding::Nearest)
}

/// Special values, and operands that are scaled to about 1 first.
#[cold]
#[inline(never)]
fn rare_div<T: Real>(x: T, y: T) -> T {
    let (x0, y0) = (x.limbs()[0], y.limbs()[0]);
    if is_special(x0) || is_special(y0) {
        return special(x0 / y0);
    }
    let (x_exponent, y_exponent) = (ilogb(x0), ilogb(y0));
    scaled_div(x.ldexp(-x_exponent), y.ldexp(-y_exponent)).ldexp(x_exponent - y_exponent)
}

/// Special values, and an operand that is scaled to about 1 first.
#[cold]
#[inline(never)]
fn rare_sqrt<T: Real>(x: T) -> T {
    let x0 = x.limbs()[0];
    if is_special(x0) || x0 < 0.0 {
        return special(if x0 < 0.0 { f64::NAN } else { x0.sqrt() });
    }
    let half = ilogb(x0) >> 1;
    scaled_sqrt(x.ldexp(-2 * half)).ldexp(half)
}

// Near 1, a kernel has a result for all normalised operands.
dispatch! {
    fn scaled_div<V>[T: Real](x: T, y: T) -> T {
        value_or::<T, V>(T::div_lanes(x.limbs(), y.limbs()), || special(f64::NAN))
    }

    fn scaled_sqrt<V>[T: Real](x: T) -> T {
        value_or::<T, V>(T::sqrt_lanes(x.limbs()), || special(f64::NAN))
    }
}

/// The exact sum of finite limbs, rounded once.
pub(crate) fn exact_add<T: Real>(x: Limbs, y: Limbs, mode: Rounding) -> T {
    let mut sum = Register::from_terms(&x);
    y.into_iter().for_each(|limb| sum.add(limb));
    T::from_register(sum, mode)
}

/// The exact product of finite values.
#[inline(always)]
pub(super) fn exact_product<T: Real>(x: T, y: T) -> Register {
    let mut product = Register::new();
    for &a in &x.limbs()[..T::LIMBS] {
        y.limbs()[..T::LIMBS]
            .iter()
            .for_each(|&b| product.add_product(a, b));
    }
    product
}

/// The exact product of any values, rounded once.
#[inline(always)]
pub(crate) fn exact_mul<T: Real>(x: T, y: T, mode: Rounding) -> T {
    #[inline(never)]
    fn of_finite<T: Real>(x: T, y: T, mode: Rounding) -> T {
        T::from_register(exact_product(x, y), mode)
    }
    let (x0, y0) = (x.limbs()[0], y.limbs()[0]);
    if is_special(x0) || is_special(y0) {
        special(x0 * y0)
    } else {
        of_finite(x, y, mode)
    }
}
