//! The theorems about `src/dd/directed.rs`. A sum, product or quotient is rounded down by mirroring.

use super::dd::{SUMS, product_hints, sum_hints};
use super::hints::{at, guard, quanta, slices};
use super::*;
use crate::analyse::{Claim, Hint};
use crate::dd::Dd;
use crate::dd::directed::{
    DIRECTED_BOUND, add_up_lanes, are_doubles, div_up_lanes, mul_up_lanes, sqrt_directed_lanes,
    usual_sum,
};
use crate::dd::kernel::{can_take_root, div_remainders, sqrt_remainder};
use crate::lanes::Lanes;
use crate::record::{Condition, Exact};

pub fn entries() -> Vec<Entry> {
    let mut all = vec![
        entry("dd_mul_up", DIRECTED_BOUND, mul),
        entry("dd_two_prod_up", 0.0, |_| mul_doubles()),
        entry("dd_div_up", DIRECTED_BOUND, div),
        entry("dd_sqrt_up", DIRECTED_BOUND, |bound| sqrt(1.0, bound)),
        entry("dd_sqrt_down", DIRECTED_BOUND, |bound| sqrt(-1.0, bound)),
    ];
    for (order, x, y) in ORDERS {
        all.push(entry(
            format!("dd_add_up of doubles, {order}"),
            0.0,
            move |_| add_doubles(x, y),
        ));
        for (kind, operands) in SUMS {
            for (end, direction) in [("lower", -1.0), ("upper", 1.0)] {
                let state = move |bound| add_for_intervals(operands(x, y), direction, bound);
                all.push(entry(
                    format!("ddi_add, {end} end, {kind} {order}"),
                    DIRECTED_BOUND,
                    state,
                ));
            }
            all.push(entry(
                format!("dd_add_up, {kind} {order}"),
                DIRECTED_BOUND,
                move |bound| add(operands(x, y), bound),
            ));
        }
    }
    all
}

fn pair(x: Value) -> [Traced; 2] {
    [x[0], x[1]]
}

/// The limbs of a result, for the operands for which it `holds`, and the claim that they are normalised.
fn result((z, holds): ([Traced; 2], Condition)) -> (Value, Claim) {
    (
        padded(z),
        Dd::is_normalised(accurate(Checked::new(padded(z), holds))),
    )
}

fn times(direction: f64, value: Exact) -> Exact {
    if direction > 0.0 {
        value
    } else {
        Exact(-value.0)
    }
}

/// `z` is at or beyond `x + y` in this direction.
/// The gap is a multiple of the quantum, so it is enough that it falls short by less than one.
fn side_of_sum(x: Value, y: Value, z: Value, direction: f64) -> Claim {
    let excess = times(direction, Exact::sum(&x) + Exact::sum(&y) - Exact::sum(&z));
    Claim::bound("side", move |analysis| {
        analysis.share(excess, 0.0, &[(Unit::X, 0.75)])
    })
}

/// `excess` is at most zero.
fn side(excess: Exact) -> Claim {
    Claim::bound("side", move |analysis| analysis.share(excess, 0.0, &[]))
}

fn add([x, y]: [Value; 2], bound: f64) -> Statement {
    let (z, normalised) = result(add_up_lanes(pair(x), pair(y)));
    let side = side_of_sum(x, y, z, 1.0);
    let mut hints = vec![
        Hint::Outcome((x[1] + y[1]).equal(Traced::ZERO)),
        quanta(Unit::X, -230, 30),
    ];
    hints.extend(sum_hints(x, y, z[0]));
    hints.push(quanta(Unit::X, -230, 1));
    Statement {
        claims: vec![
            side,
            claims::sum(x, y, z, bound, claims::UNDERFLOW),
            normalised,
        ],
        hints,
    }
}

fn add_for_intervals([x, y]: [Value; 2], direction: f64, bound: f64) -> Statement {
    let (z, normalised) = result(usual_sum(pair(x), pair(y), Traced::splat(direction)));
    // The kernel's tests imply this. A NaN fails them. An infinite low limb passes only if the sum of
    // the high limbs is infinite, and then it is a NaN.
    z[1].is_finite().assume();
    let (highs, lows) = (x[0] + y[0], x[1] + y[1]);
    let mut hints = vec![
        Hint::Outcome(lows.equal(Traced::ZERO)),
        quanta(Unit::X, -230, 30),
    ];
    hints.extend([
        at(highs, -53..=1),
        at(lows, -120..=1),
        fine_cuts(lows, 4),
        fine_cuts(highs, 3),
        quanta(Unit::X, -230, 1),
    ]);
    let claims = vec![
        side_of_sum(x, y, z, direction),
        claims::sum(x, y, z, bound, claims::UNDERFLOW),
        normalised,
    ];
    Statement { claims, hints }
}

/// `z` is `exact`.
fn equality(z: Value, exact: Exact) -> Claim {
    let error = Exact::sum(&z) - exact;
    Claim::bound("exactness", move |analysis| {
        analysis.share_of_size(error, 0.0, &[])
    })
}

fn add_doubles(x: Range, y: Range) -> Statement {
    let (x, y) = (double(x, Unit::X), double(y, Unit::X));
    let (z, _) = result(add_up_lanes(pair(x), pair(y)));
    Statement {
        claims: vec![equality(z, Exact(x[0]) + Exact(y[0]))],
        hints: sum_hints(x, y, z[0]),
    }
}

fn mul_doubles() -> Statement {
    let (x, y) = (double(NEAR_ONE, Unit::X), double(NEAR_ONE, Unit::Y));
    let (z, _) = result(mul_up_lanes(pair(x), pair(y)));
    Statement {
        claims: vec![equality(z, Exact(x[0]) * Exact(y[0]))],
        hints: vec![guard(Unit::PRODUCT, -170)],
    }
}

/// `x[0] + y[0]` is at most 3 if their product is below 2. That is tight where one is near 1 and the other near 2, so
/// the cuts crowd toward both ends.
fn near_both_ends(high: Traced) -> Hint {
    let gaps = (-51..-1).flat_map(|k| [power(k), 1.5 * power(k)]);
    let (low_end, high_end) = (
        gaps.clone().map(|gap| 1.0 + gap),
        gaps.rev().map(|gap| 2.0 - gap),
    );
    Hint::Size(
        high,
        [1f64.next_up()]
            .into_iter()
            .chain(low_end)
            .chain(high_end)
            .chain([2f64.next_down()])
            .collect(),
    )
}

fn mul(bound: f64) -> Statement {
    let (x, y) = (
        Dd::operand(NEAR_ONE, Unit::X),
        Dd::operand(NEAR_ONE, Unit::Y),
    );
    let (z, normalised) = result(mul_up_lanes(pair(x), pair(y)));
    let side = side(Exact::sum(&x) * Exact::sum(&y) - Exact::sum(&z));
    let mut hints = vec![guard(Unit::PRODUCT, -170)];
    hints.push(Hint::Outcome(are_doubles(pair(x), pair(y))));
    hints.push(at(x[0] * y[0], [1, 2]));
    hints.extend(product_hints(x, y));
    hints.extend([near_both_ends(x[0]), near_both_ends(y[0])]);
    Statement {
        claims: vec![side, claims::product(x, y, z, bound), normalised],
        hints,
    }
}

/// The pad that a kernel adds is proportional to `value`, so each exponent of `value` needs its own case. Just above a
/// power of two, where rounding errors are largest, the cases are finer: they are cut at `1 + 2^-k` times that power,
/// for `k` up to `finest`.
fn fine_cuts(value: Traced, finest: i32) -> Hint {
    let factors = (1..=finest)
        .rev()
        .map(|k| 1.0 + power(-k))
        .chain([1.75, 2.0]);
    let within = |exponent| factors.clone().map(move |factor| factor * power(exponent));
    Hint::Size(value, (-122..2).flat_map(within).collect())
}

fn div(bound: f64) -> Statement {
    let (x, y) = (
        Dd::operand(NEAR_ONE, Unit::X),
        Dd::operand(NEAR_ONE, Unit::Y),
    );
    let (z, holds, _) = div_up_lanes(pair(x), pair(y));
    let (z, normalised) = result((z, holds));
    let (_, first, rest) = div_remainders(pair(x), pair(y));
    // Multiplying the inequality by `y` turns it around if that is negative.
    let remainder = Exact::sum(&x) - Exact::sum(&z) * Exact::sum(&y);
    let side = Claim::bound("side", move |analysis| match analysis.range(y[0]) {
        range if range.low > 0.0 => analysis.share(remainder, 0.0, &[]),
        range if range.high < 0.0 => analysis.share(Exact(-remainder.0), 0.0, &[]),
        _ => f64::INFINITY,
    });
    let mut hints = vec![
        guard(Unit::X, -174),
        guard(Unit::QUOTIENT, -171),
        Hint::Sign(y[0]),
    ];
    hints.push(Hint::Outcome(are_doubles(pair(x), pair(y))));
    hints.push(Hint::SizeOfLarger(
        [first, rest],
        (-122..-48).map(power).collect(),
    ));
    hints.extend([fine_cuts(rest, 10), at(first, -122..-48)]);
    Statement {
        claims: vec![side, claims::quotient(x, y, z, bound, 0.0), normalised],
        hints,
    }
}

fn sqrt(direction: f64, bound: f64) -> Statement {
    let x = Dd::operand(RADICAND, Unit::X);
    can_take_root(x[0]);
    let (z, normalised) = result(sqrt_directed_lanes(pair(x), Traced::splat(direction)));
    let (head, rest) = sqrt_remainder(pair(x));
    let remainder = Exact::sum(&x) - Exact::sum(&z) * Exact::sum(&z);
    let side = side(times(direction, remainder));
    let mut hints = vec![
        guard(Unit::X, -173),
        Hint::Outcome(rest.equal(Traced::ZERO)),
        at(rest, -122..-48),
    ];
    hints.extend([
        slices(head, 4),
        fine_cuts(rest, 3),
        slices(head, 16),
        slices(x[0], 16),
    ]);
    Statement {
        claims: vec![side, claims::root(x, z, bound), normalised],
        hints,
    }
}
