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

/// `|x|^-r` to some 50 bits and a little too small, for `r <= 1/2` and `|x|` not near 1.
#[inline(always)]
fn guess_inverse_root(x: Wide<1>, r: Fixed<1>) -> Wide<1> {
    /// More than the units by which the exponent can err in the range of doubles.
    const MARGIN: u64 = 1 << 13;
    let half = r * HALF_LOG2_E.resize();
    let (factor, (size, _)) = (half + half, fixed_log(Approx::exact(x)));
    let exponent = factor.times(size.whole) + Mixed::from(factor * size.fraction);
    let less = Mixed::from(Fixed::units(MARGIN)).complement_if(true);
    fixed_power_of_two(exponent.complement_if(x.exp > 0) + less, 0).value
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

    /// With `k = |n|`, a guess `z` of `x^(-1/k)` and `1 - e = x z^k`, the root is
    /// `x z^(k-1) (1 - e)^-c` for `c = 1 - 1/k`, and its inverse is `z (1 - e)^-c` for `c = 1/k`.
    ///
    /// Only on two words, where the series may stop before `e^3`: that is 4 units for `e < 2^-42`.
    /// The errors of both factors count once; the three products and a carry make up the rest.
    fn rootn(x: Approx<N>, n: i64) {
        let (negative, k) = (x.value.negative, n.unsigned_abs());
        let tabulated = (2..2 + RECIPROCALS.len() as u64).contains(&k);
        if N != 2 || !tabulated || (negative && n & 1 == 0) || is_near_one(x.value) {
            return None;
        }
        let reciprocal = RECIPROCALS.get::<N>(k as usize - 2);
        let z = Approx::exact(guess_inverse_root(x.value.resize(), reciprocal.resize()).resize());
        let root = x.abs() * repeated_squaring(z, k - 1);
        let almost_one = root * z;
        let e = -almost_one.value.mant;
        if almost_one.value.exp != 0 || e.top() >> (64 - 42) != 0 {
            return None;
        }
        let linear = e * reciprocal.complement_if(n > 0);
        let series = linear + (linear * (linear + e)).shr_bits(1);
        let Approx { value, err } = if n > 0 { root } else { z };
        let value = value.grow(value.mant * series);
        let err = err + almost_one.err + 4 * Fixed::<N>::MUL_ERROR + 12;
        Some(Approx { value, err }.with_sign(negative))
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
