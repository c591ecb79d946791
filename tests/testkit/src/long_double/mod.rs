//! The correctly rounded functions on the x87 format and binary128: what MPFR says they return, and inputs that
//! are hard for them.
//!
//! A number is its encoding, in the low bits of a `u128`. Functions of one argument ignore the second.

mod encoding;
mod exact;
mod hard;
mod inputs;
mod numbers;
mod oracle;
mod special;

pub use encoding::Format;
pub use oracle::{Answer, MODES};

use rug::Float;
use rug::float::Round;
use rug::ops::PowAssignRound;
use std::cmp::Ordering;

/// Both arguments of a call.
pub type Arguments = [u128; 2];

/// One of the correctly rounded functions.
#[derive(Clone, Copy)]
pub struct Function {
    /// The format of the arguments and the result.
    pub format: Format,
    /// The C99 name, without a suffix.
    pub name: &'static str,
    /// The number of arguments.
    pub arity: usize,
    /// The interval that ordinary arguments come from.
    pub typical: (f64, f64),
    /// Replaces the first argument with the result, rounded toward zero.
    mpfr: fn(&mut Float, &Float) -> Ordering,
}

macro_rules! unary {
    ($name:literal, $method:ident, $low:literal, $high:literal) => {
        Function {
            format: Format::Binary128,
            name: $name,
            arity: 1,
            typical: ($low, $high),
            mpfr: |x, _| x.$method(Round::Zero),
        }
    };
}

macro_rules! binary {
    ($name:literal, $method:ident, $low:literal, $high:literal) => {
        Function {
            format: Format::Binary128,
            name: $name,
            arity: 2,
            typical: ($low, $high),
            mpfr: |a, b| a.$method(b, Round::Zero),
        }
    };
}

/// Those of binary128, which has them all.
const FUNCTIONS: [Function; 32] = [
    unary!("exp", exp_round, -10.0, 10.0),
    unary!("exp2", exp2_round, -10.0, 10.0),
    unary!("exp10", exp10_round, -10.0, 10.0),
    unary!("expm1", exp_m1_round, -10.0, 10.0),
    unary!("log", ln_round, 0.0, 10.0),
    unary!("log2", log2_round, 0.0, 10.0),
    unary!("log10", log10_round, 0.0, 10.0),
    unary!("log1p", ln_1p_round, -1.0, 10.0),
    binary!("pow", pow_assign_round, 0.0, 10.0),
    unary!("sqrt", sqrt_round, 0.0, 10.0),
    unary!("cbrt", cbrt_round, -10.0, 10.0),
    unary!("rsqrt", recip_sqrt_round, 0.0, 10.0),
    binary!("hypot", hypot_round, -10.0, 10.0),
    unary!("sin", sin_round, -10.0, 10.0),
    unary!("cos", cos_round, -10.0, 10.0),
    unary!("tan", tan_round, -10.0, 10.0),
    unary!("asin", asin_round, -1.0, 1.0),
    unary!("acos", acos_round, -1.0, 1.0),
    unary!("atan", atan_round, -10.0, 10.0),
    binary!("atan2", atan2_round, -10.0, 10.0),
    unary!("sinh", sinh_round, -10.0, 10.0),
    unary!("cosh", cosh_round, -10.0, 10.0),
    unary!("tanh", tanh_round, -10.0, 10.0),
    unary!("asinh", asinh_round, -10.0, 10.0),
    unary!("acosh", acosh_round, 1.0, 10.0),
    unary!("atanh", atanh_round, -1.0, 1.0),
    unary!("erf", erf_round, -6.0, 6.0),
    unary!("erfc", erfc_round, -6.0, 10.0),
    unary!("tgamma", gamma_round, -20.0, 50.0),
    Function {
        format: Format::Binary128,
        name: "lgamma",
        arity: 1,
        typical: (-20.0, 50.0),
        mpfr: |x, _| x.ln_abs_gamma_round(Round::Zero).1,
    },
    unary!("sinpi", sin_pi_round, -10.0, 10.0),
    unary!("cospi", cos_pi_round, -10.0, 10.0),
];

impl Format {
    /// The functions that the library has in this format. The x87 has an instruction for sqrt.
    pub fn functions(self) -> Vec<Function> {
        FUNCTIONS
            .iter()
            .filter(|f| self == Self::Binary128 || f.name != "sqrt")
            .map(|f| Function::named(self, f.name))
            .collect()
    }
}

impl Function {
    /// The function with this C99 name.
    pub fn named(format: Format, name: &str) -> Self {
        let found = FUNCTIONS.iter().find(|f| f.name == name);
        Self {
            format,
            ..*found.unwrap_or_else(|| panic!("no function {name}"))
        }
    }
}
