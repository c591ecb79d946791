//! The first filter of the three shortest predicates, with x and y side by side in one register.
//!
//! Each function does the operations of `Rows::filter` in the same order, so it has the same bits and the same proof.
//! The code that the compiler makes of `Rows::filter` itself has a third more instructions.

use super::determinant::{InCircle, Orient2d, Orient3d, Points, Predicate};
use super::filter::{
    LARGEST_CIRCLE_LIFTS, LIFT_PADDING, SQUARES_PADDING, error_factor, largest_entries, padding,
};
use crate::lanes::pair::TwoLanes;

/// `Rows::filter` for one tuple of points.
#[inline(always)]
pub(super) fn filter<P: Predicate>(points: &Points<f64>) -> Option<(f64, bool)> {
    let pair = |i: usize| TwoLanes::new(points.coordinates[i][0], points.coordinates[i][1]);
    let row = |i: usize| pair(i) - pair(P::ROWS);
    match (P::DEGREE, P::EXTRA) {
        (2, _) => Some(orient2d(row(0), row(1))),
        (3, _) => {
            let [[.., az], [.., bz], [.., cz], [.., dz], _] = points.coordinates;
            let z = TwoLanes::new(az, bz) - TwoLanes::new(dz, dz);
            orient3d(row(0), row(1), row(2), z, cz - dz)
        }
        (4, false) => incircle(row(0), row(1), row(2)),
        _ => points.rows::<P>().filter::<P>(),
    }
}

#[inline(always)]
fn lanes(pair: TwoLanes) -> (f64, f64) {
    (pair.to_array()[0], pair.swapped().to_array()[0])
}

#[inline(always)]
fn sum(pair: TwoLanes) -> f64 {
    let (low, high) = lanes(pair);
    low + high
}

#[inline(always)]
fn difference(pair: TwoLanes) -> f64 {
    let (low, high) = lanes(pair);
    low - high
}

/// The minors of rows b, c and of c, a as a pair, and that of a, b.
#[inline(always)]
fn minors(a: TwoLanes, b: TwoLanes, c: TwoLanes) -> (TwoLanes, f64) {
    let (bc, ca) = (b * c.swapped(), c * a.swapped());
    (bc.lows(ca) - bc.highs(ca), difference(a * b.swapped()))
}

#[inline(always)]
fn orient2d(a: TwoLanes, b: TwoLanes) -> (f64, bool) {
    let b = b.swapped();
    let determinant = difference(a * b);
    let bound = (sum(a * a + b * b) + SQUARES_PADDING) * const { error_factor::<Orient2d>() / 2.0 };
    (determinant, bound < determinant.abs())
}

/// `z` holds the last entries of rows a and b.
#[inline(always)]
fn orient3d(a: TwoLanes, b: TwoLanes, c: TwoLanes, z: TwoLanes, cz: f64) -> Option<(f64, bool)> {
    let pad = const { 3.0 * padding::<Orient3d>() };
    let (x_sum, y_sum) = lanes((a.abs() + b.abs()) + (c.abs() + TwoLanes::new(pad, pad)));
    let z_sum = sum(z.abs()) + (cz.abs() + pad);
    (x_sum + y_sum + z_sum < const { largest_entries::<Orient3d>() }).then_some(())?;
    let (first, ab) = minors(a, b, c);
    let determinant = sum(first * z) + ab * cz;
    let bound = x_sum * y_sum * z_sum * const { error_factor::<Orient3d>() };
    Some((determinant, bound < determinant.abs()))
}

#[inline(always)]
fn incircle(a: TwoLanes, b: TwoLanes, c: TwoLanes) -> Option<(f64, bool)> {
    let (aa, bb) = (a * a, b * b);
    let (lifts, last) = (aa.lows(bb) + aa.highs(bb), sum(c * c));
    let total = sum(lifts) + (last + 3.0 * LIFT_PADDING);
    (total < LARGEST_CIRCLE_LIFTS).then_some(())?;
    let (first, ab) = minors(a, b, c);
    let determinant = sum(first * lifts) + ab * last;
    let bound = total * total * const { error_factor::<InCircle>() / 3.0 };
    Some((determinant, bound < determinant.abs()))
}
