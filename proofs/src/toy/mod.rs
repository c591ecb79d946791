//! The recorded kernels on floats of a few bits, where their operands can be enumerated.
//!
//! This proves nothing about doubles. It looks for the cases that an argument overlooks, which are far
//! more frequent among short floats.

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
