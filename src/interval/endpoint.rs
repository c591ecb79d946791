//! An endpoint from an elementary kernel, which gives a ball: a value and a bound on its error.
//!
//! Two words are tried first. If their ball is too wide, or so near a double that it cannot tell on
//! which side the true value lies, four words are used. No precision tells that for a function that
//! hugs its argument or a limit, so that result is also cut to an enclosure known beforehand.

use super::kernel::is_clear_of_doubles;
use super::{Ddi, Side};
use crate::Dd;
use crate::elementary::{Arg, Function};
use crate::lanes::dispatch;
use crate::real::pack::outward;
use crate::wide::Approx;

/// The widest ball taken from two words, in units of 2^-128. Its edge is within 2^-103 of the true
/// value, and rounding that to a double-double adds 2^-106.
const WIDEST_BALL: u64 = 1 << 24;

/// The edge of `ball` on one side, rounded outward.
#[inline(always)]
pub(super) fn of_ball<const N: usize>(ball: Approx<N>, side: Side) -> Dd {
    outward::<Dd, 2, N>(ball, side == Side::Upper)
}

dispatch! {
    /// `x` as the argument of a first attempt.
    pub(super) fn argument(x: Dd) -> Arg<2> {
        Arg::from_limbs([x.hi, x.lo])
    }

    /// The endpoint, if two words settle it.
    fn first_attempt(ball: &Approx<2>, side: Side) -> Option<Dd> {
        let bound = of_ball(*ball, side);
        let settled = (ball.err <= WIDEST_BALL) & is_clear_of_doubles([bound.hi, bound.lo]);
        (settled || ball.is_exact()).then_some(bound)
    }
}

/// `x` as the argument of a second attempt.
#[inline(never)]
fn wide_argument(x: Dd) -> Arg<4> {
    Arg::from_limbs([x.hi, x.lo])
}

/// The endpoint from four words and from `known`, which holds the true value.
#[cold]
#[inline(never)]
fn second_attempt(ball: &Approx<4>, known: Ddi, side: Side) -> Dd {
    if ball.err == u64::MAX {
        known.end(side)
    } else {
        side.inner(of_ball(*ball, side), known.end(side))
    }
}

/// The bound on one side of `function` at finite arguments in its domain. `known` gives an interval
/// that holds the value, and is called only if needed.
#[inline(always)]
pub(super) fn bound<const K: usize>(
    function: impl Function<K>,
    x: [Dd; K],
    side: Side,
    known: impl FnOnce() -> Ddi,
) -> Dd {
    let first = Arg::with_each(|i| argument(x[i]), |x| function.evaluate(x));
    first_attempt(&first, side).unwrap_or_else(|| {
        second_attempt(
            &function.evaluate(x.map(wide_argument).each_ref()),
            known(),
            side,
        )
    })
}

/// From `x` to zero: what is known of an odd function that grows more slowly than its argument.
pub(super) fn within(x: Dd) -> Ddi {
    Ddi::point(x).hull(Ddi::ZERO)
}

/// From `x` away from zero: what is known of an odd function that grows faster than its argument.
pub(super) fn beyond(x: Dd) -> Ddi {
    if x.hi < 0.0 {
        Ddi {
            hi: x,
            ..Ddi::ENTIRE
        }
    } else {
        Ddi {
            lo: x,
            ..Ddi::ENTIRE
        }
    }
}

/// What is known of a power, from whether its logarithm is negative.
pub(super) fn beside_one(below: bool) -> Ddi {
    if below {
        Ddi::between(0.0, 1.0)
    } else {
        Ddi::between(1.0, f64::INFINITY)
    }
}
