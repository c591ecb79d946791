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
use super::tables::{HALF_LOG2_E, RECIPROCALS};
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

    /// `2^(f ln x)` with `f = log2(e) / n`, all in fixed point. `f` errs by twice its two
    /// truncated factors and their product; the last product and the complement add their own.
    fn rootn(x: Approx<N>, n: i64) {
        let Wide { negative, exp, .. } = x.value;
        match n {
            2 if !negative => return Some(x.root::<2>()),
            3 => return cbrt(x),
            _ => {}
        }
        let index = n.unsigned_abs().wrapping_sub(2);
        if index >= RECIPROCALS.len() as u64 || (negative && n & 1 == 0) || is_near_one(x.value) {
            return None;
        }
        let half = RECIPROCALS.get(index as usize) * HALF_LOG2_E.resize();
        let (factor, (size, units)) = (half + half, fixed_log(x));
        let t = factor.times(size.whole) + Mixed::from(factor * size.fraction);
        let product = Fixed::<N>::MUL_ERROR;
        let units = units + (size.whole + 1) * 2 * (product + 2) + product + 1;
        Some(fixed_power_of_two(t.complement_if((exp <= 0) != (n < 0)), units).with_sign(negative))
    }

    fn cbrt(x: Approx<N>) {
        Some(x.root::<3>())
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
