//! The square root, and the products and quotients that would overflow or underflow in a format's own arithmetic.

use super::function::{ComplexFunction, Parts};
use crate::elementary::arg::Arg;

/// sqrt, for `z` other than zero.
///
/// With `s = (|z| + |x|) / 2`, the larger part of the root is `sqrt s`, and the smaller `|y| / (2 sqrt s)`.
#[derive(Clone, Copy)]
pub(crate) struct Sqrt;

impl ComplexFunction<2> for Sqrt {
    #[inline(never)]
    fn approximate<const N: usize>(self, [x, y]: [&Arg<N>; 2]) -> Parts<N> {
        let (x, y) = (x.approx, y.approx);
        let s = ((x * x + y * y).sqrt() + x.abs()).ldexp(-1);
        let inverse_root = s.rsqrt();
        let (larger, smaller) = (s * inverse_root, (y.abs() * inverse_root).ldexp(-1));
        if x.value.negative {
            [smaller, larger.with_sign(y.value.negative)]
        } else {
            [larger, smaller.with_sign(y.value.negative)]
        }
    }
}

/// `(a + i b) (c + i d)`, from exact sums.
#[derive(Clone, Copy)]
pub(crate) struct Product;

impl ComplexFunction<4> for Product {
    #[inline(never)]
    fn approximate<const N: usize>(self, [a, b, c, d]: [&Arg<N>; 4]) -> Parts<N> {
        [
            Arg::sum_of_products([(1.0, a, c), (-1.0, b, d)], 0.0),
            Arg::sum_of_products([(1.0, a, d), (1.0, b, c)], 0.0),
        ]
    }
}

/// `(a + i b) / (c + i d)`, from exact sums, for a divisor other than zero.
#[derive(Clone, Copy)]
pub(crate) struct Quotient;

impl ComplexFunction<4> for Quotient {
    #[inline(never)]
    fn approximate<const N: usize>(self, [a, b, c, d]: [&Arg<N>; 4]) -> Parts<N> {
        let norm = c.approx * c.approx + d.approx * d.approx;
        [
            Arg::sum_of_products([(1.0, a, c), (1.0, b, d)], 0.0) / norm,
            Arg::sum_of_products([(1.0, b, c), (-1.0, a, d)], 0.0) / norm,
        ]
    }
}
