//! Integer powers and roots of a dd in floating point. They are so cheap that the conversions to
//! and from a wide number would double their cost. Each gives `None` where it does not apply. `u` is 2^-53.

use super::Dd;
use crate::eft::{fast_two_sum, two_prod, two_sum};
use crate::elementary::guess_root;
use crate::lanes::{Lanes, fma};
use crate::wide::pow2;

/// The largest exponent taken here.
const LARGEST: u64 = 1 << 10;

/// A power `x^k` as `a + b + c`: the power in plain double, its error, and the error of that.
///
/// Nothing is renormalised, and only `c` is rounded. For `n <= LARGEST`, the relative error of `x^n` is below 2^-121:
///
/// 1. Each step adds a rounding error of `u |a|` to `b`. By induction, `|b|` is at most `(2k - 1) u |a|` to first order,
///    and so below `2ku |a|`.
/// 2. Likewise `|c| <= 8 (ku)² |a|`.
/// 3. The step that makes `x^k` rounds `c`, and drops `b c` and smaller terms. That costs less than `64 (ku)³`.
/// 4. The later steps multiply this relative error by at most `n / k`, which gives `64 n k² u³`.
/// 5. `k` at least doubles in every two steps, so the sum of `k²` over all steps is below `4n²`.
/// 6. The total is below `256 (nu)³`.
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

    /// `1 / self`, as `q (1 + e + e²)`. Here `q` is the inverse in double, and `e = 1 - q self` is about `2u` at most.
    ///
    /// The relative error of this step is below 2^-132:
    ///
    /// 1. Four roundings cost `u |c / a|` each.
    /// 2. `e²` is formed without the part of `e` that comes from `c`, which costs `4u |c / a|`.
    /// 3. The other terms are below `64u³`, and `|c / a|` is at most 2^-83.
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

/// Whether `x^k` is sure not to overflow, for `k <= LARGEST`. It is true of every power that is [`in_range`].
///
/// The encodings of `|x|` and 1 differ by `2^52 L`, where `L` is `log2 |x|` or up to 0.087 less. The test is
/// `k L <= 901`, so a power that passes is below `2^(901 + 0.087 k)`, which is below 2^991.
#[inline(always)]
fn cannot_overflow(x: f64, k: u64) -> bool {
    let logarithm = (x.abs().to_bits() as i64 - 1f64.to_bits() as i64) >> 20;
    logarithm * k as i64 <= 901 << 32
}

/// `x^(1/n)` from a guess `y`, for `2 <= |n| <= LARGEST`; `None` unless the guess has 49 bits.
///
/// With `q = (x - y^n) / (n x)`, the root is `y (1 - n q)^(-1/n)`. The relative errors are:
///
/// 1. The series is cut to `y (1 + q + (n + 1) q² / 2)`. That leaves out less than `n² |q|³`, which is below 2^-127.
/// 2. `q` is kept to two limbs, so its error is little more than that of `y^n` ([`ThreeLevels`]), divided by `n`.
/// 3. The sum is rounded to a multiple of 2^-106 of its leading bit. If the root has at most 106
///    bits, it is that multiple.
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
    // Adding and subtracting `1.5 * 2^52 * s` rounds a value of at most `2^51 s` to a multiple of `s`. `error` can
    // exceed that limit for the final `s`, so its upper part is first split off with a larger one.
    let on_grid = |value: f64, exponent: i32| {
        let bias = head.ufp() * (1.5 * pow2(52 + exponent));
        (value + bias) - bias
    };
    let coarse = on_grid(error, -103);
    let fine = on_grid((error - coarse) + fma(y, tail, step_error), -106);
    let (hi, lo) = fast_two_sum(head, coarse + fine);
    Some(Dd { hi, lo })
}

/// `x^n`. The error is that of [`ThreeLevels`], plus 2^-106 for one rounding of the low limb.
///
/// The result is exact if the power is an integer of at most 106 bits times a power of two. For `n >= 2`:
///
/// 1. `x` then has at most 53 bits, and so has every partial power before the last square.
/// 2. From that square on, `c` is a small integer on the scale of the power's last bit, so it does not round.
///
/// For `n < 0`, such an `x` is a power of two.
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
