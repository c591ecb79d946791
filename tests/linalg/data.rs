//! Hard vectors, their layouts in memory, and the check of a sum.

use lastbit::array::{Strided, StridedMut};
use lastbit::prelude::*;
use rug::Float;
use testkit::{Format, Rng, exact, is_normalised};

/// Errors are measured against the terms' magnitudes, so the oracle need not be exact.
pub const BITS: u32 = 384;
pub const SPECIAL: [f64; 6] = [f64::INFINITY, f64::NEG_INFINITY, f64::NAN, 0.0, -0.0, 1.0];
pub const STRIDES: [isize; 6] = [1, 1, -1, 2, -2, 5];

pub fn format<T: Real>() -> Format {
    Format::with_precision(T::PRECISION)
}

pub fn big<T: Real>(x: T) -> Float {
    Float::with_val(BITS, exact(&x.limbs()))
}

/// The encodings of the limbs, with every NaN alike.
pub fn bits<T: Real>(x: T) -> [u64; 4] {
    x.limbs()
        .map(|limb| if limb.is_nan() { !0 } else { limb.to_bits() })
}

/// A value with an exponent within `spread` of `centre`, and now and then a zero.
pub fn value<T: Real>(rng: &mut Rng, centre: i32, spread: i32) -> T {
    if rng.one_in(30) {
        return T::ZERO;
    }
    T::from_limbs_unchecked(rng.limbs(format::<T>(), centre - spread..=centre + spread))
}

/// A positive value with every bit in use, at a fraction of the cost of [`value`].
pub fn full<T: Real>(rng: &mut Rng) -> T {
    T::from(1.0 + rng.unit()) / (1.0 + rng.unit())
}

/// `n` values of one kind: positive, of one size, or of many sizes.
pub fn values<T: Real>(rng: &mut Rng, n: usize, centre: i32) -> Vec<T> {
    let spread = rng.pick(&[-1, 0, 3, 60]);
    let mut one = || match spread {
        -1 => full::<T>(rng).ldexp(centre),
        _ => value(rng, centre, spread),
    };
    (0..n).map(|_| one()).collect()
}

/// Replaces the end of `y` so that the dot product cancels through every limb.
pub fn make_ill_conditioned<T: Real>(x: &[T], y: &mut [T]) {
    let mut sum = Float::new(BITS);
    for i in 0..x.len() {
        if 2 * i > x.len() && x[i] != T::ZERO {
            let wanted = format::<T>().limbs_of(&(-sum.clone() / big(x[i])));
            if wanted[0].abs() < 1e300 {
                y[i] = T::from_terms(&wanted);
            }
        }
        sum += big(x[i]) * big(y[i]);
    }
}

/// A vector laid out with a stride, with a marker in the gaps.
pub struct Spaced<T> {
    pub memory: Vec<T>,
    len: usize,
    stride: isize,
}

impl<T: Copy + From<f64>> Spaced<T> {
    pub fn new(rng: &mut Rng, values: &[T]) -> Self {
        Self::with_stride(values, rng.pick(&STRIDES))
    }

    /// The memory ends with the last element.
    pub fn with_stride(values: &[T], stride: isize) -> Self {
        let (len, step) = (values.len(), stride.unsigned_abs());
        let mut memory = vec![T::from(f64::NAN); (len * step + 1).saturating_sub(step)];
        for (i, &value) in values.iter().enumerate() {
            memory[step * if stride < 0 { len - 1 - i } else { i }] = value;
        }
        Self {
            memory,
            len,
            stride,
        }
    }

    pub fn view(&self) -> Strided<'_, T> {
        Strided::new(&self.memory, self.len, self.stride).unwrap()
    }

    pub fn view_mut(&mut self) -> StridedMut<'_, T> {
        StridedMut::new(&mut self.memory, self.len, self.stride).unwrap()
    }
}

impl<T: Real> Spaced<T> {
    /// The elements, after a check that the gaps are untouched.
    pub fn values(&self) -> Vec<T> {
        let step = self.stride.unsigned_abs();
        for (i, x) in self.memory.iter().enumerate() {
            assert!(i % step == 0 || x.is_nan(), "a gap was written");
        }
        let mut values: Vec<T> = self.memory.iter().step_by(step).copied().collect();
        if self.stride < 0 {
            values.reverse();
        }
        values
    }
}

/// A sum of terms in MPFR, with their magnitudes.
pub struct Oracle {
    pub sum: Float,
    size: Float,
    terms: usize,
}

impl Oracle {
    pub fn of(terms: impl Iterator<Item = Float>) -> Self {
        let mut oracle = Self {
            sum: Float::new(BITS),
            size: Float::new(64),
            terms: 0,
        };
        for term in terms {
            oracle.sum += &term;
            oracle.size += term.abs();
            oracle.terms += 1;
        }
        oracle
    }

    pub fn dot<T: Real>(x: &[T], y: &[T]) -> Self {
        Self::of(x.iter().zip(y).map(|(&x, &y)| big(x) * big(y)))
    }

    /// `alpha` times the sum, plus `addend`.
    pub fn scaled(mut self, alpha: &Float, addend: Float) -> Self {
        self.sum = self.sum * alpha + &addend;
        self.size = (self.size * alpha).abs() + addend.abs();
        self
    }

    /// Requires a normalised result within the stated bound, and returns the share of it that was used.
    #[track_caller]
    pub fn check<T: Real>(&self, got: T) -> f64 {
        assert!(is_normalised(format::<T>(), got.limbs()), "{got:?}");
        let underflow = Float::with_val(64, self.terms + 4) >> 1070;
        let bound = self.size.clone() * (self.terms + 4) * format::<T>().bounds().term + underflow;
        let share: Float = (big(got) - &self.sum).abs() / bound;
        assert!(
            share <= 1,
            "{got:?} is off by {share:.3} bounds with {} terms",
            self.terms
        );
        share.to_f64()
    }
}

/// The scalar loop that defines infinities and NaN.
pub fn scalar_dot<T: Real>(x: &[T], y: &[T]) -> T {
    x.iter().zip(y).fold(T::ZERO, |sum, (&x, &y)| sum + x * y)
}
