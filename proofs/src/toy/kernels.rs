//! The recorded kernels, and their bounds.

use std::fmt;

use super::operands::Shape;
use crate::analyse::Range;
use crate::dd::directed::{
    DIRECTED_BOUND, add_up_lanes, div_up_lanes, mul_up_lanes, sqrt_directed_lanes,
};
use crate::dd::kernel::{can_divide, can_take_root};
use crate::lanes::Lanes;
use crate::real::format::{Checked, Format, Limbs};
use crate::record::{Input, Tape, Traced, Unit};
use crate::{dd, q50, qd};

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Mul,
    Div,
    Sqrt,
}

type Function = fn(Limbs<Traced>, Limbs<Traced>) -> Checked<Traced>;

#[derive(Clone, Copy)]
pub struct Kernel {
    pub format: &'static str,
    pub name: &'static str,
    pub operation: Operation,
    pub shape: Shape,
    /// Whether `y` is a plain float.
    pub is_mixed: bool,
    /// 1 if the result is never below the exact one, -1 if never above, else 0.
    pub side: f64,
    /// The published bound.
    pub bound: f64,
    pub function: Function,
}

/// A kernel on a tape. A root's operand is `y`.
pub struct Recording {
    pub tape: Tape,
    pub x: Limbs<Traced>,
    pub y: Limbs<Traced>,
    pub result: Checked<Traced>,
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}_{}", self.format, self.name)
    }
}

impl Kernel {
    pub fn record(&self) -> Recording {
        let (tape, (x, y, result)) = Tape::record(|| {
            let any = Input::Free {
                range: Range::ALL,
                bits: 53,
            };
            let operand = |limbs: usize, unit| {
                [0, 1, 2, 3].map(|k| {
                    if k < limbs {
                        Traced::input(any, unit)
                    } else {
                        Traced::ZERO
                    }
                })
            };
            let is_product = matches!(self.operation, Operation::Mul | Operation::Div);
            let x = operand(self.shape.limbs, Unit::X);
            let y = operand(
                if self.is_mixed { 1 } else { self.shape.limbs },
                if is_product { Unit::Y } else { Unit::X },
            );
            (x, y, (self.function)(x, y))
        });
        Recording { tape, x, y, result }
    }
}

/// The kernels of a format, given the bounds of its sum, product, quotient and root.
fn nearest<T: Format>(format: &'static str, bounds: [f64; 4]) -> [Kernel; 7] {
    let kernel = |name: &'static str, operation, function: Function| Kernel {
        format,
        name,
        operation,
        shape: Shape {
            limbs: T::FIELDS,
            on_grids: T::GRID_BITS.is_some(),
        },
        is_mixed: name.ends_with("_d"),
        side: 0.0,
        bound: bounds[operation as usize],
        function,
    };
    [
        kernel("add", Operation::Add, T::add_lanes),
        kernel("mul", Operation::Mul, T::mul_lanes),
        kernel("div", Operation::Div, T::div_lanes),
        kernel("sqrt", Operation::Sqrt, |_, y| T::sqrt_lanes(y)),
        kernel("add_d", Operation::Add, |x, y| T::add_double_lanes(x, y[0])),
        kernel("mul_d", Operation::Mul, |x, y| T::mul_double_lanes(x, y[0])),
        kernel("div_d", Operation::Div, |x, y| T::div_double_lanes(x, y[0])),
    ]
}

pub fn checked(([hi, lo], holds): ([Traced; 2], <Traced as Lanes>::Mask)) -> Checked<Traced> {
    Checked::new([hi, lo, Traced::ZERO, Traced::ZERO], holds)
}

fn directed_root(y: Limbs<Traced>, direction: f64) -> Checked<Traced> {
    // This records the guard.
    assert!(can_take_root(y[0]));
    checked(sqrt_directed_lanes([y[0], y[1]], Traced::splat(direction)))
}

/// The other operations that round down are these with their signs changed.
fn directed([add, mul, div, sqrt, ..]: [Kernel; 7]) -> [Kernel; 5] {
    let kernel = |name, side, nearest: Kernel, function: Function| Kernel {
        name,
        side,
        bound: DIRECTED_BOUND,
        function,
        ..nearest
    };
    [
        kernel("add_up", 1.0, add, |x, y| {
            checked(add_up_lanes([x[0], x[1]], [y[0], y[1]]))
        }),
        kernel("mul_up", 1.0, mul, |x, y| {
            checked(mul_up_lanes([x[0], x[1]], [y[0], y[1]]))
        }),
        kernel("div_up", 1.0, div, |x, y| {
            assert!(can_divide(x[0], y[0]));
            let (limbs, holds, _) = div_up_lanes([x[0], x[1]], [y[0], y[1]]);
            checked((limbs, holds))
        }),
        kernel("sqrt_up", 1.0, sqrt, |_, y| directed_root(y, 1.0)),
        kernel("sqrt_down", -1.0, sqrt, |_, y| directed_root(y, -1.0)),
    ]
}

pub fn all() -> Vec<Kernel> {
    macro_rules! kernels_of {
        ($module:ident, $format:ident) => {{
            use $module::kernel::{ADD_BOUND, DIV_BOUND, MUL_BOUND, SQRT_BOUND};
            nearest::<$module::$format>(
                stringify!($module),
                [ADD_BOUND, MUL_BOUND, DIV_BOUND, SQRT_BOUND],
            )
        }};
    }
    let dd = kernels_of!(dd, Dd);
    [
        &dd[..],
        &directed(dd),
        &kernels_of!(qd, Qd),
        &kernels_of!(q50, Q50),
    ]
    .concat()
}
