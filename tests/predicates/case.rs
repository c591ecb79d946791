//! One call of any predicate, its exact determinant, and the guarantee that ties the two.

use lastbit::predicates::{self, exact};
use rug::{Float, Rational};
use testkit::pow2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Orient2d,
    Orient3d,
    InCircle,
    InSphere,
    Orient4d,
    InCircleWeighted,
    InSphereWeighted,
}

use Kind::*;

impl Kind {
    pub const ALL: [Self; 7] = [
        Orient2d,
        Orient3d,
        InCircle,
        InSphere,
        Orient4d,
        InCircleWeighted,
        InSphereWeighted,
    ];

    pub fn dimension(self) -> usize {
        if matches!(self, Orient2d | InCircle | InCircleWeighted) {
            2
        } else {
            3
        }
    }

    pub fn is_lifted(self) -> bool {
        !matches!(self, Orient2d | Orient3d)
    }

    pub fn has_extra(self) -> bool {
        matches!(self, Orient4d | InCircleWeighted | InSphereWeighted)
    }

    pub fn points(self) -> usize {
        self.dimension() + 1 + usize::from(self.is_lifted())
    }

    /// The documented error, in units of 2^-53 times the permanent.
    fn roundings(self) -> u32 {
        [4, 8, 11, 16, 12, 12, 17][self as usize]
    }
}

/// Each point is three coordinates and a weight or height; what the predicate lacks is ignored.
#[derive(Clone, Debug)]
pub struct Case {
    pub kind: Kind,
    pub points: Vec<[f64; 4]>,
}

macro_rules! call {
    ($module:ident, $case:expr) => {{
        let p = &$case.points;
        let xy = |i: usize| p[i].first_chunk::<2>().unwrap();
        let xyz = |i: usize| p[i].first_chunk::<3>().unwrap();
        let w = |i: usize| p[i][3];
        match $case.kind {
            Orient2d => $module::orient2d(xy(0), xy(1), xy(2)),
            Orient3d => $module::orient3d(xyz(0), xyz(1), xyz(2), xyz(3)),
            InCircle => $module::incircle(xy(0), xy(1), xy(2), xy(3)),
            InSphere => $module::insphere(xyz(0), xyz(1), xyz(2), xyz(3), xyz(4)),
            InCircleWeighted => {
                $module::incircle_weighted(xy(0), xy(1), xy(2), xy(3), w(0), w(1), w(2), w(3))
            }
            Orient4d | InSphereWeighted => {
                let f = if $case.kind == Orient4d {
                    $module::orient4d
                } else {
                    $module::insphere_weighted
                };
                f(
                    xyz(0),
                    xyz(1),
                    xyz(2),
                    xyz(3),
                    xyz(4),
                    w(0),
                    w(1),
                    w(2),
                    w(3),
                    w(4),
                )
            }
        }
    }};
}

/// Laplace's expansion along the first row; `sign` is -1 for the determinant and 1 for the permanent.
fn expand(rows: &[Vec<Rational>], columns: &[usize], sign: i32) -> Rational {
    if let [column] = columns {
        return rows[0][*column].clone();
    }
    let term = |(i, &column): (usize, &usize)| {
        let others = [&columns[..i], &columns[i + 1..]].concat();
        expand(&rows[1..], &others, sign) * &rows[0][column] * sign.pow(i as u32)
    };
    columns.iter().enumerate().map(term).sum()
}

impl Case {
    pub fn filtered(&self) -> f64 {
        call!(predicates, self)
    }

    pub fn rounded(&self) -> f64 {
        call!(exact, self)
    }

    /// The determinant of the points less the last, or the permanent of their magnitudes.
    fn evaluate(&self, permanent: bool) -> Rational {
        let rational = |x: f64| Rational::from_f64(x).unwrap();
        let (last, others) = self.points.split_last().unwrap();
        let row = |point: &[f64; 4]| {
            let difference = |i: usize| rational(point[i]) - rational(last[i]);
            let entry = |i: usize| {
                if permanent {
                    difference(i).abs()
                } else {
                    difference(i)
                }
            };
            let mut row: Vec<_> = (0..self.kind.dimension()).map(entry).collect();
            let square: Rational = row.iter().map(|x| x.clone().square()).sum();
            row.extend(match self.kind {
                Orient2d | Orient3d => None,
                InCircle | InSphere => Some(square),
                Orient4d => Some(entry(3)),
                _ => Some(if permanent {
                    square + entry(3)
                } else {
                    square - entry(3)
                }),
            });
            row
        };
        let rows: Vec<_> = others.iter().map(row).collect();
        expand(
            &rows,
            &[0, 1, 2, 3][..rows.len()],
            if permanent { 1 } else { -1 },
        )
    }

    pub fn determinant(&self) -> Rational {
        self.evaluate(false)
    }

    /// Checks both forms, and returns the sign.
    pub fn check(&self) -> i32 {
        let want = self.determinant();
        let sign = want.cmp0() as i32;
        let nearest = Float::with_val(want.numer().significant_bits().max(2), &want).to_f64();
        let saturated = f64::from(sign) * nearest.abs().clamp(pow2(-1074), f64::MAX);
        assert_eq!(
            self.rounded().to_bits(),
            saturated.to_bits(),
            "{self:?}: {saturated:e}"
        );

        let got = self.filtered();
        if got.to_bits() != saturated.to_bits() {
            assert!(
                sign != 0 && got * f64::from(sign) > 0.0,
                "{self:?}: {got:e} for {saturated:e}"
            );
            let got = Rational::from_f64(got).unwrap();
            let error = (got.clone() - want).abs();
            let bound = (self.evaluate(true) * self.kind.roundings()) >> 53u32;
            assert!(error < got.clone().abs(), "{self:?}");
            assert!(
                error <= (bound * 1001u32 / 1000u32) + (got.abs() >> 60u32),
                "{self:?}"
            );
        }
        sign
    }

    /// Coordinates times `2^exponent`, and weights and heights times its square; `None` on overflow.
    pub fn scaled(&self, exponent: i32) -> Option<Self> {
        let scale = |x: f64, exponent: i32| (Float::with_val(53, x) << exponent).to_f64();
        let extra = |w: f64| {
            if self.kind.has_extra() {
                scale(w, 2 * exponent)
            } else {
                0.0
            }
        };
        let point = |&[x, y, z, w]: &[f64; 4]| {
            [
                scale(x, exponent),
                scale(y, exponent),
                scale(z, exponent),
                extra(w),
            ]
        };
        Self {
            kind: self.kind,
            points: self.points.iter().map(point).collect(),
        }
        .if_finite()
    }

    pub fn if_finite(self) -> Option<Self> {
        self.points
            .as_flattened()
            .iter()
            .all(|x| x.is_finite())
            .then_some(self)
    }
}
