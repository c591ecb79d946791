//! Arguments and unrounded results, in no particular format.

use super::unpacked::Unpacked;

/// What an encoding stands for, or a result before it is rounded. A `bool` says whether it is negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Value {
    Zero(bool),
    /// Any other finite number. If the exact result needs more than 128 bits, this is a substitute that lies
    /// between the same two boundaries, and so rounds in the same way.
    Finite(Unpacked),
    Infinite(bool),
    /// As a result, the argument that is a NaN.
    Nan,
    /// Only a result: an infinity that finite arguments give exactly.
    Pole(bool),
    /// Only a result: the arguments are outside the domain.
    DomainError,
}

impl Value {
    pub const ONE: Self = Self::unit(false);

    /// 1 or -1.
    pub const fn unit(negative: bool) -> Self {
        Self::Finite(Unpacked::ONE.with_sign(negative))
    }

    pub fn integer(n: i32) -> Self {
        match n {
            0 => Self::Zero(false),
            _ => Self::Finite(Unpacked::from_fixed(n < 0, n.unsigned_abs().into(), 0)),
        }
    }

    /// A substitute for any result that lies strictly between `x`, a number of the format, and the next boundary.
    /// That boundary is the one of larger magnitude if `above`, and otherwise the one of smaller magnitude.
    ///
    /// No boundary is nearer to `x` than `2^-(p + 1) |x|`. So a result is beside `x` if it differs from `x`, but
    /// by less than that.
    #[inline(always)]
    pub fn beside(x: Unpacked, above: bool) -> Self {
        let nudged = x
            .significand
            .wrapping_add_signed(if above { 1 } else { -1 });
        Self::Finite(Unpacked::from_large_fixed(
            x.negative,
            nudged,
            x.exponent - 127,
        ))
    }

    /// A result far above the finite numbers of every format, or else far below the subnormal ones.
    pub const fn out_of_range(negative: bool, above: bool) -> Self {
        let power = if above { 1 << 15 } else { -1 << 15 };
        Self::Finite(Unpacked::ONE.ldexp(power).with_sign(negative))
    }

    /// The sign. A NaN has none.
    pub const fn is_negative(self) -> bool {
        match self {
            Self::Zero(negative) | Self::Infinite(negative) | Self::Pole(negative) => negative,
            Self::Finite(x) => x.negative,
            Self::Nan | Self::DomainError => false,
        }
    }

    /// The value, if it is finite and not zero.
    #[inline(always)]
    pub const fn number(self) -> Option<Unpacked> {
        match self {
            Self::Finite(x) => Some(x),
            _ => None,
        }
    }
}
