//! The theorems about `src/dd/kernel.rs`.

use super::hints::{addends, at, guard, quanta, slices};
use super::*;
use crate::analyse::Hint;
use crate::dd::Dd;
use crate::dd::kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};
use crate::lanes::Lanes;

pub fn entries() -> Vec<Entry> {
    let mut all = vec![entry("dd_sqrt", with_room(SQRT_BOUND), sqrt)];
    for (order, x, y) in ORDERS {
        for (kind, operands) in SUMS {
            let state = move |bound| add(operands(x, y), Second::Full, bound);
            all.push(entry(format!("dd_add, {kind} {order}"), ADD_BOUND, state));
        }
        let state = move |bound| {
            add(
                [Dd::operand(x, Unit::X), double(y, Unit::X)],
                Second::Double,
                bound,
            )
        };
        all.push(entry(format!("dd_add_d, {order}"), ADD_BOUND, state));
    }
    for (suffix, second) in Second::BOTH {
        all.push(entry(format!("dd_mul{suffix}"), MUL_BOUND, move |bound| {
            mul(second, bound)
        }));
        all.push(entry(
            format!("dd_div{suffix}"),
            with_room(DIV_BOUND),
            move |bound| div(second, bound),
        ));
    }
    all
}

type Operands = fn(Range, Range) -> [Value; 2];

/// The operands of a sum are scaled by their high limbs, or by the low ones if the high ones cancel.
pub(super) const SUMS: [(&str, Operands); 2] = [
    ("high limb of", |x, y| {
        let [x, y] = [x, y].map(|first| Dd::operand(first, Unit::X));
        (!(x[0] + y[0]).equal(Traced::ZERO)).assume();
        [x, y]
    }),
    ("low limb of", |x, y| {
        let [high, x, y] = [Range::ALL, x, y].map(|range| double(range, Unit::X)[0]);
        [[high, x], [-high, y]].map(padded)
    }),
];

/// Whether the leading limbs are near in size, and how many bits cancel on the way to `hi`.
pub(super) fn sum_hints(x: Value, y: Value, hi: Traced) -> Vec<Hint> {
    let (highs, lows) = (x[0] + y[0], x[1] + y[1]);
    let leading = if x[0] == -y[0] {
        [x[1], y[1], lows]
    } else {
        [x[0], y[0], highs]
    };
    let head = addends(hi)[0];
    vec![
        at(leading[0], [-2, -1]),
        at(leading[1], [-2, -1]),
        at(leading[2], -54..=1),
        at(head, -107..=1),
        at(lows, -56..=-52),
    ]
}

fn add([x, y]: [Value; 2], second: Second, bound: f64) -> Statement {
    let z = second.add::<Dd>(x, y);
    let hints = sum_hints(x, y, z.limbs[0]);
    Statement {
        claims: vec![claims::sum(x, y, z.limbs, bound, 0.0), Dd::is_normalised(z)],
        hints,
    }
}

/// The sum of the cross products adds exactly to the error of the first product, or else is small.
pub(super) fn product_hints(x: Value, y: Value) -> Vec<Hint> {
    let crosses = [x[0] * y[1], x[1] * y[0]];
    let mut hints = vec![
        quanta(Unit::PRODUCT, -170, 30),
        at(x[0] * y[0], [1]),
        slices(x[0], 4),
        slices(y[0], 4),
        at(crosses[0] + crosses[1], [-52]),
    ];
    for cross in crosses {
        hints.extend([at(cross, [-53]), Hint::Sign(cross)]);
    }
    hints.push(quanta(Unit::PRODUCT, -170, 1));
    hints
}

fn mul(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Dd::operand(NEAR_ONE, Unit::X),
        second.operand::<Dd>(NEAR_ONE, Unit::Y),
    );
    let z = second.mul::<Dd>(x, y);
    let hints = product_hints(x, y);
    Statement {
        claims: vec![claims::product(x, y, z.limbs, bound), Dd::is_normalised(z)],
        hints,
    }
}

/// The errors depend on whether the quotient is below 1, and on the sizes of both operands.
pub(super) fn quotient_hints(x: Value, y: Value) -> Vec<Hint> {
    let mut hints = vec![quanta(Unit::QUOTIENT, -170, 30), at(x[0] / y[0], [0])];
    for count in [2, 4, 8, 16, 32] {
        hints.extend([slices(x[0], count), slices(y[0], count)]);
    }
    hints.push(quanta(Unit::QUOTIENT, -170, 1));
    hints
}

fn div(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Dd::operand(NEAR_ONE, Unit::X),
        second.operand::<Dd>(NEAR_ONE, Unit::Y),
    );
    let z = second.div::<Dd>(x, y);
    let hints = [vec![guard(Unit::X, -174)], quotient_hints(x, y)].concat();
    Statement {
        claims: vec![
            claims::quotient(x, y, z.limbs, bound, 0.0),
            Dd::is_normalised(z),
        ],
        hints,
    }
}

fn sqrt(bound: f64) -> Statement {
    let x = Dd::operand(RADICAND, Unit::X);
    let z = accurate(Dd::sqrt_lanes(x));
    let hints = vec![guard(Unit::X, -173), at(x[0], [1]), slices(x[0], 16)];
    Statement {
        claims: vec![claims::root(x, z.limbs, bound), Dd::is_normalised(z)],
        hints,
    }
}
