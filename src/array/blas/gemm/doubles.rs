//! The product of two matrices of doubles, in panels of one vector a term.

use super::moduli::Modulus;
use crate::lanes::{MAX_LANES, Simd, hint};

/// The panels of `a` that are multiplied by one panel of `b` at a time. Their sums then fill three quarters of
/// the registers.
pub(super) const GROUP: usize = 3;

/// Adds the product of `N` panels of `a` and one of `b` to their blocks.
#[inline(always)]
#[allow(
    clippy::needless_range_loop,
    reason = "counted loops unroll, and keep the sums in registers"
)]
fn multiply_group<V: Simd, const N: usize>(
    a: &[V],
    b: &[V],
    blocks: &mut [V],
    modulus: Option<&Modulus>,
) {
    let (terms, blocks) = (b.len(), &mut blocks[..N * V::LANES]);
    let mut sums = [[V::splat(0.0); MAX_LANES]; N];
    let mut panels = [b; N];
    for i in 0..N {
        sums[i][..V::LANES].copy_from_slice(&blocks[i * V::LANES..][..V::LANES]);
        panels[i] = &a[i * terms..][..terms];
    }
    for (term, row) in b.iter().enumerate() {
        // Prefetch the blocks of the next call, a little with each term.
        hint::prefetch(blocks, blocks.len() + term / 4);
        for j in 0..V::LANES {
            let factor = V::splat(row.lanes()[j]);
            for i in 0..N {
                sums[i][j] = panels[i][term].mul_add(factor, sums[i][j]);
            }
        }
    }
    for i in 0..N {
        for j in 0..V::LANES {
            blocks[i * V::LANES + j] = match modulus {
                Some(modulus) => modulus.reduce(sums[i][j]),
                None => sums[i][j],
            };
        }
    }
}

/// `panels` holds `rows` panels of `a`, and then those of `b`. Adds the product of each pair to its block of `sums`.
/// Each sum takes its `terms` from the left, and is then reduced if there is a `modulus`.
pub(super) fn multiply<V: Simd>(
    panels: &[V],
    rows: usize,
    terms: usize,
    sums: &mut [V],
    modulus: Option<&Modulus>,
) {
    let (a, b) = panels.split_at(rows * terms);
    V::run(
        #[inline(always)]
        || {
            for (b, sums) in b
                .chunks_exact(terms)
                .zip(sums.chunks_exact_mut(rows * V::LANES))
            {
                for (a, blocks) in a
                    .chunks(GROUP * terms)
                    .zip(sums.chunks_mut(GROUP * V::LANES))
                {
                    match blocks.len() / V::LANES {
                        1 => multiply_group::<V, 1>(a, b, blocks, modulus),
                        2 => multiply_group::<V, 2>(a, b, blocks, modulus),
                        _ => multiply_group::<V, GROUP>(a, b, blocks, modulus),
                    }
                }
            }
        },
    );
}
