//! Directed double-double arithmetic is never on the wrong side, close, and exact where promised.

use std::cmp::Ordering;

use lastbit::dd::directed::{
    add_down, add_up, div_down, div_up, mul_down, mul_up, sqrt_down, sqrt_up, sub_down, sub_up,
    two_prod_down, two_prod_up,
};
use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::{DIRECTED_BOUND, EXACT, Rng, cases, relative_error};

use crate::inputs::{Op, SPECIAL, is_double, real};

fn enclose(op: Op, x: Dd, y: Dd) -> (Dd, Dd) {
    match op {
        Op::Add => (add_down(x, y), add_up(x, y)),
        Op::Sub => (sub_down(x, y), sub_up(x, y)),
        Op::Mul => (mul_down(x, y), mul_up(x, y)),
        Op::Div => (div_down(x, y), div_up(x, y)),
        Op::Sqrt => (sqrt_down(x), sqrt_up(x)),
    }
}

/// How `z` compares with the exact `x op y`.
fn side(op: Op, x: &Float, y: &Float, z: &Float) -> Option<Ordering> {
    match op {
        Op::Div => {
            (Op::Mul.oracle(z, &y.clone().abs())).partial_cmp(&(x.clone() * y.clone().signum()))
        }
        Op::Sqrt => Op::Mul.oracle(z, &z.clone().abs()).partial_cmp(x),
        _ => z.partial_cmp(&op.oracle(x, y)),
    }
}

#[track_caller]
pub fn check(op: Op, x: Dd, y: Dd) -> (Float, Float) {
    let (low, high) = enclose(op, x, y);
    let context = || format!("{op:?}({x:?}, {y:?}) gave {low:?} and {high:?}");
    let (x, y, largest) = (real(x), real(y), real(Dd::MAX));
    let want = op.oracle(&x, &y);
    for (end, wrong) in [(low, Ordering::Greater), (high, Ordering::Less)] {
        let got = real(end);
        assert!(
            side(op, &x, &y, &got).is_some_and(|side| side != wrong),
            "wrong side: {}",
            context()
        );
        let size = Float::with_val(EXACT, want.abs_ref());
        if got.is_infinite() {
            assert!(
                size.clone() * DIRECTED_BOUND + size > largest,
                "early overflow: {}",
                context()
            );
        } else if size <= largest || end.abs() != Dd::MAX {
            assert!(
                relative_error(&got, &want, &want) <= DIRECTED_BOUND,
                "loose: {}",
                context()
            );
        }
    }
    (real(low), real(high))
}

#[test]
fn bounds_enclose_the_exact_result() {
    let mut rng = Rng::new(10);
    for op in Op::ALL {
        for _ in 0..cases(30_000) {
            let (x, y): (Dd, Dd) = op.operands(&mut rng);
            if op != Op::Div || y != 0.0 {
                check(op, x, y);
            }
        }
    }
}

/// Exact results stay exact, and the others round outward to the tightest doubles.
#[test]
fn doubles_give_the_tightest_result() {
    let mut rng = Rng::new(11);
    for op in Op::ALL {
        for _ in 0..cases(20_000) {
            let (x, y): (Dd, Dd) = op.operands(&mut rng);
            let (x, y) = (Dd::from(x.hi), Dd::from(y.hi));
            if op == Op::Div && y == 0.0 {
                continue;
            }
            let (low, high) = check(op, x, y);
            let want = op.oracle(&real(x), &real(y));
            let hi = want.to_f64();
            let lo = if matches!(op, Op::Div | Op::Sqrt) {
                0.0
            } else {
                (want.clone() - hi).to_f64()
            };
            if hi.is_finite() && testkit::exact(&[hi, lo]) == want && (hi + lo).is_finite() {
                assert!(low == want && high == want, "{op:?}({x:?}, {y:?}) is exact");
            }
            for (end, round) in [(low, Round::Down), (high, Round::Up)] {
                assert_eq!(
                    end.to_f64_round(round),
                    want.to_f64_round(round),
                    "{op:?}({x:?}, {y:?})"
                );
            }
        }
    }
}

#[test]
fn special_values_act_as_doubles() {
    for (op, a, b) in Op::ALL.into_iter().flat_map(|op| {
        SPECIAL
            .into_iter()
            .flat_map(move |a| SPECIAL.map(|b| (op, a, b)))
    }) {
        let want = op.oracle(&Float::with_val(53, a), &Float::with_val(53, b));
        if !want.is_normal() {
            let (low, high) = enclose(op, a.into(), b.into());
            let low_want = match op {
                Op::Add if want.is_zero() => -(-a - b),
                Op::Sub if want.is_zero() => -(-a + b),
                _ => want.to_f64(),
            };
            assert!(
                is_double(low, low_want) && is_double(high, want.to_f64()),
                "{op:?}({a}, {b})"
            );
        }
    }
}

#[test]
fn overflow_toward_zero_gives_the_largest_value() {
    let big = Dd::from(1e308);
    for got in [
        add_down(big, big),
        mul_down(big, big),
        div_down(big, 1e-308.into()),
        two_prod_down(1e308, 10.0),
    ] {
        assert_eq!(got, Dd::MAX);
    }
    assert_eq!(sub_up(-big, big), -Dd::MAX);
    assert!(is_double(add_up(big, big), f64::INFINITY));
    assert_eq!(add_up(Dd::MAX, Dd::ZERO), Dd::MAX);
    check(Op::Sqrt, Dd::MAX, Dd::ONE);
}

/// Kashiwagi's example, and a product below every subnormal.
#[test]
fn products_that_underflow_are_enclosed() {
    let (low, high) = (two_prod_down(1e-150, 1e-150), two_prod_up(1e-150, 1e-150));
    let want = Float::with_val(106, 1e-150) * 1e-150;
    assert!(real(low) < want && want < real(high));
    assert_eq!(
        (low.hi, high.hi, high.lo - low.lo),
        (1e-300, 1e-300, 5e-324)
    );
    assert!(is_double(two_prod_down(1e-200, 1e-200), 0.0));
    assert!(is_double(two_prod_up(1e-200, 1e-200), 5e-324));
    assert!(is_double(two_prod_up(-1e-200, 1e-200), -0.0));
}
