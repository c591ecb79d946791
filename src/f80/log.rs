//! log, log2, log10 and log1p. The shared core is accurate enough for pow.

use super::format::{Class, F80, Number};
use super::function::Unary;
use super::quick::{Quick, complement_if, high, mul_wide, mul_word, rarely, signed_mul_high};
use super::round::{Estimate, Outcome};
use super::tables::{
    LN_2, LOG_COARSE, LOG_COARSE_FACTOR, LOG_FINE, LOG_FINE_FACTOR, LOG1P, LOG2_E, LOG10_E,
};
use super::ziv::accurate_from;
use crate::Rounding;

/// The error of [`log`]: 2^-91, relative. Away from 1 the result is above `0.99 * 2^-16`, and the
/// absolute error in units of 2^-112 is below 31:
///
/// | step | error |
/// |---|---|
/// | `z`, the tables, and the sign | 3.5, and 2^-112 of the result |
/// | `z^2 / 2` with its cross term | 2 |
/// | `z^2` and `z^3` truncated, `z`'s low bits left out of `z^3 / 3` | 1.4 + 5.4 + 4.1 |
/// | the factor of `z^3`, within `6 * 2^-64`, and their product | 6.1 + 1 |
/// | the terms from `z^7 / 7` on | 0.2 |
///
/// Near 1 the series has 2^-94.6 in its tail, and 2^-98.7 from `z^6 / 7` on.
pub(super) const LOG_ERROR: u64 = 1 << (128 - 91);

/// `log(1 + z)` for `|z| < 1.005 * 2^-16`.
#[inline(always)]
fn near_one(z: Quick) -> Quick {
    LOG1P.scale(z, z.to_fixed(128), !z.negative)
}

/// `log(1 + z)` for `|z| < 1.005 * 2^-16`, both in Q112.
#[inline(always)]
fn reduced(z: i128) -> i128 {
    const THIRD: i64 = (u64::MAX / 3) as i64;
    // z = top + rest, with top in Q78.
    let (top, rest) = ((z >> 34) as i64, z as i64 & ((1 << 34) - 1));
    let square = i128::from(top) * i128::from(top);
    let square_94 = (square >> 62) as i64;
    let cube_108 = signed_mul_high(square_94, top);
    // 1/3 - z/4 + z^2 (1/5 - z/6) in Q64, with the bracket in Q32.
    let bracket = (1 << 32) / 5 - signed_mul_high(top, (1 << 18) / 6 + 1);
    let factor = THIRD - (top >> 16) + (((square_94 >> 30) * bracket) >> 32);
    let cubic = ((i128::from(cube_108) * i128::from(factor)) >> 60) as i64;
    let cross = signed_mul_high(top, rest) >> 14;
    z - (square >> 45) + i128::from(cubic - cross)
}

/// `log |x|` as a sign, a magnitude and its scale, for `|x|` other than 1.
#[inline(always)]
fn unnormalised(x: Quick) -> (bool, u128, i32) {
    // Two short factors, in Q19 and Q30, take the significand m to 1 + z.
    let top = high(x.significand);
    let i = ((top >> 55) as usize % 256).div_ceil(2);
    let coarse = u64::from(LOG_COARSE_FACTOR[i]);
    let j = (((top >> 32) * coarse + (255 << 34)) >> 35) as usize % 256;
    let z = mul_word(x.significand, coarse * u64::from(LOG_FINE_FACTOR[j])) as i128 - (1 << 112);
    // The last coarse entry is LN_2, so just below 1 the terms cancel exactly.
    let base = i128::from(x.exponent) * LN_2 + LOG_COARSE[i] + LOG_FINE[j];
    if base == 0 {
        rarely();
        let below = x.exponent < 0;
        let distance = if below {
            x.significand.wrapping_neg()
        } else {
            x.significand << 1
        };
        let result = near_one(Quick::from_fixed(below, distance, -128));
        return (result.negative, result.significand, result.exponent - 127);
    }
    // Since x is not near 1, the exponent already tells the sign.
    let negative = x.exponent < 0;
    (
        negative,
        complement_if(negative, (base + reduced(z)) as u128),
        -112,
    )
}

/// `log |x|`, for `|x|` other than 1.
#[inline(always)]
pub(super) fn log(x: Quick) -> Quick {
    let (negative, magnitude, scale) = unnormalised(x);
    Quick::from_fixed(negative, magnitude, scale)
}

/// `log |x|` times a factor in Q`bits`, above 2^127. The product adds 2^-94 to the relative error,
/// which [`LOG_ERROR`] has to spare.
#[inline(always)]
fn scaled_log(x: Quick, factor: u128, bits: i32) -> Quick {
    let (negative, magnitude, scale) = unnormalised(x);
    Quick::from_fixed(negative, mul_wide(magnitude, factor), scale + 128 - bits)
}

fn special(x: F80) -> Outcome {
    match x.class() {
        Class::Zero => Outcome::pole(true),
        _ if x.is_sign_negative() => Outcome::DOMAIN_ERROR,
        Class::Infinite => Outcome::exact(x),
        Class::Finite(_) => Outcome::exact(F80::ZERO),
    }
}

macro_rules! logarithm {
    ($name:ident, $kernel:ident, $fast:ident($($factor:expr),*)) => {
        pub(crate) struct $name;

        impl Unary for $name {
            #[inline(always)]
            fn covers(x: Number) -> bool {
                !x.negative && !x.is_unit()
            }

            fn special(x: F80, _: Rounding) -> Outcome {
                special(x)
            }

            #[inline(always)]
            fn estimate(x: Number) -> Estimate {
                Estimate { value: $fast(x.into(), $($factor),*), error: LOG_ERROR }
            }

            accurate_from!($kernel);
        }
    };
}

logarithm!(Log, log, log());
logarithm!(Log2, log2, scaled_log(LOG2_E, 127));
logarithm!(Log10, log10, scaled_log(LOG10_E, 129));

pub(crate) struct Log1p;

impl Unary for Log1p {
    /// `|log1p(x) / x - 1| < 2^-65` below 2^-65.
    #[inline(always)]
    fn covers(x: Number) -> bool {
        (x.exponent >= -65) & (!x.negative | (x.exponent < 0))
    }

    fn special(x: F80, mode: Rounding) -> Outcome {
        match (x.class(), x.is_sign_negative()) {
            (Class::Zero, _) | (Class::Infinite, false) => Outcome::exact(x),
            (Class::Finite(x), negative) if x.exponent < 0 => Outcome::beside(x, negative, mode),
            (Class::Finite(x), _) if x.is_unit() => Outcome::pole(true),
            _ => Outcome::DOMAIN_ERROR,
        }
    }

    #[inline(always)]
    fn estimate(x: Number) -> Estimate {
        if x.exponent < -16 {
            return Estimate {
                value: near_one(x.into()),
                error: LOG_ERROR,
            };
        }
        // 1 + x is exact below 2^127, and within 2^-126 of itself above.
        let bits = 126 - x.exponent.max(0);
        let (one, term) = (Quick::ONE.to_fixed(bits), Quick::from(x).to_fixed(bits));
        let sum = (one + u128::from(x.negative)).wrapping_add(complement_if(x.negative, term));
        Estimate {
            value: log(Quick::from_fixed(false, sum, -bits)),
            error: LOG_ERROR,
        }
    }

    accurate_from!(log1p);
}
