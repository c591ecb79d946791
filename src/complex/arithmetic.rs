//! Sums, products and quotients of `z = a + i b` and `w = c + i d`.
//!
//! The four real products of `z w` fill the four lanes of one vector. If a real kernel leaves a lane unfinished, the
//! format's operators take the same steps one by one, and give the same bits.
//!
//! Let `A`, `M` and `D` be the relative errors of a real sum, product and quotient. To first order:
//!
//! 1. A part of `z w` is a sum of two real products. By Cauchy and Schwarz, their magnitudes add up to at most `|z w|`.
//! 2. So the products cost each part `M |z w|`, and both parts together `sqrt(2) M |z w|`.
//! 3. With the two sums, `z w` errs by `sqrt(2) M + A` of its modulus.
//! 4. `|w|^2` is a sum of two squares, and errs by `M + A`.
//! 5. So `z / w = z conj(w) / |w|^2` errs by `(sqrt(2) + 1) M + 2 A + D`.
//!
//! | format | `A` | `M` | `D` | error of a quotient |
//! |---|---|---|---|---|
//! | dd, with `u = 2^-53` | `3u²` | `6u²` | `10u²` | `30.5u²` |
//! | qd | 2^-208 | 2^-208 | 2^-206 | 2^-204.9 |
//! | q50 | 2^-200 | `274 * 2^-203` | 2^-193 | 2^-192.2 |
//!
//! The `A` of dd is the first-order term of the bound that Joldes, Muller and Popescu prove. The `A` of q50 is relative
//! to the larger term of the sum, which here is at most the modulus.

use super::number::Complex;
use crate::Rounding;
use crate::elementary::complex::{Product, Quotient};
use crate::lanes::{Lanes, Mask, Vector, dispatch, hint};
use crate::real::arithmetic::exact_add;
use crate::real::format::{Limbs, MAX_LIMBS};
use crate::real::{Classify, Real, lanewise};
use crate::wide::{ilogb, pow2};

/// The larger magnitude among the first limbs of the parts.
#[inline(always)]
fn size<T: Real>(z: Complex<T>) -> f64 {
    let [re, im] = z.heads();
    re.abs().greater(im.abs())
}

/// `z + w` with an error that is small relative to its own modulus, given the `sum` of the parts.
///
/// The error of a q50 sum is bounded only relative to its operands, so cancellation magnifies it. The complex bound has
/// room for 8 cancelled bits. If more cancel, the sum is computed exactly and then rounded.
#[inline(always)]
pub(super) fn guarded_sum<T: Real>(sum: Complex<T>, z: Complex<T>, w: Complex<T>) -> Complex<T> {
    #[cold]
    #[inline(never)]
    fn exactly<T: Real>(rounded: T, x: T, y: T) -> T {
        if rounded.is_zero() || !rounded.is_finite() {
            return rounded;
        }
        exact_add(x.limbs(), y.limbs(), Rounding::Nearest)
    }
    if T::GRID_BITS.is_some() && size(sum) < size(z).greater(size(w)) * pow2(-8) {
        Complex::new(exactly(sum.re, z.re, w.re), exactly(sum.im, z.im, w.im))
    } else {
        sum
    }
}

/// The limbs of four values, one value in each lane.
#[inline(always)]
fn lanes_of<T: Real, V: Vector>(values: [Limbs; 4]) -> Limbs<V> {
    let mut vectors = [V::splat(0.0); MAX_LIMBS];
    for k in 0..T::LIMBS {
        vectors[k] = V::from_array([values[0][k], values[1][k], values[2][k], values[3][k]]);
    }
    vectors
}

/// [`Vector::interleave`] of each limb: `([x0, y0, x2, y2], [x1, y1, x3, y3])`.
#[inline(always)]
fn interleave<V: Vector>(mut x: Limbs<V>, mut y: Limbs<V>) -> (Limbs<V>, Limbs<V>) {
    for k in 0..MAX_LIMBS {
        (x[k], y[k]) = V::interleave(x[k], y[k]);
    }
    (x, y)
}

/// The number whose parts are in lanes 0 and 2.
#[inline(always)]
fn from_lanes<T: Real, V: Vector>(x: Limbs<V>) -> Complex<T> {
    let (mut re, mut im) = ([0.0; MAX_LIMBS], [0.0; MAX_LIMBS]);
    for k in 0..T::LIMBS {
        [re[k], _, im[k], _] = x[k].to_array();
    }
    Complex::new(T::from_limbs_unchecked(re), T::from_limbs_unchecked(im))
}

/// The limbs of both parts of an operand, which C passes through memory.
#[inline(always)]
fn read<T: Real>(z: Complex<T>) -> [Limbs; 2] {
    [hint::singly(z.re.limbs()), hint::singly(z.im.limbs())]
}

/// `x`, negated in the lanes where `signs` has -0.
#[inline(always)]
fn flipped<T: Real, V: Vector>(mut x: Limbs<V>, signs: [f64; 4]) -> Limbs<V> {
    for limb in &mut x[..T::LIMBS] {
        *limb = limb.xor_bits(V::from_array(signs));
    }
    x
}

#[inline(always)]
fn product_in_lanes<T: Real, V: Vector>(z: Complex<T>, w: Complex<T>) -> Option<Complex<T>> {
    let ([a, b], [c, d]) = (read(z), read(w));
    let left = flipped::<T, V>(lanes_of::<T, V>([a, b, a, b]), [0.0, -0.0, 0.0, 0.0]);
    let terms = lanewise::mul::<T, V>(left, lanes_of::<T, V>([c, d, d, c]));
    let (first, second) = interleave(terms.limbs, terms.limbs);
    let mut sums = lanewise::shallow_add::<T, V>(first, second);
    if !T::FINITE_IS_FINISHED {
        sums.finished = sums.finished & terms.finished;
    }
    Some(from_lanes(sums.if_finished()?))
}

/// The lanes whose first limb `x` is zero, or from 2^-400 to 2^400 in magnitude. A product of two such values neither
/// overflows nor loses accuracy to underflow.
#[inline(always)]
pub(super) fn is_moderate<L: Lanes>(x: L) -> L::Mask {
    x.within(pow2(-400), pow2(400)) | x.equal(L::splat(0.0))
}

#[inline(always)]
fn quotient_in_lanes<T: Real, V: Vector>(z: Complex<T>, w: Complex<T>) -> Option<Complex<T>> {
    let ([a, b], [c, d]) = (read(z), read(w));
    let left = flipped::<T, V>(lanes_of::<T, V>([a, b, a, b]), [0.0, 0.0, -0.0, 0.0]);
    let right = lanes_of::<T, V>([c, d, d, c]);
    // The real division may raise a spurious overflow unless its operands are below 2^500: on the portable path the
    // compiler multiplies unrelated lanes. Parts below 2^240 keep the operands below that.
    let is_small = left[0]
        .abs()
        .greater(right[0].abs())
        .less(V::splat(pow2(240)));
    if !(is_moderate(left[0]) & is_moderate(right[0]) & is_small).all() {
        return None;
    }
    let terms = lanewise::mul::<T, V>(left, right).if_finished()?;
    let squares = lanewise::mul::<T, V>(right, right).if_finished()?;
    // The sums are the real numerator, the norm, the imaginary numerator and the norm again.
    let (first, second) = interleave(terms, squares);
    let sums = lanewise::shallow_add::<T, V>(first, second).if_finished()?;
    let (numerators, norms) = interleave(sums, sums);
    let quotients = lanewise::div::<T, V>(numerators, norms);
    Some(from_lanes(quotients.if_finished()?))
}

dispatch! {
    pub(super) fn mul<V>[T: Real](z: Complex<T>, w: Complex<T>) -> Complex<T> {
        match product_in_lanes::<T, V>(z, w) {
            Some(product) => product,
            None => rare_mul(z, w),
        }
    }

    pub(super) fn div<V>[T: Real](z: Complex<T>, w: Complex<T>) -> Complex<T> {
        match quotient_in_lanes::<T, V>(z, w) {
            Some(quotient) => quotient,
            None => rare_div(z, w),
        }
    }
}

/// `z w` by the format's operators.
#[inline(never)]
fn plain_product<T: Real>(z: Complex<T>, w: Complex<T>) -> Complex<T> {
    Complex::new(z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re)
}

/// `z / w` by the format's operators, for [moderate](is_moderate) parts.
#[inline(never)]
fn plain_quotient<T: Real>(z: Complex<T>, w: Complex<T>) -> Complex<T> {
    plain_product(z, w.conj()) / (w.re.sqr() + w.im.sqr())
}

/// The products that the vector kernel leaves: those with cancellation, underflow, overflow or special values.
#[cold]
#[inline(never)]
fn rare_mul<T: Real>(z: Complex<T>, w: Complex<T>) -> Complex<T> {
    if !z.is_finite() || !w.is_finite() {
        return Complex::from_doubles(special_product(z, w));
    }
    let plain = plain_product(z, w);
    if plain.is_finite() {
        return plain;
    }
    // A part that did not overflow is kept, since the exact sum would lose the sign of a zero.
    let exact = Complex::evaluate(Product, [z.re, z.im, w.re, w.im]);
    let choose = |plain: T, exact| if plain.is_finite() { plain } else { exact };
    Complex::new(choose(plain.re, exact.re), choose(plain.im, exact.im))
}

/// The quotients that the vector kernel leaves. Operands far from 1 are scaled first.
#[cold]
#[inline(never)]
fn rare_div<T: Real>(z: Complex<T>, w: Complex<T>) -> Complex<T> {
    if !z.is_finite() || !w.is_finite() || z.is_zero() || w.is_zero() {
        return Complex::from_doubles(special_quotient(z, w));
    }
    let heads = [z.heads(), w.heads()];
    if heads.as_flattened().iter().all(|&head| is_moderate(head)) {
        return plain_quotient(z, w);
    }
    // Both operands are scaled to about 1. Scaling only one could make a small part of the quotient underflow.
    match (shared_exponent(z), shared_exponent(w)) {
        (Some(j), Some(k)) => plain_quotient(z.ldexp(-j), w.ldexp(-k)).ldexp(j - k),
        _ => Complex::evaluate(Quotient, [z.re, z.im, w.re, w.im]),
    }
}

/// The exponent of the larger part, if dividing it out leaves both parts [moderate](is_moderate).
fn shared_exponent<T: Real>(z: Complex<T>) -> Option<i32> {
    let exponent = ilogb(size(z));
    let is_close = |head: f64| head == 0.0 || ilogb(head) >= exponent - 400;
    z.heads().into_iter().all(is_close).then_some(exponent)
}

/// The textbook product of two complex doubles.
fn product_of_doubles([a, b]: [f64; 2], [c, d]: [f64; 2]) -> [f64; 2] {
    [a * c - b * d, a * d + b * c]
}

/// The direction of an infinite `z`: each infinite part becomes ±1, and the other ±0. A finite
/// `z` stays, and a NaN part becomes 0.
fn direction<T: Real>(z: Complex<T>) -> [f64; 2] {
    z.heads().map(|head| match head {
        _ if z.is_infinite() || head.is_nan() => f64::from(head.is_infinite()).copysign(head),
        _ => head,
    })
}

/// A product with an operand that is not finite. As in Annex G, an infinity times anything but zero
/// or NaN is infinite, even where the textbook formula gives NaN twice.
fn special_product<T: Real>(z: Complex<T>, w: Complex<T>) -> [f64; 2] {
    match product_of_doubles(z.heads(), w.heads()) {
        [re, im] if re.is_nan() && im.is_nan() && (z.is_infinite() || w.is_infinite()) => {
            product_of_doubles(direction(z), direction(w)).map(|part| f64::INFINITY * part)
        }
        product => product,
    }
}

/// A quotient with an operand that is zero or not finite, as in Annex G.
fn special_quotient<T: Real>(z: Complex<T>, w: Complex<T>) -> [f64; 2] {
    if w.is_zero() {
        return z.heads().map(|part| part / w.heads()[0]);
    } else if z.is_nan() || w.is_nan() || (z.is_infinite() && w.is_infinite()) {
        return [f64::NAN; 2];
    }
    product_of_doubles(direction(z), direction(w.conj())).map(|part| match part {
        _ if !z.is_infinite() => 0f64.copysign(part),
        0.0 => f64::NAN,
        _ => f64::INFINITY.copysign(part),
    })
}
