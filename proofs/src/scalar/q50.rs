//! The theorems about `src/q50/kernel.rs`.

use super::hints::{at, guard, quanta, slices};
use super::*;
use crate::analyse::Hint;
use crate::lanes::Lanes;
use crate::q50::Q50;
use crate::q50::grid::{from_double, in_range};
use crate::q50::kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};
use crate::qd::Qd;
use crate::record::Op;

pub fn entries() -> Vec<Entry> {
    let mut all = vec![
        entry("q50_sqrt", with_room(SQRT_BOUND), sqrt),
        entry("q50_from_double", 0.0, of_double),
        entry("q50_from_qd", ADD_BOUND, of_quad),
    ];
    for (suffix, second) in Second::BOTH {
        for (order, x, y) in ORDERS {
            all.push(entry(
                format!("q50_add{suffix}, {order}"),
                ADD_BOUND,
                move |bound| add(x, y, second, bound),
            ));
        }
        all.push(entry(format!("q50_mul{suffix}"), MUL_BOUND, move |bound| {
            mul(second, bound)
        }));
        all.push(entry(
            format!("q50_div{suffix}"),
            with_room(DIV_BOUND),
            move |bound| div(second, bound),
        ));
    }
    all
}

/// A `first` limb is a rough result, plus half of its 50th bit, with the last three bits cleared. The bit positions of
/// the later limbs depend on the sign and the exponent of the rough result, and on whether
/// that addition raises the exponent.
fn first_limb_hints(first: Traced, exponents: impl Iterator<Item = i32> + Clone) -> Vec<Hint> {
    let Op::Truncate(padded) = first.op() else {
        return Vec::new();
    };
    let Op::MulAdd(_, _, rough) = padded.op() else {
        return Vec::new();
    };
    vec![
        at(rough, exponents.clone()),
        Hint::Sign(rough),
        at(padded, exponents),
    ]
}

/// The limbs that a kernel makes of its second operand.
fn limbs_of(y: Value, second: Second) -> Value {
    if second == Second::Double {
        from_double(y[0])
    } else {
        y
    }
}

/// `z` is normalised, and within `bound` of `x`.
fn conversion(x: Value, z: Checked<Traced>, bound: f64) -> Statement {
    let error = claims::sum(x, [Traced::ZERO; 4], z.limbs, bound, 0.0);
    let hints = [
        vec![guard(Unit::X, -114)],
        first_limb_hints(z.limbs[0], 1..=1),
        vec![slices(x[0], 2)],
    ]
    .concat();
    Statement {
        claims: vec![error, Q50::is_normalised(z)],
        hints,
    }
}

fn of_double(bound: f64) -> Statement {
    let x = double(NEAR_ONE, Unit::X);
    conversion(
        x,
        accurate(Checked::new(from_double(x[0]), in_range(x[0]))),
        bound,
    )
}

/// A sum takes this way after deep cancellation.
fn of_quad(bound: f64) -> Statement {
    let x = Qd::operand(NEAR_ONE, Unit::X);
    conversion(x, accurate(Q50::from_absorbed_lanes(x)), bound)
}

/// The limbs of the smaller operand are split at the bit positions of the larger, so its exponent matters too.
fn add(x: Range, y: Range, second: Second, bound: f64) -> Statement {
    let (x, y) = (Q50::operand(x, Unit::X), second.operand::<Q50>(y, Unit::X));
    let z = second.add::<Q50>(x, y);
    let y0 = limbs_of(y, second)[0];
    let apart = [-160, -130, -100, -75, -50, -25, -4, -3, -2, -1, 0, 1];
    let mut hints = vec![
        Hint::Quantum(Unit::X, vec![-200, -160, -112, -111, -110, -109]),
        at(x[0], apart),
        at(y[0], apart),
    ];
    hints.extend(first_limb_hints(y0, -4..=1));
    hints.push(Hint::Outcome(x[0].abs().less(y0.abs())));
    hints.extend(first_limb_hints(z.limbs[0], -42..=2));
    hints.extend([slices(y[0], 2), at(x[0], -160..0), at(y[0], -160..0)]);
    hints.push(Hint::Quantum(Unit::X, (-160..-110).step_by(8).collect()));
    Statement {
        claims: vec![
            claims::sum_by_operands(x, y, z.limbs, bound, f64::max),
            Q50::is_normalised(z),
        ],
        hints,
    }
}

fn mul(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Q50::operand(NEAR_ONE, Unit::X),
        second.operand::<Q50>(NEAR_ONE, Unit::Y),
    );
    let z = second.mul::<Q50>(x, y);
    let mut hints = vec![guard(Unit::X, -52), guard(Unit::Y, -52)];
    hints.extend(first_limb_hints(limbs_of(y, second)[0], 1..=1));
    hints.extend([
        Hint::Quantum(Unit::PRODUCT, vec![-114, -113]),
        quanta(Unit::PRODUCT, -260, 30),
    ]);
    hints.extend(first_limb_hints(z.limbs[0], 0..=2));
    hints.push(quanta(Unit::PRODUCT, -260, 1));
    Statement {
        claims: vec![
            claims::product_by_leading_bit(x, y, z.limbs, bound),
            Q50::is_normalised(z),
        ],
        hints,
    }
}

fn div(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Q50::operand(NEAR_ONE, Unit::X),
        second.operand::<Q50>(NEAR_ONE, Unit::Y),
    );
    let z = second.div::<Q50>(x, y);
    let mut hints = vec![
        guard(Unit::X, -244),
        Hint::Quantum(
            Unit::QUOTIENT,
            (-260..-114).step_by(30).chain(-114..-108).collect(),
        ),
        at(x[0] / y[0], [-1, 0, 1]),
    ];
    hints.extend(first_limb_hints(z.limbs[0], -1..=1));
    for count in [2, 4, 8, 16] {
        hints.extend([slices(x[0], count), slices(y[0], count)]);
    }
    Statement {
        claims: vec![
            claims::quotient(x, y, z.limbs, bound, 0.0),
            Q50::is_normalised(z),
        ],
        hints,
    }
}

fn sqrt(bound: f64) -> Statement {
    let x = Q50::operand(RADICAND, Unit::X);
    let z = accurate(Q50::sqrt_lanes(x));
    let mut hints = vec![guard(Unit::X, -243), at(x[0], [1])];
    hints.extend(first_limb_hints(z.limbs[0], 0..=1));
    Statement {
        claims: vec![claims::root(x, z.limbs, bound), Q50::is_normalised(z)],
        hints,
    }
}
