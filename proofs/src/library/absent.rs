//! Stand-ins for what the kernels' files name besides the kernels: the number types, the elementary
//! functions and the cold paths. Compiling the real ones would take most of the library. No proof calls these.

use std::ops::Neg;

use crate::Rounding;
use crate::lanes::records::Record;

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Dd {
    pub hi: f64,
    pub lo: f64,
}

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Qd([f64; 4]);

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Q50([f64; 4]);

// SAFETY: the structs are `repr(C)` and hold only doubles.
unsafe impl Record for Dd {}
unsafe impl Record for Qd {}
unsafe impl Record for Q50 {}

/// Functions with these signatures, which must not be called.
macro_rules! absent {
    ($($visibility:vis fn $name:ident($($parameter:tt)*) -> $result:ty;)*) => {
        $($visibility fn $name($($parameter)*) -> $result {
            unreachable!("the proofs leave out `{}`", stringify!($name))
        })*
    };
}

pub trait Real: Sized {
    absent! {
        fn limbs(self) -> [f64; 4];
        fn sqrt(self) -> Self;
    }
}

impl Real for Dd {}

impl From<f64> for Dd {
    absent! { fn from(_: f64) -> Self; }
}

impl Neg for Dd {
    type Output = Self;
    absent! { fn neg(self) -> Self; }
}

absent! { pub fn ldexp(_: Dd, _: i32, _: Rounding) -> Dd; }

pub mod arithmetic {
    use super::{Dd, Rounding};
    absent! {
        pub fn exact_add(_: [f64; 4], _: [f64; 4], _: Rounding) -> Dd;
        pub fn exact_mul(_: Dd, _: Dd, _: Rounding) -> Dd;
        pub fn is_special(_: f64) -> bool;
        pub fn spoils_two_sum(_: f64, _: f64) -> bool;
    }
}

pub mod evaluate {
    pub trait Precision {}
    pub struct Words<const N: usize, const WIDER: usize>;
    impl<const N: usize, const WIDER: usize> Precision for Words<N, WIDER> {}
}

pub mod functions {
    use super::Dd;
    absent! {
        pub fn exp(_: Dd, _: fn(Dd) -> Dd) -> Dd;
        pub fn log(_: Dd, _: fn(Dd) -> Dd) -> Dd;
        pub fn sin(_: Dd, _: fn(Dd) -> Dd) -> Dd;
        pub fn cos(_: Dd, _: fn(Dd) -> Dd) -> Dd;
        pub fn sincos(_: Dd, _: fn(Dd) -> (Dd, Dd)) -> (Dd, Dd);
    }
}

pub mod power {
    use super::Dd;
    absent! {
        pub fn powi(_: Dd, _: i64) -> Option<Dd>;
        pub fn rootn(_: Dd, _: i64) -> Option<Dd>;
        pub fn rsqrt(_: Dd) -> Option<Dd>;
    }
}
