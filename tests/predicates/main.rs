//! The predicates against exact rationals.

mod batches;
mod case;
mod inputs;
mod signs;
