//! Adding terms of any sizes to an [`Accumulator`], through exact floating-point sums that are kept apart by exponent.
//! The method is after Zhu and Hayes, "Correct rounding and a hybrid approach to exact floating-point summation".
//!
//! 1. A term is cut into a high half of 26 bits and a low half of 27.
//! 2. Eight consecutive exponents share a *bucket*, which has one sum of high halves and one of low halves.
//! 3. All halves in one sum are multiples of one unit: the last place of such a half at the least of those exponents.
//! 4. Each half is below `2^27 * 2^7 = 2^34` units.
//! 5. So 2^19 halves add up to less than 2^53 units, without error.
//!
//! Each lane has its own buckets. Otherwise successive terms of one size would wait for one another's stores. Those
//! stores limit the speed, so four lanes are enough on every CPU path.

use super::Accumulator;
use crate::Error;
use crate::eft::two_prod;
use crate::lanes::{Lanes, Mask, Vector, dispatch};
use crate::wide::pow2;

/// The most terms or products for one set of buckets. A product counts only once, since its rounding error is
/// zero or goes to another bucket.
pub(super) const CAPACITY: usize = 1 << 19;
/// Terms of at least this size, which go to the last four buckets, are divided by 2^32 so that no sum overflows.
pub(super) const LARGE: f64 = pow2(993);
/// The error of a smaller product may not be a double.
const SMALLEST_PRODUCT: f64 = pow2(-968);
/// With fewer terms it is faster to add each to the accumulator than to clear and read the buckets.
const FEW: usize = 128;

/// For each eight exponents and each lane, the sums of the high and of the low halves.
#[repr(align(64))]
struct Buckets([[[f64; 2]; 4]; 256]);

impl Buckets {
    #[inline(always)]
    fn new() -> Self {
        Self([[[0.0; 2]; 4]; 256])
    }

    #[inline(always)]
    fn add<V: Vector>(&mut self, terms: V) {
        let small = terms.abs().less(V::splat(LARGE));
        let scaled = terms * V::select(small, V::splat(1.0), V::splat(pow2(-32)));
        let high = scaled.and_bits(V::splat(f64::from_bits(!0 << 27)));
        let (even, odd) = V::interleave(high, scaled - high);
        let ([a0, a1, c0, c1], [b0, b1, d0, d1]) = (
            even.pinned_in_register().to_array(),
            odd.pinned_in_register().to_array(),
        );
        let halves = [[a0, a1], [b0, b1], [c0, c1], [d0, d1]];
        for (lane, term) in terms.to_array().into_iter().enumerate() {
            let bucket = &mut self.0[usize::from((term.to_bits() >> 55) as u8)][lane];
            *bucket = [bucket[0] + halves[lane][0], bucket[1] + halves[lane][1]];
        }
    }

    /// Adds the buckets to `sum`, four at a time as one integer.
    #[inline(always)]
    fn empty_into<V: Vector>(&self, sum: &mut Accumulator) -> Result<(), Error> {
        if !self.0[255]
            .as_flattened()
            .iter()
            .all(|half| half.is_finite())
        {
            return Err(Error::NotFinite);
        }
        for (index, run) in (0..).zip(self.0.as_chunks::<4>().0) {
            let mut halves = [V::splat(0.0); 4];
            for (halves, [a, b, c, d]) in halves.iter_mut().zip(run) {
                *halves = V::from_array([a[0], a[1], b[0], b[1]])
                    + V::from_array([c[0], c[1], d[0], d[1]]);
            }
            let [a, b, c, d] = halves;
            let size = (a.abs() + b.abs()) + (c.abs() + d.abs());
            if size.equal(V::splat(0.0)).all() {
                continue;
            }
            // `2^unit` is the unit of the low halves in the first of these buckets, as they are stored. Its reciprocal
            // may be too large for a double, so it is applied as two factors, `near` and `far`.
            let unit = 32 * index.min(62) - 1075;
            let (near, far) = (V::splat(pow2(-unit / 2)), pow2(-unit - -unit / 2));
            let mut total = 0;
            for (k, halves) in (0..).zip(halves) {
                let (high, low) = (far * pow2(-8 * k - 27), far * pow2(-8 * k));
                let [a, b, c, d] =
                    (halves * near * V::from_array([high, low, high, low])).to_array();
                total +=
                    ((i128::from((a + c) as i64) << 27) + i128::from((b + d) as i64)) << (8 * k);
            }
            sum.add_integer(total, 32 * index - 1075);
        }
        Ok(())
    }
}

/// `x * y` as a product and its error, and the lanes in which no underflow has spoilt them.
#[inline(always)]
pub(super) fn exact_product<V: Lanes>(x: V, y: V) -> (V, V, V::Mask) {
    let ((product, error), zero) = (two_prod(x, y), V::splat(0.0));
    let exact = V::splat(SMALLEST_PRODUCT).less_eq(product.abs()) | x.equal(zero) | y.equal(zero);
    (product, error, exact)
}

#[inline(never)]
fn add_each(sum: &mut Accumulator, x: &[f64]) -> Result<(), Error> {
    x.iter().try_for_each(|&x| sum.add(x))
}

#[inline(never)]
fn add_each_product(sum: &mut Accumulator, x: &[f64], y: &[f64]) -> Result<(), Error> {
    x.iter()
        .zip(y)
        .try_for_each(|(&x, &y)| sum.add_product(x, y))
}

dispatch! {
    fn add_many<V>(sum: &mut Accumulator, x: &[f64]) -> Result<(), Error> {
        let (groups, rest) = x.as_chunks();
        let mut buckets = Buckets::new();
        for &group in groups {
            buckets.add(V::from_array(group));
        }
        buckets.empty_into::<V>(sum)?;
        add_each(sum, rest)
    }

    fn add_many_products<V>(sum: &mut Accumulator, x: &[f64], y: &[f64]) -> Result<(), Error> {
        let ((x_groups, x_rest), (y_groups, y_rest)) = (x.as_chunks(), y.as_chunks());
        let mut buckets = Buckets::new();
        for (x_group, y_group) in x_groups.iter().zip(y_groups) {
            let (product, error, exact) = exact_product(V::from_array(*x_group), V::from_array(*y_group));
            if (exact & product.is_finite()).all() {
                buckets.add(product);
                buckets.add(error);
            } else {
                add_each_product(sum, x_group, y_group)?;
            }
        }
        buckets.empty_into::<V>(sum)?;
        add_each_product(sum, x_rest, y_rest)
    }
}

/// Adds at most `CAPACITY` terms `x[i]`, or `x[i] * y[i]`. After `NotFinite`, `sum` may hold some of the terms.
pub(super) fn add(sum: &mut Accumulator, x: &[f64], y: Option<&[f64]>) -> Result<(), Error> {
    match y {
        None if x.len() < FEW => add_each(sum, x),
        None => add_many(sum, x),
        Some(y) if x.len() < FEW => add_each_product(sum, x, y),
        Some(y) => add_many_products(sum, x, y),
    }
}
