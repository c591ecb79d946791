//! Rounding to integers, which is always exact.
//!
//! Limbs that are integers pass through unchanged, and the first that is none decides the rounding:
//!
//! 1. That limb is a multiple of some `s`: its last place, or in a q50 the power of two that the format prescribes.
//! 2. So it is at least `s` away from every integer, and from every halfway point on which it does not lie.
//! 3. The limbs after it add up to less than `s`. They matter only if it lies halfway, where their sign breaks the tie.

use super::arithmetic::returned;
use super::classify::tail;
use super::format::Limbs;
use super::remainder::{fmod, remainder};
use super::{Classify, Real};
use crate::eft::fast_two_sum;
use crate::lanes::hint::rarely;
use crate::lanes::{Lanes, Vector, dispatch};
use crate::wide::pow2;

/// Rounding to integers, and remainders. Zeros keep their signs as in C; infinities and NaN pass.
pub trait Integral: Real {
    /// The greatest integer that is not above `self`.
    #[inline]
    fn floor(self) -> Self {
        floor(self)
    }

    /// The least integer that is not below `self`.
    #[inline]
    fn ceil(self) -> Self {
        ceil(self)
    }

    /// The integer part.
    #[inline]
    fn trunc(self) -> Self {
        trunc(self)
    }

    /// The nearest integer, halves away from zero.
    #[inline]
    fn round(self) -> Self {
        round(self)
    }

    /// The nearest integer, halves to even.
    #[inline]
    fn rint(self) -> Self {
        rint(self)
    }

    /// The fraction and the integer part, both with the sign of `self`. The fraction is
    /// `self.fmod(1)`, or zero for an infinity.
    #[inline]
    fn modf(self) -> (Self, Self) {
        let fraction = if self.is_infinite() {
            Self::ZERO.copysign(self)
        } else {
            self.fmod(Self::ONE)
        };
        (fraction, self.trunc())
    }

    /// `self - n * y`, where `n` is the exact quotient truncated, however large.
    ///
    /// The result is exact if it fits the format. Otherwise it is rounded once to nearest, or toward
    /// zero where that would reach `|y|`. It is NaN if `self` is infinite or `y` is zero.
    #[inline]
    fn fmod(self, y: Self) -> Self {
        fmod(self, y)
    }

    /// `self - n * y`, where `n` is the integer nearest to the exact quotient, halves to even.
    ///
    /// The result is exact if it fits the format, and otherwise rounded once to nearest. It is NaN
    /// if `self` is infinite or `y` is zero.
    #[inline]
    fn remainder(self, y: Self) -> Self {
        remainder(self, y)
    }
}

impl<T: Real> Integral for T {}

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    Down,
    Up,
    TowardZero,
    HalvesAway,
    HalvesToEven,
}

dispatch! {
    fn floor<V>[T: Real](x: T) -> T {
        to_integer::<T, V>(x, Rule::Down)
    }

    fn ceil<V>[T: Real](x: T) -> T {
        to_integer::<T, V>(x, Rule::Up)
    }

    fn trunc<V>[T: Real](x: T) -> T {
        to_integer::<T, V>(x, Rule::TowardZero)
    }

    fn round<V>[T: Real](x: T) -> T {
        to_integer::<T, V>(x, Rule::HalvesAway)
    }

    fn rint<V>[T: Real](x: T) -> T {
        to_integer::<T, V>(x, Rule::HalvesToEven)
    }

    fn by_any_limb<V>[T: Real](x: T, rule: Rule) -> T {
        let mut limbs = x.limbs();
        let mut k = 0;
        while limbs[k].floor() == limbs[k] {
            k += 1;
            if k == T::LIMBS {
                return x;
            }
        }
        let (first, integer) = (limbs[0], round_limb(&limbs, k, rule));
        limbs = std::array::from_fn(|i| if i < k { limbs[i] } else if i == k { integer } else { 0.0 });
        // Two limbs are normalised in one step.
        if T::LIMBS == 2 {
            (limbs[0], limbs[1]) = fast_two_sum(limbs[0], limbs[1]);
        } else if k > 0 && !is_in_place::<T>(&limbs, k) {
            limbs = T::from_terms(&limbs).limbs();
        }
        limbs[0] = limbs[0].copysign(first);
        returned::<T, V>(T::from_limbs_unchecked(limbs))
    }
}

#[inline(always)]
fn to_integer<T: Real, V: Vector>(x: T, rule: Rule) -> T {
    let first = x.limbs()[0];
    let integer = match rule {
        Rule::Down => first.floor(),
        Rule::Up => first.ceil(),
        Rule::TowardZero => first.trunc(),
        Rule::HalvesAway | Rule::HalvesToEven => first.round_ties_even(),
    };
    let halfway =
        matches!(rule, Rule::HalvesAway | Rule::HalvesToEven) && (integer - first).abs() == 0.5;
    if integer == first || halfway {
        rarely();
        by_any_limb(x, rule)
    } else {
        returned::<T, V>(T::from_limbs_unchecked([integer, 0.0, 0.0, 0.0]))
    }
}

/// The integer that replaces limb `k`, the first limb that is not an integer.
#[inline(always)]
fn round_limb(limbs: &Limbs, k: usize, rule: Rule) -> f64 {
    let (limb, sign) = (limbs[k], 1f64.copysign(limbs[0]));
    match rule {
        Rule::Down => limb.floor(),
        Rule::Up => limb.ceil(),
        Rule::TowardZero => sign * (sign * limb).floor(),
        Rule::HalvesAway | Rule::HalvesToEven => {
            let even = limb.round_ties_even();
            let excess = limb - even;
            let passes_half = excess.abs() == 0.5
                && match tail(&limbs[k + 1..]) {
                    0.0 if rule == Rule::HalvesAway => excess * sign > 0.0,
                    0.0 => {
                        limbs[..k]
                            .iter()
                            .filter(|&&x| (0.5 * x).floor() != 0.5 * x)
                            .count()
                            % 2
                            == 1
                    }
                    rest => (rest > 0.0) == (excess > 0.0),
                };
            if passes_half { limb + excess } else { even }
        }
    }
}

/// Whether limb `k` is as small as a normalised value requires.
#[inline(always)]
pub(super) fn is_in_place<T: Real>(limbs: &Limbs, k: usize) -> bool {
    match T::GRID_BITS {
        Some(bits) => limbs[k].abs() < limbs[0].ufp() * pow2(1 - bits * k as i32),
        None => limbs[k - 1] + limbs[k] == limbs[k - 1],
    }
}
