//! A user's own vector type, which implements the required methods of the release and no others.

use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use lastbit::eft;
use lastbit::lanes::{Lanes, Mask, Vector};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Four([f64; 4]);

/// Bit `i` is the truth in lane `i`.
#[derive(Clone, Copy)]
struct Truths(u32);

impl Four {
    fn zip(self, other: Self, f: fn(f64, f64) -> f64) -> Self {
        Self(from_fn(|i| f(self.0[i], other.0[i])))
    }

    fn test(self, other: Self, f: fn(&f64, &f64) -> bool) -> Truths {
        Truths(
            (0..4)
                .map(|i| u32::from(f(&self.0[i], &other.0[i])) << i)
                .sum(),
        )
    }
}

macro_rules! operators {
    ($($type:ident: $operator:ident::$name:ident = $body:expr;)+) => {$(
        impl $operator for $type {
            type Output = Self;
            fn $name(self, other: Self) -> Self {
                let body: fn(Self, Self) -> Self = $body;
                body(self, other)
            }
        }
    )+};
}

operators! {
    Four: Add::add = |x, y| x.zip(y, f64::add);
    Four: Sub::sub = |x, y| x.zip(y, f64::sub);
    Four: Mul::mul = |x, y| x.zip(y, f64::mul);
    Four: Div::div = |x, y| x.zip(y, f64::div);
    Truths: BitAnd::bitand = |x, y| Truths(x.0 & y.0);
    Truths: BitOr::bitor = |x, y| Truths(x.0 | y.0);
}

impl Neg for Four {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(f64::neg))
    }
}

impl Not for Truths {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ 0b1111)
    }
}

impl Mask for Truths {
    fn all(self) -> bool {
        self.0 == 0b1111
    }
    fn bits(self) -> u32 {
        self.0
    }
}

impl Lanes for Four {
    type Mask = Truths;

    fn splat(value: f64) -> Self {
        Self([value; 4])
    }
    #[allow(clippy::disallowed_methods)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(from_fn(|i| self.0[i].mul_add(factor.0[i], addend.0[i])))
    }
    fn sqrt(self) -> Self {
        Self(self.0.map(f64::sqrt))
    }
    fn abs(self) -> Self {
        Self(self.0.map(f64::abs))
    }
    fn lesser(self, other: Self) -> Self {
        self.zip(other, f64::lesser)
    }
    fn greater(self, other: Self) -> Self {
        self.zip(other, f64::greater)
    }
    fn and_bits(self, other: Self) -> Self {
        self.zip(other, f64::and_bits)
    }
    fn or_bits(self, other: Self) -> Self {
        self.zip(other, f64::or_bits)
    }
    fn xor_bits(self, other: Self) -> Self {
        self.zip(other, f64::xor_bits)
    }
    fn less(self, other: Self) -> Truths {
        self.test(other, f64::lt)
    }
    fn less_eq(self, other: Self) -> Truths {
        self.test(other, f64::le)
    }
    fn equal(self, other: Self) -> Truths {
        self.test(other, f64::eq)
    }
    fn select(mask: Truths, yes: Self, no: Self) -> Self {
        Self(from_fn(|i| {
            f64::select(mask.0 >> i & 1 == 1, yes.0[i], no.0[i])
        }))
    }
}

impl Vector for Four {
    fn from_array(values: [f64; 4]) -> Self {
        Self(values)
    }
    fn to_array(self) -> [f64; 4] {
        self.0
    }
    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        from_fn(|i| Self(rows.map(|row| row.0[i])))
    }
    fn interleave(Self(a): Self, Self(b): Self) -> (Self, Self) {
        (
            Self([a[0], b[0], a[2], b[2]]),
            Self([a[1], b[1], a[3], b[3]]),
        )
    }
}

/// Generic code may rely on a `Vector` having four lanes.
fn diagonal<V: Vector>(values: [f64; 4]) -> [f64; 4] {
    let columns = V::transpose([V::from_array(V::in_one_store(values)); 4]);
    from_fn(|i| V::interleave(columns[i], columns[i]).0.to_array()[i])
}

#[test]
fn the_provided_methods_and_the_kernels_take_it() {
    let (x, one) = (Four([0.75, 3.0, -5.0, f64::INFINITY]), Four::splat(1.0));
    assert_eq!(x.ufp(), Four([0.5, 2.0, 4.0, f64::INFINITY]));
    assert_eq!(
        [x.is_finite().bits(), x.within(1.0, 5.0).bits()],
        [0b0111, 0b0110]
    );
    assert_eq!(Four::add_pairs([x, one], [one, x]), [x + one; 2]);
    assert_eq!(Four::sub_pairs([x, one], [one, x]), [x - one, one - x]);
    assert_eq!(diagonal::<Four>(x.0), x.0);
    assert!(Mask::all(Lanes::less(1.0, 2.0)));

    let tiny = Four::splat(2f64.powi(-30));
    assert_eq!(eft::two_sum(tiny * tiny, one), (one, tiny * tiny));
    assert_eq!(eft::fast_two_sum(one, tiny * tiny), (one, tiny * tiny));
    assert_eq!(eft::two_prod(one + tiny, one - tiny), (one, -tiny * tiny));
}
