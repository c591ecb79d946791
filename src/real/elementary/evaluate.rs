//! From limbs to a kernel and back.

use crate::elementary::Arg;
use crate::real::{Real, pack};
use crate::wide::{Approx, tuned};

/// A dd as an argument.
#[inline(always)]
pub(super) fn pair<T: Real>(x: T) -> Arg<2> {
    Arg::from_pair(x.limbs()[0], x.limbs()[1])
}

/// Four limbs as an argument.
#[inline(always)]
pub(super) fn quad<const N: usize>(limbs: &[f64; 4]) -> Arg<N> {
    tuned::<N, _>(
        #[inline(always)]
        || Arg::from_limbs(*limbs),
    )
}

/// A result on four words as four limbs.
#[inline(always)]
pub(super) fn four_limbs<T: Real>(result: &Approx<4>) -> T {
    tuned::<4, _>(
        #[inline(always)]
        || pack::nearest(*result),
    )
}

/// Keeps the second attempt out of line.
#[cold]
#[inline(never)]
pub(super) fn rarely<R>(attempt: impl FnOnce() -> R) -> R {
    attempt()
}

/// The kernel on as many words as `T` has limbs, or on twice as many if the error that it reports
/// is too large.
macro_rules! evaluate {
    ($kernel:ident($($x:ident),+ $(; $n:expr)?)) => {{
        use $crate::elementary::$kernel as kernel;
        use $crate::real::elementary::evaluate::{four_limbs, pair, quad, rarely};
        use $crate::real::pack::{nearest, nearest_from_wider, suffices};
        if const { T::LIMBS == 2 } {
            let result = kernel($(&pair($x)),+ $(, $n)?);
            if suffices(result) {
                nearest::<T, 2>(result)
            } else {
                rarely(move || nearest_from_wider::<T, 2, 4>(kernel($(&quad(&$x.limbs())),+ $(, $n)?)))
            }
        } else {
            let result = kernel($(&quad(&$x.limbs())),+ $(, $n)?);
            if suffices(result) {
                four_limbs::<T>(&result)
            } else {
                rarely(move || nearest_from_wider::<T, 4, 8>(kernel($(&quad(&$x.limbs())),+ $(, $n)?)))
            }
        }
    }};
}
pub(super) use evaluate;
