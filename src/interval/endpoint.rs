//! An endpoint from an elementary kernel, which returns a ball: a value and a bound on its error.
//!
//! 1. The kernel runs on two words, and the endpoint is the outer edge of its ball, rounded outward.
//! 2. If the ball is too wide, or so near a double that the true value could be on either side of it, the kernel runs
//!    again on four words.
//! 3. Even that may not tell the side. For `x = 2^-500`, `sin x` differs from the double `x` by less than 2^-1000 of
//!    it. So the second result is also intersected with an enclosure that is known beforehand, here `0 <= sin x <= x`.
//!
//! Step 1 already gives a true bound, unless the kernel reports that it has no bound on its error. The other steps make
//! the endpoint tight. If four words give no bound either, the known enclosure alone is used.

use super::kernel::is_clear_of_doubles;
use super::{Ddi, Side};
use crate::Dd;
use crate::elementary::{Arg, Function};
use crate::lanes::dispatch;
use crate::real::pack::outward;
use crate::wide::Approx;

/// The largest relative error that is accepted from two words, in units of 2^-128. It is 2^-104.
///
/// 1. The true value is within 2^-104 of the ball's value.
/// 2. [`Approx::bound`] moves the value by about `err` ulps, which is up to 2^-103 of it.
/// 3. Rounding outward to a double-double adds 2^-106.
/// 4. So the endpoint is within `13 * 2^-106 < 2^-102` of the true value.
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

    /// The endpoint, if the ball from two words is exact, or is narrow enough and clear of all doubles.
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

/// The interval from `x` to zero. It holds `f(x)` for a function such as `tanh`, which keeps the sign of `x` and
/// shrinks it.
pub(super) fn within(x: Dd) -> Ddi {
    Ddi::point(x).hull(Ddi::ZERO)
}

/// The half line from `x` away from zero. It holds `f(x)` for a function such as `sinh`, which keeps the sign of `x`
/// and enlarges it.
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

/// An interval that holds a power: `[0, 1]` if its logarithm is `below` zero, else `[1, inf]`.
pub(super) fn beside_one(below: bool) -> Ddi {
    if below {
        Ddi::between(0.0, 1.0)
    } else {
        Ddi::between(1.0, f64::INFINITY)
    }
}
