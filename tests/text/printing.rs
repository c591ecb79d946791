//! What is printed, against MPFR's and the C library's `snprintf`.

use std::ffi::{CString, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use lastbit::Error;
use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases};

use crate::exports::{Number, parse, print, printed};
use crate::oracle::{any_value, direction, numeral, real, same, value};

for_every_format!(
    decimal_digits,
    hexadecimal_digits,
    flags_as_in_c,
    shortest_reads_back,
    rust_formatting,
    short_buffers,
    bad_formats,
    known_failures_elsewhere,
    any_limbs
);

unsafe extern "C" {
    fn mpfr_snprintf(buffer: *mut c_char, size: usize, format: *const c_char, ...) -> c_int;
}

const MODES: [char; 4] = ['N', 'D', 'U', 'Z'];

fn mpfr_print(format: &str, x: &Float) -> String {
    let format = CString::new(format).unwrap();
    // SAFETY: the format takes one MPFR number.
    printed(|buffer, size| unsafe {
        mpfr_snprintf(buffer, size, format.as_ptr(), x.as_raw().cast::<c_void>())
    })
}

/// Any value, or one at or beside a short decimal, where carries and ties happen.
fn hard_value<T: Number>(rng: &mut Rng) -> T {
    let exponent = rng.int(-8..=8) * rng.pick(&[1, 1, 37]);
    let short = format!(
        "{}e{exponent}",
        rng.pick(&[1, 5, -15, 25, 95, -995, 99995, 125, 1234567])
    );
    if rng.one_in(3) {
        parse(&short, rng.pick(&Rounding::ALL)).2
    } else {
        any_value(rng)
    }
}

fn decimal_digits<T: Number>() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(20_000) {
        let x: T = hard_value(&mut rng);
        let most = rng.pick(&[3, 8, 40, 70, 110, 1500]);
        let (precision, mode) = (rng.int(0..=most), rng.pick(&MODES));
        let style = rng.pick(&['e', 'f', 'g', 'E', 'F', 'G']);
        let want = mpfr_print(&format!("%.{precision}R{mode}{style}"), &real(x));
        assert_eq!(
            print(&format!("%.{precision}{mode}{style}"), x),
            want,
            "{x:?} {precision}{mode}{style}"
        );
    }
}

fn hexadecimal_digits<T: Number>() {
    let mut rng = Rng::new(5);
    let read = |text: &str| {
        let (digits, exponent) = text.split_once('p').unwrap();
        numeral(&digits.replace("0x", ""), 16) << exponent.parse::<i32>().unwrap()
    };
    for _ in 0..cases(5000) {
        let exponent = rng.exponent();
        let x: T = value(&mut rng, exponent);
        assert_eq!(read(&print("%a", x)), real(x));
        let (most, mode) = (rng.pick(&[15, 60, 600]), rng.pick(&Rounding::ALL));
        let places = rng.int(1..=most) as usize;
        let text = print(&format!("%.{places}{}a", MODES[mode as usize]), x);
        let want = Float::with_val_round(1 + 4 * places as u32, real(x), direction(mode)).0;
        assert_eq!(read(&text), want, "{x:?} {text}");
        assert_eq!(
            text.find('p'),
            text.find("0x1.").map(|start| start + 4 + places)
        );
    }
}

fn flags_as_in_c<T: Number>() {
    let mut rng = Rng::new(6);
    for _ in 0..cases(20_000) {
        let x = hard_value::<T>(&mut rng).to_f64();
        let x = if x.is_nan() { f64::NAN } else { x };
        let flags: String = (0..rng.below(4))
            .map(|_| rng.pick(&['+', '-', ' ', '#', '0']))
            .collect();
        let (width, precision) = (
            rng.pick(&["", "1", "9", "30"]),
            rng.pick(&["", ".", ".1", ".4", ".20"]),
        );
        let style = rng.pick(&['e', 'f', 'g', 'a', 'E', 'F', 'G', 'A']);
        let format = format!(
            "{}%{flags}{width}{precision}{style}{}",
            rng.pick(&["", "é%% "]),
            rng.pick(&["", "%%\n"])
        );
        let c_format = CString::new(&*format).unwrap();
        // SAFETY: the format takes one double.
        let want =
            printed(|buffer, size| unsafe { libc::snprintf(buffer, size, c_format.as_ptr(), x) });
        // C leaves the first hexadecimal digit open, and glibc's is not always 1. It also drops the
        // zeros of %#g where rounding carries into the scientific style, which C does not allow.
        let lower = want.to_lowercase();
        let other_first_digit = matches!(style, 'a' | 'A')
            && x != 0.0
            && lower.split_once('x').is_some_and(|(_, rest)| {
                x.is_subnormal() || rest.trim_start_matches('0').starts_with('2')
            });
        let dropped_zeros = matches!(style, 'g' | 'G')
            && lower.contains("1.e+")
            && precision.len() != 1
            && precision != ".1";
        if !other_first_digit && !dropped_zeros {
            assert_eq!(print(&format, T::from(x)), want, "{format} {x:e}");
        }
    }
    assert_eq!(print("%#.4g", T::from(9999.5)), "1.000e+04");
    assert_eq!(print("%.0a", T::from(1.5)), "0x1p+1");
    assert_eq!(print("%a", T::from(5e-324)), "0x1p-1074");
}

fn shortest_reads_back<T: Number>() {
    let mut rng = Rng::new(7);
    for _ in 0..cases(3000) {
        let x: T = hard_value(&mut rng);
        let (text, want) = (print("%r", x), real(x));
        let reads_back = |text: &str| text.parse() == Ok(x);
        assert!(
            same(&real(text.parse::<T>().unwrap()), &want),
            "{x:?} {text}"
        );
        assert!(
            same(&real(print("%a", x).parse::<T>().unwrap()), &want),
            "{x:?}"
        );
        let digits = text
            .split('e')
            .next()
            .unwrap()
            .replace(['-', '.'], "")
            .trim_matches('0')
            .len();
        if x.is_finite() && digits > 1 {
            assert!(reads_back(&text), "{x:?} {text}");
            for mode in ['D', 'U'] {
                let shorter = mpfr_print(&format!("%.{}R{mode}e", digits - 2), &want);
                assert!(!reads_back(&shorter), "{x:?} {text} {shorter}");
            }
            let (below, above) = (print("%Dr", x), print("%Ur", x));
            assert!(numeral(&below, 10) <= want && want <= numeral(&above, 10));
            assert!(reads_back(&below) && reads_back(&above));
        }
    }
    for text in [
        "0",
        "-0",
        "0.1",
        "100",
        "0.0001",
        "1e-05",
        "1e+17",
        "-1.25e+300",
        "123456789012345678901",
    ] {
        assert_eq!(print("%r", text.parse::<T>().unwrap()), text);
    }
}

fn rust_formatting<T: Number>() {
    macro_rules! forms {
        ($x:expr) => {
            format!("{0} {0:e} {0:.0} {0:+09.2} {0:*<12.3e} {0:^11.1} {0:7}", $x)
        };
    }
    for x in [
        0.0,
        -0.0,
        2.5,
        -0.001953125,
        1e22,
        1024.0,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ] {
        assert_eq!(forms!(T::from(x)), forms!(x));
    }
    assert_eq!(format!("{:E}", Dd::from(1500.0)), "1.5E3");
    assert_eq!(T::from(0.25).format("x = %+.1Uf%%").unwrap(), "x = +0.3%");
}

fn short_buffers<T: Number>() {
    let x = T::from(-1234.5);
    for format in [c"<%20.3e>", c"%-20r", c"%020.9f", c"%a%%"] {
        let whole = print(format.to_str().unwrap(), x);
        assert_eq!(
            (T::C.format)(null_mut(), 0, format.as_ptr(), x),
            whole.len() as c_int
        );
        for size in 1..whole.len() + 3 {
            let mut buffer = [b'?'; 32];
            let len = (T::C.format)(buffer.as_mut_ptr().cast(), size, format.as_ptr(), x);
            let want = format!("{:?<32}", format!("{whole:.0$}\0", size - 1));
            assert_eq!((len as usize, &buffer[..]), (whole.len(), want.as_bytes()));
        }
    }
    assert_eq!(
        (T::C.format)(null_mut(), 0, c"%.2000000000f".as_ptr(), x),
        2_000_000_006
    );
    assert_eq!(
        (T::C.format)(null_mut(), 0, c"%.2147483647e".as_ptr(), x),
        -(Error::Overflow as c_int)
    );
}

fn bad_formats<T: Number>() {
    let mut buffer = [7; 8];
    for format in [
        c"",
        c"%",
        c"%%",
        c"%d",
        c"%s",
        c"%n",
        c"%.*e",
        c"%lle",
        c"%l",
        c"%e%e",
        c"%e%",
        c"%.3r",
        c"%U",
        c"%.2147483648e",
    ] {
        let status = (T::C.format)(buffer.as_mut_ptr(), 8, format.as_ptr(), T::ONE);
        assert_eq!(status, -(Error::InvalidArgument as c_int), "{format:?}");
    }
    assert_eq!(
        (T::C.format)(buffer.as_mut_ptr(), 8, null(), T::ONE),
        -(Error::NullPointer as c_int)
    );
    assert_eq!(
        (T::C.format)(null_mut(), 8, c"%e".as_ptr(), T::ONE),
        -(Error::NullPointer as c_int)
    );
    assert_eq!(buffer, [7; 8]);
}

fn known_failures_elsewhere<T: Number>() {
    for x in [T::from(1.234e-278), "1.234e-278".parse().unwrap()] {
        assert_eq!(print("%r", x).parse(), Ok(x));
        assert_eq!(print("%.70e", x).parse(), Ok(x));
    }
    assert_eq!(print("%.2f", T::from(0.009)), "0.01");
    for (format, want) in [
        ("%lf", "0.009000"),
        ("%+.1Le", "+9.0e-03"),
        ("%.1UQf", "0.1"),
    ] {
        assert_eq!(print(format, T::from(0.009)), want);
    }
    // The nearest first limb is 2^217, on whose grids the last limb does not fit.
    let x = Q50 {
        x: [
            2.1062458333711419e65,
            9.353610478918294e49,
            -8.307675221243717e34,
            -3.009953661801582e19,
        ],
    };
    assert_eq!(print("%r", x).parse(), Ok(x));
    assert_eq!(print("%r", T::MAX).parse(), Ok(T::MAX));
}

/// Limbs that are not normalised print as their sum, and never panic.
fn any_limbs<T: Number>() {
    let mut rng = Rng::new(8);
    for _ in 0..cases(2000) {
        let x = T::from_limbs_unchecked(std::array::from_fn(|_| f64::from_bits(rng.pattern(64))));
        let sum = testkit::exact(&x.limbs());
        assert_eq!(print("%.40e", x), mpfr_print("%.40Re", &sum), "{x:?}");
        assert!(
            ["%r", "%a", "%.1100f"]
                .iter()
                .all(|format| !print(format, x).is_empty())
        );
    }
}
