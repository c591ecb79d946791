//! Any number of lanes in plain Rust, for any CPU.

use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::fused::untuned_fma;
use super::{Lanes, Mask, Simd, Vector};

/// `N` doubles or truth values, operated on one at a time.
#[derive(Clone, Copy)]
pub(crate) struct Portable<const N: usize, T = f64>([T; N]);

/// Defines each method as the scalar method of the same name, applied to every lane.
macro_rules! lanewise {
    ($(impl $operator:ident::$name:ident($($arg:ident)?) for $lane:ty;)*) => {$(
        impl<const N: usize> $operator for Portable<N, $lane> {
            type Output = Self;
            lanewise!($operator: $name($($arg)?) -> Self;);
        }
    )*};
    ($scalar:ident: $($name:ident($($arg:ident),*) -> $out:ty;)*) => {$(
        #[inline]
        fn $name(self $(, $arg: Self)*) -> $out {
            Portable(from_fn(|i| $scalar::$name(self.0[i] $(, $arg.0[i])*)))
        }
    )*};
}

lanewise! {
    impl Add::add(other) for f64;
    impl Sub::sub(other) for f64;
    impl Mul::mul(other) for f64;
    impl Div::div(other) for f64;
    impl Neg::neg() for f64;
    impl BitAnd::bitand(other) for bool;
    impl BitOr::bitor(other) for bool;
    impl Not::not() for bool;
}

impl<const N: usize> Mask for Portable<N, bool> {
    #[inline]
    fn all(self) -> bool {
        self.0 == [true; N]
    }
    #[inline]
    fn bits(self) -> u32 {
        (0..N).map(|i| u32::from(self.0[i]) << i).sum()
    }
}

impl<const N: usize> Lanes for Portable<N> {
    type Mask = Portable<N, bool>;

    lanewise! { Lanes:
        sqrt() -> Self;
        abs() -> Self;
        lesser(other) -> Self;
        greater(other) -> Self;
        and_bits(other) -> Self;
        or_bits(other) -> Self;
        xor_bits(other) -> Self;
        less(other) -> Self::Mask;
        less_eq(other) -> Self::Mask;
        equal(other) -> Self::Mask;
    }

    #[inline]
    fn splat(value: f64) -> Self {
        Self([value; N])
    }
    #[inline]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(from_fn(|i| {
            untuned_fma(self.0[i], factor.0[i], addend.0[i])
        }))
    }
    #[inline]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        Self(from_fn(|i| f64::select(mask.0[i], yes.0[i], no.0[i])))
    }
}

impl<const N: usize> Simd for Portable<N> {
    const LANES: usize = N;

    #[inline(never)]
    fn run<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    #[inline]
    fn load(doubles: &[f64]) -> Self {
        Self(from_fn(|i| doubles[..N][i]))
    }
    #[inline]
    fn lanes(&self) -> &[f64] {
        &self.0
    }
    #[inline]
    fn unzip(a: Self, b: Self) -> (Self, Self) {
        let from = |offset: usize| Self(from_fn(|i| [a.0, b.0][i % 2][i - i % 2 + offset]));
        (from(0), from(1))
    }
}

impl Vector for Portable<4> {
    #[inline]
    fn from_array(values: [f64; 4]) -> Self {
        Self(values)
    }
    #[inline]
    fn to_array(self) -> [f64; 4] {
        self.0
    }
    #[inline]
    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        from_fn(|i| Self(rows.map(|row| row.0[i])))
    }
    #[inline]
    fn interleave(a: Self, b: Self) -> (Self, Self) {
        Self::unzip(a, b)
    }
}
