//! Uniform random numbers.

#![allow(dead_code, reason = "the constants exist for the headers")]

use std::ffi::c_void;

use crate::ffi::macros::export_each_format;
use crate::real::Real;
use crate::real::random::Random;

const PRECISION: [&str; 3] = ["106", "212", "203"];
const WORDS: [&str; 3] = ["two", "four", "four"];

/// A program's random number generator: each call returns 64 uniform bits, and moves `state` on.
#[doc(alias = "lastbit_generator_t")]
type Generator = Option<unsafe extern "C" fn(state: *mut c_void) -> u64>;

export_each_format! {
    /// A uniform random number in [0, 1), with {PRECISION} random bits.
    ///
    /// It calls your generator `next(state)` {WORDS} times, and passes the words to `{T}_random_from_bits`.
    /// A null `next` gives NaN.
    ///
    /// # Safety
    /// `next` must return normally: it may neither throw an exception nor call `longjmp`.
    unsafe fn dd_random, qd_random, q50_random(next: Generator, state: *mut c_void) -> T {
        // SAFETY: the caller's promise.
        next.map_or(f64::NAN.into(), |next| T::random(|| unsafe { next(state) }))
    }

    /// The number in [0, 1) whose binary digits are the first {PRECISION} bits of the array `bits`, starting with the highest
    /// bit of `bits[0]`. A null `bits` gives NaN.
    ///
    /// # Safety
    /// `bits` addresses at least {WORDS} words.
    unsafe fn dd_random_from_bits, qd_random_from_bits, q50_random_from_bits(bits: *const u64) -> T {
        // SAFETY: the caller's promise.
        let Ok(words) = (unsafe { crate::ffi::slice(bits, T::LIMBS) }) else {
            return f64::NAN.into();
        };
        T::from_random_bits(std::array::from_fn(|k| words.get(k).copied().unwrap_or(0)))
    }
}
