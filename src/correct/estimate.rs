//! The result of a fast path, and the test that decides whether it may be rounded.

use super::encoding::Encoding;
use super::unpacked::Unpacked;

/// What a fast path knows of the result.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub value: Unpacked,
    /// A bound on the error, in units of the significand's last bit. From [`Self::UNKNOWN`] up it means that
    /// there is no bound.
    pub error: u64,
}

impl Estimate {
    /// An error that fails every rounding test.
    pub const UNKNOWN: u64 = 1 << 62;

    /// The estimate that leaves everything to the accurate path.
    pub const NONE: Self = Self {
        value: Unpacked::ONE,
        error: Self::UNKNOWN,
    };

    /// `value`, with an absolute error of `count * 2^power`.
    #[inline(always)]
    pub fn absolute(value: Unpacked, count: u64, power: i32) -> Self {
        let shift = (power + 127 - value.exponent).max(0) as u32;
        let fits = shift + count.ilog2() < Self::UNKNOWN.ilog2();
        Self {
            value,
            error: if fits { count << shift } else { Self::UNKNOWN },
        }
    }

    /// The rounding test: whether no boundary of the format `E` lies within the error. `E` has at least 64 bits.
    ///
    /// If the test passes, the exact result is not a number of `E`, and rounds as the estimate does in every mode.
    /// That also holds for a subnormal result, whose boundaries are among those tested.
    #[inline(always)]
    pub const fn is_decided<E: Encoding>(self) -> bool {
        // The boundaries are the multiples of `half_ulp`. The top of the error interval must be further above
        // the last of them than the interval is wide.
        let half_ulp = 1 << (127 - E::PRECISION);
        (self.value.significand as u64).wrapping_add(self.error) % half_ulp > 2 * self.error
    }
}
