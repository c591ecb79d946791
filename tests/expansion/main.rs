//! Expansions against exact rationals.

mod arithmetic;
mod conversions;
mod inputs;
