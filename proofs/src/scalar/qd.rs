//! The theorems about `src/qd/kernel.rs`.

use super::hints::{addends, at, guard, quanta, slices};
use super::*;
use crate::qd::Qd;
use crate::qd::kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};

pub(super) fn entries() -> Vec<Entry> {
    let mut all = vec![entry("qd_sqrt", SQRT_BOUND, sqrt)];
    for (suffix, second) in Second::BOTH {
        for (order, x, y) in ORDERS {
            all.push(entry(
                format!("qd_add{suffix}, {order}"),
                ADD_BOUND,
                move |bound| add(x, y, second, bound),
            ));
        }
        all.push(entry(format!("qd_mul{suffix}"), MUL_BOUND, move |bound| {
            mul(second, bound)
        }));
        all.push(entry(format!("qd_div{suffix}"), DIV_BOUND, move |bound| {
            div(second, bound)
        }));
    }
    all
}

/// Levels 1 and 2, from which `cascade` made these limbs.
fn levels(z: Value) -> [Traced; 2] {
    [addends(z[0])[1], addends(z[1])[0]]
}

fn add(x: Range, y: Range, second: Second, bound: f64) -> Statement {
    let (x, y) = (Qd::operand(x, Unit::X), second.operand::<Qd>(y, Unit::X));
    let z = second.add::<Qd>(x, y);
    let far = [-190, -145, -100];
    let [t1, t2] = levels(z.limbs);
    let mut hints = vec![
        at(x[0], [-2, -1]),
        at(y[0], [-2, -1]),
        at(x[0] + y[0], (-46..=1).step_by(2)),
    ];
    hints.insert(0, guard(Unit::X, -97));
    hints.extend(
        [t1, t2, addends(t2)[1], x[0], y[0], x[1], y[1], x[2], y[2]].map(|value| at(value, far)),
    );
    Statement {
        claims: vec![claims::sum(x, y, z.limbs, bound, 0.0), Qd::is_normalised(z)],
        hints,
    }
}

fn mul(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Qd::operand(NEAR_ONE, Unit::X),
        second.operand::<Qd>(NEAR_ONE, Unit::Y),
    );
    let z = second.mul::<Qd>(x, y);
    let far = [-145, -97, -74, -53];
    let [t1, t2] = levels(z.limbs);
    let hints = vec![
        quanta(Unit::PRODUCT, -270, 30),
        at(x[1], far),
        at(y[1], far),
        at(t1, [-145, -97]),
        at(x[0] * y[1] + x[1] * y[0], [-145, -97]),
        at(t2, [-148]),
        at(x[2], [-106]),
        at(y[2], [-106]),
        at(z.limbs[0], [1]),
        at(x[0] * y[2] + x[2] * y[0], [-149]),
        at(x[0] * y[2], [-149]),
        at(x[2] * y[0], [-149]),
        slices(x[0], 4),
        slices(y[0], 4),
        at(addends(t2)[0], [-149]),
        at(addends(t2)[1], [-149]),
        at(addends(addends(t2)[1])[1], [-149]),
        quanta(Unit::PRODUCT, -270, 1),
    ];
    Statement {
        claims: vec![claims::product(x, y, z.limbs, bound), Qd::is_normalised(z)],
        hints,
    }
}

fn div(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Qd::operand(NEAR_ONE, Unit::X),
        second.operand::<Qd>(NEAR_ONE, Unit::Y),
    );
    let z = second.div::<Qd>(x, y);
    let hints = vec![guard(Unit::X, -244), quanta(Unit::QUOTIENT, -270, 30)];
    Statement {
        claims: vec![
            claims::quotient(x, y, z.limbs, bound, 0.0),
            Qd::is_normalised(z),
        ],
        hints,
    }
}

fn sqrt(bound: f64) -> Statement {
    let x = Qd::operand(RADICAND, Unit::X);
    let z = accurate(Qd::sqrt_lanes(x));
    Statement {
        claims: vec![claims::root(x, z.limbs, bound), Qd::is_normalised(z)],
        hints: vec![guard(Unit::X, -243)],
    }
}
