//! Varied inputs that are the same in every run.

use lastbit::prelude::*;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The length of an array, and the number of calls in a loop.
pub const COUNT: usize = 512;

/// A number below `limit` that looks random as `key` varies.
pub fn below(limit: usize, key: impl Hash) -> usize {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    (hasher.finish() % limit as u64) as usize
}

/// Numbers from 1/16 to 16 that fill every limb.
pub fn positive<T: Real>(count: usize, seed: u32) -> Vec<T> {
    (0..count)
        .map(|k| T::from((below(65535, (seed, k)) as f64 + 1.3) / 256.0).sqrt())
        .collect()
}

/// The same with either sign.
pub fn signed<T: Real>(count: usize, seed: u32) -> Vec<T> {
    let sign = |(k, x): (usize, T)| {
        if below(2, (seed, k, "sign")) == 0 {
            x
        } else {
            -x
        }
    };
    positive(count, seed)
        .into_iter()
        .enumerate()
        .map(sign)
        .collect()
}

/// The interval about a positive `centre` with a relative radius of 2^-104, as a few roundings leave it.
pub fn thin(centre: Dd) -> Ddi {
    let radius = centre * 2f64.powi(-104);
    Ddi::new(centre - radius, centre + radius).unwrap()
}

/// The elements of two arrays, side by side.
pub fn pairs<T: Copy>(x: &[T], y: &[T]) -> Vec<(T, T)> {
    x.iter().copied().zip(y.iter().copied()).collect()
}
