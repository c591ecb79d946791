//! The stages one at a time, since a final result hides a wrong error bound or a wrong accurate path.
//! Each format runs them on its own fast paths.

use testkit::long_double::{Arguments, Format, Function};
use testkit::{Rng, cases};

use super::ziv::{FIRST, LAST, attempt, is_decided, shorten};
use super::{Encoding, Estimate, Outcome, Rules, Unpacked, Value};
use crate::Rounding;
use crate::wide::{Approx, Fixed, Wide};

/// A format under test.
pub(crate) trait Tested: Encoding {
    const FORMAT: Format;
    /// Fewer than one ordinary call in this many may leave the fast path.
    const RARITY: usize;

    fn decode(bits: u128) -> Self;
    fn encode(self) -> u128;
}

/// One function of `K` arguments, its fast path for the format `E`, and its oracle.
struct Subject<E, F, const K: usize> {
    function: F,
    estimate: fn([Unpacked; K]) -> Estimate,
    oracle: Function,
    format: std::marker::PhantomData<E>,
}

impl<E: Tested, F: Rules<K>, const K: usize> Subject<E, F, K> {
    fn covered(&self, arguments: Arguments) -> Option<[Unpacked; K]> {
        let numbers = arguments[..K]
            .iter()
            .map(|&x| E::decode(x).value().number());
        let x = numbers.collect::<Option<Vec<_>>>()?.try_into().unwrap();
        F::covers(x, E::PRECISION).then_some(x)
    }

    fn assert_rounds_right(&self, result: Value, arguments: Arguments) {
        let ours = Rounding::ALL.map(|mode| {
            let (value, flags) = Outcome::of(result, arguments.map(E::decode), mode).split();
            E::FORMAT.answer(value.encode(), flags.bits())
        });
        let name = self.oracle.name;
        assert_eq!(
            ours,
            self.oracle.answers(arguments),
            "{name} {arguments:x?}"
        );
    }

    fn check_error_bound(&self) {
        let (mut rng, mut worst, name) = (Rng::new(1), 0f64, self.oracle.name);
        let thresholds = E::FORMAT.special_values().into_iter().map(|x| [x, x]);
        for arguments in thresholds.chain((0..cases(12_000)).map(|_| self.oracle.input(&mut rng))) {
            let Some(x) = self.covered(arguments) else {
                continue;
            };
            let estimate @ Estimate { value, error } = (self.estimate)(x);
            // An error of a quarter of an ulp decides nothing, whatever the value.
            if error >> (126 - E::PRECISION) != 0 {
                assert!(!estimate.is_decided::<E>(), "{name} {arguments:x?}");
                continue;
            }
            let normalised = value.significand >> 127 == 1;
            assert!(
                normalised || !estimate.is_decided::<E>(),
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
        let (mut rng, count, name) = (Rng::new(2), 20_000, self.oracle.name);
        let undecided = (0..count)
            .filter_map(|_| self.covered(self.oracle.typical_input(&mut rng)))
            .filter(|&x| !(self.estimate)(x).is_decided::<E>())
            .count();
        println!("{name}: {undecided} of {count} are not decided");
        assert!(
            undecided < count / E::RARITY,
            "{name}: {undecided} of {count}"
        );
    }

    fn check_accurate_path(&self) {
        let (mut rng, mut checked, name) = (Rng::new(3), 0, self.oracle.name);
        // An exact comparison needs a result beside a boundary; the kernels take any.
        let compares = matches!(name, "sqrt" | "cbrt" | "rsqrt" | "hypot");
        for turn in 0..cases(2_000).max(200) {
            let arguments = if turn % 4 == 0 {
                self.oracle.hard_input(&mut rng)
            } else {
                self.oracle.input(&mut rng)
            };
            let Some(x) = self.covered(arguments) else {
                continue;
            };
            let estimate = (self.estimate)(x);
            if compares && estimate.is_decided::<E>() {
                continue;
            }
            let result = F::known_case(x, E::PRECISION)
                .unwrap_or_else(|| self.function.accurate(x, E::PRECISION, || estimate.value));
            self.assert_rounds_right(result, arguments);
            checked += 1;
            // Few inputs need the last attempt, so some get it anyway. That of pow has no sign.
            if turn % 16 == 0
                && !compares
                && !(name == "pow" && x[0].negative)
                && F::known_case(x, E::PRECISION).is_none()
            {
                let last = attempt::<LAST, K>(self.function, x);
                assert!(is_decided(last, E::PRECISION), "{name} {arguments:x?}");
                self.assert_rounds_right(Value::Finite(shorten(last.value, true)), arguments);
            }
        }
        assert!(checked >= 20, "{name}: only {checked} inputs");
    }
}

/// Checks the fast path `estimate` and the accurate path of the function with this C `name`.
pub(crate) fn check_stages<E: Tested, const K: usize>(
    function: impl Rules<K>,
    estimate: fn([Unpacked; K]) -> Estimate,
    name: &str,
) {
    let subject = Subject::<E, _, K> {
        function,
        estimate,
        oracle: Function::named(E::FORMAT, name),
        format: std::marker::PhantomData,
    };
    subject.check_error_bound();
    subject.check_share_decided();
    subject.check_accurate_path();
}

/// Defines a test for each family of the functions that every format has. They call `check(function, name)`.
macro_rules! test_each_family {
    () => {
        #[test]
        fn stages_of_exponentials() {
            check($crate::elementary::Exp, "exp");
            check($crate::elementary::Exp2, "exp2");
            check($crate::elementary::Exp10, "exp10");
            check($crate::elementary::Expm1, "expm1");
        }

        #[test]
        fn stages_of_logarithms() {
            check($crate::elementary::Log, "log");
            check($crate::elementary::Log2, "log2");
            check($crate::elementary::Log10, "log10");
            check($crate::elementary::Log1p, "log1p");
        }

        #[test]
        fn stages_of_powers_and_roots() {
            check($crate::elementary::Pow, "pow");
            check($crate::elementary::Cbrt, "cbrt");
            check($crate::elementary::Rsqrt, "rsqrt");
            check($crate::elementary::Hypot, "hypot");
        }

        #[test]
        fn stages_of_circular_functions() {
            check($crate::elementary::Sin, "sin");
            check($crate::elementary::Cos, "cos");
            check($crate::elementary::Tan, "tan");
            check($crate::elementary::Asin, "asin");
            check($crate::elementary::Acos, "acos");
            check($crate::elementary::Atan, "atan");
            check($crate::elementary::Atan2, "atan2");
        }

        #[test]
        fn stages_of_hyperbolic_functions() {
            check($crate::elementary::Sinh, "sinh");
            check($crate::elementary::Cosh, "cosh");
            check($crate::elementary::Tanh, "tanh");
            check($crate::elementary::Asinh, "asinh");
            check($crate::elementary::Acosh, "acosh");
            check($crate::elementary::Atanh, "atanh");
        }

        #[test]
        fn stages_of_error_functions() {
            check($crate::elementary::Erf, "erf");
            check($crate::elementary::Erfc, "erfc");
        }

        #[test]
        fn stages_of_gamma_functions() {
            check($crate::elementary::Tgamma, "tgamma");
            check($crate::elementary::Lgamma, "lgamma");
        }

        #[test]
        fn stages_of_half_turns() {
            check($crate::elementary::Sinpi, "sinpi");
            check($crate::elementary::Cospi, "cospi");
        }
    };
}
pub(crate) use test_each_family;

#[test]
fn an_enclosure_that_touches_a_boundary_is_not_decided() {
    for p in [64, 113] {
        let decided = |middle: u64, low: u64, err: u64| {
            let value = Wide::<FIRST> {
                negative: false,
                exp: 0,
                mant: Fixed([3 << 62, middle, low]),
            };
            is_decided(Approx { value, err }, p)
        };
        for boundary in [0u64, 1 << (127 - p)] {
            assert!(decided(boundary, 0, 0));
            assert!(decided(boundary, 100, 10));
            assert!(decided(boundary.wrapping_sub(1), !100, 10));
            assert!(!decided(boundary + 100, 0, u64::MAX));
            assert!(!decided(boundary, 0, 10));
            assert!(!decided(boundary, 5, 10));
            assert!(!decided(boundary.wrapping_sub(1), !5, 10));
        }
    }
}
