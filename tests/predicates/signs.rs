//! Signs and values of the scalar predicates.

use lastbit::predicates::*;
use testkit::{Rng, cases, pow2, vectors};

use crate::case::{Case, Kind};
use crate::inputs;

#[test]
fn conventions() {
    let (o, x, y, z) = ([0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]);
    let (a, b, c) = (&[0.0, 0.0], &[1.0, 0.0], &[0.0, 1.0]);
    assert_eq!(orient2d(a, b, c), 1.0);
    assert_eq!(orient3d(&o, &x, &y, &[0.0, 0.0, -1.0]), 1.0);
    assert_eq!(orient3d(&x, &o, &y, &z), 1.0);
    assert_eq!(incircle(a, b, c, &[0.5, 0.5]), 0.5);
    assert_eq!(insphere(&x, &o, &y, &z, &[0.5; 3]), 0.75);
    // Heights that are squared lengths give insphere, and a heavier query point conflicts more.
    assert_eq!(
        orient4d(&x, &o, &y, &z, &[0.5; 3], 1.0, 0.0, 1.0, 1.0, 0.75),
        0.75
    );
    assert_eq!(
        incircle_weighted(a, b, c, &[1.0, 1.0], 0.0, 0.0, 0.0, 0.25),
        0.25
    );
    assert_eq!(
        insphere_weighted(&x, &o, &y, &z, &[1.0; 3], 0.0, 0.0, 0.0, 0.0, 0.25),
        0.25
    );
}

#[test]
fn known_failures_of_other_libraries() {
    assert_eq!(
        orient2d(&[0.0, 0.0], &[0.0, 5e-324], &[5e-324, 0.0]),
        -5e-324
    );
    let sliver = orient2d(
        &[0.5 - 1e-9, 0.5 + 1e-9],
        &[0.5 + 1e-9, 0.5 - 1e-9],
        &[0.5, 0.5],
    );
    assert!((1.11e-25..1.12e-25).contains(&sliver), "{sliver:e}");
    let max = f64::MAX;
    assert_eq!(orient2d(&[-max, -max], &[max, -max], &[max, max]), max);
}

testkit::test_with_vectors!(public_vectors);

fn public_vectors() {
    for (kind, name) in Kind::ALL
        .into_iter()
        .zip(["orient2d", "orient3d", "incircle", "insphere"])
    {
        for line in vectors(&format!("predicates/{name}.txt")).lines() {
            let numbers: Vec<f64> = line
                .split_whitespace()
                .skip(1)
                .map(|x| x.parse().unwrap())
                .collect();
            let (&sign, coordinates) = numbers.split_last().unwrap();
            let point = |p: &[f64]| std::array::from_fn(|i| p.get(i).copied().unwrap_or(0.0));
            let points: Vec<_> = coordinates.chunks(kind.dimension()).map(point).collect();
            assert_eq!(points.len(), kind.points());
            assert_eq!(
                f64::from(Case { kind, points }.check()),
                sign,
                "{name} {line}"
            );
        }
    }
}

#[test]
fn hard_inputs() {
    let mut rng = Rng::new(1);
    for kind in Kind::ALL {
        let mut signs = [0; 3];
        for _ in 0..cases(if kind.dimension() == 2 { 20_000 } else { 8_000 }) {
            signs[(inputs::any(&mut rng, kind).check() + 1) as usize] += 1;
        }
        assert!(signs.iter().all(|&count| count > 0), "{kind:?}: {signs:?}");
    }
}

#[test]
fn every_scale() {
    let mut rng = Rng::new(2);
    for kind in Kind::ALL {
        for exponent in (-1074..=1023).cycle().take(cases(2 * 2098)) {
            let generator = rng.pick(&inputs::GENERATORS[..5]);
            let mut case = generator(&mut rng, kind);
            if exponent > 500 {
                case.points.iter_mut().for_each(|point| point[3] = 0.0);
            }
            let fallback = || inputs::random(&mut rng, kind).scaled(exponent.min(500));
            case.scaled(exponent).or_else(fallback).unwrap().check();
        }
    }
}

/// The grid of Kettner et al., Classroom Examples of Robustness Problems in Geometric Computations.
#[test]
fn ulp_grid_around_a_line() {
    for (i, j) in (0..64 * 64i32).map(|k| (k / 64, k % 64)) {
        let [x, y] = [i, j].map(|steps| 0.5 + f64::from(steps) * pow2(-53));
        let mut points = vec![[12.0; 4], [24.0; 4], [x, y, 0.0, 0.0]];
        points.rotate_left((i + j) as usize % 3);
        assert_eq!(
            Case {
                kind: Kind::Orient2d,
                points
            }
            .check(),
            (j - i).signum()
        );
    }
}

#[test]
fn ulp_grids_around_degenerate_configurations() {
    let mut rng = Rng::new(3);
    let step = |x: f64, steps: i64| f64::from_bits(x.to_bits().wrapping_add_signed(steps));
    for kind in Kind::ALL {
        for _ in 0..cases(20) {
            let (centre, point) = (
                inputs::box_corners(&mut rng, kind),
                rng.below(kind.points()),
            );
            assert_eq!(centre.check(), 0, "{centre:?}");
            for k in 0..81 {
                let mut case = centre.clone();
                let [x, y, z, w] = centre.points[point];
                case.points[point] = [step(x, k / 9 - 4), step(y, k % 9 - 4), z, w];
                case.check();
            }
        }
    }
}

#[test]
fn permutations_give_their_sign() {
    let mut rng = Rng::new(4);
    for kind in Kind::ALL {
        for _ in 0..cases(200) {
            let mut case = inputs::any(&mut rng, kind);
            let mut want = case.rounded();
            for _ in 0..100 {
                let i = rng.below(kind.points() - 1);
                case.points.swap(i, i + 1);
                want = -want;
                assert_eq!(case.rounded(), want, "{case:?}");
                assert_eq!(
                    case.filtered().partial_cmp(&0.0),
                    want.partial_cmp(&0.0),
                    "{case:?}"
                );
            }
        }
    }
}

#[test]
fn non_finite_arguments_give_nan() {
    let mut rng = Rng::new(5);
    for kind in Kind::ALL {
        let columns: Vec<_> = (0..kind.dimension())
            .chain(kind.has_extra().then_some(3))
            .collect();
        for _ in 0..cases(3_000) {
            let (mut case, column) = (inputs::any(&mut rng, kind), rng.pick(&columns));
            let bad = rng.pick(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]);
            for _ in 0..rng.pick(&[1, 1, 2, 30]) {
                case.points[rng.below(kind.points())][column] = bad;
            }
            assert!(
                case.filtered().is_nan() && case.rounded().is_nan(),
                "{case:?}"
            );
        }
    }
}

#[test]
fn a_small_stack_suffices() {
    let mut rng = Rng::new(6);
    let all: Vec<_> = (0..700)
        .map(|i| inputs::any(&mut rng, Kind::ALL[i % 7]))
        .collect();
    let run = move || {
        all.iter()
            .map(|case| case.filtered().to_bits())
            .collect::<Vec<_>>()
    };
    let thread = std::thread::Builder::new()
        .stack_size(32 << 10)
        .spawn(run.clone());
    assert_eq!(thread.unwrap().join().unwrap(), run());
}
