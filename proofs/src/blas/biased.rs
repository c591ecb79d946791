//! The biased method of gemm, for dd: `src/array/blas/gemm/runs.rs`.
//!
//! The method adds a *run* of `RUN` products to a large starting value, the *bias*, which it then subtracts again. The
//! *margin* is a running total that must not end negative, or else the sum is done again in the plain way.
//!
//! For one run, `N` is the product of the norms of the first limbs, `B` is the bias, and `h` is the first
//! limb of the sum. By Cauchy and Schwarz, the products of the first limbs add up to at most `N` in magnitude.

use rug::Rational;

use super::analysis::{Analysis, Atom, FINEST, Fact, Facts, Form, Model};
use super::formats::Summed;
use super::linear::{Scale, Size, exact, two_to};
use super::running::{self, Term};
use super::runs::{self, LEAST_TERMS, PRICE, RUN, SCALE, SWEEP_PERIOD};
use super::{Budget, FAST_LENGTH_BITS, Proof, require};
use crate::dd::Dd;
use crate::lanes::Lanes;
use crate::real::format::Format;
use crate::real::running::add;
use crate::record::{Op, Tape, Test, Traced, Unit};

type Pair = [Traced; 2];

/// A scaled norm falls short of its exact value by at most two to this power of it.
const NORM_ERROR: i32 = -46;
/// Each binade of the bias is cut into this many cases.
const PIECES: u32 = 8;
/// The binades of the bias in which underflow counts. The others behave as that of 1 does.
const EXPONENTS: std::ops::RangeInclusive<i32> = -1023..=-962;

/// Each scaled norm is at least `SCALE (1 - 2^NORM_ERROR)` times the exact one.
fn norms() -> Proof {
    let mut facts = Facts::default();
    let (tape, (x, magnitudes, norm)) = Tape::record(|| {
        let size = |j| Fact::sized(Size::of(Scale::Unknown(j), 1.into()));
        let x: [Traced; RUN] = std::array::from_fn(|j| facts.input(Unit::ROOT, size(j)));
        let magnitudes = x.map(Lanes::abs);
        (0..RUN).for_each(|j| facts.set(magnitudes[j], size(j)));
        (x, magnitudes, runs::norm(&x.map(|x| [x, Traced::ZERO])))
    });
    let op = |x: Traced| (!x.negated).then_some(tape.ops[x.index].0);
    // `(value, limit, yes, no)` of `if value < limit { yes } else { no }`.
    let choice = |x| match op(x)? {
        Op::Select(test, yes, no) => match tape.tests[test.0] {
            Test::Less(value, limit) => match op(limit)? {
                Op::Constant(limit) => Some((value, exact(limit), yes, no)),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    };
    let parts = || {
        let Op::MulAdd(chosen, scale, Traced::ZERO) = op(norm)? else {
            return None;
        };
        let (squares, least_squares, small, root) = choice(chosen)?;
        let (total, least_total, doubled, plain) = choice(small)?;
        let expected = [
            Op::Constant(SCALE),
            Op::Root(squares),
            Op::Sum(total, total),
        ];
        ([scale, root, doubled].map(op) == expected.map(Some) && plain == total)
            .then_some([(squares, least_squares), (total, least_total)])
    };
    let [(squares, least_squares), (total, least_total)] =
        parts().ok_or("the norm has another form")?;

    let mut analysis = Analysis::new(&tape, &facts, Model::Relative);
    let wanted = x.iter().fold(Form::ZERO, |sum, &x| {
        sum + analysis.product_of_sums(&[x], &[x])
    });
    let errors = [
        analysis.form(squares) - wanted,
        analysis.form(total) - analysis.sum(&magnitudes),
    ];
    let [of_squares, of_total] = errors.map(|error| analysis.size(&error));
    let (u, eta, scale) = (two_to(-53), two_to(FINEST - 1), exact(SCALE));
    // A root halves a relative error, and rounds once. The total is at least the norm.
    let of_root: Rational =
        of_squares.relative() + of_squares.at(Scale::Absolute) / least_squares * 2 + &u;
    let scaling = u + eta.clone() / least_total;
    require(
        of_root.max(of_total.most()) + scaling <= two_to(NORM_ERROR)
            // A total that was doubled is zero, or gains more than its scaling can lose.
            && scale << FINEST >= eta,
        "a norm may be too small",
    )
}

/// The error of one run, as a share of its bias and an absolute part. The kernel sees a factor through `view`.
fn run(view: fn(Pair) -> Pair) -> Proof<Size> {
    let mut facts = Facts::default();
    let (tape, (bias, factors, sum)) = Tape::record(|| {
        let mut input = |unit| facts.input(unit, Fact::sized(Size::ZERO));
        let bias = input(Unit::PRODUCT);
        let factors = [(); RUN].map(|()| [Unit::X, Unit::Y].map(|unit| [input(unit), input(unit)]));
        let add = |sum, [x, y]: [Pair; 2]| runs::add_term(sum, view(x), y);
        let sum = factors.into_iter().fold([bias, Traced::ZERO], add);
        (bias, factors, runs::unbiased(sum, bias))
    });
    // The bias is a product of two scaled norms, rounded once. For a subnormal one see below.
    let norm_share: Rational = exact(SCALE).square().recip() / (1 - two_to(NORM_ERROR + 2));

    // The error for the biases from `least` to `most`. Unknown `j` is the share of `N` in term `j`.
    let mut error = |least: &Rational, most: &Rational| {
        let radius: Rational = Rational::from(most - least) / 2;
        let centre = Rational::from(least + &radius);
        facts.set(
            bias,
            Fact {
                centre,
                ..Fact::sized(Size::absolute(radius))
            },
        );
        for (j, [x, y]) in factors.into_iter().enumerate() {
            for (limbs, first) in [(x, norm_share.clone() * most), (y, 1.into())] {
                let size = |k| Size::of(Scale::Unknown(j), Dd::share(k) * &first);
                (0..2).for_each(|k| facts.set(limbs[k], Fact::sized(size(k))));
            }
        }
        let mut analysis = Analysis::new(&tape, &facts, Model::Binades);
        let low = analysis.form(sum[1]);
        let is_normalised =
            low == Form::ZERO || low == Form::of(Atom::Error(sum[0].index), (-1).into());
        require(is_normalised, "a run's sum is not normalised")?;
        let got = analysis.sum(&sum);
        let error = factors
            .iter()
            .fold(got, |error, [x, y]| error - analysis.product_of_sums(x, y));
        Proof::Ok(analysis.size(&error).most())
    };

    // The error jumps where a biased sum can pass a power of two, so a case begins just there.
    let first: Rational = (1 - two_to(-40)) * 2 / (norm_share.clone() + 1);
    let edge = |exponent: i32, piece: u32| {
        (exact(2f64.powf(f64::from(piece) / f64::from(PIECES))) * &first) << (exponent - 1)
    };
    let (mut share, mut floor) = (Rational::new(), Rational::new());
    for exponent in [0].into_iter().chain(EXPONENTS.rev()) {
        for piece in 0..PIECES {
            let least = edge(exponent, piece);
            let most = edge(
                exponent + ((piece + 1) / PIECES) as i32,
                (piece + 1) % PIECES,
            );
            let error = error(&least, &most)?;
            if exponent == 0 {
                share = share.max(error / least);
            } else {
                floor = floor.max(error - least * &share);
            }
        }
        require(
            share < two_to(-90),
            "a run's error is not of the second order",
        )?;
        require(
            exponent < *EXPONENTS.end() || floor == 0,
            "underflow counts in more binades",
        )?;
    }
    // Underflow takes at most 2^-50 of the least bias above, so a smaller bias has a smaller `N`.
    floor = floor.max(error(&Rational::new(), &edge(*EXPONENTS.start(), 0))?);
    Ok(Size::of(Scale::Unknown(0), share) + Size::absolute(floor))
}

/// Checks how a run joins the sum and the margin, and returns the rounding error of that margin,
/// relative to its three terms.
fn end_of_run(weight: f64) -> Proof<Size> {
    let mut facts = Facts::default();
    let (tape, (terms, margin, is_plain)) = Tape::record(|| {
        let [sum, run, others] = [0, 1, 2].map(|i| Dd::term(&mut facts, Unit::PRODUCT, i));
        let is_plain =
            runs::add_run([sum[0], sum[1]], [run[0], run[1]]) == add::<Dd, _>(sum, run)[..2];
        let terms = [others[0], run[0].abs(), others[1]];
        for (i, share) in [1.into(), 1.into(), exact(weight).recip()]
            .into_iter()
            .enumerate()
        {
            facts.set(terms[i], Fact::sized(Size::of(Scale::Unknown(i), share)));
        }
        (
            terms,
            runs::next_margin(terms[0], run[0], terms[2], weight),
            is_plain,
        )
    });
    require(
        is_plain && SWEEP_PERIOD / RUN <= Dd::SWEEP_PERIOD,
        "the runs are no running sum",
    )?;
    let mut analysis = Analysis::new(&tape, &facts, Model::Relative);
    let error =
        analysis.form(margin) - analysis.sum(&terms[..2]) + analysis.form(terms[2]) * exact(weight);
    Ok(analysis.size(&error))
}

/// The error of a sum whose margin is not negative.
///
/// The sum has `k` terms in `m` runs, and their magnitudes add up to `A`. `H` and `S` are the totals of `|h|` and of `B`
/// over the runs, `w` is `runs::weight(k)`, and `E` is the total error of the runs.
///
/// 1. The margin is `H - w S`, but for `m` errors, each relative to at most `2 (H + w S)`.
/// 2. The margin is not negative, so `S` is at most about `H / w`.
/// 3. Each run errs by a fixed fraction of its bias, which [`run`] finds. So `E` is at most that fraction of `H / w`.
/// 4. `H` is at most `A + E`, but for the low limbs. With step 3, that bounds `E` by a multiple of `A`.
/// 5. The sums of the runs are the `m` terms of a running sum, which adds its own error.
pub fn budget(view: fn(Pair) -> Pair) -> Proof<Budget> {
    norms()?;
    let (run, outer) = (run(view)?, running::budget::<Dd>(&Term::Value(|x| x))?);
    let outer_first = outer.first(&outer.rate);
    let (longest, shortest) = (two_to(FAST_LENGTH_BITS), LEAST_TERMS as u32);
    // `k w` is at least this for every `k`, since `weight` rounds twice. A `k` in each binade confirms its formula.
    let price: Rational = exact(PRICE) / exact(SCALE).square() * (1 - two_to(-51));
    let mut lengths = (0..FAST_LENGTH_BITS).map(|bits| LEAST_TERMS << bits);
    require(
        lengths.all(|k| exact(runs::weight(k)) * Rational::from(k) >= price),
        "the weight is too small",
    )?;

    let step = end_of_run(runs::weight(LEAST_TERMS))?;
    let drift: Rational = step.relative() * 2 * (longest.clone() / RUN as u32);
    require(drift < (1, 2), "the margin is lost in its roundings")?;
    // `E <= k rate H`, beside underflow.
    let rate: Rational = run.relative() / price * (1 + drift.clone()) / (1 - drift.clone());
    let low = Dd::first_share();
    let growth: Rational = low.clone() / (1 - low * &rate * &longest);
    // `m <= (k + RUN - 1) / RUN`, so `m - 1 <= (k - 1) / RUN`. The factor 2 in `lost` covers what it adds to `H`.
    let runs_lost: Rational =
        run.at(Scale::Absolute) + outer.lost + step.at(Scale::Absolute) * &rate * longest * 4;
    let growth: Rational = growth * (1 + Dd::share(1));
    Ok(Budget {
        starts: vec![(outer_first + &rate) * &growth],
        rate: (outer.rate / RUN as u32 + rate) * growth,
        lost: runs_lost * 2 * (shortest + RUN as u32) / (RUN as u32 * shortest),
    })
}
