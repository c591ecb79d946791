//! The fast paths against their bounds, and the accurate path alone.

use rug::Float;
use testkit::long_double::Format;
use testkit::{Rng, cases};

use super::format::{F80, Number};
use super::function::Stages;
use super::quotient::quick_quotient;
use crate::correct::tests::{Tested, check_stages, test_each_family};

impl Tested for F80 {
    const FORMAT: Format = Format::X87;
    const RARITY: usize = 200;

    fn decode(bits: u128) -> Self {
        Self::from_bits(bits)
    }

    fn encode(self) -> u128 {
        self.to_bits()
    }
}

fn check<F: Stages<K>, const K: usize>(function: F, name: &str) {
    check_stages::<F80, K>(function, |x| F::estimate(x.map(Number::leading)), name);
}

test_each_family!();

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
