//! Double-double numbers: 106 bits, held as the sum of two doubles.
//!
//! The functions take and return normalised values (see `dd_t`). Pass limbs that you wrote yourself through
//! `dd_renormalize`. Infinities, NaN and signed zeros behave as in double, and no function sets `errno`.
//!
//! The error bounds hold for all finite arguments whose result does not overflow, if `lastbit_check_environment`
//! succeeds. Where low limbs underflow, add an absolute error of 2^-1070.

use crate::dd::directed;
use crate::eft::{safe_two_prod, safe_two_sum};
use crate::ffi::macros::export;
use crate::real::Real;
use crate::{Dd, Q50, Qd};

export! {
    /// x as a dd, with the low limb rounded to nearest.
    fn dd_from_qd(x: Qd) -> Dd { x.convert() }
    /// x as a dd, with the low limb rounded to nearest.
    fn dd_from_q50(x: Q50) -> Dd { x.convert() }

    /// The exact sum of two doubles: `hi` is a + b rounded, and `lo` is its rounding error. Nothing overflows unless
    /// the sum does.
    fn dd_two_sum(a: f64, b: f64) -> Dd { pair(safe_two_sum(a, b)) }
    /// The product of two doubles: `hi` is a * b rounded, and `lo` is its rounding error. That is exact unless the
    /// product is below 2^-969 in magnitude. Nothing overflows unless the product does.
    fn dd_two_prod(a: f64, b: f64) -> Dd { pair(safe_two_prod(a, b)) }
    /// The least dd that is not below a * b.
    fn dd_two_prod_up(a: f64, b: f64) -> Dd { directed::two_prod_up(a, b) }
    /// The greatest dd that is not above a * b.
    fn dd_two_prod_down(a: f64, b: f64) -> Dd { directed::two_prod_down(a, b) }

    /// An upper bound of x + y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles and nothing overflows.
    fn dd_add_up(x: Dd, y: Dd) -> Dd { directed::add_up(x, y) }
    /// A lower bound of x + y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles and nothing overflows.
    fn dd_add_down(x: Dd, y: Dd) -> Dd { directed::add_down(x, y) }
    /// An upper bound of x - y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles and nothing overflows.
    fn dd_sub_up(x: Dd, y: Dd) -> Dd { directed::sub_up(x, y) }
    /// A lower bound of x - y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles and nothing overflows.
    fn dd_sub_down(x: Dd, y: Dd) -> Dd { directed::sub_down(x, y) }
    /// An upper bound of x * y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles whose product fits a dd.
    fn dd_mul_up(x: Dd, y: Dd) -> Dd { directed::mul_up(x, y) }
    /// A lower bound of x * y, with a relative error of at most 2^-100.
    /// It is exact if x and y are doubles whose product fits a dd.
    fn dd_mul_down(x: Dd, y: Dd) -> Dd { directed::mul_down(x, y) }
    /// An upper bound of x / y, with a relative error of at most 2^-100.
    /// It is exact if x, y and their quotient are doubles.
    fn dd_div_up(x: Dd, y: Dd) -> Dd { directed::div_up(x, y) }
    /// A lower bound of x / y, with a relative error of at most 2^-100.
    /// It is exact if x, y and their quotient are doubles.
    fn dd_div_down(x: Dd, y: Dd) -> Dd { directed::div_down(x, y) }
    /// An upper bound of the square root, with a relative error of at most 2^-100.
    /// It is exact if x and its root are doubles.
    fn dd_sqrt_up(x: Dd) -> Dd { directed::sqrt_up(x) }
    /// A lower bound of the square root, with a relative error of at most 2^-100.
    /// It is exact if x and its root are doubles.
    fn dd_sqrt_down(x: Dd) -> Dd { directed::sqrt_down(x) }
}

#[inline(always)]
fn pair((hi, lo): (f64, f64)) -> Dd {
    Dd { hi, lo }
}
