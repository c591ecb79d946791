//! Polynomials in numbered atoms. Arithmetic on them is exact, or panics.

use std::ops::{Add, Mul, Neg, Sub};

use super::range::{add_up, mul_down, mul_up};

/// The numbers of a term's atoms, highest first, padded with zeros. Atom 0 is the number 1.
pub type Monomial = [u16; 4];

/// Terms with their coefficients, sorted, none of them zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polynomial(Vec<(Monomial, f64)>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: f64) -> Self {
        Self::from_terms(vec![(monomial, coefficient)])
    }

    pub fn terms(&self) -> &[(Monomial, f64)] {
        &self.0
    }

    pub fn equals_up_to_sign(&self, other: &Self) -> bool {
        let matches =
            |sign: f64| (self.0.iter().zip(&other.0)).all(|(a, b)| *a == (b.0, sign * b.1));
        self.0.len() == other.0.len() && (matches(1.0) || matches(-1.0))
    }

    /// The same polynomial with `value` for the product of two atoms, if that occurs in it.
    pub fn replace(&self, pair: [u16; 2], value: &Self) -> Option<Self> {
        let without = |mut monomial: Monomial, atom| {
            let place = monomial.iter().position(|&other| other == atom)?;
            monomial[place..].rotate_left(1);
            monomial[3] = 0;
            Some(monomial)
        };
        self.0.iter().find_map(|&(monomial, coefficient)| {
            let rest = Self::term(without(without(monomial, pair[0])?, pair[1])?, coefficient);
            Some(&(self - &Self::term(monomial, coefficient)) + &(&rest * value))
        })
    }

    fn from_terms(mut terms: Vec<(Monomial, f64)>) -> Self {
        terms.sort_by_key(|term| term.0);
        terms.dedup_by(|next, kept| {
            if next.0 == kept.0 {
                kept.1 = exactly(-add_up(-kept.1, -next.1), add_up(kept.1, next.1));
            }
            next.0 == kept.0
        });
        terms.retain(|term| term.1 != 0.0);
        Self(terms)
    }
}

fn exactly(below: f64, above: f64) -> f64 {
    assert!(below == above, "a coefficient does not fit a double");
    above
}

impl Neg for &Polynomial {
    type Output = Polynomial;
    fn neg(self) -> Polynomial {
        Polynomial(self.0.iter().map(|term| (term.0, -term.1)).collect())
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;
    fn add(self, other: Self) -> Polynomial {
        Polynomial::from_terms([&self.0[..], &other.0].concat())
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;
    fn sub(self, other: Self) -> Polynomial {
        self + &-other
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: Self) -> Polynomial {
        let mut terms = Vec::new();
        for &(a, c) in &self.0 {
            for &(b, d) in &other.0 {
                let mut atoms = [a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3]];
                atoms.sort_unstable_by(|a, b| b.cmp(a));
                assert!(atoms[4] == 0, "a term has more than four factors");
                let monomial = [atoms[0], atoms[1], atoms[2], atoms[3]];
                terms.push((monomial, exactly(mul_down(c, d), mul_up(c, d))));
            }
        }
        Polynomial::from_terms(terms)
    }
}
