//! A running error analysis of sums of products, in exact arithmetic.
//!
//! The value of each operation is a linear [`Form`] in the inputs, their products and the rounding
//! errors so far. The form is exact, so an error that a later step recovers drops out of it. Each
//! rounding gets a bound, or is shown not to happen by one of the lemmas in [`Analysis::is_exact`].
//!
//! A value's *grid* is the exponent of a power of two that is known to divide it. Nothing may overflow.
//! `u` is 2^-53, and `η` is 2^-1075, the most that a result loses to underflow.

use std::collections::BTreeMap;

use rug::Rational;

use super::linear::{Linear, Size, ceil_log2, exact, floor_log2, two_to};
use crate::analyse::Range;
use crate::record::{Input, Op, Tape, Traced, Unit};

/// Every double is a multiple of two to this power.
pub const FINEST: i32 = -1074;
/// The grid of zero. `-ANY` is the grid of a number of which nothing is known.
const ANY: i32 = 1 << 20;

/// The indices are those of the tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Atom {
    One,
    /// A given value less its centre.
    Given(usize),
    Product(usize, usize),
    /// A result less the exact one.
    Error(usize),
}

pub type Form = Linear<Atom>;

/// What a theorem takes for granted about a value.
#[derive(Clone)]
pub struct Fact {
    pub centre: Rational,
    /// The distance from the centre. Two factors have sizes in the same scale, and their product has
    /// the product of the coefficients: the unknown stands for the magnitude of a whole product.
    pub size: Size,
    /// It is a multiple of two to this power.
    pub grid: i32,
}

impl Fact {
    pub fn sized(size: Size) -> Self {
        Self {
            centre: Rational::new(),
            size,
            grid: -ANY,
        }
    }

    pub fn on_grid(most: Rational, grid: i32) -> Self {
        Self {
            grid,
            ..Self::sized(Size::absolute(most))
        }
    }
}

/// The facts of a theorem, by the index of their value.
#[derive(Clone, Default)]
pub struct Facts(BTreeMap<usize, Fact>);

impl Facts {
    /// A new input on the tape that is being recorded.
    pub fn input(&mut self, unit: Unit, fact: Fact) -> Traced {
        let any = Input::Free {
            range: Range::ALL,
            bits: 53,
        };
        let input = Traced::input(any, unit);
        self.set(input, fact);
        input
    }

    pub fn set(&mut self, value: Traced, fact: Fact) {
        assert!(!value.negated);
        self.0.insert(value.index, fact);
    }
}

/// How a rounding error is bounded.
#[derive(Clone, Copy, PartialEq)]
pub enum Model {
    /// By `u` times the size, plus `η` for a product. This holds whatever the unknowns are.
    Relative,
    /// By half of the last place. The unknowns must add up to at most 1.
    Binades,
}

#[derive(Clone)]
struct Value {
    form: Form,
    grid: i32,
}

pub struct Analysis<'a> {
    tape: &'a Tape,
    facts: &'a Facts,
    model: Model,
    values: Vec<Option<Value>>,
    sizes: BTreeMap<Atom, Size>,
}

/// The exponent of the last bit of a number whose denominator is a power of two.
fn grid_of(x: &Rational) -> i32 {
    let last_bit = x.numer().find_one(0);
    last_bit.map_or(ANY, |bit| {
        bit as i32 + 1 - x.denom().significant_bits() as i32
    })
}

/// The exponent of the last place of the doubles just below `2^exponent`.
fn last_place_below(exponent: i32) -> i32 {
    (exponent - 53).max(FINEST)
}

/// Whether `|x|` is a power of two.
fn is_power(x: Rational) -> bool {
    two_to(grid_of(&x)) == x.abs()
}

fn as_constant(form: &Form) -> Option<Rational> {
    (form.0.keys().all(|&atom| atom == Atom::One)).then(|| form.at(Atom::One))
}

impl<'a> Analysis<'a> {
    pub fn new(tape: &'a Tape, facts: &'a Facts, model: Model) -> Self {
        Self {
            tape,
            facts,
            model,
            values: vec![None; tape.ops.len()],
            sizes: BTreeMap::from([(Atom::One, Size::absolute(1.into()))]),
        }
    }

    pub fn form(&mut self, x: Traced) -> Form {
        let form = self.value(x).form.clone();
        if x.negated { Form::ZERO - form } else { form }
    }

    /// The exact sum of `values`.
    pub fn sum(&mut self, values: &[Traced]) -> Form {
        values.iter().fold(Form::ZERO, |sum, &x| sum + self.form(x))
    }

    /// The exact product of two sums.
    pub fn product_of_sums(&mut self, x: &[Traced], y: &[Traced]) -> Form {
        let pairs = x.iter().flat_map(|&a| y.iter().map(move |&b| (a, b)));
        pairs.fold(Form::ZERO, |sum, (a, b)| sum + self.product(a, b))
    }

    /// `x` is a multiple of two to this power.
    pub fn grid(&mut self, x: Traced) -> i32 {
        self.value(x).grid
    }

    pub fn size(&self, form: &Form) -> Size {
        let mut size = Size::ZERO;
        for (atom, coefficient) in &form.0 {
            size.add_multiple(&coefficient.clone().abs(), &self.sizes[atom]);
        }
        size
    }

    pub fn size_of(&mut self, x: Traced) -> Size {
        let form = self.form(x);
        self.size(&form)
    }

    /// The forms of all the values on the tape that are known to be integers.
    pub fn integers(&mut self) -> Vec<Form> {
        let integers = Vec::from_iter(self.tape.values().filter(|&x| self.grid(x) >= 0));
        integers.into_iter().map(|x| self.form(x)).collect()
    }

    /// The least and the greatest magnitude in [`Model::Binades`]. The least may be negative.
    fn span(&self, form: &Form) -> (Rational, Rational) {
        let most = self.size(form).most();
        (form.at(Atom::One).abs() * 2 - &most, most)
    }

    fn span_of(&mut self, x: Traced) -> (Rational, Rational) {
        let form = self.form(x);
        self.span(&form)
    }

    fn value(&mut self, x: Traced) -> &Value {
        if self.values[x.index].is_none() {
            self.values[x.index] = Some(self.evaluate(x.index));
        }
        self.values[x.index].as_ref().unwrap()
    }

    fn evaluate(&mut self, index: usize) -> Value {
        let (op, unit) = self.tape.ops[index];
        if let Some(fact) = self.facts.0.get(&index) {
            let mut form = Form::of(Atom::One, fact.centre.clone());
            if fact.size != Size::ZERO {
                self.sizes.insert(Atom::Given(index), fact.size.clone());
                form = form + Form::of(Atom::Given(index), 1.into());
            }
            // Two factors may be scaled against each other, so the last place of one is not known.
            let is_factor = unit == Unit::X || unit == Unit::Y;
            let grid = fact.grid;
            return if is_factor {
                Value { form, grid }
            } else {
                self.double(form, grid)
            };
        }
        let (form, grid) = match op {
            Op::Constant(c) => return self.double(Form::of(Atom::One, exact(c)), -ANY),
            Op::Sum(a, b) => (self.sum(&[a, b]), self.grid(a).min(self.grid(b))),
            Op::MulAdd(a, b, c) => (
                self.product(a, b) + self.form(c),
                (self.grid(a) + self.grid(b)).min(self.grid(c)),
            ),
            _ => panic!("no fact is given about {op:?}"),
        };
        if self.is_exact(op, &form, grid) {
            return self.double(form, grid);
        }
        let underflow = Size::absolute(two_to(FINEST - 1));
        let is_error_of_product = matches!(self.lone_error(&form),
            Some((Op::MulAdd(.., c), factor)) if c.is_zero() && factor == 1);
        let error = match (op, self.model) {
            // The error of a product is a double but for underflow.
            _ if is_error_of_product => underflow,
            (Op::Sum(..), Model::Relative) => self.size(&form) * two_to(-53),
            (_, Model::Relative) => self.size(&form) * two_to(-53) + underflow,
            (_, Model::Binades) => {
                Size::absolute(two_to(last_place_below(ceil_log2(&self.span(&form).1)) - 1))
            }
        };
        self.sizes.insert(Atom::Error(index), error);
        // Rounding is monotonic, so the result is no nearer to zero than the power of two below it.
        let grid = self.double(form.clone(), grid).grid;
        self.double(form + Form::of(Atom::Error(index), 1.into()), grid)
    }

    /// A double is also a multiple of its own last place.
    fn double(&self, form: Form, grid: i32) -> Value {
        let own = match as_constant(&form) {
            Some(constant) => grid_of(&constant),
            None if self.model == Model::Relative || !form.0.contains_key(&Atom::One) => FINEST,
            None => match self.span(&form).0 {
                least if least > 0 => floor_log2(&least) - 52,
                _ => FINEST,
            },
        };
        let grid = grid.max(own).max(FINEST);
        Value { form, grid }
    }

    fn product(&mut self, a: Traced, b: Traced) -> Form {
        let (left, right) = (self.form(a), self.form(b));
        if let Some(factor) = as_constant(&left) {
            return right * factor;
        } else if let Some(factor) = as_constant(&right) {
            return left * factor;
        }
        let (left, right) = (self.size(&left), self.size(&right));
        let (&scale, factor) = left.0.first_key_value().unwrap();
        assert!(left.0.len() == 1 && right.0.keys().eq([&scale]));
        let atom = Atom::Product(a.index.min(b.index), a.index.max(b.index));
        self.sizes.insert(atom, right * factor.clone());
        Form::of(atom, if a.negated == b.negated { 1 } else { -1 }.into())
    }

    /// The operation of whose rounding error `form` is a multiple, and the size of the factor.
    fn lone_error(&self, form: &Form) -> Option<(Op, Rational)> {
        match form.0.first_key_value() {
            Some((&Atom::Error(index), factor)) if form.0.len() == 1 => {
                Some((self.tape.ops[index].0, factor.clone().abs()))
            }
            _ => None,
        }
    }

    /// Whether `op`, whose exact result has this `form` and `grid`, does not round.
    fn is_exact(&mut self, op: Op, form: &Form, grid: i32) -> bool {
        if *form == Form::ZERO {
            return true;
        }
        if grid < FINEST {
            return false;
        }
        // A multiple of 2^grid that is at most 2^(grid + 53) in size is a double.
        let is_bounded = self.model == Model::Binades || as_constant(form).is_some();
        if is_bounded && self.span(form).1 <= two_to(grid + 53) {
            return true;
        }
        // The error of a sum of two numbers of 53 bits has 53 bits, and keeps them when it is scaled.
        let is_error_of_sum = match self.lone_error(form) {
            Some((Op::Sum(..), factor)) => is_power(factor),
            Some((Op::MulAdd(_, b, _), factor)) => {
                is_power(factor) && as_constant(&self.form(b)).is_some_and(is_power)
            }
            _ => false,
        };
        is_error_of_sum
            || matches!(op, Op::Sum(p, q) if self.is_exact_difference(p, -q, form)
                || self.is_exact_difference(q, -p, form))
    }

    /// Whether `p - q`, which has this `form` or its negative, is a double.
    fn is_exact_difference(&mut self, p: Traced, q: Traced, form: &Form) -> bool {
        if self.form(q) == Form::ZERO {
            return true;
        }
        // Knuth: with `s = a + b` and `q = s - a`, each rounded, `s - q` and `b - q` are doubles.
        for (s, minus_a) in self.tape.terms(q) {
            if (self.tape.terms(s).into_iter()).any(|(a, b)| a == -minus_a && (p == s || p == b)) {
                return true;
            }
        }
        if self.model == Model::Relative {
            return false;
        }
        // Dekker: with `p = q + b` rounded, `p - q` is a double if `q` is a multiple of the last place of `b`.
        for (_, b) in self.tape.terms(p).into_iter().filter(|terms| terms.0 == q) {
            let most = self.span_of(b).1;
            if most == 0 || self.grid(q) >= last_place_below(floor_log2(&most) + 1) {
                return true;
            }
        }
        // Sterbenz: a difference that is no larger than either operand is a double.
        self.span(form).1 <= self.span_of(p).0.min(self.span_of(q).0)
    }
}
