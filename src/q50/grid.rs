//! Rounding to the grids of the q50 format, and its renormalisation.
//!
//! A grid is the multiples of a power of two. Adding 1.5 * 2^52 grid steps to a value of at most
//! 2^51 steps rounds it to the grid, whatever its sign (Rump, Ogita and Oishi's ExtractScalar).
//! A bias that underflows gives the grid of the subnormals, which serves as well.

use crate::lanes::Lanes;
use crate::wide::pow2;

/// The multiples of `2^step` times a power of two, the anchor.
#[derive(Clone, Copy)]
pub(crate) struct Grid<L> {
    anchor: L,
    bias: L,
}

impl<L: Lanes> Grid<L> {
    #[inline(always)]
    pub(crate) fn new(anchor: L, step: i32) -> Self {
        Self {
            anchor,
            bias: L::splat(1.5 * pow2(52 + step)),
        }
    }

    /// The nearest grid point to `x`, which is at most 2^51 steps.
    #[inline(always)]
    pub(crate) fn round(self, x: L) -> L {
        (-self.anchor).mul_add(self.bias, self.anchor.mul_add(self.bias, x))
    }

    /// `x` as the nearest grid point and the exact rest.
    #[inline(always)]
    pub(crate) fn split(self, x: L) -> (L, L) {
        let point = self.round(x);
        (point, x - point)
    }

    /// An empty sum on this grid.
    #[inline(always)]
    pub(crate) fn sum(self) -> GridSum<L> {
        let bias = self.anchor * self.bias;
        GridSum { bias, biased: bias }
    }
}

/// An exact sum of products rounded to a grid. Partial sums must stay within 2^51 steps.
pub(crate) struct GridSum<L> {
    bias: L,
    biased: L,
}

impl<L: Lanes> GridSum<L> {
    /// Adds the part of `a * b` that is on the grid, and returns the rest, rounded to a double.
    #[inline(always)]
    pub(crate) fn add_product(&mut self, a: L, b: L) -> L {
        let before = self.biased;
        self.biased = a.mul_add(b, before);
        a.mul_add(b, before - self.biased)
    }

    #[inline(always)]
    pub(crate) fn total(self) -> L {
        self.biased - self.bias
    }
}

/// `x` rounded to 50 bits (Veltkamp). NaN from 2^1021 or so.
#[inline(always)]
pub(crate) fn first_limb<L: Lanes>(x: L) -> L {
    let scaled = x * L::splat(9.0);
    scaled - (scaled - x)
}

/// Whether a first limb is clear of overflow, and large enough that the few multiples of 2^-1074
/// lost to underflow cannot disturb the invariants.
#[inline(always)]
pub(crate) fn in_range<L: Lanes>(first: L) -> L::Mask {
    first.within(pow2(-1000), pow2(1020))
}

/// The normalised limbs of `z0 + z1 + z2 + z3`, where `z0` is the first limb already.
///
/// With `W` a power of two from a quarter to 2^41 times `ufp(z0)`, `z1` and `z2` must be multiples of
/// `2^-100 W` and `2^-150 W`, with `|z2| <= 2^-93 W` and `|z3| <= 2^-144 W` (a sixteenth and an eighth
/// of that after cancellation). The carries between limbs are then exact, and only the last limb rounds.
#[inline(always)]
pub(crate) fn renormalise<L: Lanes>(z0: L, z1: L, z2: L, z3: L) -> [L; 4] {
    let unit = z0.ufp();
    let x1 = Grid::new(unit, -99).round(z1 + z2);
    let rest = (z1 - x1) + z2;
    let x2 = Grid::new(unit, -149).round(rest + z3);
    [z0, x1, x2, (rest - x2) + z3]
}

/// The limbs of a double, if the first is [`in_range`].
#[inline(always)]
pub(crate) fn from_double<L: Lanes>(x: L) -> [L; 4] {
    let first = first_limb(x);
    [first, x - first, L::splat(0.0), L::splat(0.0)]
}

/// The limbs of a normalised quad-double, if the first is [`in_range`]. Only the last one rounds.
#[inline(always)]
pub(crate) fn from_quad<L: Lanes>(q: [L; 4]) -> [L; 4] {
    let x0 = first_limb(q[0]);
    let (middle, fine) = (Grid::new(x0.ufp(), -99), Grid::new(x0.ufp(), -149));
    let (z1, rest) = middle.split(q[1]);
    let (z2_high, z3_high) = fine.split(rest);
    let (z2_low, z3_low) = fine.split(q[2]);
    renormalise(
        x0,
        (q[0] - x0) + z1,
        z2_high + z2_low,
        z3_high + (z3_low + q[3]),
    )
}

/// The limbs of four digits, if the first is [`in_range`]. The second and third are at most
/// 2^-47 and 2^-96 of the first.
#[inline(always)]
pub(crate) fn from_digits<L: Lanes>(d: [L; 4]) -> [L; 4] {
    let x0 = first_limb(d[0] + d[1]);
    let (middle, fine) = (Grid::new(d[0].ufp(), -97), Grid::new(d[0].ufp(), -146));
    let (z1, rest) = middle.split(d[1]);
    let (z2_high, z3_high) = fine.split(rest);
    let (z2_low, z3_low) = fine.split(d[2]);
    renormalise(
        x0,
        (d[0] - x0) + z1,
        z2_high + z2_low,
        (z3_high + z3_low) + d[3],
    )
}
