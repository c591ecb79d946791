//! Quotients and inverse roots of significands. Every iterate stays below its limit, so that all
//! of them are unsigned fractions.

use super::Fixed;
use super::seeds::{INVERSE_CUBE_ROOT, INVERSE_SQUARE_ROOT};

impl<const N: usize> Fixed<N> {
    const QUOTIENT_STEPS: u32 = N.next_power_of_two().ilog2();

    /// The shortfall of [`half_quotient`](Self::half_quotient) in units: 1 from the first product,
    /// 2 from `e`, two products in each step, 1 for second-order terms, and the neglected power of
    /// `e`, which is at most `(3 * 2^-64)^N`.
    pub const QUOTIENT_ERROR: u64 =
        4 + 2 * Self::MUL_ERROR * Self::QUOTIENT_STEPS as u64 + 3u64.pow(N as u32);

    /// The shortfall of [`inverse_root`](Self::inverse_root) in units: that of its last step, and
    /// 1 for what the iteration leaves. Four words serve qd, which needs 216 of their 256 bits.
    pub const ROOT_ERROR: u64 = if N == 4 { 1 << 15 } else { 24 * N as u64 + 1 };

    /// `self / (2 divisor)`, for a divisor of at least 1/2 (Goldschmidt).
    ///
    /// With the one-word guess `v` and `e = 1 - 2 divisor v`, which is in `(0, 3 * 2^-64]`, this
    /// is `self v (1 + e) (1 + e^2) (1 + e^4) ...`.
    #[inline(always)]
    pub fn half_quotient(self, divisor: Self) -> Self {
        let guess = (u128::MAX / 2 / (u128::from(divisor.top()) + 1)) as u64;
        let half_residual = divisor.scale(guess).complement_if(true);
        let mut residual = half_residual + half_residual;
        let mut quotient = self.scale(guess);
        for step in 0..Self::QUOTIENT_STEPS {
            if step > 0 {
                residual = residual * residual;
            }
            quotient = quotient + quotient * residual;
        }
        quotient
    }

    /// `(2^(shift + 1) self)^(-1/D)`, which is in `(1/2, 1]`, for `self >= 1/2`, `D` 2 or 3 and
    /// `shift < D`.
    ///
    /// A step takes a relative error `h` to at most `5 h^3` plus its rounding. From the seed's
    /// 2^-6.9, that gives 2^-18.3, 2^-52.5, 2^-155, 2^-462 and 2^-1383.
    #[inline(always)]
    pub fn inverse_root<const D: u32>(self, shift: u32) -> Self {
        let seeds: &[u16] = if D == 2 {
            &INVERSE_SQUARE_ROOT
        } else {
            &INVERSE_CUBE_ROOT
        };
        let seed = seeds[64 * shift.min(D - 1) as usize + (self.top() >> 57 & 63) as usize];
        let mut root = Self::from_word(u64::from(seed) << 48);
        root = self.refine_root::<D, 1>(shift, root);
        root = self.refine_root::<D, 1>(shift, root);
        if const { N == 4 } {
            return self.double_root::<D>(shift, self.refine_root::<D, 2>(shift, root).resize());
        }
        if const { N > 2 } {
            root = self.refine_root::<D, 3>(shift, root);
        }
        if const { N > 7 } {
            root = self.refine_root::<D, N>(shift, root);
        }
        self.refine_root::<D, N>(shift, root)
    }

    /// `e = 1 - 2^(shift + 1) self y^D`, too large by at most `2 N D 2^D + 2` units.
    #[inline(always)]
    fn root_residual<const D: u32>(self, shift: u32, y: Self) -> Self {
        let power = (y * y) * if D == 2 { self } else { self * y };
        -power.shl_from(0, (shift + 1) & 3)
    }

    /// One step on `K` words: `y (1 - e)^(-1/D)` to second order.
    ///
    /// The excess in `e` raises the result by less than the `18 K` units that are taken off. The
    /// other roundings lower it by at most `6 K` more.
    #[inline(always)]
    fn refine_root<const D: u32, const K: usize>(self, shift: u32, root: Self) -> Self {
        let y = root.resize::<K>();
        let residual = self.resize::<K>().root_residual::<D>(shift, y);
        let linear = const { Fixed::<K>::ratio(1, D as u64) };
        let quadratic = const { Fixed::<K>::ratio(D as u64 + 1, 2 * (D * D) as u64) };
        let correction = (y * residual) * (linear + quadratic * residual);
        (y - Fixed::units(18 * K as u64) + correction).resize()
    }

    /// From two words to four by a step of first order, `y + e y / D`.
    ///
    /// With the relative error `h <= 98 * 2^-128` of `y`, it falls short by `2 h^2` at most, which
    /// is 19208 units; by 1470 more as `y / D` has two words; and by the roundings of a step.
    #[inline(always)]
    fn double_root<const D: u32>(self, shift: u32, y: Fixed<2>) -> Self {
        let mut residual = self.root_residual::<D>(shift, y.resize());
        // It is zero already; saying so spares its products.
        residual.0[0] = 0;
        let slope = y * const { Fixed::ratio(1, D as u64) };
        y.resize() - Self::units(18 * N as u64) + slope.resize() * residual
    }
}
