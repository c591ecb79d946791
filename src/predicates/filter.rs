//! The floating-point filters: the determinant in doubles, and a test that its sign is right.
//!
//! **Rounding.** Let u = 2^-53, and let the *permanent* be the determinant's formula with every row
//! entry replaced by its magnitude and every subtraction by an addition. If each monomial meets at
//! most k roundings, the error is at most ((1 + u)^k - 1) times the permanent. A row entry has met
//! 1; a sum has met one more than its worse operand, and a product one more than both together:
//!
//! | value | roundings |
//! |---|---|
//! | 2 x 2 minor, orient2d | 1 + 1 + 1 + 1 = 4 |
//! | 3 x 3 minor, orient3d | 4 + 1 + 1 + 2 = 8 |
//! | lift in 2 and 3 dimensions | 4 and 5; one more with a weight |
//! | incircle | 4 + 4 + 1 + 2 = 11; weighted 12 |
//! | insphere | 8 + 5 + 1 + 2 = 16; weighted 17; orient4d 12 |
//!
//! **Underflow.** An operation that underflows errs by less than 2^-1022, even where subnormal results
//! are flushed to zero; reading subnormal operands as zero costs a row entry twice that. The *padded*
//! permanent adds d = 2^-floor(900 / degree) to the magnitude of each coordinate entry, and d^2 to
//! that of a weight or height. Each of its intermediates is then at least 2^-900, so every such error
//! is below 2^-120 of the matching one: one more relative error for each operation, 2^67 times below u.
//!
//! The threshold is k u (1 + 2^-20) times an upper bound on the padded permanent. The last factor
//! covers underflow, the terms in u^2, and the roundings in the bound itself.
//!
//! **Overflow** would raise a flag on which a program may trap, so rows that are large enough for it
//! are refused before the determinant is taken. Only orient2d skips that test, as it needs entries
//! above 2^500 to overflow. Then, and for non-finite input, its bound is infinite or NaN and fails.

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

/// The factor from the padded permanent to the largest error. Orient4d counts as insphere does, so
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

/// With this added, a lift is the squared length of its padded row to within 2^-80, or more.
pub(super) const LIFT_PADDING: f64 = pow2(-180);
/// The same for the sum of the squares of orient2d's entries.
pub(super) const SQUARES_PADDING: f64 = pow2(-800);

/// What is added to the magnitude of each coordinate entry.
pub(super) const fn padding<P: Predicate>() -> f64 {
    pow2(-900 / P::DEGREE as i32)
}

/// The largest sum of the lifts of incircle, whose bound is the square of that.
pub(super) const LARGEST_CIRCLE_LIFTS: f64 = pow2(500);
/// The largest sum of the lifts of insphere, whose cheap bound is of degree five in them.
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
            // A product pq is at most (p^2 + q^2) / 2, so the squares overflow before the determinant.
            let [[ax, ay, _], [bx, by, _], ..] = self.coordinates;
            let squares = (ax * ax + by * by) + (ay * ay + bx * bx) + L::splat(SQUARES_PADDING);
            squares * L::splat(const { error_factor::<P>() / 2.0 })
        } else if !P::LIFTED {
            // Multiplied out, the product of the column sums holds every monomial.
            let (x, y, z) = (
                self.column_sum::<P>(0),
                self.column_sum::<P>(1),
                self.column_sum::<P>(2),
            );
            is_below(x + y + z, const { largest_entries::<P>() })?;
            x * y * z * factor
        } else if P::DIMENSION == 2 {
            // With lifts a, b and c: the permanent of two rows p, q is at most |p| |q| <= (p^2 + q^2) / 2.
            // So the whole is at most ab + bc + ca <= (a + b + c)^2 / 3.
            let (a, b, c) = (self.lift::<P>(0), self.lift::<P>(1), self.lift::<P>(2));
            let total = (a + b) + (c + L::splat(3.0 * LIFT_PADDING));
            is_below(total, LARGEST_CIRCLE_LIFTS)?;
            total * total * L::splat(const { error_factor::<P>() / 3.0 })
        } else {
            // The permanent of three rows is at most sqrt(2) |a| |b| |c| by Cauchy's inequality, so the
            // whole is at most sqrt(2) |a| |b| |c| |d| (|a| + |b| + |c| + |d|). Its square is at most 8
            // times `square`, which cannot underflow.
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
