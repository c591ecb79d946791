//! The batch forms against the scalar calls.

use std::array::from_fn;

use lastbit::Error;
use lastbit::predicates::batch;
use testkit::{Rng, cases};

use crate::case::{Case, Kind};
use crate::inputs;

type Outcome = Result<(), Error>;

fn check<const D: usize, const K: usize>(
    kind: Kind,
    plain: impl Fn(&[[[f64; D]; K]], &[[f64; K]], &mut [f64]) -> Outcome,
    indexed: impl Fn(&[[u32; K]], &[[f64; D]], &[f64], &mut [f64]) -> Outcome,
) {
    let mut rng = Rng::new(kind as u64);
    let bits = |values: &[f64]| values.iter().map(|x| x.to_bits()).collect::<Vec<_>>();
    for n in (0..23).cycle().take(cases(230)) {
        let generator = rng.pick(&[inputs::any, inputs::any, inputs::random]);
        let mut all: Vec<_> = (0..n).map(|_| generator(&mut rng, kind)).collect();
        if n > 0 && rng.one_in(4) {
            all[rng.below(n)].points[rng.below(K)][0] = f64::INFINITY;
        }
        let want = bits(&all.iter().map(Case::filtered).collect::<Vec<_>>());
        let tuples: Vec<_> = all
            .iter()
            .map(|case| from_fn(|k| from_fn(|i| case.points[k][i])))
            .collect();
        let extra: Vec<_> = all
            .iter()
            .map(|case| from_fn(|k| case.points[k][3]))
            .collect();
        let mut out = vec![7.0; n];
        assert_eq!(plain(&tuples, &extra, &mut out), Ok(()));
        assert_eq!(bits(&out), want, "{all:?}");

        let points: Vec<_> = tuples.as_flattened().iter().rev().copied().collect();
        let weights: Vec<_> = extra.as_flattened().iter().rev().copied().collect();
        let mut indices: Vec<_> = (0..n)
            .map(|i| from_fn(|k| ((n - i) * K - k - 1) as u32))
            .collect();
        out.fill(7.0);
        assert_eq!(indexed(&indices, &points, &weights, &mut out), Ok(()));
        assert_eq!(bits(&out), want, "{all:?}");
        if n == 0 {
            continue;
        }

        out.fill(7.0);
        assert_eq!(
            plain(&tuples, &extra, &mut out[1..]),
            Err(Error::InvalidArgument)
        );
        assert_eq!(
            indexed(&indices[1..], &points, &weights, &mut out),
            Err(Error::InvalidArgument)
        );
        if kind.has_extra() {
            assert_eq!(
                plain(&tuples, &extra[1..], &mut out),
                Err(Error::InvalidArgument)
            );
            assert_eq!(
                indexed(&indices, &points, &weights[1..], &mut out),
                Err(Error::InvalidArgument)
            );
        }
        assert_eq!(indexed(&indices, &[], &[], &mut out), Err(Error::BadIndex));
        indices[rng.below(n)][rng.below(K)] = rng.pick(&[points.len() as u32, 1 << 31, u32::MAX]);
        assert_eq!(
            indexed(&indices, &points, &weights, &mut out),
            Err(Error::BadIndex)
        );
        assert_eq!(out, vec![7.0; n]);
    }
}

#[test]
fn batches_match_the_scalar_calls_and_check_their_arguments() {
    use batch::*;
    check(
        Kind::Orient2d,
        |t, _, out| orient2d(t, out),
        |i, p, _, out| orient2d_indexed(i, p, out),
    );
    check(
        Kind::Orient3d,
        |t, _, out| orient3d(t, out),
        |i, p, _, out| orient3d_indexed(i, p, out),
    );
    check(
        Kind::InCircle,
        |t, _, out| incircle(t, out),
        |i, p, _, out| incircle_indexed(i, p, out),
    );
    check(
        Kind::InSphere,
        |t, _, out| insphere(t, out),
        |i, p, _, out| insphere_indexed(i, p, out),
    );
    check(Kind::Orient4d, orient4d, orient4d_indexed);
    check(
        Kind::InCircleWeighted,
        incircle_weighted,
        incircle_weighted_indexed,
    );
    check(
        Kind::InSphereWeighted,
        insphere_weighted,
        insphere_weighted_indexed,
    );
}
