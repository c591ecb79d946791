//! Exact results, their form and length, and the errors.

use lastbit::Error;
use lastbit::expansion::{self, Expansion, MAX_TERMS};
use rug::{Float, Rational};
use testkit::{EXACT, Rng, pow2};

use crate::inputs::{anywhere, bit_range, cases, expansion, is_expansion, power, terms, value};

/// Requires the canonical expansion of `want` in at most `bound` terms, or the error that excuses it.
#[track_caller]
fn check(got: Result<Expansion, Error>, want: &Rational, bound: usize, inputs: (&[f64], &[f64])) {
    let size = want.clone().abs();
    if size >= power(1024) {
        return assert_eq!(got, Err(Error::Overflow), "{inputs:?}");
    }
    if want.denom().significant_bits() > 1075 {
        return assert_eq!(got, Err(Error::Underflow), "{inputs:?}");
    }
    let got = got.unwrap();
    assert_eq!(value(&got), *want, "{inputs:?}");
    assert!(
        is_expansion(&got) && !got.is_empty(),
        "{inputs:?} gave {got:?}"
    );
    assert!(
        !got.contains(&0.0) || (got.len() == 1 && got[0].to_bits() == 0),
        "{inputs:?}"
    );
    if size <= f64::MAX {
        assert!(got.len() <= bound.max(1), "{inputs:?} gave {got:?}");
        let mut rest = Float::with_val(EXACT, want);
        for &term in got.iter().rev() {
            assert_eq!(term, rest.to_f64(), "{inputs:?} gave {got:?}");
            rest -= term;
        }
    }
}

/// A second operand: unrelated, of like size, or cancelling the leading terms of `e`.
fn partner(rng: &mut Rng, e: &[f64]) -> Vec<f64> {
    let top = e
        .iter()
        .rfind(|&&term| term != 0.0)
        .map_or(0, |&term| bit_range(term).1);
    let sign = rng.sign();
    match rng.below(3) {
        0 => terms(rng),
        1 => expansion(rng, top),
        _ => e[rng.below(e.len() + 1)..]
            .iter()
            .map(|term| sign * term)
            .collect(),
    }
}

#[test]
fn any_doubles_compress() {
    for e in cases(1, 10_000) {
        let got = expansion::compress(&e);
        check(got, &value(&e), e.len(), (&e, &[]));
        if let Ok(got) = got {
            assert_eq!(expansion::compress(&got), Ok(got));
        }
    }
}

#[test]
fn sums_and_comparisons_are_exact() {
    let mut rng = Rng::new(2);
    for e in cases(3, 6_000) {
        let f = partner(&mut rng, &e);
        let (a, b, bound) = (value(&e), value(&f), e.len() + f.len());
        check(expansion::add(&e, &f), &(a.clone() + &b), bound, (&e, &f));
        check(expansion::sub(&e, &f), &(a.clone() - &b), bound, (&e, &f));
        let x = f.last().copied().unwrap_or(0.0);
        check(
            expansion::grow(&e, x),
            &(value(&[x]) + &a),
            e.len() + 1,
            (&e, &[x]),
        );
        assert_eq!(expansion::compare(&e, &f), Ok(a.cmp(&b)), "{e:?} {f:?}");
        assert_eq!(expansion::sign(&e), Ok(a.cmp0() as i32), "{e:?}");
    }
}

#[test]
fn products_are_exact_or_refused() {
    let (mut rng, mut outcomes) = (Rng::new(4), std::collections::HashSet::new());
    for e in cases(5, 8_000) {
        let top = rng.int(-300..=300);
        let f = if rng.one_in(2) {
            anywhere(&mut rng)
        } else {
            expansion(&mut rng, top)
        };
        let product = expansion::mul(&e, &f);
        check(
            product,
            &(value(&e) * value(&f)),
            2 * e.len() * f.len(),
            (&e, &f),
        );
        let x = f.last().copied().unwrap_or(1.0);
        check(
            expansion::scale(&e, x),
            &(value(&e) * value(&[x])),
            2 * e.len(),
            (&e, &[x]),
        );
        outcomes.insert(product.err());
    }
    assert_eq!(
        outcomes,
        [None, Some(Error::Overflow), Some(Error::Underflow)].into()
    );
}

#[test]
fn partial_products_may_leave_the_range() {
    assert_eq!(
        *expansion::scale(&[-pow2(1022), pow2(1023)], 2.0).unwrap(),
        [pow2(1023)]
    );
    assert_eq!(
        *expansion::scale(&[pow2(-1074); 2], 0.5).unwrap(),
        [pow2(-1074)]
    );
}

#[test]
fn monotonize_gives_the_unique_truncated_form() {
    for e in cases(6, 10_000) {
        let want = value(&e);
        let Ok(got) = expansion::monotonize(&e) else {
            assert!(!is_expansion(&e) && want.abs() >= power(1024), "{e:?}");
            continue;
        };
        let mut rest = Float::with_val(EXACT, &want);
        for &term in got.iter().rev() {
            assert_eq!(
                term,
                rest.to_f64_round(rug::float::Round::Zero),
                "{e:?} gave {got:?}"
            );
            rest -= term;
        }
        assert!(
            rest == 0 && (*got == [0.0] || !got.contains(&0.0)),
            "{e:?} gave {got:?}"
        );
    }
    assert_eq!(
        expansion::monotonize(&[-pow2(-1074), pow2(1023)])
            .unwrap()
            .len(),
        MAX_TERMS
    );
}

#[test]
fn validity_follows_the_definition() {
    let (mut rng, mut counts) = (Rng::new(7), [0; 2]);
    for mut e in cases(8, 6_000) {
        if !e.is_empty() && rng.one_in(2) {
            let i = rng.below(e.len());
            e[i] *= rng.pick(&[2.0, 0.5, 1.0 + f64::EPSILON, f64::NAN, f64::INFINITY]);
        }
        assert_eq!(expansion::is_valid(&e), is_expansion(&e), "{e:?}");
        counts[usize::from(expansion::is_valid(&e))] += 1;
    }
    assert!(counts.iter().all(|&count| count > 0));
}

#[test]
fn non_finite_terms_are_refused() {
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for e in [[bad, 1.0, 0.0], [1.0, 0.0, bad], [bad, -bad, 0.0]] {
            let results = [
                expansion::compress(&e),
                expansion::monotonize(&e),
                expansion::grow(&[1.0], bad),
                expansion::add(&[1.0], &e),
                expansion::sub(&e, &e),
                expansion::scale(&[], bad),
                expansion::mul(&e, &[0.0]),
            ];
            assert_eq!(results, [Err(Error::NotFinite); 7]);
            assert_eq!(expansion::sign(&e), Err(Error::NotFinite));
            assert_eq!(expansion::compare(&[], &e), Err(Error::NotFinite));
        }
    }
}
