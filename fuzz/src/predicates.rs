//! The predicates against exact rationals.

#[allow(dead_code)]
#[path = "../../tests/predicates/case.rs"]
mod case;

use case::{Case, Kind};

use crate::source::Source;

pub fn check(data: &[u8]) {
    let mut source = Source::new(data);
    let kind = Kind::ALL[usize::from(source.byte()) % Kind::ALL.len()];
    let is_used = |i: usize| i < kind.dimension() || (i == 3 && kind.has_extra());
    let points = (0..kind.points())
        .map(|_| std::array::from_fn(|i| if is_used(i) { source.double() } else { 0.0 }))
        .collect();
    let case = Case { kind, points };
    if case.clone().if_finite().is_some() {
        case.check();
    } else {
        assert!(
            case.filtered().is_nan() && case.rounded().is_nan(),
            "{case:?}"
        );
    }
}
