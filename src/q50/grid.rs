//! Rounding to the grids of the q50 format, and its renormalisation.
//!
//! A *grid* is the set of multiples of a power of two, its *step*. Values on one grid add exactly while their sum is at
//! most 2^53 steps. The first three limbs of a q50 lie on grids with steps of 2^-49, 2^-99 and 2^-149 times `ufp(x[0])`,
//! the largest power of two that is not above `|x[0]|`.
//!
//! Adding and then subtracting a *bias* of 1.5 * 2^52 steps rounds a value to the grid. The value may have either sign,
//! and be up to 2^51 steps (Rump, Ogita and Oishi's ExtractScalar). Where the step is below 2^-1074 the bias is
//! subnormal, and every double is on the grid already.

use crate::lanes::Lanes;
use crate::real::format::Limbs;
use crate::wide::pow2;

/// The multiples of `2^step * anchor`, where `anchor` is a power of two.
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

    /// `a * b`, which is at most 2^51 steps, as the nearest grid point and the rest rounded to a double.
    #[inline(always)]
    pub(crate) fn split_product(self, a: L, b: L) -> (L, L) {
        let bias = self.anchor * self.bias;
        let point = a.mul_add(b, bias) - bias;
        (point, a.mul_add(b, -point))
    }
}

/// All of `x * y` but `x[0] * y[0]`, as three sums of decreasing size: *levels* 1 to 3. Every step
/// treats `x` and `y` alike.
///
/// `anchor` is `W = ufp(x[0]) ufp(y[0])`, or twice that. Level `k` takes the products `x[i] y[j]` with `i + j = k`:
///
/// 1. Its two products are rounded to multiples of `2^-98 anchor`, and add exactly.
/// 2. Its three products are rounded to multiples of `2^-147 anchor`, and joined by what level 1 left over. All are
///    multiples of `2^-148 W`, and add exactly.
/// 3. Its four products are joined by what level 2 left over. Only this level rounds.
///
/// The products with `i + j > 3` are left out.
#[inline(always)]
pub(crate) fn product_levels<L: Lanes>(x: Limbs<L>, y: Limbs<L>, anchor: L) -> [L; 3] {
    let (middle, fine) = (Grid::new(anchor, -98), Grid::new(anchor, -147));
    let (p01, rest01) = middle.split_product(x[0], y[1]);
    let (p10, rest10) = middle.split_product(x[1], y[0]);
    let (p02, rest02) = fine.split_product(x[0], y[2]);
    let (p20, rest20) = fine.split_product(x[2], y[0]);
    let (p11, rest11) = fine.split_product(x[1], y[1]);
    let smallest = x[1].mul_add(y[2], x[0] * y[3]) + x[2].mul_add(y[1], x[3] * y[0]);
    [
        p01 + p10,
        ((p02 + p20) + p11) + (rest01 + rest10),
        smallest + ((rest02 + rest20) + rest11),
    ]
}

/// A normal `x` rounded to 50 bits, halves away from zero: add half a step, then cut.
#[inline(always)]
pub(crate) fn first_limb<L: Lanes>(x: L) -> L {
    let signed_ufp = x.and_bits(L::splat(f64::NEG_INFINITY));
    let padded = signed_ufp.mul_add(L::splat(pow2(-50)), x);
    padded.and_bits(L::splat(f64::from_bits(!7)))
}

/// The least first limb that these functions accept. Below it, a bias would not be a double. Also, underflow costs a
/// few multiples of 2^-1074, which could then exceed what the third limb may hold.
pub(crate) const SMALLEST: f64 = pow2(-960);

/// Whether a first limb is clear of both ends of the range.
#[inline(always)]
pub(crate) fn in_range<L: Lanes>(first: L) -> L::Mask {
    first.within(SMALLEST, pow2(1020))
}

/// The normalised limbs of `z0 + z1 + z2 + z3`, where `z0` is the first limb already.
///
/// With `U = ufp(z0)`, it needs:
///
/// - `z1` to be a multiple of `2^-102 U`, and `z2` of `2^-152 U`;
/// - `|z1 + z2| <= 1.75 * 2^-50 U`, `|z2| <= 2^-50 U` and `|z3| <= 2^-102 U`.
///
/// Then only the last limb rounds, by at most `2^-203 U`. Without underflow, and in units of `U`:
///
/// 1. `x1` is `z1 + z2`, rounded to a double and then to a multiple of 2^-99. So `x1` is below 2^-49, and within
///    `2^-103 + 2^-100` of that sum.
/// 2. `z1 - x1` is a multiple of 2^-102. It is within 2^-99 of `-z2`, and so below 2^-49. So it is exact.
/// 3. `rest` is a multiple of 2^-152, and by step 1 is below 2^-99. So it is exact too.
/// 4. `x2` is `rest + z3`, rounded to a double and then to a multiple of 2^-149. So `x2` is below 2^-99, and within
///    `2^-153 + 2^-150` of that sum.
/// 5. `rest - x2` is a multiple of 2^-152. It is within 2^-149 of `-z3`, and so below 2^-99. So it is exact.
/// 6. Adding `z3` gives less than 2^-149, by step 4. That sum rounds by at most 2^-203.
///
/// The callers get `z0` by rounding a rough result to 50 bits, which leaves `z1 + z2` at about `2^-50 U` or less. No
/// comment derives the conditions for each caller. The machine proof follows each kernel through this function, with
/// its own ranges of `z1`, `z2` and `z3`, and with underflow.
#[inline(always)]
pub(crate) fn renormalise<L: Lanes>(z0: L, z1: L, z2: L, z3: L) -> Limbs<L> {
    let unit = z0.ufp();
    let x1 = Grid::new(unit, -99).round(z1 + z2);
    let rest = (z1 - x1) + z2;
    let x2 = Grid::new(unit, -149).round(rest + z3);
    [z0, x1, x2, (rest - x2) + z3]
}

/// The limbs of a double that is [`in_range`].
#[inline(always)]
pub(crate) fn from_double<L: Lanes>(x: L) -> Limbs<L> {
    let first = first_limb(x);
    [first, x - first, L::splat(0.0), L::splat(0.0)]
}

/// The limbs of a normalised quad-double that is [`in_range`]. The mask has the lanes in which the first three are the
/// best choice: no others could leave a smaller last limb.
///
/// 1. `q[1]` and `q[2]` are split exactly, into parts on the grids of the second and third limbs, and rests.
/// 2. The rests and `q[3]` make up the last limb. The nearest multiple of the third limb's step is first carried out of
///    them, as `to_third`. Likewise `to_second` is carried from the third limb to the second. Both carries are exact.
/// 3. Only the last limb rounds. Its parts do not overlap and are added from the largest down, so it is exact whenever
///    it fits a double.
#[inline(always)]
pub(crate) fn from_quad<L: Lanes>(q: Limbs<L>) -> (Limbs<L>, L::Mask) {
    let x0 = first_limb(q[0]);
    let (middle, fine) = (Grid::new(x0.ufp(), -99), Grid::new(x0.ufp(), -149));
    let (z1, rest) = middle.split(q[1]);
    let (z2_high, z3_high) = fine.split(rest);
    let (z2_low, z3_low) = fine.split(q[2]);
    let to_third = fine.round(z3_high + (z3_low + q[3]));
    let x3 = ((z3_high - to_third) + z3_low) + q[3];
    let (to_second, x2) = middle.split((z2_high + z2_low) + to_third);
    let x1 = ((q[0] - x0) + z1) + to_second;
    ([x0, x1, x2, x3], x3.abs().less(smallest_half_step(x0)))
}

/// Half a step of the third limb's grid. If the first limb is a power of two the value may lie
/// below it, where the grids are twice as fine.
#[inline(always)]
pub(crate) fn smallest_half_step<L: Lanes>(first: L) -> L {
    (first * L::splat(1.0 - pow2(-52))).ufp() * L::splat(pow2(-150))
}

/// The limbs of the four digits `d` of a long division. Needs `d[0]` to be [`in_range`], and `d[1]` and `d[2]` to be at
/// most 2^-47 and 2^-96 of it.
#[inline(always)]
pub(crate) fn from_digits<L: Lanes>(d: [L; 4]) -> Limbs<L> {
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
