//! An error analysis of a recorded kernel, with every order of error and with underflow.
//!
//! Each value that the kernel computes becomes an exact polynomial in the operands and the rounding errors. The errors
//! of an error-free transformation cancel in it. What is left in the error of a result is bounded term by term.
//!
//! Exponents are taken to be unbounded above, and `overflow.rs` justifies that.
//!
//! | word | meaning in these files |
//! |---|---|
//! | tape | the list of a kernel's operations, from `record/` |
//! | case | a set of operands, which is analysed as a whole |
//! | atom | a variable of the polynomials: a limb of an operand, a quotient or root, or the error of a step that may round |
//! | grid | the exponent of a power of two that is known to divide a value |
//! | unit | how a value grows when the operands are scaled: like `x`, like `x y`, and so on |
//! | quantum | the least subnormal, 2^-1074, after the operands are scaled to about 1. It is then an unknown power of two, one for each unit. |
//! | share | a value divided by its bound, so that 1 or less is a proof |
//!
//! | file | job |
//! |---|---|
//! | `range.rs`, `polynomial.rs` | the two kinds of arithmetic |
//! | `case.rs` | a set of operands, and the ways to cut it in two |
//! | `analysis.rs` | what is known of each value in one case |
//! | `rounding.rs` | the lemmas about rounding to nearest |
//! | `bound.rs` | whether an error keeps a bound in one case |
//! | `theorem.rs` | cutting cases until every claim holds in each |
//! | `overflow.rs` | that no step overflows for operands that the kernel accepts |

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
