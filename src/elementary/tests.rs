//! Each kernel's true error against the bound that it reports, at every width.

use rug::Float;
use rug::float::Constant;
use testkit::{Format, Rng, cases, exact, integer, reference};

use super::exact::SHORT;
use super::*;
use crate::wide::{Wide, tests::to_float};

/// An argument as an x87 number or as limbs.
#[derive(Clone, Copy, Debug)]
enum Source {
    X87,
    Limbs(Format),
}

impl Source {
    const ALL: [Self; 5] = [
        Self::X87,
        Self::X87,
        Self::Limbs(Format::Dd),
        Self::Limbs(Format::Qd),
        Self::Limbs(Format::Q50),
    ];

    fn top(self) -> i32 {
        if matches!(self, Self::X87) {
            16384
        } else {
            1024
        }
    }

    fn round(self, x: &Float) -> Float {
        match self {
            Self::X87 => Float::with_val(64, x),
            Self::Limbs(format) => exact(&format.limbs_of(x)),
        }
    }

    fn arg<const N: usize>(self, x: &Float) -> Arg<N> {
        match self {
            Self::X87 => {
                let (m, e) = Float::with_val(64, x).to_integer_exp().expect("finite");
                let m = m.abs().to_u64().expect("64 bits");
                Arg::from_scaled(x.is_sign_negative(), m, if m == 0 { 0 } else { e })
            }
            Self::Limbs(Format::Dd) => {
                let [hi, lo, ..] = Format::Dd.limbs_of(x);
                Arg::from_pair(hi, lo)
            }
            Self::Limbs(format) => Arg::from_limbs(format.limbs_of(x)),
        }
    }
}

/// Checks the kernel `name` at one width.
fn check<const N: usize>(name: &str, kernel: impl Fn(&Arg<N>, Source, &Float) -> Approx<N>) {
    let mut rng = Rng::new(N as u64);
    let bits = 64 * N as u32;
    // The widest division errs by 2^15, and an exponent or a logarithm can magnify that 2^12 times.
    let ceiling = if N == 4 { 40 } else { 28 } + if name.starts_with("pow") { 15 } else { 0 };
    for _ in 0..cases(if N == 2 { 2000 } else { 500 }) {
        let source = rng.pick(&Source::ALL);
        let (x, y) = rng.hard_arguments(name, source.top(), |x| source.round(x));
        if !x.is_finite() || !y.is_finite() {
            continue;
        }
        let got = kernel(&source.arg(&x), source, &y);
        let base = if name == "pow" {
            x.clone().abs()
        } else {
            x.clone()
        };
        let (want, is_exact) = reference(name, &base, &y, bits + 40);
        let power = matches!(name, "pow" | "powi" | "rootn");
        let pole = want.is_infinite() && (name.starts_with("log") || name == "atanh");
        if want.is_nan() || pole || (power && x.is_zero()) {
            continue;
        }
        let context = || format!("{name}::<{N}>({x:.60x}, {y:.60x}) = {got:x?}, not {want:x}");
        let value = to_float(got.value);
        if want
            .get_exp()
            .map_or(!is_exact, |exponent| exponent.abs() > 60001)
        {
            assert!(got.value.exp.abs() > 60000, "{}", context());
            assert_eq!(
                (got.value.exp > 0, got.value.negative),
                (*want.as_abs() > 1, want.is_sign_negative())
            );
            continue;
        }
        if is_exact && name != "rootn" && Float::with_val(SHORT, &want) == want {
            assert!(got.is_exact(), "missed an exact case: {}", context());
        }
        assert!(
            is_exact || !got.is_exact(),
            "claimed an exact case: {}",
            context()
        );
        let allowed = (value.clone().abs() >> bits) * got.err;
        assert!(
            Float::with_val(64, &value - &want).abs() <= allowed,
            "{}",
            context()
        );
        assert_eq!(got.value.negative, want.is_sign_negative(), "{}", context());
        assert!(
            to_float(got.bound(false)) <= want && want <= to_float(got.bound(true)),
            "{}",
            context()
        );
        assert!(got.err >> ceiling == 0, "a loose bound: {}", context());
    }
}

macro_rules! kernel_tests {
    ($(|$x:ident, $source:pat_param, $y:pat_param| $arguments:tt: $($name:ident)+;)+) => {$($(
        #[test]
        fn $name() {
            fn kernel<const N: usize>($x: &Arg<N>, $source: Source, $y: &Float) -> Approx<N> {
                super::$name$arguments
            }
            check::<2>(stringify!($name), kernel);
            check::<3>(stringify!($name), kernel);
            check::<4>(stringify!($name), kernel);
            check::<8>(stringify!($name), kernel);
        }
    )+)+};
}

kernel_tests! {
    |x, _, _| (x): exp exp2 exp10 expm1 log log2 log10 log1p cbrt;
    |x, _, _| (x): sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh;
    |x, source, y| (x, &source.arg(y)): pow hypot atan2;
    |x, _, n| (x, integer(n)): powi;
}

/// No `rootn` looks for exact cases.
#[test]
fn rootn() {
    fn kernel<const N: usize>(x: &Arg<N>, _: Source, n: &Float) -> Approx<N> {
        approximate_rootn(x, integer(n))
    }
    check::<2>("rootn", kernel);
    check::<4>("rootn", kernel);
    check::<8>("rootn", kernel);
}

/// A poor guess would be noticed and cost only time, so no other test sees it.
#[test]
fn guesses_of_roots_have_50_bits() {
    let mut rng = Rng::new(2);
    for _ in 0..cases(5000) {
        let reach = rng.pick(&[1, 1022]);
        let (x, n) = (
            rng.double(-reach..=reach).abs(),
            rng.int(2..=1024) * rng.pick(&[1, -1]),
        );
        let (want, _) = reference("rootn", &exact(&[x]), &exact(&[n.into()]), 64);
        let error = quick::guess_root(x, n.into()) / want - 1u32;
        assert!(error.abs() < testkit::pow2(-50), "{x:e}, {n}");
    }
}

#[test]
fn quadrants_are_exact() {
    let mut rng = Rng::new(1);
    let half_pi = Float::with_val(3000, Constant::Pi) / 2u32;
    let source = Source::Limbs(Format::Dd);
    for _ in 0..cases(5000) {
        let (x, _) = rng.hard_arguments("sin", 1024, |x| source.round(x));
        if let Some(count) = Float::with_val(3000, &x / &half_pi).floor().to_integer() {
            assert_eq!(quadrant(&source.arg(&x)), count.mod_u(8), "{x:.40x}");
        }
    }
}

#[test]
fn constants_are_truncated() {
    let number = |n: u32| Float::with_val(600, n);
    let pairs = [
        (pi::<8>(), Float::with_val(600, Constant::Pi)),
        (e(), number(1).exp()),
        (ln2(), number(2).ln()),
        (ln10(), number(10).ln()),
    ];
    for (Approx { value, .. }, want) in pairs {
        let next: Wide<8> = value.grow(crate::wide::Fixed::units(1));
        assert!(to_float(value) < want && want < to_float(next));
    }
}
