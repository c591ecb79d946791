//! Expressions whose types the compiler infers. Where the release has one implementation of a
//! trait, a second one would leave it without an answer.

use lastbit::prelude::*;
use lastbit::{Error, F80, Flags, array};

#[test]
fn the_operand_of_an_interval_is_an_interval() -> Result<(), Error> {
    let mut x = Ddi::ONE;
    assert!((x + "0.1".parse()?).contains("1.1".parse()?));
    assert_eq!(x - "1".parse()?, Ddi::ZERO);
    assert_eq!(x * "6".parse()? / "3".parse()?, Ddi::point(2));
    x += "1".parse()?;
    x -= Default::default();
    x *= "6".parse()?;
    x /= "4".parse()?;
    assert!(x == "3".parse()?);
    Ok(())
}

#[test]
fn literals_find_their_types() -> Result<(), Error> {
    let mut x = (2.0 * Dd::from(3) + 1.0) / 2.0;
    x -= 0.5;
    assert!(x == 3.0 && x < 4.0 && (x * 2.0).sqrt() > 2.0);
    assert_eq!(Qd::from(x) + x, Qd::from(6));
    assert_eq!(x.powi(2).ldexp(1).convert::<Q50>(), Q50::from(18.0));
    assert_eq!(Ddi::new(1, 2.5)?.mid(), 1.75);
    assert_eq!(array::sum(&[x, x]), 6.0);
    assert_eq!([x, x].into_iter().sum::<Dd>(), 6.0);
    Ok(())
}

#[test]
fn an_f80_is_made_from_a_double() -> Result<(), std::num::ParseFloatError> {
    assert_eq!(F80::from("1".parse::<f64>()?), 1.0.into());
    assert!(F80::ZERO == Default::default());
    assert_eq!(Flags::INEXACT | Default::default(), Flags::INEXACT);
    Ok(())
}

#[test]
#[allow(clippy::useless_conversion)]
fn an_interval_converts_only_from_itself() -> Result<(), Error> {
    assert_eq!(Ddi::from("1".parse()?).mid(), 1.0);
    Ok(())
}

#[test]
fn parsing_fails_with_the_one_error_type() {
    let twice = |text: &str| Ok::<_, Error>(text.parse::<Dd>()? * 2.0);
    assert_eq!(twice("1.5"), Ok(Dd::from(3.0)));
    assert_eq!("x".parse::<Qd>(), Err(Error::NoNumber));
}

#[test]
fn the_terms_of_a_sum_have_its_type() {
    let total: Dd = ["1", "2"].iter().map(|text| text.parse().unwrap()).sum();
    assert_eq!(total, 3.0);
}
