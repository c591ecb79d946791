//! nalgebra's products, storage and decompositions, on the Hilbert matrix.

use approx::{abs_diff_eq, relative_eq, ulps_eq};
use lastbit::{Dd, Ddi, Q50, Qd};
use nalgebra::{DMatrix, DVector, Matrix2, RealField, convert};
use num_traits::FloatConst;
use rug::{Float, Integer};
use testkit::{EXACT, Rng, pow2};

use crate::values::Subject;

for_every_format!(
    products,
    lu_solves_a_hilbert_system,
    scalar_traits,
    comparisons
);

fn hilbert<T: RealField>(n: usize) -> DMatrix<T> {
    DMatrix::from_fn(n, n, |i, j| T::from_usize(i + j + 1).unwrap().recip())
}

/// The order of the Hilbert system. Its condition number is 2^74, so no digit of a solution in
/// `f64` is right.
const ORDER: usize = 16;

/// Requires `x` to solve the Hilbert system whose right side is all ones.
#[track_caller]
fn assert_solves<T: Subject>(x: &DVector<T>) {
    let binomial = |n: usize, k: usize| Integer::from(n).binomial(k as u32);
    for i in 1..=ORDER {
        let size = binomial(ORDER + i - 1, i - 1) * binomial(ORDER, i) * i;
        let want = Float::with_val(128, if (ORDER + i) % 2 == 1 { -size } else { size });
        x[i - 1].assert_near(&want, pow2(74) * T::bounds().div, "solution");
    }
}

fn ones<T: RealField>() -> DVector<T> {
    DVector::repeat(ORDER, T::one())
}

fn products<T: Subject + RealField>() {
    let (mut rng, bounds) = (Rng::new(9), T::bounds());
    let mut draw =
        |rows, columns| DMatrix::from_fn(rows, columns, |_, _| T::draw(&mut rng, 0).abs());
    let (a, b) = (draw(6, 7), draw(7, 8));
    let product = &a * &b;
    for (i, j) in (0..6).flat_map(|i| (0..8).map(move |j| (i, j))) {
        let want = (0..7).fold(Float::new(EXACT), |sum, k| {
            sum + a[(i, k)].big() * b[(k, j)].big()
        });
        // nalgebra multiplies each term by a factor of one as well.
        product[(i, j)].assert_near(&want, 7.0 * bounds.add + 3.0 * bounds.mul, "product");
    }
}

#[test]
fn products_of_intervals_enclose() {
    let third = Ddi::ONE / Ddi::point(3.0);
    let square = Matrix2::repeat(third) * Matrix2::repeat(Ddi::point(3.0)) * Matrix2::identity();
    assert!(
        square
            .iter()
            .all(|x| x.contains(2.0.into()) && x.wid() < 1e-29)
    );
}

#[test]
fn matrices_come_back_through_serde() {
    let a = Matrix2::from_iterator(hilbert::<Qd>(2).iter().copied());
    let json = serde_json::to_string(&a).unwrap();
    assert_eq!(serde_json::from_str::<Matrix2<Qd>>(&json).unwrap(), a);
    let bytes = postcard::to_allocvec(&a).unwrap();
    assert_eq!(postcard::from_bytes::<Matrix2<Qd>>(&bytes).unwrap(), a);
}

fn lu_solves_a_hilbert_system<T: Subject + RealField>() {
    assert_solves(&hilbert::<T>(ORDER).lu().solve(&ones()).unwrap());
}

// Each decomposition takes seconds to compile for a type, so the others run in one type each.
#[test]
fn qr_solves_a_hilbert_system() {
    assert_solves(&hilbert::<Dd>(ORDER).qr().solve(&ones()).unwrap());
}

#[test]
fn cholesky_solves_a_hilbert_system() {
    assert_solves(&hilbert::<Qd>(ORDER).cholesky().unwrap().solve(&ones()));
}

/// The iteration stops at `epsilon()`, which is hardest to reach in q50.
#[test]
fn the_svd_solves_a_hilbert_system() {
    let svd = hilbert::<Q50>(ORDER).svd(true, true);
    assert_solves(&svd.solve(&ones(), 0.0.into()).unwrap());
}

fn scalar_traits<T: Subject + RealField + FloatConst>() {
    let [zero, one, two, three] = [0.0, 1.0, 2.0, 3.0].map(T::double);
    for (got, want) in [
        (T::pi(), T::PI()),
        (T::two_pi(), T::TAU()),
        (T::frac_pi_2(), T::FRAC_PI_2()),
        (T::frac_pi_3(), T::FRAC_PI_3()),
        (T::frac_pi_4(), T::FRAC_PI_4()),
        (T::frac_pi_6(), T::FRAC_PI_6()),
        (T::frac_pi_8(), T::FRAC_PI_8()),
        (T::frac_1_pi(), T::FRAC_1_PI()),
        (T::frac_2_pi(), T::FRAC_2_PI()),
        (T::frac_2_sqrt_pi(), T::FRAC_2_SQRT_PI()),
        (T::e(), T::E()),
        (T::log2_e(), T::LOG2_E()),
        (T::log10_e(), T::LOG10_E()),
        (T::ln_2(), T::LN_2()),
        (T::ln_10(), T::LN_10()),
        ((-two).argument(), T::PI()),
        (two.argument(), zero),
        (two.imaginary(), zero),
        ((-two).norm1(), two),
        (one.atan2(zero), T::FRAC_PI_2()),
        (three.clamp(one, two), two),
        (zero.clamp(one, two), one),
        (two.powc(three), convert(8.0)),
        (two.mul_add(three, one), convert(7.0f32)),
    ] {
        assert_eq!(got, want);
    }
    assert_eq!((-two).to_exp(), (two, -one));
    assert_eq!([one, -one].map(T::try_sqrt), [Some(one), None]);
}

#[test]
fn casts_keep_the_precision_of_the_narrower_type() {
    let wide = Matrix2::repeat(Qd::PI());
    assert_eq!(wide.cast::<Dd>()[0], Dd::PI());
    assert_eq!(wide.cast::<Dd>().cast::<Q50>()[0].big(), Dd::PI().big());
    assert_eq!(wide.cast::<f64>().cast::<Qd>()[0], std::f64::consts::PI);
    assert_eq!(wide.cast::<f32>()[0], std::f32::consts::PI);
}

fn comparisons<T: Subject + RealField>() {
    let epsilon = T::double(T::bounds().epsilon);
    let (x, infinity, nan) = (
        T::double(8.0),
        T::double(f64::INFINITY),
        T::double(f64::NAN),
    );
    let above = |units: f64| x + epsilon * T::double(units);
    assert!(abs_diff_eq!(x, above(1.0)) && !abs_diff_eq!(x, above(2.0)));
    assert!(relative_eq!(x, above(8.0)) && !relative_eq!(x, above(16.0)));
    assert!(ulps_eq!(x, above(32.0)) && !ulps_eq!(x, above(40.0)));
    assert!(relative_eq!(infinity, infinity) && !relative_eq!(x, infinity) && !ulps_eq!(nan, nan));
}
