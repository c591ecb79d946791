//! What a function supplies to be correctly rounded in any format, and what happens when its fast path gives
//! no result.

use super::encoding::Encoding;
use super::estimate::Estimate;
use super::unpacked::Unpacked;
use super::value::Value;
use super::ziv::value_to_round;
use crate::elementary::Function;

/// The special values, exact cases and accurate path of a function of `K` arguments, 1 or 2.
///
/// `p` is the precision of the format, in bits.
pub(crate) trait Rules<const K: usize>: Function<K> {
    /// Whether the result for covered numbers can overflow or be subnormal.
    const LEAVES_RANGE: bool = false;

    /// Whether the result for covered numbers is below 1 in magnitude, and can come very near it.
    const BELOW_ONE: bool = false;

    /// Whether the fast path and the accurate path handle `x`. Arguments for which this holds are called *covered*.
    /// The others go to [`special`](Self::special).
    fn covers(x: [Unpacked; K], p: i32) -> bool;

    /// The result for zeros, infinities and the numbers that are not covered. A function of two
    /// arguments gets quiet NaNs too, since some of its results do not depend on one argument.
    fn special(x: [Value; K]) -> Value;

    /// The result for covered numbers, if a rule gives it directly. This must include every result that
    /// [`accurate`](Self::accurate) could not decide, because it is on a boundary or extremely near one.
    fn known_case(_x: [Unpacked; K], _p: i32) -> Option<Value> {
        None
    }

    /// The result for covered numbers that are no known case, and whose `estimate` is not decided.
    #[inline(always)]
    fn accurate(self, x: [Unpacked; K], p: i32, _estimate: impl FnOnce() -> Unpacked) -> Value {
        Value::Finite(value_to_round(self, x, p, Self::BELOW_ONE))
    }
}

/// `[first]` if `K` is 1, and `[first, last]` if it is 2.
#[inline(always)]
pub(crate) fn arguments<T: Copy, const K: usize>(first: T, last: T) -> [T; K] {
    let mut x = [last; K];
    x[0] = first;
    x
}

/// `function(x)` as a value to round, after the fast path gave no decided, normal result.
///
/// `estimate` runs the fast path. Its result is tested here in two cases:
///
/// - it may have been decided, but overflow or be subnormal;
/// - the caller `skipped` the fast path.
#[inline(always)]
pub(crate) fn slow_path<E: Encoding, F: Rules<K>, const K: usize>(
    function: F,
    x: [E; K],
    skipped: bool,
    estimate: impl Fn([Unpacked; K]) -> Estimate,
) -> Value {
    let values: [Value; K] = std::array::from_fn(
        #[inline(always)]
        |i| x[i].value(),
    );
    match (values[0], values[K - 1]) {
        (Value::Finite(a), Value::Finite(b)) if F::covers(arguments(a, b), E::PRECISION) => {
            let x = arguments(a, b);
            if let Some(result) = F::known_case(x, E::PRECISION) {
                return result;
            }
            match (F::LEAVES_RANGE || skipped).then(|| estimate(x)) {
                Some(first) if first.is_decided::<E>() => Value::Finite(first.value),
                first => function.accurate(x, E::PRECISION, || {
                    first.unwrap_or_else(|| estimate(x)).value
                }),
            }
        }
        (Value::Nan, _) | (_, Value::Nan) if K == 1 || x.into_iter().any(E::is_signalling) => {
            Value::Nan
        }
        _ => F::special(values),
    }
}
