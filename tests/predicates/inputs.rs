//! Configurations that are degenerate, nearly so, or spread over the exponent range.

use std::array::from_fn;

use testkit::{Rng, pow2};

use crate::case::{Case, Kind};

fn signed(rng: &mut Rng) -> f64 {
    (2.0 * rng.unit() - 1.0) / 1.1
}

fn build(kind: Kind, mut point: impl FnMut() -> [f64; 4]) -> Case {
    Case {
        kind,
        points: (0..kind.points()).map(|_| point()).collect(),
    }
}

pub fn random(rng: &mut Rng, kind: Kind) -> Case {
    build(kind, || from_fn(|_| signed(rng)))
}

/// Rounded from a line, plane, circle or sphere, with weights and heights that are linear in the point.
pub fn near_degenerate(rng: &mut Rng, kind: Kind) -> Case {
    let offset = rng.pick(&[0.0, 1.0, 1.0, 1e3, 1e9]);
    let centre: [f64; 3] = from_fn(|_| offset * signed(rng));
    let [u, v, slope]: [[f64; 3]; 3] = from_fn(|_| from_fn(|_| signed(rng)));
    let spread = rng.pick(&[0, 0, 8, 60, 200]);
    build(kind, || {
        let mut p: [f64; 3] = from_fn(|_| signed(rng) * pow2(-rng.int(0..=spread)));
        p[kind.dimension()..].fill(0.0);
        let length = p.iter().map(|x| x * x).sum::<f64>().sqrt();
        let [x, y, z] = from_fn(|i| match kind {
            Kind::Orient2d => centre[i] + p[0] * u[i],
            Kind::Orient3d => centre[i] + p[0] * u[i] + p[1] * v[i],
            _ => centre[i] + p[i] / length,
        });
        let depth = if kind.dimension() == 3 {
            slope[2] * z
        } else {
            0.0
        };
        [x, y, z, slope[0] * x + slope[1] * y + depth]
    })
}

/// Exactly degenerate: distinct corners of a box with inexact coordinates, which for the orientations
/// lie on a diagonal plane or line. Weights and heights depend on one coordinate.
pub fn box_corners(rng: &mut Rng, kind: Kind) -> Case {
    let spread = rng.pick(&[0, 3, 12, 70, 900]);
    let sides: [[f64; 2]; 4] = from_fn(|_| from_fn(|_| signed(rng) * pow2(-rng.int(0..=spread))));
    let mut corners: Vec<usize> = match kind {
        Kind::Orient3d => vec![0, 3, 4, 7],
        _ => (0..1 << kind.dimension()).collect(),
    };
    build(kind, || {
        let corner = corners.swap_remove(rng.below(corners.len()));
        let t = signed(rng) * pow2(-rng.int(0..=spread));
        if kind == Kind::Orient2d {
            [t, -2.0 * t, 0.0, 0.0]
        } else {
            from_fn(|i| sides[i][corner >> (i % 3) & 1])
        }
    })
}

/// Small integers: repeated points, shared coordinates and signed zeros.
pub fn lattice(rng: &mut Rng, kind: Kind) -> Case {
    build(kind, || from_fn(|_| f64::from(rng.int(0..=2)) * rng.sign()))
}

/// Entries as large as the fixed-width stages take, or one bit larger, with a last bit at the unit.
pub fn full_width(rng: &mut Rng, kind: Kind) -> Case {
    let width = rng.pick(&[60, 61, 61, 62, 63, 124, 125, 125, 126, 127]);
    let largest = 1.0 - f64::EPSILON / 2.0;
    let mut case = build(kind, || {
        from_fn(|i| rng.sign() * largest * pow2(if i < 3 { width } else { 2 * width }))
    });
    case.points[rng.below(kind.points())][rng.below(kind.dimension())] = 1.0;
    case
}

/// Patterned doubles around two exponents from anywhere in the range, with zeros and repeats.
pub fn mixed(rng: &mut Rng, kind: Kind) -> Case {
    let (centres, reach) = (
        [rng.exponent(), rng.exponent()],
        rng.pick(&[0, 4, 70, 2100]),
    );
    let mut previous = [0.0; 4];
    build(kind, || {
        let centre = rng.pick(&centres);
        previous = from_fn(|i| match rng.below(8) {
            0 => 0.0,
            1 => previous[i],
            _ => rng.double((centre - reach).max(-1074)..=(centre + reach).min(1023)),
        });
        previous
    })
}

pub type Generator = fn(&mut Rng, Kind) -> Case;

pub const GENERATORS: [Generator; 7] = [
    random,
    near_degenerate,
    near_degenerate,
    box_corners,
    lattice,
    full_width,
    mixed,
];

/// A case from any generator, sometimes with one entry moved by an ulp or one axis stretched.
pub fn any(rng: &mut Rng, kind: Kind) -> Case {
    let case = rng.pick(&GENERATORS)(rng, kind);
    let (mut changed, point, axis) = (case.clone(), rng.below(kind.points()), rng.below(4));
    match rng.below(6) {
        0 | 1 => changed.points[point][axis] = case.points[point][axis].next_up(),
        2 => {
            let factor = pow2(rng.exponent());
            changed
                .points
                .iter_mut()
                .for_each(|point| point[axis] *= factor);
        }
        _ => {}
    }
    changed.if_finite().unwrap_or(case)
}
