//! The fast way into an [`Accumulator`]: sums by exponent, in floating point and yet exact, after
//! Zhu and Hayes, "Correct rounding and a hybrid approach to exact floating-point summation".
//!
//! A term is cut into its leading 26 bits and the other 27. Each half goes to a bucket that eight
//! consecutive exponents share, where it is a multiple of one unit and below 2^34 of them. So 2^19
//! terms add without error. Each lane has buckets of its own, or a run of terms of one size would
//! wait for one another's stores.

use super::Accumulator;
use crate::Error;
use crate::eft::two_prod;
use crate::lanes::{Lanes, Mask, Vector, dispatch};
use crate::wide::pow2;

/// The most terms or products for one set of buckets. A product and its error never share one,
/// unless the error is zero.
pub(super) const CAPACITY: usize = 1 << 19;
/// Larger terms could overflow their bucket.
const LARGEST: f64 = pow2(1003);
/// The error of a smaller product may not be a double.
const SMALLEST_PRODUCT: f64 = pow2(-968);
/// With fewer terms it is faster to add each to the accumulator than to clear and read the buckets.
const FEW: usize = 256;

/// For each eight exponents and each lane, the sums of the high and of the low halves.
#[repr(align(64))]
struct Buckets([[[f64; 2]; 4]; 256]);

impl Buckets {
    #[inline(always)]
    fn new() -> Self {
        Self([[[0.0; 2]; 4]; 256])
    }

    /// Adds four finite terms, none above `LARGEST`.
    #[inline(always)]
    fn add<V: Vector>(&mut self, terms: V) {
        let high = terms.and_bits(V::splat(f64::from_bits(!0 << 27)));
        let (even, odd) = V::interleave(high, terms - high);
        let ([a0, a1, c0, c1], [b0, b1, d0, d1]) = (even.to_array(), odd.to_array());
        let halves = [[a0, a1], [b0, b1], [c0, c1], [d0, d1]];
        for (lane, term) in terms.to_array().into_iter().enumerate() {
            let bucket = &mut self.0[usize::from((term.to_bits() >> 55) as u8)][lane];
            *bucket = [bucket[0] + halves[lane][0], bucket[1] + halves[lane][1]];
        }
    }

    #[inline(always)]
    fn empty_into<V: Vector>(&self, sum: &mut Accumulator) -> Result<(), Error> {
        for [a, b, c, d] in &self.0 {
            let halves =
                V::from_array([a[0], a[1], b[0], b[1]]) + V::from_array([c[0], c[1], d[0], d[1]]);
            if !halves.equal(V::splat(0.0)).all() {
                let [high0, low0, high1, low1] = halves.to_array();
                sum.add(high0 + high1)?;
                sum.add(low0 + low1)?;
            }
        }
        Ok(())
    }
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
        for group in groups {
            let terms = V::from_array(*group);
            if terms.abs().less_eq(V::splat(LARGEST)).all() {
                buckets.add(terms);
            } else {
                add_each(sum, group)?;
            }
        }
        add_each(sum, rest)?;
        buckets.empty_into::<V>(sum)
    }

    fn add_many_products<V>(sum: &mut Accumulator, x: &[f64], y: &[f64]) -> Result<(), Error> {
        let ((x_groups, x_rest), (y_groups, y_rest)) = (x.as_chunks(), y.as_chunks());
        let (mut buckets, zero) = (Buckets::new(), V::splat(0.0));
        for (x_group, y_group) in x_groups.iter().zip(y_groups) {
            let (x, y) = (V::from_array(*x_group), V::from_array(*y_group));
            let (product, error) = two_prod(x, y);
            let size = product.abs();
            let exact = V::splat(SMALLEST_PRODUCT).less_eq(size) | x.equal(zero) | y.equal(zero);
            if (exact & size.less_eq(V::splat(LARGEST))).all() {
                buckets.add(product);
                buckets.add(error);
            } else {
                add_each_product(sum, x_group, y_group)?;
            }
        }
        add_each_product(sum, x_rest, y_rest)?;
        buckets.empty_into::<V>(sum)
    }
}

/// Adds at most `CAPACITY` terms `x[i]`, or `x[i] * y[i]`. If one is not finite it stops half way.
pub(super) fn add(sum: &mut Accumulator, x: &[f64], y: Option<&[f64]>) -> Result<(), Error> {
    match y {
        None if x.len() < FEW => add_each(sum, x),
        None => add_many(sum, x),
        Some(y) if x.len() < FEW => add_each_product(sum, x, y),
        Some(y) => add_many_products(sum, x, y),
    }
}
