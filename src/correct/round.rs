//! Rounding to a format, with its exceptions.

use super::encoding::Encoding;
use super::flags::Flags;
use super::unpacked::Unpacked;
use super::value::Value;
use crate::Rounding;

/// A result in the format `E`, and its exceptions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outcome<E> {
    value: E,
    flags: Flags,
    /// Tells a domain error, which sets `errno`, from a signalling NaN, which does not.
    is_domain_error: bool,
}

impl<E: Encoding> Outcome<E> {
    #[inline(always)]
    pub const fn new(value: E, flags: Flags) -> Self {
        Self {
            value,
            flags,
            is_domain_error: false,
        }
    }

    /// The same exceptions with another value.
    #[inline(always)]
    pub fn with_value(self, value: E) -> Self {
        Self { value, ..self }
    }

    /// `result` rounded. If it is [`Value::Nan`], the `operands` supply the sign and the payload.
    ///
    /// Inlining turns a special value into a constant. A call would pass it through memory.
    #[inline(always)]
    pub fn of(result: Value, operands: [E; 2], mode: Rounding) -> Self {
        let infinity = |negative| E::from_fields(negative, E::NOT_FINITE, E::LEADING_BIT);
        match result {
            Value::Zero(negative) => Self::new(E::from_fields(negative, 0, 0), Flags::NONE),
            Value::Finite(x) => Self::exact(x).unwrap_or_else(|| round(x, mode)),
            Value::Infinite(negative) => Self::new(infinity(negative), Flags::NONE),
            Value::Nan => Self::nan(operands[0], operands[1]),
            Value::Pole(negative) => Self::new(infinity(negative), Flags::DIVIDE_BY_ZERO),
            Value::DomainError => Self {
                is_domain_error: true,
                ..Self::new(E::DEFAULT_NAN, Flags::INVALID)
            },
        }
    }

    /// `x`, if it is a normal number of the format.
    #[inline(always)]
    fn exact(x: Unpacked) -> Option<Self> {
        let is_normal = (1 - E::BIAS..=E::BIAS).contains(&x.exponent);
        (is_normal && x.significand << E::PRECISION == 0).then(|| {
            let (field, significand) =
                (x.exponent + E::BIAS, x.significand >> (128 - E::PRECISION));
            Self::new(
                E::from_fields(x.negative, field as u16, significand),
                Flags::NONE,
            )
        })
    }

    /// The answer to operands of which at least one is a NaN, as an x87 addition gives it.
    pub fn nan(a: E, b: E) -> Self {
        if a.is_unsupported() || b.is_unsupported() {
            return Self::new(E::DEFAULT_NAN, Flags::INVALID);
        }
        // Of two NaNs the larger significand wins, and then the positive sign.
        let rank = |x: E| (x.value() == Value::Nan, x.fields().2, !x.fields().0);
        let (_, significand, positive) = rank(a).max(rank(b));
        let quiet = E::from_fields(!positive, E::NOT_FINITE, significand | E::QUIET_BIT);
        if a.is_signalling() || b.is_signalling() {
            Self::new(quiet, Flags::INVALID)
        } else {
            Self::new(quiet, Flags::NONE)
        }
    }

    #[inline(always)]
    pub const fn is_domain_error(self) -> bool {
        self.is_domain_error
    }

    #[inline(always)]
    pub const fn split(self) -> (E, Flags) {
        (self.value, self.flags)
    }
}

/// `value` rounded to the format `E`. Underflow is detected after rounding.
///
/// If `value` is a truncation of the exact result, it must have a sticky bit: some bit set below the rounding bit.
#[inline(always)]
pub(crate) fn round<E: Encoding>(value: Unpacked, mode: Rounding) -> Outcome<E> {
    round_fields(value.significand, value.exponent, value.negative, mode)
}

/// [`round`], with arguments that travel in registers.
#[inline(never)]
fn round_fields<E: Encoding>(
    significand: u128,
    exponent: i32,
    negative: bool,
    mode: Rounding,
) -> Outcome<E> {
    round_in_line(
        Unpacked::new(exponent, significand).with_sign(negative),
        mode,
    )
}

/// [`round`] without a call, for a conversion, which has little else to do.
#[inline(always)]
pub(crate) fn round_in_line<E: Encoding>(value: Unpacked, mode: Rounding) -> Outcome<E> {
    let Unpacked {
        negative,
        exponent,
        significand,
    } = value;
    let outcome = |field: u16, significand: u128, flags: Flags| {
        Outcome::new(E::from_fields(negative, field, significand), flags)
    };
    // The significand rounded to a multiple of 2^dropped and divided by it, and whether it changed.
    let shorten = |dropped: i32| {
        let with_half = significand.unbounded_shr(dropped as u32 - 1);
        let (kept, half) = (with_half >> 1, with_half & 1 != 0);
        let sticky = with_half.wrapping_shl(dropped as u32 - 1) != significand;
        let up = mode.increments(negative, kept & 1 != 0, half, sticky);
        (kept + u128::from(up), half | sticky)
    };
    let (rounded, inexact) = shorten(128 - E::PRECISION);
    let carry = (rounded >> E::PRECISION) as i32;
    let field = exponent + E::BIAS + carry;
    if field >= i32::from(E::NOT_FINITE) {
        let flags = Flags::OVERFLOW | Flags::INEXACT;
        return if mode.increments(negative, true, true, true) {
            outcome(E::NOT_FINITE, E::LEADING_BIT, flags)
        } else {
            outcome(E::NOT_FINITE - 1, 2 * E::LEADING_BIT - 1, flags)
        };
    }
    if field >= 1 {
        let flags = if inexact { Flags::INEXACT } else { Flags::NONE };
        return outcome(field as u16, rounded >> carry, flags);
    }
    let (rounded, inexact) = shorten(128 - E::PRECISION + 1 - (exponent + E::BIAS));
    let flags = if inexact {
        Flags::UNDERFLOW | Flags::INEXACT
    } else {
        Flags::NONE
    };
    outcome((rounded / E::LEADING_BIT) as u16, rounded, flags)
}
