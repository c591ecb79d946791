//! A number of up to 113 bits as the limbs of a dd, a qd or a q50.

use super::convert::convert;
use super::encoding::Encoding;
use super::round::round;
use super::unpacked::Unpacked;
use crate::Rounding;
use crate::wide::pow2;

/// Every double is a multiple of 2 to this power.
const FINEST: i32 = -1074;

/// `units * 2^scale`: a number or a part of it. All the parts of a number have the same scale.
#[derive(Clone, Copy)]
struct Part {
    units: i128,
    scale: i32,
}

impl Part {
    #[inline(always)]
    fn new(x: Unpacked) -> Self {
        let size = (x.significand >> 15) as i128;
        Self {
            units: if x.negative { -size } else { size },
            // Anything smaller rounds in the same way, and this keeps every shift below 120.
            scale: x.exponent.max(FINEST - 6) - 112,
        }
    }

    #[inline(always)]
    fn with_units(self, units: i128) -> Self {
        Self { units, ..self }
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self.with_units(self.units - other.units)
    }

    /// The exponent of the leading bit; for zero, one below the scale.
    #[inline(always)]
    fn exponent(self) -> i32 {
        self.scale + 127 - self.units.unsigned_abs().leading_zeros() as i32
    }

    /// This rounded to a multiple of `2^unit`, or of `2^FINEST` if that is larger.
    #[inline(always)]
    fn rounded(self, unit: i32, mode: Rounding) -> Self {
        let shift = unit.max(FINEST) - self.scale;
        if shift <= 0 {
            return self;
        }
        // With this much added, dropping the low bits rounds in `mode`.
        let low_bits = (1 << shift) - 1;
        let bias = match mode {
            Rounding::Nearest => (low_bits >> 1) + (self.units >> shift & 1),
            Rounding::Up => low_bits,
            Rounding::TowardZero if self.units < 0 => low_bits,
            Rounding::Down | Rounding::TowardZero => 0,
        };
        self.with_units((self.units + bias) & !low_bits)
    }

    /// This rounded to a double, but with no limit to its size.
    #[inline(always)]
    fn double(self, mode: Rounding) -> Self {
        self.rounded(self.exponent() - 52, mode)
    }

    /// The normalised limbs of the nearest double-double in the direction `mode`, which is not `TowardZero`.
    #[inline(always)]
    fn two_doubles(self, mode: Rounding) -> [Self; 2] {
        let hi = self.double(Rounding::Nearest);
        let lo = self.minus(hi).double(mode);
        if lo.units == self.minus(hi).units {
            return [hi, lo];
        }
        // Rounding may have made `lo` half an ulp of an odd `hi`. Splitting the sum again moves `hi` to the even side.
        let sum = self.with_units(hi.units + lo.units);
        let hi = sum.double(Rounding::Nearest);
        [hi, sum.minus(hi)]
    }

    /// The value, if it is a double, or an infinity if it is too large for one.
    #[inline(always)]
    fn to_f64(self) -> f64 {
        if self.units == 0 {
            return 0.0;
        }
        let x = Unpacked::from_fixed(self.units < 0, self.units.unsigned_abs(), self.scale);
        match x.exponent + f64::BIAS {
            field @ 1..=2046 => f64::from_fields(x.negative, field as u16, x.significand >> 75),
            _ => round(x, Rounding::Nearest).split().0,
        }
    }
}

/// The limbs that `split` makes of `x`. A zero, an infinity or a NaN goes in the first limb, and the others are 0.
#[inline(always)]
fn limbs<E: Encoding, const N: usize>(x: E, split: impl FnOnce(Part) -> [Part; N]) -> [f64; N] {
    let alone = |first: f64| std::array::from_fn(|k| if k == 0 { first } else { 0.0 });
    let Some(number) = x.value().number() else {
        return alone(convert(x, Rounding::Nearest).0);
    };
    let parts = split(Part::new(number));
    if parts[0].units == 0 {
        alone(f64::from_fields(number.negative, 0, 0))
    } else if parts[0].exponent() > f64::BIAS {
        alone(f64::from_fields(number.negative, f64::NOT_FINITE, 0))
    } else {
        parts.map(Part::to_f64)
    }
}

/// The two limbs of `x`, if it has at most 106 bits, as in the x87 format, and is far from both ends of the range
/// of a double.
#[inline(always)]
fn short_pair(x: Unpacked) -> Option<[f64; 2]> {
    if x.significand.trailing_zeros() < 128 - 106 || !(-900..1023).contains(&x.exponent) {
        return None;
    }
    let (first, rest) = (
        (x.significand >> 75) as i64,
        (x.significand >> 22) as i64 & ((1 << 53) - 1),
    );
    let up =
        Rounding::Nearest.increments(x.negative, first & 1 != 0, rest >> 52 != 0, rest << 12 != 0);
    // Each limb is an exact product that is normal or +0, so the environment cannot affect it.
    let limb =
        |units: i64, scale: i32| (units * (1 - 2 * i64::from(x.negative))) as f64 * pow2(scale);
    Some([
        limb(first + i64::from(up), x.exponent - 52),
        limb(rest - (i64::from(up) << 53), x.exponent - 105),
    ])
}

/// `x` rounded to a double-double in the direction `mode`, which is not `TowardZero`.
///
/// If the rounded magnitude is above the largest double-double, the result is infinite, whatever the direction.
#[inline(always)]
pub(crate) fn dd_limbs(x: impl Encoding, mode: Rounding) -> [f64; 2] {
    match x.value().number().and_then(short_pair) {
        Some(pair) => pair,
        None => limbs(x, |x| x.two_doubles(mode)),
    }
}

/// The quad-double of the multiple of 2^-1074 that is nearest to `x`. It overflows where [`dd_limbs`] does.
pub(crate) fn qd_limbs(x: impl Encoding) -> [f64; 4] {
    limbs(x, |x| {
        let x = x.rounded(FINEST, Rounding::Nearest);
        let [first, second] = x.two_doubles(Rounding::Nearest);
        [first, second, x.minus(first).minus(second), x.with_units(0)]
    })
}

/// The same value as [`qd_limbs`] gives, cut into fields of 50 bits.
pub(crate) fn q50_limbs(x: impl Encoding) -> [f64; 4] {
    limbs(x, |x| {
        let x = x.rounded(FINEST, Rounding::Nearest);
        let [leading, _] = x.two_doubles(Rounding::Nearest);
        if leading.exponent() > f64::BIAS {
            return [leading; 4];
        }
        let [to_50, to_100] =
            [49, 99].map(|bits| x.rounded(x.exponent() - bits, Rounding::TowardZero));
        [to_50, to_100.minus(to_50), x.minus(to_100), x.with_units(0)]
    })
}
