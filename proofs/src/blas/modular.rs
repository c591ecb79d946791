//! The modular method of gemm, for qd and q50: `src/array/blas/gemm/moduli.rs` and `threshold.rs`.
//!
//! The symbols are those of `gemm/modular.rs`. Each step is a theorem about the recorded code, whose
//! conclusion is the premise of the next.

use rug::Rational;

use super::analysis::{Analysis, FINEST, Fact, Facts, Form, Model};
use super::formats::Summed;
use super::linear::{Scale, Size, ceil_log2, exact, two_to};
use super::moduli::{self, COUNT, DIGIT_BITS, DIGITS, MODULI, MOST_TERMS, Modulus, RECOVERY_BITS};
use super::threshold::{LARGEST, LEAST_MAGNITUDE, Threshold, integer_bits};
use super::{Budget, FAST_LENGTH_BITS, Proof, require};
use crate::lanes::Lanes;
use crate::qd::kernel::cascade;
use crate::real::format::Limbs;
use crate::record::{Tape, Traced, Unit};

/// The method takes sums of more than two to this power terms.
const SHORTEST_BITS: i32 = 4;
/// Rounding the limbs moves an entry by at most this many units.
const ROUNDING: u32 = 2;
/// A digit and a residue are at most two to these powers in size.
const DIGIT_SIZE: i32 = DIGIT_BITS - 1;
const RESIDUE_SIZE: i32 = 23;
/// The recovery errs by `2^RECOVERY_BITS`, and by two to this power of its result.
const RECOVERY_SHARE: i32 = -211;

fn product_of_moduli() -> Rational {
    MODULI.iter().map(|modulus| exact(modulus.value)).product()
}

fn integer(facts: &mut Facts, bits: i32) -> Traced {
    facts.input(Unit::ONE, Fact::on_grid(two_to(bits), 0))
}

/// The digits are small integers that add up to nearly the scaled entry. The kernel sees it through `view`.
pub fn digits<T: Summed>(view: fn(Limbs<Traced>) -> Limbs<Traced>) -> Proof {
    let mut facts = Facts::default();
    let (tape, (limbs, digits)) = Tape::record(|| {
        // A limb that underflows as it is scaled stays below the size that it is given here.
        let first = two_to(integer_bits((1 << SHORTEST_BITS) + 1));
        let limbs = T::limbs(&mut facts, Unit::ONE, Size::absolute(first));
        (limbs, moduli::digits(view(limbs)))
    });
    let mut analysis = Analysis::new(&tape, &facts, Model::Binades);
    let mut error = analysis.sum(&limbs);
    for (i, digit) in (0..).zip(digits) {
        let fits = analysis.size_of(digit).most() <= two_to(DIGIT_SIZE);
        require(
            fits && analysis.grid(digit) >= 0,
            "a digit is no small integer",
        )?;
        error = error - analysis.form(digit) * two_to(DIGIT_BITS * i);
    }
    require(
        analysis.size(&error).most() <= ROUNDING,
        "the digits miss the entry",
    )
}

/// Whether `got` is a small integer, congruent to `wanted` modulo `p`.
fn is_residue(analysis: &mut Analysis, got: Traced, wanted: Form, p: &Rational) -> bool {
    let quotient = (wanted - analysis.form(got)) * p.clone().recip();
    analysis.integers().contains(&quotient)
        && analysis.grid(got) >= 0
        && analysis.size_of(got).most() < two_to(RESIDUE_SIZE)
}

/// Residues stand for the digits, the left ones divided by `M / p`, and their sums of products are exact.
fn residues(modulus: &Modulus) -> Proof {
    let mut facts = Facts::default();
    let (tape, (digits, residues, sum, reduced)) = Tape::record(|| {
        let digits = [(); DIGITS].map(|()| integer(&mut facts, DIGIT_SIZE));
        let residues = [false, true].map(|is_left| modulus.residue(&digits, is_left));
        let sum = integer(&mut facts, 53);
        (digits, residues, sum, modulus.reduce(sum))
    });
    let (mut analysis, p) = (
        Analysis::new(&tape, &facts, Model::Binades),
        exact(modulus.value),
    );
    // That `M / p` has an inverse also shows that the moduli are coprime.
    for (side, factor) in [1.into(), product_of_moduli() / &p].into_iter().enumerate() {
        let mut wanted = Form::ZERO;
        for (i, digit) in digits.into_iter().enumerate() {
            let power = exact(modulus.powers[side][i]);
            let excess = (power.clone() * &factor - two_to(DIGIT_BITS * i as i32)) / &p;
            require(
                excess.is_integer() && power.is_integer(),
                "a power is wrong",
            )?;
            wanted = wanted + analysis.form(digit) * power;
        }
        require(
            is_residue(&mut analysis, residues[side], wanted, &p),
            "a residue is wrong",
        )?;
    }
    let (wanted, largest) = (analysis.form(sum), two_to(RESIDUE_SIZE) - 1u32);
    require(
        is_residue(&mut analysis, reduced, wanted, &p),
        "a reduction is wrong",
    )?;
    let total = largest.clone().square() * MOST_TERMS as u32 + largest;
    require(total <= two_to(53), "a sum of products of residues rounds")
}

/// The recovery finds the integer with these residues that is at most `most` in size.
///
/// `M` is the product of the moduli `p`, and `r` is the residue for each.
///
/// 1. The integer is `Σ r M / p - q M` for some integer `q`.
/// 2. It is at most `most` in size, so `q` is within `most / M` of `Σ r / p`.
/// 3. So an integer that the kernel computes is `q` if it is nearer to `Σ r / p` than `1 - most / M`.
/// 4. The kernel gives the result as five doubles, its *levels*. Their sum must miss it by less than `allowed`.
fn recovery(most: &Rational, allowed: &Rational) -> Proof {
    let mut facts = Facts::default();
    let (tape, (reduced, levels, is_the_kernel)) = Tape::record(|| {
        let given = [(); COUNT].map(|()| integer(&mut facts, RESIDUE_SIZE));
        let reduced = Vec::from_iter((0..COUNT).map(|j| MODULI[j].reduce(given[j])));
        let levels = moduli::levels(|j| given[j]);
        (
            reduced,
            levels,
            moduli::recover(|j| given[j]) == cascade(levels),
        )
    });
    require(is_the_kernel, "the kernel does more than join the levels")?;
    let (mut analysis, product) = (
        Analysis::new(&tape, &facts, Model::Binades),
        product_of_moduli(),
    );
    let mut turns = Form::ZERO;
    for (modulus, residue) in MODULI.iter().zip(reduced) {
        turns = turns + analysis.form(residue) * exact(modulus.value).recip();
    }
    let (reach, mut integers) = (1 - most.clone() / &product, analysis.integers().into_iter());
    let q = integers.find(|q| analysis.size(&(q.clone() - turns.clone())).most() < reach);
    let wanted = (turns - q.ok_or("the multiple of M is not found")?) * product;
    let error = analysis.sum(&levels) - wanted;
    let error = analysis.size(&error).most();
    // Every level is a multiple of 2^RECOVERY_BITS, and the error is smaller. So such a
    // multiple, zero included, is exact.
    let is_on_grid = levels
        .iter()
        .all(|&level| analysis.grid(level) >= RECOVERY_BITS);
    require(
        is_on_grid && error < *allowed,
        "the levels miss the integer",
    )?;
    let levels = levels.map(|level| (analysis.size_of(level).most(), analysis.grid(level)));
    join(&levels, allowed - error)
}

/// Each level is given by its greatest size, and the exponent of a power of two that divides it. Joining them into
/// limbs errs by `2^RECOVERY_SHARE` of their sum, and by what is `allowed`.
fn join(levels: &[(Rational, i32); 5], allowed: Rational) -> Proof {
    let mut facts = Facts::default();
    let (tape, (inputs, limbs)) = Tape::record(|| {
        let inputs = levels
            .clone()
            .map(|(most, grid)| facts.input(Unit::ONE, Fact::on_grid(most, grid)));
        (inputs, cascade(inputs))
    });
    let ((most, grid), later) = (
        &levels[0],
        levels[1..].iter().map(|level| &level.0).sum::<Rational>(),
    );
    // The first level is above half of `2^top`, or else below its grid, and zero.
    (grid - 1..=ceil_log2(most)).try_for_each(|top| {
        facts.set(inputs[0], Fact::on_grid(two_to(top), *grid));
        let mut analysis = Analysis::new(&tape, &facts, Model::Binades);
        let error = analysis.sum(&limbs) - analysis.sum(&inputs);
        let least = if top < *grid {
            Rational::new()
        } else {
            two_to(top - 1) - &later
        };
        let limit = (least << RECOVERY_SHARE) + &allowed;
        require(
            analysis.size(&error).most() <= limit,
            "the limbs miss the levels",
        )
    })
}

/// The share of `k e A` that the rounding of the entries and the recovery can take from a sum that passes
/// the test, for every `k` in the binade that ends at `longest`.
fn share_taken<T: Summed>(longest: usize) -> Proof<Rational> {
    let (bits, k) = (integer_bits(longest), Rational::from(longest));
    require(
        integer_bits(longest / 2 + 1) == bits,
        "the bits change within a binade",
    )?;
    let mut facts = Facts::default();
    let (tape, ([r, c], one, least)) = Tape::record(|| {
        let total = |i| Fact::sized(Size::of(Scale::Unknown(i), 1.into()));
        let [r, c] = [0, 1].map(|i| facts.input(Unit::ONE, total(i)));
        // `R` and `C` are 1. Other units scale the threshold exactly.
        let unit = Traced::splat(2f64.powi(-bits));
        (
            [r, c],
            Traced::splat(1.0),
            Threshold::new(longest, T::TERM_BOUND).of((r, c), (unit, unit)),
        )
    });
    let mut analysis = Analysis::new(&tape, &facts, Model::Relative);

    // The error in units of `2^-B`. The 1 covers the products of two roundings, and limbs that underflow.
    let moved = two_to(FINEST + 1) + ROUNDING;
    let small = k.clone() * (moved.square() >> bits) + (k.clone() << (FINEST + 3));
    require(small <= 1, "the products of roundings are too large")?;
    let error = analysis.sum(&[r, c]) * ROUNDING.into()
        + analysis.form(one) * (two_to(RECOVERY_BITS - bits) + 1);
    let needed = error * ((exact(T::TERM_BOUND) * &k) << bits).recip();

    // The threshold is this multiple of what is needed. Another `k` adds two roundings.
    let (spare, noise) = (1 + two_to(-10), two_to(-49));
    let miss = analysis.form(least) - needed.clone() * Rational::clone(&spare);
    let needed = analysis.size(&needed);
    let is_close = analysis
        .size(&miss)
        .is_within(&(needed.clone() * noise.clone()));
    require(is_close, "the threshold is too low")?;

    // Magnitudes are those of first limbs, and `k` roundings go into their total and into `A`.
    let (limbs, sums) = (T::first_share(), (1u32 - (k.clone() >> 53i32)).recip());
    // Raising an entry to the least magnitude adds to each product, where `R` and `C` are at least 1 / LARGEST.
    let raised = k * exact(LEAST_MAGNITUDE) * exact(LARGEST) * 2 / needed.at(Scale::Absolute);
    let least: Rational = (spare - noise * 2) / (limbs.clone() * &sums);
    Ok(limbs.square() / (least / sums - raised))
}

/// The theorems that serve both formats. The recovery must err by less than `allowed`.
pub fn integers(allowed: &Rational) -> Proof {
    MODULI.iter().try_for_each(residues)?;
    // An entry is below `R` but for its later limbs, and rounds to an integer.
    let largest = |length_bits: i32| {
        let entry = (1 + two_to(-48)) * two_to(integer_bits(1 << length_bits)) + ROUNDING;
        Rational::square(entry) << length_bits
    };
    let most = (SHORTEST_BITS + 1..=FAST_LENGTH_BITS).map(largest).max();
    recovery(&most.unwrap(), allowed)
}

/// The error of a sum that passes the test.
pub fn budget<T: Summed>() -> Proof<Budget> {
    digits::<T>(|limbs| limbs)?;
    // Scaling the limbs back by both units is exact.
    let least_unit = exact(LARGEST).recip() >> integer_bits((1 << SHORTEST_BITS) + 1);
    require(
        least_unit.square() << RECOVERY_BITS >= two_to(FINEST),
        "a limb underflows",
    )?;
    let shares = (SHORTEST_BITS + 1..=FAST_LENGTH_BITS).map(|bits| share_taken::<T>(1 << bits));
    let share = shares
        .collect::<Proof<Vec<_>>>()?
        .into_iter()
        .max()
        .unwrap();
    // The recovered sum is at most `2 A`.
    let rate = share * exact(T::TERM_BOUND);
    Ok(Budget {
        starts: vec![two_to(RECOVERY_SHARE + 1) + &rate],
        rate,
        lost: Rational::new(),
    })
}
