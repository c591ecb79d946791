//! sum, dot, nrm2, axpy and scal.

use lastbit::Error;
use lastbit::array::{self, Strided, StridedMut};
use lastbit::prelude::*;
use rug::Float;
use testkit::{Rng, cases, pow2, relative_error};

use crate::data::*;

for_every_format!(
    sums_and_dots_keep_the_bound,
    long_sums_keep_the_bound,
    dots_near_the_ends_of_the_range,
    special_values_in_any_lane,
    norms_neither_overflow_nor_underflow,
    updates_have_the_scalar_bits
);

mod generic {
    use super::*;

    pub fn sums_and_dots_keep_the_bound<T: Real>() {
        let (mut rng, mut worst) = (Rng::new(80), 0f64);
        for round in 0..cases(900) {
            let n = round % if round % 2 == 0 { 142 } else { 9 } / (2 - round % 2);
            let (x, mut y) = (values::<T>(&mut rng, n, 0), values::<T>(&mut rng, n, 0));
            if rng.one_in(2) {
                make_ill_conditioned(&x, &mut y);
            }
            let (dot, sum) = (array::dot(&x, &y).unwrap(), array::sum(&y));
            worst = worst.max(Oracle::dot(&x, &y).check(dot));
            worst = worst.max(Oracle::of(y.iter().map(|&y| big(y))).check(sum));
            let (xs, ys) = (Spaced::new(&mut rng, &x), Spaced::new(&mut rng, &y));
            assert_eq!(bits(array::dot(xs.view(), ys.view()).unwrap()), bits(dot));
            assert_eq!(bits(array::sum(ys.view())), bits(sum));
        }
        println!("{:?}: {worst:.3} of the bound", format::<T>());
    }

    /// Equal terms make the rounding errors pile up on one side.
    pub fn long_sums_keep_the_bound<T: Real>() {
        let mut rng = Rng::new(81);
        for n in [1000, 8191, 8192, 8193, 3 * 8192 + 2, 2_100_001] {
            let (x, y) = ([full::<T>(&mut rng)], [full::<T>(&mut rng)]);
            let [xs, ys] = [&x, &y].map(|one| Strided::new(one, n, 0).unwrap());
            for (got, term) in [
                (array::sum(xs), big(x[0])),
                (array::dot(xs, ys).unwrap(), big(x[0]) * big(y[0])),
            ] {
                let want = term * n;
                assert!(
                    relative_error(&big(got), &want, &want)
                        <= n as f64 * format::<T>().bounds().term
                );
            }
        }
        let x: Vec<T> = (0..17_003).map(|_| full(&mut rng)).collect();
        let mut y: Vec<T> = x.iter().map(|_| full(&mut rng)).collect();
        y[9000..].iter_mut().for_each(|y| *y = -*y);
        Oracle::dot(&x, &y).check(array::dot(&x, &y).unwrap());
    }

    pub fn dots_near_the_ends_of_the_range<T: Real>() {
        let mut rng = Rng::new(82);
        for _ in 0..cases(600) {
            let n = 1 + rng.below(10);
            let (ex, ey) = rng.pick(&[
                (-1040, 1015),
                (1015, -1060),
                (-500, -500),
                (505, 505),
                (1019, -5),
                (-900, 0),
            ]);
            let mut draw = |centre| (0..n).map(|_| value(&mut rng, centre, 3)).collect();
            let (x, y): (Vec<T>, Vec<T>) = (draw(ex), draw(ey));
            Oracle::dot(&x, &y).check(array::dot(&x, &y).unwrap());
        }
        // One lane overflows, but the scalar loop does not.
        let x = [T::MAX, -T::MAX].repeat(9);
        assert_eq!(bits(array::sum(&x)), bits(T::ZERO));
        assert_eq!(array::dot(&x[..17], &[T::ONE; 17]), Ok(T::MAX));
        assert_eq!(array::sum(&[T::MAX]), T::MAX);
        assert_eq!(array::sum(&[-T::MAX; 2]), T::from(f64::NEG_INFINITY));
        let huge = [T::from(1e300); 2];
        assert_eq!(array::dot(&huge, &huge), Ok(T::from(f64::INFINITY)));
        assert!(
            array::dot(&huge, &[huge[0], T::from(f64::NEG_INFINITY)])
                .unwrap()
                .is_nan()
        );
        assert_eq!(array::sum(&[1e100, 1.0, -1e100].map(T::from)), T::ONE);
    }

    pub fn special_values_in_any_lane<T: Real>() {
        let mut rng = Rng::new(83);
        for n in 1..=21 {
            for (place, special) in (0..n).flat_map(|i| SPECIAL[..3].iter().map(move |&s| (i, s))) {
                let mut x: Vec<T> = (0..n).map(|_| full(&mut rng)).collect();
                let mut y = x.clone();
                x[place] = special.into();
                y[rng.pick(&[place, n - 1, place / 2])] = rng.pick(&SPECIAL).into();
                for (x, y) in [(&x, &y), (&y, &x)] {
                    assert_eq!(bits(array::dot(x, y).unwrap()), bits(scalar_dot(x, y)));
                }
                x[rng.below(n)] += T::from(rng.pick(&SPECIAL));
                assert_eq!(bits(array::sum(&x)), bits(scalar_dot(&x, &vec![T::ONE; n])));
                assert_eq!(bits(array::nrm2(&x)), bits(scalar_dot(&x, &x).sqrt()));
            }
            let zeros = vec![T::from(-0.0); n - 1];
            assert_eq!(bits(array::sum(&zeros)), bits(T::ZERO));
            assert_eq!(bits(array::nrm2(&zeros)), bits(T::ZERO));
        }
    }

    pub fn norms_neither_overflow_nor_underflow<T: Real>() {
        let mut rng = Rng::new(84);
        for round in 0..cases(300) {
            let n = if round % 50 == 0 { 300 } else { 1 + round % 11 };
            let centre = rng.pick(&[0, -350, -520, -1000, -1070, 510, 950]);
            let x = values::<T>(&mut rng, n, centre);
            let want = Oracle::dot(&x, &x).sum.sqrt();
            let got = array::nrm2(Spaced::new(&mut rng, &x).view());
            let bounds = format::<T>().bounds();
            let bound = (n + 4) as f64 * bounds.term + bounds.sqrt;
            assert!(relative_error(&big(got), &want, &want) <= bound, "{x:?}");
        }
        for scale in [pow2(-1074), 1.0, pow2(1021)] {
            let norm = array::nrm2(&[3.0 * scale, -4.0 * scale].map(T::from));
            assert_eq!(norm, T::from(5.0 * scale));
        }
        assert_eq!(array::nrm2(&[T::from(f64::MAX)]), T::from(f64::MAX));
        assert_eq!(array::nrm2(&[T::MAX; 2]), T::from(f64::INFINITY));
    }

    pub fn updates_have_the_scalar_bits<T: Real>() {
        let mut rng = Rng::new(85);
        for round in 0..cases(300) {
            let (n, centre) = (round % 19, rng.pick(&[0, 0, 0, 500, -500]));
            let mut all = values::<T>(&mut rng, 2 * n + 1, centre);
            all[rng.below(2 * n + 1)] = rng.pick(&SPECIAL).into();
            let (alpha, x, y) = (all[0], &all[1..=n], &all[n + 1..]);
            let (mut xs, mut ys) = (Spaced::new(&mut rng, x), Spaced::new(&mut rng, y));
            array::axpy(alpha, xs.view(), ys.view_mut()).unwrap();
            array::scal(alpha, xs.view_mut());
            for (i, (scaled, sum)) in xs.values().into_iter().zip(ys.values()).enumerate() {
                assert_eq!(bits(scaled), bits(alpha * x[i]));
                let want = if alpha == T::ZERO {
                    y[i]
                } else {
                    y[i] + alpha * x[i]
                };
                assert_eq!(bits(sum), bits(want));
            }
        }
    }
}

#[test]
fn dots_of_doubles_keep_the_bound() {
    let mut rng = Rng::new(86);
    for round in 0..cases(600) {
        let n = round % 75;
        let mut draw = || (0..n).map(|_| Dd::from(rng.double(-30..=30))).collect();
        let (x, mut y): (Vec<Dd>, Vec<Dd>) = (draw(), draw());
        make_ill_conditioned(&x, &mut y);
        y.iter_mut().for_each(|y| y.lo = 0.0);
        let special = n > 0 && rng.one_in(5);
        if special {
            y[rng.below(n)] = rng.pick(&SPECIAL[..3]).into();
        }
        let [xs, ys] =
            [&x, &y].map(|v| Spaced::new(&mut rng, &Vec::from_iter(v.iter().map(|v| v.hi))));
        let got = array::dot_f64(xs.view(), ys.view()).unwrap();
        if special {
            assert_eq!(bits(got), bits(scalar_dot(&x, &y)));
        } else {
            Oracle::dot(&x, &y).check(got);
        }
    }
    let product = array::dot_f64(&[0.1], &[0.3]).unwrap();
    assert_eq!(big(product), Float::with_val(BITS, 0.1) * 0.3);
}

#[test]
fn bad_vectors_are_refused() {
    let mut y = [Dd::ONE; 5];
    assert_eq!(array::dot(&y, &y[1..]), Err(Error::InvalidArgument));
    assert_eq!(array::dot_f64(&[1.0], &[]), Err(Error::InvalidArgument));
    assert_eq!(
        array::axpy(Dd::ONE, &[Dd::ONE; 4], &mut y),
        Err(Error::InvalidArgument)
    );
    assert_eq!(y, [Dd::ONE; 5]);
    assert!(Strided::new(&y, 3, -2).is_ok());
    assert_eq!(Strided::new(&y[1..], 3, -2).err(), Some(Error::ShortBuffer));
    assert_eq!(
        Strided::new(&y, 3, isize::MIN).err(),
        Some(Error::InvalidArgument)
    );
    assert_eq!(
        Strided::new(&y, usize::MAX, 0).err(),
        Some(Error::InvalidArgument)
    );
    assert_eq!(
        StridedMut::new(&mut y, 2, 0).err(),
        Some(Error::InvalidArgument)
    );
}
