//! The exact sum of a short expansion, built in the alignment that MPFR's limbs need.
//!
//! This is the split method of Mörig and Weging, in a *window* of a few words whose top bit is the leading bit of the
//! last term. Terms with the sign of that term are added to one integer, and the others to a second. The sum is the
//! difference of the two. Nothing is shifted afterwards, and no branch depends on a sign.

use std::hint::black_box;

use super::BitString;
use crate::wide::words::{join, sub_borrow};

/// The words that a term's leading bit may lie in: enough for a qd or four full terms.
const REACH: usize = 5;
const WORDS: usize = REACH + 1;

/// A sum that is not zero.
#[derive(Clone, Copy)]
pub(crate) struct Short {
    /// The last term, whose sign and leading bit the sum shares.
    leading: u64,
    /// The magnitude, most significant word first.
    words: [u64; WORDS],
    width: usize,
}

impl Short {
    /// The sum of any doubles, or `None` in these cases:
    ///
    /// - The last term is not finite, or so small that the window would reach the subnormals.
    /// - A term that is not zero lies outside the window.
    /// - Terms of one sign overlap, and adding one carries out of the two words that it touches.
    /// - The sum does not have the sign and the leading bit of the last term.
    #[inline(always)]
    pub(crate) fn sum(terms: &[f64]) -> Option<Self> {
        let field = |bits: u64| (bits >> 52 & 0x7ff) as usize;
        let leading = terms.last()?.to_bits();
        // Then the window holds no subnormal or non-finite term.
        if !(64 * REACH..0x7ff).contains(&field(leading)) {
            return None;
        }
        let (mut sides, mut lost) = ([[0u64; 2]; WORDS], false);
        for term in terms {
            let bits = term.to_bits();
            let depth = field(leading).wrapping_sub(field(bits));
            if depth >= 64 * REACH {
                if bits << 1 == 0 {
                    continue;
                }
                return None;
            }
            let (index, shift, side) = (depth / 64, depth % 64, ((bits ^ leading) >> 63) as usize);
            let (high, low) = ((bits << 11 | 1 << 63) >> shift, bits << 12 << (63 - shift));
            let old = join(sides[index][side], sides[index + 1][side]);
            let (new, carry) = old.overflowing_add(join(high, low));
            (sides[index][side], sides[index + 1][side]) = ((new >> 64) as u64, new as u64);
            lost |= carry;
        }

        let (mut words, mut borrow) = ([0; WORDS], false);
        for i in (0..WORDS).rev() {
            let [same, opposite] = sides[i];
            (words[i], borrow) = sub_borrow(same, opposite, borrow);
        }
        if lost || borrow || words[0] >> 63 == 0 {
            return None;
        }
        // Without `black_box` the compiler repeats each word's subtraction to test it for zero.
        let last = black_box(&words).iter().rposition(|&word| word != 0)?;
        Some(Self {
            leading,
            words,
            width: 64 * last + 64 - words[last].trailing_zeros() as usize,
        })
    }
}

impl BitString for Short {
    const MOST_WORDS: usize = WORDS;

    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.leading >> 63 != 0
    }
    #[inline(always)]
    fn exponent(&self) -> i32 {
        (self.leading >> 52 & 0x7ff) as i32 - 1022
    }
    #[inline(always)]
    fn precision(&self) -> usize {
        self.width
    }
    #[inline(always)]
    fn word(&self, index: usize) -> u64 {
        self.words[index]
    }
}
