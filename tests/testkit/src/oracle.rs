//! Exact values and errors in MPFR.

use rug::Float;

/// A precision that holds any sum of doubles exactly.
pub const EXACT: u32 = 2176;

/// The exact sum of `limbs`; a lone zero keeps its sign.
pub fn exact(limbs: &[f64]) -> Float {
    let mut sum = Float::with_val(EXACT, limbs.first().copied().unwrap_or(0.0));
    for &limb in limbs.iter().skip(1).filter(|&&limb| limb != 0.0) {
        sum += limb;
    }
    sum
}

/// `2^exponent` as a double, zero or infinite out of range.
pub fn pow2(exponent: i32) -> f64 {
    (Float::with_val(2, 1) << exponent).to_f64()
}

/// `|got - want| / |scale|`, after forgiving the absolute 2^-1070 that underflowing limbs may cost.
pub fn relative_error(got: &Float, want: &Float, scale: &Float) -> f64 {
    let excess = Float::with_val(64, got - want).abs() - (Float::with_val(2, 1) >> 1070);
    if excess <= 0 {
        0.0
    } else {
        Float::with_val(64, &excess / scale).abs().to_f64()
    }
}
