//! Text, integer roundings, remainders and classification against MPFR, through the C exports.

#[macro_use(for_every_format)]
extern crate testkit;

mod exports;
mod flags;
mod oracle;
mod parsing;
mod printing;
mod problems;
mod rounded_once;
mod rounding;
