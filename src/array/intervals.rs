//! Interval arithmetic element by element, with the bits of the scalar operations.

use super::Operand;
use super::elementwise::{Operation, map};
use crate::interval::kernel;
use crate::lanes::Vector;
use crate::{Ddi, Error};

macro_rules! operations {
    ($($name:ident: |$x:ident, $y:ident| $one:expr, $two:expr;)*) => {$(
        struct $name;

        impl $name {
            #[inline(always)]
            fn two<V: Vector>($x: [Ddi; 2], $y: [Ddi; 2]) -> Option<[Ddi; 2]> {
                $two
            }
        }

        impl Operation<Ddi> for $name {
            #[inline(always)]
            fn one($x: Ddi, $y: Ddi) -> Ddi {
                $one
            }

            #[inline(always)]
            fn four<V: Vector>(x: &[Ddi; 4], y: &[Ddi; 4]) -> Option<[Ddi; 4]> {
                let [a, b] = Self::two::<V>([x[0], x[1]], [y[0], y[1]])?;
                let [c, d] = Self::two::<V>([x[2], x[3]], [y[2], y[3]])?;
                Some([a, b, c, d])
            }
        }
    )*};
}

operations! {
    Sum: |x, y| x + y, kernel::add::<V, 2, false>(x, y);
    Difference: |x, y| x - y, kernel::add::<V, 2, true>(x, y);
    Product: |x, y| x * y, kernel::mul::<V, 2>(x, y);
    Quotient: |x, y| x / y, kernel::div::<V, 2>(x, y);
    Root: |x, _y| x.sqrt(), kernel::sqrt::<V, 2>(x);
}

macro_rules! binary {
    ($($name:ident = $operation:ident $symbol:literal),*) => {$(
        #[doc = concat!("`out[i] = x[i] ", $symbol, " y[i]`. `InvalidArgument` if the lengths differ.")]
        pub fn $name(x: Operand<Ddi>, y: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
            map::<Ddi, $operation>(x, y, out)
        }
    )*};
}

binary!(add = Sum "+", sub = Difference "-", mul = Product "*", div = Quotient "/");

/// `out[i] = sqrt(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sqrt(x: Operand<Ddi>, out: &mut [Ddi]) -> Result<(), Error> {
    map::<Ddi, Root>(x, x, out)
}
