//! Makes cargo fetch the C sources of CORE-MATH, which benches/compare/core_math.mk compiles as a peer.
