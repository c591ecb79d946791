//! The arithmetic of wide numbers against its stated errors.

use rug::integer::Order;
use rug::{Float, Integer};
use testkit::{Rng, cases};

use super::{Approx, Fixed, Wide};

const PRECISION: u32 = 1400;

/// The exact value of `x`, which must be normalised.
pub(crate) fn to_float<const N: usize>(x: Wide<N>) -> Float {
    assert!(x.mant.top() >> 63 == 1 || x.mant == Fixed::ZERO, "{x:x?}");
    let bits = Fixed::<N>::BITS;
    let size = Float::with_val(bits + 64, Integer::from_digits(&x.mant.0, Order::Msf));
    (if x.negative { -size } else { size }) << (x.exp - bits as i32)
}

fn hard<const N: usize>(rng: &mut Rng) -> Wide<N> {
    let run = rng.pattern(64);
    let mut mant = Fixed(std::array::from_fn(|_| {
        if rng.one_in(2) { run } else { rng.pattern(64) }
    }));
    mant.0[0] |= 1 << 63;
    let reach = rng.pick(&[0, 2, 70, 300]);
    Wide {
        negative: rng.one_in(2),
        exp: rng.int(-reach..=reach),
        mant,
    }
}

/// A ball, and a number at its edge.
fn ball<const N: usize>(rng: &mut Rng, value: Wide<N>) -> (Approx<N>, Float) {
    let err = rng.pattern(20) >> rng.below(24);
    let factor = (Float::with_val(PRECISION, err) >> Fixed::<N>::BITS) * rng.sign() + 1;
    (Approx { value, err }, factor * to_float(value))
}

fn assert_holds<const N: usize>(operation: &str, got: Approx<N>, want: Float) {
    let value = to_float(got.value);
    let allowed = (value.clone().abs() >> Fixed::<N>::BITS) * got.err;
    assert!(
        got.err == u64::MAX || (want - value).abs() <= allowed,
        "{operation}: {got:x?}"
    );
}

fn balls_hold<const N: usize>() {
    let mut rng = Rng::new(N as u64);
    for _ in 0..cases(4000) {
        let (first, mut second) = (hard::<N>(&mut rng), hard::<N>(&mut rng));
        if rng.one_in(4) {
            second.mant.0[..N - 1].copy_from_slice(&first.mant.0[..N - 1]);
        }
        let ((a, x), (b, y)) = (ball(&mut rng, first), ball(&mut rng, second));
        assert_holds("add", a + b, x.clone() + &y);
        assert_holds("sub", a - b, x.clone() - &y);
        assert_holds("mul", a * b, x.clone() * &y);
        assert_holds("div", a / b, x.clone() / &y);
        assert_holds("sqrt", a.abs().sqrt(), x.clone().abs().sqrt());
        assert_holds("rsqrt", a.abs().rsqrt(), x.clone().abs().recip_sqrt());
        assert_holds("cbrt", a.cbrt(), x.clone().cbrt());
        assert!(
            to_float(a.bound(false)) <= x && x <= to_float(a.bound(true)),
            "{a:x?}"
        );
    }
}

#[test]
fn balls_hold_their_results() {
    balls_hold::<2>();
    balls_hold::<3>();
    balls_hold::<4>();
    balls_hold::<8>();
}

#[test]
fn rounding_agrees_with_mpfr() {
    let mut rng = Rng::new(0);
    for _ in 0..cases(5000) {
        let (x, bits) = (hard::<4>(&mut rng), rng.int(1..=255) as u32);
        let toward_zero = Float::with_val_round(bits, to_float(x), rug::float::Round::Zero).0;
        assert_eq!(to_float(x.truncate(bits)), toward_zero);
        let past_a_tie = Float::with_val(PRECISION, to_float(x)) + (to_float(x) >> 300);
        assert_eq!(to_float(x.round(bits)), Float::with_val(bits, past_a_tie));
    }
}
