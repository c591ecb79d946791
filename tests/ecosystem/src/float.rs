//! `Float`, `FloatConst` and the traits of single operations, against MPFR and `f64`.

use lastbit::{Dd, Ddi, Error};
use num_traits::{
    Bounded, Float, FloatConst, Inv, MulAdd, MulAddAssign, Num, One, Pow, Signed, Zero,
};
use rug::Float as Big;
use rug::float::Constant;
use testkit::{Rng, exact, pow2};

use crate::values::{SPECIAL, Subject, same};

for_every_format!(
    constants,
    functions,
    special_values,
    limits,
    operations,
    radices
);

fn big(n: u32) -> Big {
    Big::with_val(400, n)
}

fn pi() -> Big {
    Big::with_val(400, Constant::Pi)
}

/// The error of one rounding to the format.
fn rounding<T: Subject>() -> f64 {
    pow2(1 - T::bounds().precision as i32)
}

fn constants<T: Subject + Float + FloatConst>() {
    let table = [
        (T::E(), big(1).exp()),
        (T::PI(), pi()),
        (T::TAU(), pi() * 2),
        (T::FRAC_PI_2(), pi() / 2),
        (T::FRAC_PI_3(), pi() / 3),
        (T::FRAC_PI_4(), pi() / 4),
        (T::FRAC_PI_6(), pi() / 6),
        (T::FRAC_PI_8(), pi() / 8),
        (T::FRAC_1_PI(), 1 / pi()),
        (T::FRAC_2_PI(), 2 / pi()),
        (T::FRAC_2_SQRT_PI(), 2 / pi().sqrt()),
        (T::SQRT_2(), big(2).sqrt()),
        (T::FRAC_1_SQRT_2(), big(2).recip_sqrt()),
        (T::LN_2(), big(2).ln()),
        (T::LN_10(), big(10).ln()),
        (T::LOG2_E(), big(1).exp().log2()),
        (T::LOG2_10(), big(10).log2()),
        (T::LOG10_E(), big(1).exp().log10()),
        (T::LOG10_2(), big(2).log10()),
    ];
    for (row, (got, want)) in table.into_iter().enumerate() {
        got.assert_near(&want, rounding::<T>(), &format!("constant {row}"));
    }
}

/// Checks each `method(arguments)` of `$x` against MPFR's function of the same name.
macro_rules! assert_like_mpfr {
    ($x:expr, $bound:expr; $($name:ident($($argument:ident)?))+) => {$(
        let want = Big::with_val(400, $x.big()).$name($(&$argument.big())?);
        $x.$name($($argument)?).assert_near(&want, $bound, stringify!($name));
    )+};
}

fn functions<T: Subject + Float>() {
    let (mut rng, bounds) = (Rng::new(1), T::bounds());
    for _ in 0..20 {
        // Every bit of these is in use, and they lie in (0, 1) and (1, 9).
        let x = T::nearest(&(pi() / 4 * rng.unit()));
        let y = T::nearest(&(pi() * (2.5 * rng.unit()) + 1));
        assert_like_mpfr!(x, bounds.elementary;
            exp() exp2() exp_m1() ln() ln_1p() log2() log10() cbrt() hypot(y) atan2(y)
            sin() cos() tan() asin() acos() atan() sinh() cosh() tanh() asinh() atanh());
        assert_like_mpfr!(y, bounds.elementary; acosh());
        assert_like_mpfr!(y, bounds.div; sqrt() recip());
        assert_like_mpfr!(-y, 0.0; floor() ceil() round() trunc() fract() abs() signum());
        assert_like_mpfr!(x, 0.0; min(y) max(y));
        assert!(x.sin_cos() == (x.sin(), x.cos()));

        let (a, b) = (x.big(), y.big());
        let power = Big::with_val(400, rug::ops::Pow::pow(&a, &b));
        x.powf(y).assert_near(&power, bounds.elementary, "powf");
        y.powi(-2)
            .assert_near(&b.clone().square().recip(), bounds.elementary, "powi");
        let quotient = a.clone().ln() / b.clone().ln();
        x.log(y)
            .assert_near(&quotient, 2.0 * bounds.elementary + bounds.div, "log");
        let scaling = bounds.mul + rounding::<T>();
        x.to_degrees()
            .assert_near(&(a.clone() * 180 / pi()), scaling, "to_degrees");
        x.to_radians()
            .assert_near(&(a.clone() * pi() / 180), scaling, "to_radians");
        // Only a fused operation finds the error of a product.
        let rest = a * b - (x * y).big();
        x.mul_add(y, -(x * y))
            .assert_near(&rest, 2.0 * rounding::<T>(), "mul_add");
    }
}

fn special_values<T: Subject + Float + Signed>() {
    fn facts<F: Float + Signed>(x: F) -> String {
        let classes = [
            x.is_nan(),
            x.is_infinite(),
            x.is_finite(),
            x.is_normal(),
            x.is_subnormal(),
            x.is_zero(),
        ];
        let signs = [
            x.is_sign_positive(),
            x.is_sign_negative(),
            x.is_positive(),
            x.is_negative(),
        ];
        format!(
            "{classes:?} {signs:?} {:?} {:?}",
            x.classify(),
            x.integer_decode()
        )
    }
    fn results<F: Float + Signed>(x: F, y: F) -> [F; 6] {
        let positive_difference = Signed::abs_sub(&x, &F::zero());
        [
            x.fract(),
            x.signum(),
            Signed::abs(&x),
            x.copysign(y),
            positive_difference,
            x.clamp(-F::one(), F::one()),
        ]
    }
    for x in SPECIAL {
        assert_eq!(facts(T::double(x)), facts(x));
        for y in SPECIAL {
            let got = results(T::double(x), T::double(y));
            for (got, want) in got.into_iter().zip(results(x, y)) {
                assert!(
                    same(&got.big(), &exact(&[want])),
                    "{x}, {y}: {got:?}, not {want}"
                );
            }
        }
    }
    assert!(T::nan().max(T::one()) == T::one() && T::one().min(T::nan()) == T::one());
}

fn limits<T: Subject + Float + Bounded + lastbit::real::Real>() {
    let (largest, least) = (T::MAX, -T::MAX);
    assert_eq!(
        [<T as Float>::max_value(), <T as Bounded>::max_value()],
        [largest; 2]
    );
    assert_eq!(
        [<T as Float>::min_value(), <T as Bounded>::min_value()],
        [least; 2]
    );
    for (got, want) in [
        (T::nan(), f64::NAN),
        (T::infinity(), f64::INFINITY),
        (T::neg_infinity(), f64::NEG_INFINITY),
        (T::zero(), 0.0),
        (T::neg_zero(), -0.0),
        (T::min_positive_value(), pow2(-1022)),
        (T::epsilon(), T::bounds().epsilon),
    ] {
        assert!(same(&got.big(), &exact(&[want])), "{got:?}, not {want}");
    }
}

fn operations<T>()
where
    T: Subject + Num + Inv<Output = T> + MulAdd<Output = T> + MulAddAssign,
    T: Pow<T, Output = T> + Pow<f64, Output = T> + Pow<i32, Output = T>,
{
    let ([two, three, four], bounds) = ([2.0, 3.0, 4.0].map(T::double), T::bounds());
    three.inv().assert_near(&big(3).recip(), bounds.div, "inv");
    for root in [three.pow(0.5), three.pow(two.inv())] {
        root.assert_near(&big(3).sqrt(), bounds.elementary, "pow");
    }
    let mut assigned = two;
    assigned.mul_add_assign(three, four);
    assert_eq!(
        [two.mul_add(three, four), assigned, three.pow(2)],
        [10.0, 10.0, 9.0].map(T::double)
    );
}

fn radices<T: Subject + Num<FromStrRadixErr = Error>>() {
    let tenth = T::from_str_radix("0.1", 10).unwrap();
    tenth.assert_near(&big(10).recip(), rounding::<T>(), "decimal");
    let long = T::from_str_radix("-1e.8000000000000000001", 16).unwrap();
    assert_eq!(long.big(), exact(&[-30.5, -pow2(-76)]));
    assert_eq!(
        T::from_str_radix("-inf", 16),
        Ok((T::zero() - T::one()) / T::zero())
    );
    for (text, radix, error) in [
        ("0x10", 10, Error::NoNumber),
        ("1g", 16, Error::NoNumber),
        ("", 16, Error::NoNumber),
        ("1", 7, Error::InvalidArgument),
    ] {
        assert_eq!(T::from_str_radix(text, radix), Err(error));
    }
}

#[test]
fn intervals() {
    let interval = |lo: f64, hi: f64| Ddi::new(lo, hi).unwrap();
    let (x, y) = (interval(-1.0, 3.0), interval(2.0, 4.0));
    assert!(Ddi::zero().is_zero() && Ddi::one().is_one() && !x.is_zero() && !Ddi::EMPTY.is_zero());
    assert_eq!(y.inv(), interval(0.25, 0.5));
    assert_eq!(x.mul_add(y, Ddi::one()), interval(-3.0, 13.0));
    assert_eq!(Pow::pow(x, 2), interval(0.0, 9.0));
    assert_eq!(Pow::pow(y, Ddi::point(Dd::from(3))), interval(8.0, 64.0));
}
