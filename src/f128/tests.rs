//! The fast paths against their bounds, and the accurate path alone.

use rug::Float;
use testkit::long_double::Format;
use testkit::{Rng, cases};

use super::arithmetic::quotient;
use super::format::F128;
use super::function::Stages;
use crate::correct::tests::{Tested, check_stages, test_each_family};

impl Tested for F128 {
    const FORMAT: Format = Format::Binary128;
    const RARITY: usize = 40;

    fn decode(bits: u128) -> Self {
        Self::from_bits(bits)
    }

    fn encode(self) -> u128 {
        self.to_bits()
    }
}

fn check<F: Stages<K>, const K: usize>(function: F, name: &str) {
    check_stages::<F128, K>(function, F::estimate, name);
}

test_each_family!();

#[test]
fn stages_of_the_square_root() {
    check(crate::elementary::Sqrt, "sqrt");
}

#[test]
fn quotient_keeps_its_bound() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(100_000) {
        let mut word = || u128::from(rng.pattern(64)) << 64 | u128::from(rng.pattern(64));
        let (a, b) = (word(), word() | 1 << 127);
        let truth = (Float::with_val(256, a) << 127u32) / b;
        let bound: Float = (truth.clone() >> 127u32) * 1.6 + 4;
        let error = truth - quotient(a, b);
        assert!(error >= 0 && error < bound, "{a:x} / {b:x}");
    }
}
