//! gemv, gemm and the residual.

use lastbit::Error;
use lastbit::array::{self, Matrix, MatrixMut};
use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases};

use crate::data::*;

/// A matrix stored by columns or by rows, with NaN in the padding and none after the last element.
#[derive(Clone)]
struct Padded<T> {
    memory: Vec<T>,
    shape: (usize, usize),
    leading: usize,
    by_rows: bool,
}

impl<T: Copy + From<f64>> Padded<T> {
    /// `values` lists the rows.
    fn new(rng: &mut Rng, (m, n): (usize, usize), values: &[T]) -> Self {
        let by_rows = rng.one_in(2);
        let shape = if by_rows { (n, m) } else { (m, n) };
        let leading = shape.0.max(1) + rng.below(3);
        let mut matrix = Self {
            memory: Vec::new(),
            shape,
            leading,
            by_rows,
        };
        if m * n > 0 {
            matrix.memory = vec![f64::NAN.into(); matrix.index(m - 1, n - 1) + 1];
        }
        for (i, &value) in values.iter().enumerate() {
            let index = matrix.index(i / n, i % n);
            matrix.memory[index] = value;
        }
        matrix
    }

    fn index(&self, i: usize, j: usize) -> usize {
        if self.by_rows {
            j + i * self.leading
        } else {
            i + j * self.leading
        }
    }

    fn view(&self) -> Matrix<'_, T> {
        let view = Matrix::new(&self.memory, self.shape.0, self.shape.1, self.leading).unwrap();
        if self.by_rows {
            view.transposed()
        } else {
            view
        }
    }

    fn view_mut(&mut self) -> MatrixMut<'_, T> {
        let (rows, columns) = self.shape;
        let view = MatrixMut::new(&mut self.memory, rows, columns, self.leading).unwrap();
        if self.by_rows {
            view.transposed()
        } else {
            view
        }
    }
}

/// The data of `alpha a b + beta c`, each matrix listed by rows.
struct Problem<T> {
    shape: (usize, usize, usize),
    alpha: T,
    beta: T,
    a: Vec<T>,
    b: Vec<T>,
    c: Vec<T>,
}

impl<T: Real> Problem<T> {
    /// Draws from a small stock of hard values, which is cheaper than making each.
    fn new(rng: &mut Rng, (m, n, k): (usize, usize, usize)) -> Self {
        let stock = values::<T>(rng, 23, 0);
        let mut draw = |count| Vec::from_iter((0..count).map(|_| rng.pick(&stock)));
        let (mut a, b, mut c) = (draw(m * k), draw(k * n), draw(m * n));
        if m * n > 0 {
            let column = Vec::from_iter(b.iter().step_by(n).copied());
            make_ill_conditioned(&column, &mut a[..k]);
        }
        let alpha = rng.pick(&[T::ONE, -T::ONE, stock[0], stock[1]]);
        let beta = rng.pick(&[T::ZERO, T::ONE, stock[2]]);
        if beta == T::ZERO {
            c.fill(f64::NAN.into());
        }
        Self {
            shape: (m, n, k),
            alpha,
            beta,
            a,
            b,
            c,
        }
    }

    /// Checks `got(i, j)` for every element, or for the edges and a sample of a large result.
    fn check(&self, rng: &mut Rng, got: impl Fn(usize, usize) -> T) {
        let (m, n, k) = self.shape;
        let [a, b] = [&self.a, &self.b].map(|x| Vec::from_iter(x.iter().map(|&x| big(x))));
        for (i, j) in (0..m).flat_map(|i| (0..n).map(move |j| (i, j))) {
            if i + 1 < m && j + 1 < n && !rng.one_in(1 + m * n * k / 20_000) {
                continue;
            }
            let c = if self.beta == T::ZERO {
                T::ZERO
            } else {
                self.c[i * n + j]
            };
            let terms = (0..k).map(|l| Float::with_val(BITS, &a[i * k + l] * &b[l * n + j]));
            let want = Oracle::of(terms).scaled(&big(self.alpha), big(self.beta) * big(c));
            if want.sum.is_finite() {
                want.check(got(i, j));
            } else {
                assert_eq!(bits(got(i, j)), bits(T::from(want.sum.to_f64())));
            }
        }
    }

    fn check_gemm(&self, rng: &mut Rng) {
        let (m, n, k) = self.shape;
        let (a, b) = (
            Padded::new(rng, (m, k), &self.a),
            Padded::new(rng, (k, n), &self.b),
        );
        let mut c = Padded::new(rng, (m, n), &self.c);
        array::gemm(self.alpha, a.view(), b.view(), self.beta, c.view_mut()).unwrap();
        self.check(rng, |i, j| c.memory[c.index(i, j)]);
        for (index, value) in c.memory.iter().enumerate() {
            assert!(
                index % c.leading < c.shape.0 || value.is_nan(),
                "padding was written"
            );
        }
    }

    fn check_gemv(&self, rng: &mut Rng) {
        let a = Padded::new(rng, (self.shape.0, self.shape.2), &self.a);
        let (x, mut y) = (Spaced::new(rng, &self.b), Spaced::new(rng, &self.c));
        array::gemv(self.alpha, a.view(), x.view(), self.beta, y.view_mut()).unwrap();
        let y = y.values();
        self.check(rng, |i, _| y[i]);
    }
}

for_every_format!(
    small_products_of_every_shape,
    products_across_blocks,
    large_products_of_integers_are_exact,
    large_products_of_any_structure,
    special_values_reach_only_their_elements,
    a_zero_alpha_reads_no_factor
);

mod generic {
    use super::*;

    pub fn small_products_of_every_shape<T: Real>() {
        let mut rng = Rng::new(90);
        for round in 0..cases(300) {
            let (m, n, k) = (round % 10, round / 10 % 10, rng.below(21));
            Problem::<T>::new(&mut rng, (m, n, k)).check_gemm(&mut rng);
            Problem::<T>::new(&mut rng, (m, 1, round / 10 % 37)).check_gemv(&mut rng);
        }
    }

    pub fn products_across_blocks<T: Real>() {
        let mut rng = Rng::new(91);
        for shape in [
            (261, 6, 9),
            (7, 258, 5),
            (5, 6, 259),
            (259, 257, 3),
            (35, 33, 129),
            (267, 259, 25),
        ] {
            Problem::<T>::new(&mut rng, shape).check_gemm(&mut rng);
        }
        for shape in [(517, 1, 18), (2, 1, 8200), (37, 1, 131)] {
            let problem = Problem::<T>::new(&mut rng, shape);
            (0..3).for_each(|_| problem.check_gemv(&mut rng));
        }
    }

    pub fn special_values_reach_only_their_elements<T: Real>() {
        let mut rng = Rng::new(92);
        for round in 0..cases(200) {
            let n = if round % 2 == 0 { 1 } else { 1 + rng.below(6) };
            let shape = (1 + rng.below(9), n, 1 + rng.below(20));
            let mut problem = Problem::<T>::new(&mut rng, shape);
            problem.alpha = full(&mut rng);
            for matrix in [&mut problem.a, &mut problem.b, &mut problem.c] {
                let place = rng.below(matrix.len());
                matrix[place] = rng.pick(&SPECIAL).into();
            }
            problem.check_gemm(&mut rng);
        }
    }

    pub fn a_zero_alpha_reads_no_factor<T: Real>() {
        let (nan, two) = ([T::from(f64::NAN); 4], T::from(2.0));
        let a = Matrix::new(&nan, 2, 2, 2).unwrap();
        let mut c = [T::ONE; 4];
        array::gemm(T::ZERO, a, a, two, MatrixMut::new(&mut c, 2, 2, 2).unwrap()).unwrap();
        assert_eq!(c, [two; 4]);
        let mut y = [nan[0]; 2];
        array::gemv(T::ZERO, a, &nan[..2], T::ZERO, &mut y).unwrap();
        assert_eq!(y, [T::ZERO; 2]);
    }

    pub fn large_products_of_integers_are_exact<T: Real>() {
        let mut rng = Rng::new(95);
        let widest = if T::LIMBS == 2 { 20 } else { 58 };
        for (n, k, bits) in [(24, 24, 1), (25, 31, 4), (30, 140, widest), (64, 330, 4)] {
            let mut draw = |_| (rng.bits() as i64) >> (63 - bits);
            let [a, b] = [(); 2].map(|()| Vec::from_iter((0..n * k).map(&mut draw)));
            let [x, y] = [&a, &b].map(|all| Vec::from_iter(all.iter().map(|&x| T::from(x))));
            let mut c = vec![T::ZERO; n * n];
            let [x, y] = [&x, &y].map(|all| Matrix::new(all, n, k, n).unwrap());
            let product = MatrixMut::new(&mut c, n, n, n).unwrap();
            array::gemm(T::ONE, x, y.transposed(), T::ZERO, product).unwrap();
            for (index, &got) in c.iter().enumerate() {
                let term = |l| i128::from(a[index % n + l * n]) * i128::from(b[index / n + l * n]);
                assert_eq!(big(got), (0..k).map(term).sum::<i128>());
            }
        }
    }

    /// The fast methods for large products suit dense data of any scale, and must notice the rest.
    pub fn large_products_of_any_structure<T: Real>() {
        let mut rng = Rng::new(94);
        for round in 0..cases(48) {
            let (side, terms) = if T::LIMBS == 2 {
                (64, 318)
            } else {
                (24, rng.pick(&[24, 250]))
            };
            let (m, n, k) = (
                side + rng.below(10),
                side + rng.below(10),
                terms + rng.below(20),
            );
            let mut problem = Problem::<T>::new(&mut rng, (m, n, k));
            (problem.alpha, problem.beta) = (T::ONE, T::ZERO);
            let scales = rng.pick(&[
                (0, 0),
                (0, 0),
                (-399, -401),
                (398, 400),
                (-540, 480),
                (-482, 0),
                (-520, -520),
                (600, -600),
                (505, 505),
            ]);
            let (gap, stock) = (rng.int(1..=24), [(); 40].map(|()| full::<T>(&mut rng)));
            let mut entry = |term: usize, line: usize, side: usize, scale: i32| {
                let dense = rng.pick(&stock) * rng.sign();
                // In every other round only the last row and column, which are checked, are unusual.
                let is_usual = round % 2 == 0 && line + 1 < [m, n][side];
                let value = match round / 2 % 8 {
                    // The partial sums are as large as they can be, and their errors pile up.
                    0 => stock[0] * [1.0, -1.0][side],
                    1 => T::from(2.0) - stock[0].ldexp(-60),
                    _ if is_usual => dense,
                    2 if rng.one_in(9) => dense,
                    2 => T::ZERO,
                    // Large factors meet small ones, so the norms overstate the terms.
                    3 => dense.ldexp(-gap * ((term + side) % 2) as i32),
                    4 => dense.ldexp(-rng.int(0..=4 * gap)),
                    5 => dense.ldexp(if term == side { 0 } else { -gap }),
                    6 if rng.one_in(k) => rng.pick(&SPECIAL).into(),
                    _ => dense,
                };
                value.ldexp(scale)
            };
            problem.a = (0..m * k)
                .map(|i| entry(i % k, i / k, 0, scales.0))
                .collect();
            problem.b = (0..k * n)
                .map(|i| entry(i / n, i % n, 1, scales.1))
                .collect();
            problem.check_gemm(&mut rng);
        }
    }
}

/// The biased method scales the norm of each run of 16 terms, and a subnormal one rounds coarsely: 1.5 times
/// three steps gives four. Against a column of 4/3, the biased sum would then fall to just below half its bias.
#[test]
fn long_products_of_subnormals_keep_the_bound() {
    let mut rng = Rng::new(96);
    let (side, k) = (64, 320);
    for steps in [1, 3, 7, 11, (1 << 52) - 1] {
        let mut problem = Problem::<Dd>::new(&mut rng, (side, side, k));
        (problem.alpha, problem.beta) = (Dd::ONE, Dd::ZERO);
        problem.a.fill(Dd::ZERO);
        problem.b.fill(Dd::ZERO);
        for i in 0..side {
            for term in (5..k).step_by(16) {
                let near = f64::from_bits((4.0f64 / 3.0).to_bits() + i as u64 % 3);
                let low = full::<Dd>(&mut rng).lo / 4.0;
                problem.a[i * k + term] = Dd::from(-f64::from_bits(steps));
                problem.b[term * side + i] = (Dd::from(near) + low).ldexp(500);
            }
        }
        problem.check_gemm(&mut rng);
    }
}

#[test]
fn residuals_keep_the_bound() {
    let mut rng = Rng::new(93);
    for round in 0..cases(300) {
        let (m, k) = (if round == 0 { 300 } else { round % 11 }, rng.below(40));
        let mut draw = |count| Vec::from_iter((0..count).map(|_| rng.double(-9..=9)));
        let (a, x) = (draw(m * k), draw(k));
        // As in iterative refinement, `b` is `a x` but for rounding.
        let b = Vec::from_iter((0..m).map(|i| (0..k).map(|j| a[i * k + j] * x[j]).sum::<f64>()));
        let mut r = Spaced::new(&mut rng, &vec![Dd::ONE; m]);
        let (xs, bs) = (Spaced::new(&mut rng, &x), Spaced::new(&mut rng, &b));
        let matrix = Padded::new(&mut rng, (m, k), &a);
        array::residual_f64(matrix.view(), xs.view(), bs.view(), r.view_mut()).unwrap();
        let [a, b, c] = [a, x, b].map(|v| Vec::from_iter(v.into_iter().map(Dd::from)));
        let (alpha, beta, r) = (-Dd::ONE, Dd::ONE, r.values());
        Problem {
            shape: (m, 1, k),
            alpha,
            beta,
            a,
            b,
            c,
        }
        .check(&mut rng, |i, _| r[i]);
    }
}

#[test]
fn bad_matrices_are_refused() {
    let (one, data, mut c) = (Dd::ONE, [Dd::ONE; 6], [Dd::ZERO; 4]);
    let refusal = |rows, columns, leading| Matrix::new(&data, rows, columns, leading).err();
    assert_eq!(refusal(3, 2, 2), Some(Error::InvalidArgument));
    assert_eq!(refusal(0, 2, 0), Some(Error::InvalidArgument));
    assert_eq!(refusal(2, 3, usize::MAX), Some(Error::InvalidArgument));
    assert_eq!(refusal(3, 2, 4), Some(Error::ShortBuffer));
    let a = Matrix::new(&data, 2, 3, 2).unwrap();
    let square = MatrixMut::new(&mut c, 2, 2, 2).unwrap();
    assert_eq!(
        array::gemm(one, a, a, one, square),
        Err(Error::InvalidArgument)
    );
    assert_eq!(
        array::gemv(one, a, &data[..3], one, &mut c),
        Err(Error::InvalidArgument)
    );
    assert_eq!(c, [Dd::ZERO; 4]);
}
