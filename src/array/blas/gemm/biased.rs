//! Long sums of dd products, in six operations a term instead of ten. Each sum is tested afterwards.
//!
//! The exact error of an addition is cheap to find if the sum is known to be larger than the term. So the terms
//! are taken in *runs* of 16, and the sum of each run starts at an offset, its *bias*, which is subtracted at the
//! end. [`runs`] has the arithmetic.
//!
//! # The error of one run
//!
//! Here `u` is 2^-53, and `ufp(x)` is the largest power of two that is at most `x`. A term is `x y`, with the limbs
//! `x0`, `x1`, `y0` and `y1`. `N` is the norm of the run's 16 values `x0` times the norm of its 16 values `y0`.
//!
//! 1. By the Cauchy-Schwarz inequality, every partial sum of the `x0 y0` is at most `N` in magnitude.
//! 2. The bias is `2.25 N`, so the biased sum stays between `1.25 N` and `3.25 N`, and a step moves it by at most `N`.
//! 3. So two successive sums are within a factor of 2, and their difference is exact (Sterbenz's lemma).
//! 4. One FMA with that difference finds the rounding error of the step, which is at most `R = u ufp(3.25 N)`.
//!    That FMA rounds by at most `u R / 2`.
//! 5. Two more FMAs add `x0 y1` and `x1 y0` to that error. Each rounds by about `u R` at most.
//! 6. The result is added to a second sum, which after `j` terms is at most about `j R`. That addition rounds by at
//!    most `u ufp(j) R`, which makes `101 u R` for `j` from 1 to 16.
//! 7. The total is `(16 * 2.5 + 101) u R = 141 u R`, which is below `459 u² N`.
//! 8. Steps 5 and 6 ignored the size of `x0 y1` and `x1 y0`, and `x1 y1` is never added. With those, a run is off
//!    by less than `480 u² N`.
//!
//! # The test of a sum
//!
//! Let the sum have `k` terms, whose magnitudes add up to `A`. Let `S` be the sum of one run, and let `Σ` add over
//! the runs.
//!
//! 1. gemm's bound allows `16 u² A` for each term. Adding up the runs takes less than a sixteenth of that, which
//!    leaves `15 k u² A` for the errors within the runs.
//! 2. The *margin* of the sum is `Σ (|S| - 32 N / k)`.
//! 3. If the margin is not negative, then `Σ N <= (k / 32) Σ |S| <= (k / 32) A`.
//! 4. So the runs are off by less than `480 u² Σ N <= 15 k u² A` together, as step 1 requires.
//!
//! Nearly all sums of dense data pass this test. The plain method recomputes the others.
//! `proofs/src/blas/biased.rs` checks the argument, with its higher-order terms and underflow.

use super::runs::{self, LEAST_TERMS, PRICE, RUN, Run, SWEEP_PERIOD};
use super::tile::{Tile, clear, split};
use crate::Dd;
use crate::array::blas::sums::Sums;
use crate::lanes::records::lane_of;
use crate::lanes::{MAX_LANES, Simd};
use crate::real::Real;
use crate::views::Matrix;

/// [`pays`] samples one sum in this many, but no more than `MOST_SAMPLES`. A product that gives fewer than
/// `FEWEST_SAMPLES` is too small for the method.
const SUMS_PER_SAMPLE: usize = 512;
const FEWEST_SAMPLES: usize = 8;
const MOST_SAMPLES: usize = 64;

/// Whether nearly all sums of `a b` are likely to pass the test, so that the method saves time.
///
/// It estimates the margins of a few sums in plain doubles. Sparse or unevenly scaled factors fail. The answer
/// depends only on the factors, not on the threads or the CPU path.
pub(super) fn pays<T: Real>(a: Matrix<T>, b: Matrix<T>) -> bool {
    let (m, n, k) = (a.rows(), b.columns(), a.columns());
    let samples = (m * n / SUMS_PER_SAMPLE).min(MOST_SAMPLES);
    let stands = |sample: usize| {
        // Multiplying by 7919 scatters the columns, so that the samples do not lie on a diagonal.
        let (x, y) = (a.row(sample * m / samples), b.column(sample * 7919 % n));
        let mut margin = 0.0;
        for start in (0..k).step_by(RUN) {
            let (mut sum, mut x_squares, mut y_squares) = (0.0, 0.0, 0.0);
            for (x, y) in x.part(start, RUN).iter().zip(y.part(start, RUN).iter()) {
                let (x, y) = (x.limbs()[0], y.limbs()[0]);
                (sum, x_squares, y_squares) = (sum + x * y, x_squares + x * x, y_squares + y * y);
            }
            margin +=
                f64::abs(sum) - PRICE / k as f64 * f64::sqrt(x_squares) * f64::sqrt(y_squares);
        }
        margin >= 0.0
    };
    k >= LEAST_TERMS
        && samples >= FEWEST_SAMPLES
        && (0..samples).filter(|&sample| !stands(sample)).count() <= samples / 32
}

/// The value that `row`, a vector of a panel of `b`, has for column `j`, in every lane.
#[inline(always)]
fn of_column<V: Simd>(row: &V, j: usize) -> V {
    V::splat(row.lanes()[lane_of::<V, Dd>(j)])
}

/// Adds `x` times each lane of `y` to a column of biased sums.
#[inline(always)]
fn add_terms<V: Simd>(x: &[V; 2], y: &[V; 2], highs: &mut [V], lows: &mut [V]) {
    for j in 0..V::LANES {
        let y = [of_column(&y[0], j), of_column(&y[1], j)];
        [highs[j], lows[j]] = runs::add_term([highs[j], lows[j]], *x, y);
    }
}

/// Adds the product of two panels, each with the norms of its runs, to `block` and its `margins`.
#[inline(always)]
fn multiply_panels<V: Simd>(
    (a, a_norms): (&[Run<V>], &[V]),
    (b, b_norms): (&[Run<V>], &[V]),
    weight: f64,
    block: &mut [V],
    margins: &mut [V],
) {
    for ((a, &a_norm), (b, b_norm)) in a.iter().zip(a_norms).zip(b.iter().zip(b_norms)) {
        let (mut biases, mut lows) = ([a_norm; MAX_LANES], [V::splat(0.0); MAX_LANES]);
        for (j, bias) in biases[..V::LANES].iter_mut().enumerate() {
            *bias = *bias * of_column(b_norm, j);
        }
        let mut highs = biases;
        // Unrolled by hand, which saves the moves between the old and the new sums.
        for (x, y) in a.as_chunks::<4>().0.iter().zip(b.as_chunks::<4>().0) {
            add_terms(&x[0], &y[0], &mut highs, &mut lows);
            add_terms(&x[1], &y[1], &mut highs, &mut lows);
            add_terms(&x[2], &y[2], &mut highs, &mut lows);
            add_terms(&x[3], &y[3], &mut highs, &mut lows);
        }
        for j in 0..V::LANES {
            let run = runs::unbiased([highs[j], lows[j]], biases[j]);
            [block[2 * j], block[2 * j + 1]] = runs::add_run([block[2 * j], block[2 * j + 1]], run);
            margins[j] = runs::next_margin(margins[j], run[0], biases[j], weight);
        }
    }
}

/// `panels` holds `shape.0` panels of `a`, and then `shape.1` panels of `b`. Adds the product of each pair to its
/// block of `sums`, and updates its `margins`. `k` is the number of terms in a complete sum.
#[inline(always)]
fn multiply<V: Simd>(
    panels: &[V],
    shape: (usize, usize),
    k: usize,
    [norms, sums, margins]: [&mut [V]; 3],
) {
    let runs: &[Run<V>] = panels.as_chunks().0.as_chunks().0;
    for (run, stored) in runs.iter().zip(&mut *norms) {
        *stored = runs::norm(run);
    }
    let weight = runs::weight(k);
    let length = runs.len() / (shape.0 + shape.1);
    let panel = |i: usize| {
        (
            &runs[i * length..][..length],
            &norms[i * length..][..length],
        )
    };
    let mut blocks = sums
        .chunks_exact_mut(Dd::LIMBS * V::LANES)
        .zip(margins.chunks_exact_mut(V::LANES));
    for j in shape.0..shape.0 + shape.1 {
        for (i, (block, margins)) in (0..shape.0).zip(&mut blocks) {
            multiply_panels(panel(i), panel(j), weight, block, margins);
        }
    }
}

/// The vectors of workspace for the panels and their norms.
pub(super) fn sizes<V: Simd, T: Real>(tile: &Tile<V, T>) -> [usize; 2] {
    [tile.room(), tile.panels() * tile.depth / RUN]
}

/// Finds the `sums` of a tile of double-doubles, and their `margins`.
pub(super) fn sum<V: Simd, T: Real>(
    tile: &Tile<V, T>,
    sums: &mut [V],
    margins: &mut [V],
    space: &mut [V],
) {
    let [room, norms] = split(space, sizes(tile));
    clear(sums);
    clear(margins);
    for (start, terms) in tile.stretches() {
        let packed = tile.pack(start, terms.next_multiple_of(RUN), room);
        let shape = (tile.rows, tile.columns);
        V::run(
            #[inline(always)]
            || {
                multiply(packed, shape, tile.terms(), [norms, sums, margins]);
                if (start + terms).is_multiple_of(SWEEP_PERIOD) || start + terms == tile.terms() {
                    for column in sums.chunks_exact_mut(Dd::LIMBS) {
                        let mut sums = Sums::<V, Dd>::fetch(column);
                        sums.sweep();
                        sums.put(column);
                    }
                }
            },
        );
    }
}
