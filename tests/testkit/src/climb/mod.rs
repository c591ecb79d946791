//! A seeded search for the operands on which an error is largest.
//!
//! Sampling rarely makes every rounding of a kernel go the same way. A climb does: a change to the
//! low bits of one limb leaves most roundings as they were, so their errors can be raised one by one.
//!
//! The best operands known, the *peaks*, are kept in `peaks.txt`, and the manual prints their errors.
//! Every climb starts from its peak as well as from new operands. `make climb` updates both files.

mod moves;
mod records;

pub use records::Cell;

use crate::{Format, Rng, cases};

/// The limbs of each operand.
pub type Operands = Vec<[f64; 4]>;

/// A walk starts out accepting steps that lose about one of these shares of the error, and ends accepting none.
const TOLERANCES: [f64; 4] = [0.15, 0.06, 0.02, 0.005];
/// The most steps of one walk. Many short walks find more than a long one.
const LONGEST_WALK: usize = 5000;

/// A search for one figure of the manual.
pub struct Climb<'a> {
    /// Where the manual has the figure. This also names the peak.
    pub cell: Cell<'a>,
    /// How the manual writes an error.
    pub figure: fn(f64) -> String,
    /// The format of every operand.
    pub format: Format,
    /// About how many errors are measured at an effort of 1.
    pub steps: usize,
}

/// An error in the form `2^-208.5`.
pub fn as_power(error: f64) -> String {
    format!("2^{:.1}", error.log2())
}

/// An error in the form `8.50u²`.
pub fn in_u_squared(error: f64) -> String {
    format!("{:.2}u²", error * crate::pow2(106))
}

#[derive(Clone)]
struct Walker {
    operands: Operands,
    error: f64,
}

impl Climb<'_> {
    /// Climbs from the peak and from operands that `draw` makes. `error` measures normalised, finite
    /// operands other than zero, and panics if the bound is broken.
    ///
    /// Panics unless the manual has the error of the peak. With `LASTBIT_RECORD` set, it writes the
    /// best operands and their figure instead. `LASTBIT_CLIMB` skips the peaks whose names lack its text.
    pub fn run(
        &self,
        mut draw: impl FnMut(&mut Rng) -> Operands,
        error: impl Fn(&[[f64; 4]]) -> f64,
    ) {
        if std::env::var("LASTBIT_CLIMB").is_ok_and(|name| !self.cell.to_string().contains(&name)) {
            return;
        }
        let measure = |operands: Operands| Walker {
            error: error(&operands),
            operands,
        };
        let peak = records::peak(&self.cell).map(measure);
        let steps = cases(self.steps);
        // The seed depends on the peak, so that one long climb does not repeat the one before.
        let mut rng = Rng::new(peak.as_ref().map_or(0, |peak| peak.error.to_bits()) ^ steps as u64);

        // A quarter of the steps are samples. The best of them walk, and each round keeps the better half.
        let rounds = (steps / 100).max(2).ilog2().div_ceil(2) as usize;
        let mut walkers = Vec::from_iter(peak.clone());
        for _ in 0..steps.div_ceil(4) {
            let operands = draw(&mut rng);
            if operands.iter().all(|&x| moves::is_operand(self.format, x)) {
                walkers.push(measure(operands));
            }
            if walkers.len() > 2 << rounds {
                keep_best(&mut walkers, 1 << rounds);
            }
        }
        for round in (0..rounds).rev() {
            keep_best(&mut walkers, 2 << round);
            let length = steps * 3 / 4 / rounds / walkers.len();
            for walker in &mut walkers {
                for start in (0..length).step_by(LONGEST_WALK) {
                    self.walk(walker, LONGEST_WALK.min(length - start), &mut rng, measure);
                }
            }
        }
        keep_best(&mut walkers, 1);
        self.publish(peak.as_ref(), &walkers[0]);
    }

    /// Simulated annealing, which leaves in `best` the highest point that it passed.
    fn walk(
        &self,
        best: &mut Walker,
        length: usize,
        rng: &mut Rng,
        measure: impl Fn(Operands) -> Walker,
    ) {
        let (mut here, first_tolerance) = (best.clone(), rng.pick(&TOLERANCES));
        for steps_left in (0..length).rev() {
            let next = measure(moves::neighbour(rng, self.format, &here.operands));
            let tolerance = first_tolerance * steps_left as f64 / length as f64;
            if next.error > best.error {
                *best = next.clone();
            }
            if next.error >= here.error * (1.0 + tolerance * rng.unit().ln()) {
                here = next;
            }
        }
    }

    fn publish(&self, peak: Option<&Walker>, best: &Walker) {
        let (cell, reached) = (&self.cell, (self.figure)(best.error));
        println!("{cell}: {reached}");
        if std::env::var_os("LASTBIT_RECORD").is_some() {
            records::write(cell, &best.operands, &reached);
        } else {
            assert_eq!(
                peak.map(|peak| (self.figure)(peak.error)),
                Some(records::published(cell)),
                "{cell}: the peak and the manual differ; run `make climb`"
            );
        }
    }
}

fn keep_best(walkers: &mut Vec<Walker>, count: usize) {
    walkers.sort_by(|a, b| b.error.total_cmp(&a.error));
    walkers.truncate(count);
}
