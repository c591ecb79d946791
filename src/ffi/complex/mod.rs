//! Complex numbers whose parts are dd, qd or q50. Their functions start with `ddc_`, `qdc_` and `q50c_`.
//!
//! The error of an operation or function is at most 2^-101 (ddc), 2^-204 (qdc) or 2^-190 (q50c) times the
//! modulus of its result. Where limbs underflow, add an absolute error of 2^-1068. In the scalar functions, nothing
//! overflows or underflows on the way. Branch cuts, signed zeros and special values are those of Annex G of the C standard.
//!
//! The array functions take their arguments as those of `<lastbit/blas.h>` do, but a `trans` of 'C'
//! conjugates as well. The error of a sum of n products is at most (2 n + 16) e times the sum of their moduli,
//! where e is 2^-102 for ddc, 2^-204 for qdc and 2^-196 for q50c. Where limbs underflow, add
//! (n + 2) 2^-1068 max(1, |alpha|). If the sum of moduli overflows, a part of the result may be infinite or NaN even
//! though its exact value fits.

mod arithmetic;
mod arrays;
mod functions;
mod text;
