//! Double-double numbers: 106 bits. In the bounds, u is 2^-53.

use crate::dd::directed;
use crate::eft::{safe_two_prod, safe_two_sum};
use crate::ffi::macros::export;
use crate::real::Real;
use crate::{Dd, Q50, Qd};

export! {
    /// x rounded to nearest in the low limb.
    fn dd_from_qd(x: Qd) -> Dd { x.convert() }
    /// x rounded to nearest in the low limb.
    fn dd_from_q50(x: Q50) -> Dd { x.convert() }

    /// a + b rounded in `hi`, and its exact error in `lo`. Nothing overflows unless the sum does.
    fn dd_two_sum(a: f64, b: f64) -> Dd { pair(safe_two_sum(a, b)) }
    /// a * b rounded in `hi`, and its error in `lo`, which is exact unless the product is below
    /// 2^-969. Nothing overflows unless the product does.
    fn dd_two_prod(a: f64, b: f64) -> Dd { pair(safe_two_prod(a, b)) }
    /// The least dd that is not below a * b.
    fn dd_two_prod_up(a: f64, b: f64) -> Dd { directed::two_prod_up(a, b) }
    /// The greatest dd that is not above a * b.
    fn dd_two_prod_down(a: f64, b: f64) -> Dd { directed::two_prod_down(a, b) }

    /// An upper bound of x + y, within 2^-100 of it. Exact for two doubles, short of overflow.
    fn dd_add_up(x: Dd, y: Dd) -> Dd { directed::add_up(x, y) }
    /// A lower bound of x + y, within 2^-100 of it. Exact for two doubles, short of overflow.
    fn dd_add_down(x: Dd, y: Dd) -> Dd { directed::add_down(x, y) }
    /// An upper bound of x - y, within 2^-100 of it. Exact for two doubles, short of overflow.
    fn dd_sub_up(x: Dd, y: Dd) -> Dd { directed::sub_up(x, y) }
    /// A lower bound of x - y, within 2^-100 of it. Exact for two doubles, short of overflow.
    fn dd_sub_down(x: Dd, y: Dd) -> Dd { directed::sub_down(x, y) }
    /// An upper bound of x * y, within 2^-100 of it. Exact for two doubles if the product fits.
    fn dd_mul_up(x: Dd, y: Dd) -> Dd { directed::mul_up(x, y) }
    /// A lower bound of x * y, within 2^-100 of it. Exact for two doubles if the product fits.
    fn dd_mul_down(x: Dd, y: Dd) -> Dd { directed::mul_down(x, y) }
    /// An upper bound of x / y, within 2^-100 of it. Exact for two doubles with a double quotient.
    fn dd_div_up(x: Dd, y: Dd) -> Dd { directed::div_up(x, y) }
    /// A lower bound of x / y, within 2^-100 of it. Exact for two doubles with a double quotient.
    fn dd_div_down(x: Dd, y: Dd) -> Dd { directed::div_down(x, y) }
    /// An upper bound of the square root, within 2^-100 of it. Exact for a double with a double root.
    fn dd_sqrt_up(x: Dd) -> Dd { directed::sqrt_up(x) }
    /// A lower bound of the square root, within 2^-100 of it. Exact for a double with a double root.
    fn dd_sqrt_down(x: Dd) -> Dd { directed::sqrt_down(x) }
}

#[inline(always)]
fn pair((hi, lo): (f64, f64)) -> Dd {
    Dd { hi, lo }
}
