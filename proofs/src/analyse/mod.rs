//! An error analysis of a recorded kernel, with every order of error and with underflow.
//!
//! Each value on the tape becomes an exact polynomial in *atoms*: the operands' limbs, the digits of
//! a quotient, and the error of each rounding that cannot be shown to be exact. An error-free step
//! so cancels, and what is left in a result's error is bounded term by term.
//!
//! Exponents are unbounded above, and `overflow.rs` justifies that. Below, every double is a multiple
//! of the *quantum*, which is 2^-1074 before the operands are scaled to about 1, and so unknown after.
//! A value's *grid* is the exponent of a power of two that divides it.
//!
//! | file | job |
//! |---|---|
//! | `range.rs`, `polynomial.rs` | the two kinds of arithmetic |
//! | `case.rs` | a set of operands, and the ways to cut it in two |
//! | `analysis.rs` | what is known of each value in one case |
//! | `rounding.rs` | the lemmas about rounding to nearest |
//! | `bound.rs` | whether an error keeps a bound in one case |
//! | `theorem.rs` | cutting cases until every claim holds in each |
//! | `overflow.rs` | that a kernel declines if a step overflows |

mod analysis;
mod bound;
mod case;
mod overflow;
mod polynomial;
pub mod range;
mod rounding;
mod theorem;

pub use analysis::Analysis;
pub use case::{Case, Hint, Quantum};
pub use range::Range;
pub use theorem::{Claim, Statement, Theorem};
