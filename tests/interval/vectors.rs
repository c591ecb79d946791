//! The undecorated cases of ITF1788, by Marco Nehmeier and Oliver Heimlich. They are written for
//! double endpoints, so our result is rounded outward to doubles first.

use lastbit::prelude::*;
use rug::Float;
use rug::float::Round;
use testkit::exact;

use crate::exports::*;
use crate::inputs::span;
use crate::oracle::{in_doubles, real};

/// The nearest double to a decimal or hexadecimal.
fn number(text: &str) -> f64 {
    let text = text.trim().to_lowercase();
    let Some((digits, exponent)) = text.split_once('p') else {
        return text.parse().expect(&text);
    };
    let digits = Float::with_val(
        128,
        Float::parse_radix(digits.replace("0x", ""), 16).expect(&text),
    );
    (digits << exponent.parse::<i32>().expect(&text)).to_f64()
}

/// The intervals and numbers of one side of a case, the numbers as points.
fn operands(mut text: &str) -> Vec<Ddi> {
    let mut found = Vec::new();
    while let Some(first) = text.trim_start().chars().next() {
        let closing = if first == '[' { ']' } else { ' ' };
        let item;
        (item, text) = text.trim_start().split_once(closing).unwrap_or((text, ""));
        found.push(match item.trim_start_matches('[').trim() {
            "empty" => Ddi::EMPTY,
            "entire" => Ddi::ENTIRE,
            item => {
                let (lo, hi) = item.split_once(',').unwrap_or((item, item));
                span(number(lo), number(hi))
            }
        });
    }
    found
}

fn our_name(name: &str) -> String {
    match name {
        "roundTiesToEven" => "rint".into(),
        "roundTiesToAway" => "round".into(),
        "convexHull" => "hull".into(),
        _ => name
            .chars()
            .map(|c| {
                if c.is_uppercase() {
                    format!("_{}", c.to_lowercase())
                } else {
                    c.into()
                }
            })
            .collect(),
    }
}

/// A measure as the standard rounds it to a double. The radius is then about the rounded midpoint.
fn measure(name: &str, x: Ddi) -> f64 {
    let value = real(find(MEASURES, name).expect(name)(x));
    match name {
        "mid" => value.to_f64(),
        "rad" => (exact(&[mid(x).lo.abs()]) + value).to_f64_round(Round::Up),
        _ => value.to_f64_round(Round::Up),
    }
}

fn holds(name: &str, given: &[Ddi], expected: &str) -> bool {
    if let Ok(truth) = expected.parse::<bool>() {
        return i32::from(truth)
            == match *given {
                [x] => find(CLASSES, name).expect(name)(x),
                _ => find(RELATIONS, name).expect(name)(given[0], given[1]),
            };
    }
    let want = operands(expected);
    if expected.starts_with('[') {
        let got = if name == "pos" {
            neg(neg(given[0]))
        } else {
            call(name, given)
        };
        return in_doubles(got) == in_doubles(want[0]);
    }
    name.split('_').zip(want).all(|(name, want)| {
        let (got, want) = (measure(name, given[0]), want.lo.hi);
        let signed = !matches!(name, "inf" | "sup") || got.to_bits() == want.to_bits();
        (got == want && signed) || (got.is_nan() && want.is_nan())
    })
}

testkit::test_with_vectors!(every_undecorated_case);

fn every_undecorated_case() {
    for part in ["bool", "elem", "num", "set"] {
        let text = testkit::vectors(&format!("intervals/libieeep1788_{part}.itl"));
        let bare = |line: &&str| !line.contains("]_") && !line.contains("[nai]");
        let (mut count, mut failures) = (0, Vec::new());
        for line in text
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with("//"))
            .filter(bare)
        {
            let Some((left, expected)) = line.split_once(" = ") else {
                continue;
            };
            let (name, given) = left.split_once(' ').expect(line);
            let (expected, _comment) = expected.split_once(';').expect(line);
            count += 1;
            if !holds(&our_name(name), &operands(given), expected.trim()) {
                failures.push(line);
            }
        }
        println!("{part}: {count} cases");
        assert!(count > 0 && failures.is_empty(), "{failures:#?}");
    }
}
