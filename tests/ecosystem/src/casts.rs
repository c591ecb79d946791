//! Conversions to and from Rust's own numbers, against MPFR.

use lastbit::Ddi;
use num_traits::{FromPrimitive, NumCast};
use rug::Float;
use rug::float::Round;
use testkit::{ENDPOINT_BOUND, Rng, cases, exact, pow2};

use crate::values::{SPECIAL, Subject, same};

for_every_format!(from_primitives, to_primitives);

fn wide_integer(rng: &mut Rng) -> u128 {
    let [high, low]: [u128; 2] = [rng.pattern(64).into(), rng.pattern(64).into()];
    (high << 64 | low) >> rng.pick(&[0, 0, 1, 20, 64, 74])
}

fn from_primitives<T: Subject + FromPrimitive + NumCast>() {
    let mut rng = Rng::new(2);
    // Only a dd is too short for 128 bits.
    let bound = if T::bounds().precision < 128 {
        pow2(-106)
    } else {
        0.0
    };
    for _ in 0..cases(1_000) {
        let n = wide_integer(&mut rng);
        let (signed, short) = (n as i128, n as i64);
        for (got, want, bound) in [
            (
                [T::from_u128(n), T::from(n)],
                Float::with_val(128, n),
                bound,
            ),
            (
                [T::from_i128(signed), T::from(signed)],
                Float::with_val(128, signed),
                bound,
            ),
            (
                [T::from_u64(n as u64), T::from(n as u64)],
                Float::with_val(64, n as u64),
                0.0,
            ),
            (
                [T::from_i64(short), T::from(short)],
                Float::with_val(64, short),
                0.0,
            ),
        ] {
            got.into_iter()
                .for_each(|got| got.unwrap().assert_near(&want, bound, "integer"));
        }
    }
    for x in SPECIAL.into_iter().chain([0.1, 1e20, -1e38, 3e38, 1e300]) {
        for got in [T::from_f64(x), T::from(x)] {
            assert!(same(&got.unwrap().big(), &exact(&[x])), "{x}");
        }
    }
}

/// rug's own conversion gives 0 for a value just above half the least subnormal, so this rounds first.
fn nearest_f32(x: &Float) -> f32 {
    if *x.as_abs() < f32::MIN_POSITIVE {
        let units: Float = x.clone() << 149;
        (units.round_even() >> 149u32).to_f32()
    } else {
        Float::with_val(24, x).to_f32()
    }
}

fn to_primitives<T: Subject + NumCast>() {
    let mut rng = Rng::new(3);
    let mut values = SPECIAL.map(T::double).to_vec();
    // The ends of each integer type, and ties between two `f32`, each with its neighbours.
    let ties = [
        1.0 + pow2(-24),
        1.0 + 3.0 * pow2(-24),
        pow2(-150),
        pow2(128) - pow2(103),
    ];
    for edge in [0, 7, 31, 32, 63, 64, 127, 128]
        .map(pow2)
        .into_iter()
        .chain(ties)
    {
        for step in [0.0, 0.5, 1.0, 1.5, edge * pow2(-90)] {
            let around = [[edge, step], [edge, -step], [-edge, step], [-edge, -step]];
            values.extend(around.map(|terms| T::nearest(&exact(&terms))));
        }
    }
    values.extend((0..cases(2_000)).map(|i| T::draw(&mut rng, i as i32 % 135 - 3)));
    for x in values {
        let big = x.big();
        let whole = big.to_integer_round(Round::Zero).map(|(whole, _)| whole);
        let whole = whole.as_ref();
        assert_eq!(x.to_i128(), whole.and_then(|n| n.to_i128()), "{x:?}");
        assert_eq!(x.to_u128(), whole.and_then(|n| n.to_u128()), "{x:?}");
        assert_eq!(x.to_i64(), whole.and_then(|n| n.to_i64()), "{x:?}");
        assert_eq!(x.to_u64(), whole.and_then(|n| n.to_u64()), "{x:?}");
        assert_eq!(x.to_i8(), whole.and_then(|n| n.to_i8()), "{x:?}");
        let got = [x.to_f64().unwrap(), x.to_f32().unwrap().into()];
        for (got, want) in got
            .into_iter()
            .zip([big.to_f64(), nearest_f32(&big).into()])
        {
            assert!(
                same(&exact(&[got]), &exact(&[want])),
                "{x:?}: {got:e}, not {want:e}"
            );
        }
    }
}

#[test]
fn intervals_enclose_the_number() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(500) {
        let n = wide_integer(&mut rng);
        for (got, want) in [
            (Ddi::from_u128(n), Float::with_val(128, n)),
            (Ddi::from_i128(n as i128), Float::with_val(128, n as i128)),
            (Ddi::from_u64(n as u64), Float::with_val(64, n as u64)),
            (Ddi::from_i64(n as i64), Float::with_val(64, n as i64)),
            (Ddi::from_f64(n as f64), Float::with_val(53, n as f64)),
        ] {
            let Ddi { lo, hi } = got.unwrap();
            assert!(lo.big() <= want && want <= hi.big(), "{n}");
            lo.assert_near(&want, ENDPOINT_BOUND, "lower end");
            hi.assert_near(&want, ENDPOINT_BOUND, "upper end");
        }
    }
    assert_eq!([f64::NAN, f64::INFINITY].map(Ddi::from_f64), [None; 2]);
}
