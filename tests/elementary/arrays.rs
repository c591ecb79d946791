//! The floating-point kernels of dd, through the array forms: the bound, and the bits of the scalar functions.

use lastbit::Error;
use lastbit::array::{self, Operand};
use lastbit::prelude::*;
use rug::Float;
use rug::float::Constant;
use testkit::{Format, Rng, cases, exact, pow2};

use crate::subject::SUBJECTS;

type Form = fn(Operand<Dd>, &mut [Dd]) -> Result<(), Error>;

pub const FORMS: [(&str, Form); 4] = [
    ("exp", |x, out| array::exp(x, out)),
    ("log", |x, out| array::log(x, out)),
    ("sin", |x, out| array::sin(x, out)),
    ("cos", |x, out| array::cos(x, out)),
];

fn bits(values: &[Dd]) -> Vec<[u64; 4]> {
    values.iter().map(|x| x.limbs().map(f64::to_bits)).collect()
}

fn nearest(x: &Float) -> Dd {
    Dd::from_limbs_unchecked(SUBJECTS[0].limbs(x))
}

/// An argument at which a kernel takes a row of its table, changes rows, cancels or declines.
fn landmark(rng: &mut Rng, name: &str) -> Float {
    let number = |x: f64| Float::with_val(300, x);
    let (pi, ln2) = (
        number(0.0) + &Float::with_val(300, Constant::Pi),
        number(2.0).ln(),
    );
    let reach = rng.pick(&[3, 40, 2100]);
    let halves = f64::from(rng.int(-reach..=reach)) / 2.0;
    match (name, rng.below(4)) {
        ("exp", 0) => number(rng.pick(&[-746.0, -745.0, -708.0, -672.0, 708.0, 709.75, 710.0])),
        ("exp", 1) => ln2 * (f64::from(rng.int(-1075..=1024)) + halves / 256.0),
        ("exp", _) => ln2 * halves / 256,
        ("log", 0) => number(1.0) << rng.pick(&[-1074, -1022, -1, 0, 0, 0, 1, 1023]),
        ("log", 1) => (number(512.0) / (256.0 + halves.abs() % 256.0)) << rng.int(-1022..=1022),
        ("log", 2) => number(512.0) / (512.0 - halves.abs() % 256.0),
        ("log", _) => number(256.0) / (256.0 + halves.abs() % 256.0),
        (_, 0) => number(rng.sign()) << rng.pick(&[-60, 31, 32]),
        (_, 1) => pi * (rng.double(0..=31).round() + halves / 256.0) / 2,
        (_, 2) => pi * rng.double(0..=31).round() / 2,
        _ => pi * halves / 512,
    }
}

pub fn argument(rng: &mut Rng, name: &str) -> Dd {
    let special = [0.0, f64::INFINITY, f64::NAN, f64::MAX, 5e-324, 1.0];
    match rng.below(16) {
        0 => Dd::from(rng.pick(&special) * rng.sign()),
        1 | 2 => nearest(&rng.hard_arguments(name, 1024, Float::clone).0),
        3 => Dd::from_limbs_unchecked(rng.limbs(Format::Dd, -12..=9)),
        4 => nearest(&landmark(rng, name)),
        _ => {
            let depth = rng.pick(&[-14, -50, -110]);
            let offset = exact(&[rng.unit(), rng.unit() * pow2(-53)]) << rng.int(depth..=-8);
            let x = landmark(rng, name);
            let scale = x.get_exp().filter(|_| name == "log").unwrap_or(0);
            nearest(&(x + (offset << scale) * rng.sign()))
        }
    }
}

fn arguments(rng: &mut Rng, name: &str) -> Vec<Dd> {
    (0..cases(20_000)).map(|_| argument(rng, name)).collect()
}

#[test]
fn hard_arguments() {
    for (seed, (name, form)) in FORMS.into_iter().enumerate() {
        let x = arguments(&mut Rng::new(seed as u64), name);
        let mut out = vec![Dd::ZERO; x.len()];
        form(Operand::Slice(&x), &mut out).unwrap();
        let mut worst = 0.0_f64;
        for (x, got) in x.iter().map(|x| x.limbs()).zip(bits(&out)) {
            let scalar = (SUBJECTS[0].apply)(name, x, x, 0);
            assert_eq!(got, scalar.map(f64::to_bits), "{name}({x:?})");
            worst = worst.max(SUBJECTS[0].check(name, x, &exact(&[])).1);
        }
        println!("Dd {name}: 2^{:.1}", worst.log2());
        assert!(worst <= pow2(-105));
    }
}

#[test]
fn any_length_in_place_or_not() {
    let some = arguments(&mut Rng::new(4), "sin");
    let x: Vec<_> = some.into_iter().cycle().take(20_000).collect();
    for n in (0..=33).chain([10_000]) {
        let x = &x[n..2 * n];
        let [_, _, sines, cosines] = FORMS.map(|(_, form)| {
            let (mut apart, mut in_place) = (vec![Dd::ONE; n], x.to_vec());
            form(Operand::Slice(x), &mut apart).unwrap();
            form(Operand::Output, &mut in_place).unwrap();
            assert_eq!(bits(&apart), bits(&in_place));
            bits(&apart)
        });
        for operand in [Operand::Slice(x), Operand::Output] {
            let (mut first, mut second) = (x.to_vec(), vec![Dd::ONE; n]);
            array::sincos(operand, &mut first, &mut second).unwrap();
            assert_eq!((&bits(&first), &bits(&second)), (&sines, &cosines));
        }
    }
}

#[test]
fn lengths_that_differ_are_refused() {
    let (x, mut long, mut short) = ([Dd::ONE; 9], [Dd::MAX; 9], [Dd::MAX; 8]);
    let refused = Err(Error::InvalidArgument);
    for (_, form) in FORMS {
        assert_eq!(form(Operand::Slice(&x), &mut short), refused);
    }
    assert_eq!(array::sincos(&x, &mut long, &mut short), refused);
    assert_eq!(array::sincos(&x, &mut short, &mut long), refused);
    assert_eq!((long, short), ([Dd::MAX; 9], [Dd::MAX; 8]));
}

#[test]
fn familiar_values() {
    let (zero, one) = (Dd::ZERO, Dd::ONE);
    let minus_zero = Dd::from(-0.0);
    let got = [
        zero.exp(),
        minus_zero.exp(),
        one.log(),
        zero.sin(),
        minus_zero.sin(),
        minus_zero.cos(),
    ];
    assert_eq!(bits(&got), bits(&[one, one, zero, zero, minus_zero, one]));
    let got = [one.exp(), Dd::from(2.0).log(), Dd::from(10.0).log()];
    assert_eq!(got, [Dd::e(), Dd::ln2(), Dd::ln10()]);
}

/// A peak that rose above 1, by however little, would have no arcsine.
#[test]
fn peaks_are_one() {
    let mut rng = Rng::new(5);
    for _ in 0..cases(2000) {
        let turns = rng.double(0..=30).round();
        let x = nearest(&(Float::with_val(300, Constant::Pi) * turns / 2));
        let peak = if turns % 2.0 == 0.0 { x.cos() } else { x.sin() };
        assert_eq!(peak.abs(), Dd::ONE, "{x:?}");
    }
}

#[test]
fn a_tiny_angle_is_its_own_sine() {
    let x = Dd {
        hi: (1.0 + pow2(-52)) * pow2(-590),
        lo: -(2.0 - 3.0 * pow2(-52)) * pow2(-644),
    };
    assert_eq!(x.sin().limbs(), x.limbs());
}
