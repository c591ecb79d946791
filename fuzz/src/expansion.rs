//! Expansion arithmetic on any doubles, against MPFR at a precision that loses nothing.

use lastbit::expansion::{self, Expansion};
use lastbit::{Error, Rounding};
use rug::float::Round;
use rug::integer::Order;
use rug::{Float, Integer};

use crate::source::Source;

/// Holds a product of two sums.
const WIDE: u32 = 4400;

fn sum(terms: &[f64]) -> Float {
    terms.iter().fold(Float::new(WIDE), |sum, &term| sum + term)
}

/// A result is exact and valid, or it is refused because no expansion has that value.
#[track_caller]
fn check_result(got: Result<Expansion, Error>, want: Float) {
    let too_large = want.get_exp().is_some_and(|exponent| exponent > 1024);
    let too_fine = !(want.clone() << 1074u32).is_integer();
    match got {
        Ok(terms) => assert!(
            expansion::is_valid(&terms) && sum(&terms) == want,
            "{terms:?}"
        ),
        Err(Error::Overflow) => assert!(too_large),
        Err(Error::Underflow) => assert!(too_fine),
        Err(error) => panic!("{error:?}"),
    }
}

fn check_conversions(terms: &[f64], value: &Float) {
    let directions = [Round::Nearest, Round::Down, Round::Up, Round::Zero];
    for (mode, direction) in Rounding::ALL.into_iter().zip(directions) {
        let want = Some(value.to_f64_round(direction)).filter(|x| x.is_finite());
        assert_eq!(expansion::to_f64(terms, mode), want.ok_or(Error::Overflow));
    }
    assert_eq!(expansion::estimate(terms), value.to_f64());

    let mut words = [0u64; 40];
    let limbs = expansion::to_limbs(terms, &mut words).unwrap();
    let integer = Integer::from_digits(&words[..limbs.count], Order::Lsf) * limbs.sign;
    assert_eq!(Float::with_val(WIDE, integer) << limbs.exponent, *value);
}

pub fn check(data: &[u8]) {
    let mut source = Source::new(data);
    let split = usize::from(source.byte());
    let mut terms = Vec::new();
    while !source.is_empty() {
        terms.push(source.double());
    }
    let (e, f) = terms.split_at(split % (terms.len() + 1));

    if terms.iter().any(|term| !term.is_finite()) {
        assert!(!expansion::is_valid(&terms));
        assert_eq!(expansion::add(e, f), Err(Error::NotFinite));
        assert_eq!(expansion::mul(e, f), Err(Error::NotFinite));
        assert_eq!(expansion::compare(e, f), Err(Error::NotFinite));
        assert_eq!(expansion::monotonize(&terms), Err(Error::NotFinite));
        return;
    }
    let (x, y) = (sum(e), sum(f));
    check_result(expansion::compress(e), x.clone());
    check_result(expansion::monotonize(e), x.clone());
    check_result(expansion::add(e, f), x.clone() + &y);
    check_result(expansion::sub(e, f), x.clone() - &y);
    check_result(expansion::mul(e, f), x.clone() * &y);
    assert_eq!(expansion::compare(e, f).ok(), x.partial_cmp(&y));
    assert_eq!(expansion::sign(e).ok(), x.cmp0().map(|order| order as i32));
    check_conversions(e, &x);
}
