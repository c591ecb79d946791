//! The steps of a climb: small changes to limbs that keep a value normalised.

use super::Operands;
use crate::{Format, Rng, is_normalised};

/// Whether a climb may visit `x`. It stays out of the last binade, where limbs can pass the largest value.
pub(super) fn is_operand(format: Format, x: [f64; 4]) -> bool {
    x[0] != 0.0 && x[0].abs() < f64::MAX / 2.0 && is_normalised(format, x)
}

/// `operands` after one change or a few.
pub(super) fn neighbour(rng: &mut Rng, format: Format, operands: &[[f64; 4]]) -> Operands {
    let mut next = operands.to_vec();
    loop {
        let (i, other) = (rng.below(next.len()), rng.pick(operands));
        // Where a kernel treats its operands alike, some changes gain only if all operands make them.
        let chosen = if rng.one_in(8) {
            0..next.len()
        } else {
            i..i + 1
        };
        let seed = rng.bits();
        for x in &mut next[chosen] {
            let moved = changed(&mut Rng::new(seed), format, *x, other);
            if is_operand(format, moved) {
                *x = moved;
            }
        }
        if next != operands && !rng.one_in(3) {
            return next;
        }
    }
}

/// The largest power of two that is not above `|x|`; zero for a subnormal.
fn ufp(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & f64::INFINITY.to_bits())
}

fn two_to(exponent: i32) -> f64 {
    2f64.powi(exponent)
}

/// The size that limb `k` of `x` can just reach. For the first, that is the end of its binade.
fn ceiling(format: Format, x: [f64; 4], k: usize) -> f64 {
    match format {
        _ if k == 0 => 2.0 * ufp(x[0]),
        Format::Q50 => ufp(x[0]) * two_to(1 - 50 * k as i32),
        _ => ufp(x[k - 1]) * two_to(-53),
    }
}

/// `x` with one limb changed, or scaled as a whole. It may not be normalised.
fn changed(rng: &mut Rng, format: Format, mut x: [f64; 4], other: [f64; 4]) -> [f64; 4] {
    let k = rng.below(if format == Format::Dd { 2 } else { 4 });
    let (before, limb, top) = (x, x[k], ceiling(format, x, k));
    let small = rng.unit() * two_to(-rng.int(0..=53));
    x[k] = match rng.below(18) {
        0 => {
            let factor = rng.pick(&[-1.0, -1.0, 0.5, 2.0, 0.25, 4.0]);
            return x.map(|limb| limb * factor);
        }
        1 => -limb,
        2 => limb * two_to(rng.int(-2..=2)),
        3 => other[k] * rng.sign(),
        4 => top * rng.double(-3..=-1),
        5 => (top * (1.0 - small)).copysign(limb),
        6 => (ufp(limb) * (1.0 + small)).copysign(limb),
        7 => f64::from_bits(limb.to_bits() ^ 1 << rng.below(52)),
        8 => top * two_to(-rng.int(0..=56)) * rng.double(-1..=-1),
        12 => top.copysign(limb),
        9..=11 => limb + ufp(limb) * two_to(rng.int(-52..=-44)) * f64::from(rng.int(-9..=9)),
        _ => limb + top * small * rng.sign(),
    };
    // A limb that changes its binade takes the later ones along.
    for later in k + 1..4 {
        if x[later] != 0.0 {
            x[later] *= ceiling(format, x, later) / ceiling(format, before, later);
        }
    }
    if format == Format::Q50 {
        for k in 0..3 {
            let step = ceiling(format, x, k) * two_to(-50);
            if step > 0.0 {
                x[k] = (x[k] / step).trunc() * step;
            }
        }
    }
    x
}
