//! Which operands each kernel is run on.

use std::ops::RangeInclusive;

use super::float::Toy;
use super::kernels::{Kernel, Operation};
use super::operands::{ALL, Choice, Shape};
use crate::real::format::Limbs;
use Place::{Anywhere, Middle, Short};

/// Where the first limbs of the operands lie.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    /// Near 1, in a range so wide that nothing underflows. By scaling, this stands for any such place.
    /// The second operand of a sum takes every binade in which the two can overlap, and two more.
    Middle,
    /// In every binade of a range that holds all the limbs, the subnormal ones included.
    Anywhere,
    /// The same in a range of this many normal binades.
    Short(i32),
}

/// The format, its kernels, the precisions, the place, and the three numbers of a [`Choice`].
pub type Row = (
    &'static str,
    &'static str,
    RangeInclusive<i32>,
    Place,
    [usize; 3],
);

const SUMS: &str = "add add_d add_up";
const PRODUCTS: &str = "mul mul_d mul_up div div_d div_up";
const ROOTS: &str = "sqrt sqrt_up sqrt_down";
const ANY: &str = "add add_d mul mul_d div div_d sqrt";

/// For `make proofs`.
pub const USUAL: &[Row] = &[
    ("dd", "add add_d mul mul_d", 5..=5, Short(8), [ALL; 3]),
    ("dd", ROOTS, 5..=7, Anywhere, [ALL; 3]),
    ("dd", SUMS, 5..=5, Middle, [ALL, ALL, 1]),
    ("dd", SUMS, 6..=7, Middle, [8, 4, 2]),
    ("dd", SUMS, 5..=5, Anywhere, [8, 2, 1]),
    ("dd", PRODUCTS, 5..=5, Middle, [ALL, ALL, 3]),
    ("dd", PRODUCTS, 6..=7, Middle, [ALL, 4, 2]),
    ("dd", PRODUCTS, 5..=5, Anywhere, [ALL, 2, 1]),
    ("qd", "sqrt", 5..=5, Middle, [ALL, ALL, 1]),
    ("qd", "mul_d div_d sqrt", 5..=7, Middle, [16, 4, 1]),
    ("qd", "add add_d", 5..=5, Middle, [2, 2, 1]),
    ("qd", "add add_d", 6..=7, Middle, [4, 1, 1]),
    ("qd", "mul div", 5..=7, Middle, [5, 2, 1]),
    ("qd", "mul", 5..=5, Middle, [3, 1, 3]),
    ("qd", ANY, 5..=5, Anywhere, [2, 1, 1]),
    ("q50", "mul_d div_d sqrt", Q50_BITS, Middle, [16, 4, 1]),
    ("q50", "add add_d", Q50_BITS, Middle, [2, 2, 1]),
    ("q50", "mul div", Q50_BITS, Middle, [8, 2, 1]),
    ("q50", ANY, Q50_BITS, Anywhere, [1, 1, 1]),
];

/// For the part `toy-long`.
pub const LONG: &[Row] = &[
    ("dd", "add add_up mul", 5..=5, Short(9), [ALL; 3]),
    ("dd", "add_d mul_d div_d", 5..=5, Anywhere, [ALL; 3]),
    ("dd", SUMS, 6..=6, Middle, [ALL, ALL, 1]),
    ("dd", PRODUCTS, 6..=6, Middle, [ALL, ALL, 2]),
    ("dd", PRODUCTS, 7..=7, Middle, [ALL, ALL, 1]),
    ("qd", "mul_d div_d", 5..=5, Middle, [ALL, ALL, 1]),
    ("qd", "add add_d", 5..=5, Middle, [4, 2, 1]),
    ("qd", "mul div", 5..=5, Middle, [ALL, 2, 1]),
    ("q50", "add add_d", Q50_BITS, Middle, [4, 2, 1]),
    ("q50", "mul div", Q50_BITS, Middle, [16, 2, 1]),
];

/// A limb of q50 has three bits fewer than a float, and its kernels leave some more unused, as room for
/// carries. Shorter floats do not have that room: with 8 bits, some quotients are not normalised.
const Q50_BITS: RangeInclusive<i32> = 9..=9;

/// The operands of one run: every pair from two lists.
pub struct Set {
    pub toy: Toy,
    pub lists: [Vec<Limbs>; 2],
}

/// The sets that `rows` have for a kernel.
pub fn sets(kernel: &Kernel, rows: &[Row]) -> impl Iterator<Item = Set> {
    let is_for_kernel =
        |row: &&Row| row.0 == kernel.format && row.1.split(' ').any(|name| name == kernel.name);
    rows.iter()
        .filter(is_for_kernel)
        .flat_map(move |(_, _, bits, place, [first, later, depth])| {
            let choice = Choice {
                first: *first,
                later: *later,
                depth: *depth as i32,
            };
            bits.clone()
                .map(move |bits| set(kernel, bits, *place, choice))
        })
}

fn with_both_signs(values: Vec<Limbs>) -> Vec<Limbs> {
    values
        .iter()
        .flat_map(|x| [*x, x.map(|limb| -limb)])
        .collect()
}

/// Rounding to nearest is symmetric, so signs are tried only where they can make a difference.
pub fn set(kernel: &Kernel, bits: i32, place: Place, choice: Choice) -> Set {
    let (operation, shape) = (kernel.operation, kernel.shape);
    let length = shape.limbs as i32 * (bits + shape.real_spacing() - 53);
    let (least, greatest) = match place {
        Middle => (-200, 200),
        Anywhere => (-length - 4, bits),
        Short(binades) => (-binades / 2, (binades - 1) / 2),
    };
    let toy = Toy {
        bits,
        least,
        greatest,
    };
    let (is_sum, is_root, is_directed) = (
        operation == Operation::Add,
        operation == Operation::Sqrt,
        kernel.side != 0.0,
    );
    let [left, right] = match place {
        Middle if is_sum && kernel.is_mixed => [0..=0, -length - 2..=length + 2],
        Middle if is_sum => [0..=0, -length - 2..=0],
        Middle => [0..=0, 0..=i32::from(is_root)],
        _ => [(); 2].map(|()| least + 1 - bits..=greatest),
    };
    let plain = Shape {
        limbs: 1,
        on_grids: false,
    };
    let mut xs = if is_root {
        vec![[0.0; 4]]
    } else {
        shape.values(toy, left, choice)
    };
    let mut ys = if kernel.is_mixed { plain } else { shape }.values(toy, right, choice);
    if is_sum && is_directed {
        xs = with_both_signs(xs);
    }
    if is_sum || is_directed && !is_root {
        ys = with_both_signs(ys);
    }
    Set {
        toy,
        lists: [xs, ys],
    }
}
