//! Quotients and inverse roots of significands. Each iteration approaches its limit from below, so every value in it
//! is an unsigned fraction.

use super::Fixed;
use super::seeds::{INVERSE_CUBE_ROOT, INVERSE_SQUARE_ROOT};

impl<const N: usize> Fixed<N> {
    const QUOTIENT_STEPS: u32 = N.next_power_of_two().ilog2();

    /// By how many units [`half_quotient`](Self::half_quotient) can be too small. With its `v` and `e`:
    ///
    /// | source | units |
    /// |---|---|
    /// | the product `self v` | 1 |
    /// | the error of `e` | 2 |
    /// | two products in each step | `2 MUL_ERROR` a step |
    /// | the factors left out: `e^N <= (3 * 2^-64)^N` | `3^N` |
    /// | second-order terms | 1 |
    pub const QUOTIENT_ERROR: u64 =
        4 + 2 * Self::MUL_ERROR * Self::QUOTIENT_STEPS as u64 + 3u64.pow(N as u32);

    /// By how many units [`inverse_root`](Self::inverse_root) can be too small.
    ///
    /// The last step costs `24 N`, and the error that an exact step would leave is below 1. Four words end with the
    /// cheaper [`double_root`](Self::double_root) instead, since qd needs only 216 of their 256 bits.
    pub const ROOT_ERROR: u64 = if N == 4 { 1 << 15 } else { 24 * N as u64 + 1 };

    /// `self / (2 divisor)`, for a divisor of at least 1/2, by Goldschmidt's iteration.
    ///
    /// 1. `v` is a one-word guess of `1 / (2 divisor)`, from below.
    /// 2. Its relative error `e = 1 - 2 divisor v` is in `(0, 3 * 2^-64]`.
    /// 3. The quotient is `self v / (1 - e) = self v (1 + e) (1 + e^2) (1 + e^4) ...`. Each step takes one factor.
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
    /// A table gives a first guess, the seed, and each step runs on just enough words for the accuracy it reaches.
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

    /// The residual `e = 1 - 2^(shift + 1) self y^D` of a guess `y`. It is too large by at most `2 N D 2^D + 2` units:
    ///
    /// - Each of `D` products is too small by less than `2 N`, and is then multiplied by at most `2^D`.
    /// - A `self` that was truncated to `N` words costs 2.
    #[inline(always)]
    fn root_residual<const D: u32>(self, shift: u32, y: Self) -> Self {
        let power = (y * y) * if D == 2 { self } else { self * y };
        -power.shl_from(0, (shift + 1) & 3)
    }

    /// One step on `K` words. With the residual `e` of the guess `y`, the root is `y (1 - e)^(-1/D)`. The step takes
    /// that series up to `e^2`: `y + y e (1 / D + e (D + 1) / (2 D^2))`.
    ///
    /// The result must stay below the root, but the computed `e` is too large. That raises the result by less than
    /// the `18 K` units that are taken off. The other roundings lower it by at most `6 K` more, which makes `24 K`.
    #[inline(always)]
    fn refine_root<const D: u32, const K: usize>(self, shift: u32, root: Self) -> Self {
        let y = root.resize::<K>();
        let residual = self.resize::<K>().root_residual::<D>(shift, y);
        let linear = const { Fixed::<K>::ratio(1, D as u64) };
        let quadratic = const { Fixed::<K>::ratio(D as u64 + 1, 2 * (D * D) as u64) };
        let correction = (y * residual) * (linear + quadratic * residual);
        (y - Fixed::units(18 * K as u64) + correction).resize()
    }

    /// From two words to four by Newton's step `y + e y / D`, where `e` is the residual of `y`.
    ///
    /// `y` is above 1/2 and too small by at most `49 * 2^-128`, so its relative error is `h <= 98 * 2^-128`.
    /// The result is then too small by less than 2^15 units:
    ///
    /// | source | units |
    /// |---|---|
    /// | the terms that Newton's step leaves out: `2 h^2` | 19208 |
    /// | `y / D` on two words errs by `5 * 2^-128`, and is multiplied by `e <= 3 h` | 1470 |
    /// | the roundings, as in [`refine_root`](Self::refine_root) | 96 |
    #[inline(always)]
    fn double_root<const D: u32>(self, shift: u32, y: Fixed<2>) -> Self {
        let mut residual = self.root_residual::<D>(shift, y.resize());
        // This word is zero already. Storing the zero lets the compiler drop its products.
        residual.0[0] = 0;
        let slope = y * const { Fixed::ratio(1, D as u64) };
        y.resize() - Self::units(18 * N as u64) + slope.resize() * residual
    }
}
