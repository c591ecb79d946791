//! `w log z` for a huge `w`, as `z^w` needs it.
//!
//! The imaginary part of this product is the angle of `z^w`, so it needs a small absolute error. The product can reach
//! 2^1035, so that takes more words than the tables have.

use super::function::ComplexFunction;
use super::log::Log;
use super::rounded::Rounded;
use crate::elementary::arg::Arg;
use crate::elementary::constants::pi;
use crate::elementary::tables::INVERSE_TWO_PI;
use crate::wide::{Fixed, Wide};

/// The words after the point that [`reduced`] gets right.
pub(super) const GOOD_WORDS: usize = 4;
/// The words of the arithmetic: 1408 bits.
const WORDS: usize = 22;

type Long = Rounded<WORDS>;

fn long(z: &[Arg<8>; 2]) -> Long {
    Rounded::from_parts(z.each_ref().map(|part| part.widen().approx))
}

/// `e^t`, for `|t| < 2^10`, with a relative error below 2^-1340.
///
/// 1. Let `r = t / 2^50`, so that `|r| < 2^-40`.
/// 2. The series of `e^r` leaves out less than 2^-1400, and its roundings cost 2^-1398.
/// 3. The sum is squared 50 times. Each squaring doubles the error so far, and adds 2^-1399.
/// 4. So the error is below `2^50 (2^-1400 + 2^-1398 + 2^-1399) < 2^-1347`.
fn exp(t: Long) -> Long {
    const HALVINGS: i32 = 50;
    const TERMS: u64 = 32;
    let (r, one) = (t.ldexp(-HALVINGS), Long::from_real(Wide::ONE));
    let mut sum = one;
    for k in (1..=TERMS).rev() {
        let reciprocal = Wide::from_fixed(false, Fixed::ratio(1, 2 * k), 1);
        sum = one + sum * r * Long::from_real(reciprocal);
    }
    (0..HALVINGS).fold(sum, |power, _| power * power)
}

/// `log z`, with an absolute error below 2^-1310.
///
/// 1. Eight words give a guess `g`. Its relative error is below 2^-448 and `|g| < 2^10`, so it errs by less than
///    2^-438.
/// 2. Then `d = z e^-g - 1` is below 2^-438 too, and `log z = g + log(1 + d)`.
/// 3. Taking `d - d^2 / 2` for `log(1 + d)` leaves out less than 2^-1314. The error of [`exp`] is far smaller.
fn log(z: &[Arg<8>; 2]) -> Long {
    let guess: Long = Rounded::from_parts(Log.approximate(z.each_ref())).resize();
    let minus_one = Long::from_real(-Wide::ONE);
    let d = long(z) * exp(guess * minus_one) + minus_one;
    guess + d + (d * d * minus_one).ldexp(-1)
}

/// `w log z`, less a multiple of `2 pi i` that leaves an imaginary part below `2 pi` in size.
///
/// Since `|w| < 2^1025`, it errs by less than 2^-280 before its truncation to eight words.
#[cold]
#[inline(never)]
pub(super) fn reduced(z: [Arg<8>; 2], w: [Arg<8>; 2]) -> Rounded<8> {
    let t = long(&w) * log(&z);
    let inverse = Fixed(std::array::from_fn(|i| INVERSE_TWO_PI[i]));
    let turns = t.im * Wide::from_fixed(false, inverse, 0);
    let whole = turns.truncate(turns.exp.max(0).unsigned_abs());
    let fraction = if whole.is_zero() {
        turns
    } else {
        turns - whole
    };
    Rounded {
        re: t.re.resize(),
        im: fraction.resize() * pi().value.ldexp(1),
    }
}
