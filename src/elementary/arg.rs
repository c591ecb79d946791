//! The exact argument of a kernel.

use crate::wide::MAX_LIMBS;
use crate::wide::{Approx, Fixed, Mixed, Register, Wide, decompose};

/// A finite number, known exactly.
///
/// The limbs of a dd, qd or q50 can lie too far apart for `N` words to hold their sum. So the limbs are kept as well,
/// and a step that cancels the leading bits, such as `x - 1`, works from them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arg<const N: usize> {
    /// The number truncated to `N` words, and exact if they hold it.
    pub approx: Approx<N>,
    /// Doubles that sum to the number, if it was made from limbs. Otherwise `approx` is exact.
    limbs: [f64; MAX_LIMBS],
}

impl<const N: usize> Arg<N> {
    /// `±m * 2^e`.
    #[inline(always)]
    pub fn from_scaled(negative: bool, m: u64, e: i32) -> Self {
        Self {
            approx: Approx::exact(Wide::from_scaled(negative, m, e)),
            limbs: [0.0; MAX_LIMBS],
        }
    }

    /// Exactly `value`.
    #[inline(always)]
    pub fn from_wide(value: Wide<N>) -> Self {
        Self {
            approx: Approx::exact(value),
            limbs: [0.0; MAX_LIMBS],
        }
    }

    /// The sum of `limbs`, of which there are at most four.
    #[inline(always)]
    pub fn from_limbs<const L: usize>(limbs: [f64; L]) -> Self {
        Self {
            approx: sum(limbs),
            limbs: std::array::from_fn(|k| if k < L { limbs[k] } else { 0.0 }),
        }
    }

    /// Calls `work` on `argument(0)`, and on `argument(1)` if `K` is 2.
    ///
    /// Unlike `array::map`, it copies neither argument. A copy would load in one piece what was just stored in
    /// several, which stalls the CPU.
    #[inline(always)]
    pub fn with_each<const K: usize, R>(
        argument: impl Fn(usize) -> Self,
        work: impl FnOnce([&Self; K]) -> R,
    ) -> R {
        const { assert!(K == 1 || K == 2) };
        let first = argument(0);
        if K == 1 {
            return work([&first; K]);
        }
        let second = argument(1);
        work(std::array::from_fn(|i| [&first, &second][i]))
    }

    /// The number truncated to `N` words.
    #[inline(always)]
    pub fn value(&self) -> Wide<N> {
        self.approx.value
    }

    /// The number, if `N` words hold it.
    #[inline(always)]
    pub fn exact(&self) -> Option<Wide<N>> {
        self.approx.is_exact().then_some(self.approx.value)
    }

    /// The same number on `M` words, which are at least `N`.
    pub(super) fn widen<const M: usize>(&self) -> Arg<M> {
        Arg {
            approx: self
                .exact()
                .map_or_else(|| exact_sum(&self.limbs), |x| Approx::exact(x.resize())),
            limbs: self.limbs,
        }
    }

    /// The number, if eight words hold it.
    pub(super) fn widest(&self) -> Option<Wide<8>> {
        self.widen().exact()
    }

    /// `constant` plus two terms `sign * x * y`, truncated once, for numbers that were made from limbs.
    #[cold]
    #[inline(never)]
    pub(super) fn sum_of_products(terms: [(f64, &Self, &Self); 2], constant: f64) -> Approx<N> {
        let mut sum = Register::from_terms(&[constant]);
        let nonzero = |x: &Self| x.limbs.into_iter().filter(|&limb| limb != 0.0);
        for (sign, x, y) in terms {
            for a in nonzero(x) {
                nonzero(y).for_each(|b| sum.add_product(sign * a, b));
            }
        }
        truncated(&sum)
    }

    /// Calls `visit(negative, m, e)` for at most eight terms `±m * 2^e` that sum to the magnitude.
    #[inline(always)]
    pub(super) fn for_each_term(&self, mut visit: impl FnMut(bool, u64, i32)) {
        let Wide {
            negative,
            exp,
            mant,
        } = self.value();
        for i in 0..if self.approx.is_exact() { N } else { MAX_LIMBS } {
            let (opposed, (m, e)) = if self.approx.is_exact() {
                (false, (mant.0[i], exp - 64 * (i as i32 + 1)))
            } else {
                (
                    self.limbs[i].is_sign_negative() != negative,
                    decompose(self.limbs[i]),
                )
            };
            if m != 0 {
                visit(opposed, m, e);
            }
        }
    }

    /// `|x| - 1`, with a small relative error however close `|x|` is to 1.
    #[inline(never)]
    pub(super) fn excess(&self) -> Approx<N> {
        let Wide {
            negative,
            exp,
            mant,
        } = self.value();
        if self.value().is_zero() || !(0..=1).contains(&exp) {
            self.approx.abs() - Approx::ONE
        } else if !self.approx.is_exact() {
            let mut limbs = self.limbs.map(|limb| if negative { -limb } else { limb });
            // The first limb is from 1/2 to 2, so this is exact by Sterbenz's lemma.
            limbs[0] -= 1.0;
            exact_sum(&limbs)
        } else {
            let size = Fixed::select(exp == 0, -mant, mant + mant);
            Approx::exact(Wide::from_fixed(exp == 0, size, 0))
        }
    }

    /// Splits `|x| 2^scale` into an integer, returned modulo 2^64, and a rest of magnitude at most `1/2 + 2^-61`.
    ///
    /// The rest has a relative error of at most 2 units, however small it is. It is zero only if the true rest is.
    #[inline(always)]
    pub(super) fn nearest_integer(&self, scale: i32) -> (u64, Approx<N>) {
        let size = self.approx.abs().ldexp(scale);
        if size.value.is_zero() || size.value.exp < 0 {
            return (0, size);
        }
        if !size.is_exact() || size.value.exp >= 64 {
            return self.nearest_integer_of_terms(scale);
        }
        let Mixed { whole, fraction } = size.value.mant.shl_bits(size.value.exp as u32);
        let up = fraction.top() >> 63 != 0;
        let rest = Wide::from_fixed(up, Fixed::select(up, -fraction, fraction), 0);
        (whole + u64::from(up), Approx::exact(rest))
    }

    /// [`nearest_integer`](Self::nearest_integer), from the integer part and the fraction of each term.
    #[inline(never)]
    fn nearest_integer_of_terms(&self, scale: i32) -> (u64, Approx<N>) {
        // `estimate` is the sum of the fractions in units of 2^-64, to within one for each term.
        let (mut whole, mut estimate, mut rest) = (0u64, 0i128, Register::new());
        self.for_each_term(|negative, m, e| {
            let (left, right) = ((e + scale).max(0) as u32, (-e - scale).max(0) as u32);
            let integer = m.unbounded_shl(left).unbounded_shr(right);
            let fraction = m & !u64::MAX.unbounded_shl(right);
            let leading = (u128::from(fraction) << 64).unbounded_shr(right) as i128;
            (whole, estimate) = if negative {
                (whole.wrapping_sub(integer), estimate - leading)
            } else {
                (whole.wrapping_add(integer), estimate + leading)
            };
            if fraction != 0 {
                rest.add_scaled(negative, &[fraction], e + scale);
            }
        });
        let carry = ((estimate + (1 << 63)) >> 64) as i64;
        rest.add_scaled(carry > 0, &[carry.unsigned_abs()], 0);
        (whole.wrapping_add_signed(carry), truncated(&rest))
    }
}

/// The sum of `limbs`.
#[inline(always)]
fn sum<const N: usize, const L: usize>(limbs: [f64; L]) -> Approx<N> {
    match Wide::<L>::from_close_limbs(limbs) {
        Some(value) if L <= N => Approx::exact(value.resize()),
        _ => exact_sum(&{ limbs }),
    }
}

/// The sum of any `limbs`, truncated once. A zero takes the sign of the first.
#[inline(never)]
fn exact_sum<const N: usize>(limbs: &[f64]) -> Approx<N> {
    if limbs[1..].iter().all(|&limb| limb == 0.0) {
        return Approx::exact(Wide::from_f64(limbs[0]));
    }
    truncated(&Register::from_terms(limbs))
}

/// The leading `N` words of a sum.
#[inline(always)]
fn truncated<const N: usize>(register: &Register) -> Approx<N> {
    let (words, lowest) = register.magnitude();
    let mut from_top = words.iter().rev().copied();
    let leading = Fixed(std::array::from_fn(|_| from_top.next().unwrap_or(0)));
    let (next, shift) = (
        from_top.next().unwrap_or(0),
        leading.top().leading_zeros() % 64,
    );
    let exact = next << shift == 0 && from_top.all(|word| word == 0);
    let exp = lowest + 64 * words.len() as i32 - shift as i32;
    let value = Wide {
        negative: register.signum() < 0,
        exp,
        mant: leading.shl_from(next, shift),
    };
    Approx {
        value,
        err: if exact { 0 } else { 2 },
    }
}
