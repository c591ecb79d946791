//! The operators and standard conversions of a format.

/// Gives a [`Real`](super::Real) type its operators, alone and mixed with `f64`, its conversions
/// from integers, and `Sum`. The type supplies `From<f64>` and `PartialOrd`.
macro_rules! impl_operators {
    ($type:ty) => {
        const _: () = {
            use std::ops::*;

            use $crate::real::{Real, arithmetic, from_i128, impl_operators, kernels::negate};

            impl_operators!(@binary $type, $type: |x, y|
                arithmetic::add(x, y), arithmetic::sub(x, y),
                arithmetic::mul(x, y), arithmetic::div(x, y));
            impl_operators!(@binary $type, f64: |x, y|
                arithmetic::add_double(x, y), arithmetic::add_double(x, -y),
                arithmetic::mul_double(x, y), arithmetic::div_double(x, y));
            impl_operators!(@reversed f64, $type: |x, y| y + x, -y + x, y * x, <$type>::from(x) / y);
            impl_operators!(@integers $type: i32, u32, i64, u64);

            impl Neg for $type {
                type Output = Self;
                #[inline]
                fn neg(self) -> Self {
                    Self::from_limbs_unchecked(negate(self.limbs()))
                }
            }

            impl PartialEq for $type {
                #[inline]
                fn eq(&self, other: &Self) -> bool {
                    self.partial_cmp(other) == Some(std::cmp::Ordering::Equal)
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
                fn partial_cmp(&self, other: &f64) -> Option<std::cmp::Ordering> {
                    self.partial_cmp(&Self::from(*other))
                }
            }

            impl std::iter::Sum for $type {
                fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                    terms.fold(Self::ZERO, Add::add)
                }
            }
        };
    };
    // `left op right` and `left op= right`, giving `left`.
    (@binary $left:ty, $right:ty: |$x:ident, $y:ident| $add:expr, $sub:expr, $mul:expr, $div:expr) => {
        impl_operators!(@each $left, $right, $left, $x, $y:
            Add::add = $add, Sub::sub = $sub, Mul::mul = $mul, Div::div = $div);
        impl_operators!(@assign $left, $right: AddAssign::add_assign = add,
            SubAssign::sub_assign = sub, MulAssign::mul_assign = mul, DivAssign::div_assign = div);
    };
    // `left op right`, giving `right`.
    (@reversed $left:ty, $right:ty: |$x:ident, $y:ident| $add:expr, $sub:expr, $mul:expr, $div:expr) => {
        impl_operators!(@each $left, $right, $right, $x, $y:
            Add::add = $add, Sub::sub = $sub, Mul::mul = $mul, Div::div = $div);
    };
    (@each $left:ty, $right:ty, $output:ty, $x:ident, $y:ident: $($operator:ident::$name:ident = $body:expr),*) => {$(
        impl $operator<$right> for $left {
            type Output = $output;
            #[inline(always)]
            fn $name(self, other: $right) -> $output {
                let ($x, $y) = (self, other);
                $body
            }
        }
    )*};
    (@assign $left:ty, $right:ty: $($operator:ident::$name:ident = $plain:ident),*) => {$(
        impl $operator<$right> for $left {
            #[inline]
            fn $name(&mut self, other: $right) {
                *self = (*self).$plain(other);
            }
        }
    )*};
    (@integers $type:ty: $($integer:ty),*) => {$(
        impl From<$integer> for $type {
            #[inline]
            fn from(n: $integer) -> Self {
                from_i128(n.into())
            }
        }
    )*};
}
pub(crate) use impl_operators;
