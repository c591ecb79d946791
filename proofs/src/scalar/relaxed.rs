//! The theorems about `include/lastbit/inline/relaxed.hpp`, with the bounds of `docs/cpp.md`.

use super::dd::{product_hints, quotient_hints};
use super::hints::{at, quanta};
use super::*;
use crate::analyse::Claim;
use crate::analyse::range::add_up;
use crate::dd::Dd;
use crate::dd::kernel::{DIV_BOUND, MUL_BOUND, SMALLEST_OPERAND};
use crate::lanes::Lanes;
use crate::record::Listing;

type State = Box<dyn Fn(&Listing, f64) -> Statement>;

pub fn entries() -> Vec<Entry> {
    // The manual's `3u² + 6u³`, rounded down to a double.
    let sum_bound = 3f64.next_up() * power(-106);
    let mut all = Vec::new();
    for kernel in Listing::all() {
        let mut add_entry = |suffix: &str, bound, state: State| {
            let (name, kernel) = (
                format!("relaxed {}, {}{suffix}", kernel.name, kernel.compiler),
                kernel.clone(),
            );
            all.push(entry(name, bound, move |bound| state(&kernel, bound)));
        };
        if kernel.name.contains("mul") {
            add_entry("", MUL_BOUND, Box::new(mul));
        } else if kernel.name.contains("div") {
            add_entry(
                "",
                DIV_BOUND,
                Box::new(|kernel, bound| div(kernel, false, bound)),
            );
            add_entry(
                ", x tiny",
                DIV_BOUND,
                Box::new(|kernel, bound| div(kernel, true, bound)),
            );
        } else {
            for (order, x, y) in ORDERS {
                add_entry(
                    &format!(", {order}"),
                    sum_bound,
                    Box::new(move |kernel, bound| add(kernel, x, y, bound)),
                );
            }
        }
    }
    all
}

/// Operands with first limbs in these ranges, the kernel's result, and the claim that it is normalised.
fn run(kernel: &Listing, x: Range, y: Range, y_unit: Unit) -> ([Value; 3], Claim) {
    let operand = |is_double, range, unit| {
        if is_double {
            double(range, unit)
        } else {
            Dd::operand(range, unit)
        }
    };
    let x = operand(kernel.name.starts_with("d_"), x, Unit::X);
    let y = operand(kernel.name.ends_with("_d"), y, y_unit);
    let z = padded(kernel.run([x[0], x[1]], [y[0], y[1]]));
    // These kernels have no test. The manual promises a bound for a finite result only.
    z[0].is_finite().assume();
    ([x, y, z], Dd::is_normalised(Checked::certain(z)))
}

fn add(kernel: &Listing, x: Range, y: Range, bound: f64) -> Statement {
    let ([x, y, z], normalised) = run(kernel, x, y, Unit::X);
    let y = if kernel.name.contains("sub") {
        y.map(|limb| -limb)
    } else {
        y
    };
    let error = claims::sum_by_operands(x, y, z, bound, |x, y| -add_up(-x, -y));
    let hints = vec![
        at(x[0], -60..0),
        at(y[0], -60..0),
        at(x[0] + y[0], [-53, -2, 0, 1]),
    ];
    Statement {
        claims: vec![error, normalised],
        hints,
    }
}

fn mul(kernel: &Listing, bound: f64) -> Statement {
    let ([x, y, z], normalised) = run(kernel, NEAR_ONE, NEAR_ONE, Unit::Y);
    let hints = product_hints(x, y);
    Statement {
        claims: vec![claims::product(x, y, z, bound), normalised],
        hints,
    }
}

/// For a tiny `x` the manual adds `2^-1073 / |y|`, which is two quanta of `x`.
fn div(kernel: &Listing, is_tiny: bool, bound: f64) -> Statement {
    let ([x, y, z], normalised) = run(kernel, NEAR_ONE, NEAR_ONE, Unit::Y);
    if !is_tiny {
        Traced::splat(SMALLEST_OPERAND).less_eq(x[0].abs()).assume();
    }
    let error = claims::quotient(x, y, z, bound, if is_tiny { 2.0 } else { 0.0 });
    let hints = [
        vec![quanta(Unit::X, -174, 30)],
        quotient_hints(x, y),
        vec![quanta(Unit::X, -174, 1)],
    ]
    .concat();
    Statement {
        claims: vec![error, normalised],
        hints,
    }
}
