//! What a function supplies to be correctly rounded in any format, and the path of the calls that its
//! fast path leaves over.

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

    /// Whether `x` is for the fast and the accurate path, not for [`special`](Self::special).
    fn covers(x: [Unpacked; K], p: i32) -> bool;

    /// The result for zeros, infinities and the numbers that are not covered. A function of two
    /// arguments gets quiet NaNs too, since some of its results do not depend on one argument.
    fn special(x: [Value; K]) -> Value;

    /// The result, at least wherever no precision would decide it: on a boundary, or too near one.
    fn known_case(_x: [Unpacked; K], _p: i32) -> Option<Value> {
        None
    }

    /// The result for covered numbers that are no known case, and whose `estimate` is not decided.
    #[inline(always)]
    fn accurate(self, x: [Unpacked; K], p: i32, _estimate: impl FnOnce() -> Unpacked) -> Value {
        Value::Finite(value_to_round(self, x, p, Self::BELOW_ONE))
    }
}

/// The arguments of a function, from the first and the last.
#[inline(always)]
pub(crate) fn arguments<T: Copy, const K: usize>(first: T, last: T) -> [T; K] {
    let mut x = [last; K];
    x[0] = first;
    x
}

/// The value to round of `function(x)`, where the fast path gave no normal result. `estimate` runs that
/// path again, or for the first time if the caller `skipped` it.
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
