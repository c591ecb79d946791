//! Mathematical constants, truncated to `N` words.

use super::tables;
use crate::wide::Approx;

/// The ratio of a circle's circumference to its diameter.
#[inline(always)]
pub(crate) const fn pi<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_PI, 2)
}

/// The base of natural logarithms.
#[inline(always)]
pub(crate) const fn e<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_E, 2)
}

/// The natural logarithm of 2.
#[inline(always)]
pub(crate) const fn ln2<const N: usize>() -> Approx<N> {
    Approx::constant(tables::LN2, 0)
}

/// The natural logarithm of 10.
#[inline(always)]
pub(crate) const fn ln10<const N: usize>() -> Approx<N> {
    Approx::constant(tables::QUARTER_LN10, 2)
}
