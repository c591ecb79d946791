//! Runs one kernel on every pair from two lists of operands, and counts what goes wrong.

use std::array::from_fn;

use super::float::{Toy, greater, ufp};
use super::kernels::{Kernel, Operation, Recording};
use super::machine::{Column, Machine, Truths, WIDTH, both, fast_two_sums};
use super::sets::Set;
use crate::real::format::Limbs;
use crate::record::Traced;
use crate::wide::pow2;

/// How often something happened, and the first operands.
#[derive(Default)]
pub struct Count {
    pub times: u64,
    pub example: Option<[Limbs; 2]>,
}

/// What the kernel did on the operands that it accepted. It hands the others to an exact path.
#[derive(Default)]
pub struct Tally {
    pub accepted: u64,
    /// The largest error, as a share of the bound.
    pub worst: f64,
    /// Results that are not finite, not within the bound, or on the wrong side.
    pub wrong: Count,
    /// Results that claim to be normalised, and are not.
    pub not_normalised: Count,
    /// Fast two-sums without their precondition, and those of them that were not exact.
    pub unmet: Count,
    pub inexact: Count,
}

/// A value as its first limb and the sum of the others.
type Split = (f64, f64);

/// `a b - c`. The products of two toy floats and the differences that cancel are exact in doubles.
#[inline(always)]
fn residual(a: Split, b: Split, c: Split) -> f64 {
    (((a.0 * b.0 - c.0) - c.1) + (a.0 * b.1 + a.1 * b.0)) + a.1 * b.1
}

/// The error of `z`, and what its bound is relative to.
#[inline(always)]
fn error_and_scale(kernel: &Kernel, [x, y, z]: [Split; 3]) -> (f64, f64) {
    let [a, b, c] = [x.0 + x.1, y.0 + y.1, z.0 + z.1];
    match (kernel.operation, kernel.shape.on_grids) {
        (Operation::Add, on_grids) => (
            ((z.0 - (x.0 + y.0)) + z.1) - (x.1 + y.1),
            if on_grids {
                greater(a.abs(), b.abs())
            } else {
                a + b
            },
        ),
        (Operation::Mul, on_grids) => (
            -residual(x, y, z),
            if on_grids { ufp(a * b) } else { a * b },
        ),
        (Operation::Div, _) => (residual(z, y, x) / b, a / b),
        (Operation::Sqrt, _) => (residual(z, z, y) / (c + b.sqrt()), b.sqrt()),
    }
}

/// The share of the bound that each result takes. It is infinite on the wrong side, and may be NaN.
fn shares(kernel: &Kernel, toy: Toy, machine: &Machine, recording: &Recording) -> Column {
    let bound = toy.constant(kernel.bound, kernel.shape.real_spacing());
    // The manual's 2^-1070 is 16 of the least subnormal.
    let forgiven = 16.0 * pow2(toy.least + 1 - toy.bits);
    let split = |x: Limbs<Traced>| {
        (
            machine.map([x[0]], |[a]| a),
            machine.map([x[1], x[2], x[3]], |[a, b, c]| a + (b + c)),
        )
    };
    let [x, y, z] = [recording.x, recording.y, recording.result.limbs].map(split);
    let mut shares = [0.0; WIDTH];
    for (i, share) in shares.iter_mut().enumerate() {
        let values = [(x.0[i], x.1[i]), (y.0[i], y.1[i]), (z.0[i], z.1[i])];
        let (error, scale) = error_and_scale(kernel, values);
        let excess =
            greater(0.0, error.abs() - forgiven) / (bound * scale.abs() + f64::MIN_POSITIVE);
        *share = if error * kernel.side < 0.0 {
            f64::INFINITY
        } else {
            excess
        };
    }
    shares
}

impl Tally {
    /// Adds the results on every pair of the `set`.
    pub fn add(&mut self, kernel: &Kernel, recording: &Recording, set: &Set) {
        let (toy, [xs, ys]) = (set.toy, &set.lists);
        let Recording { tape, result, .. } = recording;
        let (mut machine, steps) = (
            Machine::new(tape, toy, kernel.shape.real_spacing()),
            fast_two_sums(tape),
        );
        for ys in ys.chunks(WIDTH) {
            (0..4).for_each(|k| machine.set(recording.y[k], &from_fn(|i| ys[i % ys.len()][k])));
            let in_use: Truths = from_fn(|i| i < ys.len());
            for &x in xs {
                (0..4).for_each(|k| machine.set(recording.x[k], &[x[k]; WIDTH]));
                machine.run();
                let guards = tape.assumed.iter().chain([&result.accurate]);
                let accepted = guards.fold(in_use, |all, &guard| both(all, machine.test(guard)));
                let note = |count: &mut Count, happened: Truths| {
                    let happened = both(happened, accepted);
                    if happened != [false; WIDTH] {
                        for i in (0..WIDTH).filter(|&i| happened[i]) {
                            count.times += 1;
                            count.example.get_or_insert([x, ys[i]]);
                        }
                    }
                };
                self.accepted += accepted.iter().filter(|&&is| is).count() as u64;

                let shares = shares(kernel, toy, &machine, recording);
                note(
                    &mut self.wrong,
                    from_fn(|i| shares[i] > 1.0 || shares[i].is_nan()),
                );
                let counted = (0..WIDTH).map(|i| if accepted[i] { shares[i] } else { 0.0 });
                self.worst = counted.fold(self.worst, |worst, share| greater(share, worst));

                let shape = kernel.shape;
                let is_odd = machine.map(result.limbs, |z| {
                    !(0..shape.limbs).fold(true, |all, k| all & shape.allows(toy, &z, k))
                });
                note(
                    &mut self.not_normalised,
                    both(is_odd, machine.test(result.finished)),
                );
                for &step in &steps {
                    let [unmet, inexact] = machine.faults(step);
                    note(&mut self.unmet, unmet);
                    note(&mut self.inexact, inexact);
                }
            }
        }
    }
}
