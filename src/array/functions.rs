//! Elementary functions of arrays of dd, with the bits of the scalar functions.

use super::Operand;
use super::elementwise::store_mended;
use crate::dd::functions::{Angle, exp_lanes, log_lanes};
use crate::lanes::{MAX_LANES, Mask, Simd, hint, records, with_simd};
use crate::real::Elementary;
use crate::real::format::{Checked, Limbs};
use crate::{Dd, Error};

/// `out[i] = exp(x[i])`. `InvalidArgument` if the lengths differ.
///
/// ```
/// use lastbit::array::{self, Operand};
/// use lastbit::prelude::*;
///
/// let mut values = [Dd::ZERO; 3];
/// array::exp(&[0.0, 1.0, 2.0].map(Dd::from), &mut values)?;
/// array::log(Operand::Output, &mut values)?;
/// assert_eq!(values.map(Dd::to_f64), [0.0, 1.0, 2.0]);
/// # Ok::<(), lastbit::Error>(())
/// ```
pub fn exp<'a>(x: impl Into<Operand<'a, Dd>>, out: &mut [Dd]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map_one(x, out, #[inline(always)] |x| exp_lanes::<V>(x), Dd::exp))
}

/// `out[i] = log(x[i])`. `InvalidArgument` if the lengths differ.
pub fn log<'a>(x: impl Into<Operand<'a, Dd>>, out: &mut [Dd]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map_one(x, out, #[inline(always)] |x| log_lanes::<V>(x), Dd::log))
}

/// `out[i] = sin(x[i])`. `InvalidArgument` if the lengths differ.
pub fn sin<'a>(x: impl Into<Operand<'a, Dd>>, out: &mut [Dd]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map_one(x, out, #[inline(always)] |x| Angle::<V>::new(x).sin(), Dd::sin))
}

/// `out[i] = cos(x[i])`. `InvalidArgument` if the lengths differ.
pub fn cos<'a>(x: impl Into<Operand<'a, Dd>>, out: &mut [Dd]) -> Result<(), Error> {
    let x = x.into();
    with_simd!(V => map_one(x, out, #[inline(always)] |x| Angle::<V>::new(x).cos(), Dd::cos))
}

/// [`sin`] and [`cos`] at once. [`Operand::Output`] stands for `sines`.
pub fn sincos<'a>(
    x: impl Into<Operand<'a, Dd>>,
    sines: &mut [Dd],
    cosines: &mut [Dd],
) -> Result<(), Error> {
    #[inline(always)]
    fn both<V: Simd>(x: Limbs<V>) -> [Checked<V>; 2] {
        let angle = Angle::new(x);
        [angle.sin(), angle.cos()]
    }
    let (x, outputs) = (x.into(), [sines, cosines]);
    with_simd!(V => map(x, outputs, #[inline(always)] |x| both::<V>(x), |x| x.sincos().into()))
}

/// [`map`] with one output.
#[inline(always)]
fn map_one<V: Simd>(
    x: Operand<Dd>,
    out: &mut [Dd],
    kernel: impl Fn(Limbs<V>) -> Checked<V>,
    scalar: impl Fn(Dd) -> Dd,
) -> Result<(), Error> {
    map(
        x,
        [out],
        #[inline(always)]
        |x| [kernel(x)],
        |x| [scalar(x)],
    )
}

/// Fills output `k` with result `k` of `kernel`, or of `scalar` in the lanes that the kernel leaves unfinished.
#[inline(always)]
fn map<V: Simd, const K: usize>(
    x: Operand<Dd>,
    outputs: [&mut [Dd]; K],
    kernel: impl Fn(Limbs<V>) -> [Checked<V>; K],
    scalar: impl Fn(Dd) -> [Dd; K],
) -> Result<(), Error> {
    let n = x.or(outputs[0]).len();
    if outputs.iter().any(|out| out.len() != n) {
        return Err(Error::InvalidArgument);
    }
    let whole = n - n % V::LANES;
    for start in (0..whole).step_by(V::LANES) {
        let arguments = records::load(&x.or(outputs[0])[start..]);
        let results = kernel(arguments);
        if results.iter().all(|result| result.finished.all()) {
            for k in 0..K {
                records::store(results[k].limbs, &mut outputs[k][start..]);
            }
            continue;
        }
        hint::rarely();
        // `scalar` runs once for all outputs, before any is stored, since the first may overwrite the arguments.
        let (mut given, mut mended) = ([Dd::default(); MAX_LANES], [[Dd::default(); K]; MAX_LANES]);
        records::store(arguments, &mut given);
        let finished = results
            .iter()
            .fold(!0, |all, result| all & result.finished.bits());
        for i in 0..V::LANES {
            if finished >> records::lane_of::<V, Dd>(i) & 1 == 0 {
                mended[i] = scalar(given[i]);
            }
        }
        for k in 0..K {
            store_mended(&results[k], outputs[k], start, |_, i| mended[i - start][k]);
        }
    }
    for i in whole..n {
        for (k, value) in scalar(x.or(outputs[0])[i]).into_iter().enumerate() {
            outputs[k][i] = value;
        }
    }
    Ok(())
}
