//! Conversions for `float` coordinates, which hold also where subnormals are flushed to zero.

use super::rounding::subnormals_read_as_zero;
use crate::wide::pow2;

/// `x`, exactly.
#[inline(always)]
pub(crate) fn widen(x: f32) -> f64 {
    let magnitude = x.to_bits() & !(1 << 31);
    if (1..f32::MIN_POSITIVE.to_bits()).contains(&magnitude) {
        widen_subnormal(x.to_bits())
    } else {
        x.into()
    }
}

#[cold]
fn widen_subnormal(bits: u32) -> f64 {
    let size = f64::from(bits & !(1 << 31)) * pow2(-149);
    if bits >> 31 == 0 { size } else { -size }
}

/// The float nearest to a determinant, but neither infinite nor falsely zero.
#[inline(always)]
pub(crate) fn narrow(x: f64) -> f32 {
    let size = x.abs();
    if size > f64::from(f32::MAX) || (size < f64::from(f32::MIN_POSITIVE) && size != 0.0) {
        saturate(x)
    } else {
        x as f32
    }
}

#[cold]
fn saturate(x: f64) -> f32 {
    let size = if x.abs() > 1.0 {
        f32::MAX.to_bits()
    } else if subnormals_read_as_zero() {
        f32::MIN_POSITIVE.to_bits()
    } else {
        ((x.abs() * pow2(149)).round_ties_even() as u32).max(1)
    };
    f32::from_bits(u32::from(x < 0.0) << 31 | size)
}
