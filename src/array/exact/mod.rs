//! Exact sums and dot products of doubles. Being exact, they do not depend on the order of the terms.
//!
//! Three methods are tried in turn: [`short`] for a few terms, [`grids`] for terms of similar sizes, and [`buckets`]
//! for the rest.

mod accumulator;
mod buckets;
mod grids;
mod short;

use std::sync::{Mutex, PoisonError};

pub use accumulator::Accumulator;

use super::threads::{share, workers};
use crate::{Error, Rounding};

/// The sum of `x`, correctly rounded to nearest, with no overflow on the way.
///
/// With infinite or NaN terms it is their sum. It is -0 only if every term is.
pub fn exact_sum(x: &[f64]) -> f64 {
    #[inline(never)]
    fn accumulated(x: &[f64]) -> f64 {
        round(total(x, None), x.iter().map(|&x| (x, 1.0)))
    }
    short::sum(x).unwrap_or_else(|| accumulated(x))
}

/// The sum of the exact `x[i] * y[i]`, as [`exact_sum`]. `InvalidArgument` if the lengths differ.
pub fn exact_dot(x: &[f64], y: &[f64]) -> Result<f64, Error> {
    if x.len() != y.len() {
        return Err(Error::InvalidArgument);
    }
    let pairs = x.iter().copied().zip(y.iter().copied());
    Ok(short::dot(x, y).unwrap_or_else(|| round(total(x, Some(y)), pairs)))
}

impl Accumulator {
    /// Adds every `x[i]`. `NotFinite`, with nothing changed, if one is infinite or NaN.
    pub fn add_slice(&mut self, x: &[f64]) -> Result<(), Error> {
        total(x, None).map(|sum| self.merge(&sum))
    }

    /// Adds every exact `x[i] * y[i]`. Fails as [`add_slice`](Self::add_slice) does, or with
    /// `InvalidArgument` if the lengths differ.
    pub fn add_dot(&mut self, x: &[f64], y: &[f64]) -> Result<(), Error> {
        if x.len() != y.len() {
            return Err(Error::InvalidArgument);
        }
        total(x, Some(y)).map(|sum| self.merge(&sum))
    }
}

/// The sum of `x[i]`, or of `x[i] * y[i]` for a `y` as long.
fn total(x: &[f64], y: Option<&[f64]>) -> Result<Accumulator, Error> {
    let n = x.len();
    let workers = workers(if y.is_some() { 2 * n } else { n });
    let size = n.div_ceil(workers).clamp(1, buckets::CAPACITY);
    let add_parts = |starts: &mut dyn Iterator<Item = usize>| {
        let mut sum = Accumulator::new();
        for start in starts {
            let mut part = start..n.min(start + size);
            part.start += grids::add(&mut sum, &x[part.clone()], y.map(|y| &y[part.clone()]));
            buckets::add(&mut sum, &x[part.clone()], y.map(|y| &y[part]))?;
        }
        Ok(sum)
    };
    let mut starts = (0..n).step_by(size);
    if workers == 1 {
        return add_parts(&mut starts);
    }
    let total = Mutex::new(Ok(Accumulator::new()));
    share(workers, starts, |starts| {
        let part = add_parts(starts);
        let mut total = total.lock().unwrap_or_else(PoisonError::into_inner);
        match (&mut *total, part) {
            (Ok(total), Ok(part)) => total.merge(&part),
            _ => *total = Err(Error::NotFinite),
        }
    });
    total.into_inner().unwrap_or_else(PoisonError::into_inner)
}

/// The nearest double to the sum of the products of `pairs`, given their `total`.
fn round(
    total: Result<Accumulator, Error>,
    pairs: impl ExactSizeIterator<Item = (f64, f64)>,
) -> f64 {
    let (empty, mut pairs) = (pairs.len() == 0, pairs);
    let Ok(total) = total else {
        let special = pairs.filter(|(x, y)| !x.is_finite() || !y.is_finite());
        let sum: f64 = special.map(|(x, y)| x * y).sum();
        return if sum.is_nan() { f64::NAN } else { sum };
    };
    let sum = total.to_f64(Rounding::Nearest);
    // A zero is negative if every term has a minus sign.
    if sum == 0.0 && !empty && pairs.all(|(x, y)| (x * y).is_sign_negative()) {
        -0.0
    } else {
        sum
    }
}
