//! Exact sums and dot products, and their accumulator.

use lastbit::array::{Accumulator, exact_dot, exact_sum};
use lastbit::prelude::*;
use lastbit::{Error, expansion};
use rug::float::Round;
use rug::integer::Order;
use rug::{Float, Integer};
use testkit::{Rng, cases, exact, is_normalised, pow2};

use crate::data::{SPECIAL, format};

/// A precision that holds any sum of products.
const ALL: u32 = 4352;

fn oracle(x: &[f64], y: &[f64]) -> Float {
    let products = x.iter().zip(y).map(|(&x, &y)| Float::with_val(106, x) * y);
    products.fold(Float::new(ALL), |sum, product| sum + product)
}

/// The value that the documented byte format gives.
fn decode(sum: &Accumulator) -> Float {
    let unsigned = Integer::from_digits(&sum.to_le_bytes(), Order::Lsf);
    Float::with_val(ALL, unsigned.keep_signed_bits(ALL)) >> 2176
}

/// Terms of one size, of any size or at an end of the range, most of them cancelled by later ones.
fn terms(rng: &mut Rng, n: usize) -> (Vec<f64>, Vec<f64>) {
    let ranges = [
        (0, 0),
        (-30, 30),
        (-39, 39),
        (985, 994),
        (-900, -830),
        (-1074, 1023),
        (995, 1023),
        (-1074, -960),
        (-520, -460),
    ];
    let [(a, b), (c, d)] = [rng.pick(&ranges), rng.pick(&ranges)];
    let mut pairs: Vec<(f64, f64)> = Vec::new();
    let fresh = n.div_ceil(rng.pick(&[1, 2, 2]));
    for i in 0..n {
        pairs.push(match i.checked_sub(fresh) {
            Some(j) if !rng.one_in(n) => (-pairs[j].0, pairs[j].1),
            _ if rng.one_in(40) => (0.0, rng.double(c..=d)),
            _ => (rng.double(a..=b), rng.double(c..=d)),
        });
    }
    (1..n).for_each(|i| pairs.swap(i, rng.below(i + 1)));
    pairs.into_iter().unzip()
}

fn length(rng: &mut Rng) -> usize {
    let most = rng.pick(&[5, 40, 300, 1200]);
    rng.below(most)
}

#[test]
fn sums_and_dots_are_correctly_rounded() {
    let mut rng = Rng::new(100);
    for _ in 0..cases(1_000) {
        let n = length(&mut rng);
        let (x, y) = terms(&mut rng, n);
        let (sum, dot) = (oracle(&x, &vec![1.0; n]), oracle(&x, &y));
        assert_eq!(exact_sum(&x), sum.to_f64());
        assert_eq!(exact_dot(&x, &y), Ok(dot.to_f64()));
        let mut both = Accumulator::new();
        both.add_slice(&x).unwrap();
        assert_eq!(decode(&both), sum);
        both.add_dot(&x, &y).unwrap();
        assert_eq!(decode(&both), sum + dot);
    }
}

#[test]
fn halfway_cases_and_the_ends_of_the_range() {
    let (max, tiny) = (f64::MAX, pow2(-1074));
    for (terms, want) in [
        (&[1.0, pow2(-53)][..], 1.0),
        (&[1.0, pow2(-53), tiny], 1.0 + pow2(-52)),
        (&[1.0, -pow2(-54), -tiny], 1.0 - pow2(-53)),
        (&[max, max, -max], max),
        (&[max, pow2(970), -tiny], max),
        (&[-max, -pow2(970)], f64::NEG_INFINITY),
        (&[max, tiny, -max], tiny),
        (&[-1.0, 1.0], 0.0),
        (&[-0.0, 0.0], 0.0),
        (&[-0.0, -0.0], -0.0),
    ] {
        for padding in [0, 1001] {
            let x = [terms, &vec![-0.0; padding]].concat();
            assert_eq!(exact_sum(&x).to_bits(), want.to_bits(), "{terms:?}");
            let dot = exact_dot(&x, &vec![1.0; x.len()]).unwrap();
            assert_eq!(dot.to_bits(), want.to_bits(), "{terms:?}");
        }
    }
    assert_eq!(exact_sum(&[]).to_bits(), 0);
    assert_eq!(exact_dot(&[max, 3.0, max], &[max, 2.0, -max]), Ok(6.0));
    assert_eq!(exact_dot(&[tiny, tiny], &[0.5, tiny]), Ok(tiny));
    assert_eq!(exact_dot(&[tiny], &[-0.5]).map(f64::to_bits), Ok(1 << 63));
}

/// A few terms whose sum is a tie, or misses one by a term at any distance.
#[test]
fn short_sums_beside_a_tie() {
    let mut rng = Rng::new(107);
    for _ in 0..cases(20_000) {
        let (n, sign) = (rng.int(1..=32), rng.sign());
        let mut x = Vec::from_iter(
            (0..n).map(|_| sign * rng.pick(&[1.0, 1.0, 1.0, -1.0]) * (2.0 - rng.unit() / 8.0)),
        );
        let rest = oracle(&x, &vec![1.0; x.len()]);
        let nearest = rest.to_f64();
        let to_tie = ((nearest - rest) + (nearest.next_up() - nearest) / 2.0).to_f64();
        let odd = rng.double(-120..=-30);
        x.extend([odd, to_tie, -odd * rng.pick(&[0.0, 1.0, 1.0 - pow2(-52)])]);
        let scale = pow2(rng.pick(&[0, 0, -900, -901, 1000, 1018]));
        x.iter_mut().for_each(|term| *term *= scale);
        assert_eq!(
            exact_sum(&x),
            oracle(&x, &vec![1.0; x.len()]).to_f64(),
            "{x:?}"
        );
        let y = vec![rng.pick(&[1.0, 1.0 + pow2(-52), pow2(-100)]); x.len()];
        assert_eq!(exact_dot(&x, &y), Ok(oracle(&x, &y).to_f64()), "{x:?}");
    }
}

/// One odd term at each distance below a block of the largest ones, alone or as a product that may underflow.
#[test]
fn no_small_term_is_lost_among_large_ones() {
    let mut rng = Rng::new(104);
    for gap in (0..240).chain([530, 560, 1000]) {
        let scale = rng.pick(&[1.0, -1.0, pow2(-800), pow2(992)]);
        let (mut x, mut y) = (
            vec![2f64.next_down() * scale; 516],
            vec![1f64.next_down(); 516],
        );
        let place = rng.below(516);
        x[place] = 1f64.next_up() * scale * pow2(-gap);
        y[place] *= rng.pick(&[1.0, pow2(-gap), pow2(-1000)]);
        let mut sum = Accumulator::new();
        sum.add_slice(&x).and(sum.add_dot(&x, &y)).unwrap();
        assert_eq!(
            decode(&sum),
            oracle(&x, &[1.0; 516]) + oracle(&x, &y),
            "{gap}"
        );
    }
}

/// The largest and the smallest unit of one bucket, more often than it can hold.
#[test]
fn a_full_bucket_stays_exact() {
    let n = (1 << 20) + (1 << 18) + 3;
    for scale in [1.0, pow2(-1016), pow2(992), pow2(1000), pow2(1016)] {
        let (large, small) = (
            2f64.next_down() * scale,
            pow2(-7) * (1.0 + pow2(-25) + pow2(-52)) * scale,
        );
        let mut x = vec![large; n];
        x[..5].fill(small);
        // A term so far away keeps the others off the grids.
        x[5] = pow2(-500);
        let mut sum = Accumulator::new();
        sum.add_slice(&x).unwrap();
        sum.add_dot(&x, &vec![1.0; n]).unwrap();
        assert_eq!(
            decode(&sum),
            oracle(&[large, small, x[5]], &[2.0 * (n - 6) as f64, 10.0, 2.0])
        );
    }
}

#[test]
fn special_values_in_any_lane() {
    let same = |a: f64, b: f64| a == b || (a.is_nan() && b.is_nan());
    let mut rng = Rng::new(101);
    for n in (1..10).chain(1000..1004) {
        for place in (0..n).filter(|i| i % 995 < 10) {
            let (mut x, mut y) = (vec![0.5; n], vec![-3.0; n]);
            x[rng.below(n)] = rng.pick(&SPECIAL);
            x[place] = rng.pick(&SPECIAL[..3]);
            y[place] = rng.pick(&SPECIAL);
            let dot = x.iter().zip(&y).map(|(x, y)| x * y).sum();
            assert!(same(exact_sum(&x), x.iter().sum()));
            assert!(same(exact_dot(&x, &y).unwrap(), dot) && same(exact_dot(&y, &x).unwrap(), dot));
            let mut sum = Accumulator::new();
            assert_eq!(sum.add(x[place]), Err(Error::NotFinite));
            assert_eq!(sum.add_product(0.0, x[place]), Err(Error::NotFinite));
            assert_eq!(sum.add_slice(&x), Err(Error::NotFinite));
            assert_eq!(sum.add_dot(&y, &x), Err(Error::NotFinite));
            assert_eq!(sum.add_dot(&y, &x[1..]), Err(Error::InvalidArgument));
            assert_eq!(sum, Accumulator::new());
        }
    }
    assert_eq!(
        exact_sum(&[f64::MAX, f64::MAX, f64::NEG_INFINITY]),
        f64::NEG_INFINITY
    );
    assert_eq!(exact_dot(&[1.0], &[]), Err(Error::InvalidArgument));
}

#[test]
fn any_partition_gives_the_same_bytes() {
    let mut rng = Rng::new(102);
    for _ in 0..cases(300) {
        let n = length(&mut rng);
        let (x, y) = terms(&mut rng, n);
        let mut parts = vec![Accumulator::new(); 1 + rng.below(4)];
        for i in (0..n).rev() {
            let part = rng.below(parts.len());
            parts[part].add_product(x[i], y[i]).unwrap();
            parts[0].add(y[i]).unwrap();
        }
        let (mut merged, mut whole) = (Accumulator::new(), Accumulator::new());
        for part in &parts {
            merged.merge(&Accumulator::from_le_bytes(&part.to_le_bytes()));
        }
        whole.add_dot(&x, &y).and(whole.add_slice(&y)).unwrap();
        assert_eq!(merged, whole);
    }
}

/// Requires the value on the right side of `want`, and within a unit of its last place.
fn check_real<T: Real>(sum: &Accumulator, want: &Float) {
    let [nearest, down, up, inward] = Rounding::ALL.map(|mode| sum.to_real::<T>(mode));
    assert!(is_normalised(format::<T>(), nearest.limbs()));
    assert!(nearest == down || nearest == up || nearest.is_infinite());
    assert_eq!(inward, if *want < 0 { up } else { down });
    let (low, high) = (exact(&down.limbs()), exact(&up.limbs()));
    assert!(low <= *want && *want <= high);
    let unit = (want.clone().abs() >> (format::<T>().bounds().precision - 2)) + pow2(-1074);
    assert!(high - low <= unit || want.clone().abs() > f64::MAX);
}

#[test]
fn readings_of_any_bytes() {
    let mut rng = Rng::new(103);
    for _ in 0..cases(2_000) {
        let (lowest, highest) = rng.pick(&[(0, 67), (15, 51), (18, 49), (31, 35)]);
        let ends = [rng.int(lowest..=highest), rng.int(lowest..=highest)].map(|end| end as usize);
        let (low, high) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
        let mut sum = Accumulator::new();
        sum.words[high..].fill(rng.pick(&[0, !0]));
        (low..=high).for_each(|i| sum.words[i] = rng.pattern(64));
        let want = decode(&sum);
        let modes = [Round::Nearest, Round::Down, Round::Up, Round::Zero];
        for (mode, round) in Rounding::ALL.into_iter().zip(modes) {
            assert_eq!(
                sum.to_f64(mode).to_bits(),
                want.to_f64_round(round).to_bits()
            );
        }
        check_real::<Dd>(&sum, &want);
        check_real::<Qd>(&sum, &want);
        check_real::<Q50>(&sum, &want);
        let terms = sum.to_expansion();
        if want.get_exp() > Some(1024) {
            assert_eq!(terms, Err(Error::Overflow));
        } else if (want.clone() << 1074u32).is_integer() {
            assert!(expansion::is_valid(&terms.unwrap()) && exact(&terms.unwrap()) == want);
        } else {
            assert_eq!(terms, Err(Error::Underflow));
        }
    }
    // Every bit that a double can have.
    let mut ones = Accumulator::new();
    ones.add_slice(&[pow2(1023), pow2(1023), -pow2(-1074)])
        .unwrap();
    assert_eq!(exact(&ones.to_expansion().unwrap()), decode(&ones));
}
