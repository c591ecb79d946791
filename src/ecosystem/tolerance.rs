//! The comparisons of the approx crate, which simba's `RealField` requires.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::real::{Classify, Elementary, Real};
use crate::{Dd, Q50, Qd};

/// Whether `x` and `y` are equal, or are finite and differ by at most `absolute`, or by at most what
/// `allowed` gives for the larger magnitude.
fn are_close<T: Real>(x: T, y: T, absolute: T, allowed: impl FnOnce(T) -> T) -> bool {
    let gap = (x - y).abs();
    x == y
        || (x.is_finite()
            && y.is_finite()
            && (gap <= absolute || gap <= allowed(x.abs().fmax(y.abs()))))
}

/// `epsilon()` times the leading bit of `x`, as for `f64`. The value's own last bit would not do, since its limbs
/// can lie far apart.
fn unit_in_last_place<T: Real>(x: T) -> T {
    T::epsilon().ldexp(x.frexp().1 - 1)
}

macro_rules! comparisons {
    ($($type:ty),+) => {$(
        impl AbsDiffEq for $type {
            type Epsilon = Self;
            fn default_epsilon() -> Self {
                Self::epsilon()
            }
            fn abs_diff_eq(&self, other: &Self, epsilon: Self) -> bool {
                (self - other).abs() <= epsilon
            }
        }

        impl RelativeEq for $type {
            fn default_max_relative() -> Self {
                Self::epsilon()
            }
            fn relative_eq(&self, other: &Self, epsilon: Self, max_relative: Self) -> bool {
                are_close(*self, *other, epsilon, |size| size * max_relative)
            }
        }

        impl UlpsEq for $type {
            fn default_max_ulps() -> u32 {
                4
            }
            fn ulps_eq(&self, other: &Self, epsilon: Self, max_ulps: u32) -> bool {
                let units = f64::from(max_ulps);
                are_close(*self, *other, epsilon, |size| unit_in_last_place(size) * units)
            }
        }
    )+};
}

comparisons!(Dd, Qd, Q50);
