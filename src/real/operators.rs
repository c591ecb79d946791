//! The operators and standard conversions of a format.

/// Implements each `left op right` from its formula, on values and on references to them, and
/// `left op= right` where an assigning trait is named.
macro_rules! operators {
    ($(
        $operator:ident::$name:ident $(, $assigning:ident::$assign:ident)?:
            |$x:ident: $left:ty, $y:ident: $right:ty| -> $output:ty $body:block
    )+) => {$(
        impl std::ops::$operator<$right> for $left {
            type Output = $output;
            #[inline(always)]
            fn $name(self, $y: $right) -> $output {
                let $x = self;
                $body
            }
        }

        impl std::ops::$operator<&$right> for $left {
            type Output = $output;
            #[inline(always)]
            fn $name(self, other: &$right) -> $output {
                std::ops::$operator::$name(self, *other)
            }
        }

        impl std::ops::$operator<$right> for &$left {
            type Output = $output;
            #[inline(always)]
            fn $name(self, other: $right) -> $output {
                std::ops::$operator::$name(*self, other)
            }
        }

        impl std::ops::$operator<&$right> for &$left {
            type Output = $output;
            #[inline(always)]
            fn $name(self, other: &$right) -> $output {
                std::ops::$operator::$name(*self, *other)
            }
        }

        $(
            impl std::ops::$assigning<$right> for $left {
                #[inline]
                fn $assign(&mut self, other: $right) {
                    *self = std::ops::$operator::$name(*self, other);
                }
            }

            impl std::ops::$assigning<&$right> for $left {
                #[inline]
                fn $assign(&mut self, other: &$right) {
                    *self = std::ops::$operator::$name(*self, *other);
                }
            }
        )?
    )+};
}
pub(crate) use operators;

/// Gives a [`Real`](super::Real) type its operators, alone and mixed with `f64`, its conversions
/// from integers, `Sum` and `Product`. The type supplies `From<f64>` and `PartialOrd`.
macro_rules! standard_traits {
    ($type:ty) => {
        const _: () = {
            use std::cmp::Ordering;
            use std::iter::{Product, Sum};
            use std::ops::Neg;

            use $crate::real::format::negate;
            use $crate::real::operators::{operators, standard_traits};
            use $crate::real::{Elementary, Integral, Real, arithmetic, from_i128};

            operators! {
                Add::add, AddAssign::add_assign: |x: $type, y: $type| -> $type { arithmetic::add(x, y) }
                Sub::sub, SubAssign::sub_assign: |x: $type, y: $type| -> $type { arithmetic::sub(x, y) }
                Mul::mul, MulAssign::mul_assign: |x: $type, y: $type| -> $type { arithmetic::mul(x, y) }
                Div::div, DivAssign::div_assign: |x: $type, y: $type| -> $type { arithmetic::div(x, y) }
                Rem::rem, RemAssign::rem_assign: |x: $type, y: $type| -> $type { x.fmod(y) }

                Add::add, AddAssign::add_assign: |x: $type, y: f64| -> $type { arithmetic::add_double(x, y) }
                Sub::sub, SubAssign::sub_assign: |x: $type, y: f64| -> $type { arithmetic::add_double(x, -y) }
                Mul::mul, MulAssign::mul_assign: |x: $type, y: f64| -> $type { arithmetic::mul_double(x, y) }
                Div::div, DivAssign::div_assign: |x: $type, y: f64| -> $type { arithmetic::div_double(x, y) }
                Rem::rem, RemAssign::rem_assign: |x: $type, y: f64| -> $type { x.fmod(y.into()) }

                Add::add: |x: f64, y: $type| -> $type { y + x }
                Sub::sub: |x: f64, y: $type| -> $type { -y + x }
                Mul::mul: |x: f64, y: $type| -> $type { y * x }
                Div::div: |x: f64, y: $type| -> $type { <$type>::from(x) / y }
                Rem::rem: |x: f64, y: $type| -> $type { <$type>::from(x) % y }
            }
            standard_traits!($type: from i32, u32, i64, u64);

            impl $type {
                /// The natural logarithm: [`log`](Elementary::log), under the name that `f64` gives it.
                #[inline]
                pub fn ln(self) -> Self {
                    self.log()
                }
            }

            impl Neg for $type {
                type Output = Self;
                #[inline]
                fn neg(self) -> Self {
                    Self::from_limbs_unchecked(negate(self.limbs()))
                }
            }

            impl Neg for &$type {
                type Output = $type;
                #[inline]
                fn neg(self) -> $type {
                    -*self
                }
            }

            impl PartialEq for $type {
                #[inline]
                fn eq(&self, other: &Self) -> bool {
                    self.partial_cmp(other) == Some(Ordering::Equal)
                }
            }

            impl PartialEq<f64> for $type {
                #[inline]
                fn eq(&self, other: &f64) -> bool {
                    *self == Self::from(*other)
                }
            }

            impl PartialOrd<f64> for $type {
                #[inline]
                fn partial_cmp(&self, other: &f64) -> Option<Ordering> {
                    self.partial_cmp(&Self::from(*other))
                }
            }

            // A sum of references too would break programs in which the terms' type is inferred.
            impl Sum for $type {
                fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                    terms.fold(Self::ZERO, |sum, term| sum + term)
                }
            }

            impl Product for $type {
                fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
                    factors.fold(Self::ONE, |product, factor| product * factor)
                }
            }

            impl<'a> Product<&'a Self> for $type {
                fn product<I: Iterator<Item = &'a Self>>(factors: I) -> Self {
                    factors.copied().product()
                }
            }
        };
    };
    ($type:ty: from $($integer:ty),*) => {$(
        impl From<$integer> for $type {
            #[inline]
            fn from(n: $integer) -> Self {
                from_i128(n.into())
            }
        }
    )*};
}
pub(crate) use standard_traits;
