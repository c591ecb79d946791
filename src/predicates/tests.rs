//! Each stage is reached, and agrees with the general one. tests/predicates holds all to exact rationals.

use std::array::from_fn;

use testkit::{Rng, cases, pow2};

use super::determinant::{
    InCircle, InCircleWeighted, InSphere, InSphereWeighted, Orient2d, Orient3d, Orient4d, Points,
    Predicate,
};
use super::filter::has_shortcut;
use super::general;
use super::stages::{self, Stage};

/// Decides as the public functions do, and checks the result to the accuracy of the deciding stage.
fn decide<P: Predicate>(points: &Points<f64>) -> Stage {
    let (value, stage) = stages::first::<P>(points).unwrap_or_else(|rough| {
        stages::middle::<P>(points, rough).unwrap_or_else(|| stages::exact::<P>(points))
    });
    if stage != Stage::NotFinite {
        let want = general::evaluate(points, P::DIMENSION, P::LIFT);
        let tolerance = match stage {
            Stage::Filter | Stage::Permanent => 1.0,
            Stage::Compensated => pow2(-40),
            _ => 0.0,
        };
        assert!(
            (value - want).abs() <= tolerance * value.abs(),
            "{stage:?}: {value:e} for {want:e}"
        );
    }
    stage
}

/// Full significands, with exponents from 0 down to `-spread`, both of which occur in the first column.
fn scattered<P: Predicate>(rng: &mut Rng, spread: i32) -> Points<f64> {
    let mut entry =
        |exponent| f64::from_bits((1.0 + rng.unit()).to_bits() | 1) * rng.sign() * pow2(exponent);
    let coordinates =
        from_fn(|i| from_fn(|axis| entry(if (i, axis) == (1, 0) { -spread } else { 0 })));
    Points {
        coordinates,
        extra: from_fn(|_| if P::EXTRA { entry(0) } else { 0.0 }),
    }
}

/// The same on the plane x = y, where every determinant is zero.
fn on_a_diagonal<P: Predicate>(rng: &mut Rng, spread: i32) -> Points<f64> {
    let mut points = scattered::<P>(rng, spread);
    points
        .coordinates
        .iter_mut()
        .for_each(|point| point[1] = point[0]);
    points
}

fn reaches_every_stage<P: Predicate>() {
    let mut rng = Rng::new(P::DEGREE as u64);
    for _ in 0..cases(200) {
        let mut points = scattered::<P>(&mut rng, 0);
        assert_eq!(decide::<P>(&points), Stage::Filter);

        let mut far = points;
        far.coordinates[0] =
            far.coordinates[0].map(|x| x * pow2(if P::DEGREE == 5 { 150 } else { 100 }));
        assert_eq!(
            decide::<P>(&far),
            if P::DEGREE == 2 {
                Stage::Compensated
            } else if has_shortcut::<P>() {
                Stage::Permanent
            } else {
                Stage::Filter
            }
        );

        if P::DEGREE == 5 {
            // So far out, the permanent could overflow.
            far.coordinates[0] = far.coordinates[0].map(|x| x * pow2(150));
            assert_eq!(decide::<P>(&far), Stage::General);
        }

        points
            .coordinates
            .iter_mut()
            .for_each(|point| point[1] = 0.1);
        assert_eq!(decide::<P>(&points), Stage::SharedCoordinate);
        points.coordinates[0][0] = f64::INFINITY;
        assert_eq!(decide::<P>(&points), Stage::NotFinite);

        let widths = [
            (8, Stage::OneWord),
            (9, Stage::TwoWords),
            (72, Stage::TwoWords),
            (73, Stage::General),
        ];
        for (spread, stage) in widths {
            let points = on_a_diagonal::<P>(&mut rng, spread);
            assert_eq!(stages::exact::<P>(&points), (0.0, stage));
            let decided = decide::<P>(&points);
            assert!(decided == stage || (P::DEGREE, decided) == (2, Stage::Compensated));
        }
    }
}

#[test]
fn every_stage_is_reached() {
    reaches_every_stage::<Orient2d>();
    reaches_every_stage::<Orient3d>();
    reaches_every_stage::<Orient4d>();
    reaches_every_stage::<InCircle>();
    reaches_every_stage::<InSphere>();
    reaches_every_stage::<InCircleWeighted>();
    reaches_every_stage::<InSphereWeighted>();
}

#[test]
fn nearly_collinear_points_are_compensated_and_collinear_ones_go_on() {
    let (mut rng, mut seen) = (Rng::new(9), Vec::new());
    for _ in 0..cases(20_000) {
        let spread = rng.pick(&[1, 5, 40, 200]);
        let mut points = on_a_diagonal::<Orient2d>(&mut rng, spread);
        let slope = rng.pick(&[1.0, 0.1, 3.0, 1e-7]);
        points
            .coordinates
            .iter_mut()
            .for_each(|point| point[1] *= slope);
        seen.push(decide::<Orient2d>(&points));
    }
    for stage in [
        Stage::Compensated,
        Stage::OneWord,
        Stage::TwoWords,
        Stage::General,
    ] {
        assert!(seen.contains(&stage), "{stage:?}");
    }
}

/// Integers on a plane or a sphere, or just off it, both below and above the size that `Stage::Grid` accepts.
fn grids_are_exact<P: Predicate>() {
    let (mut rng, mut on_grids) = (Rng::new(10), 0);
    for _ in 0..cases(4000) {
        let (reach, step) = (1 << rng.int(2..=28), pow2(rng.int(-170..=100)));
        let [centre, radius] = [(); 2].map(|()| [(); 3].map(|()| rng.int(0..=reach) as f64));
        let mut coordinates = [(); 5].map(|()| from_fn(|i| centre[i] + rng.sign() * radius[i]));
        if !P::LIFTED {
            coordinates
                .iter_mut()
                .for_each(|point| point[2] = point[0] - point[1]);
        }
        coordinates[0][1] += rng.pick(&[0.0, 0.0, 1.0, pow2(-20), 5e-324]);
        let points = Points {
            coordinates: coordinates.map(|point| point.map(|x| x * step)),
            extra: [0.0; 5],
        };
        on_grids += usize::from(decide::<P>(&points) == Stage::Grid);
    }
    assert!(on_grids > cases(4000) / 20, "{on_grids}");
}

#[test]
fn small_integers_need_no_exact_stage() {
    grids_are_exact::<Orient3d>();
    grids_are_exact::<InCircle>();
    grids_are_exact::<InSphere>();
}
