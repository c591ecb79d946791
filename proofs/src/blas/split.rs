//! The four terms into which a q50 product is split before it joins a running sum.
//!
//! `ufp(x)` is the largest power of two not above `|x|`. The kernel splits at bit positions that its *anchor* sets,
//! which is `ufp` of the rounded `x[0] y[0]`.
//!
//! Only the products of limbs enter the kernel, so `W = ufp(x[0]) ufp(y[0])` is all that matters of the
//! exponents. Every `W` at which something underflows is a case of its own, and scaling covers the rest.

use rug::Rational;

use super::analysis::{Analysis, Fact, Facts, Model};
use super::formats::Summed;
use super::linear::{Scale, Size, two_to};
use super::running::Split;
use super::{Proof, require};
use crate::lanes::Lanes;
use crate::q50::Q50;
use crate::q50::kernel::product_terms;
use crate::real::format::{Format, Limbs};
use crate::real::running::add;
use crate::record::{Tape, Traced, Unit};

/// The exponents of `W` at which underflow counts. Larger ones behave as 0 does. At the least of them, no product of
/// limbs is known to be a multiple of 2^-1074, so the sizes found there also bound those of a smaller `W`.
const EXPONENTS: std::ops::RangeInclusive<i32> = -1090..=-800;

/// The sizes of the terms and of their error. The kernel sees the operands through `view`.
pub fn product(view: fn(Limbs<Traced>) -> Limbs<Traced>) -> Proof<Split> {
    let mut facts = Facts::default();
    let (tape, ([x, y], anchor, terms, is_the_kernel)) = Tape::record(|| {
        let [x, y, sum] =
            [Unit::X, Unit::Y, Unit::PRODUCT].map(|unit| Q50::term(&mut facts, unit, 0));
        let is_the_kernel =
            Q50::add_product_lanes(sum, x, y) == add::<Q50, _>(sum, product_terms(x, y));
        (
            [x, y],
            (x[0] * y[0]).ufp(),
            product_terms(view(x), y),
            is_the_kernel,
        )
    });
    require(is_the_kernel, "the kernel does more than add the terms")?;

    // The four terms and the error, for one `W` and one value of the anchor.
    let mut sizes = |w: i32, power: Rational| {
        for (limbs, unit) in [(x, w), (y, 0)] {
            for (k, limb) in (0..).zip(limbs) {
                let (most, step) = (two_to(unit + 1 - 50 * k), unit - 49 - 50 * k);
                let fact = if k < 3 {
                    Fact::on_grid(most, step)
                } else {
                    Fact::sized(Size::absolute(most))
                };
                facts.set(limb, fact);
            }
        }
        facts.set(
            anchor,
            Fact {
                centre: power,
                ..Fact::sized(Size::ZERO)
            },
        );
        let mut analysis = Analysis::new(&tape, &facts, Model::Binades);
        let error = analysis.sum(&terms) - analysis.product_of_sums(&x, &y);
        let [a, b, c, d] = terms.map(|term| analysis.size_of(term).most());
        [a, b, c, d, analysis.size(&error).most()]
    };

    // `W = 1` sets the shares of `|x[0] y[0]|`, and what the others need beyond those is absolute.
    let mut shares: [Rational; 5] = Default::default();
    let mut floors = shares.clone();
    for w in [0].into_iter().chain(EXPONENTS.rev()) {
        // `x[0] y[0]` rounds to a number from `W` up to below `4W`. A subnormal's anchor is zero.
        for exponent in [w, w + 1] {
            let is_subnormal = exponent < -1022;
            let power = if is_subnormal {
                Rational::new()
            } else {
                two_to(exponent)
            };
            // The least `|x[0] y[0]|` that has this anchor.
            let least = if is_subnormal {
                two_to(w)
            } else {
                two_to(exponent) - two_to(exponent - 53)
            };
            for (k, size) in sizes(w, power).into_iter().enumerate() {
                if w == 0 {
                    shares[k] = shares[k].clone().max(size / &least);
                } else {
                    floors[k] = floors[k].clone().max(size - shares[k].clone() * &least);
                }
            }
        }
        let is_clear = floors.iter().all(|floor| *floor == 0);
        require(
            w < *EXPONENTS.end() || is_clear,
            "underflow counts in more binades",
        )?;
    }
    // A `W` below those tried counts as the first of them.
    let [a, b, c, d, error] = std::array::from_fn(|k| {
        Size::of(Scale::Unknown(0), Q50::first_share().square() * &shares[k])
            + Size::absolute((shares[k].clone() << *EXPONENTS.start()) + &floors[k])
    });
    Ok(Split {
        levels: [a, b, c, d],
        error,
    })
}
