//! No result depends on the number of threads. One test, since the setting is process-wide.

use lastbit::Error;
use lastbit::array::{self, Accumulator, MAX_THREADS, Matrix, MatrixMut, set_threads, threads};
use lastbit::prelude::*;
use testkit::Rng;

use crate::data::{bits, full};

/// The results of operations that are large enough for several threads.
fn results<T: Real>() -> Vec<[u64; 4]> {
    let mut rng = Rng::new(110);
    let side = if T::LIMBS == 2 { 530 } else { 170 };
    let stock: Vec<T> = (0..999).map(|_| full::<T>(&mut rng) - 1.0).collect();
    let mut x: Vec<T> = (0..side * side).map(|_| rng.pick(&stock)).collect();
    let mut out = vec![
        array::sum(&x),
        array::nrm2(&x),
        array::dot(&x[1..], &x[..x.len() - 1]).unwrap(),
    ];
    x[3 * side + 7] = f64::INFINITY.into();
    let matrix = |m, n| Matrix::new(&x, m, n, m).unwrap();
    let mut product = |a: Matrix<T>, m, n, k| {
        let mut c = x[side..][..m * n].to_vec();
        let view = MatrixMut::new(&mut c, m, n, m).unwrap();
        array::gemm(stock[0], a, matrix(k, n), stock[1], view).unwrap();
        out.extend(c);
    };
    product(matrix(side / 4, 21), side / 4, side / 5, 21);
    product(matrix(37, 330), 37, 19, 330);
    product(matrix(side, side), side, 1, side);
    product(matrix(side, side).transposed(), side, 1, side);
    product(matrix(2, side * side / 2), 2, 1, side * side / 2);
    out.into_iter().map(bits).collect()
}

fn exact_results() -> (Accumulator, Result<(), Error>) {
    let mut rng = Rng::new(111);
    let mut x: Vec<f64> = (0..200_001).map(|_| rng.double(-400..=400)).collect();
    let mut sum = Accumulator::new();
    sum.add_slice(&x).and(sum.add_dot(&x, &x)).unwrap();
    x[150_000] = f64::NAN;
    let refusal = sum.add_slice(&x);
    (sum, refusal)
}

#[test]
fn every_thread_count_gives_the_same_bits() {
    let all = || {
        (
            results::<Dd>(),
            results::<Qd>(),
            results::<Q50>(),
            exact_results(),
        )
    };
    assert_eq!(threads(), 1);
    assert_eq!(set_threads(MAX_THREADS + 1), Err(Error::OutOfRange));
    if !cfg!(feature = "threads") {
        return assert_eq!(set_threads(2), Err(Error::OutOfRange));
    }
    let alone = all();
    for count in [2, 3, 7] {
        set_threads(count).unwrap();
        assert_eq!(threads(), count);
        assert!(all() == alone, "{count} threads");
    }
    // The pool changes under an operation.
    std::thread::scope(|scope| {
        let running = scope.spawn(results::<Qd>);
        while !running.is_finished() {
            [4, 0, 1].into_iter().try_for_each(set_threads).unwrap();
        }
        assert!(running.join().unwrap() == alone.1);
    });
    set_threads(1).unwrap();
    assert_eq!(threads(), 1);
}
