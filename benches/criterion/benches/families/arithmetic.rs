//! The scalar operations.

use crate::inputs::{COUNT, pairs, positive};
use crate::timing::Group;
use criterion::Criterion;
use lastbit::prelude::*;

fn operations<T: Real>(mut group: Group) {
    let operands = pairs::<T>(&positive(COUNT, 1), &positive(COUNT, 2));
    group.each("add", &operands, |&(x, y)| x + y);
    group.each("sub", &operands, |&(x, y)| x - y);
    group.each("mul", &operands, |&(x, y)| x * y);
    group.each("div", &operands, |&(x, y)| x / y);
    group.each("sqr", &operands, |&(x, _)| x.sqr());
    group.each("sqrt", &operands, |&(x, _)| x.sqrt());
}

pub fn all(criterion: &mut Criterion) {
    operations::<Dd>(Group(criterion, "dd"));
    operations::<Qd>(Group(criterion, "qd"));
    operations::<Q50>(Group(criterion, "q50"));
}
