//! The stages one at a time, since a final result hides a wrong error bound or a wrong accurate path.

use rug::Float;
use testkit::long_double::{Answer, Arguments, Function, special_values};
use testkit::{Rng, cases};

use super::format::Number;
use super::function::{Binary, Unary};
use super::quick::{Quick, quick_quotient};
use super::round::{Estimate, Outcome};
use super::ziv::{FIRST, LAST, argument, decide, grow};
use super::{F80, each_function, functions};
use crate::elementary::Function as _;
use crate::wide::{Approx, Fixed, Wide};
use crate::{Rounding, elementary};

/// The stages of one function, for either arity.
struct Stages {
    oracle: Function,
    covers: fn(Number, Number) -> bool,
    estimate: fn(Number, Number) -> Estimate,
    accurate: fn(Number, Number, Rounding) -> Outcome,
}

impl Stages {
    fn unary<F: Unary>(name: &str) -> Self {
        Self {
            oracle: Function::named(name),
            covers: |x, _| F::covers(x),
            estimate: |x, _| F::estimate(x),
            accurate: |x, _, mode| F::accurate(x, mode),
        }
    }

    fn binary<F: Binary>(name: &str) -> Self {
        Self {
            oracle: Function::named(name),
            covers: F::covers,
            estimate: F::estimate,
            accurate: F::accurate,
        }
    }

    fn covered(&self, [a, b]: Arguments) -> Option<(Number, Number)> {
        let first = F80::from_bits(a).number()?;
        let second = if self.oracle.arity == 2 {
            F80::from_bits(b).number()?
        } else {
            first
        };
        (self.covers)(first, second).then_some((first, second))
    }

    fn check_error_bound(&self) {
        let (mut rng, mut worst, name) = (Rng::new(1), 0f64, self.oracle.name);
        let thresholds = special_values().into_iter().map(|x| [x, x]);
        for arguments in thresholds.chain((0..cases(12_000)).map(|_| self.oracle.input(&mut rng))) {
            let Some((a, b)) = self.covered(arguments) else {
                continue;
            };
            let Estimate { value, error } = (self.estimate)(a, b);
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
            .filter(|&(a, b)| !(self.estimate)(a, b).is_decided())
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
        for round in 0..cases(2_000).max(200) {
            let hard = round % 4 == 0;
            let arguments = if hard {
                self.oracle.hard_input(&mut rng)
            } else {
                self.oracle.input(&mut rng)
            };
            let Some((a, b)) = self.covered(arguments) else {
                continue;
            };
            if compares && (self.estimate)(a, b).is_decided() {
                continue;
            }
            let answers = Rounding::ALL.map(|mode| {
                let (value, flags) = (self.accurate)(a, b, mode).split();
                Answer::new(value.to_bits(), flags.bits())
            });
            assert_eq!(
                answers,
                self.oracle.answers(arguments),
                "{name} {arguments:x?}"
            );
            checked += 1;
        }
        assert!(checked >= 20, "{name}: only {checked} inputs");
    }
}

macro_rules! stages {
    ($function:ident, $name:ident($x:ident), $what:literal) => {
        stages!(
            $name,
            Stages::unary::<functions::$function>(stringify!($name))
        );
    };
    ($function:ident, $name:ident($a:ident, $b:ident), $what:literal) => {
        stages!(
            $name,
            Stages::binary::<functions::$function>(stringify!($name))
        );
    };
    ($name:ident, $stages:expr) => {
        mod $name {
            use super::*;

            #[test]
            fn fast_path_keeps_its_bound() {
                $stages.check_error_bound();
            }

            #[test]
            fn fast_path_decides_nearly_all() {
                $stages.check_share_decided();
            }

            #[test]
            fn accurate_path_alone_is_right() {
                $stages.check_accurate_path();
            }
        }
    };
}

each_function!(stages);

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
        decide(Approx { value, err }).is_some()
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
    let (mut rng, exp) = (Rng::new(5), Stages::unary::<functions::Exp>("exp"));
    let undecided = Approx::<FIRST> {
        value: Wide::ONE,
        err: 1,
    };
    for _ in 0..cases(200) {
        let arguments = exp.oracle.hard_input(&mut rng);
        let Some((x, _)) = exp.covered(arguments) else {
            continue;
        };
        let value: Quick = grow(undecided, || {
            elementary::Exp.evaluate::<LAST>([&argument(x)])
        });
        let answers = Rounding::ALL.map(|mode| {
            let (value, flags) = super::round::round(value, mode).split();
            Answer::new(value.to_bits(), flags.bits())
        });
        assert_eq!(answers, exp.oracle.answers(arguments), "{arguments:x?}");
    }
}
