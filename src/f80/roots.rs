//! rsqrt, cbrt and hypot: a tabulated seed, and one step of third order.
//!
//! The argument is scaled to `a`, in [1, 4) for a square root and in [1, 8) for a cube root. The *seed* `r`
//! approximates `a^(-1/2)` or `a^(-1/3)`. Its *residual* is `h = 1 - a r^2` or `h = 1 - a r^3`. The step multiplies
//! by the first three terms of the series of `(1 - h)^(-1/2)` or `(1 - h)^(-2/3)`.

use super::format::Number;
use super::function::Stages;
use super::round::relative_78;
use super::tables::{CBRT_SEEDS, SQRT_SEEDS};
use crate::correct::{Estimate, Unpacked, swap_if};
use crate::elementary::{Cbrt, Hypot, Rsqrt};
use crate::wide::words::{
    full_mul, high, mul_word, shift_down, shl, shl_signed, shr, signed_mul_high,
};

/// The relative error of the square roots, 2^-79.
///
/// 1. `make proofs` checks that the residual `h` of each seed is below 2^-26.
/// 2. The step leaves out the term `5 h^3 / 16 < 2^-79.6`.
/// 3. The truncations add less than 2^-84.
pub(super) const ROOT_ERROR: u64 = 1 << (128 - 79);

/// The relative error of the cube root.
///
/// 1. The residual is below `0.87 * 2^-26`, and `0.75 * 2^-26` more with the seed cut to Q29.
/// 2. The step leaves out the term `40 h^3 / 81 < 2.1 * 2^-78`.
/// 3. The truncations add 2^-81.
const CBRT_ERROR: u64 = relative_78(3);

/// The seed in Q64. It is a quadratic, whose row is chosen by `binade` and the first seven bits of the fraction.
#[inline(always)]
fn seed<const ROWS: usize>(table: &[[u32; 3]; ROWS], binade: u32, significand: u64) -> u64 {
    let row = table[(binade as usize) << 7 | ((significand >> 56) as usize % 128)].map(u64::from);
    let u = u64::from((significand >> 24) as u32);
    (row[0] << 32) - row[1] * u + row[2] * ((u * u) >> 32)
}

/// An `r` in Q32 with `|1 - a r^2| < 2^-26`, for `a = 2^binade * significand` in [1, 4).
///
/// At the start of each binade `r` is too low, so that `2^binade r^2` stays below 1 and fits a word.
#[inline(always)]
pub(crate) fn sqrt_seed(binade: u32, significand: u64) -> u64 {
    seed(&SQRT_SEEDS, binade, significand) >> 32
}

/// For the number `a * 8^k` with `a = 2^binade * significand` in [1, 8): `k`, `binade`, and an `r` in Q29
/// with `|1 - a r^3| < 1.62 * 2^-26`.
#[inline(always)]
pub(crate) fn cbrt_seed(exponent: i32, significand: u64) -> (i32, u32, u64) {
    const OFFSET: i32 = 1 << 14;
    let shifted = (exponent + 3 * OFFSET) as u32;
    let (k, binade) = ((shifted / 3) as i32 - OFFSET, shifted % 3);
    (k, binade, seed(&CBRT_SEEDS, binade, significand) >> 35)
}

/// `r` in Q32 and `h = 1 - a r^2` in Q88, where `a` is `x` scaled into [1, 4).
#[inline(always)]
fn inverse_root(x: Unpacked) -> (u64, i64) {
    let binade = x.exponent as u32 % 2;
    let r = sqrt_seed(binade, high(x.significand));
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
    pub fn of(x: Unpacked) -> Self {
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
pub(super) fn quick_sqrt(x: Unpacked) -> Unpacked {
    let root = Root::of(x);
    Unpacked::from_large_fixed(false, root.fine, root.scale - 127)
}

impl Stages<1> for Rsqrt {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        // For a = 1 the seed and every later step are too low, so the estimate stays below 1 and does not overflow.
        let (r, h) = inverse_root(x.into());
        let significand = (u128::from(r) << 96).wrapping_add(correction(r << 31, h));
        let value = Unpacked {
            negative: false,
            exponent: -(x.exponent >> 1) - 1,
            significand,
        };
        Estimate {
            value,
            error: ROOT_ERROR,
        }
    }
}

impl Stages<1> for Cbrt {
    #[inline(always)]
    fn estimate([x]: [Number; 1]) -> Estimate {
        // x = a * 8^k with a in [1, 8), and r is near a^(-1/3).
        let (k, binade, r) = cbrt_seed(x.exponent, x.significand);
        // With h = 1 - a r^3 in Q86:
        // cbrt(a) = a r^2 (1 - h)^(-2/3) = a r^2 (1 + 2 h (1/3 + 5 h / 18) + ...).
        let square = r * (r << binade);
        let h = !mul_word(full_mul(x.significand, r), square) as i64;
        let first_126 = full_mul(x.significand, square << 5);
        let bracket = (u64::MAX / 3) as i64 + signed_mul_high(h, (5 << 42) / 18);
        let change_82 = signed_mul_high(signed_mul_high((high(first_126) >> 1) as i64, h), bracket);
        // This can lack its leading bit only for a = 1. The exact root is then a boundary, so it is not decided.
        let significand = shl(first_126, 1).wrapping_add(shl_signed(change_82, 45));
        Estimate {
            value: Unpacked {
                negative: x.negative,
                exponent: k,
                significand,
            },
            error: CBRT_ERROR,
        }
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
    #[inline(always)]
    fn estimate([a, b]: [Number; 2]) -> Estimate {
        let (x, y) = by_exponent(a, b);
        let gap = 2 * (x.exponent - y.exponent);
        let sum = shr(full_mul(x.significand, x.significand), 1)
            + shift_down(full_mul(y.significand, y.significand), gap + 1);
        let value = quick_sqrt(Unpacked::from_large_fixed(false, sum, 2 * x.exponent - 125));
        Estimate {
            value,
            error: ROOT_ERROR,
        }
    }
}
