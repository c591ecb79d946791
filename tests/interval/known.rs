//! Results that are known exactly.

use lastbit::prelude::*;

use crate::inputs::span;
use crate::oracle::in_doubles;

fn point(x: f64) -> Ddi {
    span(x, x)
}

#[test]
fn exact_endpoints() {
    assert_eq!(point(0.0).exp(), Ddi::ONE);
    assert_eq!(span(1.0, 8.0).log2(), span(0.0, 3.0));
    assert_eq!(span(10.0, 1e22).log10(), span(1.0, 22.0));
    assert_eq!(Ddi::pi().cos().lo, -1.0);
    assert_eq!(span(-27.0, 8.0).cbrt(), span(-3.0, 2.0));
    assert_eq!(span(4.0, 9.0).pow(span(0.5, 1.5)), span(2.0, 27.0));
    assert_eq!(span(3.0, 5.0).hypot(span(4.0, 12.0)), span(5.0, 13.0));
    let x = Ddi::point(Dd::ONE / 3.0);
    assert_eq!([x / x, x - x], [Ddi::ONE, Ddi::ZERO]);
    assert_eq!(x - point(x.lo.lo), point(x.lo.hi));
    let lopsided = Ddi::new(Dd::from(-3.0) + 1e-200, 3.0).unwrap();
    assert_eq!(lopsided.sqr(), span(0.0, 9.0));
    assert_eq!(point(0.1).sqr().sqrt(), point(0.1));
}

#[test]
fn ends_of_the_range() {
    let huge = Ddi {
        lo: Dd::MAX,
        hi: f64::INFINITY.into(),
    };
    assert_eq!(point(1e-200).sqr(), span(0.0, 5e-324));
    assert_eq!(point(-1e300).exp(), span(0.0, 5e-324));
    assert_eq!(
        [
            point(1e200).sqr(),
            point(710.0).exp(),
            point(5e-324).recip()
        ],
        [huge; 3]
    );
}

#[test]
fn functions_that_hug() {
    assert_eq!(
        in_doubles(point(1e-305).tan()),
        [1e-305, 1e-305f64.next_up()]
    );
    assert_eq!(
        in_doubles(point(1e-100).sin()),
        [1e-100f64.next_down(), 1e-100]
    );
    assert_eq!(in_doubles(point(100.0).tanh()), [1f64.next_down(), 1.0]);
    assert_eq!(in_doubles(point(1e-300).exp()), [1.0, 1f64.next_up()]);
}

#[test]
fn assigning_operators() {
    let mut x = span(1.0, 2.0);
    x += point(3.0);
    x *= span(-1.0, 2.0);
    x -= span(0.0, 1.0);
    x /= point(2.0);
    assert_eq!(x, span(-3.0, 5.0));
}
