//! Four values as one vector for each limb.

use crate::lanes::Vector;
use crate::real::Real;

/// The limbs of four values, padded with zeros. Which lane holds which value depends on the format.
#[inline(always)]
pub(crate) fn load<V: Vector, T: Real>(values: &[T; 4]) -> [V; 4] {
    let [a, b, c, d] = [
        values[0].limbs(),
        values[1].limbs(),
        values[2].limbs(),
        values[3].limbs(),
    ];
    if T::LIMBS == 2 {
        let (hi, lo) = V::interleave(
            V::from_array([a[0], a[1], b[0], b[1]]),
            V::from_array([c[0], c[1], d[0], d[1]]),
        );
        [hi, lo, V::splat(0.0), V::splat(0.0)]
    } else {
        V::transpose([
            V::from_array(a),
            V::from_array(b),
            V::from_array(c),
            V::from_array(d),
        ])
    }
}

/// The inverse of [`load`].
#[inline(always)]
pub(crate) fn store<V: Vector, T: Real>(limbs: [V; 4], values: &mut [T; 4]) {
    let rows = if T::LIMBS == 2 {
        let (first, second) = V::interleave(limbs[0], limbs[1]);
        let ([a0, a1, b0, b1], [c0, c1, d0, d1]) = (first.to_array(), second.to_array());
        [
            [a0, a1, 0.0, 0.0],
            [b0, b1, 0.0, 0.0],
            [c0, c1, 0.0, 0.0],
            [d0, d1, 0.0, 0.0],
        ]
    } else {
        let [a, b, c, d] = V::transpose(limbs);
        [a.to_array(), b.to_array(), c.to_array(), d.to_array()]
    };
    for (value, row) in values.iter_mut().zip(rows) {
        *value = T::from_limbs_unchecked(row);
    }
}
