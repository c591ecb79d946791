//! The floating-point filters: the determinant in doubles, and a test that its sign is right.
//!
//! A filter accepts a determinant that exceeds a bound on its error. Below, u = 2^-53, and the rows and their lifts are
//! those of `determinant.rs`.
//!
//! **Rounding.** The *permanent* is the determinant's formula with every row entry replaced by its magnitude and every
//! subtraction by an addition. If each monomial goes through at most k roundings, the error is at most
//! ((1 + u)^k - 1) times the permanent. To count k:
//!
//! - a row entry has 1 rounding, from the subtraction of the last point;
//! - a sum has one more than its worse operand;
//! - a product has one more than both operands together.
//!
//! | value | made of | k |
//! |---|---|---|
//! | 2 x 2 minor, orient2d | two products of entries | (1 + 1 + 1) + 1 = 4 |
//! | 3 x 3 minor, orient3d | three products of a 2 x 2 minor and an entry | (4 + 1 + 1) + 2 = 8 |
//! | lift in the plane | two squares | 3 + 1 = 4; with a weight 5 |
//! | lift in space | three squares | 3 + 2 = 5; with a weight 6 |
//! | incircle | three products of a 2 x 2 minor and a lift | (4 + 4 + 1) + 2 = 11; with weights 12 |
//! | insphere | four products of a 3 x 3 minor and a lift, added in pairs | (8 + 5 + 1) + 2 = 16; with weights 17 |
//! | orient4d | the same, with a height for the lift | (8 + 1 + 1) + 2 = 12 |
//!
//! **Underflow.** The *padded* permanent adds d = 2^-floor(900 / degree) to the magnitude of each coordinate entry,
//! and d^2 to that of a weight or height.
//!
//! 1. Each intermediate value of the padded permanent is at least d^degree, and so at least 2^-900.
//! 2. An operation that underflows errs by less than 2^-1022, even where subnormal results are flushed to zero.
//!    Where subnormal operands are read as zero, a row entry errs by less than twice that.
//! 3. So each such error is below 2^-120 of the matching value in the padded permanent. It counts as one more
//!    relative error of that operation, 2^67 times smaller than u.
//!
//! **The threshold** is k u (1 + 2^-20) times an upper bound on the padded permanent. The last factor covers
//! underflow, the terms in u^2, and the roundings in the bound itself.
//!
//! **Overflow** would raise a flag on which a program may trap. The trap rule of `docs/arithmetic.md` allows that only
//! for operands from 2^500 on. So a filter refuses large rows before it multiplies more than two entries. Orient2d never
//! multiplies more, and has no such test. After an overflow, and for non-finite input, its bound is infinite or NaN, and
//! no determinant exceeds that.

use std::marker::PhantomData;
use std::ops::{Add, Mul, Sub};

use super::determinant::{Graded, Lift, Points, Predicate, Rows};
use crate::lanes::{Lanes, Mask};
use crate::wide::pow2;

/// The same type in every degree.
pub(super) struct Uniform<T>(PhantomData<T>);

impl<T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Graded for Uniform<T> {
    type D1 = T;
    type D2 = T;
    type D3 = T;
    type D4 = T;
    type D5 = T;
    type Output = T;
}

/// A bound on a magnitude. Evaluating the determinant on these gives the permanent.
#[derive(Clone, Copy)]
struct Magnitude<L>(L);

impl<L: Lanes> Add for Magnitude<L> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<L: Lanes> Sub for Magnitude<L> {
    type Output = Self;
    #[inline(always)]
    #[allow(clippy::suspicious_arithmetic_impl, reason = "bounds add")]
    fn sub(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<L: Lanes> Mul for Magnitude<L> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

/// k u (1 + 2^-20), the factor from the padded permanent to the threshold. Orient4d takes the k of insphere, so
/// that it returns no value which TetGen's filter would have refined.
pub(super) const fn error_factor<P: Predicate>() -> f64 {
    let roundings = match P::DEGREE {
        2 => 4,
        3 => 8,
        4 => 11,
        _ => 16,
    };
    (roundings + matches!(P::LIFT, Lift::Power) as u32) as f64 * (pow2(-53) + pow2(-73))
}

/// Added to a lift, this stands in for padding each entry of its row.
///
/// For an entry x, `(|x| + d)^2 <= (1 + 2^-80) x^2 + 2^81 d^2`. A row has at most three entries, and d <= 2^-180, so the
/// last terms add up to less than this constant. The threshold's spare factor covers the 1 + 2^-80.
pub(super) const LIFT_PADDING: f64 = pow2(-180);
/// The same for the sum of the squares of orient2d's four entries, where d = 2^-450.
pub(super) const SQUARES_PADDING: f64 = pow2(-800);

/// d, which is added to the magnitude of each coordinate entry.
pub(super) const fn padding<P: Predicate>() -> f64 {
    pow2(-900 / P::DEGREE as i32)
}

/// The limit on the sum of incircle's lifts. Its cheap bound squares that sum, and so stays below 2^1000.
pub(super) const LARGEST_CIRCLE_LIFTS: f64 = pow2(500);
/// The limit on the sum of insphere's lifts. Its cheap bound has degree five in them, and so stays below 2^1000.
const LARGEST_SPHERE_LIFTS: f64 = pow2(200);

/// While the sum of the entries' magnitudes is below this, the padded permanent is below 2^1020.
pub(super) const fn largest_entries<P: Predicate>() -> f64 {
    pow2(1015 / P::DEGREE as i32)
}

/// Whether [`Rows::filter`] uses a looser bound than [`Rows::filter_by_permanent`].
pub(super) const fn has_shortcut<P: Predicate>() -> bool {
    !P::EXTRA
}

#[inline(always)]
fn is_below<L: Lanes>(size: L, limit: f64) -> Option<()> {
    size.less(L::splat(limit)).all().then_some(())
}

impl<L: Lanes> Points<L> {
    /// The rows, rounded.
    #[inline(always)]
    pub(super) fn rows<P: Predicate>(&self) -> Rows<Uniform<L>> {
        let zero = L::splat(0.0);
        let mut rows = Rows {
            coordinates: [[zero; 3]; 4],
            extra: [zero; 4],
        };
        for i in 0..P::ROWS {
            for axis in 0..P::DIMENSION {
                let column = self.coordinates[i][axis] - self.coordinates[P::ROWS][axis];
                rows.coordinates[i][axis] = column;
            }
            rows.extra[i] = self.extra[i] - self.extra[P::ROWS];
        }
        rows
    }
}

impl<L: Lanes> Rows<Uniform<L>> {
    /// The determinant and whether it exceeds the error bound from the padded permanent. `None` if
    /// that could overflow in any lane.
    #[inline(always)]
    pub(super) fn filter_by_permanent<P: Predicate>(&self) -> Option<(L, L::Mask)> {
        let pad = L::splat(const { padding::<P>() });
        let mut sizes = Rows::<Uniform<Magnitude<L>>> {
            coordinates: [[Magnitude(pad); 3]; 4],
            extra: [Magnitude(pad); 4],
        };
        let (mut entries, mut extras) = ([L::splat(-0.0); 4], L::splat(-0.0));
        for (i, entries) in entries[..P::ROWS].iter_mut().enumerate() {
            for axis in 0..P::DIMENSION {
                sizes.coordinates[i][axis].0 = self.coordinates[i][axis].abs() + pad;
                *entries = *entries + sizes.coordinates[i][axis].0;
            }
            sizes.extra[i].0 = self.extra[i].abs() + pad * pad;
            extras = extras + sizes.extra[i].0;
        }
        let largest = const { largest_entries::<P>() };
        is_below(
            (entries[0] + entries[1]) + (entries[2] + entries[3]),
            largest,
        )?;
        if P::EXTRA {
            is_below(extras, largest * largest)?;
        }
        let determinant = self.determinant::<P>();
        let bound = sizes.determinant::<P>().0 * L::splat(const { error_factor::<P>() });
        Some((determinant, bound.less(determinant.abs())))
    }

    /// The same, with a cheaper bound on the padded permanent where there is one.
    #[inline(always)]
    pub(super) fn filter<P: Predicate>(&self) -> Option<(L, L::Mask)> {
        if const { !has_shortcut::<P>() } {
            return self.filter_by_permanent::<P>();
        }
        let factor = L::splat(const { error_factor::<P>() });
        let bound = if P::DEGREE == 2 {
            // Since |pq| <= (p^2 + q^2) / 2, the permanent is at most half the sum of the four squares.
            // That sum therefore also overflows whenever the determinant does.
            let [[ax, ay, _], [bx, by, _], ..] = self.coordinates;
            let squares = (ax * ax + by * by) + (ay * ay + bx * bx) + L::splat(SQUARES_PADDING);
            squares * L::splat(const { error_factor::<P>() / 2.0 })
        } else if !P::LIFTED {
            // Multiplied out, the product of the column sums holds every monomial of the permanent.
            let (x, y, z) = (
                self.column_sum::<P>(0),
                self.column_sum::<P>(1),
                self.column_sum::<P>(2),
            );
            is_below(x + y + z, const { largest_entries::<P>() })?;
            x * y * z * factor
        } else if P::DIMENSION == 2 {
            // Let a, b and c be the lifts, which are the squared lengths of the rows.
            // By Cauchy's inequality, the permanent of the last two rows is at most sqrt(bc) <= (b + c) / 2.
            // It is multiplied by a, and likewise for the other two pairs.
            // So the whole permanent is at most ab + bc + ca <= (a + b + c)^2 / 3.
            let (a, b, c) = (self.lift::<P>(0), self.lift::<P>(1), self.lift::<P>(2));
            let total = (a + b) + (c + L::splat(3.0 * LIFT_PADDING));
            is_below(total, LARGEST_CIRCLE_LIFTS)?;
            total * total * L::splat(const { error_factor::<P>() / 3.0 })
        } else {
            // Let a, b, c and d be the lifts, which are the squared lengths of the rows.
            // 1. The permanent of three rows is at most sqrt(2) times the product of their lengths. To see that,
            //    take rows of length 1 whose z entries are sin p, sin q and sin r. Cauchy's inequality, used in the
            //    xy plane, gives at most sin p cos q cos r + cos p sin(q + r); used again, at most sqrt(2).
            // 2. Each such permanent is multiplied by the lift of the fourth row. So the whole is at most
            //    sqrt(2abcd) (sqrt(a) + sqrt(b) + sqrt(c) + sqrt(d)).
            // 3. The square of that is at most 8abcd (a + b + c + d).
            // So `square` is the square of a threshold. The padding keeps it above 2^-1000, clear of underflow.
            let pad = L::splat(LIFT_PADDING);
            let (a, b) = (self.lift::<P>(0) + pad, self.lift::<P>(1) + pad);
            let (c, d) = (self.lift::<P>(2) + pad, self.lift::<P>(3) + pad);
            let total = (a + b) + (c + d);
            is_below(total, LARGEST_SPHERE_LIFTS)?;
            let square = (a * b) * (c * d) * total * (L::splat(8.0) * factor * factor);
            let determinant = self.determinant::<P>();
            return Some((determinant, square.less(determinant * determinant)));
        };
        let determinant = self.determinant::<P>();
        Some((determinant, bound.less(determinant.abs())))
    }

    #[inline(always)]
    fn column_sum<P: Predicate>(&self, axis: usize) -> L {
        let [a, b, c, _] = self.coordinates;
        (a[axis].abs() + b[axis].abs()) + (c[axis].abs() + L::splat(const { 3.0 * padding::<P>() }))
    }
}
