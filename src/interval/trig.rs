//! The periodic functions, and the angle of a box.

use super::endpoint::{argument, beyond, bound, within};
use super::{Ddi, INFINITY, Side};
use crate::Dd;
use crate::dd::directed::div_up;
use crate::elementary::{Atan2, Cos, Sin, Tan, quadrant};
use crate::real::Real;

const UNIT: Ddi = Ddi::between(-1.0, 1.0);
/// A length above `2 pi`. A shorter interval crosses at most five multiples of `pi / 2`, so it is enough to count
/// them modulo 8.
const OVER_A_TURN: f64 = 7.0;

/// Where an interval lies among the multiples of `pi / 2`.
#[derive(Clone, Copy)]
struct Arc {
    /// The last multiple that is not above the lower endpoint, modulo 8.
    start: u32,
    /// How many later ones are members.
    crossings: u32,
}

impl Arc {
    /// The arc of an `x` that is not empty. `None` if `x` is unbounded, or at least [`OVER_A_TURN`] long.
    #[inline]
    fn of(x: Ddi) -> Option<Self> {
        (x.is_common() && (x.hi - x.lo).hi < OVER_A_TURN).then(|| {
            let start = quadrant(&argument(x.lo));
            let crossings = quadrant(&argument(x.hi)).wrapping_sub(start) % 8;
            Self { start, crossings }
        })
    }

    /// Whether it crosses some `k pi / 2` with `k = multiple` modulo 4.
    #[inline]
    fn crosses(self, multiple: u32) -> bool {
        multiple.wrapping_sub(self.start + 1) % 4 < self.crossings
    }
}

/// The range over `x` of the sine or the cosine. The function is 1 at `crest * pi / 2`, and `at` bounds it at a point.
#[inline(never)]
fn wave(x: Ddi, crest: u32, at: fn(Dd, Side) -> Dd) -> Ddi {
    if x.is_empty() {
        return x;
    }
    let Some(arc) = Arc::of(x) else { return UNIT };
    let reaches = |side| {
        arc.crosses(if side == Side::Upper {
            crest
        } else {
            crest + 2
        })
    };
    let falling = arc.start.wrapping_sub(crest) % 4 < 2;
    Ddi::from_ends(|side| {
        if reaches(side) {
            UNIT.end(side)
        } else if reaches(side.opposite_if(true)) {
            side.outer(at(x.lo, side), at(x.hi, side))
        } else {
            at(x.end(side.opposite_if(falling)), side)
        }
    })
}

impl Ddi {
    /// The sines, of angles in radians.
    pub fn sin(self) -> Self {
        wave(self, 1, |x, side| bound(Sin, [x], side, || known_sine(x)))
    }

    /// The cosines, of angles in radians.
    pub fn cos(self) -> Self {
        wave(self, 0, |x, side| bound(Cos, [x], side, || UNIT))
    }

    /// The tangents, of angles in radians: the whole line if a pole is a member.
    pub fn tan(self) -> Self {
        if self.is_empty() {
            return self;
        }
        if Arc::of(self).is_none_or(|arc| arc.crosses(1) || arc.crosses(3)) {
            return Self::ENTIRE;
        }
        let result = Self::from_ends(|side| tangent(self.end(side), side));
        // An endpoint is infinite if the kernel could not tell on which side of a pole its argument was.
        if result.is_common() {
            result
        } else {
            Self::ENTIRE
        }
    }

    /// The angles in `(-pi, pi]` of the points `(x, y)` other than the origin, for the members `y`.
    pub fn atan2(self, x: Self) -> Self {
        let y = self;
        if x.is_empty() || y.is_empty() || (x == Self::ZERO && y == Self::ZERO) {
            Self::EMPTY
        } else if y.lo.hi >= 0.0 {
            upper_half_plane(y, x)
        } else if y.hi.hi >= 0.0 && x.lo.hi < 0.0 {
            Self::pi().hull(-Self::pi())
        } else if y.hi.hi <= 0.0 {
            -upper_half_plane(-y, x)
        } else {
            Self {
                lo: -angle(-y.lo, x.lo, Side::Upper),
                hi: angle(y.hi, x.lo, Side::Upper),
            }
        }
    }
}

/// What is known of `sin x` without computing it.
fn known_sine(x: Dd) -> Ddi {
    if x.hi.abs() < 1.0 { within(x) } else { UNIT }
}

#[inline(never)]
fn tangent(x: Dd, side: Side) -> Dd {
    bound(Tan, [x], side, || {
        if x.hi.abs() < 1.0 {
            beyond(x)
        } else {
            Ddi::ENTIRE
        }
    })
}

/// The angles of a box with `y >= 0` that is more than the origin.
///
/// - The angle falls as `x` grows, which chooses the endpoint of `x`.
/// - It rises with `y` where `x > 0` and falls where `x < 0`, which chooses the endpoint of `y`.
/// - Where `x = 0`, the upper endpoint of `y` is taken. If that is zero too, the box lies on the x axis, and the other
///   endpoint of `x` is taken.
fn upper_half_plane(y: Ddi, x: Ddi) -> Ddi {
    Ddi::from_ends(|side| match x.end(side.opposite_if(true)) {
        run if run.hi != 0.0 => angle(y.end(side.opposite_if(run.hi < 0.0)), run, side),
        _ if y.hi.hi == 0.0 => angle(y.hi, x.end(side), side),
        run => angle(y.hi, run, side),
    })
}

/// A bound of the angle of `(x, y)` or of its limit, for `y >= 0`. At most one is zero, and at most
/// one is infinite.
#[inline(never)]
fn angle(y: Dd, x: Dd, side: Side) -> Dd {
    let (y, x) = match (y.hi, x.hi) {
        (INFINITY, _) => (Dd::ONE, Dd::ZERO),
        (_, run) if run.is_infinite() => (Dd::ZERO, Dd::from(run.signum())),
        _ => (y.abs(), x),
    };
    let known = || Ddi {
        lo: Dd::ZERO,
        hi: if x.hi > 0.0 {
            div_up(y, x)
        } else {
            Ddi::pi().hi
        },
    };
    bound(Atan2, [y, x], side, known)
}
