//! The operations of BLAS, and exact sums.

use crate::inputs::{COUNT, signed};
use crate::timing::Group;
use criterion::Criterion;
use lastbit::array::{self, Matrix, MatrixMut};
use lastbit::prelude::*;

/// Times the product of two square matrices.
pub fn product<T: Real>(group: &mut Group, name: &str, a: &[T], b: &[T]) {
    let n = a.len().isqrt();
    let mut c = a.to_vec();
    let [a, b] = [a, b].map(|data| Matrix::new(data, n, n, n).unwrap());
    group.pass(name, n * n * n, || {
        let c = MatrixMut::new(&mut c, n, n, n)?;
        array::gemm(T::from(1.0), a, b, T::from(0.0), c)
    });
}

fn blas<T: Real>(mut group: Group) {
    let (x, mut y) = (signed::<T>(COUNT, 1), signed::<T>(COUNT, 2));
    group.pass("sum", COUNT, || array::sum::<T>(&x));
    group.pass("dot", COUNT, || array::dot::<T>(&x, &y));
    group.pass("axpy", COUNT, || array::axpy(x[0], &x, &mut y));
    for n in [32, 128, 512] {
        let (a, b) = (signed::<T>(n * n, 1), signed::<T>(n * n, 2));
        product(&mut group, &format!("gemm {n}"), &a, &b);
    }
}

fn exact(mut group: Group) {
    const TERMS: usize = 30_000;
    let [x, y] = [1, 2].map(|seed| -> Vec<f64> {
        signed::<Dd>(TERMS, seed)
            .into_iter()
            .map(|x| (x * x * x).to_f64())
            .collect()
    });
    for n in [3, 10, 100, 10_000] {
        let parts: Vec<_> = x.chunks(n).zip(y.chunks(n)).take(COUNT).collect();
        group.each(&format!("sum of {n}"), &parts, |(x, _)| array::exact_sum(x));
        group.each(&format!("dot of {n}"), &parts, |(x, y)| {
            array::exact_dot(x, y)
        });
    }
}

pub fn all(criterion: &mut Criterion) {
    blas::<Dd>(Group(criterion, "dd blas"));
    blas::<Qd>(Group(criterion, "qd blas"));
    blas::<Q50>(Group(criterion, "q50 blas"));
    exact(Group(criterion, "exact"));
}
