//! Climbs toward each bound, for the worst errors in docs/arithmetic.md.

use std::ops::Div;

use lastbit::prelude::*;
use testkit::climb::{Cell, Climb, as_power, in_u_squared};
use testkit::{Format, Rng, pow2, relative_error};

use crate::bounds::{bound, check, with_largest_limbs};
use crate::directed;
use crate::inputs::{Op, format, real, value};

for_every_format!(operations);

/// The operand that is a plain double, if there is one.
#[derive(Clone, Copy, PartialEq)]
pub enum Double {
    Neither,
    Left,
    Right,
}

/// The rows of the table. A difference is a sum, since the climbs change signs.
pub const ROWS: [(&str, Op, Double); 8] = [
    ("add", Op::Add, Double::Neither),
    ("mul", Op::Mul, Double::Neither),
    ("div", Op::Div, Double::Neither),
    ("sqrt", Op::Sqrt, Double::Neither),
    ("add_d", Op::Add, Double::Right),
    ("mul_d", Op::Mul, Double::Right),
    ("div_d", Op::Div, Double::Right),
    ("d_div", Op::Div, Double::Left),
];

/// A q50 of about 1, whose later limbs are nearly as large as allowed. A result can then lie just below a
/// power of two, where the grids of the operands are coarsest for it.
fn beside_one<T: Real>(rng: &mut Rng) -> T {
    let [a, b, c] = [1, 2, 3].map(|k| {
        let steps = pow2(50)
            - 1.0
            - (rng.bits() >> rng.pick(&[30, 30, 60, 63])) as f64 / if k < 3 { 1.0 } else { 8.0 };
        rng.sign() * steps * pow2(-49 - 50 * k)
    });
    T::from_limbs_unchecked([1.0 + rng.pick(&[0.0, pow2(-49)]), a, b, c])
}

/// Climbs `error` for one cell of the table.
pub fn climb<T: Real>(
    (row, op, double): (&str, Op, Double),
    column: &str,
    error: impl Fn(T, T) -> f64,
) {
    let is_dd = format::<T>() == Format::Dd;
    let climb = Climb {
        cell: Cell {
            page: "arithmetic.md",
            row,
            column,
        },
        figure: if is_dd { in_u_squared } else { as_power },
        format: format::<T>(),
        steps: if is_dd { 3000 } else { 10_000 },
    };
    let draw = |rng: &mut Rng| {
        let (x, y): (T, T) = match rng.below(8) {
            0 => op.operands(rng),
            1 => op.edge_operands(rng),
            2 => (value(rng, 0), value(rng, 0)),
            3 | 4 if format::<T>() == Format::Q50 => (beside_one(rng), beside_one(rng)),
            _ => {
                let [x, y] = [(); 2].map(|()| with_largest_limbs::<T>(rng));
                (x, y.ldexp(rng.int(-2..=1)))
            }
        };
        [x.limbs(), y.limbs()][..if op == Op::Sqrt { 1 } else { 2 }].to_vec()
    };
    climb.run(draw, |operands| {
        let [x, y] = [0, operands.len() - 1].map(|i| T::from_limbs_unchecked(operands[i]));
        match double {
            _ if op == Op::Sqrt => error(x.abs(), y),
            Double::Neither => error(x, y),
            Double::Left => error(x.to_f64().into(), y),
            Double::Right => error(x, y.to_f64().into()),
        }
    });
}

fn operations<T: Real>()
where
    f64: Div<T, Output = T>,
{
    let column = format!("{:?}", format::<T>()).to_lowercase();
    for row @ (_, op, double) in ROWS {
        climb(row, &column, |x: T, y| {
            let got = match (double, op) {
                (Double::Neither, _) => op.apply(x, y),
                (Double::Left, _) => x.to_f64() / y,
                (Double::Right, Op::Add) => x + y.to_f64(),
                (Double::Right, Op::Mul) => x * y.to_f64(),
                (Double::Right, _) => x / y.to_f64(),
            };
            check(op, x, y, got) * bound::<T>(op)
        });
    }
}

/// One climb moves an end away from the exact result. The other moves it closer, where a pad that is
/// too small would put it on the wrong side; `check` panics there.
#[test]
fn directed_operations() {
    for row @ (_, op, _) in ROWS.into_iter().filter(|row| row.2 == Double::Neither) {
        let distances = |x: Dd, y: Dd| {
            let (low, high) = directed::check(op, x, y);
            let want = op.oracle(&real(x), &real(y));
            if want.to_f64().abs() > 1e300 {
                return [0.0; 2];
            }
            [low, high].map(|end| relative_error(&end, &want, &want))
        };
        climb(row, "dd _up, _down", |x, y| {
            let [below, above] = distances(x, y);
            below.max(above)
        });
        climb(row, "off centre", |x, y| {
            let [below, above] = distances(x, y);
            (below - above).abs() / 2.0
        });
    }
}
