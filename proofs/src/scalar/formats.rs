//! The normal form of each format: as a hypothesis on operands, and as a claim about results.

use crate::analyse::range::{exponent, power};
use crate::analyse::{Analysis, Claim, Range};
use crate::dd::Dd;
use crate::lanes::Lanes;
use crate::q50::Q50;
use crate::qd::Qd;
use crate::real::format::{Checked, Format, Limbs};
use crate::record::{Input, Traced, Unit};

/// The sizes to which a first limb is scaled, and those of one that is no larger.
pub const NEAR_ONE: Range = Range::sizes(1.0, 2f64.next_down());
pub const BELOW_TWO: Range = Range::sizes(0.0, 2f64.next_down());

pub trait NormalForm: Format {
    /// Any normalised value whose first limb is in this range.
    fn operand(first: Range, unit: Unit) -> Limbs<Traced>;
    /// That a kernel's result is normalised where the kernel says so.
    fn is_normalised(result: Checked<Traced>) -> Claim;
}

/// Any double in this range, padded with zeros.
pub fn double(range: Range, unit: Unit) -> Limbs<Traced> {
    absorbed(1, range, unit)
}

/// So many limbs, each at most half a last place of the one before.
fn absorbed(count: usize, range: Range, unit: Unit) -> Limbs<Traced> {
    let mut x = [Traced::ZERO; 4];
    x[0] = Traced::input(Input::Free { range, bits: 53 }, unit);
    for k in 1..count {
        x[k] = Traced::input(
            Input::Below {
                first: x[k - 1],
                share: power(-53),
                step: None,
            },
            unit,
        );
    }
    x
}

impl NormalForm for Dd {
    fn operand(first: Range, unit: Unit) -> Limbs<Traced> {
        absorbed(2, first, unit)
    }

    fn is_normalised(result: Checked<Traced>) -> Claim {
        let [hi, lo, ..] = result.limbs;
        Claim::fact("normal form", move |analysis| analysis.absorbs(hi, lo))
    }
}

impl NormalForm for Qd {
    fn operand(first: Range, unit: Unit) -> Limbs<Traced> {
        absorbed(4, first, unit)
    }

    /// These kernels test the normal form as they run, so the claim is that they make the three tests.
    fn is_normalised(
        Checked {
            limbs: z, finished, ..
        }: Checked<Traced>,
    ) -> Claim {
        let tested = (0..3).all(|k| finished.includes((z[k] + z[k + 1]).equal(z[k])));
        Claim::fact("normal form", move |_| tested)
    }
}

impl NormalForm for Q50 {
    fn operand(range: Range, unit: Unit) -> Limbs<Traced> {
        let first = Traced::input(Input::Free { range, bits: 50 }, unit);
        let limb = |k: i32| {
            let (share, step) = (
                power(1 - 50 * k).next_down(),
                (k < 3).then_some(-49 - 50 * k),
            );
            Traced::input(Input::Below { first, share, step }, unit)
        };
        [first, limb(1), limb(2), limb(3)]
    }

    fn is_normalised(Checked { limbs: z, .. }: Checked<Traced>) -> Claim {
        Claim::fact("normal form", move |analysis: &Analysis| {
            let first = analysis.range(z[0]);
            let (low, high) = (exponent(first.least), exponent(first.most()));
            let on_grid = |(k, limb)| analysis.grid(limb) >= high - 49 - 50 * k;
            let is_small = |(k, limb)| analysis.range(limb).most() < power(low + 1 - 50 * k);
            (0..3).zip(z).all(on_grid) && (0..4).zip(z).all(is_small)
        })
    }
}
