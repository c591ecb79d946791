//! The error of a running sum of any length, by induction over the way in which it was built.
//!
//! A sum is held in *levels*, doubles that may overlap, and a *sweep* renormalises them. The library builds every plain
//! sum from zero in two ways:
//!
//! - a *run* adds at most `SWEEP_PERIOD` terms, and then sweeps;
//! - a *merge* adds another sum, of no more terms than its own, and then sweeps.
//!
//! Let `A` be the sum of the magnitudes of `n >= 1` terms. The claim is that the levels keep the
//! invariant [`Summed::LEVELS`], and that their sum is off by at most `(first + (n - 1) rate) A + n lost`.
//! So when `n` grows by one, every term may take `rate` of its magnitude in further error.
//!
//! The recorded kernels give the error of each step as a linear function of the old `A` and the new terms:
//!
//! 1. A run of `j` terms costs at most `j rate` of the old `A`, and `first + (j - 1) rate` of each new term.
//! 2. A merge costs at most `rate` of the longer sum's `A`. For those terms, `n` grows by one or more.
//! 3. It costs at most `2 rate` of the shorter sum's `A`. For those terms, `n` grows by two or more, unless both sums
//!    have just one term.
//! 4. In that case, the cost of the merge and the error of the single term are at most `first + rate` together.
//! 5. Terms that are zero and sums without terms, which pad the vectors, change nothing. A q50 product
//!    of zeros splits into zeros.
//!
//! So the claim holds whatever the order of the runs and merges.

use rug::Rational;

use super::analysis::{Analysis, Facts, Model};
use super::formats::{Summed, inputs};
use super::linear::{Scale, Size, exact, two_to};
use super::{Budget, Proof, require};
use crate::real::format::Limbs;
use crate::real::running::{add, sweep};
use crate::record::{Tape, Traced, Unit};

/// A sum has at most two to this power terms.
pub const LENGTH_BITS: i32 = 64;

type Levels = Limbs<Traced>;

/// What a run adds.
pub enum Term<'a> {
    /// A normalised value, which the kernel sees through this function.
    Value(fn(Levels) -> Levels),
    /// The product of two, by this kernel. A factor has this many limbs.
    Product(&'a dyn Fn(Levels, Levels, Levels) -> Levels, usize),
    /// Four doubles that stand for a number, with the sizes that another proof found for one of magnitude 1.
    Split(&'a Split),
}

pub struct Split {
    pub levels: [Size; 4],
    pub error: Size,
}

/// The absolute part of the invariant, which underflow needs.
fn floor(level: usize) -> Rational {
    two_to(if level == 0 { -1000 } else { -1040 })
}

/// The invariant's bound on `level`, with the unknown of this `index` for `A`.
fn limit<T: Summed>(level: usize, index: usize) -> Size {
    if level >= T::FIELDS {
        return Size::ZERO;
    }
    let share = exact(T::LEVELS[level]) >> (53 * level as i32);
    Size::of(Scale::Unknown(index), share) + Size::absolute(floor(level))
}

/// `size`, whose unknown has the index 0, for the unknown with this `index`.
fn renamed(size: &Size, index: usize) -> Size {
    Size::of(Scale::Unknown(index), size.relative()) + Size::absolute(size.at(Scale::Absolute))
}

/// Checks the later levels against the invariant. The first follows from the claim: see [`budget`].
fn keeps_invariant<T: Summed>(analysis: &mut Analysis, levels: Levels) -> Proof {
    (1..4).try_for_each(|k| {
        let (size, limit) = (analysis.size_of(levels[k]), limit::<T>(k, 0));
        let holds = size.relative() <= limit.relative()
            && size.at(Scale::Absolute) <= limit.at(Scale::Absolute);
        let share = (size.relative() << (53 * k as i32)).to_f64();
        require(holds, format!("level {k} reaches {share} u^{k}"))
    })
}

/// The error of a run of each length from 0 up. The old `A` is unknown 0, and term `j` is unknown `j`.
fn runs<T: Summed>(term: &Term) -> Proof<Vec<Size>> {
    let (mut facts, unit) = (Facts::default(), Unit::PRODUCT);
    let (tape, (start, steps)) = Tape::record(|| {
        let start = inputs(&mut facts, unit, |k| limit::<T>(k, 0));
        let (mut sum, mut steps) = (start, vec![(Vec::new(), sweep::<T, _>(start))]);
        for j in 1..=T::SWEEP_PERIOD {
            let factors = match *term {
                Term::Value(_) => vec![T::term(&mut facts, unit, j)],
                Term::Split(split) => {
                    vec![inputs(&mut facts, unit, |k| renamed(&split.levels[k], j))]
                }
                Term::Product(_, limbs) => Vec::from([Unit::X, Unit::Y].map(|unit| {
                    let mut factor = T::term(&mut facts, unit, j);
                    factor[limbs..].fill(Traced::ZERO);
                    factor
                })),
            };
            sum = match term {
                Term::Product(kernel, _) => kernel(sum, factors[0], factors[1]),
                Term::Value(view) => add::<T, _>(sum, view(factors[0])),
                Term::Split(_) => add::<T, _>(sum, factors[0]),
            };
            steps.push((factors, sweep::<T, _>(sum)));
        }
        (start, steps)
    });
    let mut analysis = Analysis::new(&tape, &facts, Model::Relative);
    let (mut wanted, mut of_splits) = (analysis.sum(&start), Size::ZERO);
    let errors = steps.iter().enumerate().map(|(j, (factors, levels))| {
        match &factors[..] {
            [x] => wanted.add_multiple(&1.into(), &analysis.sum(x)),
            [x, y] => wanted.add_multiple(&1.into(), &analysis.product_of_sums(x, y)),
            _ => {}
        }
        if let (Term::Split(split), 1..) = (term, j) {
            of_splits.add_multiple(&1.into(), &renamed(&split.error, j));
        }
        keeps_invariant::<T>(&mut analysis, *levels)?;
        let error = analysis.sum(levels) - wanted.clone();
        Ok(analysis.size(&error) + of_splits.clone())
    });
    errors.collect()
}

/// The error of a merge, after a check of step 5.
fn merge<T: Summed>(term: &Term) -> Proof<Size> {
    let (mut facts, zeros) = (Facts::default(), [Traced::ZERO; 4]);
    let (tape, ([a, b], merged, padded)) = Tape::record(|| {
        let [a, b] = [0, 1].map(|i| inputs(&mut facts, Unit::PRODUCT, |k| limit::<T>(k, i)));
        let mut padded = vec![add::<T, _>(a, zeros), add::<T, _>(zeros, a)];
        if let Term::Product(kernel, _) = term {
            padded.push(kernel(a, zeros, zeros));
        }
        ([a, b], sweep::<T, _>(add::<T, _>(a, b)), padded)
    });
    let mut analysis = Analysis::new(&tape, &facts, Model::Relative);
    for (levels, k) in padded
        .iter()
        .flat_map(|levels| (0..4).map(move |k| (levels, k)))
    {
        let is_same = analysis.form(levels[k]) == analysis.form(a[k]);
        require(is_same, "padding changes a sum")?;
    }
    keeps_invariant::<T>(&mut analysis, merged)?;
    let error = analysis.sum(&merged) - analysis.sum(&a) - analysis.sum(&b);
    Ok(analysis.size(&error))
}

/// The least budget for which the induction goes through.
pub fn budget<T: Summed>(term: &Term) -> Proof<Budget> {
    let (runs, merge) = (runs::<T>(term)?, merge::<T>(term)?);
    require(runs[0] == Size::ZERO, "a sweep rounds")?;
    let most = |of: &dyn Fn(&Size, u32) -> Rational| {
        (1..)
            .zip(&runs[1..])
            .map(|(j, run)| of(run, j))
            .max()
            .unwrap()
    };
    let [own, other] = [0, 1].map(|index| merge.at(Scale::Unknown(index)));
    let rate = most(&|run, j| run.at(Scale::Unknown(0)) / j)
        .max(own)
        .max(other.clone() / 2);
    let mut starts = Vec::from_iter(runs[1..].iter().map(Size::relative));
    starts[1] = starts[1].clone().max(other + &starts[0]);
    // There are fewer merges than terms.
    let lost = most(&|run, j| run.at(Scale::Absolute) / j) + merge.at(Scale::Absolute);

    // The first level is the exact sum, plus an error within the published bound, less the other levels.
    let share = (two_to(LENGTH_BITS) + 4) * exact(T::TERM_BOUND) + 1;
    let error = Size::of(Scale::Unknown(0), share) + Size::absolute(lost.clone() << LENGTH_BITS);
    let level = (1..4).fold(error, |size, k| size + limit::<T>(k, 0));
    require(
        level.is_within(&limit::<T>(0, 0)),
        "the first level is too large",
    )?;
    Ok(Budget { starts, rate, lost })
}
