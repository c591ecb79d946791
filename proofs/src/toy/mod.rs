//! The recorded kernels on floats of a few bits, where their operands can be enumerated.
//!
//! This proves nothing about doubles. It looks for the cases that an argument overlooks, which are far
//! more frequent among short floats. The relaxed operators and the slow paths are not run.
//!
//! For every operand that a kernel accepts, a run requires:
//!
//! - the error bound, with `u` adapted to the short floats;
//! - the side of a directed result;
//! - a normalised result;
//! - the precondition of each fast two-sum. The qd product is excused, because its `cascade` can lack that precondition,
//!   although no run meets such a case.
//!
//! These runs take every operand, or every pair of operands, of the kind named:
//!
//! | kernels | bits | operands | in `toy-long` |
//! |---|--:|---|---|
//! | dd add, mul, also with a float | 5 | a format with 8 binades | 9 binades for two dd, and directed sums too |
//! | dd add, mul, div with a float | 5 | | a format with 20 binades |
//! | dd roots, directed too | 5 to 7 | a format with 20 to 26 binades | |
//! | dd sums, directed too | 5 | at every distance, with low limbs in their top binade | the same for 6 bits |
//! | dd products and quotients, directed too | 5 | near 1, with low limbs in their top 3 binades | 6 bits and 2 binades; 7 bits and 1 |
//! | qd root | 5 | near 1, with each later limb in its top binade | also mul and div with a float |
//!
//! No operand is zero, but later limbs also take zero and the ties. Signs are left out
//! where symmetry makes them redundant.
//!
//! Beyond that the operands are too many: two qd of 5 bits near 1 make over 10^11 pairs. So the other runs take a few
//! significands for each limb, near 1 and in every binade of a short range. `sets.rs` lists all the runs.
//!
//! Thresholds such as 2^-900 have no exact counterpart among short floats. `float.rs` chooses one for each.

mod float;
mod kernels;
mod machine;
mod operands;
pub mod sets;
mod trial;

use crate::eft::fast_two_sum;
use crate::lanes::Lanes;
use crate::record::Traced;
use kernels::{Kernel, Recording, checked};
use operands::Choice;
use sets::{Place, Row, sets};
use trial::{Count, Tally};

fn check(kernel: &Kernel, rows: &[Row]) {
    let mut tally = Tally::default();
    let (recording, mut pairs) = (kernel.record(), 0);
    for set in sets(kernel, rows) {
        let accepted = tally.accepted;
        tally.add(kernel, &recording, &set);
        pairs += set.lists[0].len() * set.lists[1].len();
        let never = |count: &Count, what: &str| {
            let (toy, example) = (set.toy, count.example);
            assert!(
                example.is_none(),
                "{kernel} {what} in {toy:?}, on {example:?}"
            );
        };
        never(&tally.wrong, "breaks its bound");
        never(&tally.not_normalised, "is not normalised");
        // The qd product is known to lack one in `cascade`, and its bound covers what that loses.
        if kernel.to_string() != "qd_mul" {
            never(&tally.unmet, "lacks the precondition of a fast two-sum");
        }
        assert!(tally.accepted > accepted, "{kernel} declines a whole set");
    }
    if pairs > 0 {
        let (accepted, worst) = (tally.accepted, tally.worst);
        println!(
            "{kernel}: accepts {accepted} of {pairs} toy operands, and reaches {worst:.2} of its bound"
        );
    }
    if tally.unmet.times > 0 {
        let (unmet, inexact) = (tally.unmet.times, tally.inexact.times);
        println!(
            "{kernel}: {unmet} fast two-sums lack their precondition, and {inexact} of them round"
        );
    }
}

/// Requires a run to notice when a kernel drops the last limb of its result, and when a fast two-sum gets
/// its operands in the wrong order.
fn check_faults(kernel: &Kernel) {
    // With fewer bits, some bounds are as large as that limb.
    let set = sets::set(
        kernel,
        10,
        Place::Middle,
        Choice {
            first: 4,
            later: 1,
            depth: 1,
        },
    );
    let tally = |recording: &Recording| {
        let mut tally = Tally::default();
        tally.add(kernel, recording, &set);
        tally
    };
    let mut recording = kernel.record();
    assert_eq!(tally(&recording).wrong.times, 0);
    recording.result.limbs[kernel.shape.limbs - 1] = Traced::ZERO;
    assert!(
        tally(&recording).wrong.times > 0,
        "{kernel}: a dropped limb is missed"
    );

    if kernel.name == "add" {
        let function = |x: [Traced; 4], y: [Traced; 4]| {
            let (sum, error) = fast_two_sum(y[0], x[0]);
            checked(([sum, error], sum.is_finite()))
        };
        let Tally { unmet, inexact, .. } = tally(
            &Kernel {
                function,
                ..*kernel
            }
            .record(),
        );
        assert!(
            unmet.times > 0 && inexact.times > 0,
            "a wrong order is missed"
        );
    }
}

pub fn run(rows: &[Row]) {
    let kernels = kernels::all();
    for (format, names, ..) in rows {
        for name in names.split(' ') {
            let is_named = |kernel: &Kernel| kernel.format == *format && kernel.name == name;
            assert!(kernels.iter().any(is_named), "no kernel {format}_{name}");
        }
    }
    for kernel in kernels {
        check(&kernel, rows);
        check_faults(&kernel);
    }
}
