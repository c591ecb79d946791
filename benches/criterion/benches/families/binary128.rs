//! The functions that are correctly rounded to binary128, and its conversions.

use criterion::Criterion;
use lastbit::{F128, Flags, Rounding};

use crate::long_double::spread;
use crate::timing::Group;

const MODE: Rounding = Rounding::Nearest;

type Unary = fn(F128, Rounding) -> (F128, Flags);
type Binary = fn(F128, F128, Rounding) -> (F128, Flags);

/// Arguments from `low` to `high`, with full significands.
fn arguments(low: f64, high: f64) -> Vec<F128> {
    let lengthen = |x: f64| {
        let last_bits = x.to_bits().reverse_bits() >> 4;
        F128::from_bits(F128::from(x).to_bits() | u128::from(last_bits))
    };
    spread(low, high).into_iter().map(lengthen).collect()
}

pub fn all(criterion: &mut Criterion) {
    let mut group = Group(criterion, "binary128");
    macro_rules! named {
        ($type:ty: $($name:ident)+) => { &[$((stringify!($name), F128::$name as $type)),+][..] };
    }
    for (low, high, methods) in [
        (
            -10.0,
            10.0,
            named!(Unary: exp exp2 exp10 expm1 cbrt sin cos tan atan),
        ),
        (-10.0, 10.0, named!(Unary: sinh cosh tanh asinh sinpi cospi)),
        (
            1.0,
            10.0,
            named!(Unary: log log2 log10 log1p sqrt rsqrt acosh),
        ),
        (-1.0, 1.0, named!(Unary: asin acos atanh)),
        (-4.0, 4.0, named!(Unary: erf erfc)),
        (0.0, 50.0, named!(Unary: tgamma lgamma)),
    ] {
        for (name, method) in methods {
            group.each(name, &arguments(low, high), |&x| method(x, MODE));
        }
    }
    let x = arguments(0.0, 10.0);
    let pairs: Vec<_> = x.iter().zip(x.iter().rev()).collect();
    for (name, method) in named!(Binary: pow hypot atan2) {
        group.each(name, &pairs, |&(&a, &b)| method(a, b, MODE));
    }
    group.each("to_dd", &x, |x| x.to_dd());
    group.each("to_qd", &x, |x| x.to_qd());
    let (dds, qds): (Vec<_>, Vec<_>) = x.iter().map(|x| (x.to_dd(), x.to_qd())).unzip();
    group.each("from_dd", &dds, |&x| F128::from_dd(x, MODE));
    group.each("from_qd", &qds, |&x| F128::from_qd(x, MODE));
}
