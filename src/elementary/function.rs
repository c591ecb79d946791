//! What every elementary function supplies.

use super::arg::Arg;
use crate::wide::Approx;

/// A function of `K` exact finite arguments, on any number `N` of words.
///
/// Each method returns a value with a rigorous bound on its relative error, in units of `2^(-64 N)`. Outside the
/// function's domain the result means nothing, but the call still returns.
pub(crate) trait Function<const K: usize>: Copy {
    /// Callers try [`shortcut`](Self::shortcut) on up to this many words. On more, it gains too little for its code
    /// size.
    const SHORTCUT_WORDS: usize = 0;

    /// The value at `x`.
    fn approximate<const N: usize>(self, x: [&Arg<N>; K]) -> Approx<N>;

    /// As [`approximate`](Self::approximate), but a true result of at most 66 significant bits is returned exactly,
    /// with an error of 0. Intervals need that for their exact endpoints.
    #[inline(always)]
    fn evaluate<const N: usize>(self, x: [&Arg<N>; K]) -> Approx<N> {
        self.approximate(x)
    }

    /// The common case of [`approximate`](Self::approximate), for arguments other than zero, or `None`.
    ///
    /// It is inlined whole into a caller that is already compiled for a CPU path. Its values stay in registers: in
    /// memory, a wide load of what several narrow stores have just written would stall.
    #[inline(always)]
    fn shortcut<const N: usize>(self, _x: [Approx<N>; K]) -> Option<Approx<N>> {
        None
    }
}
