//! The list of a kernel's operations. Each refers to earlier ones, and none is listed twice.

use std::cell::RefCell;
use std::fmt;

use crate::analyse::Range;

/// How a value grows when the operands are scaled by `s` and `t`: `Unit(i, j)` by `s^(i/2) t^(j/2)`.
///
/// Only values of one unit may be added. So scaling by powers of two changes nothing but where
/// underflow sets in, and a proof need only look at operands near 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(i8, i8);

impl Unit {
    /// That of constants, which are not scaled.
    pub const ONE: Self = Self(0, 0);
    pub const X: Self = Self(2, 0);
    pub const Y: Self = Self(0, 2);
    pub const PRODUCT: Self = Self(2, 2);
    pub const QUOTIENT: Self = Self(2, -2);
    pub const ROOT: Self = Self(1, 0);

    /// The exponent of the growth, given those of `s` and `t`.
    pub fn exponent(self, [s, t]: [i32; 2]) -> i32 {
        (i32::from(self.0) * s + i32::from(self.1) * t) / 2
    }
}

/// The result of the operation at `index`, or its negative.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Traced {
    pub index: usize,
    pub negated: bool,
}

impl fmt::Debug for Traced {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}#{}", if self.negated { "-" } else { "" }, self.index)
    }
}

/// The outcome of the test at this index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition(pub usize);

/// What is known of an operand's limb. `ufp(v)` is the largest power of two not above `|v|`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    /// It lies in `range`, and has at most `bits` significant bits.
    Free { range: Range, bits: i32 },
    /// It is at most `share * ufp(first)` in size, and a multiple of `2^step * ufp(first)`.
    Below {
        first: Traced,
        share: f64,
        step: Option<i32>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Constant(f64),
    Input(Input),

    // These round to nearest.
    Sum(Traced, Traced),
    MulAdd(Traced, Traced, Traced),
    Quotient(Traced, Traced),
    Root(Traced),

    // These give a double without rounding.
    Abs(Traced),
    Greater(Traced, Traced),
    Select(Condition, Traced, Traced),
    /// The first, negated if the second has its sign bit set.
    TimesSign(Traced, Traced),
    /// The exponent field alone: `ufp`, but zero for a subnormal.
    Ufp(Traced),
    /// The last three bits cleared.
    Truncate(Traced),
    /// The sign bit alone, which is a zero.
    SignBit(Traced),

    // These give real numbers, with which a theorem is stated.
    ExactSum(Traced, Traced),
    ExactProduct(Traced, Traced),
}

impl Op {
    /// Whether the result is a real number, and no step of the kernel.
    pub fn is_real(self) -> bool {
        matches!(self, Self::ExactSum(..) | Self::ExactProduct(..))
    }
}

/// `Not` of a `Less(b, a)` is the hardware's `a <= b`, and so is false for a NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    Less(Traced, Traced),
    Equal(Traced, Traced),
    And(Condition, Condition),
    Not(Condition),
}

#[derive(Clone, Debug)]
pub struct Tape {
    pub ops: Vec<(Op, Unit)>,
    pub tests: Vec<Test>,
    /// What a theorem may take for granted: the branches that the kernel took, and its own hypotheses.
    pub assumed: Vec<Condition>,
}

thread_local! {
    static TAPE: RefCell<Tape> = RefCell::new(Tape::blank());
}

impl Tape {
    fn blank() -> Self {
        Self {
            ops: vec![(Op::Constant(0.0), Unit::ONE)],
            tests: Vec::new(),
            assumed: Vec::new(),
        }
    }

    /// Runs `work` on a blank tape, and returns the tape too.
    pub fn record<R>(work: impl FnOnce() -> R) -> (Self, R) {
        TAPE.set(Self::blank());
        let result = work();
        (TAPE.replace(Self::blank()), result)
    }
}

/// The index of `item`, which is appended unless it is `shared` with an equal one.
fn index_in<T: PartialEq>(list: &mut Vec<T>, item: T, shared: bool) -> usize {
    let earlier = list.iter().position(|other| shared && *other == item);
    earlier.unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Traced {
    /// Zero, of either sign and of any unit.
    pub const ZERO: Self = Self {
        index: 0,
        negated: false,
    };

    /// A new unknown double.
    pub fn input(input: Input, unit: Unit) -> Self {
        Self::push(Op::Input(input), unit)
    }

    pub(super) fn of(op: Op) -> Self {
        Self::push(op, unit_of(op))
    }

    fn push(op: Op, unit: Unit) -> Self {
        let shared = !matches!(op, Op::Input(_));
        Self {
            index: TAPE.with_borrow_mut(|tape| index_in(&mut tape.ops, (op, unit), shared)),
            negated: false,
        }
    }

    /// The values that are on the tape now.
    pub fn recorded() -> impl Iterator<Item = Self> {
        (0..TAPE.with_borrow(|tape| tape.ops.len())).map(Self::at)
    }

    pub fn at(index: usize) -> Self {
        Self {
            index,
            negated: false,
        }
    }

    pub fn op(self) -> Op {
        TAPE.with_borrow(|tape| tape.ops[self.index].0)
    }

    pub fn unit(self) -> Unit {
        TAPE.with_borrow(|tape| tape.ops[self.index].1)
    }

    pub fn is_zero(self) -> bool {
        self.index == 0
    }
}

impl Condition {
    pub(super) fn of(test: Test) -> Self {
        Self(TAPE.with_borrow_mut(|tape| index_in(&mut tape.tests, test, true)))
    }

    pub(super) fn test(self) -> Test {
        TAPE.with_borrow(|tape| tape.tests[self.0])
    }

    /// Whether this is `other`, or a conjunction of which `other` is a part.
    pub fn includes(self, other: Self) -> bool {
        self == other
            || matches!(self.test(), Test::And(a, b) if a.includes(other) || b.includes(other))
    }

    /// Limits the theorem to the operands for which this holds.
    pub fn assume(self) {
        TAPE.with_borrow_mut(|tape| tape.assumed.push(self));
    }
}

fn unit_of(op: Op) -> Unit {
    let times = |a: Traced, b: Traced, power: i8| {
        let (a, b) = (a.unit(), b.unit());
        Unit(a.0 + power * b.0, a.1 + power * b.1)
    };
    let matching = |unit: Unit, other: Traced| {
        assert!(
            other.is_zero() || other.unit() == unit,
            "{op:?} mixes units"
        );
        unit
    };
    match op {
        Op::Constant(_) | Op::Input(_) => Unit::ONE,
        Op::Sum(a, b) | Op::ExactSum(a, b) | Op::Greater(a, b) | Op::Select(_, a, b) => {
            matching(if a.is_zero() { b } else { a }.unit(), b)
        }
        Op::MulAdd(a, b, c) => matching(times(a, b, 1), c),
        Op::ExactProduct(a, b) => times(a, b, 1),
        Op::Quotient(a, b) => times(a, b, -1),
        Op::Root(a) => {
            matching(Unit::X, a);
            Unit::ROOT
        }
        Op::Abs(a) | Op::TimesSign(a, _) | Op::Ufp(a) | Op::Truncate(a) | Op::SignBit(a) => {
            a.unit()
        }
    }
}
