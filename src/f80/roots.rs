//! rsqrt, cbrt and hypot: a tabulated seed, one step of third order, and an exact comparison for
//! the results that land beside a rounding boundary.

use super::format::{Class, F80, Number};
use super::function::Stages;
use super::quick::{Quick, swap_if};
use super::round::{Estimate, Outcome, relative_78, round};
use super::tables::{CBRT_SEEDS, SQRT_SEEDS};
use crate::Rounding;
use crate::elementary::{Cbrt, Hypot, Rsqrt};
use crate::wide::words::{
    full_mul, high, mul_word, shift_down, shl, shl_signed, shr, signed_mul_high,
};

/// The error of the square roots: 2^-79, relative.
///
/// `make proofs` checks that the residual `h` of each seed is below 2^-26. The step leaves out
/// `5 h^3 / 16 < 2^-79.6`, and the truncations add less than 2^-84.
pub(super) const ROOT_ERROR: u64 = 1 << (128 - 79);

/// The error of the cube root. The residual is below `0.87 * 2^-26`, and `0.75 * 2^-26` more with the
/// seed cut to Q29. The step leaves out `40 h^3 / 81 < 2.1 * 2^-78`, and the truncations add 2^-81.
const CBRT_ERROR: u64 = relative_78(3);

/// The quadratic of the row for `binade` and this significand, in Q64.
#[inline(always)]
fn seed<const ROWS: usize>(table: &[[u32; 3]; ROWS], binade: u32, significand: u64) -> u64 {
    let row = table[binade as usize * 128 + (significand >> 56) as usize % 128].map(u64::from);
    let u = u64::from((significand >> 24) as u32);
    (row[0] << 32) - row[1] * u + row[2] * ((u * u) >> 32)
}

/// `r` in Q32 and `h = 1 - a r^2` in Q88, where `a` is `x` scaled into [1, 4).
#[inline(always)]
fn inverse_root(x: Quick) -> (u64, i64) {
    let binade = x.exponent as u32 % 2;
    let r = seed(&SQRT_SEEDS, binade, high(x.significand)) >> 32;
    // A seed errs low at the start of its interval, so the square fits.
    (
        r,
        !shr(mul_word(x.significand, r * (r << binade)), 39) as i64,
    )
}

/// `base ((1 - h)^(-1/2) - 1) = base h / 2 (1 + 3 h / 4 + ...)`, with 65 more fraction bits than `base`.
#[inline(always)]
fn correction(base: u64, h: i64) -> u128 {
    let first = signed_mul_high(base as i64, h);
    shl_signed(first + signed_mul_high(first, (3 * (h >> 2)) >> 24), 40)
}

/// `sqrt |x| / 2^scale`, between 0.7 and 1.5.
pub(super) struct Root {
    /// In Q63, within 2^-26, and ready earlier.
    pub rough: u64,
    /// In Q127.
    pub fine: u128,
    pub scale: i32,
}

impl Root {
    #[inline(always)]
    pub fn of(x: Quick) -> Self {
        let (r, h) = inverse_root(x);
        let first = mul_word(x.significand, r << 32);
        let fine = first.wrapping_add(correction(high(first) >> 1, h));
        Self {
            rough: high(first),
            fine,
            scale: (x.exponent + 1) >> 1,
        }
    }
}

/// `sqrt |x|`.
#[inline(always)]
pub(super) fn quick_sqrt(x: Quick) -> Quick {
    let root = Root::of(x);
    Quick::from_large_fixed(false, root.fine, root.scale - 127)
}

/// Rounds a result from an estimate that is not decided, and an exact comparison with the boundary
/// beside it. `excess(b, scale)` has the sign of `|result| - b * 2^scale`.
///
/// Each comparison is of two integers below 2^197 that differ by less than 2^-76 of that, so the
/// difference modulo 2^128 tells the sign.
#[inline(always)]
fn round_by_comparison(
    estimate: Quick,
    mode: Rounding,
    excess: impl Fn(u128, i32) -> u128,
) -> Outcome {
    let (boundary, scale) = (
        (estimate.significand >> 62).div_ceil(2),
        estimate.exponent - 64,
    );
    let side = (excess(boundary, scale) as i128).signum();
    let nudged = (boundary << 2).wrapping_add_signed(side);
    round(
        Quick::from_fixed(estimate.negative, nudged, scale - 2),
        mode,
    )
}

/// `a * 2^shift` modulo 2^128.
fn shift_up(a: u128, shift: i32) -> u128 {
    a.checked_shl(shift as u32).unwrap_or(0)
}

impl Stages<1> for Rsqrt {
    #[inline(always)]
    fn covers([x]: [Number; 1]) -> bool {
        !x.negative
    }

    fn special([x]: [F80; 1], _: Rounding) -> Outcome {
        match x.class() {
            Class::Zero => Outcome::pole(x.is_sign_negative()),
            _ if x.is_sign_negative() => Outcome::DOMAIN_ERROR,
            _ => Outcome::exact(F80::ZERO),
        }
    }

    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        // For a = 1 the seed and every later step err low, so the estimate stays below 1.
        let (r, h) = inverse_root(x.into());
        let significand = (u128::from(r) << 96).wrapping_add(correction(r << 31, h));
        let value = Quick {
            negative: false,
            exponent: -(x.exponent >> 1) - 1,
            significand,
        };
        Estimate {
            value,
            error: ROOT_ERROR,
        }
    }

    fn accurate(self, [x]: [Number; 1], mode: Rounding) -> Outcome {
        // 1 - b^2 x, scaled to an integer. The 1 becomes a multiple of 2^128.
        round_by_comparison(Self::estimate([x]).value, mode, |b, _| {
            b.wrapping_mul(b)
                .wrapping_mul(x.significand.into())
                .wrapping_neg()
        })
    }
}

impl Stages<1> for Cbrt {
    #[inline(always)]
    fn covers(_: [Number; 1]) -> bool {
        true
    }

    fn special([x]: [F80; 1], _: Rounding) -> Outcome {
        Outcome::exact(x)
    }

    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        // x = a * 8^k with a in [1, 8), and r is near a^(-1/3).
        const OFFSET: i32 = 1 << 14;
        let shifted = (x.exponent + 3 * OFFSET) as u32;
        let (k, binade) = ((shifted / 3) as i32 - OFFSET, shifted % 3);
        let r = seed(&CBRT_SEEDS, binade, x.significand) >> 35;
        // cbrt(a) = a r^2 (1 - h)^(-2/3) = a r^2 (1 + 2 h (1/3 + 5 h / 18) + ...), with h = 1 - a r^3 in Q86.
        let square = r * (r << binade);
        let h = !mul_word(full_mul(x.significand, r), square) as i64;
        let first_126 = full_mul(x.significand, square << 5);
        let bracket = (u64::MAX / 3) as i64 + signed_mul_high(h, (5 << 42) / 18);
        let change_82 = signed_mul_high(signed_mul_high((high(first_126) >> 1) as i64, h), bracket);
        // Only for a = 1 can this lack its leading bit, and then it is not decided.
        let significand = shl(first_126, 1).wrapping_add(shl_signed(change_82, 45));
        Estimate {
            value: Quick {
                negative: x.negative,
                exponent: k,
                significand,
            },
            error: CBRT_ERROR,
        }
    }

    fn accurate(self, [x]: [Number; 1], mode: Rounding) -> Outcome {
        round_by_comparison(Self::estimate([x]).value, mode, |b, scale| {
            let cube = b.wrapping_mul(b).wrapping_mul(b);
            shift_up(x.significand.into(), x.exponent - 63 - 3 * scale).wrapping_sub(cube)
        })
    }
}

/// The arguments, the one with the larger exponent first.
#[inline(always)]
fn by_exponent(a: Number, b: Number) -> (Number, Number) {
    let (first, second) = swap_if(a.exponent < b.exponent, a.significand, b.significand);
    (
        Number {
            negative: false,
            exponent: a.exponent.max(b.exponent),
            significand: first,
        },
        Number {
            negative: false,
            exponent: a.exponent.min(b.exponent),
            significand: second,
        },
    )
}

impl Stages<2> for Hypot {
    const LEAVES_RANGE: bool = true;

    /// Beyond this the smaller argument adds less than 2^-65 of the larger.
    #[inline(always)]
    fn covers([a, b]: [Number; 2]) -> bool {
        (-32..=32).contains(&(a.exponent - b.exponent))
    }

    fn special([a, b]: [F80; 2], mode: Rounding) -> Outcome {
        if [a, b].iter().any(|x| x.with_sign(false) == F80::INFINITY) {
            return Outcome::exact(F80::INFINITY);
        }
        if a.is_nan() || b.is_nan() {
            return Outcome::nan(a, b);
        }
        match (a.number(), b.number()) {
            (Some(a), Some(b)) => Outcome::beside(by_exponent(a, b).0, true, mode),
            (Some(x), None) | (None, Some(x)) => round(x.with_sign(false).into(), mode),
            (None, None) => Outcome::exact(F80::ZERO),
        }
    }

    #[inline(always)]
    fn estimate([a, b]: [Number; 2]) -> Estimate {
        let (x, y) = by_exponent(a, b);
        let gap = 2 * (x.exponent - y.exponent);
        let sum = shr(full_mul(x.significand, x.significand), 1)
            + shift_down(full_mul(y.significand, y.significand), gap + 1);
        let value = quick_sqrt(Quick::from_large_fixed(false, sum, 2 * x.exponent - 125));
        Estimate {
            value,
            error: ROOT_ERROR,
        }
    }

    fn accurate(self, [a, b]: [Number; 2], mode: Rounding) -> Outcome {
        round_by_comparison(Self::estimate([a, b]).value, mode, |boundary, scale| {
            let unit = scale.min(a.exponent.min(b.exponent) - 63);
            let square = |m: u128, scale: i32| shift_up(m.wrapping_mul(m), 2 * (scale - unit));
            square(a.significand.into(), a.exponent - 63)
                .wrapping_add(square(b.significand.into(), b.exponent - 63))
                .wrapping_sub(square(boundary, scale))
        })
    }
}
