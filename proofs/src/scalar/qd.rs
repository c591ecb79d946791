//! The theorems about `src/qd/kernel.rs`.

use super::hints::{addends, at, guard, quanta, slices};
use super::*;
use crate::qd::Qd;
use crate::qd::kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};

pub fn entries() -> Vec<Entry> {
    let mut all = vec![entry("qd_sqrt", with_room(SQRT_BOUND), sqrt)];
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
        all.push(entry(
            format!("qd_div{suffix}"),
            with_room(DIV_BOUND),
            move |bound| div(second, bound),
        ));
    }
    all
}

/// The terms `t[1]` and `t[2]` from which `cascade` made these limbs. The kernels call `t[k]` level `k`.
fn levels(z: Value) -> [Traced; 2] {
    [addends(z[0])[1], addends(z[1])[0]]
}

/// A step of `cascade` is exact if its level is a multiple of the last place of the next.
/// The hints separate three cases:
///
/// 1. The level is large, and so is a multiple of a large power of two.
/// 2. The level is small but its terms are large. It is then such a multiple because they are.
/// 3. Its terms are small too. Then so are the limbs that make up the next level.
fn add(x: Range, y: Range, second: Second, bound: f64) -> Statement {
    let (x, y) = (Qd::operand(x, Unit::X), second.operand::<Qd>(y, Unit::X));
    let z = second.add::<Qd>(x, y);
    let [t1, t2] = levels(z.limbs);
    let mut hints = vec![guard(Unit::X, -97), at(x[0], [-2, -1]), at(y[0], [-2, -1])];
    hints.push(at(x[0] + y[0], (-46..=1).step_by(2)));
    let terms = [t1, t2, addends(t2)[1], x[0], y[0], x[1], y[1], x[2], y[2]];
    hints.extend(terms.map(|term| at(term, [-190, -145, -100])));
    Statement {
        claims: vec![claims::sum(x, y, z.limbs, bound, 0.0), Qd::is_normalised(z)],
        hints,
    }
}

/// The steps of `cascade` go as in a sum. The hints separate two more things:
///
/// 1. At their worst, the roundings in level 3 would together exceed the bound. But large terms of level 2 leave errors
///    that add exactly, and small ones leave small errors.
/// 2. A limb of exactly half a last place allows a larger next limb. But it is a power of two,
///    so its products are exact.
fn mul(second: Second, bound: f64) -> Statement {
    let (x, y) = (
        Qd::operand(NEAR_ONE, Unit::X),
        second.operand::<Qd>(NEAR_ONE, Unit::Y),
    );
    let z = second.mul::<Qd>(x, y);
    let [t1, t2] = levels(z.limbs);
    let [e, f] = addends(t2);
    let (p02, p20) = (x[0] * y[2], x[2] * y[0]);
    let mut hints = vec![quanta(Unit::PRODUCT, -270, 30)];
    hints.extend([x[1], y[1]].map(|limb| at(limb, [-145, -97, -74, -53])));
    hints.extend([t1, x[0] * y[1] + x[1] * y[0]].map(|term| at(term, [-145, -97])));
    hints.extend([
        at(t2, [-148]),
        at(x[2], [-106]),
        at(y[2], [-106]),
        at(z.limbs[0], [1]),
    ]);
    hints.extend([p02 + p20, p02, p20].map(|term| at(term, [-149])));
    hints.extend([slices(x[0], 4), slices(y[0], 4)]);
    hints.extend([e, f, addends(f)[1]].map(|term| at(term, [-149])));
    hints.push(quanta(Unit::PRODUCT, -270, 1));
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
