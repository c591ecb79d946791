//! Constructors, measures, set operations and comparisons.

use lastbit::Error;
use lastbit::prelude::*;
use rug::Float;
use rug::float::Constant;
use testkit::{EXACT, Format, Rng, cases, exact};

use crate::exports::*;
use crate::inputs::{between, grid, interval, span};
use crate::oracle::{flaw, real};

const INFINITY: f64 = f64::INFINITY;

#[test]
fn constructors_refuse_what_is_no_interval() {
    let bounds = |lo: Dd, hi: Dd| {
        let mut out = span(7.0, 8.0);
        let status = ddi_from_bounds(lo, hi, Some(&mut out));
        assert!(status == 0 || out == span(7.0, 8.0));
        Error::from_code(status).map_or(Ok(out), Err)
    };
    for (lo, hi, want) in [
        (1.0, 2.0, Ok(())),
        (0.0, -0.0, Ok(())),
        (-INFINITY, INFINITY, Ok(())),
        (2.0, 1.0, Err(Error::InvalidArgument)),
        (f64::NAN, 1.0, Err(Error::NotFinite)),
        (1.0, f64::NAN, Err(Error::NotFinite)),
        (INFINITY, INFINITY, Err(Error::NotFinite)),
        (-INFINITY, -INFINITY, Err(Error::NotFinite)),
        (INFINITY, -INFINITY, Err(Error::NotFinite)),
    ] {
        assert_eq!(bounds(lo.into(), hi.into()), want.map(|()| span(lo, hi)));
        let mut out = Ddi::EMPTY;
        let status = ddi_from_double_bounds(lo, hi, Some(&mut out));
        assert_eq!(Error::from_code(status), want.err());
        assert_eq!(out, want.map_or(Ddi::EMPTY, |()| span(lo, hi)));
    }
    let dd = |hi, lo| Dd { hi, lo };
    assert_eq!(bounds(dd(1.0, 1e-40), Dd::ONE), Err(Error::InvalidArgument));
    assert_eq!(bounds(dd(1.0, f64::NAN), 2.0.into()), Err(Error::NotFinite));
    assert_eq!(bounds(dd(4.0, -3.0), dd(0.5, 2.0)), Ok(span(1.0, 2.5)));
    assert_eq!(
        ddi_from_bounds(Dd::ONE, Dd::ONE, None),
        Error::NullPointer as i32
    );
    assert_eq!(
        ddi_from_double_bounds(0.0, 1.0, None),
        Error::NullPointer as i32
    );
}

#[test]
fn points_and_constants() {
    assert_eq!(
        [ddi_empty(), ddi_entire()],
        [span(INFINITY, -INFINITY), span(-INFINITY, INFINITY)]
    );
    assert_eq!(ddi_from_double(0.1), span(0.1, 0.1));
    assert_eq!(ddi_from_dd(Dd::MAX), between(Dd::MAX, Dd::MAX));
    assert_eq!(
        [ddi_from_int64(i64::MAX).lo, ddi_from_int64(i64::MAX).hi].map(real),
        [i64::MAX; 2]
    );
    for x in [INFINITY, -INFINITY, f64::NAN] {
        let all = [
            ddi_from_double(x),
            ddi_from_dd(x.into()),
            ddi_from_qd(x.into()),
            ddi_from_q50(x.into()),
        ];
        assert_eq!(all, [Ddi::ENTIRE; 4]);
    }
    let around =
        |got, want: Float| assert_eq!(flaw(got, Some([want.clone(), want]), true), None, "{got:?}");
    around(ddi_pi(), Float::with_val(EXACT, Constant::Pi));
    around(ddi_e(), exact(&[1.0]).exp());
    let mut rng = Rng::new(8);
    for _ in 0..cases(1000) {
        let exponent = rng.exponent();
        let [qd, q50] =
            [Format::Qd, Format::Q50].map(|format| rng.limbs(format, exponent..=exponent));
        around(ddi_from_qd(Qd::from_limbs_unchecked(qd)), exact(&qd));
        around(ddi_from_q50(Q50::from_limbs_unchecked(q50)), exact(&q50));
    }
}

#[test]
fn measures() {
    let mut rng = Rng::new(9);
    for _ in 0..cases(5000) {
        let x = interval(&mut rng);
        if !(x.lo.is_finite() && x.hi.is_finite()) {
            continue;
        }
        let [lo, hi, middle] = [x.lo, x.hi, mid(x)].map(|end| exact(&end.limbs()));
        let nearest = Format::Dd.limbs_of(&((lo.clone() + &hi) / 2));
        assert!(
            middle == exact(&nearest) && lo <= middle && middle <= hi,
            "{x:?}"
        );
        let above = |got: Dd, want: Float| {
            let flaw = flaw(
                Ddi {
                    lo: Dd::ZERO,
                    hi: got,
                },
                Some([Float::new(2), want]),
                false,
            );
            assert_eq!(flaw, None, "{x:?}");
        };
        above(wid(x), hi.clone() - &lo);
        above(rad(x), (hi.clone() - &middle).max(&(middle - &lo)));
        assert_eq!(real(mag(x)), hi.clone().max(&-lo.clone()));
        assert_eq!(real(mig(x)), lo.max(&-hi).max(&Float::new(2)));
        assert_eq!([inf(x), sup(x)], [x.lo, x.hi]);
    }
}

/// The definitions of IEEE 1788, with quantifiers over sample members. The endpoints differ only in
/// their low limbs, which are whole numbers; `x` is drawn from the halves, and `y` from the quarters
/// out to one place more.
#[test]
fn relations_follow_their_definitions() {
    let place = |k: f64| {
        if k.is_finite() {
            Dd { hi: 1e30, lo: k }
        } else {
            k.into()
        }
    };
    let placed = |x: Ddi| Ddi {
        lo: place(x.lo.hi),
        hi: place(x.hi.hi),
    };
    let members = |x: Ddi, parts: i32| -> Vec<f64> {
        let samples = (-3 * parts - parts / 4..=3 * parts + parts / 4)
            .map(|k| f64::from(k) / f64::from(parts));
        samples.filter(|&k| x.lo <= k && x.hi >= k).collect()
    };
    let each_has = |x: Ddi, y: Ddi, related: fn(&f64, &f64) -> bool| {
        members(x, 2)
            .iter()
            .all(|a| members(y, 4).iter().any(|b| related(a, b)))
    };
    let all_pairs = |x: Ddi, y: Ddi, related: fn(&f64, &f64) -> bool| {
        members(x, 2)
            .iter()
            .all(|a| members(y, 2).iter().all(|b| related(a, b)))
    };
    let all = grid(&[0.0, 1.0, 2.0, INFINITY]);
    for &x in &all {
        let (inside, p) = (members(x, 2), placed(x));
        let ends = [-3.0, 3.0].map(|k| inside.contains(&k));
        assert_eq!(is_empty(p) == 1, inside.is_empty());
        assert_eq!(is_singleton(p) == 1, inside.len() == 1);
        assert_eq!(is_entire(p) == 1, ends == [true; 2]);
        assert_eq!(is_common(p) == 1, ends == [false; 2] && !inside.is_empty());
        for k in [-INFINITY, -2.5, -1.0, 0.0, 0.5, 2.0, INFINITY, f64::NAN] {
            assert_eq!(ddi_contains(p, place(k)) == 1, inside.contains(&k));
        }
        for &y in &all {
            let q = placed(y);
            for &(name, relation) in RELATIONS {
                let want = match name {
                    "equal" => inside == members(y, 2),
                    "subset" => each_has(x, y, f64::eq),
                    "interior" => each_has(x, y, f64::lt) && each_has(x, y, f64::gt),
                    "disjoint" => all_pairs(x, y, f64::ne),
                    "less" => each_has(x, y, f64::le) && each_has(y, x, f64::ge),
                    "strict_less" => each_has(x, y, f64::lt) && each_has(y, x, f64::gt),
                    "precedes" => all_pairs(x, y, f64::le),
                    _ => all_pairs(x, y, f64::lt),
                };
                assert_eq!(relation(p, q), i32::from(want), "{name} {x} {y}");
            }
            let extent = |keep: &dyn Fn(&f64) -> bool| {
                let kept = members(Ddi::ENTIRE, 2).into_iter().filter(keep);
                let ends = kept.map(|k| if k.abs() > 2.0 { k * INFINITY } else { k });
                placed(ends.fold(Ddi::EMPTY, |z, k| span(z.lo.hi.min(k), z.hi.hi.max(k))))
            };
            assert_eq!(
                hull(p, q),
                extent(&|k| inside.contains(k) || members(y, 2).contains(k))
            );
            assert_eq!(
                intersection(p, q),
                extent(&|k| inside.contains(k) && members(y, 2).contains(k))
            );
        }
    }
}
