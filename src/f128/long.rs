//! Fixed-point numbers of three words, for the sums that 128 bits would hold too coarsely.

use crate::correct::Unpacked;
use crate::lanes::hint::{opaque, rarely};
use crate::wide::Fixed;
use crate::wide::words::{high, join, shl, shl_signed};

/// An integer of 192 bits, in two's complement where it has a sign. A product keeps the first 192 bits,
/// and is too small by less than 6 units.
pub(super) type Long = Fixed<3>;

/// `x * 2^64`.
#[inline(always)]
pub(super) const fn extend(x: u128) -> Long {
    Fixed([high(x), x as u64, 0])
}

/// `x / 2^64`, rounded down.
#[inline(always)]
pub(super) const fn leading(x: Long) -> u128 {
    join(x.0[0], x.0[1])
}

/// `x * 2^shift`, for `x` in two's complement and `0 < shift < 64`.
#[inline(always)]
pub(super) fn lift(x: u128, shift: u32) -> Long {
    let (top, rest) = (high(shl_signed(high(x) as i64, shift)), shl(x, shift));
    Fixed([top, high(rest), rest as u64])
}

/// `x / 2^shift` rounded down, for a positive shift that is rarely above 63.
#[inline(always)]
pub(super) fn shift_down_long(x: Long, shift: i32) -> Long {
    let (Fixed([a, b, c]), shift) = (x, shift as u32);
    if shift >= 64 {
        rarely();
        return x.shr(shift);
    }
    let across =
        |upper: u64, lower: u64| opaque(upper.wrapping_shl(shift.wrapping_neg())) | lower >> shift;
    Fixed([a >> shift, across(a, b), across(b, c)])
}

/// `size` in Q`bits`, cut to 128 significant bits. Its first word must not be zero.
#[inline(always)]
pub(super) fn to_unpacked(negative: bool, size: Long, bits: i32) -> Unpacked {
    let shift = size.top().leading_zeros();
    let low = high(shl(join(size.0[1], size.0[2]), shift));
    Unpacked {
        negative,
        exponent: 191 - bits - shift as i32,
        significand: join(high(shl(leading(size), shift)), low),
    }
}
