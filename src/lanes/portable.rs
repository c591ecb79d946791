//! Four lanes in plain Rust, for any CPU.

use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::{Lanes, Mask, Vector};

/// Four values, operated on one at a time.
#[derive(Clone, Copy)]
pub(crate) struct Four<T>([T; 4]);

/// Defines each method as the scalar method of the same name, applied to every lane.
macro_rules! lanewise {
    ($scalar:ident: $($name:ident($($arg:ident),*) -> $out:ty;)*) => {$(
        #[inline]
        fn $name(self $(, $arg: Self)*) -> $out {
            Four(from_fn(|i| $scalar::$name(self.0[i] $(, $arg.0[i])*)))
        }
    )*};
}

macro_rules! operators {
    ($lane:ty: $($operator:ident::$name:ident($($arg:ident)?)),*) => {$(
        impl $operator for Four<$lane> {
            type Output = Self;
            lanewise!($operator: $name($($arg)?) -> Self;);
        }
    )*};
}

operators!(f64: Add::add(b), Sub::sub(b), Mul::mul(b), Div::div(b), Neg::neg());
operators!(bool: BitAnd::bitand(b), BitOr::bitor(b), Not::not());

impl Mask for Four<bool> {
    #[inline]
    fn all(self) -> bool {
        self.0 == [true; 4]
    }
    #[inline]
    fn bits(self) -> u32 {
        (0..4).map(|i| u32::from(self.0[i]) << i).sum()
    }
}

impl Lanes for Four<f64> {
    type Mask = Four<bool>;

    lanewise! { Lanes:
        mul_add(factor, addend) -> Self;
        sqrt() -> Self;
        abs() -> Self;
        lesser(other) -> Self;
        greater(other) -> Self;
        and_bits(other) -> Self;
        or_bits(other) -> Self;
        xor_bits(other) -> Self;
        less(other) -> Four<bool>;
        less_eq(other) -> Four<bool>;
        equal(other) -> Four<bool>;
    }

    #[inline]
    fn splat(value: f64) -> Self {
        Four([value; 4])
    }
    #[inline]
    fn select(mask: Four<bool>, yes: Self, no: Self) -> Self {
        Four(from_fn(|i| f64::select(mask.0[i], yes.0[i], no.0[i])))
    }
}

impl Vector for Four<f64> {
    #[inline]
    fn from_array(values: [f64; 4]) -> Self {
        Four(values)
    }
    #[inline]
    fn to_array(self) -> [f64; 4] {
        self.0
    }
    #[inline]
    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        from_fn(|i| Four(rows.map(|row| row.0[i])))
    }
    #[inline]
    fn interleave(Four(a): Self, Four(b): Self) -> (Self, Self) {
        (
            Four([a[0], b[0], a[2], b[2]]),
            Four([a[1], b[1], a[3], b[3]]),
        )
    }
}
