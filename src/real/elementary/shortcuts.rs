//! The most used functions first try their common case, from limbs to limbs in one piece of code.

pub(super) use super::functions::*;
use crate::elementary::quick;
use crate::lanes::dispatch;
use crate::real::{Real, pack};
use crate::wide::{Approx, Wide};

/// The exact value of `x`, which has `N` limbs, unless it is special or unusual.
#[inline(always)]
fn unpack<T: Real, const N: usize>(x: T) -> Option<Approx<N>> {
    let limbs = *x.limbs().first_chunk()?;
    Some(Approx::exact(Wide::from_close_limbs(limbs)?))
}

/// Puts a function of [`quick`] in front of its namesake, for the types whose count of limbs
/// matches `$limbs`.
macro_rules! shortcuts {
    ($($limbs:pat => $name:ident($($x:ident),+ $(; $n:ident)?);)+) => {$(
        #[inline(always)]
        pub(super) fn $name<T: Real>($($x: T),+ $(, $n: i64)?) -> T {
            #[inline(always)]
            fn attempt<T: Real, const N: usize>($($x: T),+ $(, $n: i64)?) -> Option<[f64; 4]> {
                pack::ordinary(quick::$name::<N>($(unpack($x)?),+ $(, $n)?)?)
            }

            #[inline(never)]
            fn general<T: Real>($($x: T),+ $(, $n: i64)?) -> T {
                super::functions::$name($($x),+ $(, $n)?)
            }

            dispatch! {
                fn either[T: Real]($($x: T),+ $(, $n: i64)?) -> T {
                    let limbs = if const { T::LIMBS == 2 } {
                        attempt::<T, 2>($($x),+ $(, $n)?)
                    } else {
                        attempt::<T, 4>($($x),+ $(, $n)?)
                    };
                    match limbs {
                        Some(limbs) => T::from_quad(limbs),
                        None => general($($x),+ $(, $n)?),
                    }
                }
            }

            if const { matches!(T::LIMBS, $limbs) } {
                either($($x),+ $(, $n)?)
            } else {
                super::functions::$name($($x),+ $(, $n)?)
            }
        }
    )+};
}

// On four limbs, only the cheapest functions gain enough to be worth the code. The powers and
// roots of a dd are in `dd_power`.
shortcuts! {
    2 => exp(x);
    2 => log(x);
    2 => pow(x, y);
    2 => sin(x);
    2 => cos(x);
    2 => atan(x);
    4 => powi(x; n);
    4 => rsqrt(x);
    2 | 4 => hypot(x, y);
}
