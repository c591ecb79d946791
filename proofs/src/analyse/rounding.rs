//! The operations that round, and the lemmas that bound their errors or show them to be exact.
//!
//! The *quantum* is the least subnormal, at the scale of the theorem. "Has 53 bits" means at most 53 significant bits.
//!
//! 1. A multiple of `2^g` rounds to a multiple of `2^g`. If it is at most `2^(g + 53)` in size, it has 53 bits.
//! 2. Rounding is monotonic. It errs by half a last place or half a quantum at most, and by no more
//!    than the distance to any double.
//! 3. A rounded `a + b` is a multiple of half the last place of `a`. For either the sum is at least `|a| / 2` in size,
//!    or `b` is, and a double of that size is such a multiple.
//! 4. The error of a sum of doubles is a double. That of a product has 53 bits, unless it is at most
//!    half a quantum.
//! 5. With `s` the rounded `a + b` and `d` the rounded `s - a`, both `s - d` and `b - d` are doubles.
//!    This is why Knuth's two-sum is exact.
//! 6. `s - a` is itself a double if `a` is a multiple of the last place of `b`. This is why Dekker's two-sum is exact.
//! 7. The remainder of a rounded quotient or square root has 53 bits.
//!
//! `audit/lemmas.rs` tries each rule of this file where it is tight.

use super::analysis::{Analysis, Facts, NO_GRID, Underflow};
use super::polynomial::Polynomial;
use super::range::{Range, add_up, exponent, mul_up, power, power_down, power_up};
use crate::record::{Op, Traced};

/// Half the last place of the 53-bit numbers that are at most `size`.
fn half_place(size: f64) -> f64 {
    power_up(exponent(size) - 53)
}

impl Analysis<'_> {
    /// Lemmas 5 and 6 apply if this is the second step of a two-sum.
    pub(super) fn rounded_sum(&mut self, p: Traced, q: Traced) -> Option<Facts> {
        let Some([s, a, b]) = self.as_second_step(p, q).or(self.as_second_step(q, p)) else {
            return self.sum_of_doubles(self.facts(p), self.facts(q), false);
        };
        let is_ordered = self.grid(a) >= exponent(self.range(b).most()) - 52;
        let d = self.sum_of_doubles(self.facts(p), self.facts(q), is_ordered)?;
        for value in [s, b] {
            self.short
                .push(&self.facts(value).polynomial - &d.polynomial);
        }
        Some(d)
    }

    /// `[s, a, b]` if `s` is the rounded `a + b`, and `other` is `-a`.
    fn as_second_step(&self, s: Traced, other: Traced) -> Option<[Traced; 3]> {
        let Op::Sum(a, b) = self.tape.ops[s.index].0 else {
            return None;
        };
        let (a, b) = if s.negated { (-a, -b) } else { (a, b) };
        [[s, a, b], [s, b, a]]
            .into_iter()
            .find(|found| found[1] == -other)
    }

    /// Adds lemmas 3 and 4 to the rounding. The sum `is_short` if it is known to be a double.
    fn sum_of_doubles(&mut self, a: Facts, b: Facts, is_short: bool) -> Option<Facts> {
        let exact = self.sum(&a, &b)?;
        let distance = if is_short {
            0.0
        } else {
            a.range.most().min(b.range.most())
        };
        let mut rounded = self.round(&exact, distance, true)?;
        self.short.push(&rounded.polynomial - &exact.polynomial);
        rounded.grid = rounded
            .grid
            .max(self.last_place(a.range).max(self.last_place(b.range)) - 1);
        self.double(rounded)
    }

    /// `a * b + c`. A product with a power of two is a double, unless it underflows.
    pub(super) fn rounded_mul_add(&mut self, a: Traced, b: Traced, c: Traced) -> Option<Facts> {
        let (product, addend) = (self.product(a, b)?, self.facts(c));
        let has_sign = product.range.low >= 0.0 || product.range.high <= 0.0;
        if has_sign
            && !c.is_zero()
            && !product.range.is_zero()
            && product.range.least < half_place(addend.range.most())
        {
            return self.nudged(&addend, product.range);
        }
        let on_quantum = product.grid >= self.quantum().high;
        let is_scaling = self.range(a).is_power_of_two() || self.range(b).is_power_of_two();
        if (is_scaling && on_quantum) || product.range.is_zero() {
            return self.sum_of_doubles(product, addend, false);
        }
        let exact = self.sum(&product, &addend)?;
        if addend.range.is_zero() && is_scaling {
            self.short.push(exact.polynomial.clone());
        }
        let on_quantum = on_quantum || exact.grid >= self.quantum().high;
        let rounded = self.round(&exact, product.range.most(), on_quantum)?;
        if addend.range.is_zero() {
            self.short.push(&rounded.polynomial - &exact.polynomial);
        }
        Some(rounded)
    }

    /// A double plus a small term of known sign, rounded. By lemma 2 the sum errs by no more than the term. So the
    /// double moves in the direction of the term, by at most twice the term.
    fn nudged(&mut self, double: &Facts, term: Range) -> Option<Facts> {
        let change = (term + term).hull(Range::point(0.0));
        let polynomial = &double.polynomial + &self.atom(change, NO_GRID, None);
        self.double(Facts {
            polynomial,
            range: double.range + change,
            grid: NO_GRID,
        })
    }

    /// Rounds a value that is within `distance` of a double. If it is `on_quantum`, a multiple of
    /// the quantum, underflow takes nothing from it.
    fn round(&mut self, exact: &Facts, distance: f64, on_quantum: bool) -> Option<Facts> {
        let (size, quantum) = (exact.range.most(), self.quantum());
        let range = if on_quantum {
            exact.range
        } else {
            self.after_underflow(exact.range)
        };
        let range = self.allowed(range)?;
        if !on_quantum && size <= power_down(quantum.low - 1) {
            return self.double(self.facts(Traced::ZERO));
        }
        let is_short = size <= power_down(exact.grid.max(quantum.low) + 53)
            || self
                .short
                .iter()
                .any(|short| short.equals_up_to_sign(&exact.polynomial));
        let normal = if is_short {
            0.0
        } else {
            self.normal_error(size, range).min(distance)
        };
        let error = if on_quantum {
            self.atom(Range::sizes(0.0, normal), exact.grid, None)
        } else {
            let most = normal
                .max(power_up(quantum.high - 1))
                .min(distance)
                .min(size);
            let underflow = Underflow {
                normal,
                quanta: 0.5,
                unit: self.current_unit(),
            };
            self.atom(Range::sizes(0.0, most), exact.grid, Some(underflow))
        };
        self.double(Facts {
            polynomial: &exact.polynomial + &error,
            range,
            grid: exact.grid,
        })
    }

    /// The error of rounding a value of at most this `size` into the range `rounded`, if that is normal.
    fn normal_error(&self, size: f64, rounded: Range) -> f64 {
        if size <= power_down(self.quantum().low + 53) || rounded.is_zero() {
            return 0.0;
        }
        // A value of just this size is a double, so the others decide.
        let others = if size.is_finite() {
            size.next_down()
        } else {
            size
        };
        half_place(others.min(rounded.most()))
    }

    /// Where rounding can take the values of `range`. It keeps a sign, and at most doubles a size.
    fn after_underflow(&self, range: Range) -> Range {
        let doubled = Range::sizes(0.0, mul_up(2.0, range.most()));
        range.outward(self.quantum().high.min(1000)).meet(doubled)
    }

    /// The quotient is a new atom `q`, and so is the remainder `r`, with `q b = a - r`.
    pub(super) fn quotient(&mut self, a: Traced, b: Traced) -> Option<Facts> {
        let (a, b) = (self.facts(a), self.facts(b));
        let exact = a.range / b.range;
        if exact.most() <= power_down(self.quantum().low - 1) {
            return self.double(self.facts(Traced::ZERO));
        }
        let q = self.unknown(self.after_underflow(exact), NO_GRID)?;
        let normal = mul_up(self.normal_error(exact.most(), q.range), b.range.most());
        let underflow = Underflow {
            normal: normal.min(mul_up(a.range.most(), power(-53))),
            quanta: mul_up(0.5, b.range.most()),
            unit: self.current_unit(),
        };
        let tiny = mul_up(underflow.quanta, power_up(self.quantum().high));
        let most = underflow.normal.max(tiny).min(a.range.most());
        self.add_remainder(&a, &b, &q, most, Some(underflow));
        Some(q)
    }

    /// The root is a new atom `s`, and so is the remainder `r`, with `s s = a - r`. It never underflows.
    pub(super) fn root(&mut self, a: Traced) -> Option<Facts> {
        let a = self.facts(a);
        assert!(a.range.low > 0.0, "a root's operand may not be positive");
        let s = self.unknown(
            Range::between(a.range.low.sqrt(), a.range.high.sqrt()),
            NO_GRID,
        )?;
        // With `h` for the error of `s`, the remainder is `h (2s + h)`.
        let h = half_place(s.range.high);
        self.add_remainder(&a, &s, &s, mul_up(h, add_up(2.0 * s.range.high, h)), None);
        Some(s)
    }

    /// States `q b = a - r` for a new atom `r`, solved for the product of `q` and the largest term of `b`.
    fn add_remainder(
        &mut self,
        a: &Facts,
        b: &Facts,
        q: &Facts,
        most: f64,
        underflow: Option<Underflow>,
    ) {
        let &[([digit, ..], _)] = q.polynomial.terms() else {
            return;
        };
        let size = |term: &&(_, f64)| self.term_range(term.0, term.1).most().to_bits();
        let &(monomial, coefficient) = b.polynomial.terms().iter().max_by_key(size).unwrap();
        let is_plain =
            monomial[0] != 0 && monomial[1] == 0 && Range::point(coefficient).is_power_of_two();
        assert!(
            is_plain,
            "a divisor must lead with an atom times a power of two"
        );
        let r = self.atom(
            Range::sizes(0.0, most),
            a.grid.min(q.grid + b.grid).max(NO_GRID),
            underflow,
        );
        let others = &b.polynomial - &Polynomial::term(monomial, coefficient);
        let value = &(&a.polynomial - &r) - &(&q.polynomial * &others);
        self.identities.push((
            [digit, monomial[0]],
            &value * &Polynomial::term([0; 4], 1.0 / coefficient),
        ));
        self.short.push(r);
    }
}
