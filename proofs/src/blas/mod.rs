//! The error bounds of sum, dot, gemv and gemm, with their higher-order terms and underflow.
//!
//! Each way of summing gets a [`Budget`] from its recorded kernels. [`keeps_bound`] adds the steps that
//! follow a sum, and compares with the published bound. All numbers are exact rationals.
//!
//! A running sum is held in two or four doubles that may overlap, its *levels*. A *sweep* renormalises them without
//! error. `src/real/running.rs` has both.
//!
//! | file | checks |
//! |---|---|
//! | `running.rs` | by induction over the length, that each run of terms and each merge keeps the levels bounded, and adds a bounded error |
//! | `split.rs` | the four terms of a q50 product, at every exponent where something underflows |
//! | `biased.rs` | dd's faster gemm: the norms, one run in every binade where something underflows, and what passing its test implies |
//! | `modular.rs` | the faster gemm of qd and q50: the digits, the residues, the Chinese remainder theorem, and the test of a sum |
//!
//! Each proof must fail when its kernel drops a limb. One that needs more than half of the bound must
//! fail for half of it.

mod analysis;
mod biased;
mod formats;
mod linear;
mod modular;
mod running;
mod split;

// The library's own files.
#[path = "../../../src/array/blas/gemm/moduli.rs"]
mod moduli;
#[path = "../../../src/array/blas/gemm/runs.rs"]
mod runs;
#[path = "../../../src/array/blas/gemm/threshold.rs"]
mod threshold;

use rug::Rational;

use crate::dd::Dd;
use crate::dd::kernel::add_product;
use crate::q50::Q50;
use crate::qd::Qd;
use crate::real::format::{Format, Limbs};
use crate::record::Traced;
use crate::scalar::claims::PRODUCT_UNDERFLOW;
use analysis::FINEST;
use formats::Summed;
use linear::{exact, two_to};
use running::{LENGTH_BITS, Term};

/// The fast methods of gemm are proved for sums of at most two to this power terms. Their factors then
/// take over 800 TB.
const FAST_LENGTH_BITS: i32 = 40;

/// A result, or the step at which its proof fails.
type Proof<T = ()> = Result<T, String>;

fn require(holds: bool, otherwise: impl Into<String>) -> Proof {
    holds.then_some(()).ok_or_else(|| otherwise.into())
}

/// A sum of `n` terms, whose magnitudes add up to `A`, is off by at most `(first + (n - 1) r) A + n lost`.
/// Here `r` is any number from `rate` up, and `first` depends on it.
struct Budget {
    /// Element `j` is the relative error of a sum of `j + 1` terms. `first + j r` must reach it.
    starts: Vec<Rational>,
    /// The relative error that each further term can add.
    rate: Rational,
    /// What underflow can take for each term.
    lost: Rational,
}

impl Budget {
    /// The least `first` that serves for this `r`.
    fn first(&self, r: &Rational) -> Rational {
        let needed = (0u32..)
            .zip(&self.starts)
            .map(|(j, start)| start - r.clone() * j);
        needed.max().unwrap()
    }
}

/// Whether `alpha` times the sum, plus `beta c`, keeps the bound `(n + 4) e`, and loses at most
/// `n 2^-1070 max(1, |alpha|)` to underflow.
///
/// The levels become a value, which costs at most `TOLERANCE`: dd is exact, qd rounds its last limb, and
/// q50 has the theorem `q50_from_qd`. A scalar product and a scalar sum follow. `beta c` takes only those two.
fn keeps_bound<T: Summed>(budget: &Budget, e: &Rational) -> Proof {
    let [mul, add] = T::SCALAR_BOUNDS;
    let later: Rational = [T::TOLERANCE, mul, add]
        .map(|error| exact(error) + 1)
        .iter()
        .product();
    // Nearly all of `e` goes to each further term. Both sides are linear in `n`, so the two ends decide.
    let r: Rational = (1 - two_to(-20)) * e;
    for n in [1.into(), two_to(LENGTH_BITS)] {
        let error = ((n.clone() - 1) * &r + budget.first(&r) + 1) * &later - 1;
        require(
            budget.rate <= r && error <= (n + 4) * e,
            "the error exceeds the bound",
        )?;
    }
    // The scalar sum loses nothing to underflow. One term must pay for both scalar products.
    let lost = (exact(PRODUCT_UNDERFLOW) * 2 * two_to(FINEST) + &budget.lost) * later;
    require(lost <= two_to(-1070), "underflow takes too much")
}

/// The scalar loop, which takes over after an overflow: a scalar product and a scalar sum for each term.
///
/// `A` is then above 1, so that what underflow takes counts as a relative error.
fn scalar_loop<T: Summed>() -> Budget {
    let [mul, add] = T::SCALAR_BOUNDS.map(|error| exact(error) + two_to(-1070));
    // `(1 + add)^m <= 1 + m add / (1 - m add)`.
    let rate = (mul.clone() + 1) * &add / (1 - (add.clone() << LENGTH_BITS));
    Budget {
        starts: vec![mul + &rate],
        rate,
        lost: Rational::new(),
    }
}

/// Checks the budget of `what` and prints it. If it is `tight`, half of the bound must fail.
fn prove<T: Summed>(what: &str, budget: Proof<Budget>, tight: bool) {
    let (name, e) = (format!("{} {what}", T::NAME), exact(T::TERM_BOUND));
    let budget = budget.unwrap_or_else(|step| panic!("{name}: {step}"));
    let [first, rate] =
        [&budget.first(&budget.rate), &budget.rate].map(|x| (x.clone() / &e).to_f64());
    let lost = (budget.lost.clone() << 1070i32).to_f64();
    println!("{name}: ({first:.3} + {rate:.4} (n - 1)) e, and {lost:.2} n 2^-1070");
    keeps_bound::<T>(&budget, &e).unwrap_or_else(|step| panic!("{name}: {step}"));
    assert!(
        !tight || keeps_bound::<T>(&budget, &(e / 2)).is_err(),
        "{name}: proved for half the bound"
    );
}

/// Requires a proof about a broken kernel to fail.
fn refute<T: Summed>(what: &str, budget: Proof<Budget>) {
    let proof = budget.and_then(|budget| keeps_bound::<T>(&budget, &exact(T::TERM_BOUND)));
    assert!(
        proof.is_err(),
        "{} {what}: proved with a term dropped",
        T::NAME
    );
}

/// A kernel that sees `x` through this drops the terms of its last limb.
fn without_last<T: Format>(mut x: Limbs<Traced>) -> Limbs<Traced> {
    x[T::FIELDS - 1] = Traced::ZERO;
    x
}

/// The sums of values and the scalar loop of a format. The one that is named `tight` takes over half of the bound.
fn sums<T: Summed>(tight: &str) {
    for (what, budget) in [
        ("sum", running::budget::<T>(&Term::Value(|x| x))),
        ("scalar loop", Ok(scalar_loop::<T>())),
    ] {
        prove::<T>(what, budget, what == tight);
    }
    refute::<T>("sum", running::budget::<T>(&Term::Value(without_last::<T>)));
}

/// The sums of products by a `kernel` that reads this many `limbs` of each factor.
fn products<T: Summed>(
    what: &str,
    kernel: fn(Limbs<Traced>, Limbs<Traced>, Limbs<Traced>) -> Limbs<Traced>,
    limbs: usize,
) {
    prove::<T>(
        what,
        running::budget::<T>(&Term::Product(&kernel, limbs)),
        true,
    );
    // The last level of the old sum is dropped, and then the last limb of a factor.
    let broken = |sum, x, y| kernel(without_last::<T>(sum), x, y);
    refute::<T>(what, running::budget::<T>(&Term::Product(&broken, limbs)));
    if limbs > 1 {
        let broken = |sum, x, y| kernel(sum, without_last::<T>(x), y);
        refute::<T>(what, running::budget::<T>(&Term::Product(&broken, limbs)));
    }
}

fn modular_method<T: Summed>() {
    prove::<T>("modular gemm", modular::budget::<T>(), true);
    assert!(modular::digits::<T>(without_last::<T>).is_err());
}

pub fn run() {
    sums::<Dd>("sum");
    products::<Dd>("products", Dd::add_product_lanes, 2);
    products::<Dd>(
        "products of doubles",
        |sum, x, y| add_product(sum, [x[0], y[0]], None),
        1,
    );
    prove::<Dd>("biased gemm", biased::budget(|x| x), true);
    refute::<Dd>("biased gemm", biased::budget(|x| [x[0], Traced::ZERO]));

    sums::<Qd>("sum");
    products::<Qd>("products", Qd::add_product_lanes, 4);

    sums::<Q50>("scalar loop");
    let of_split = |view| running::budget::<Q50>(&Term::Split(&split::product(view)?));
    prove::<Q50>("products", of_split(|x| x), true);
    refute::<Q50>("products", of_split(without_last::<Q50>));

    let allowed = two_to(moduli::RECOVERY_BITS);
    modular::integers(&allowed).unwrap();
    assert!(modular::integers(&(allowed / 2)).is_err());
    modular_method::<Qd>();
    modular_method::<Q50>();
}
