//! The two types under test, behind one trait, and their comparison with the oracle.

use std::fmt::{Debug, Display, LowerExp, UpperExp};
use std::str::FromStr;

use lastbit::f80::special::Special;
use lastbit::{Dd, Error, F80, F128, Flags, Rounding};
use testkit::long_double::{Answer, Arguments, Format, Function};

/// A function of either arity.
type Method<T> = fn(T, T, Rounding) -> (T, Flags);

/// What both types offer under the same names.
pub trait Subject:
    Copy + Debug + PartialEq + From<f64> + FromStr<Err = Error> + Display + LowerExp + UpperExp
{
    const FORMAT: Format;

    fn from_bits(bits: u128) -> Self;
    fn to_bits(self) -> u128;
    fn to_f64(self, mode: Rounding) -> (f64, Flags);
    fn to_dd(self) -> Dd;
    fn lgamma_r(self, mode: Rounding) -> (Self, i32, Flags);
    fn method(name: &str) -> Method<Self>;
}

macro_rules! by_name {
    ($($unary:ident)+; $($binary:ident)+) => {
        |name| -> Method<Self> {
            match name {
                $(stringify!($unary) => |x, _, mode| x.$unary(mode),)+
                $(stringify!($binary) => Self::$binary,)+
                name => panic!("no method {name}"),
            }
        }
    };
}

macro_rules! subject {
    ($type:ident, $format:ident, $lgamma_r:path, $($other:ident)+) => {
        impl Subject for $type {
            const FORMAT: Format = Format::$format;

            fn from_bits(bits: u128) -> Self {
                Self::from_bits(bits)
            }
            fn to_bits(self) -> u128 {
                self.to_bits()
            }
            fn to_f64(self, mode: Rounding) -> (f64, Flags) {
                self.to_f64(mode)
            }
            fn to_dd(self) -> Dd {
                self.to_dd()
            }
            fn lgamma_r(self, mode: Rounding) -> (Self, i32, Flags) {
                $lgamma_r(self, mode)
            }
            fn method(name: &str) -> Method<Self> {
                match name {
                    $(stringify!($other) => |x, _, mode| x.$other(mode),)+
                    _ => with_the_names!(by_name)(name),
                }
            }
        }
    };
}

subject!(F80, X87, Special::lgamma_r, ln);
subject!(F128, Binary128, F128::lgamma_r, ln sqrt);

/// A result in the oracle's form.
pub fn answer<T: Subject>((value, flags): (T, Flags)) -> Answer {
    T::FORMAT.answer(value.to_bits(), flags.bits())
}

/// What the method `name` gives in each mode.
pub fn answers<T: Subject>(name: &str, arguments: Arguments) -> [Answer; 4] {
    let (call, [a, b]) = (T::method(name), arguments.map(T::from_bits));
    Rounding::ALL.map(|mode| answer(call(a, b, mode)))
}

/// How the values or exceptions differ from MPFR's in some mode, if they do.
pub fn disagreement(function: &Function, arguments: Arguments) -> Option<String> {
    let Function { format, name, .. } = function;
    let ours = match format {
        Format::X87 => answers::<F80>(name, arguments),
        Format::Binary128 => answers::<F128>(name, arguments),
    };
    let right = function.answers(arguments);
    (ours != right)
        .then(|| format!("{format:?} {name} {arguments:x?}\n ours {ours:x?}\nright {right:x?}"))
}

pub fn check(function: &Function, arguments: Arguments) {
    if let Some(text) = disagreement(function, arguments) {
        panic!("{text}");
    }
}
