//! What every elementary function supplies.

use super::arg::Arg;
use crate::wide::Approx;

/// A function of `K` exact finite arguments, on any number `N` of words.
///
/// Each method returns a value with a rigorous bound on its error, in units of `2^(-64 N)`. Outside
/// the function's domain it returns nonsense, but it returns.
pub(crate) trait Function<const K: usize>: Copy {
    /// On up to this many words, [`shortcut`](Self::shortcut) gains enough to be worth its code.
    const SHORTCUT_WORDS: usize = 0;

    /// The value at `x`.
    fn approximate<const N: usize>(self, x: [&Arg<N>; K]) -> Approx<N>;

    /// The same, but a result of at most 66 significant bits is exact, and says so.
    #[inline(always)]
    fn evaluate<const N: usize>(self, x: [&Arg<N>; K]) -> Approx<N> {
        self.approximate(x)
    }

    /// The common case of [`approximate`](Self::approximate), for arguments other than zero, or `None`.
    ///
    /// It is straight code for a caller that has chosen the CPU path. Nothing in it passes through
    /// memory, where a wide load of narrow stores would stall.
    #[inline(always)]
    fn shortcut<const N: usize>(self, _x: [Approx<N>; K]) -> Option<Approx<N>> {
        None
    }
}
