//! The common case of the most used kernels as straight code, for a caller that has chosen the CPU
//! path. Nothing passes through memory, where a wide load of narrow stores would stall.
//!
//! Arguments are not zero. `None` leaves an argument to the full kernel, or is outside the domain.
//! No function here looks for exact cases.

use super::atan::large_angle;
use super::exp::{fixed_power_of_two, in_base_two, power_of_two};
use super::log::{away_from_one, fixed_log, is_near_one};
use super::pow::{LONGEST_SQUARING, diagonal, repeated_squaring};
use super::reduce::QUARTER_TURN;
use super::tables::HALF_LOG2_E;
use super::trig::shifted_sine;
use crate::wide::{Approx, Fixed, Mixed, Wide};

/// Defines inlined functions, generic over `N`, that may give up.
macro_rules! attempts {
    ($($(#[$doc:meta])* fn $name:ident($($arg:ident: $type:ty),+) $body:block)+) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub(crate) fn $name<const N: usize>($($arg: $type),+) -> Option<Approx<N>> $body
    )+};
}

/// `|x|^(1/n)` to some 52 bits, for a normal `x` and `|n| >= 2`. It comes with no bound.
#[inline(always)]
pub(crate) fn guess_root(x: f64, n: i64) -> f64 {
    let x = Wide::<1>::from_f64(x);
    let factor = Fixed([2 * (HALF_LOG2_E.top() / n.unsigned_abs())]);
    let (size, _) = fixed_log(Approx::exact(x));
    // Right beside 1, the size can come out a few units below zero.
    let size = size.complement_if(size.whole >> 63 != 0);
    let exponent = factor.times(size.whole) + Mixed::from(factor * size.fraction);
    let root = fixed_power_of_two(exponent.complement_if((x.exp <= 0) != (n < 0)), 0).value;
    f64::from_bits((((root.exp + 1021) as u64) << 52) + (root.mant.top() >> 11))
}

attempts! {
    fn exp(x: Approx<N>) {
        Some(power_of_two(in_base_two(x)))
    }

    fn log(x: Approx<N>) {
        if x.value.negative || is_near_one(x.value) {
            return None;
        }
        Some(away_from_one(x))
    }

    /// Leaves `y = 1`, for which the caller returns `x` itself.
    fn pow(x: Approx<N>, y: Approx<N>) {
        if y.value == Wide::ONE {
            return None;
        }
        Some(power_of_two(in_base_two(y) * log(x)?))
    }

    fn powi(x: Approx<N>, n: i64) {
        if !(2..=LONGEST_SQUARING).contains(&n.unsigned_abs()) {
            return None;
        }
        let power = repeated_squaring(x, n.unsigned_abs());
        Some(if n > 0 { power } else { Approx::ONE.div_inline(power) })
    }

    fn rsqrt(x: Approx<N>) {
        if x.value.negative { None } else { Some(x.inverse_root::<2>()) }
    }

    fn hypot(x: Approx<N>, y: Approx<N>) {
        Some(diagonal(x, y))
    }

    fn sin(x: Approx<N>) {
        shifted_sine(x, 0, x.value.negative)
    }

    fn cos(x: Approx<N>) {
        shifted_sine(x, QUARTER_TURN, false)
    }

    fn atan(x: Approx<N>) {
        large_angle(x, Approx::ONE)
    }
}
