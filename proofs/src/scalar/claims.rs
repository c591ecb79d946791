//! The error bounds of the manual, as claims about operands `x` and `y` and a result `z`.

use crate::analyse::range::{exponent, mul_down, power};
use crate::analyse::{Analysis, Claim};
use crate::real::format::Limbs;
use crate::record::{Exact, Traced, Unit};

type Value = Limbs<Traced>;

/// What underflow may add to an error, in quanta: 2^-1070 is 16 times 2^-1074.
pub const UNDERFLOW: f64 = 16.0;
/// A product keeps to a third of that, since the allowance of a gemv with one column must cover three.
pub const PRODUCT_UNDERFLOW: f64 = 5.25;

/// `z` is within `bound` times `size` of `exact`, or a little more where products underflow.
/// `size` is given the least size that `exact` can have.
fn near(
    z: Value,
    exact: Exact,
    bound: f64,
    allowance: f64,
    size: impl Fn(&Analysis, f64) -> f64 + 'static,
) -> Claim {
    let error = Exact::sum(&z) - exact;
    // After cancellation, the result says more about the exact value than the operands do.
    let same = Exact::sum(&z) - error;
    let allowance = [(exact.0.unit(), allowance)];
    Claim::bound("error", move |analysis| {
        let least = analysis
            .range(exact.0)
            .least
            .max(analysis.range(same.0).least);
        analysis.share_of_size(error, mul_down(bound, size(analysis, least)), &allowance)
    })
}

/// The error of the sum is at most `bound` times its size, plus `allowance` quanta.
pub fn sum(x: Value, y: Value, z: Value, bound: f64, allowance: f64) -> Claim {
    near(
        z,
        Exact::sum(&x) + Exact::sum(&y),
        bound,
        allowance,
        |_, least| least,
    )
}

/// The error of the sum is at most `bound` times `combine(|x|, |y|)`. `combine` must grow with both arguments.
pub fn sum_by_operands(
    x: Value,
    y: Value,
    z: Value,
    bound: f64,
    combine: fn(f64, f64) -> f64,
) -> Claim {
    let (x, y) = (Exact::sum(&x), Exact::sum(&y));
    near(z, x + y, bound, 0.0, move |analysis, _| {
        combine(analysis.range(x.0).least, analysis.range(y.0).least)
    })
}

pub fn product(x: Value, y: Value, z: Value, bound: f64) -> Claim {
    near(
        z,
        Exact::sum(&x) * Exact::sum(&y),
        bound,
        PRODUCT_UNDERFLOW,
        |_, least| least,
    )
}

/// The error of the product is at most `bound` times the largest power of two that is not above it.
pub fn product_by_leading_bit(x: Value, y: Value, z: Value, bound: f64) -> Claim {
    near(
        z,
        Exact::sum(&x) * Exact::sum(&y),
        bound,
        PRODUCT_UNDERFLOW,
        |_, least| power(exponent(least)),
    )
}

/// The bound multiplied by `y`, so that it is a polynomial: `|z y - x| <= bound |x|`, and what underflow adds.
/// That includes `allowance` quanta of `x`.
pub fn quotient(x: Value, y: Value, z: Value, bound: f64, allowance: f64) -> Claim {
    let (x, y) = (Exact::sum(&x), Exact::sum(&y));
    let error = Exact::sum(&z) * y - x;
    Claim::bound("error", move |analysis| {
        let underflow = mul_down(UNDERFLOW, analysis.range(y.0).least);
        let limit = mul_down(bound, analysis.range(x.0).least);
        analysis.share_of_size(
            error,
            limit,
            &[(Unit::QUOTIENT, underflow), (Unit::X, allowance)],
        )
    })
}

/// A positive `z` is within `bound` of the root if `|z² - x| <= (2 - bound) bound x`.
pub fn root(x: Value, z: Value, bound: f64) -> Claim {
    let (x, z) = (Exact::sum(&x), Exact::sum(&z));
    let error = z * z - x;
    Claim::bound("error", move |analysis| {
        let limit = mul_down(mul_down(2f64.next_down(), bound), analysis.range(x.0).least);
        let is_positive = analysis.range(z.0).low > 0.0;
        if is_positive {
            analysis.share_of_size(error, limit, &[])
        } else {
            f64::INFINITY
        }
    })
}
