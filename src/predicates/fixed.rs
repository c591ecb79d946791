//! Exact evaluation in fixed-width integers, for coordinates whose bits lie close together.
//!
//! A coordinate takes N = 1 or 2 words. Let B = 2^(64 N). In a suitable unit, the coordinates are integers below B / 8
//! in size, and the weights and heights are integers below B^2 / 64. Then:
//!
//! | value | degree | is below |
//! |---|---|---|
//! | row entry | 1 | 2 (B / 8) = B / 4 |
//! | 2 x 2 minor | 2 | 2 (B / 4)^2 = B^2 / 8 |
//! | lift | 2 | 3 (B / 4)^2 + 2 (B^2 / 64) = 7 B^2 / 32 |
//! | 3 x 3 minor | 3 | 3 (B^2 / 8) (B / 4) = 3 B^3 / 32 |
//! | incircle | 4 | 3 (B^2 / 8) (7 B^2 / 32) < B^4 / 12 |
//! | insphere, orient4d | 5 | 4 (3 B^3 / 32) (7 B^2 / 32) < B^5 / 12 |
//!
//! So a value of degree k is below B^k / 2, and fits k N words with its sign.

use super::determinant::{Graded, Points, Predicate, Rows};
use super::integer::Int;
use super::rounding::Leading;
use crate::wide::words::signed;

/// A bit position beyond every exponent. Zero has no lowest set bit, and is given a still higher position.
const NOWHERE: i32 = 4096;

/// Coordinates of `N` words.
pub(super) struct Integers<const N: usize>;

macro_rules! widths {
    ($($n:literal),*) => {$(
        impl Graded for Integers<$n> {
            type D1 = Int<$n>;
            type D2 = Int<{ 2 * $n }>;
            type D3 = Int<{ 3 * $n }>;
            type D4 = Int<{ 4 * $n }>;
            type D5 = Int<{ 5 * $n }>;
            type Output = Leading;
        }
    )*};
}

widths!(1, 2);

/// A finite double as `odd * 2^low`.
#[derive(Clone, Copy, Default)]
struct Scaled {
    odd: i64,
    low: i32,
}

/// The bits that a column occupies: its entries are multiples of `2^low`, and below `2^top`.
#[derive(Clone, Copy)]
struct Span {
    low: i32,
    top: i32,
}

impl Span {
    const EMPTY: Self = Self {
        low: NOWHERE,
        top: -NOWHERE,
    };

    /// Takes in `x`, by integer operations only. A non-finite `x` raises the top above 1024.
    #[inline(always)]
    fn include(&mut self, x: f64) -> Scaled {
        let magnitude = x.to_bits() & !(1 << 63);
        let field = (magnitude >> 52).max(1);
        let significand = magnitude - ((field - 1) << 52);
        let (zeros, sign) = (significand.trailing_zeros(), x.to_bits() as i64 >> 63);
        let odd = signed(significand.wrapping_shr(zeros), sign);
        // Only zero has 64 trailing zeros. It gets 2 NOWHERE more, without a branch, so that it never lowers the span.
        let low = field as i32 - 1075 + (zeros + (zeros & 64) * (2 * NOWHERE as u32 / 64)) as i32;
        *self = self.union(Self {
            low,
            top: field as i32 - 1022,
        });
        Scaled { odd, low }
    }

    #[inline(always)]
    fn union(self, other: Self) -> Self {
        Self {
            low: self.low.min(other.low),
            top: self.top.max(other.top),
        }
    }

    /// This span with its exponents halved, rounded outward. Weights and heights count as squares of coordinates.
    #[inline(always)]
    fn root(self) -> Self {
        Self {
            low: self.low >> 1,
            top: (self.top + 1) >> 1,
        }
    }
}

/// Points with a unit for each column.
pub(super) struct Aligned {
    points: Points<Scaled>,
    /// The exponents of the units of the axes, and half that of the weights or heights.
    units: [i32; 4],
    /// The bits of the widest column, with weights and heights counted half.
    width: i32,
}

impl Aligned {
    /// `None` if an argument is not finite.
    #[inline(always)]
    pub(super) fn new<P: Predicate>(input: &Points<f64>) -> Option<Self> {
        let blank = Scaled::default();
        let mut points = Points {
            coordinates: [[blank; 3]; 5],
            extra: [blank; 5],
        };
        let mut spans = [Span::EMPTY; 4];
        for i in 0..=P::ROWS {
            for (axis, span) in spans.iter_mut().enumerate().take(P::DIMENSION) {
                points.coordinates[i][axis] = span.include(input.coordinates[i][axis]);
            }
            if P::EXTRA {
                points.extra[i] = spans[3].include(input.extra[i]);
            }
        }
        let space = spans[0].union(spans[1]).union(spans[2]);
        if space.top.max(spans[3].top) > 1024 {
            return None;
        }
        spans[3] = spans[3].root();
        // Squares mix the columns, which must then share one unit. Otherwise each scales by itself.
        if P::SQUARED {
            spans = [space.union(spans[3]); 4];
        }
        let (mut units, mut width) = ([0; 4], 0);
        for (unit, span) in units.iter_mut().zip(spans) {
            (*unit, width) = (span.low, width.max(span.top - span.low));
        }
        Some(Self {
            points,
            units,
            width,
        })
    }

    /// Whether the coordinates fit `words` words.
    #[inline(always)]
    pub(super) fn fits(&self, words: i32) -> bool {
        self.width <= 64 * words - 3
    }

    /// The determinant, rounded. The coordinates must fit `N` words, and `M` is twice that.
    #[inline(always)]
    pub(super) fn evaluate<P: Predicate, const N: usize, const M: usize>(&self) -> f64
    where
        Integers<N>: Graded<D1 = Int<N>, D2 = Int<M>, Output = Leading>,
    {
        let mut rows = Rows::<Integers<N>> {
            coordinates: [[Int::ZERO; 3]; 4],
            extra: [Int::ZERO; 4],
        };
        let Points { coordinates, extra } = &self.points;
        let mut scale = if P::LIFTED { 2 * self.units[3] } else { 0 };
        for axis in 0..P::DIMENSION {
            let unit = self.units[axis];
            let last = coordinates[P::ROWS][axis].in_units(unit);
            for (row, point) in rows.coordinates.iter_mut().zip(coordinates).take(P::ROWS) {
                row[axis] = point[axis].in_units(unit) - last;
            }
            scale += unit;
        }
        if P::EXTRA {
            let unit = 2 * self.units[3];
            let last = extra[P::ROWS].in_units(unit);
            for (row, value) in rows.extra.iter_mut().zip(extra).take(P::ROWS) {
                *row = value.in_units(unit) - last;
            }
        }
        rows.determinant::<P>().to_f64(scale)
    }
}

impl Scaled {
    #[inline(always)]
    fn in_units<const N: usize>(self, unit: i32) -> Int<N> {
        Int::shifted(self.odd, (self.low - unit) as u32)
    }
}
