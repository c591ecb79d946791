//! Each rule of the analysis must hold where it is tight.
//!
//! The cases of a proof are wide, and so hide a rule that claims a little too much. Here a program has
//! a few steps, and a case can pin a value down exactly. The operands act like floats of a few bits:
//! only their first and last bits vary. That makes ties, powers of two and the ends of binades common.

use super::agreement::{compare, exact_values, record_error};
use super::effort;
use super::sample::{Random, Sample, cut};
use crate::analyse::range::{exponent, power};
use crate::analyse::{Analysis, Case, Quantum, Range};
use crate::eft::{fast_two_sum, two_prod, two_sum};
use crate::lanes::Lanes;
use crate::record::{Exact, Input, Op, Tape, Traced, Unit};

/// The runs of each program, which `LASTBIT_EFFORT` multiplies.
const RUNS: f64 = 6000.0;

/// Exponents at which a value meets the first or the last bit of a number near 1, or of a product.
const EDGES: [i32; 16] = [
    2, 1, 0, 0, 0, -1, -2, -26, -51, -52, -53, -54, -55, -104, -105, -106,
];

/// A program makes its operands, and returns two results.
type Program = fn() -> (Traced, Traced);

const PROGRAMS: [(&str, Program); 10] = [
    ("Knuth's sum", || two_sum(any(Unit::X), any(Unit::X))),
    ("Dekker's sum", || fast_two_sum(any(Unit::X), any(Unit::X))),
    ("steps that are in neither sum", || {
        let (a, b) = (any(Unit::X), any(Unit::X));
        let part = (a + b) - a;
        (a - part, (b + part) - (a + b))
    }),
    ("product", || two_prod(any(Unit::X), any(Unit::Y))),
    ("fused product", || {
        let (a, b, c) = (any(Unit::X), any(Unit::Y), any(Unit::PRODUCT));
        let sum = a.mul_add(b, c);
        (sum, a.mul_add(b, c - sum))
    }),
    ("quotient", || {
        let (a, b) = (any(Unit::X), within(Range::sizes(TINY, 8.0), Unit::Y));
        (a / b, (-(a / b)).mul_add(b, a))
    }),
    ("root", || {
        let a = within(Range::between(TINY, 8.0), Unit::X);
        (a.sqrt(), (-a.sqrt()).mul_add(a.sqrt(), a))
    }),
    ("masks", || {
        let a = any(Unit::X);
        let mask = |bits: f64| a.and_bits(Traced::splat(bits));
        (mask(f64::NEG_INFINITY), a - mask(f64::from_bits(!7)))
    }),
    ("choices", || {
        let (a, b) = (any(Unit::X), any(Unit::X));
        let chosen = Traced::select(a.less(b) & !a.abs().equal(b), a, -b);
        (a.greater(b), chosen.lesser(a))
    }),
    ("limits", || {
        let a = any(Unit::X);
        let keep_if_below = |limit| Traced::select(a.less(Traced::splat(limit)), a, Traced::ZERO);
        (keep_if_below(power(-1022)), keep_if_below(power(-969)))
    }),
];

/// Below every operand that is not zero.
const TINY: f64 = 1e-40;

fn within(range: Range, unit: Unit) -> Traced {
    Traced::input(Input::Free { range, bits: 53 }, unit)
}

fn any(unit: Unit) -> Traced {
    within(Range::ALL, unit)
}

/// Returns the number of analyses that were compared.
pub fn check() -> usize {
    check_unbounded_sum();
    let runs = (RUNS * effort()).ceil() as usize;
    for (name, program) in PROGRAMS {
        let (tape, (high, low)) = Tape::record(|| {
            let results = program();
            Traced::recorded().for_each(record_error);
            results
        });
        let mut random = Random(3);
        let mut done = 0;
        while done < runs {
            let Some(sample) = at_edges(&tape, &mut random) else {
                continue;
            };
            let case = case_around(&tape, &sample, &mut random);
            let name = || format!("{name}, in {case:?}");
            let analysis =
                Analysis::of(&tape, &case).unwrap_or_else(|| panic!("{}: not empty", name()));
            compare(&tape, &analysis, &sample, &exact_values(&tape, &sample))
                .unwrap_or_else(|why| panic!("{}: {why}", name()));
            let [high_value, low_value] = [high, low].map(|value| sample.actual(value));
            let absorbs = high_value + low_value == high_value;
            assert!(absorbs || !analysis.absorbs(high, low), "{}", name());
            done += 1;
        }
    }
    runs * PROGRAMS.len()
}

/// Scaling can take a value beyond the doubles, so no double bounds the error of an unbounded sum.
fn check_unbounded_sum() {
    let (tape, error) = Tape::record(|| {
        let (a, b) = (any(Unit::X), any(Unit::X));
        Exact(a + b) - (Exact(a) + Exact(b))
    });
    let case = Case::default();
    let analysis = Analysis::of(&tape, &case).unwrap();
    assert!(analysis.share_of_size(error, f64::MAX, &[]) > 1.0);
}

/// A run on operands from the edges. Half of the time, the quantum of some unit is at an edge too.
fn at_edges<'a>(tape: &'a Tape, random: &mut Random) -> Option<Sample<'a>> {
    let tiny = -1074 - random.pick(&EDGES);
    let scales = random.pick(&[
        [0, 0],
        [0, 0],
        [0, 0],
        [tiny, 0],
        [-500, tiny + 500],
        [-500, -tiny - 500],
    ]);
    let has_root = tape.ops.iter().any(|(op, _)| matches!(op, Op::Root(_)));
    (!has_root || scales[0] % 2 == 0).then_some(())?;
    Sample::with_operands(tape, scales, |sample, _, unit| {
        let near = random.pick(&[1.0, 1.0, 1.25, 1.5, 1.75]);
        let moved = f64::to_bits(near).wrapping_add_signed(random.pick(&LAST_BITS));
        let sign = if random.below(32) == 0 {
            0.0
        } else {
            random.pick(&[1.0, -1.0])
        };
        let scale = random.pick(&EDGES) * random.below(2);
        let x = sign * f64::from_bits(moved) * power(scale);
        Some(cut(x, sample.quantum(unit)))
    })
}

/// How many doubles an operand lies beyond a short number. The largest gives a square a tie.
const LAST_BITS: [i64; 12] = [0, 0, 0, 0, 1, -1, 2, -2, 3, -3, 7, 1 << 26];

/// A case that holds the sample. It says something of each operand, and of some results.
fn case_around(tape: &Tape, sample: &Sample, random: &mut Random) -> Case {
    let mut case = Case::default();
    for (index, &(op, unit)) in tape.ops.iter().enumerate().skip(1) {
        let is_told = match op {
            Op::Input(_) => true,
            Op::Constant(_) => false,
            _ => !op.is_real() && random.below(4) == 0,
        };
        if is_told {
            let range = range_around(sample.value(Traced::at(index)), random);
            case.ranges.push((index, range));
        }
        if unit != Unit::ONE && case.quanta.iter().all(|fact| fact.0 != unit) {
            let [below, above] = [(); 2].map(|()| random.pick(&[0, 0, 0, 1, 60]));
            let (low, high) = (sample.quantum(unit) - below, sample.quantum(unit) + above);
            case.quanta.push((unit, Quantum { low, high }));
        }
    }
    case
}

fn range_around(x: f64, random: &mut Random) -> Range {
    let (size, first) = (x.abs(), power(exponent(x)));
    let least = random.pick(&[size, size, size, first, first / 2.0, 0.0]);
    let most = random.pick(&[size, size, size, (2.0 * first).next_down(), 2.0 * first]);
    let sizes = Range::sizes(least, most.max(size));
    random.pick(&[sizes, sizes.meet(Range::point(x).signs())])
}
