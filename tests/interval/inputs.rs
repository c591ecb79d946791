//! Intervals that are hard to get right.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Format, Rng, exact, is_normalised};

const INFINITY: f64 = f64::INFINITY;
const LANDMARKS: [f64; 12] = [
    0.0,
    0.0,
    1.0,
    1.0,
    0.5,
    2.0,
    3.0,
    5e-324,
    f64::MIN_POSITIVE,
    f64::MAX,
    INFINITY,
    INFINITY,
];

pub fn span(lo: f64, hi: f64) -> Ddi {
    Ddi {
        lo: lo.into(),
        hi: hi.into(),
    }
}

/// The interval between two numbers, in either order. Between equal infinities it is empty.
pub fn between(a: Dd, b: Dd) -> Ddi {
    if a == b && a.is_infinite() {
        return Ddi::EMPTY;
    }
    Ddi {
        lo: a.fmin(b),
        hi: a.fmax(b),
    }
}

/// A finite dd near `x`.
pub fn nearest(x: &Float) -> Dd {
    match Format::Dd.limbs_of(x) {
        limbs if !limbs[0].is_finite() => Dd::MAX,
        limbs if is_normalised(Format::Dd, limbs) => Dd::from_limbs_unchecked(limbs),
        limbs => limbs[0].into(),
    }
}

pub fn number(rng: &mut Rng) -> Dd {
    if rng.one_in(8) {
        return (rng.pick(&LANDMARKS) * rng.sign()).into();
    }
    let exponent = rng.exponent();
    Dd::from_limbs_unchecked(rng.limbs(Format::Dd, exponent..=exponent))
}

/// An interval with the endpoint `x`: a point, a narrow one, one up to a few turns, or out to `far`.
pub fn from(rng: &mut Rng, x: Dd, far: Dd) -> Ddi {
    let other = match rng.below(8) {
        _ if !x.is_finite() => far,
        0 => x,
        1..=3 => Dd::from_limbs_unchecked(rng.near(Format::Dd, x.limbs())),
        4 => nearest(&(exact(&x.limbs()) + rng.unit() * rng.pick(&[-14.0, -4.0, 2.0, 7.5]))),
        5 => number(rng),
        _ => far,
    };
    between(x, other)
}

pub fn interval(rng: &mut Rng) -> Ddi {
    let (x, far) = (number(rng), number(rng));
    from(rng, x, far)
}

/// The same with only the high limbs.
pub fn of_doubles(x: Ddi) -> Ddi {
    span(x.lo.hi, x.hi.hi)
}

/// Two operands of arithmetic. Often an endpoint of their sum, difference or quotient cancels or is
/// a double, or the first has a double for its root.
pub fn pair(rng: &mut Rng) -> [Ddi; 2] {
    let (y, far) = (number(rng), number(rng));
    let (exponent, short) = (rng.exponent(), f64::from(rng.int(-40..=40)));
    let double = rng.double(exponent..=exponent);
    let (double, size) = (rng.pick(&[double, short]), exact(&y.limbs()));
    let x = match rng.below(8) {
        _ if !y.is_finite() => number(rng),
        0 => Dd::from_limbs_unchecked(rng.near(Format::Dd, y.limbs())) * rng.sign(),
        1 => nearest(&(size * rng.sign() + double)),
        2 => nearest(&(size * double)),
        3 => nearest(&exact(&[double]).square()),
        _ => number(rng),
    };
    let other = number(rng);
    [from(rng, x, other), from(rng, y, far)]
}

/// Every interval between numbers at which the cases change, and the empty set.
pub fn grid(ends: &[f64]) -> Vec<Ddi> {
    let signed: Vec<f64> = ends.iter().flat_map(|&end| [end, -end]).collect();
    let mut all = vec![Ddi::EMPTY];
    for &lo in signed.iter().filter(|&&lo| lo < INFINITY) {
        all.extend(
            signed
                .iter()
                .filter(|&&hi| lo <= hi && hi > -INFINITY)
                .map(|&hi| span(lo, hi)),
        );
    }
    all
}
