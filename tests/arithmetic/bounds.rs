//! Every operation keeps its bound and its format's invariants.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Format, Rng, cases, relative_error};

use crate::inputs::{Op, any_value, bits, format, real, value};

for_every_format!(
    operations,
    at_the_edges,
    with_a_double,
    squares_are_products,
    largest_limbs
);

pub fn bound<T: Real>(op: Op) -> f64 {
    let bounds = format::<T>().bounds();
    match op {
        Op::Add | Op::Sub => bounds.add,
        Op::Mul => bounds.mul,
        Op::Div => bounds.div,
        Op::Sqrt => bounds.sqrt,
    }
}

/// Checks `got` as the result of `x op y`, and returns its error as a share of the bound.
#[track_caller]
pub fn check<T: Real>(op: Op, x: T, y: T, got: T) -> f64 {
    let (exact_x, exact_y) = (real(x), real(y));
    let want = op.oracle(&exact_x, &exact_y);
    let context = || format!("{op:?}({x:?}, {y:?}) gave {got:?}");
    assert!(
        testkit::is_normalised(format::<T>(), got.limbs()),
        "not normalised: {}",
        context()
    );
    let value = real(got);
    if want.is_nan() {
        assert!(value.is_nan(), "{}", context());
        return 0.0;
    }
    if value.is_infinite() || value.is_zero() {
        assert_eq!(
            value.is_sign_negative(),
            want.is_sign_negative(),
            "{}",
            context()
        );
    }
    if value.is_infinite() {
        let slack = want.clone().abs() * bound::<T>(op);
        assert!(
            want.abs() + slack >= real(T::MAX),
            "early overflow: {}",
            context()
        );
        return 0.0;
    }
    let scale = match (format::<T>(), op, want.get_exp()) {
        (Format::Q50, Op::Add | Op::Sub, _) => exact_x.abs().max(&exact_y.abs()),
        (Format::Q50, Op::Mul, Some(exponent)) => Float::with_val(2, 0.5) << exponent,
        _ => want.clone(),
    };
    let share = relative_error(&value, &want, &scale) / bound::<T>(op);
    assert!(share <= 1.0, "{share} of the bound: {}", context());
    share
}

fn report<T: Real>(what: &str, op: Op, worst: f64) {
    println!(
        "{:?} {op:?}, {what}: {worst:.3} of the bound",
        format::<T>()
    );
}

fn operations<T: Real>() {
    let mut rng = Rng::new(1);
    for op in Op::ALL {
        let worst = (0..cases(30_000)).map(|_| {
            let (x, y): (T, T) = op.operands(&mut rng);
            check(op, x, y, op.apply(x, y))
        });
        report::<T>("hard operands", op, worst.fold(0.0, f64::max));
    }
}

fn at_the_edges<T: Real>() {
    let mut rng = Rng::new(5);
    for op in Op::ALL {
        let worst = (0..cases(10_000)).map(|_| {
            let (x, y): (T, T) = op.edge_operands(&mut rng);
            let d = y.to_f64();
            let mixed = [x + d, x - d, x * d, x / d, x.sqrt()][op as usize];
            check(op, x, y, op.apply(x, y)).max(check(op, x, d.into(), mixed))
        });
        report::<T>("at the edges", op, worst.fold(0.0, f64::max));
    }
}

/// Errors peak where leading bits are nearly zero or all ones, and later limbs are as large as allowed.
pub fn with_largest_limbs<T: Real>(rng: &mut Rng) -> T {
    loop {
        let mut x = [0.0; 4];
        let mut top = 1.0;
        for (k, limb) in x.iter_mut().enumerate().take(T::LIMBS) {
            let near = rng.unit() * testkit::pow2(-rng.int(1..=28));
            let significand = if (k == 0) != rng.one_in(6) {
                1.0 + near
            } else {
                2.0 - near
            };
            let on_grid = format::<T>() == Format::Q50 && k < 3;
            *limb = rng.sign()
                * top
                * f64::from_bits(significand.to_bits() & !(7 * u64::from(on_grid)));
            top *= testkit::pow2(if format::<T>() == Format::Q50 {
                -50
            } else {
                -54
            });
        }
        if testkit::is_normalised(format::<T>(), x) {
            return T::from_limbs_unchecked(x);
        }
    }
}

fn largest_limbs<T: Real>() {
    let mut rng = Rng::new(2);
    let mut draw = || with_largest_limbs::<T>(&mut rng);
    for op in Op::ALL {
        let worst = (0..cases(15_000)).map(|i| {
            let (x, y) = (draw().abs(), draw().ldexp(-(i as i32 % 3)));
            check(op, x, y, op.apply(x, y))
        });
        report::<T>("largest limbs", op, worst.fold(0.0, f64::max));
    }
}

fn with_a_double<T: Real>()
where
    f64: std::ops::Sub<T, Output = T> + std::ops::Div<T, Output = T>,
{
    let mut rng = Rng::new(3);
    for op in [Op::Add, Op::Sub, Op::Mul, Op::Div] {
        let worst = (0..cases(15_000)).map(|_| {
            let (x, y): (T, T) = op.operands(&mut rng);
            let (d, y) = (y.to_f64(), T::from(y.to_f64()));
            match op {
                Op::Add => check(op, x, y, x + d),
                Op::Sub => check(op, x, y, x - d).max(check(op, y, x, d - x)),
                Op::Mul => check(op, x, y, x * d),
                _ => check(op, x, y, x / d).max(check(op, y, x, d / x)),
            }
        });
        report::<T>("with a double", op, worst.fold(0.0, f64::max));
    }
}

fn squares_are_products<T: Real>() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(5_000) {
        let x: T = any_value(&mut rng);
        assert_eq!(bits(x.sqr()), bits(x * x), "{x:?}");
    }
}

#[test]
fn a_dd_operand_acts_as_if_widened() {
    let mut rng = Rng::new(6);
    for _ in 0..cases(2_000) {
        let (x, y): (Qd, Dd) = (value(&mut rng, 1), value(&mut rng, 1));
        let wide = Qd::from(y);
        let mixed = [x + y, x - y, x * y, x / y, y + x, y - x, y * x, y / x];
        let widened = [
            x + wide,
            x - wide,
            x * wide,
            x / wide,
            wide + x,
            wide - x,
            wide * x,
            wide / x,
        ];
        assert_eq!(mixed.map(bits), widened.map(bits));
    }
}
