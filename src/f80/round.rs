//! The rounding of a fast path's result.

use super::format::{BIAS, DOUBLE_BIAS, F80, NOT_FINITE};
use crate::Rounding;
use crate::correct::{Estimate, Flags, Outcome, Unpacked, round};
use crate::lanes::hint::{opaque, rarely};
use crate::wide::words::{high, join};

/// An [`Estimate::error`] that covers a relative error of `count * 2^-78`.
pub(super) const fn relative_78(count: u64) -> u64 {
    count << (128 - 78)
}

/// A decided result that is a normal number. It is inexact and no tie, so its first 65 bits determine the rounding
/// in every mode. It is returned in two registers.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Truncated {
    /// Zero for [`Self::NONE`].
    significand: u64,
    /// The rounding bit in bit 63, and the sign and exponent in bits 0 to 15.
    tail: u64,
}

impl Outcome<F80> {
    /// `self`, with its value copied into registers. This is for an outcome that a rare call returned through memory.
    ///
    /// Without the copy, the compiler sends the usual result through that memory too, which costs `f80_exp` a quarter
    /// of its time.
    #[inline(always)]
    pub(super) fn in_registers(self) -> Self {
        let value = self.split().0;
        self.with_value(F80 {
            significand: opaque(value.significand),
            ..value
        })
    }
}

impl Truncated {
    /// No result.
    pub(super) const NONE: Self = Self {
        significand: 0,
        tail: 0,
    };

    /// The estimate's value if it is decided and a normal number, and otherwise [`Self::NONE`].
    /// The range is checked only if `leaves_range`.
    #[inline(always)]
    pub(super) fn of(estimate: Estimate, leaves_range: bool) -> Self {
        let Unpacked {
            negative,
            exponent,
            significand,
        } = estimate.value;
        let field = (exponent + BIAS) as u32;
        if !estimate.is_decided::<F80>()
            || (leaves_range && !(1..NOT_FINITE.into()).contains(&field))
        {
            rarely();
            return Self::NONE;
        }
        let sign_exponent = field + (u32::from(negative) << 15);
        Self {
            significand: high(significand),
            tail: significand as u64 & !0xffff | u64::from(sign_exponent),
        }
    }

    /// The bits of the result truncated to a double, and the first bit dropped. `None` if there is no result, or
    /// if the result is not a normal double in every rounding mode.
    #[inline(always)]
    pub(crate) fn to_double_bits(self) -> Option<(u64, bool)> {
        let Self { significand, tail } = self;
        let field = (tail & u64::from(NOT_FINITE)).wrapping_sub((BIAS - DOUBLE_BIAS) as u64);
        (1..2 * DOUBLE_BIAS as u64).contains(&field).then(|| {
            let bits = tail >> 15 << 63 | field << 52 | significand << 1 >> 12;
            (bits, significand >> 10 & 1 != 0)
        })
    }

    /// The rounding, if there is a result.
    #[inline(always)]
    pub(super) fn round(self, mode: Rounding) -> Option<Outcome<F80>> {
        let Self { significand, tail } = self;
        let value = F80 {
            significand,
            sign_exponent: tail as u16,
        };
        let negative = value.is_sign_negative();
        let up = mode.increments(negative, true, tail >> 63 != 0, true);
        (significand != 0).then(|| match significand.checked_add(up.into()) {
            Some(significand) => Outcome::new(
                F80 {
                    significand,
                    ..value
                },
                Flags::INEXACT,
            ),
            None => {
                // Rounding up carries out of the significand, and may overflow. The general routine does that.
                // The exponent field in the tail is not zero, and so serves as the sticky bit.
                let (exponent, significand) =
                    (i32::from(value.field()) - BIAS, join(significand, tail));
                round(
                    Unpacked {
                        negative,
                        exponent,
                        significand,
                    },
                    mode,
                )
                .in_registers()
            }
        })
    }
}
