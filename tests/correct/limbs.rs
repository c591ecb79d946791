//! Conversions with dd, qd, q50 and intervals, against exact sums.

use lastbit::real::Real;
use lastbit::{Dd, Ddi, F128, Flags, Q50, Qd, Rounding};
use rug::Float;
use rug::float::Round;
use testkit::long_double::{Format::Binary128, MODES};
use testkit::{EXACT, Format, Rng, cases, exact, is_normalised};

use crate::convert::near_double;
use crate::subject::{Subject, answer};

for_both_formats!(splitting_into_a_double_double);

/// Enough bits for a binary128 number less a few doubles.
const WIDE: u32 = 18_800;

fn power(exponent: i32) -> Float {
    Float::with_val(EXACT, 1) << exponent
}

/// The least magnitude that rounds to more than the largest double-double.
fn overflow_threshold() -> Float {
    power(1024) - power(970) - power(916)
}

/// Numbers whose later limbs are near a tie, far apart, subnormal or beyond the largest, and the special values.
fn numbers<T: Subject>(seed: u64, count: usize) -> impl Iterator<Item = u128> {
    let (format, mut rng) = (T::FORMAT, Rng::new(seed));
    let random = (0..cases(count)).map(move |_| {
        let centre = match rng.below(16) {
            0 => return format.any_number(&mut rng),
            1 => overflow_threshold() * rng.sign(),
            2..8 => {
                let [first, second] = [rng.pick(&[53, 53, 50]), rng.int(50..=56)];
                let exponent = rng.exponent();
                let tie = power(exponent - first) * rng.sign();
                tie.clone() + (tie >> second) * rng.sign() + rng.double(exponent..=exponent)
            }
            _ => return near_double(format, &mut rng),
        };
        format.near(&mut rng, format.encode(&centre))
    });
    random.chain(format.special_values())
}

/// The double-double nearest to the finite `x` in the direction `round`, or an infinity beyond the largest.
///
/// No other first limb than the nearest double leaves a smaller rest, and so a finer choice of second limbs.
fn nearest_pair(x: &Float, round: Round) -> Float {
    let hi = x.to_f64();
    if hi.is_infinite() {
        return exact(&[hi]);
    }
    let sum = exact(&[hi, Float::with_val(WIDE, x - hi).to_f64_round(round)]);
    if sum.to_f64().is_infinite() {
        exact(&[sum.to_f64()])
    } else {
        sum
    }
}

/// Checks that `limbs` are normalised, and hold what `nearest` makes of `x`, with its sign.
fn check_split(format: Format, limbs: [f64; 4], x: &Float, nearest: fn(&Float) -> Float) {
    assert!(is_normalised(format, limbs), "{x:x}: {limbs:?}");
    if x.is_nan() {
        return assert!(limbs[0].is_nan(), "{limbs:?}");
    }
    assert_eq!(limbs[0].is_sign_negative(), x.is_sign_negative(), "{x:x}");
    if x.clone().abs() >= overflow_threshold() {
        assert!(limbs[0].is_infinite(), "{x:x}: {limbs:?}");
    } else {
        assert!(exact(&limbs) == nearest(x), "{x:x}: {limbs:?}");
    }
}

fn splitting_into_a_double_double<T: Subject>() {
    for bits in numbers::<T>(22, 30_000) {
        let (x, limbs) = (T::FORMAT.decode(bits), T::from_bits(bits).to_dd().limbs());
        check_split(Format::Dd, limbs, &x, |x| nearest_pair(x, Round::Nearest));
    }
}

#[test]
fn splitting_into_four_limbs() {
    let on_the_grid = |x: &Float| (x.clone() << 1074u32).round_even() >> 1074u32;
    for bits in numbers::<F128>(24, 30_000) {
        let (x, ours) = (Binary128.decode(bits), F128::from_bits(bits));
        check_split(Format::Qd, ours.to_qd().x, &x, on_the_grid);
        check_split(Format::Q50, ours.to_q50().x, &x, on_the_grid);
    }
    let below_threshold = F128::from_bits(Binary128.encode(&overflow_threshold()) - 1);
    assert!(below_threshold.to_qd() <= Qd::MAX && below_threshold.to_q50() <= Q50::MAX);
    assert_eq!(below_threshold.to_dd(), Dd::MAX);
}

#[test]
fn the_tightest_interval_around_a_number() {
    let largest = exact(&Dd::MAX.limbs());
    for bits in numbers::<F128>(25, 20_000) {
        let (x, ours) = (Binary128.decode(bits), F128::from_bits(bits).to_ddi());
        if !x.is_finite() {
            assert_eq!(ours, Ddi::ENTIRE);
            continue;
        }
        let lower = nearest_pair(&x, Round::Down).min(&largest);
        let upper = nearest_pair(&x, Round::Up).max(&-largest.clone());
        assert!(lower <= x && x <= upper, "{bits:x}");
        for (end, right) in [(ours.lo, lower), (ours.hi, upper)] {
            assert!(is_normalised(Format::Dd, end.limbs()), "{bits:x}: {ours:?}");
            assert!(exact(&end.limbs()) == right, "{bits:x}: {ours:?}");
        }
    }
}

#[test]
fn the_bounds_of_an_interval_are_rounded_outward() {
    let mut rng = Rng::new(26);
    for _ in 0..cases(5_000) {
        let [a, b] =
            [(); 2].map(|()| Dd::from_limbs_unchecked(rng.limbs(Format::Dd, -1074..=1023)));
        let x = Ddi::point(a).hull(Ddi::point(b));
        let right = |end: Dd, round| Binary128.round(&exact(&end.limbs()), round).bits;
        let (lower, upper) = F128::bounds(x);
        assert_eq!(lower.to_bits(), right(x.lo, Round::Down), "{x:?}");
        assert_eq!(upper.to_bits(), right(x.hi, Round::Up), "{x:?}");
    }
    assert_eq!(F128::bounds(Ddi::ENTIRE), (-F128::INFINITY, F128::INFINITY));
    assert_eq!(F128::bounds(Ddi::EMPTY), (F128::INFINITY, -F128::INFINITY));
}

/// Finite limbs in any order: overlapping, cancelling, far apart, or with a sum at or beside a boundary.
fn any_limbs(rng: &mut Rng, count: usize) -> [f64; 4] {
    let (mut limbs, top) = ([0.0; 4], rng.exponent());
    for k in 0..count {
        let gaps = [
            53 * k as i32 + rng.int(0..=3),
            rng.int(57..=63),
            rng.int(110..=130),
            rng.int(-3..=3),
            rng.int(-2100..=2100),
        ];
        let exponent = top - if k == 0 { 0 } else { rng.pick(&gaps) };
        limbs[k] = match k > 0 && rng.one_in(8) {
            true => -limbs[rng.below(k)],
            false => rng.double(exponent..=exponent),
        };
    }
    if rng.one_in(4) {
        limbs.swap(0, rng.below(count));
    }
    limbs
}

fn from_pair([hi, lo, ..]: [f64; 4], mode: Rounding) -> (F128, Flags) {
    F128::from_dd(Dd { hi, lo }, mode)
}

fn from_four(x: [f64; 4], mode: Rounding) -> (F128, Flags) {
    let result = F128::from_qd(Qd { x }, mode);
    assert_eq!(F128::from_q50(Q50 { x }, mode), result);
    result
}

#[test]
fn rounding_any_finite_limbs() {
    let mut rng = Rng::new(27);
    for _ in 0..cases(40_000) {
        let count = rng.pick(&[2, 3, 4, 4]);
        let limbs = any_limbs(&mut rng, count);
        let sum = exact(&limbs);
        for (mode, round) in Rounding::ALL.into_iter().zip(MODES) {
            let mut right = Binary128.round(&sum, round);
            if sum.is_zero() && limbs != [0.0; 4] {
                right.bits = u128::from(round == Round::Down) * Binary128.sign();
            }
            assert_eq!(answer(from_four(limbs, mode)), right, "{limbs:?} {mode:?}");
            if count == 2 {
                assert_eq!(answer(from_pair(limbs, mode)), right, "{limbs:?} {mode:?}");
            }
        }
    }
}

#[test]
fn limbs_that_are_not_finite() {
    let signalling = f64::from_bits(0x7ff0_0000_0000_0005);
    let kinds = [
        0.0,
        -1.5,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
        signalling,
    ];
    for code in 0..kinds.len().pow(4) {
        let limbs = [0, 1, 2, 3].map(|k| kinds[code / kinds.len().pow(k) % kinds.len()]);
        let sum = exact(&limbs);
        let mut right = Binary128.round(&sum, Round::Up);
        let signals = limbs.map(f64::to_bits).contains(&signalling.to_bits());
        if signals || (sum.is_nan() && !limbs.iter().any(|limb| limb.is_nan())) {
            right.flags = Flags::INVALID.bits();
        }
        assert_eq!(answer(from_four(limbs, Rounding::Up)), right, "{limbs:?}");
        if limbs[2..] == [0.0; 2] {
            assert_eq!(answer(from_pair(limbs, Rounding::Up)), right, "{limbs:?}");
        }
    }
    let (nan, _) = from_four([1.0, 0.0, -signalling, 0.0], Rounding::Up);
    assert_eq!(nan.to_bits(), 0xffff8 << 108 | 5 << 60);
}
