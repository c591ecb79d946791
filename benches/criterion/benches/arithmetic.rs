//! Throughput of the scalar operations, inlined as a Rust caller gets them.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use lastbit::prelude::*;
use std::hint::black_box;

const COUNT: u32 = 512;

/// Numbers that fill every limb.
fn inputs<T: Real + From<f64>>(first: u32) -> Vec<T> {
    (first..first + COUNT)
        .map(|k| T::from(f64::from(k) + 0.3).sqrt())
        .collect()
}

fn measure<T: Real + From<f64>>(
    criterion: &mut Criterion,
    ty: &str,
    name: &str,
    operation: impl Fn(T, T) -> T,
) {
    let (x, y) = (inputs::<T>(1), inputs::<T>(5000));
    let mut out = x.clone();
    let mut group = criterion.benchmark_group(ty);
    group.throughput(Throughput::Elements(COUNT.into()));
    group.bench_function(name, |bencher| {
        bencher.iter(|| {
            for ((out, &x), &y) in out.iter_mut().zip(black_box(&x)).zip(black_box(&y)) {
                *out = operation(x, y);
            }
            black_box(&mut out);
        });
    });
}

fn operations<T: Real + From<f64>>(criterion: &mut Criterion, ty: &str) {
    measure::<T>(criterion, ty, "add", |x, y| x + y);
    measure::<T>(criterion, ty, "sub", |x, y| x - y);
    measure::<T>(criterion, ty, "mul", |x, y| x * y);
    measure::<T>(criterion, ty, "div", |x, y| x / y);
    measure::<T>(criterion, ty, "sqr", |x, _| x.sqr());
    measure::<T>(criterion, ty, "sqrt", |x, _| x.sqrt());
}

fn arithmetic(criterion: &mut Criterion) {
    operations::<Dd>(criterion, "dd");
    operations::<Qd>(criterion, "qd");
    operations::<Q50>(criterion, "q50");
}

criterion_group!(benches, arithmetic);
criterion_main!(benches);
