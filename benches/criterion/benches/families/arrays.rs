//! Arithmetic and functions, element by element.

use crate::inputs::{COUNT, positive, signed};
use crate::timing::Group;
use criterion::Criterion;
use lastbit::array;
use lastbit::prelude::*;

fn arithmetic<T: Real>(mut group: Group) {
    let (x, y) = (signed::<T>(COUNT, 1), positive::<T>(COUNT, 2));
    let mut out = x.clone();
    group.pass("add", COUNT, || array::add(&x, &y, &mut out));
    group.pass("sub", COUNT, || array::sub(&x, &y, &mut out));
    group.pass("mul", COUNT, || array::mul(&x, &y, &mut out));
    group.pass("div", COUNT, || array::div(&x, &y, &mut out));
    group.pass("sqrt", COUNT, || array::sqrt(&y, &mut out));
}

fn functions(mut group: Group) {
    let (x, y) = (signed::<Dd>(COUNT, 1), positive::<Dd>(COUNT, 2));
    let (mut out, mut cosines) = (x.clone(), x.clone());
    group.pass("exp", COUNT, || array::exp(&x, &mut out));
    group.pass("log", COUNT, || array::log(&y, &mut out));
    group.pass("sin", COUNT, || array::sin(&x, &mut out));
    group.pass("cos", COUNT, || array::cos(&x, &mut out));
    group.pass("sincos", COUNT, || {
        array::sincos(&x, &mut out, &mut cosines)
    });
}

pub fn all(criterion: &mut Criterion) {
    arithmetic::<Dd>(Group(criterion, "dd arrays"));
    functions(Group(criterion, "dd arrays"));
    arithmetic::<Qd>(Group(criterion, "qd arrays"));
    arithmetic::<Q50>(Group(criterion, "q50 arrays"));
}
