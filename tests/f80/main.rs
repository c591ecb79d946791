//! The 80-bit functions and conversions against MPFR, in four rounding modes, exceptions included.

/// Hands a macro the names of the functions of one argument, and then of two.
macro_rules! with_the_names {
    ($user:ident) => {
        $user!(
            exp exp2 exp10 expm1 log log2 log10 log1p cbrt rsqrt sin cos tan asin acos atan
            sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma sinpi cospi; pow hypot atan2
        )
    };
}

mod binary64;
mod convert;
mod functions;
mod sweep;
mod text;

use lastbit::f80::special::Special;
use lastbit::{F80, Flags, Rounding};
use testkit::long_double::{Answer, Arguments, Format::X87, Function};

type Method = fn(F80, F80, Rounding) -> (F80, Flags);

fn method(function: &Function) -> Method {
    macro_rules! by_name {
        ($($unary:ident)+; $($binary:ident)+) => {
            match function.name {
                $(stringify!($unary) => |x, _, mode| x.$unary(mode),)+
                $(stringify!($binary) => F80::$binary,)+
                name => panic!("no method {name}"),
            }
        };
    }
    with_the_names!(by_name)
}

fn answer((value, flags): (F80, Flags)) -> Answer {
    X87.answer(value.to_bits(), flags.bits())
}

/// How the values or exceptions differ from MPFR's in some mode, if they do.
fn disagreement(function: &Function, arguments: Arguments) -> Option<String> {
    let (call, [a, b]) = (method(function), arguments.map(F80::from_bits));
    let ours = Rounding::ALL.map(|mode| answer(call(a, b, mode)));
    let right = function.answers(arguments);
    (ours != right).then(|| {
        format!(
            "{} {arguments:x?}\n ours {ours:x?}\nright {right:x?}",
            function.name
        )
    })
}

fn check(function: &Function, arguments: Arguments) {
    if let Some(text) = disagreement(function, arguments) {
        panic!("{text}");
    }
}
