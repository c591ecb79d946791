//! Integer powers and roots of a dd in floating point. They are so cheap that the conversions to
//! and from a wide number would double their cost. Each gives `None` where it does not apply.

use super::Dd;
use crate::eft::{fast_two_sum, two_prod, two_sum};
use crate::elementary::guess_root;
use crate::lanes::{Lanes, fma};
use crate::wide::pow2;

/// The largest exponent taken here.
const LARGEST: u64 = 1 << 10;

/// `a + b + c`: the power in plain double, its error, and the error of that.
///
/// Nothing is renormalised. In `x^k`, `|b| <= 2 k u |a|` and `|c| <= 8 (k u)^2 |a|` by induction. Only
/// `c` is rounded, and `b c` and smaller terms are dropped, which costs a step less than `64 (k u)^3`.
/// That reaches `x^n` times `n / k`, so all steps together lose less than `256 (n u)^3 <= 2^-121`.
#[derive(Clone, Copy)]
struct ThreeLevels([f64; 3]);

impl ThreeLevels {
    /// `x^k` for `k >= 1`.
    #[inline(always)]
    fn of(x: Dd, k: u64) -> Self {
        let mut power = Self([x.hi, x.lo, 0.0]);
        // The bits after the leading one, then a one that marks their end.
        let mut bits = (2 * k + 1) << k.leading_zeros();
        while bits != 1 << 63 {
            power = power.squared();
            if bits >> 63 != 0 {
                power = power.times(x);
            }
            bits <<= 1;
        }
        power
    }

    #[inline(always)]
    fn squared(self) -> Self {
        let [a, b, c] = self.0;
        let (head, error) = two_prod(a, a);
        let (cross, cross_error) = two_prod(a + a, b);
        let (middle, carry) = two_sum(error, cross);
        let tail = fma(a + a, c, fma(b, b, cross_error) + carry);
        Self([head, middle, tail])
    }

    #[inline(always)]
    fn times(self, x: Dd) -> Self {
        let [a, b, c] = self.0;
        let (head, error) = two_prod(a, x.hi);
        let (low, low_error) = two_prod(a, x.lo);
        let (cross, cross_error) = two_prod(b, x.hi);
        let (partial, first_carry) = two_sum(error, low);
        let (middle, carry) = two_sum(partial, cross);
        let errors = fma(b, x.lo, low_error + cross_error) + first_carry;
        Self([head, middle, fma(c, x.hi, errors + carry)])
    }

    /// `q (1 + e + e^2)`, where `q` is the inverse in double and `e = 1 - q self` is about `2u`
    /// at most. What is rounded or dropped is below `8u |c / a| + 64u^3`, so below 2^-132.
    #[inline(always)]
    fn inverse(self) -> Self {
        let [a, b, c] = self.0;
        let (head, rest) = fast_two_sum(a, b);
        let q = 1.0 / head;
        let (product, product_error) = two_prod(-q, rest);
        let (e, carry) = two_sum(fma(-q, head, 1.0), product);
        let tail = fma(e, e, fma(-q, c, product_error) + carry);
        let (middle, error) = two_prod(q, e);
        Self([q, middle, fma(q, tail, error)])
    }
}

/// Whether a power is clear of overflow and underflow. So then are the partial powers, which lie
/// between it and 1.
#[inline(always)]
fn in_range(power: f64) -> bool {
    power.within(pow2(-900), pow2(900))
}

/// Whether `x^k` is sure not to overflow, for `k <= LARGEST`. It holds if the power is [`in_range`].
///
/// The distance of `|x|` from 1, as encodings, is `2^52 log2 |x|` or up to 0.087 of that unit less.
#[inline(always)]
fn cannot_overflow(x: f64, k: u64) -> bool {
    let logarithm = (x.abs().to_bits() as i64 - 1f64.to_bits() as i64) >> 20;
    logarithm * k as i64 <= 901 << 32
}

/// `x^(1/n)` from a guess `y`, for `2 <= |n| <= LARGEST`; `None` unless the guess has 49 bits.
///
/// With `q = (x - y^n) / (n x)`, the root is `y (1 + q + (n + 1) q^2 / 2)` to within `n^2 q^3`, which
/// is 2^-127. `q` has two limbs, so it errs by little more than [`ThreeLevels`] over `n`. The sum is then
/// rounded to a multiple of 2^-106 of its leading bit, which is the root itself if that has 106 bits.
#[inline(always)]
fn corrected_root(x: Dd, n: i64, y: f64) -> Option<Dd> {
    let power = ThreeLevels::of(Dd::from(y), n.unsigned_abs());
    let [a, b, c] = if n < 0 { power.inverse().0 } else { power.0 };
    let (low, low_error) = two_sum(x.lo, -b);
    // The first difference is exact for a good guess (Sterbenz).
    let (residual, carry) = two_sum(x.hi - a, low);

    let n = n as f64;
    let (divisor, divisor_error) = two_prod(n, x.hi);
    let inverse = 1.0 / divisor;
    let q = residual * inverse;
    if !q.abs().less(pow2(-49)) {
        return None;
    }
    let rest = fma(-q, divisor, residual) + ((low_error - c) + carry);
    let rest = fma(-q, fma(n, x.lo, divisor_error), rest);
    let tail = fma(rest, inverse, (n + 1.0) * 0.5 * q * q);

    let (step, step_error) = two_prod(y, q);
    let (head, error) = fast_two_sum(y, step);
    // Adding 1.5 * 2^52 steps of a grid rounds to it. `error` is too long for the fine one.
    let on_grid = |value: f64, exponent: i32| {
        let bias = head.ufp() * (1.5 * pow2(52 + exponent));
        (value + bias) - bias
    };
    let coarse = on_grid(error, -103);
    let fine = on_grid((error - coarse) + fma(y, tail, step_error), -106);
    let (hi, lo) = fast_two_sum(head, coarse + fine);
    Some(Dd { hi, lo })
}

/// `x^n`. Beside the error of [`ThreeLevels`], one rounding of the low limb costs `2^-106`.
///
/// If the power is an integer of 106 bits times a power of two, then `x` is a double, only the
/// last square has an error, and every `c` is a small integer on that scale: nothing rounds.
/// For `n < 0`, `x` is then a power of two.
#[inline(always)]
pub(super) fn powi(x: Dd, n: i64) -> Option<Dd> {
    let size = n.unsigned_abs();
    if n == 1 || !(1..=LARGEST).contains(&size) || !cannot_overflow(x.hi, size) {
        return None;
    }
    let power = ThreeLevels::of(x, size);
    if !in_range(power.0[0]) {
        return None;
    }
    let [a, b, c] = if n < 0 { power.inverse().0 } else { power.0 };
    let (head, error) = fast_two_sum(a, b);
    let (hi, lo) = fast_two_sum(head, error + c);
    Some(Dd { hi, lo })
}

#[inline(always)]
pub(super) fn rootn(x: Dd, n: i64) -> Option<Dd> {
    if !(2..=LARGEST).contains(&n.unsigned_abs()) || !in_range(x.hi) {
        return None;
    }
    let guess = if n == 2 {
        x.hi.sqrt()
    } else {
        guess_root(x.hi, n).copysign(x.hi)
    };
    corrected_root(x, n, guess)
}

#[inline(always)]
pub(super) fn rsqrt(x: Dd) -> Option<Dd> {
    if !in_range(x.hi) {
        return None;
    }
    corrected_root(x, -2, x.hi.sqrt() * (1.0 / x.hi))
}
