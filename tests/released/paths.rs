//! Every public path of the release, with its type. Most of this file only has to compile.

#![allow(dead_code, clippy::type_complexity)]

use std::cmp::Ordering;
use std::ffi::CStr;
use std::fmt::{Debug, Display, LowerExp, UpperExp};
use std::hash::Hash;
use std::iter::Sum;
use std::ops::{
    Add, AddAssign, BitOr, BitOrAssign, Deref, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign,
};
use std::str::FromStr;

use lastbit::array::{self, Accumulator, Matrix, MatrixMut, Operand, Strided, StridedMut};
use lastbit::expansion::{self, Expansion, Limb, Limbs};
use lastbit::lanes::{self, CpuPath};
use lastbit::predicates::{self, batch, exact};
use lastbit::real::{Classify, Elementary, Fused, Integral, Parsed, Real, Text};
use lastbit::wide::Register;
use lastbit::{
    Dd, Ddi, Error, F80, Flags, Q50, Qd, Rounding, dd, eft, f80, interval, prelude, q50, qd,
};

type Status = Result<(), Error>;

/// Requires each of the items to have the type before it.
macro_rules! typed {
    ($($type:ty = $($item:expr),+;)+) => {
        $($(let _: $type = $item;)+)+
    };
}

/// Requires each type to have the traits after it.
macro_rules! implements {
    ($($type:ty: [$($bounds:tt)+];)+) => {$({
        fn check<T: $($bounds)+>() {}
        check::<$type>();
    })+};
}

fn types_under_each_of_their_names() {
    typed! {
        (dd::Dd, qd::Qd, q50::Q50, interval::Ddi) = <(Dd, Qd, Q50, Ddi)>::default();
        (prelude::Dd, prelude::Qd, prelude::Q50, prelude::Ddi) = <(Dd, Qd, Q50, Ddi)>::default();
        (f80::F80, f80::Flags, prelude::Rounding) = <(F80, Flags, Rounding)>::default();
    }
    implements! {
        Dd: [prelude::Real + prelude::Classify + prelude::Elementary];
        Dd: [prelude::Fused + prelude::Integral + prelude::Text];
    }
}

/// A struct literal names every field, so it also shows that there is no other.
fn fields(x: Dd, words: [u64; 68]) {
    let _ = (
        Dd { hi: 1.0, lo: 0.0 },
        Qd { x: [0.0; 4] },
        Q50 { x: [0.0; 4] },
        Ddi { lo: x, hi: x },
    );
    let _ = F80 {
        significand: 0u64,
        sign_exponent: 0u16,
    };
    let _ = Parsed {
        value: x,
        len: 0usize,
        out_of_range: false,
    };
    let _ = Limbs {
        sign: 0i32,
        exponent: 0i32,
        count: 0usize,
    };
    let _ = Accumulator { words };
}

/// These enums are exhaustive, so a new variant would break a user's `match`.
fn exhaustive_enums(mode: Rounding, operand: Operand<Dd>) {
    let (Rounding::Nearest | Rounding::Down | Rounding::Up | Rounding::TowardZero) = mode;
    let (Operand::Slice(_) | Operand::Output) = operand;
}

/// The four operators, with `R` on the right and the result `O`.
trait Operators<R, O>:
    Add<R, Output = O> + Sub<R, Output = O> + Mul<R, Output = O> + Div<R, Output = O>
{
}
impl<T, R, O> Operators<R, O> for T where
    T: Add<R, Output = O> + Sub<R, Output = O> + Mul<R, Output = O> + Div<R, Output = O>
{
}

/// The four operators and their assigning forms.
trait Arithmetic<R>:
    Sized + Operators<R, Self> + AddAssign<R> + SubAssign<R> + MulAssign<R> + DivAssign<R>
{
}
impl<T, R> Arithmetic<R> for T where
    T: Operators<R, T> + AddAssign<R> + SubAssign<R> + MulAssign<R> + DivAssign<R>
{
}

trait Plain: Copy + Debug + PartialEq + Send + Sync + Unpin {}
impl<T: Copy + Debug + PartialEq + Send + Sync + Unpin> Plain for T {}

trait Printed: Display + LowerExp + UpperExp + FromStr<Err = Error> {}
impl<T: Display + LowerExp + UpperExp + FromStr<Err = Error>> Printed for T {}

trait Number: Real + Printed + Arithmetic<f64> + PartialOrd<f64> + From<i32> + From<u32> + Sum {}
impl Number for Dd {}
impl Number for Qd {}
impl Number for Q50 {}

fn standard_traits() {
    implements! {
        Qd: [From<Dd> + From<Q50> + Arithmetic<Dd>];
        Q50: [From<Dd>];
        Dd: [Operators<Qd, Qd>];
        f64: [Operators<Dd, Dd> + Operators<Qd, Qd> + Operators<Q50, Q50>];
        Ddi: [Plain + Default + Printed + Arithmetic<Ddi> + Neg<Output = Ddi>];
        F80: [Plain + Default + Eq + Hash + From<f64> + Neg<Output = F80>];
        Flags: [Plain + Default + Eq + Hash + BitOr<Output = Flags> + BitOrAssign];
        Error: [Plain + Eq + Hash + std::error::Error];
        Rounding: [Plain + Default + Eq + Hash];
        CpuPath: [Plain + Eq];
        Parsed<Dd>: [Plain];
        Limbs: [Plain + Eq];
        Expansion: [Plain + Default + Deref<Target = [f64]>];
        Register: [Clone + Debug + Default + Send + Sync];
        Accumulator: [Clone + Debug + Default + Eq + Hash + Send + Sync];
        Operand<Dd>: [Copy + Debug + From<&'static [Dd]> + From<&'static Vec<Dd>>];
        Strided<Dd>: [Copy + Debug + Send + Sync + From<&'static [Dd]> + From<&'static Vec<Dd>>];
        StridedMut<Dd>: [Debug + Send + From<&'static mut [Dd]> + From<&'static mut Vec<Dd>>];
        Matrix<Dd>: [Copy + Debug + Send + Sync];
        MatrixMut<Dd>: [Debug + Send];
        u32: [Limb];
        u64: [Limb];
    }
}

/// What `T: Real` alone gives to generic code.
fn reals<T: Real>() {
    fn supertraits<T>()
    where
        T: Copy + Debug + Default + Send + Sync + 'static + PartialOrd + Neg<Output = T>,
        T: From<f64> + From<i64> + From<u64> + Arithmetic<T> + Operators<f64, T>,
    {
    }
    supertraits::<T>();
    typed! {
        usize = T::LIMBS;
        u32 = T::PRECISION;
        T = T::ZERO, T::ONE, T::MAX;
        f64 = <T as Elementary>::ELEMENTARY_BOUND, const { array::term_bound::<T>() };
        fn(T) -> [f64; 4] = Real::limbs, Real::to_quad;
        fn([f64; 4]) -> T = Real::from_limbs_unchecked, Real::from_quad;
        fn(Register, Rounding) -> T = Real::from_register;
        fn(&[f64]) -> T = Real::from_terms;
        fn(T) -> Qd = Real::convert::<Qd>;
        fn(T) -> f64 = Real::to_f64, Classify::to_f64_down, Classify::to_f64_up;
        fn(T) -> i64 = Real::to_i64;
        fn(T) -> u64 = Real::to_u64;
        fn(T) -> T = Real::abs, Real::sqr, Real::sqrt;
        fn(T, i32) -> T = Real::ldexp;

        fn(T) -> bool = Classify::is_nan, Classify::is_infinite, Classify::is_finite;
        fn(T) -> bool = Classify::is_zero, Classify::is_normal, Classify::is_sign_negative;
        fn(T, T) -> T = Classify::copysign, Classify::fmin, Classify::fmax;
        fn(T) -> (T, i32) = Classify::frexp;

        fn(T) -> T = Integral::floor, Integral::ceil, Integral::trunc, Integral::round, Integral::rint;
        fn(T) -> (T, T) = Integral::modf, Elementary::sincos;
        fn(T, T) -> T = Integral::fmod, Integral::remainder;
        fn(T, T, T) -> T = Fused::fma;

        fn(T) -> T = Elementary::exp, Elementary::exp2, Elementary::exp10, Elementary::expm1;
        fn(T) -> T = Elementary::log, Elementary::log2, Elementary::log10, Elementary::log1p;
        fn(T) -> T = Elementary::sin, Elementary::cos, Elementary::tan, Elementary::cbrt;
        fn(T) -> T = Elementary::asin, Elementary::acos, Elementary::atan, Elementary::rsqrt;
        fn(T) -> T = Elementary::sinh, Elementary::cosh, Elementary::tanh;
        fn(T) -> T = Elementary::asinh, Elementary::acosh, Elementary::atanh;
        fn(T, T) -> T = Elementary::pow, Elementary::hypot, Elementary::atan2;
        fn(T, i64) -> T = Elementary::powi, Elementary::rootn;
        fn() -> T = Elementary::pi, Elementary::e, Elementary::ln2, Elementary::ln10, Elementary::epsilon;

        fn(&[u8], Rounding) -> Result<Parsed<T>, Error> = Text::parse_prefix;
        fn(&str, Rounding) -> Result<T, Error> = Text::parse_rounded;
        fn(T, &str) -> Result<String, Error> = Text::format;
    }
}

fn formats() {
    use dd::directed::{
        self, add_down, add_up, div_down, div_up, mul_down, mul_up, sub_down, sub_up,
    };
    implements! {
        Dd: [Number];
    }
    typed! {
        f64 = dd::ADD_BOUND, dd::MUL_BOUND, dd::DIV_BOUND, dd::SQRT_BOUND, directed::DIRECTED_BOUND;
        f64 = qd::ADD_BOUND, qd::MUL_BOUND, qd::DIV_BOUND, qd::SQRT_BOUND;
        f64 = q50::ADD_BOUND, q50::MUL_BOUND, q50::DIV_BOUND, q50::SQRT_BOUND;
        fn(Dd, Dd) -> Dd = add_up, add_down, sub_up, sub_down, mul_up, mul_down, div_up, div_down;
        fn(Dd) -> Dd = directed::sqrt_up, directed::sqrt_down;
        fn(f64, f64) -> Dd = directed::two_prod_up, directed::two_prod_down;
    }
}

fn intervals() {
    typed! {
        f64 = interval::ENDPOINT_BOUND;
        Ddi = Ddi::EMPTY, Ddi::ENTIRE, Ddi::ZERO, Ddi::ONE;
        fn(f64, Dd) -> Result<Ddi, Error> = Ddi::new;
        fn(i32) -> Ddi = Ddi::point;
        fn(Q50) -> Ddi = Ddi::around;
        fn() -> Ddi = Ddi::pi, Ddi::e;
        fn(Ddi) -> Ddi = Ddi::recip, Ddi::sqr, Ddi::sqrt, Ddi::cbrt, Ddi::abs, Ddi::sign;
        fn(Ddi) -> Ddi = Ddi::floor, Ddi::ceil, Ddi::trunc, Ddi::round, Ddi::rint;
        fn(Ddi) -> Ddi = Ddi::exp, Ddi::exp2, Ddi::exp10, Ddi::expm1;
        fn(Ddi) -> Ddi = Ddi::log, Ddi::log2, Ddi::log10, Ddi::log1p;
        fn(Ddi) -> Ddi = Ddi::sin, Ddi::cos, Ddi::tan, Ddi::asin, Ddi::acos, Ddi::atan;
        fn(Ddi) -> Ddi = Ddi::sinh, Ddi::cosh, Ddi::tanh, Ddi::asinh, Ddi::acosh, Ddi::atanh;
        fn(Ddi, Ddi) -> Ddi = Ddi::min, Ddi::max, Ddi::pow, Ddi::hypot, Ddi::atan2;
        fn(Ddi, Ddi) -> Ddi = Ddi::hull, Ddi::intersection;
        fn(Ddi, i64) -> Ddi = Ddi::pown;
        fn(Ddi, Ddi, Ddi) -> Ddi = Ddi::fma;
        fn(Ddi, Ddi) -> [Ddi; 2] = Ddi::div_to_pair;
        fn(Ddi) -> Dd = Ddi::inf, Ddi::sup, Ddi::mid, Ddi::rad, Ddi::wid, Ddi::mag, Ddi::mig;
        fn(Ddi) -> (Dd, Dd) = Ddi::mid_rad;
        fn(Ddi) -> bool = Ddi::is_empty, Ddi::is_entire, Ddi::is_singleton, Ddi::is_common;
        fn(Ddi, Dd) -> bool = Ddi::contains;
        fn(Ddi, Ddi) -> bool = Ddi::subset, Ddi::interior, Ddi::disjoint, Ddi::less;
        fn(Ddi, Ddi) -> bool = Ddi::strict_less, Ddi::precedes, Ddi::strict_precedes;
        fn(&[u8]) -> Result<Parsed<Ddi>, Error> = Ddi::parse_prefix;
        fn(Ddi, &str) -> Result<String, Error> = Ddi::format;
    }
}

fn long_double() {
    type Unary = fn(F80, Rounding) -> (F80, Flags);
    typed! {
        F80 = F80::ZERO, F80::ONE, F80::MIN_POSITIVE, F80::MAX, F80::INFINITY, F80::NAN;
        Flags = Flags::NONE, Flags::INVALID, Flags::DIVIDE_BY_ZERO;
        Flags = Flags::OVERFLOW, Flags::UNDERFLOW, Flags::INEXACT;
        fn(F80, Rounding) -> (f64, Flags) = F80::to_f64;
        fn(F80) -> Dd = F80::to_dd;
        fn(Dd, Rounding) -> (F80, Flags, u64) = F80::from_dd;
        Unary = F80::exp, F80::exp2, F80::exp10, F80::expm1, F80::cbrt, F80::rsqrt;
        Unary = F80::log, F80::log2, F80::log10, F80::log1p;
        Unary = F80::sin, F80::cos, F80::tan, F80::asin, F80::acos, F80::atan;
        Unary = F80::sinh, F80::cosh, F80::tanh, F80::asinh, F80::acosh, F80::atanh;
        fn(F80, F80, Rounding) -> (F80, Flags) = F80::pow, F80::hypot, F80::atan2;
    }
}

/// The functions that can be called in a constant.
const fn constant_functions(x: F80, flags: Flags, mode: Rounding) {
    typed! {
        F80 = F80::from_bits(0u128);
        u128 = x.to_bits();
        bool = x.is_sign_negative(), x.is_nan(), x.is_finite(), flags.contains(flags);
        u8 = flags.bits();
        Option<Rounding> = Rounding::from_code(0i32);
        bool = mode.is_away(true), mode.increments(true, true, true, true);
        &'static CStr = Error::Overflow.message(), CpuPath::Avx2.name();
        Register = Register::new();
        Accumulator = Accumulator::new();
    }
}

fn exact_arithmetic<T: Real, L: Limb>() {
    type Exact = Result<Expansion, Error>;
    typed! {
        fn(f64, f64) -> (f64, f64) = eft::two_sum, eft::fast_two_sum, eft::two_prod;
        fn(f64, f64) -> (f64, f64) = eft::safe_two_sum, eft::safe_two_prod;

        usize = expansion::MAX_BITS, expansion::MAX_TERMS;
        fn(&[f64]) -> Exact = expansion::compress, expansion::monotonize;
        fn(&[f64], f64) -> Exact = expansion::grow, expansion::scale;
        fn(&[f64], &[f64]) -> Exact = expansion::add, expansion::sub, expansion::mul;
        fn(&[f64]) -> Result<i32, Error> = expansion::sign;
        fn(&[f64], &[f64]) -> Result<Ordering, Error> = expansion::compare;
        fn(&[f64]) -> bool = expansion::is_valid;
        fn(&[f64]) -> f64 = expansion::estimate, array::exact_sum;
        fn(&[f64], Rounding) -> Result<f64, Error> = expansion::to_f64;
        fn(&[f64], Rounding) -> Result<T, Error> = expansion::to_real::<T>;
        fn(&[f64], &mut [L]) -> Result<Limbs, Error> = expansion::to_limbs::<L>;

        fn(&[f64]) -> Register = Register::from_terms;
        fn(&mut Register, f64) = Register::add;
        fn(&mut Register, f64, i32) = Register::add_ldexp;
        fn(&mut Register, f64, f64) = Register::add_product;
        fn(&mut Register, bool, &[u64], i32) = Register::add_scaled;
        fn(&Register) -> i32 = Register::signum;
        fn(&Register) -> Option<i32> = Register::exponent;
        fn(&Register) -> (&[u64], i32) = Register::magnitude;
        fn(&Register, Rounding) -> f64 = Register::round;
        fn(&Register, i32, Rounding) -> f64 = Register::round_to_multiple;
        fn(&mut Register, Rounding) -> f64 = Register::take;
        fn(&mut Register, i32, Rounding) -> f64 = Register::take_multiple;

        fn(&[f64], &[f64]) -> Result<f64, Error> = array::exact_dot;
        fn(&Accumulator) -> [u8; 544] = Accumulator::to_le_bytes;
        fn(&[u8; Accumulator::BYTES]) -> Accumulator = Accumulator::from_le_bytes;
        fn(&mut Accumulator, f64) -> Status = Accumulator::add;
        fn(&mut Accumulator, f64, f64) -> Status = Accumulator::add_product;
        fn(&mut Accumulator, &[f64]) -> Status = Accumulator::add_slice;
        fn(&mut Accumulator, &[f64], &[f64]) -> Status = Accumulator::add_dot;
        fn(&mut Accumulator, &Accumulator) = Accumulator::merge;
        fn(&Accumulator, Rounding) -> f64 = Accumulator::to_f64;
        fn(&Accumulator, Rounding) -> T = Accumulator::to_real::<T>;
        fn(&Accumulator) -> Exact = Accumulator::to_expansion;
    }
}

#[allow(clippy::extra_unused_lifetimes, reason = "the signatures name it")]
fn arrays<'a, T: Real>() {
    use array::intervals;
    type In<'a, T> = Strided<'a, T>;
    type Out<'a, T> = StridedMut<'a, T>;
    typed! {
        fn(&'a [T], usize, isize) -> Result<In<'a, T>, Error> = Strided::new;
        fn(&'a mut [T], usize, isize) -> Result<Out<'a, T>, Error> = StridedMut::new;
        fn(&'a [T], usize, usize, usize) -> Result<Matrix<'a, T>, Error> = Matrix::new;
        fn(&'a mut [T], usize, usize, usize) -> Result<MatrixMut<'a, T>, Error> = MatrixMut::new;
        fn(Matrix<'a, T>) -> Matrix<'a, T> = Matrix::transposed;
        fn(MatrixMut<'a, T>) -> MatrixMut<'a, T> = MatrixMut::transposed;

        fn(In<'a, T>) -> T = array::sum::<T>, array::nrm2::<T>;
        fn(In<'a, T>, &'a [T]) -> Result<T, Error> = array::dot::<T>;
        fn(In<'a, f64>, &'a [f64]) -> Result<Dd, Error> = array::dot_f64;
        fn(T, Out<'a, T>) = array::scal::<T>;
        fn(T, In<'a, T>, &'a mut [T]) -> Status = array::axpy::<T>;
        fn(T, Matrix<T>, In<'a, T>, T, Out<'a, T>) -> Status = array::gemv::<T>;
        fn(Matrix<f64>, In<'a, f64>, In<'a, f64>, Out<'a, Dd>) -> Status = array::residual_f64;
        fn(T, Matrix<T>, Matrix<T>, T, MatrixMut<T>) -> Status = array::gemm::<T>;

        fn(Operand<'a, T>, &'a [T], &mut [T]) -> Status = array::add::<T>, array::sub::<T>;
        fn(&'a [T], Operand<'a, T>, &mut [T]) -> Status = array::mul::<T>, array::div::<T>;
        fn(Operand<'a, T>, &mut [T]) -> Status = array::sqrt::<T>;
        fn(Operand<Ddi>, Operand<Ddi>, &mut [Ddi]) -> Status = intervals::add, intervals::sub;
        fn(Operand<Ddi>, Operand<Ddi>, &mut [Ddi]) -> Status = intervals::mul, intervals::div;
        fn(Operand<Ddi>, &mut [Ddi]) -> Status = intervals::sqrt;

        usize = array::MAX_THREADS;
        fn(usize) -> Status = array::set_threads;
        fn() -> usize = array::threads;
    }
}

fn predicates() {
    type P2 = [f64; 2];
    type P3 = [f64; 3];
    type Lifted = fn(&P3, &P3, &P3, &P3, &P3, f64, f64, f64, f64, f64) -> f64;
    type Weighted = fn(&P2, &P2, &P2, &P2, f64, f64, f64, f64) -> f64;
    typed! {
        fn(&P2, &P2, &P2) -> f64 = predicates::orient2d, exact::orient2d;
        fn(&P3, &P3, &P3, &P3) -> f64 = predicates::orient3d, exact::orient3d;
        fn(&P2, &P2, &P2, &P2) -> f64 = predicates::incircle, exact::incircle;
        fn(&P3, &P3, &P3, &P3, &P3) -> f64 = predicates::insphere, exact::insphere;
        Lifted = predicates::orient4d, exact::orient4d;
        Lifted = predicates::insphere_weighted, exact::insphere_weighted;
        Weighted = predicates::incircle_weighted, exact::incircle_weighted;

        fn(&[[P2; 3]], &mut [f64]) -> Status = batch::orient2d;
        fn(&[[P3; 4]], &mut [f64]) -> Status = batch::orient3d;
        fn(&[[P2; 4]], &mut [f64]) -> Status = batch::incircle;
        fn(&[[P3; 5]], &mut [f64]) -> Status = batch::insphere;
        fn(&[[P3; 5]], &[[f64; 5]], &mut [f64]) -> Status = batch::orient4d, batch::insphere_weighted;
        fn(&[[P2; 4]], &[[f64; 4]], &mut [f64]) -> Status = batch::incircle_weighted;

        fn(&[[u32; 3]], &[P2], &mut [f64]) -> Status = batch::orient2d_indexed;
        fn(&[[u32; 4]], &[P3], &mut [f64]) -> Status = batch::orient3d_indexed;
        fn(&[[u32; 4]], &[P2], &mut [f64]) -> Status = batch::incircle_indexed;
        fn(&[[u32; 5]], &[P3], &mut [f64]) -> Status = batch::insphere_indexed;
        fn(&[[u32; 5]], &[P3], &[f64], &mut [f64]) -> Status = batch::orient4d_indexed;
        fn(&[[u32; 5]], &[P3], &[f64], &mut [f64]) -> Status = batch::insphere_weighted_indexed;
        fn(&[[u32; 4]], &[P2], &[f64], &mut [f64]) -> Status = batch::incircle_weighted_indexed;
    }
}

#[test]
fn codes_keep_their_numbers() {
    let errors = [
        Error::NullPointer,
        Error::ShortBuffer,
        Error::NotFinite,
        Error::InvalidArgument,
        Error::Overflow,
        Error::Underflow,
        Error::NoNumber,
        Error::OutOfRange,
        Error::BadIndex,
        Error::RoundingMode,
        Error::FlushToZero,
    ];
    for (error, code) in errors.into_iter().zip(1..) {
        assert_eq!((error as i32, Error::from_code(code)), (code, Some(error)));
    }
    assert_eq!(Rounding::ALL.map(|mode| mode as i32), [0, 1, 2, 3]);
    assert_eq!([CpuPath::Portable as i32, CpuPath::Avx2 as i32], [1, 2]);
}

#[test]
fn one_call_of_each_family() -> Status {
    lanes::check_environment()?;
    assert!(!CpuPath::current().name().is_empty());
    let root = Qd::from(2.0).sqrt();
    assert_eq!(
        format!("{root:.40}"),
        "1.4142135623730950488016887242096980785697"
    );
    assert_eq!(
        format!("{:.3}", Ddi::new(-4.0, 2.0)?.sqrt()),
        "[0.000, 1.415]"
    );
    assert_eq!(
        F80::ONE.exp(Rounding::Up).0.significand,
        0xadf8_5458_a2bb_4a9b
    );
    assert_eq!(*expansion::add(&[1e-200], &[1.0])?, [1e-200, 1.0]);
    assert_eq!(array::exact_sum(&[1e300, 1.0, -1e300]), 1.0);
    assert_eq!(
        array::dot_f64(&[1.0, 1e-20], &[1.0, 1.0])?,
        Dd { hi: 1.0, lo: 1e-20 }
    );
    assert_eq!(
        predicates::orient2d(&[0.0, 0.0], &[1.0, 0.0], &[0.0, 1.0]),
        1.0
    );
    Ok(())
}

/// Stands for a program that also uses the crate `f128`, whose name must not be hidden.
mod beside_another_f128 {
    mod other {
        pub mod f128 {
            pub const DIGITS: u32 = 113;
        }
    }
    use lastbit::*;
    use other::*;

    const BOTH: (u32, Option<Dd>) = (f128::DIGITS, None);
}
