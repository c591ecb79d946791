//! Containment, tightness and exactness of every operation against MPFR.

use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases};

use crate::exports::*;
use crate::inputs::{from, grid, interval, nearest, of_doubles, pair, span};
use crate::oracle::{check, real};

const INFINITY: f64 = f64::INFINITY;

fn run(name: &str, operands: &[Ddi]) {
    check(name, operands, call(name, operands));
}

/// Runs on the operands, or one time in three on their high limbs.
fn run_either(rng: &mut Rng, name: &str, operands: &mut [Ddi]) {
    if rng.one_in(3) {
        let count = if name == "pown" { 1 } else { operands.len() };
        operands[..count]
            .iter_mut()
            .for_each(|x| *x = of_doubles(*x));
    }
    run(name, operands);
}

#[test]
fn arithmetic() {
    let mut rng = Rng::new(1);
    for _ in 0..cases(8000) {
        let [x, y] = pair(&mut rng);
        for name in ["add", "sub", "mul", "div"] {
            run_either(&mut rng, name, &mut [x, y]);
        }
        for name in ["sqr", "sqrt", "recip"] {
            run_either(&mut rng, name, &mut [x]);
        }
        let z = if rng.one_in(2) {
            interval(&mut rng)
        } else {
            -(x * y)
        };
        run_either(&mut rng, "fma", &mut [x, y, z]);
    }
}

/// The error of a sum is greatest where a few leading bits cancel and the low limbs are full.
#[test]
fn sums_that_cancel_a_little() {
    let mut rng = Rng::new(12);
    for _ in 0..cases(20_000) {
        let scale = testkit::pow2(rng.pick(&[0, 0, 0, -960, -968, -970, -1015, 1021]));
        let x = (1.0 + rng.unit()) * scale;
        let y = -x * (1.0 + rng.double(-7..=0));
        let operands = [x, y].map(|hi| Ddi::point(Dd::from(hi) + scale * rng.double(-55..=-53)));
        run("add", &operands);
    }
}

/// The sum that is halfway from the largest double to 2^1024 is the first that no dd holds.
#[test]
fn sums_at_the_edge_of_overflow() {
    for (sign, steps) in [1.0, -1.0]
        .into_iter()
        .flat_map(|sign| (-3..=3).map(move |k| (sign, k)))
    {
        for x in [
            Dd::MAX,
            Dd::from(f64::MAX),
            Dd::MAX.ldexp(-1),
            Dd::MAX - testkit::pow2(968),
        ] {
            let gap = testkit::exact(&[f64::MAX, testkit::pow2(970)]) - real(x);
            let y = nearest(&(gap + f64::from(steps) * testkit::pow2(916)));
            let [x, y] = [x, y].map(|end| Ddi::point(if sign < 0.0 { -end } else { end }));
            run("add", &[x, y]);
            run("sub", &[y, -x]);
        }
    }
}

#[test]
fn operations_that_never_round() {
    let mut rng = Rng::new(2);
    for _ in 0..cases(1000) {
        let [x, y] = pair(&mut rng);
        for name in [
            "neg", "abs", "fabs", "sign", "floor", "ceil", "trunc", "round", "rint",
        ] {
            run(name, &[x]);
        }
        for name in ["min", "max", "fmin", "fmax"] {
            run(name, &[x, y]);
        }
    }
}

/// Endpoints beside extrema, poles, exact cases and the ends of the domain and of the range.
fn hard(name: &str, seed: u64) {
    let mut rng = Rng::new(seed);
    let family = if name == "pown" { "powi" } else { name };
    for _ in 0..cases(600) {
        let [(x, y), (far_x, far_y)] =
            [(); 2].map(|()| rng.hard_arguments(family, 1023, |x| real(nearest(x))));
        let mut operands = vec![from(&mut rng, nearest(&x), nearest(&far_x))];
        match name {
            "pown" => operands.push(Ddi::point(nearest(&y))),
            "pow" | "hypot" | "atan2" => {
                operands.push(from(&mut rng, nearest(&y), nearest(&far_y)))
            }
            _ => {}
        }
        run_either(&mut rng, name, &mut operands);
    }
}

macro_rules! elementary {
    ($($name:ident)+) => {
        const ELEMENTARY: &[&str] = &[$(stringify!($name)),+];

        mod hard {$(
            #[test]
            fn $name() {
                let name = stringify!($name);
                super::hard(name, name.bytes().fold(0, |seed, byte| seed << 8 | u64::from(byte)));
            }
        )+}
    };
}

elementary!(cbrt exp exp2 exp10 expm1 log log2 log10 log1p sin cos tan asin acos atan
    sinh cosh tanh asinh acosh atanh pown pow hypot atan2);

#[test]
fn every_case_of_signs_zeros_and_infinities() {
    for x in grid(&[0.0, 5e-324, 0.5, 1.0, 3.0, f64::MAX, INFINITY]) {
        for (name, _) in UNARY {
            run(name, &[x]);
        }
        for n in [i64::MIN, -3, -2, -1, 0, 1, 2, 3, 4, i64::MAX] {
            run("pown", &[x, Ddi::point(n)]);
        }
    }
    let few = grid(&[0.0, 0.5, 1.0, 3.0, INFINITY]);
    for (&x, &y) in few.iter().flat_map(|x| few.iter().map(move |y| (x, y))) {
        for (name, _) in BINARY {
            run(name, &[x, y]);
        }
        for z in [Ddi::EMPTY, span(-1.0, 0.1), span(-INFINITY, 2.0)] {
            run("fma", &[x, y, z]);
        }
    }
}

/// A function that hugs its argument or a limit is nearer to a double than any precision can tell.
#[test]
fn tightest_where_a_function_hugs_a_double() {
    let mut rng = Rng::new(3);
    for exponent in (-1074..=1023).step_by(29).chain(-70..=12) {
        let x = Ddi::point(rng.double(exponent..=exponent));
        let y = Ddi::point(rng.pick(&[1.0, -1.0, 0.5, 3.0, 1e300]));
        for &name in ELEMENTARY {
            match name {
                "pown" => run(name, &[x + Ddi::ONE, Ddi::point(-3)]),
                "pow" | "hypot" | "atan2" => {
                    [[x, y], [y, x]].iter().for_each(|both| run(name, both))
                }
                _ => run(name, &[x]),
            }
        }
    }
}

/// The low limbs of a huge angle can make an interval shorter than a turn.
#[test]
fn short_arcs_at_huge_angles() {
    let mut rng = Rng::new(4);
    for _ in 0..cases(400) {
        let (hi, lo) = (rng.double(60..=1023), 20.0 * rng.unit() - 10.0);
        let x = Ddi {
            lo: Dd { hi, lo },
            hi: Dd {
                hi,
                lo: lo + 8.0 * rng.unit(),
            },
        };
        ["sin", "cos", "tan"]
            .iter()
            .for_each(|name| run(name, &[x]));
    }
}

/// Endpoints that are the neighbours of a multiple of pi / 2, on the same side or on either.
#[test]
fn arcs_that_end_beside_extrema_and_poles() {
    let right_angle = Float::with_val(300, rug::float::Constant::Pi) / 2u32;
    for k in (-9..=9).chain([1 << 20, (1 << 40) + 1, (1 << 52) + 3, i64::MAX]) {
        let Dd { hi, lo } = nearest(&(right_angle.clone() * k));
        let ends = [lo.next_down(), lo, lo.next_up()].map(|lo| Dd::from(hi) + lo);
        for (i, j) in [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)] {
            let x = Ddi {
                lo: ends[i],
                hi: ends[j],
            };
            ["sin", "cos", "tan"]
                .iter()
                .for_each(|name| run(name, &[x]));
        }
    }
}

#[test]
fn division_in_two_pieces() {
    let mut rng = Rng::new(5);
    let few = grid(&[0.0, 1.0, 3.0, INFINITY]);
    let listed = few.iter().flat_map(|&x| few.iter().map(move |&y| [x, y]));
    for [x, y] in listed.chain((0..cases(1000)).map(|_| pair(&mut rng))) {
        let (mut first, mut second) = (Ddi::ONE, Ddi::ONE);
        assert_eq!(
            ddi_div_to_pair(x, y, Some(&mut first), Some(&mut second)),
            0
        );
        let holds_zero = |x: Ddi| x.lo <= 0.0 && x.hi >= 0.0;
        if holds_zero(x) && holds_zero(y) {
            assert_eq!([first, second], [Ddi::ENTIRE, Ddi::EMPTY]);
        } else if y.lo < 0.0 && y.hi > 0.0 {
            let halves = [Ddi { hi: Dd::ZERO, ..y }, Ddi { lo: Dd::ZERO, ..y }];
            let lower = usize::from(x.lo < 0.0);
            check("div", &[x, halves[lower]], first);
            check("div", &[x, halves[1 - lower]], second);
            assert!(first.hi <= second.lo);
        } else {
            check("div", &[x, y], first);
            assert_eq!(second, Ddi::EMPTY);
        }
    }
    let mut out = Ddi::ZERO;
    assert_eq!(ddi_div_to_pair(Ddi::ONE, Ddi::ONE, Some(&mut out), None), 1);
    assert_eq!(ddi_div_to_pair(Ddi::ONE, Ddi::ONE, None, Some(&mut out)), 1);
    assert_eq!(out, Ddi::ZERO);
}

#[test]
fn array_forms_have_the_scalar_bits() {
    type Form = unsafe extern "C" fn(usize, *const Ddi, *const Ddi, *mut Ddi);
    unsafe extern "C" fn roots(n: usize, x: *const Ddi, _: *const Ddi, out: *mut Ddi) {
        unsafe { ddi_sqrt_n(n, x, out) }
    }
    let forms: [(&str, Form); 5] = [
        ("add", ddi_add_n),
        ("sub", ddi_sub_n),
        ("mul", ddi_mul_n),
        ("div", ddi_div_n),
        ("sqrt", roots),
    ];
    let bits = |x: &Ddi| [x.lo.hi, x.lo.lo, x.hi.hi, x.hi.lo].map(f64::to_bits);
    let mut rng = Rng::new(6);
    for round in 0..cases(1000) {
        let (name, form) = forms[round % 5];
        let n = rng.below(24);
        // Mostly operands that keep a whole block on the vector path.
        let usual = |x: &Ddi| {
            [x.lo.hi, x.hi.hi]
                .iter()
                .all(|end| *end == 0.0 || end.abs().log2().abs() < 99.0)
        };
        let (mut x, mut y) = (Vec::new(), Vec::new());
        while x.len() < n {
            let [a, b] = pair(&mut rng);
            if rng.one_in(30) || (usual(&a) && usual(&b)) {
                x.push(if name == "sqrt" && !rng.one_in(9) {
                    a.abs()
                } else {
                    a
                });
                y.push(b);
            }
        }
        let arity = if name == "sqrt" { 1 } else { 2 };
        let want: Vec<_> = (0..n)
            .map(|i| bits(&call(name, &[x[i], y[i]][..arity])))
            .collect();
        let mut outs = [vec![Ddi::ZERO; n], x.clone(), y.clone()];
        let [apart, over_x, over_y] = outs.each_mut().map(|out| out.as_mut_ptr());
        unsafe {
            form(n, x.as_ptr(), y.as_ptr(), apart);
            form(n, over_x, y.as_ptr(), over_x);
            form(n, x.as_ptr(), over_y, over_y);
            form(n, std::ptr::null(), y.as_ptr(), apart);
        }
        for out in outs {
            assert_eq!(
                out.iter().map(bits).collect::<Vec<_>>(),
                want,
                "{name} {x:?} {y:?}"
            );
        }
    }
}

/// Reversed, unnormalised and NaN endpoints mean nothing, but every function returns.
#[test]
fn any_bits_return() {
    let mut rng = Rng::new(7);
    for _ in 0..cases(3000) {
        let [x, y, z] = [(); 3].map(|()| {
            let [a, b, c, d] = [(); 4].map(|()| match rng.below(4) {
                0 => f64::from_bits(rng.bits()),
                1 => rng.pick(&[0.0, 1.0, INFINITY, f64::NAN, f64::MAX, 5e-324]) * rng.sign(),
                _ => rng.double(-2..=2),
            });
            Ddi {
                lo: Dd { hi: a, lo: b },
                hi: Dd { hi: c, lo: d },
            }
        });
        UNARY.iter().for_each(|(_, f)| _ = f(x));
        BINARY.iter().for_each(|(_, f)| _ = f(x, y));
        MEASURES.iter().for_each(|(_, f)| _ = f(x));
        ddi_fma(x, y, z);
        ddi_pown(x, rng.pattern(64) as i64);
        assert!(x.format("%g").unwrap().starts_with('['));
    }
}
