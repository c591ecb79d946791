//! The pads of the arithmetic are wide enough where errors are greatest, and narrow on average.

use lastbit::prelude::*;
use testkit::{Rng, cases, pow2};

use crate::exports::call;
use crate::oracle::check;

fn run(name: &str, operands: &[Ddi]) -> Ddi {
    let result = call(name, operands);
    check(name, operands, result);
    result
}

#[test]
fn high_limbs_beside_a_power_of_two_with_the_largest_low_limbs() {
    let mut rng = Rng::new(81);
    for _ in 0..cases(15_000) {
        let scale = rng.pick(&[0, 0, 1, -449, -899]);
        let [x, y] = [scale, rng.pick(&[0, scale])].map(|scale| {
            let gap = rng.double(-40..=-1).abs();
            let hi = rng.pick(&[1.0 + gap, 2.0 - gap, 2f64.sqrt() * (1.0 + gap)]);
            let lo = rng.sign() * pow2(-53) * (1.0 - rng.double(-12..=-1).abs());
            Ddi::point((Dd::from(hi) + lo).ldexp(scale))
        });
        for name in ["add", "mul", "div"] {
            run(name, &[x, y]);
        }
        run("div", &[x, -y]);
        run("sqrt", &[x]);
    }
}

/// Results that are nearer to a double than the usual pad is wide, and some that are doubles.
#[test]
fn thin_intervals_about_a_double() {
    let mut rng = Rng::new(82);
    for _ in 0..cases(4000) {
        let [x, y] = [(); 2].map(|()| {
            let centre = Dd::from(rng.pick(&[1.0, 1.0, 1.0, 9.0, 3.0, pow2(900), pow2(-890)]));
            let (least, most) = rng.pick(&[(-54, -53), (-110, -95), (-300, -100), (-1074, -900)]);
            let mut radius =
                || centre * rng.double(least..=most).abs() * rng.pick(&[0.0, 1.0, 1.0]);
            Ddi {
                lo: centre - radius(),
                hi: centre + radius(),
            }
        });
        run("div", &[x, y]);
        run("div", &[x, x]);
        run("sqrt", &[x]);
        run("sqrt", &[x - x]);
        run("log", &[x]);
    }
}

#[test]
fn mean_widths_at_a_point() {
    let (mut rng, count) = (Rng::new(83), 2000);
    for (name, arity, limit) in [
        ("add", 2, 5.0),
        ("mul", 2, 17.0),
        ("div", 2, 7.0),
        ("sqrt", 1, 4.0),
    ] {
        let mut total = 0.0;
        for _ in 0..count {
            let operands = [(); 2]
                .map(|()| Ddi::point(Dd::from(rng.double(0..=1).abs()) / (1.0 + rng.unit())));
            let result = run(name, &operands[..arity]);
            total += (result.hi - result.lo).hi / result.hi.hi * pow2(106);
        }
        let mean = total / f64::from(count);
        println!("{name}: {mean:.2} u²");
        assert!(mean < limit, "{name}: {mean:.2} u²");
    }
}
