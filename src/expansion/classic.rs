//! The algorithms of Shewchuk's paper, for the programs that call them by name.
//!
//! Unlike the rest of this module they check nothing: inputs are valid expansions, `h` has room for
//! the longest result, and nothing overflows or underflows. Each returns the number of terms written.
//! With `COMPACT`, zeros are left out unless the result is zero. Cells let `h` be an input as well.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use crate::lanes::{Float, fma};

/// `f32` or `f64`.
pub(crate) trait Term:
    Float
    + Default
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    fn abs(self) -> Self;

    /// Knuth's sum and error.
    #[inline(always)]
    fn two_sum(self, other: Self) -> (Self, Self) {
        let sum = self + other;
        let other_part = sum - self;
        (sum, (self - (sum - other_part)) + (other - other_part))
    }

    /// Dekker's sum and error, for `self` a multiple of `ulp(other)`.
    #[inline(always)]
    fn fast_two_sum(self, other: Self) -> (Self, Self) {
        let sum = self + other;
        (sum, other - (sum - self))
    }
}

macro_rules! terms {
    ($($type:ty),*) => {$(
        impl Term for $type {
            #[inline(always)]
            fn abs(self) -> Self {
                <$type>::abs(self)
            }
        }
    )*};
}

terms!(f32, f64);

/// A result being written, smallest term first.
struct Output<'a, T, const COMPACT: bool> {
    terms: &'a [Cell<T>],
    length: usize,
}

impl<'a, T: Term, const COMPACT: bool> Output<'a, T, COMPACT> {
    #[inline(always)]
    fn new(terms: &'a [Cell<T>]) -> Self {
        Self { terms, length: 0 }
    }

    /// Appends the error of a sum and returns the sum. A zero is written too, and then written over.
    #[inline(always)]
    fn keep_error(&mut self, (sum, error): (T, T)) -> T {
        self.terms[self.length].set(error);
        self.length += usize::from(!COMPACT || error != T::default());
        sum
    }

    #[inline(always)]
    fn finish(mut self, largest: T) -> usize {
        self.keep_error((largest, largest));
        self.length.max(1)
    }
}

/// Grow-Expansion: `e + b` in `e.len() + 1` terms. `h` may be `e`.
#[inline(always)]
pub(crate) fn grow<T: Term, const COMPACT: bool>(e: &[Cell<T>], b: T, h: &[Cell<T>]) -> usize {
    let mut out = Output::<T, COMPACT>::new(h);
    let largest = e
        .iter()
        .fold(b, |total, term| out.keep_error(total.two_sum(term.get())));
    out.finish(largest)
}

/// Expansion-Sum: `e + f` in `e.len() + f.len()` terms and quadratic time. `h` may be `e`.
pub(crate) fn sum<T: Term, const COMPACT: bool>(
    e: &[Cell<T>],
    f: &[Cell<T>],
    h: &[Cell<T>],
) -> usize {
    e.iter()
        .zip(h)
        .for_each(|(term, copy)| copy.set(term.get()));
    for (i, term) in f.iter().enumerate() {
        grow::<T, false>(&h[i..i + e.len()], term.get(), &h[i..]);
    }
    let mut out = Output::<T, COMPACT>::new(h);
    let Some((largest, rest)) = h[..e.len() + f.len()].split_last() else {
        return 0;
    };
    for term in rest {
        out.keep_error((term.get(), term.get()));
    }
    out.finish(largest.get())
}

/// The terms of both, by increasing magnitude.
#[inline(always)]
fn merged<'a, T: Term>(mut e: &'a [Cell<T>], mut f: &'a [Cell<T>]) -> impl Iterator<Item = T> {
    std::iter::from_fn(move || {
        let from_e = match (e.first(), f.first()) {
            (Some(x), Some(y)) => x.get().abs() < y.get().abs(),
            (x, _) => x.is_some(),
        };
        if from_e {
            e.split_off_first()
        } else {
            f.split_off_first()
        }
        .map(Cell::get)
    })
}

/// Fast-Expansion-Sum: `e + f` in `e.len() + f.len()` terms, all three strongly nonoverlapping.
pub(crate) fn fast_sum<T: Term, const COMPACT: bool>(
    e: &[Cell<T>],
    f: &[Cell<T>],
    h: &[Cell<T>],
) -> usize {
    let mut out = Output::<T, COMPACT>::new(h);
    let largest = merged(e, f).reduce(|total, term| out.keep_error(total.two_sum(term)));
    largest.map_or(0, |largest| out.finish(largest))
}

/// Linear-Expansion-Sum: `e + f` in `e.len() + f.len()` terms, for any valid expansions.
pub(crate) fn linear_sum<T: Term, const COMPACT: bool>(
    e: &[Cell<T>],
    f: &[Cell<T>],
    h: &[Cell<T>],
) -> usize {
    let (mut out, mut terms) = (Output::<T, COMPACT>::new(h), merged(e, f));
    let Some(first) = terms.next() else { return 0 };
    let Some(second) = terms.next() else {
        return out.finish(first);
    };
    let total = terms.fold(second.fast_two_sum(first), |(high, low), term| {
        high.two_sum(out.keep_error(term.fast_two_sum(low)))
    });
    let largest = out.keep_error(total);
    out.finish(largest)
}

/// Scale-Expansion: `e * b` in `2 * e.len()` terms.
#[inline(always)]
pub(crate) fn scale<T: Term, const COMPACT: bool>(e: &[Cell<T>], b: T, h: &[Cell<T>]) -> usize {
    let mut out = Output::<T, COMPACT>::new(h);
    let mut total: Option<T> = None;
    for term in e {
        let high = term.get() * b;
        let low = fma(term.get(), b, -high);
        let pair = match total {
            Some(total) => high.fast_two_sum(out.keep_error(total.two_sum(low))),
            None => (high, low),
        };
        total = Some(out.keep_error(pair));
    }
    total.map_or(0, |largest| out.finish(largest))
}

/// Compress: the same value in at most as many terms, the largest within an ulp of it. `h` may be `e`.
pub(crate) fn compress<T: Term>(e: &[Cell<T>], h: &[Cell<T>]) -> usize {
    let Some((largest, rest)) = e.split_last() else {
        return 0;
    };
    let (mut total, mut bottom) = (largest.get(), e.len());
    for term in rest.iter().rev() {
        let (sum, error) = total.fast_two_sum(term.get());
        total = sum;
        if error != T::default() {
            bottom -= 1;
            h[bottom].set(sum);
            total = error;
        }
    }
    let mut out = Output::<T, true>::new(h);
    for term in &h[bottom..e.len()] {
        total = out.keep_error(term.get().fast_two_sum(total));
    }
    out.finish(total)
}

/// The sum to within an ulp. It adds the largest terms first, since those additions are exact for as long as
/// the terms cancel.
pub(crate) fn estimate<T: Term>(e: &[Cell<T>]) -> T {
    e.iter()
        .rev()
        .fold(T::default(), |total, term| total + term.get())
}
