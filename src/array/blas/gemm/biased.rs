//! Long double-double sums in six operations a term instead of ten, checked afterwards.
//!
//! The partial sums of a run of 16 products are at most `N`, the product of the two runs' norms. A
//! sum that starts at `2.25 N` so stays above its terms, and the rounding error of each step takes
//! one subtraction and one FMA. That error is below `R = u ufp(3.25 N)`. The three FMAs of a step
//! then round by `uR/2`, `uR` and `uR`, and the sums of the 16 errors by `101 uR` together; with the
//! cross terms that is less than `480 u² N` a run.
//!
//! The bound of `k` terms leaves `15 k u² A` for these errors, and the runs' sums add up to at most
//! `A` in magnitude. So a result is good if its margin, the total of `|sum| - 32 N / k` over its
//! runs, is not negative. That holds for nearly all dense data; other sums are done again.
//! `proofs/src/blas/biased.rs` checks this argument, with its higher-order terms and underflow.

use super::runs::{self, LEAST_TERMS, PRICE, RUN, Run, SWEEP_PERIOD};
use super::tile::{Tile, clear, split};
use crate::Dd;
use crate::array::blas::sums::Sums;
use crate::lanes::records::lane_of;
use crate::lanes::{MAX_LANES, Simd};
use crate::real::Real;
use crate::views::Matrix;

/// [`pays`] looks at one sum in so many, within these limits.
const SUMS_PER_SAMPLE: usize = 512;
const FEWEST_SAMPLES: usize = 8;
const MOST_SAMPLES: usize = 64;

/// Whether the method is likely to stand for nearly all of `a b`, and so to save time. Sparse or
/// unevenly scaled factors fail this test of a few sums, which depends on the factors alone.
pub(super) fn pays<T: Real>(a: Matrix<T>, b: Matrix<T>) -> bool {
    let (m, n, k) = (a.rows(), b.columns(), a.columns());
    let samples = (m * n / SUMS_PER_SAMPLE).min(MOST_SAMPLES);
    let stands = |sample: usize| {
        // The factor scatters the columns, so that the samples do not lie on a diagonal.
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

/// Adds the product of each of the first `shape.0` panels and each of the `shape.1` others to its
/// block of `sums` and its `margins`. The whole sums have `k` terms.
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
