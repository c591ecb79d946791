//! Integer powers of a dd in floating point. They are so cheap that the conversions to and
//! from a wide number would double their cost.

use crate::Dd;
use crate::eft::{fast_two_sum, two_prod, two_sum};
use crate::lanes::{Lanes, dispatch};
use crate::wide::pow2;

/// The largest exponent taken here.
const LARGEST: u64 = 1 << 10;

/// `a + b + c`: the power in plain double, its error, and the error of that.
///
/// Nothing is renormalised. In `x^k`, `|b| <= 2 k u |a|` and `|c| <= 8 (k u)^2 |a|` by induction. Only
/// `c` is rounded, and `b c` and smaller terms are dropped, which costs a step less than `64 (k u)^3`.
/// That reaches `x^n` times `n / k`, so all steps together lose less than `256 (n u)^3 <= 2^-121`.
#[derive(Clone, Copy)]
struct Power([f64; 3]);

impl Power {
    #[inline(always)]
    fn squared(self) -> Self {
        let [a, b, c] = self.0;
        let (head, error) = two_prod(a, a);
        let (cross, cross_error) = two_prod(a + a, b);
        let (middle, carry) = two_sum(error, cross);
        let tail = (a + a).mul_add(c, b.mul_add(b, cross_error) + carry);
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
        let errors = b.mul_add(x.lo, low_error + cross_error) + first_carry;
        Self([head, middle, c.mul_add(x.hi, errors + carry)])
    }

    /// `q (1 + e + e^2)`, where `q` is the inverse in double and `e = 1 - q self` is about `2u`
    /// at most. What is rounded or dropped is below `8u |c / a| + 64u^3`, so below 2^-132.
    #[inline(always)]
    fn inverse(self) -> Self {
        let [a, b, c] = self.0;
        let (head, rest) = fast_two_sum(a, b);
        let q = 1.0 / head;
        let (product, product_error) = two_prod(-q, rest);
        let (e, carry) = two_sum((-q).mul_add(head, 1.0), product);
        let tail = e.mul_add(e, (-q).mul_add(c, product_error) + carry);
        let (middle, error) = two_prod(q, e);
        Self([q, middle, q.mul_add(tail, error)])
    }
}

#[inline(never)]
fn on_wide_numbers(x: Dd, n: i64) -> Dd {
    super::functions::powi(x, n)
}

dispatch! {
    /// `x^n`. Beside the error of [`Power`], one rounding of the low limb costs `2^-106`.
    ///
    /// If the power is an integer of 106 bits times a power of two, then `x` is a double, only the
    /// last square has an error, and every `c` is a small integer on that scale: nothing rounds.
    /// For `n < 0`, `x` is then a power of two.
    pub(super) fn powi(x: Dd, n: i64) -> Dd {
        let size = n.unsigned_abs();
        if n == 1 || !(1..=LARGEST).contains(&size) {
            return on_wide_numbers(x, n);
        }
        let mut power = Power([x.hi, x.lo, 0.0]);
        // The bits after the leading one, then a one that marks their end.
        let mut bits = (2 * size + 1) << size.leading_zeros();
        while bits != 1 << 63 {
            power = power.squared();
            if bits >> 63 != 0 {
                power = power.times(x);
            }
            bits <<= 1;
        }
        // Every partial power lies between 1 and this one, so none has overflowed or lost bits.
        if !power.0[0].within(pow2(-900), pow2(900)) {
            return on_wide_numbers(x, n);
        }
        let [a, b, c] = if n < 0 { power.inverse().0 } else { power.0 };
        let (head, error) = fast_two_sum(a, b);
        let (hi, lo) = fast_two_sum(head, error + c);
        Dd { hi, lo }
    }
}
