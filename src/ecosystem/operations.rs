//! The small traits of num-traits: identities, signs, limits and operations.

use num_traits::{Bounded, Inv, MulAdd, MulAddAssign, Num, One, Pow, Signed, Zero};

use crate::real::{Classify, Elementary, Fused, Real};
use crate::{Dd, Ddi, Error, Q50, Qd};

/// The traits that intervals have too.
macro_rules! ring_traits {
    ($($type:ty),+) => {$(
        impl Zero for $type {
            #[inline]
            fn zero() -> Self {
                Self::ZERO
            }
            #[inline]
            fn is_zero(&self) -> bool {
                *self == Self::ZERO
            }
        }

        impl One for $type {
            #[inline]
            fn one() -> Self {
                Self::ONE
            }
        }

        impl Inv for $type {
            type Output = Self;
            #[inline]
            fn inv(self) -> Self {
                Self::ONE / self
            }
        }

        impl MulAdd for $type {
            type Output = Self;
            #[inline]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                self.fma(factor, addend)
            }
        }

        impl MulAddAssign for $type {
            #[inline]
            fn mul_add_assign(&mut self, factor: Self, addend: Self) {
                *self = self.fma(factor, addend);
            }
        }
    )+};
}

ring_traits!(Dd, Qd, Q50, Ddi);

macro_rules! real_traits {
    ($($type:ty),+) => {$(
        impl Num for $type {
            type FromStrRadixErr = Error;
            /// Reads radix 10 or 16, correctly rounded. Any other is [`Error::InvalidArgument`].
            fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
                as_literal(text, radix)?.parse()
            }
        }

        impl Signed for $type {
            #[inline]
            fn abs(&self) -> Self {
                Real::abs(*self)
            }
            #[inline]
            fn abs_sub(&self, other: &Self) -> Self {
                if self <= other { Self::ZERO } else { self - other }
            }
            #[inline]
            fn signum(&self) -> Self {
                if self.is_nan() { *self } else { Self::ONE.copysign(*self) }
            }
            #[inline]
            fn is_positive(&self) -> bool {
                !self.is_sign_negative()
            }
            #[inline]
            fn is_negative(&self) -> bool {
                self.is_sign_negative()
            }
        }

        impl Bounded for $type {
            #[inline]
            fn min_value() -> Self {
                -Self::MAX
            }
            #[inline]
            fn max_value() -> Self {
                Self::MAX
            }
        }

        impl Pow<Self> for $type {
            type Output = Self;
            #[inline]
            fn pow(self, exponent: Self) -> Self {
                Elementary::pow(self, exponent)
            }
        }

        impl Pow<f64> for $type {
            type Output = Self;
            #[inline]
            fn pow(self, exponent: f64) -> Self {
                Elementary::pow(self, exponent.into())
            }
        }

        impl Pow<i32> for $type {
            type Output = Self;
            #[inline]
            fn pow(self, exponent: i32) -> Self {
                self.powi(exponent.into())
            }
        }
    )+};
}

real_traits!(Dd, Qd, Q50);

impl Pow<Self> for Ddi {
    type Output = Self;
    #[inline]
    fn pow(self, exponent: Self) -> Self {
        Ddi::pow(self, exponent)
    }
}

impl Pow<i32> for Ddi {
    type Output = Self;
    #[inline]
    fn pow(self, exponent: i32) -> Self {
        self.pown(exponent.into())
    }
}

/// The literal for `text`, which has digits in `radix` or names an infinity or a NaN.
fn as_literal(text: &str, radix: u32) -> Result<String, Error> {
    let (sign, rest) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    match radix {
        10 | 16 if rest.starts_with(['i', 'I', 'n', 'N']) => Ok(text.into()),
        10 if rest.contains(['x', 'X']) => Err(Error::NoNumber),
        10 => Ok(text.into()),
        16 => Ok(format!("{sign}0x{rest}")),
        _ => Err(Error::InvalidArgument),
    }
}
