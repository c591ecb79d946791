//! Conversions, scaling and comparisons.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Format, Rng, cases, exact, pow2, relative_error};

use crate::inputs::{SPECIAL, any_value, format, is_double, real, value};

for_every_format!(
    doubles,
    integers,
    between_formats,
    scaling,
    comparisons,
    loose_terms
);

/// Checks `got` as `want` rounded to nearest in the last limb.
#[track_caller]
fn assert_rounded<T: Real>(got: T, want: &Float) {
    let value = real(got);
    if value.is_infinite() {
        assert!(
            *want.as_abs() > real(T::MAX) && value.signum() == want.clone().signum(),
            "{got:?}"
        );
    } else {
        let bound = pow2(2 - format::<T>().bounds().precision as i32);
        assert!(
            relative_error(&value, want, want) <= bound,
            "{got:?} for {want:.70}"
        );
    }
}

fn doubles<T: Real>() {
    let mut rng = Rng::new(20);
    for d in SPECIAL {
        assert!(is_double(T::from(d), d));
        assert!(d.is_nan() || T::from(d).to_f64().to_bits() == d.to_bits());
        assert!(is_double(T::from(d).abs(), d.abs()) && is_double(-T::from(d), -d));
    }
    assert_eq!(T::MAX.to_f64(), f64::MAX);
    for _ in 0..cases(20_000) {
        let exponent = rng.exponent();
        let d = rng.double(exponent..=exponent);
        assert!(is_double(T::from(d), d), "{d:e}");
        // Halfway between doubles, and a little to either side.
        let tie = T::from_terms(&[d, (d.next_up() - d) / 2.0, d * rng.double(-300..=-100)]);
        for x in [any_value::<T>(&mut rng), tie] {
            assert_eq!(x.to_f64(), real(x).to_f64(), "{x:?}");
            assert_eq!(real(x.abs()), real(x).abs());
        }
    }
}

fn integers<T: Real>() {
    let mut rng = Rng::new(21);
    for d in SPECIAL {
        assert_eq!(
            (T::from(d).to_i64(), T::from(d).to_u64()),
            (d as i64, d as u64)
        );
    }
    assert_eq!((T::ONE - 1e-20).to_i64(), 0);
    for _ in 0..cases(20_000) {
        let n = (rng.pattern(64) >> rng.pick(&[0, 0, 1, 11, 20, 60])) ^ rng.pick(&[0, 1 << 63, !0]);
        assert_eq!(real(T::from(n)), n);
        assert_eq!(real(T::from(n as i64)), n as i64);
        let (nudge, exponent) = (rng.double(-120..=1), rng.int(-3..=70));
        for x in [
            T::from(n),
            T::from(n) + nudge,
            T::from(n as i64) + nudge,
            value(&mut rng, exponent),
        ] {
            let whole = real(x).trunc().to_integer().unwrap().to_i128().unwrap();
            assert_eq!(
                i128::from(x.to_i64()),
                whole.clamp(i64::MIN.into(), i64::MAX.into()),
                "{x:?}"
            );
            assert_eq!(
                i128::from(x.to_u64()),
                whole.clamp(0, u64::MAX.into()),
                "{x:?}"
            );
        }
    }
}

fn between_formats<T: Real>() {
    let mut rng = Rng::new(22);
    for d in SPECIAL {
        let x = T::from(d);
        assert!(is_double(x.convert::<Dd>(), d) && is_double(x.convert::<Qd>(), d));
        assert!(is_double(x.convert::<Q50>(), d));
    }
    for x in (0..cases(20_000))
        .map(|_| any_value(&mut rng))
        .chain([T::MAX, -T::MAX])
    {
        let (dd, qd, q50): (Dd, Qd, Q50) = (x.convert(), x.convert(), x.convert());
        assert_eq!(real(qd), real(x), "{x:?}");
        assert!(dd.hi.is_finite() && q50.x[0].is_finite(), "{x:?}");
        assert_rounded(dd, &real(x));
        assert_rounded(q50, &real(x));
        assert!(
            format::<T>() != Format::Dd || (real(q50) == real(x) && q50.convert::<T>() == x),
            "{x:?}"
        );
    }
}

fn scaling<T: Real>() {
    let mut rng = Rng::new(23);
    for n in [i32::MIN, -3000, 0, 3000, i32::MAX] {
        for d in SPECIAL {
            let want = (Float::with_val(53, d) << n.clamp(-9000, 9000)).to_f64();
            assert!(is_double(T::from(d).ldexp(n), want), "{d:e} {n}");
        }
    }
    for _ in 0..cases(20_000) {
        let (from, to) = (rng.exponent(), rng.exponent() + rng.int(-3..=3));
        let x: T = value(&mut rng, from);
        let (got, want) = (x.ldexp(to - from), real(x) << (to - from));
        assert_rounded(got, &want);
        let representable =
            (want.clone() << 1074u32).is_integer() && *want.as_abs() <= real(T::MAX);
        assert!(!representable || real(got) == want, "{x:?} {}", to - from);
    }
}

fn comparisons<T: Real + PartialOrd<f64>>() {
    let mut rng = Rng::new(24);
    for (a, b) in SPECIAL.into_iter().flat_map(|a| SPECIAL.map(|b| (a, b))) {
        assert_eq!(T::from(a).partial_cmp(&T::from(b)), a.partial_cmp(&b));
        assert_eq!(T::from(a).partial_cmp(&b), a.partial_cmp(&b));
        assert_eq!(T::from(a) == T::from(b), a == b);
    }
    for _ in 0..cases(20_000) {
        let x: T = any_value(&mut rng);
        let near = T::from_limbs_unchecked(rng.near(format::<T>(), x.limbs()));
        for y in [near, T::from_terms(&x.limbs()), any_value(&mut rng)] {
            assert_eq!(
                x.partial_cmp(&y),
                real(x).partial_cmp(&real(y)),
                "{x:?} {y:?}"
            );
        }
    }
}

fn loose_terms<T: Real>() {
    let mut rng = Rng::new(25);
    assert!(is_double(T::from_terms(&[]), 0.0) && is_double(T::from_terms(&[-0.0, -0.0]), -0.0));
    assert!(is_double(
        T::from_terms(&[f64::MAX, f64::MAX, f64::NEG_INFINITY]),
        f64::NEG_INFINITY
    ));
    assert!(is_double(
        T::from_terms(&[f64::MAX, f64::MAX, -f64::MAX]),
        f64::MAX
    ));
    for _ in 0..cases(20_000) {
        let top = rng.exponent();
        let spread = rng.pick(&[1, 60, 250]);
        let terms: Vec<f64> = (0..rng.int(1..=7))
            .map(|_| rng.double(top - spread..=top))
            .collect();
        assert_rounded(T::from_terms(&terms), &exact(&terms));
    }
}

#[test]
fn later_limbs_break_a_tie_in_narrowing_to_dd() {
    let p = testkit::pow2;
    for (limbs, hi, lo) in [
        ([1.0, p(-60), p(-113), p(-200)], 1.0, p(-60) + p(-112)),
        ([1.0, p(-60), p(-113), -p(-200)], 1.0, p(-60)),
        (
            [1.0, p(-53), 0.75 * p(-106), 0.0],
            1.0 + p(-52),
            p(-106) - p(-53),
        ),
    ] {
        let narrowed: Dd = Qd { x: limbs }.convert();
        assert_eq!((narrowed.hi, narrowed.lo), (hi, lo));
    }
}
