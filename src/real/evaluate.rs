//! From limbs to an elementary [`Function`] and back.
//!
//! The functions that hold a kernel are never inlined, so other crates call this one's copy of them.

use super::format::Limbs;
use super::{Real, pack};
use crate::elementary::{Arg, Function, sincos};
use crate::lanes::dispatch;
use crate::wide::{Approx, Wide, tuned};

/// A format of `N` limbs evaluates on `N` words, and again on `M` if the error is then too large.
pub(crate) struct Words<const N: usize, const M: usize>;

/// What a format's [`Words`] do for it. Arguments are finite and inside the function's domain.
pub(crate) trait Precision {
    /// `function` at `x`.
    fn evaluate<T: Real, F: Function<K>, const K: usize>(function: F, x: [&T; K]) -> T;
    /// The sine and the cosine, unless one of them needs a second attempt.
    fn sincos<T: Real>(x: T) -> Option<(T, T)>;
    /// A truncated constant, rounded to nearest.
    fn constant<T: Real>(value: Approx<8>) -> T;
}

impl<const N: usize, const M: usize> Precision for Words<N, M> {
    #[inline(always)]
    fn evaluate<T: Real, F: Function<K>, const K: usize>(function: F, x: [&T; K]) -> T {
        if const { N > F::SHORTCUT_WORDS } {
            in_full::<T, F, K, N, M>(function, x)
        } else {
            by_shortcut::<T, F, K, N, M>(function, x)
        }
    }

    #[inline(always)]
    fn sincos<T: Real>(x: T) -> Option<(T, T)> {
        let (sine, cosine) = sincos(&argument::<T, N, N>(&x));
        (pack::suffices(sine) && pack::suffices(cosine)).then(|| (rounded(&sine), rounded(&cosine)))
    }

    #[inline(always)]
    fn constant<T: Real>(Approx { value, err }: Approx<8>) -> T {
        pack::nearest::<T, N>(Approx {
            value: value.resize(),
            err,
        })
    }
}

dispatch! {
    /// Tries the common case first, from limbs to limbs in one piece of code.
    fn by_shortcut[T: Real, F: Function<K>; K, N, M](function: F, x: [&T; K]) -> T {
        match shortcut::<T, F, K, N>(function, x) {
            Some(limbs) => T::from_quad(limbs),
            None => in_full::<T, F, K, N, M>(function, x),
        }
    }
}

#[inline(always)]
fn shortcut<T: Real, F: Function<K>, const K: usize, const N: usize>(
    function: F,
    x: [&T; K],
) -> Option<Limbs> {
    let mut exact = [Approx::<N>::ONE; K];
    for i in 0..K {
        exact[i].value = Wide::from_close_limbs(*x[i].limbs().first_chunk()?)?;
    }
    pack::ordinary(function.shortcut(exact)?)
}

#[inline(never)]
fn in_full<T: Real, F: Function<K>, const K: usize, const N: usize, const M: usize>(
    function: F,
    x: [&T; K],
) -> T {
    let result = attempt::<T, F, K, N, N>(function, x);
    if pack::suffices(result) {
        rounded(&result)
    } else {
        second_attempt::<T, F, K, N, M>(function, x)
    }
}

#[cold]
#[inline(never)]
fn second_attempt<T: Real, F: Function<K>, const K: usize, const N: usize, const M: usize>(
    function: F,
    x: [&T; K],
) -> T {
    pack::nearest_from_wider::<T, N, M>(attempt::<T, F, K, N, M>(function, x))
}

/// `function` on `W` words.
#[inline(always)]
fn attempt<T: Real, F: Function<K>, const K: usize, const N: usize, const W: usize>(
    function: F,
    x: [&T; K],
) -> Approx<W> {
    Arg::with_each(
        #[inline(always)]
        |i| argument::<T, N, W>(x[i]),
        |x| function.approximate(x),
    )
}

/// The `N` limbs of `x` on `W` words.
#[inline(always)]
fn argument<T: Real, const N: usize, const W: usize>(x: &T) -> Arg<W> {
    converting::<W, _>(
        #[inline(always)]
        move || Arg::from_limbs::<N>(std::array::from_fn(|k| x.limbs()[k])),
    )
}

#[inline(always)]
fn rounded<T: Real, const N: usize>(result: &Approx<N>) -> T {
    converting::<N, _>(
        #[inline(always)]
        move || pack::nearest(*result),
    )
}

/// Runs a conversion of `N` words. One of two words is too short to be worth a call.
#[inline(always)]
fn converting<const N: usize, R>(work: impl FnOnce() -> R) -> R {
    if const { N > 2 } {
        tuned::<N, _>(work)
    } else {
        work()
    }
}
