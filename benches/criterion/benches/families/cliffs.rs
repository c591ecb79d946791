//! Ordinary data that a fast path might decline. Each call is timed on usual data too.

use crate::inputs::{COUNT, below, pairs, positive, signed, thin};
use crate::linalg::product;
use crate::timing::Group;
use criterion::Criterion;
use lastbit::prelude::*;
use lastbit::{F80, array};

/// Usual values, each times `factor` of its index.
fn scaled<T: Real>(count: usize, seed: u32, factor: impl Fn(usize) -> f64) -> Vec<T> {
    let scale = |(k, x): (usize, T)| x * T::from(factor(k));
    signed(count, seed)
        .into_iter()
        .enumerate()
        .map(scale)
        .collect()
}

/// 1 for one key in `period`, and 0 for the others.
fn one_in(period: usize, key: (u32, usize)) -> f64 {
    f64::from(below(period, (key, "kept")) == 0)
}

fn qd_arrays(group: &mut Group) {
    let (x, y) = (signed::<Qd>(COUNT, 1), signed::<Qd>(COUNT, 2));
    let mut out = y.clone();
    let half_zeros = scaled::<Qd>(COUNT, 1, |k| one_in(2, (1, k)));
    for (data, terms) in [("usual", &x), ("half zeros", &half_zeros)] {
        group.pass(&format!("qd axpy, {data}"), COUNT, || {
            array::axpy(y[0], terms, &mut out)
        });
    }
    let nudge = |(k, &x): (usize, &Qd)| x + x * 0.7 * 0.5f64.powi(30 + below(120, k) as i32);
    let nearby: Vec<Qd> = x.iter().enumerate().map(nudge).collect();
    for (data, right) in [("usual", &y), ("nearly equal", &nearby)] {
        group.pass(&format!("qd sub, {data}"), COUNT, || {
            array::sub(&x, right, &mut out)
        });
    }
}

fn residuals(group: &mut Group) {
    let a = signed::<Dd>(COUNT, 1);
    let reciprocals = a.iter().map(|&a| Dd::from(1.0) / a).collect();
    for (data, b) in [("usual", signed(COUNT, 2)), ("residual", reciprocals)] {
        group.each(&format!("dd fma, {data}"), &pairs(&a, &b), |&(a, b)| {
            a.fma(b, Dd::from(-1.0))
        });
    }
}

fn intervals(group: &mut Group) {
    let usual = positive(COUNT, 1).into_iter().map(thin).collect();
    for (data, x) in [
        ("usual", usual),
        ("about 1", vec![thin(Dd::from(1.0)); COUNT]),
    ] {
        group.each(
            &format!("ddi div, {data}"),
            &pairs(&x, &x[1..]),
            |&(x, y)| x / y,
        );
        group.each(&format!("ddi sqrt, {data}"), &x, |x| x.sqrt());
        group.each(&format!("ddi log, {data}"), &x, |x| x.log());
    }
    let unit = vec![Ddi::new(0.0, 1.0).unwrap(); COUNT];
    group.each("ddi sqrt, 0 to 1", &unit, |x| x.sqrt());
}

fn powers(group: &mut Group) {
    let squares: Vec<F80> = (2..2 + COUNT).map(|n| F80::from((n * n) as f64)).collect();
    for (data, exponent) in [("usual", 0.47), ("exact root", 0.5)] {
        let exponent = F80::from(exponent);
        group.each(&format!("f80 pow, {data}"), &squares, |x| {
            x.pow(exponent, Rounding::Nearest)
        });
    }
}

fn matrix_products(group: &mut Group) {
    const N: usize = 512;
    let mut time = |data: &str, factor: fn(u32, usize) -> f64| {
        let [a, b] = [1, 2].map(|seed| scaled::<Dd>(N * N, seed, |k| factor(seed, k)));
        product(group, &format!("dd gemm, {data}"), &a, &b);
    };
    time("usual", |_, _| 1.0);
    time("sparse", |seed, k| one_in(10, (seed, k)));
    time("unevenly scaled", |seed, k| {
        let exponent = below(61, (seed, k % N, "row")) + below(61, (seed, k / N, "column"));
        2f64.powi(exponent as i32 - 60)
    });
}

pub fn all(criterion: &mut Criterion) {
    let group = &mut Group(criterion, "cliffs");
    qd_arrays(group);
    residuals(group);
    intervals(group);
    powers(group);
    matrix_products(group);
}
