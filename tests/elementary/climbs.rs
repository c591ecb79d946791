//! Climbs toward the bound of each function, for the worst errors in docs/elementary.md.

use lastbit::prelude::*;
use rug::Float;
use testkit::climb::{Cell, Climb, as_power};
use testkit::{Format, Rng, SPECIAL, exact};

use crate::arrays::{FORMS, argument};
use crate::subject::{BINARY, INDEXED, SUBJECTS, Subject, every_function};

fn climb(subject: &Subject, name: &str) {
    let format = subject.format;
    let is_indexed = INDEXED.contains(&name);
    let has_array_form = format == Format::Dd && FORMS.iter().any(|form| form.0 == name);
    let climb = Climb {
        cell: Cell {
            page: "elementary.md",
            row: name,
            column: &format!("{format:?}").to_lowercase(),
        },
        figure: as_power,
        format,
        steps: match name {
            // MPFR is slow for these.
            _ if SPECIAL.contains(&name) => 40,
            // The kernels in floating point leave more to climb than the last rounding.
            _ if has_array_form || format == Format::Dd && is_indexed => 4000,
            _ => 400,
        },
    };
    let draw = |rng: &mut Rng| {
        if has_array_form {
            return vec![argument(rng, name).limbs()];
        }
        if is_indexed && rng.one_in(2) {
            // Repeated squaring errs most at its longest.
            let n = exact(&[rng.int(-1030..=1030).into()]);
            return vec![rng.limbs(format, -1..=0), subject.limbs(&n)];
        }
        let (x, y) = rng.hard_arguments(name, 1024, |x| exact(&subject.limbs(x)));
        let count = 1 + usize::from(is_indexed || BINARY.contains(&name));
        Vec::from_iter([x, y][..count].iter().map(|x| subject.limbs(x)))
    };
    climb.run(draw, |operands| {
        let y = operands.get(1).map_or(Float::new(2), |y| exact(y));
        let y = if is_indexed {
            y.round().clamp(&i64::MIN, &i64::MAX)
        } else {
            y
        };
        subject.check(name, operands[0], &y).1
    });
}

#[test]
fn dd() {
    every_function().for_each(|name| climb(&SUBJECTS[0], name));
}

#[test]
fn qd() {
    every_function().for_each(|name| climb(&SUBJECTS[1], name));
}

#[test]
fn q50() {
    every_function().for_each(|name| climb(&SUBJECTS[2], name));
}
