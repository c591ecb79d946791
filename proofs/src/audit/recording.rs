//! A tape must compute what its kernel computes on `f64`.

use super::sample::{Random, Sample};
use crate::dd::Dd;
use crate::dd::directed::{add_up_lanes, div_up_lanes, mul_up_lanes, sqrt_directed_lanes};
use crate::lanes::Lanes;
use crate::q50::Q50;
use crate::qd::Qd;
use crate::real::format::{Checked, Format, Limbs};
use crate::record::{Tape, Unit};
use crate::scalar::{BELOW_TWO, NEAR_ONE, NormalForm};

#[derive(Clone, Copy, Debug)]
enum Kernel {
    Add,
    Mul,
    Div,
    Sqrt,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Full,
    WithDouble,
    Directed,
}

fn run<T: Format, L: Lanes>(kernel: Kernel, form: Form, x: Limbs<L>, y: Limbs<L>) -> Checked<L> {
    let (p, q) = ([x[0], x[1]], [y[0], y[1]]);
    let directed = |([hi, lo], holds): ([L; 2], _)| Checked::new([hi, lo, hi, lo], holds);
    match (kernel, form) {
        (Kernel::Add, Form::Full) => T::add_lanes(x, y),
        (Kernel::Mul, Form::Full) => T::mul_lanes(x, y),
        (Kernel::Div, Form::Full) => T::div_lanes(x, y),
        (Kernel::Sqrt, Form::Full | Form::WithDouble) => T::sqrt_lanes(x),
        (Kernel::Add, Form::WithDouble) => T::add_double_lanes(x, y[0]),
        (Kernel::Mul, Form::WithDouble) => T::mul_double_lanes(x, y[0]),
        (Kernel::Div, Form::WithDouble) => T::div_double_lanes(x, y[0]),
        (Kernel::Add, Form::Directed) => directed(add_up_lanes(p, q)),
        (Kernel::Mul, Form::Directed) => directed(mul_up_lanes(p, q)),
        (Kernel::Div, Form::Directed) => {
            let (z, holds, _) = div_up_lanes(p, q);
            directed((z, holds))
        }
        (Kernel::Sqrt, Form::Directed) => directed(sqrt_directed_lanes(p, L::splat(1.0))),
    }
}

fn compare_kernel<T: NormalForm>(kernel: Kernel, form: Form) -> usize {
    let (tape, (x, y, traced)) = Tape::record(|| {
        let (x, y) = match kernel {
            Kernel::Add => (
                T::operand(BELOW_TWO, Unit::X),
                T::operand(BELOW_TWO, Unit::X),
            ),
            _ => (T::operand(NEAR_ONE, Unit::X), T::operand(NEAR_ONE, Unit::Y)),
        };
        (x, y, run::<T, _>(kernel, form, x, y))
    });
    let (mut random, mut runs) = (Random(1), 0);
    for sample in (0..1000).filter_map(|_| Sample::new(&tape, &mut random)) {
        let [x, y, z] = [x, y, traced.limbs].map(|limbs| limbs.map(|limb| sample.actual(limb)));
        let result = run::<T, f64>(kernel, form, x, y);
        let flags = [traced.accurate, traced.finished]
            .map(|flag| sample.meets_assumptions() && sample.outcome(flag));
        let agree =
            flags == [result.accurate, result.finished] && (!result.accurate || z == result.limbs);
        assert!(
            agree,
            "the tape of {kernel:?}, {form:?} is wrong for {x:?} and {y:?}"
        );
        runs += usize::from(result.accurate);
    }
    assert!(runs > 100);
    runs
}

/// Returns the number of results that were compared.
pub fn compare() -> usize {
    let mut runs = 0;
    for kernel in [Kernel::Add, Kernel::Mul, Kernel::Div, Kernel::Sqrt] {
        runs += compare_kernel::<Dd>(kernel, Form::Directed);
        for form in [Form::Full, Form::WithDouble] {
            runs += compare_kernel::<Dd>(kernel, form)
                + compare_kernel::<Qd>(kernel, form)
                + compare_kernel::<Q50>(kernel, form);
        }
    }
    runs
}
