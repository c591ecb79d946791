//! An error analysis of a recorded kernel, with every order of error and with underflow.
//!
//! Each value on the tape becomes an exact polynomial in *atoms*: the operands' limbs, the digits of
//! a quotient, and the error of each rounding that cannot be shown to be exact. An error-free step
//! so cancels, and what is left in a result's error is bounded term by term.
//!
//! Exponents are unbounded above: no step is taken to overflow. Below, every double is a multiple
//! of the *quantum*, which is 2^-1074 before the operands are scaled to about 1, and so unknown after.
//!
//! | file | job |
//! |---|---|
//! | `range.rs`, `polynomial.rs` | the two kinds of arithmetic |
//! | `case.rs` | a set of operands, and the ways to cut it in two |
//! | `analysis.rs` | what is known of each value in one case |
//! | `rounding.rs` | the lemmas about rounding to nearest |
//! | `bound.rs` | whether an error keeps a bound in one case |
//! | `theorem.rs` | cutting cases until every claim holds in each |

mod analysis;
mod bound;
mod case;
mod polynomial;
pub mod range;
mod rounding;
mod theorem;

pub use analysis::Analysis;
pub use case::{Case, Hint};
pub use range::Range;
pub use theorem::{Claim, Statement, Theorem};
