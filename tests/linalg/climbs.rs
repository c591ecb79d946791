//! Climbs toward the bound of each way of summing, for the worst errors in docs/linear-algebra.md.

use lastbit::array::{self, Matrix, MatrixMut};
use lastbit::prelude::*;
use testkit::climb::{Cell, Climb};
use testkit::{Format, Rng};

use crate::data::*;

for_every_format!(short_sums, long_sums, large_products);

/// Climbs the `share` of the bound that `count` values reach.
fn climb<T: Real>(row: &str, count: usize, steps: usize, share: impl Fn(&[T]) -> f64) {
    let climb = Climb {
        cell: Cell {
            page: "linear-algebra.md",
            row,
            column: &format!("{:?}", format::<T>()).to_lowercase(),
        },
        figure: |share| format!("{:.2}%", 100.0 * share),
        format: format::<T>(),
        steps,
    };
    let draw = |rng: &mut Rng| {
        let spread = rng.pick(&[0, 1, 8, 16]);
        Vec::from_iter((0..count).map(|_| rng.limbs(format::<T>(), -spread..=spread)))
    };
    climb.run(draw, |operands| {
        let values = Vec::from_iter(operands.iter().map(|&x| T::from_limbs_unchecked(x)));
        // The oracle forgives underflow only for a small alpha, and no overflow.
        let is_moderate = |x: &T| (1e-60..1e60).contains(&x.limbs()[0].abs());
        if values.iter().all(is_moderate) {
            share(&values)
        } else {
            0.0
        }
    });
}

/// `n` terms: the first of `values`, then the others in turn. Equal terms make equal errors pile up.
fn spread<T: Real>(values: &[T], n: usize) -> Vec<T> {
    let later = values[1..].iter().cycle();
    values[..1].iter().chain(later).take(n).copied().collect()
}

/// The share of the bound in `alpha a b + beta c`, where `a` has `side` rows `x` and `b` as many columns `y`.
fn product_share<T: Real>(side: usize, x: &[T], y: &[T], [alpha, beta, c]: [T; 3]) -> f64 {
    let (k, mut got) = (x.len(), vec![c; side * side]);
    let [a, b] = [x, y].map(|x| x.repeat(side));
    let [a, b] = [&a, &b].map(|x| Matrix::new(x, k, side, k).unwrap());
    let result = MatrixMut::new(&mut got, side, side, side).unwrap();
    array::gemm(alpha, a.transposed(), b, beta, result).unwrap();
    let oracle = Oracle::dot(x, y).scaled(&big(alpha), big(beta) * big(c));
    oracle.check(got[0])
}

mod generic {
    use super::*;

    pub fn short_sums<T: Real>() {
        climb("sum of 2", 2, 2000, |x: &[T]| {
            Oracle::of(x.iter().map(|&x| big(x))).check(array::sum(x))
        });
        climb("dot of 1", 2, 2000, |v: &[T]| {
            let (x, y) = v.split_at(1);
            Oracle::dot(x, y).check(array::dot(x, y).unwrap())
        });
        climb("gemv of 1, with alpha and beta", 5, 3000, |v: &[T]| {
            product_share(1, &v[..1], &v[1..2], [v[2], v[3], v[4]])
        });
    }

    pub fn long_sums<T: Real>() {
        climb("dot of 128", 4, 200, |v: &[T]| {
            let [x, y] = [&v[..2], &v[2..]].map(|v| spread(v, 128));
            Oracle::dot(&x, &y).check(array::dot(&x, &y).unwrap())
        });
        climb("small gemm of 16", 4, 1000, |v: &[T]| {
            let [x, y] = [&v[..2], &v[2..]].map(|v| spread(v, 16));
            product_share(2, &x, &y, [T::ONE, T::ZERO, T::ZERO])
        });
    }

    /// The least shapes that take the biased and the modular method. Both err most where a factor's
    /// large entries meet the other's small ones.
    pub fn large_products<T: Real>() {
        let is_dd = format::<T>() == Format::Dd;
        let (side, k, steps) = if is_dd { (64, 320, 20) } else { (24, 24, 300) };
        climb("large gemm", 4, steps, |v: &[T]| {
            let [x, y] = [&v[..2], &v[2..]].map(|v| spread(v, 8).repeat(k / 8));
            product_share(side, &x, &y, [T::ONE, T::ZERO, T::ZERO])
        });
    }
}
