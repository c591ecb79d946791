//! Vectors of 2, 4 and 8 lanes give the same bits. `tests/` holds the four-lane results to MPFR.

use std::fmt::Debug;

use testkit::{Rng, cases};

use super::{Matrix, MatrixMut, Operand, Strided, intervals};
use crate::lanes::simd::TEST_LANES;
use crate::predicates::batch;
use crate::prelude::*;
use crate::solve;

/// Runs `work` at each width, 0 being the CPU path's own. Equal bits print alike.
#[track_caller]
fn at_every_width<R: Debug>(work: impl Fn() -> R) {
    let [own, two, eight] = [0, 2, 8].map(|lanes| {
        TEST_LANES.set(lanes);
        format!("{:?}", work())
    });
    assert!(two == own, "two lanes differ");
    assert!(eight == own, "eight lanes differ");
}

/// Values that fill their limbs. Some are zero or far smaller than the rest, which the vector kernels leave to the
/// scalar code.
fn values<T: Real>(rng: &mut Rng, n: usize) -> Vec<T> {
    let (zeros, spread) = (rng.pick(&[2, 30, 1000]), rng.pick(&[1, 1, 40, 1000]));
    let mut draw = |_| match rng.one_in(zeros) {
        true => T::ZERO,
        false => T::from(rng.double(-spread..=0)) / (1.0 + rng.unit()),
    };
    (0..n).map(&mut draw).collect()
}

fn linear_algebra<T: Real>() {
    let mut rng = Rng::new(T::PRECISION.into());
    for n in (0..cases(40)).chain([127, 128, 137, 8200]) {
        let [x, y] = [(); 2].map(|()| values::<T>(&mut rng, n));
        at_every_width(|| {
            let mut out = [(); 6].map(|()| y.clone());
            super::add(&x, &y, &mut out[0]).unwrap();
            super::sub(&x, &y, &mut out[1]).unwrap();
            super::mul(&x, &y, &mut out[2]).unwrap();
            super::div(&x, &y, &mut out[3]).unwrap();
            super::sqrt(&x, &mut out[4]).unwrap();
            super::axpy(T::ONE / 3.0, &x, &mut out[5]).unwrap();
            (out, super::sum(&x), super::dot(&x, &y), super::nrm2(&x))
        });
    }
    for round in 0..cases(40) {
        // Each method of the matrix product has its own sizes.
        let (sides, terms) = match round % 8 {
            0 if T::LIMBS == 2 => (64..=70, 320..=340),
            0 | 1 => (24..=35, 120..=140),
            _ => (1..=19, 1..=40),
        };
        let [m, n, k] = [sides.clone(), sides, terms].map(|range| rng.int(range) as usize);
        let [mut a, mut b, c] = [m * k, k * n, m * n].map(|len| values::<T>(&mut rng, len));
        if round % 8 == 0 {
            // Dense factors, but for a row and a column that need the plain method.
            for entry in a[k..].iter_mut().chain(&mut b[k..]) {
                *entry = T::from(rng.sign()) / (1.0 + rng.unit());
            }
        }
        let a = match rng.one_in(2) {
            true => Matrix::new(&a, m, k, m).unwrap(),
            false => Matrix::new(&a, k, m, k).unwrap().transposed(),
        };
        at_every_width(|| {
            let (mut c, mut y) = (c.clone(), c[..m].to_vec());
            let (factor, product) = (Matrix::new(&b, k, n, k), MatrixMut::new(&mut c, m, n, m));
            super::gemm(T::ONE / 3.0, a, factor.unwrap(), T::ONE, product.unwrap()).unwrap();
            super::gemv(T::ONE, a, &b[..k], T::ONE / 7.0, &mut y).unwrap();
            (c, y)
        });
    }
}

#[test]
fn dd() {
    linear_algebra::<Dd>();
}

#[test]
fn qd() {
    linear_algebra::<Qd>();
}

#[test]
fn q50() {
    linear_algebra::<Q50>();
}

#[test]
fn functions() {
    let mut rng = Rng::new(2);
    for n in (0..cases(40)).chain([1000]) {
        let scale = rng.pick(&[1.0, 30.0, 800.0, 1e10]);
        let x: Vec<_> = values::<Dd>(&mut rng, n)
            .iter()
            .map(|&x| x * scale)
            .collect();
        at_every_width(|| {
            let [mut exp, mut log, mut sin, mut cos, mut sines, mut cosines] =
                [(); 6].map(|()| x.clone());
            super::exp(&x, &mut exp).unwrap();
            super::log(&x, &mut log).unwrap();
            super::sin(&x, &mut sin).unwrap();
            super::cos(&x, &mut cos).unwrap();
            super::sincos(&x, &mut sines, &mut cosines).unwrap();
            [exp, log, sin, cos, sines, cosines]
        });
    }
}

#[test]
fn doubles_and_intervals() {
    let mut rng = Rng::new(1);
    for n in (0..cases(40)).chain([1500]) {
        let [x, y] = [(); 2].map(|()| values::<Dd>(&mut rng, 15 * n + 1));
        let [p, q] = [&x, &y].map(|all| all.iter().map(|x| x.hi).collect::<Vec<_>>());
        let hulls = |all: &[Dd]| -> Vec<Ddi> {
            all.windows(2)
                .map(|pair| Ddi::point(pair[0]).hull(Ddi::point(pair[1])))
                .collect()
        };
        let (x, y) = (hulls(&x[..=n]), hulls(&y[..=n]));
        at_every_width(|| {
            let operations = [
                intervals::add,
                intervals::sub,
                intervals::mul,
                intervals::div,
            ];
            let results = operations.map(|operation| {
                let mut out = y.clone();
                operation(Operand::Slice(&x), Operand::Output, &mut out).map(|()| out)
            });
            let (mut residual, mut signs) = (vec![Dd::ZERO; n], [vec![0.0; n], vec![0.0; n]]);
            let matrix = Matrix::new(&p, n, 15, n.max(1)).unwrap();
            super::residual_f64(
                matrix,
                Strided::new(&q, 15, 0).unwrap(),
                &q[..n],
                &mut residual,
            )
            .unwrap();
            batch::incircle(&p.as_chunks().0.as_chunks().0[..n], &mut signs[0]).unwrap();
            batch::insphere(&p.as_chunks().0.as_chunks().0[..n], &mut signs[1]).unwrap();
            (
                results,
                residual,
                signs,
                super::dot_f64(&p, &q),
                super::exact_sum(&p),
                super::exact_dot(&p, &q),
            )
        });
    }
}

/// The solvers have one vector kernel of their own, which turns the singular vectors.
#[test]
fn rotations_at_every_width() {
    fn check<T: Real>(n: usize) {
        let a = values::<T>(&mut Rng::new(n as u64), n * n);
        at_every_width(|| {
            let (mut s, mut u) = (vec![T::ZERO; n], a.clone());
            let vectors = MatrixMut::new(&mut u, n, n, n).unwrap();
            let a = Matrix::new(&a, n, n, n).unwrap();
            solve::gesvd(a, &mut s, Some(vectors), None).unwrap();
            (s, u)
        });
    }
    for n in [3, 9, 21, 35] {
        check::<Dd>(n);
        check::<Qd>(n);
    }
}
