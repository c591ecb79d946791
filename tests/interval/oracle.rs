//! The range of an operation over a box, from MPFR.
//!
//! Each operand is cut at zero. Every operation but the periodic ones is then monotonic in each
//! argument, so its range is the hull of its values and limits at all corners.

use lastbit::prelude::*;
use rug::Float;
use rug::float::{Constant, Round};
use rug::ops::{AssignRound, Pow};
use testkit::{ENDPOINT_BOUND, EXACT, Format, exact, is_normalised, relative_error};

pub type Range = Option<[Float; 2]>;

/// The value, with no more precision than it needs.
pub fn real(x: Dd) -> Float {
    let value = exact(&[x.hi, x.lo]);
    let short = Float::with_val(128, &value);
    if short == value { short } else { value }
}

fn value(name: &str, at: &[&Float], precision: u32, direction: Round) -> Float {
    let (mut out, x, y) = (Float::new(precision), at[0], at[at.len().min(2) - 1]);
    macro_rules! choose {
        ($($pattern:pat => $value:expr),+ $(,)?) => {
            match name {
                $($pattern => out.assign_round($value, direction),)+
                _ => panic!("no oracle for {name}"),
            }
        };
    }
    choose! {
        "neg" => -x, "recip" => x.recip_ref(), "sqr" => x.square_ref(), "sqrt" => x.sqrt_ref(),
        "abs" | "fabs" => x.abs_ref(), "sign" => i32::from(*x > 0) - i32::from(*x < 0),
        "floor" => x.clone().floor(), "ceil" => x.clone().ceil(), "trunc" => x.clone().trunc(),
        "round" => x.clone().round(), "rint" => x.clone().round_even(), "cbrt" => x.cbrt_ref(),
        "exp" => x.exp_ref(), "exp2" => x.exp2_ref(), "exp10" => x.exp10_ref(), "expm1" => x.exp_m1_ref(),
        "log" => x.ln_ref(), "log2" => x.log2_ref(), "log10" => x.log10_ref(), "log1p" => x.ln_1p_ref(),
        "sin" => x.sin_ref(), "cos" => x.cos_ref(), "tan" => x.tan_ref(),
        "asin" => x.asin_ref(), "acos" => x.acos_ref(), "atan" => x.atan_ref(),
        "sinh" => x.sinh_ref(), "cosh" => x.cosh_ref(), "tanh" => x.tanh_ref(),
        "asinh" => x.asinh_ref(), "acosh" => x.acosh_ref(), "atanh" => x.atanh_ref(),
        "add" => x + y, "sub" => x - y, "mul" => x * y, "div" => x / y, "fma" => x.mul_add_ref(y, at[2]),
        "min" | "fmin" => x.min_ref(y), "max" | "fmax" => x.max_ref(y),
        "pow" | "pown" => x.pow(y), "hypot" => x.hypot_ref(y), "atan2" => x.atan2_ref(y),
    };
    out
}

/// The closure of the domain of the first argument.
fn domain(name: &str) -> [f64; 2] {
    match name {
        "sqrt" | "log" | "log2" | "log10" | "pow" => [0.0, f64::INFINITY],
        "log1p" => [-1.0, f64::INFINITY],
        "acosh" => [1.0, f64::INFINITY],
        "asin" | "acos" | "atanh" => [-1.0, 1.0],
        _ => [f64::NEG_INFINITY, f64::INFINITY],
    }
}

/// The endpoints, and the zeros of each sign that members approach. A zero alone is left out if it
/// is a `pole`.
fn corners(x: Ddi, [low, high]: [f64; 2], pole: bool) -> Vec<Float> {
    let (lo, hi) = (x.lo.fmax(low.into()), x.hi.fmin(high.into()));
    if lo > hi {
        return Vec::new();
    }
    let mut points: Vec<_> = [lo, hi].into_iter().filter(|&end| end != 0.0).collect();
    points.dedup();
    if lo < 0.0 && hi >= 0.0 {
        points.push(-Dd::ZERO);
    }
    if lo <= 0.0 && (hi > 0.0 || (hi == 0.0 && !pole)) {
        points.push(Dd::ZERO);
    }
    points.into_iter().map(real).collect()
}

/// The extreme values or limits that a periodic function takes between the endpoints of `x`.
fn extremes(name: &str, x: Ddi) -> Vec<f64> {
    let at_right_angles: [&[f64]; 4] = match name {
        "sin" => [&[], &[1.0], &[], &[-1.0]],
        "cos" => [&[1.0], &[], &[-1.0], &[]],
        "tan" => [
            &[],
            &[-f64::INFINITY, f64::INFINITY],
            &[],
            &[-f64::INFINITY, f64::INFINITY],
        ],
        _ => return Vec::new(),
    };
    if !(x.lo.is_finite() && x.hi.is_finite()) {
        return at_right_angles.concat();
    }
    let right_angle = Float::with_val(EXACT, Constant::Pi) / 2u32;
    let count = |x: Dd, direction| {
        let angles = Float::with_val(EXACT, &real(x) / &right_angle);
        angles.to_integer_round(direction).unwrap().0
    };
    let (first, last) = (count(x.lo, Round::Up), count(x.hi, Round::Down));
    (0..4u32)
        .map(|k| first.clone() + k)
        .filter(|multiple| *multiple <= last)
        .flat_map(|multiple| at_right_angles[multiple.mod_u(4) as usize].to_vec())
        .collect()
}

/// The range rounded outward to `precision` bits; `None` if it is empty.
pub fn range(name: &str, operands: &[Ddi], precision: u32) -> Range {
    let mut points = vec![Vec::new()];
    for (k, &x) in operands.iter().enumerate() {
        let pole = matches!((name, k), ("recip", 0) | ("div", 1))
            || ((name, k) == ("pown", 0) && operands[1].lo < 0.0);
        let choices = corners(x, domain(if k == 0 { name } else { "" }), pole);
        points = points
            .iter()
            .flat_map(|point| {
                choices
                    .iter()
                    .map(|next| [&point[..], std::slice::from_ref(next)].concat())
            })
            .collect::<Vec<Vec<Float>>>();
    }
    match name {
        "atan2" => points.retain(|point| point[0] != 0 || point[1] != 0),
        "pow" if operands[0].hi <= 0.0 => points.retain(|point| point[1] > 0),
        _ => {}
    }
    let extremes = if points.is_empty() {
        Vec::new()
    } else {
        extremes(name, operands[0])
    };
    let end = |direction, outer: fn(Float, &Float) -> Float| {
        points
            .iter()
            .map(|point| {
                value(
                    name,
                    &point.iter().collect::<Vec<_>>(),
                    precision,
                    direction,
                )
            })
            .chain(extremes.iter().map(|&x| Float::with_val(precision, x)))
            .reduce(|a, b| outer(a, &b))
    };
    let [lo, hi] = [end(Round::Down, Float::min)?, end(Round::Up, Float::max)?];
    (lo < f64::INFINITY && hi > f64::NEG_INFINITY).then_some([lo, hi])
}

/// The endpoints rounded outward to doubles.
pub fn in_doubles(x: Ddi) -> [f64; 2] {
    [
        real(x.lo).to_f64_round(Round::Down),
        real(x.hi).to_f64_round(Round::Up),
    ]
}

/// What is wrong with `got` as an upper endpoint for `want`, if anything.
fn fault(got: Dd, want: &Float, from_doubles: bool) -> Option<&'static str> {
    let (largest, double) = (real(Dd::MAX), want.to_f64_round(Round::Up));
    let in_range = |x: &Float| Float::with_val(EXACT, x).clamp(&*largest.as_neg(), &largest);
    let (bound, target) = (real(got), in_range(want));
    if !is_normalised(Format::Dd, got.limbs()) || got.is_nan() {
        Some("not normalised")
    } else if bound < *want {
        Some("does not contain")
    } else if relative_error(&in_range(&bound), &target, &target) > ENDPOINT_BOUND {
        Some("too wide")
    } else if *want == double && got != double {
        Some("not exact")
    } else if from_doubles && bound.to_f64_round(Round::Up) != double {
        Some("not the tightest double")
    } else {
        None
    }
}

/// What is wrong with `got` as an enclosure of `want`, if anything.
pub fn flaw(got: Ddi, want: Range, from_doubles: bool) -> Option<&'static str> {
    match want {
        None => (got != Ddi::EMPTY).then_some("not empty"),
        Some([lo, hi]) => fault(-got.lo, &-lo, from_doubles).or(fault(got.hi, &hi, from_doubles)),
    }
}

/// Asserts every guarantee of `got = name(operands)`.
pub fn check(name: &str, operands: &[Ddi], got: Ddi) {
    let from_doubles = operands.iter().all(|x| x.lo.lo == 0.0 && x.hi.lo == 0.0);
    let at = |precision| flaw(got, range(name, operands, precision), from_doubles);
    // Rounding the range outward can make it a double or pass ours; more bits than any product has cannot.
    if let Some(flaw) = at(192).and_then(|_| at(2 * EXACT)) {
        let want = range(name, operands, 130);
        panic!("{flaw}: {name}{operands:?} = {got:?}, against {want:?}");
    }
}
