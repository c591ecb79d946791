//! Makes cargo fetch the C sources of CORE-MATH, which benches/compare/long_double.mk compiles as a peer.
