//! The seven determinants, written once for doubles, vectors, error bounds and integers.
//!
//! Row `i` is point `i` minus the last point. All but orient2d and orient3d append one more entry to each row, its
//! *lift*, which raises the point into the next dimension: for incircle, onto a paraboloid.

use std::ops::{Add, Mul, Sub};

/// What is appended to the coordinates of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lift {
    /// Nothing: an orientation.
    Flat,
    /// The squared length of the row.
    Square,
    /// The squared length minus the row's weight.
    Power,
    /// The row's height.
    Height,
}

/// The shape of a determinant.
pub(super) trait Predicate {
    /// An array of coordinates.
    type Point: AsRef<[f64]> + Copy;
    const LIFT: Lift;

    const DIMENSION: usize = size_of::<Self::Point>() / size_of::<f64>();
    const LIFTED: bool = !matches!(Self::LIFT, Lift::Flat);
    /// Whether the lift holds squares of the coordinates.
    const SQUARED: bool = matches!(Self::LIFT, Lift::Square | Lift::Power);
    /// Whether each point comes with a weight or height.
    const EXTRA: bool = matches!(Self::LIFT, Lift::Power | Lift::Height);
    /// One less than the number of points.
    const ROWS: usize = Self::DIMENSION + Self::LIFTED as usize;
    /// The degree, with a weight or height counted as a square.
    const DEGREE: usize = Self::ROWS + Self::LIFTED as usize;
}

pub(super) struct Orient2d;

impl Predicate for Orient2d {
    type Point = [f64; 2];
    const LIFT: Lift = Lift::Flat;
}

pub(super) struct Orient3d;

impl Predicate for Orient3d {
    type Point = [f64; 3];
    const LIFT: Lift = Lift::Flat;
}

pub(super) struct InCircle;

impl Predicate for InCircle {
    type Point = [f64; 2];
    const LIFT: Lift = Lift::Square;
}

pub(super) struct InSphere;

impl Predicate for InSphere {
    type Point = [f64; 3];
    const LIFT: Lift = Lift::Square;
}

pub(super) struct Orient4d;

impl Predicate for Orient4d {
    type Point = [f64; 3];
    const LIFT: Lift = Lift::Height;
}

pub(super) struct InCircleWeighted;

impl Predicate for InCircleWeighted {
    type Point = [f64; 2];
    const LIFT: Lift = Lift::Power;
}

pub(super) struct InSphereWeighted;

impl Predicate for InSphereWeighted {
    type Point = [f64; 3];
    const LIFT: Lift = Lift::Power;
}

/// The arguments of any predicate. Entries that it lacks are unused, and vanish when inlined.
#[derive(Clone, Copy)]
pub(super) struct Points<T> {
    pub(super) coordinates: [[T; 3]; 5],
    /// Weights or heights.
    pub(super) extra: [T; 5],
}

impl Points<f64> {
    #[inline(always)]
    pub(super) fn new<P: Predicate>(points: &[&P::Point], extra: &[f64]) -> Self {
        // Without loops or block copies, which can leave part of the result on the stack, to be read
        // back across two stores.
        let point = |i: usize| match points.get(i).map(|point| point.as_ref()) {
            Some(point) if i <= P::ROWS => [
                point[0],
                point[1],
                if P::DIMENSION > 2 { point[2] } else { 0.0 },
            ],
            _ => [0.0; 3],
        };
        let value = |i: usize| {
            if P::EXTRA && i <= P::ROWS {
                extra[i]
            } else {
                0.0
            }
        };
        Self {
            coordinates: [point(0), point(1), point(2), point(3), point(4)],
            extra: [value(0), value(1), value(2), value(3), value(4)],
        }
    }
}

/// Types for the values of each degree, since an exact product is wider than its factors.
pub(super) trait Graded {
    type D1: Copy + Mul<Output = Self::D2>;
    type D2: Sum<Self::Output> + Mul<Self::D1, Output = Self::D3> + Mul<Output = Self::D4>;
    type D3: Sum<Self::Output> + Mul<Self::D2, Output = Self::D5>;
    type D4: Sum<Self::Output>;
    type D5: Sum<Self::Output>;
    /// What a determinant of any degree becomes.
    type Output;
}

/// A type that adds, subtracts, and converts to `T`.
#[allow(dead_code, reason = "Rust 1.88 overlooks the bounds in `Graded`")]
pub(super) trait Sum<T>: Copy + Add<Output = Self> + Sub<Output = Self> + Into<T> {}

impl<T, S: Copy + Add<Output = S> + Sub<Output = S> + Into<T>> Sum<T> for S {}

/// Each point minus the last one, and each weight or height minus the last one.
pub(super) struct Rows<G: Graded> {
    pub(super) coordinates: [[G::D1; 3]; 4],
    pub(super) extra: [G::D2; 4],
}

impl<G: Graded> Rows<G> {
    /// The cofactor expansion along the last column, in the order that the filter's bounds count on.
    #[inline(always)]
    pub(super) fn determinant<P: Predicate>(&self) -> G::Output {
        let [a, b, c, d] = [0, 1, 2, 3];
        let ab = self.minor(a, b);
        if P::ROWS == 2 {
            return ab.into();
        }
        let bc = self.minor(b, c);
        let [[.., az], [.., bz], [.., cz], [.., dz]] = self.coordinates;
        if P::ROWS == 3 {
            let ca = self.minor(c, a);
            if P::LIFTED {
                let (al, bl, cl) = (self.lift::<P>(a), self.lift::<P>(b), self.lift::<P>(c));
                return (bc * al + ca * bl + ab * cl).into();
            }
            return (bc * az + ca * bz + ab * cz).into();
        }
        let (cd, da) = (self.minor(c, d), self.minor(d, a));
        let (ac, bd) = (self.minor(a, c), self.minor(b, d));
        let abc = bc * az - ac * bz + ab * cz;
        let bcd = cd * bz - bd * cz + bc * dz;
        let cda = da * cz + ac * dz + cd * az;
        let dab = ab * dz + bd * az + da * bz;
        let first = abc * self.lift::<P>(d) - dab * self.lift::<P>(c);
        (first + (cda * self.lift::<P>(b) - bcd * self.lift::<P>(a))).into()
    }

    /// The determinant of the first two columns of two rows.
    #[inline(always)]
    fn minor(&self, i: usize, j: usize) -> G::D2 {
        let (p, q) = (self.coordinates[i], self.coordinates[j]);
        p[0] * q[1] - p[1] * q[0]
    }

    #[inline(always)]
    pub(super) fn lift<P: Predicate>(&self, row: usize) -> G::D2 {
        if !P::SQUARED {
            return self.extra[row];
        }
        let [x, y, z] = self.coordinates[row];
        let square = if P::DIMENSION == 2 {
            x * x + y * y
        } else {
            x * x + y * y + z * z
        };
        if P::EXTRA {
            square - self.extra[row]
        } else {
            square
        }
    }
}
