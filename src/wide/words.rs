//! The primitives of integers longer than a word, which has 64 bits.
//!
//! First come steps on single words, then the two-word integers that fast paths keep in registers,
//! then integers of any length.

use std::hint::select_unpredictable;

use crate::lanes::hint::{opaque, rarely};

/// All ones if `condition`, else zero.
#[inline(always)]
pub(crate) const fn mask(condition: bool) -> u64 {
    (condition as u64).wrapping_neg()
}

/// `size` if `sign` is 0, and `-size` if it is -1, without a branch.
#[inline(always)]
pub(crate) const fn signed(size: u64, sign: i64) -> i64 {
    (size as i64 ^ sign) - sign
}

#[inline(always)]
pub(crate) const fn high(a: u128) -> u64 {
    (a >> 64) as u64
}

#[inline(always)]
pub(crate) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The high word of `upper:lower << (bits % 64)`.
#[inline(always)]
pub(crate) const fn funnel(upper: u64, lower: u64, bits: u32) -> u64 {
    high(join(upper, lower) << (bits & 63))
}

/// The low word of `upper:lower >> (bits % 64)`.
#[inline(always)]
pub(crate) const fn funnel_right(upper: u64, lower: u64, bits: u32) -> u64 {
    (join(upper, lower) >> (bits & 63)) as u64
}

/// `a + b + carry`, and the next carry.
#[inline(always)]
pub(crate) const fn add_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (partial, first) = a.overflowing_add(b);
    let (sum, second) = partial.overflowing_add(carry as u64);
    (sum, first | second)
}

/// `a - b - borrow`, and the next borrow.
#[inline(always)]
pub(crate) const fn sub_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (partial, first) = a.overflowing_sub(b);
    let (difference, second) = partial.overflowing_sub(borrow as u64);
    (difference, first | second)
}

/// Adds a carry of either sign and any size to `word`, and returns the next carry.
#[inline(always)]
pub(crate) const fn absorb(word: &mut u64, carry: i128) -> i128 {
    let total = carry + *word as i128;
    *word = total as u64;
    total >> 64
}

#[inline(always)]
pub(crate) const fn full_mul(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(crate) const fn mul_high(a: u64, b: u64) -> u64 {
    high(full_mul(a, b))
}

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(crate) const fn signed_mul_high(a: i64, b: i64) -> i64 {
    ((a as i128 * b as i128) >> 64) as i64
}

/// The low and the high word of `a * b + c + d`, which cannot overflow.
#[inline(always)]
pub(crate) const fn mul_carry(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = full_mul(a, b) + c as u128 + d as u128;
    (sum as u64, high(sum))
}

// Integers of two words.

/// `floor(a b / 2^64)`.
#[inline(always)]
pub(crate) const fn mul_word(a: u128, b: u64) -> u128 {
    full_mul(high(a), b) + mul_high(a as u64, b) as u128
}

/// `a b / 2^128`, too small by less than 3.
#[inline(always)]
pub(crate) const fn mul_wide(a: u128, b: u128) -> u128 {
    mul_word(a, high(b)) + mul_high(high(a), b as u64) as u128
}

/// `a`, or its complement `-a - 1` if `flip`: a negation to within 1, without a branch or a carry.
#[inline(always)]
pub(crate) const fn complement_if(flip: bool, a: u128) -> u128 {
    a ^ -(flip as i128) as u128
}

/// The sign of `a`, read as two's complement, and its magnitude within 1.
#[inline(always)]
pub(crate) const fn sign_and_size(a: u128) -> (bool, u128) {
    let negative = a >> 127 != 0;
    (negative, complement_if(negative, a))
}

/// `a >> (shift % 64)`.
#[inline(always)]
pub(crate) fn shr(a: u128, shift: u32) -> u128 {
    let carried = opaque((high(a) << 1).wrapping_shl(63u32.wrapping_sub(shift)));
    join(
        high(a).wrapping_shr(shift),
        carried | (a as u64).wrapping_shr(shift),
    )
}

/// `a << (shift % 64)`.
#[inline(always)]
pub(crate) fn shl(a: u128, shift: u32) -> u128 {
    let kept = opaque(high(a).wrapping_shl(shift));
    join(
        kept | (a as u64 >> 1).wrapping_shr(63u32.wrapping_sub(shift)),
        (a as u64).wrapping_shl(shift),
    )
}

/// `a * 2^shift` in two's complement, for `0 < shift < 64`.
#[inline(always)]
pub(crate) fn shl_signed(a: i64, shift: u32) -> u128 {
    join(opaque((a >> (64 - shift)) as u64), (a << shift) as u64)
}

/// `a / 2^shift` for `shift >= 0`, within 1.
#[inline(always)]
pub(crate) fn shift_down(a: u128, shift: i32) -> u128 {
    let shift = (shift as u32).min(127);
    let near = shr(a, shift);
    select_unpredictable(shift < 64, near, near >> 64)
}

/// [`shift_down`] for a shift that is rarely above 63.
#[inline(always)]
pub(crate) fn shift_down_a_little(a: u128, shift: i32) -> u128 {
    if shift < 64 {
        return shr(a, shift as u32);
    }
    rarely();
    (high(a) >> (shift - 64).min(63)).into()
}

// Integers of any length, least significant word first. Where two operands differ in length, the shorter one sets how
// many words are used.

/// Adds `other`, and returns the carry.
#[inline(always)]
pub(crate) fn add_words(words: &mut [u64], other: &[u64]) -> bool {
    let mut carry = false;
    for i in 0..words.len().min(other.len()) {
        (words[i], carry) = add_carry(words[i], other[i], carry);
    }
    carry
}

/// Subtracts `other`, each word of it ANDed with `mask`.
#[inline(always)]
pub(crate) fn subtract_words(words: &mut [u64], other: &[u64], mask: u64) {
    let mut borrow = false;
    for i in 0..words.len().min(other.len()) {
        (words[i], borrow) = sub_borrow(words[i], other[i] & mask, borrow);
    }
}

/// Whether the words are negative in two's complement.
#[inline(always)]
pub(crate) fn is_below_zero(words: &[u64]) -> bool {
    words.last().is_some_and(|&word| (word as i64) < 0)
}

/// Negates in two's complement if `condition`, without a branch.
#[inline(always)]
pub(crate) fn negate_if(condition: bool, words: &mut [u64]) {
    let mut carry = condition;
    for word in words {
        (*word, carry) = (*word ^ mask(condition)).overflowing_add(carry.into());
    }
}

/// Turns `words` into `words * factor + carry`, and returns the word above them.
#[inline(always)]
pub(crate) fn multiply_words(words: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    for word in words {
        (*word, carry) = mul_carry(*word, factor, carry, 0);
    }
    carry
}

/// Adds `other * factor`, and returns the carry.
#[inline(always)]
pub(crate) fn add_multiple(words: &mut [u64], other: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for i in 0..words.len().min(other.len()) {
        (words[i], carry) = mul_carry(other[i], factor, words[i], carry);
    }
    carry
}

/// Subtracts `other * factor`, and returns the borrow.
#[inline(always)]
pub(crate) fn subtract_multiple(words: &mut [u64], other: &[u64], factor: u64) -> u64 {
    let mut borrow = 0;
    for (word, &digit) in words.iter_mut().zip(other) {
        let (low, high) = mul_carry(digit, factor, borrow, 0);
        let (difference, under) = word.overflowing_sub(low);
        (*word, borrow) = (difference, high + u64::from(under));
    }
    borrow
}

/// The 64 bits from bit `position` upward. There must be a word above the one that holds that bit.
#[inline(always)]
pub(crate) fn bits_at(words: &[u64], position: usize) -> u64 {
    let index = position / 64;
    funnel_right(words[index + 1], words[index], position as u32)
}
