//! What Rust programs expect of a number: operators on references, `%`, `Sum`, `Product` and `ln`.

// These references are what is being tested.
#![allow(clippy::op_ref)]

use std::iter::{Product, Sum};
use std::ops::Rem;

use lastbit::prelude::*;
use rug::Float;
use testkit::{EXACT, Rng, cases, pow2, relative_error};

use crate::inputs::{SPECIAL, bits, format, is_double, real, value};

for_every_format!(remainders, sums_and_products);

/// Requires of each operator that references on either side give the bits that values give. The
/// assigning forms are checked where they are named.
macro_rules! assert_references_agree {
    ($x:expr, $y:expr; $($operator:tt $(and $assigning:tt)?),+) => {$({
        let (x, y) = ($x, $y);
        let want = bits(x $operator y);
        assert_eq!([&x $operator y, x $operator &y, &x $operator &y].map(bits), [want; 3]);
        $(
            let (mut by_value, mut by_reference) = (x, x);
            by_value $assigning y;
            by_reference $assigning &y;
            assert_eq!([by_value, by_reference].map(bits), [want; 2]);
        )?
    })+};
}

/// The tests of what each type has for itself, and `Real` does not name.
macro_rules! for_each_type {
    ($($module:ident: $type:ty),+) => {$(
        mod $module {
            use super::*;

            #[test]
            fn references_give_the_bits_of_values() {
                let mut rng = Rng::new(90);
                for _ in 0..cases(200) {
                    let (x, y): ($type, $type) = (value(&mut rng, 3), value(&mut rng, 0));
                    let double = y.to_f64();
                    assert_references_agree!(x, y; + and +=, - and -=, * and *=, / and /=, % and %=);
                    assert_references_agree!(x, double; + and +=, - and -=, * and *=, / and /=, % and %=);
                    assert_references_agree!(double, x; +, -, *, /, %);
                    assert_eq!(bits(-&x), bits(-x));
                    assert_eq!(bits(x % double), bits(x % <$type>::from(double)));
                    assert_eq!(bits(double % x), bits(<$type>::from(double) % x));
                }
            }

            #[test]
            fn ln_is_the_natural_logarithm() {
                assert_is_ln(<$type>::ln);
            }
        }
    )+};
}

for_each_type!(dd: Dd, qd: Qd, q50: Q50);

fn assert_is_ln<T: Real>(ln: fn(T) -> T) {
    let mut rng = Rng::new(91);
    for exponent in -100..100 {
        let x = value::<T>(&mut rng, exponent).abs();
        let want = Float::with_val(300, real(x).ln_ref());
        let error = relative_error(&real(ln(x)), &want, &want);
        assert!(error <= format::<T>().bounds().elementary, "{x:?}");
    }
    assert!(is_double(ln(T::ZERO), f64::NEG_INFINITY) && is_double(ln(-T::ONE), f64::NAN));
}

#[test]
fn references_in_mixed_dd_and_qd_operators() {
    let mut rng = Rng::new(92);
    for _ in 0..cases(200) {
        let (wide, narrow): (Qd, Dd) = (value(&mut rng, 1), value(&mut rng, 0));
        assert_references_agree!(wide, narrow; + and +=, - and -=, * and *=, / and /=);
        assert_references_agree!(narrow, wide; +, -, *, /);
    }
}

/// `%` truncates the quotient, as it does for `f64`.
fn remainders<T: Real + Rem<Output = T>>() {
    for (x, y) in SPECIAL.into_iter().flat_map(|x| SPECIAL.map(|y| (x, y))) {
        assert!(is_double(T::from(x) % T::from(y), x % y), "{x} % {y}");
    }
    let mut rng = Rng::new(93);
    let bound = pow2(2 - format::<T>().bounds().precision as i32);
    for exponent in -10..300 {
        let (x, y): (T, T) = (value(&mut rng, exponent), value(&mut rng, 0));
        let want = Float::with_val(EXACT, real(x) % real(y));
        assert!(
            relative_error(&real(x % y), &want, &want) <= bound,
            "{x:?} % {y:?}"
        );
    }
}

fn sums_and_products<T>()
where
    T: Real + Sum + Product + for<'a> Product<&'a T>,
{
    let (mut rng, bounds) = (Rng::new(94), format::<T>().bounds());
    for n in 0..30 {
        let x: Vec<T> = (0..n).map(|_| value::<T>(&mut rng, 0).abs()).collect();
        let (sum, product): (T, T) = (x.iter().copied().sum(), x.iter().product());
        assert_eq!(bits::<T>(x.iter().copied().product()), bits(product));

        let want = x.iter().fold(Float::new(EXACT), |sum, &x| sum + real(x));
        assert!(relative_error(&real(sum), &want, &want) <= f64::from(n) * bounds.add);
        let want = x
            .iter()
            .fold(Float::with_val(EXACT, 1), |product, &x| product * real(x));
        assert!(relative_error(&real(product), &want, &want) <= f64::from(n) * bounds.mul);
    }
}

#[test]
fn intervals() {
    let interval = |lo: f64, hi: f64| Ddi::new(lo, hi).unwrap();
    let (x, y) = (interval(-1.0, 3.0), interval(2.0, 4.0));
    let want = [(1.0, 7.0), (-5.0, 1.0), (-4.0, 12.0), (-0.5, 1.5)].map(|(a, b)| interval(a, b));
    assert_eq!([&x + y, &x - y, &x * y, &x / y], want);
    assert_eq!([&x + &y, &x - &y, &x * &y, &x / &y], want);
    assert_eq!(-&x, interval(-3.0, 1.0));

    let (all, none): (_, [Ddi; 0]) = ([x, y, y], []);
    let sums: [Ddi; 3] = [all.iter().sum(), all.into_iter().sum(), none.iter().sum()];
    assert_eq!(sums, [interval(3.0, 11.0), interval(3.0, 11.0), Ddi::ZERO]);
    let products: [Ddi; 3] = [
        all.iter().product(),
        all.into_iter().product(),
        none.iter().product(),
    ];
    assert_eq!(
        products,
        [interval(-16.0, 48.0), interval(-16.0, 48.0), Ddi::ONE]
    );

    let (got, want) = (x.ln(), Float::with_val(300, 3).ln());
    assert!(is_double(got.lo, f64::NEG_INFINITY) && real(got.hi) >= want);
    assert!(relative_error(&real(got.hi), &want, &want) <= testkit::ENDPOINT_BOUND);
}
