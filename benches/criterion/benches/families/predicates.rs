//! The predicates on scattered points, and on exactly degenerate points of an integer grid.

use crate::inputs::{COUNT, below};
use crate::timing::Group;
use criterion::Criterion;
use lastbit::Error;
use lastbit::predicates::{batch, incircle, insphere, orient3d};
use std::array::from_fn;

/// `K` points in `D` dimensions.
type Tuple<const D: usize, const K: usize> = [[f64; D]; K];

fn scattered<const D: usize, const K: usize>(seed: usize) -> Tuple<D, K> {
    from_fn(|k| from_fn(|axis| below(1 << 30, (seed, k, axis)) as f64 / 1e9))
}

/// Distinct points of a block of the grid, 7 points wide, at which `level` is `value`.
fn on_grid<const D: usize, const K: usize>(
    seed: usize,
    level: fn([f64; D]) -> f64,
    value: f64,
) -> Tuple<D, K> {
    let point = |k: usize| from_fn(|axis| (k / 7usize.pow(axis as u32) % 7) as f64 - 3.0);
    let block = (0..7usize.pow(D as u32)).map(point);
    let mut choices: Vec<[f64; D]> = block.filter(|&p| level(p) == value).collect();
    from_fn(|k| {
        let chosen = choices.swap_remove(below(choices.len(), (seed, k)));
        from_fn(|axis| chosen[axis] + below(100, (seed, axis, "shift")) as f64)
    })
}

fn predicate<const D: usize, const K: usize>(
    mut group: Group,
    degenerate: fn(usize) -> Tuple<D, K>,
    single: impl Fn(&Tuple<D, K>) -> f64,
    batch: impl Fn(&[Tuple<D, K>], &mut [f64]) -> Result<(), Error>,
) {
    let mut out = vec![0.0; COUNT];
    for (name, make) in [("grid", degenerate), ("scattered", scattered)] {
        let tuples: Vec<_> = (0..COUNT).map(make).collect();
        group.each(name, &tuples, &single);
        group.pass(&format!("batch, {name}"), COUNT, || {
            batch(&tuples, &mut out)
        });
    }
}

pub fn all(criterion: &mut Criterion) {
    predicate(
        Group(criterion, "orient3d"),
        |seed| on_grid(seed, |[x, y, z]| x + 2.0 * y - z, 0.0),
        |[a, b, c, d]| orient3d(a, b, c, d),
        batch::orient3d,
    );
    predicate(
        Group(criterion, "incircle"),
        |seed| on_grid(seed, |[x, y]| x * x + y * y, 5.0),
        |[a, b, c, d]| incircle(a, b, c, d),
        batch::incircle,
    );
    predicate(
        Group(criterion, "insphere"),
        |seed| on_grid(seed, |[x, y, z]| x * x + y * y + z * z, 9.0),
        |[a, b, c, d, e]| insphere(a, b, c, d, e),
        batch::insphere,
    );
}
