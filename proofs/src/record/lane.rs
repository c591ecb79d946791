//! [`Traced`] as a lane type. It stands for a finite double, and does not tell -0 from +0.

use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::{Condition, Op, Test, Traced};
use crate::lanes::{Lanes, Mask};

impl Neg for Traced {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            negated: !self.negated && !self.is_zero(),
            ..self
        }
    }
}

impl Add for Traced {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (a, b) = if self < other {
            (self, other)
        } else {
            (other, self)
        };
        if a.is_zero() {
            b
        } else {
            Self::of(Op::Sum(a, b))
        }
    }
}

impl Sub for Traced {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Traced {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.mul_add(other, Self::ZERO)
    }
}

impl Div for Traced {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self::of(Op::Quotient(self, other))
    }
}

impl Traced {
    /// Whether this is the constant with these very bits.
    fn is(self, constant: f64) -> bool {
        !self.negated && matches!(self.op(), Op::Constant(c) if c.to_bits() == constant.to_bits())
    }
}

impl Lanes for Traced {
    type Mask = Condition;

    fn splat(value: f64) -> Self {
        if value == 0.0 && value.is_sign_negative() {
            // Marked, so that `and_bits` can tell the mask of the sign bit.
            return Self {
                negated: true,
                ..Self::ZERO
            };
        }
        Self::of(Op::Constant(value))
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if self.is_zero() || factor.is_zero() {
            addend
        } else if factor.is(-1.0) {
            addend - self
        } else {
            Self::of(Op::MulAdd(self, factor, addend))
        }
    }

    fn sqrt(self) -> Self {
        Self::of(Op::Root(self))
    }

    fn abs(self) -> Self {
        Self::of(Op::Abs(self))
    }

    fn lesser(self, other: Self) -> Self {
        -(-self).greater(-other)
    }

    fn greater(self, other: Self) -> Self {
        Self::of(Op::Greater(self, other))
    }

    fn and_bits(self, mask: Self) -> Self {
        Self::of(if mask.is(f64::INFINITY) {
            Op::Ufp(self)
        } else if mask.is(f64::NEG_INFINITY) {
            Op::TimesSign(self.ufp(), self)
        } else if mask.is(f64::from_bits(!7)) {
            Op::Truncate(self)
        } else if mask.is_zero() && mask.negated {
            Op::SignBit(self)
        } else {
            panic!("the recorder does not know the mask {:?}", mask.op())
        })
    }

    fn or_bits(self, _: Self) -> Self {
        panic!("the recorder does not know `or_bits`")
    }

    fn xor_bits(self, other: Self) -> Self {
        match other.op() {
            Op::SignBit(of) if !other.negated => Self::of(Op::TimesSign(self, of)),
            op => panic!("the recorder does not know `xor_bits` with {op:?}"),
        }
    }

    fn less(self, other: Self) -> Condition {
        Condition::of(Test::Less(self, other))
    }

    fn less_eq(self, other: Self) -> Condition {
        Condition::of(Test::Not(other.less(self)))
    }

    fn equal(self, other: Self) -> Condition {
        Condition::of(Test::Equal(self, other))
    }

    fn select(mask: Condition, yes: Self, no: Self) -> Self {
        Self::of(Op::Select(mask, yes, no))
    }
}

impl Mask for Condition {
    /// A kernel asks this before it starts, and gives no result if the answer is no. So the theorem assumes a yes.
    fn all(self) -> bool {
        self.assume();
        true
    }

    fn bits(self) -> u32 {
        panic!("the recorder does not know `bits`")
    }
}

impl BitAnd for Condition {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self::of(Test::And(self, other))
    }
}

impl BitOr for Condition {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        !(!self & !other)
    }
}

impl Not for Condition {
    type Output = Self;
    fn not(self) -> Self {
        // `!(b < a)` holds for a NaN, so it must not be recorded as `a <= b` is.
        let is_less = matches!(self.test(), Test::Less(..));
        Self::of(Test::Not(if is_less {
            Self::of(Test::And(self, self))
        } else {
            self
        }))
    }
}
