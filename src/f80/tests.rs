//! The stages one at a time, since a final result hides a wrong error bound or a wrong accurate path.

use rug::Float;
use testkit::long_double::{Answer, Arguments, Format::X87, Function};
use testkit::{Rng, cases};

use super::format::{F80, Number};
use super::function::Stages;
use super::quick::quick_quotient;
use super::round::{Estimate, Outcome, round};
use super::ziv::{FIRST, LAST, first_or_last, if_decided, to_arg};
use crate::Rounding;
use crate::elementary::{self, Function as _};
use crate::wide::{Approx, Fixed, Wide};

/// One function of `K` arguments, and its oracle.
struct Subject<F, const K: usize> {
    function: F,
    oracle: Function,
}

fn answers(outcome: impl Fn(Rounding) -> Outcome) -> [Answer; 4] {
    Rounding::ALL.map(|mode| {
        let (value, flags) = outcome(mode).split();
        X87.answer(value.to_bits(), flags.bits())
    })
}

impl<F: Stages<K>, const K: usize> Subject<F, K> {
    fn new(function: F, name: &str) -> Self {
        let oracle = Function::named(X87, name);
        Self { function, oracle }
    }

    fn covered(&self, arguments: Arguments) -> Option<[Number; K]> {
        let numbers = arguments[..K].iter().map(|&x| F80::from_bits(x).number());
        let x = numbers.collect::<Option<Vec<_>>>()?.try_into().unwrap();
        F::covers(x).then_some(x)
    }

    fn check_error_bound(&self) {
        let (mut rng, mut worst, name) = (Rng::new(1), 0f64, self.oracle.name);
        let thresholds = X87.special_values().into_iter().map(|x| [x, x]);
        for arguments in thresholds.chain((0..cases(12_000)).map(|_| self.oracle.input(&mut rng))) {
            let Some(x) = self.covered(arguments) else {
                continue;
            };
            let Estimate { value, error } = F::estimate(x);
            if error >= Estimate::UNKNOWN {
                continue;
            }
            let normalised = value.significand >> 127 == 1;
            assert!(
                normalised || !Estimate { value, error }.is_decided(),
                "{name} {arguments:x?}"
            );
            let truth = self.oracle.value(arguments, 160) << (127 - value.exponent);
            let truth = if value.negative { -truth } else { truth };
            let share = (truth - value.significand).to_f64().abs() / error as f64;
            assert!(share < 1.0, "{name} {arguments:x?}: {share} of the bound");
            worst = worst.max(share);
        }
        println!("{name}: {worst:.3} of the bound");
        assert!(
            worst > 0.005,
            "{name}: the inputs reach only {worst} of the bound"
        );
    }

    fn check_share_decided(&self) {
        let (mut rng, count) = (Rng::new(2), 20_000);
        let undecided = (0..count)
            .filter_map(|_| self.covered(self.oracle.typical_input(&mut rng)))
            .filter(|&x| !F::estimate(x).is_decided())
            .count();
        assert!(
            undecided < count / 200,
            "{}: {undecided} of {count}",
            self.oracle.name
        );
    }

    fn check_accurate_path(&self) {
        let (mut rng, mut checked, name) = (Rng::new(3), 0, self.oracle.name);
        // An exact comparison needs a result beside a boundary; the kernels take any.
        let compares = matches!(name, "cbrt" | "rsqrt" | "hypot");
        for turn in 0..cases(2_000).max(200) {
            let hard = turn % 4 == 0;
            let arguments = if hard {
                self.oracle.hard_input(&mut rng)
            } else {
                self.oracle.input(&mut rng)
            };
            let Some(x) = self.covered(arguments) else {
                continue;
            };
            if compares && F::estimate(x).is_decided() {
                continue;
            }
            let ours = answers(|mode| self.function.accurate(x, mode));
            assert_eq!(
                ours,
                self.oracle.answers(arguments),
                "{name} {arguments:x?}"
            );
            checked += 1;
        }
        assert!(checked >= 20, "{name}: only {checked} inputs");
    }
}

fn check<const K: usize>(function: impl Stages<K>, name: &str) {
    let subject = Subject::new(function, name);
    subject.check_error_bound();
    subject.check_share_decided();
    subject.check_accurate_path();
}

#[test]
fn stages_of_exponentials() {
    check(elementary::Exp, "exp");
    check(elementary::Exp2, "exp2");
    check(elementary::Exp10, "exp10");
    check(elementary::Expm1, "expm1");
}

#[test]
fn stages_of_logarithms() {
    check(elementary::Log, "log");
    check(elementary::Log2, "log2");
    check(elementary::Log10, "log10");
    check(elementary::Log1p, "log1p");
}

#[test]
fn stages_of_powers_and_roots() {
    check(elementary::Pow, "pow");
    check(elementary::Cbrt, "cbrt");
    check(elementary::Rsqrt, "rsqrt");
    check(elementary::Hypot, "hypot");
}

#[test]
fn stages_of_circular_functions() {
    check(elementary::Sin, "sin");
    check(elementary::Cos, "cos");
    check(elementary::Tan, "tan");
    check(elementary::Asin, "asin");
    check(elementary::Acos, "acos");
    check(elementary::Atan, "atan");
    check(elementary::Atan2, "atan2");
}

#[test]
fn stages_of_hyperbolic_functions() {
    check(elementary::Sinh, "sinh");
    check(elementary::Cosh, "cosh");
    check(elementary::Tanh, "tanh");
    check(elementary::Asinh, "asinh");
    check(elementary::Acosh, "acosh");
    check(elementary::Atanh, "atanh");
}

#[test]
fn stages_of_error_functions() {
    check(elementary::Erf, "erf");
    check(elementary::Erfc, "erfc");
}

#[test]
fn stages_of_gamma_functions() {
    check(elementary::Tgamma, "tgamma");
    check(elementary::Lgamma, "lgamma");
}

#[test]
fn stages_of_half_turns() {
    check(elementary::Sinpi, "sinpi");
    check(elementary::Cospi, "cospi");
}

#[test]
fn quotient_keeps_its_bound() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(100_000) {
        let mut word = || u128::from(rng.pattern(64)) << 64 | u128::from(rng.pattern(64));
        let (a, b) = (word(), word() | 1 << 127);
        let truth = (Float::with_val(256, a) << 127u32) / b;
        let (bound, error) = (
            truth.to_f64() / 2f64.powi(90) + 3.0,
            truth - quick_quotient(a, b),
        );
        assert!((0.0..bound).contains(&error.to_f64()), "{a:x} / {b:x}");
    }
}

#[test]
fn an_enclosure_that_touches_a_boundary_is_not_decided() {
    let decided = |middle: u64, low: u64, err: u64| {
        let value = Wide::<FIRST> {
            negative: false,
            exp: 0,
            mant: Fixed([3 << 62, middle, low]),
        };
        if_decided(Approx { value, err }).is_some()
    };
    for boundary in [0u64, 1 << 63] {
        assert!(decided(boundary, 0, 0));
        assert!(decided(boundary, 100, 10));
        assert!(decided(boundary.wrapping_sub(1), !100, 10));
        assert!(!decided(boundary, 0, 10));
        assert!(!decided(boundary, 5, 10));
        assert!(!decided(boundary.wrapping_sub(1), !5, 10));
    }
}

#[test]
fn precision_grows_when_the_first_attempt_is_not_decided() {
    let (mut rng, exp) = (Rng::new(5), Subject::new(elementary::Exp, "exp"));
    let undecided = Approx::<FIRST> {
        value: Wide::ONE,
        err: 1,
    };
    for _ in 0..cases(200) {
        let arguments = exp.oracle.hard_input(&mut rng);
        let Some([x]) = exp.covered(arguments) else {
            continue;
        };
        let value = first_or_last(undecided, || elementary::Exp.evaluate::<LAST>([&to_arg(x)]));
        let ours = answers(|mode| round(value, mode));
        assert_eq!(ours, exp.oracle.answers(arguments), "{arguments:x?}");
    }
}
