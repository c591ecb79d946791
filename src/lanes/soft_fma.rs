//! The fused multiply-add in integer arithmetic, for CPUs that lack the instruction.
//!
//! The `fma` of the `libm` crate, as of 0.2.16, loses the last bits of a product that is far below the
//! addend, and then takes the sum for a tie. The test `a_far_bit_breaks_a_tie` has such operands.

/// `a * b + c`, rounded once to nearest, ties to even.
pub(super) fn double(a: f64, b: f64, c: f64) -> f64 {
    let (Some(x), Some(y), Some(z)) = (Term::of(a), Term::of(b), Term::of(c)) else {
        return special(a, b, c);
    };
    // Both integers lie in [2^124, 2^126), and end in at least 20 zeros.
    let product = Term {
        negative: x.negative != y.negative,
        integer: (x.integer * y.integer) << 20,
        exponent: x.exponent + y.exponent - 20,
    };
    let addend = Term {
        negative: z.negative,
        integer: z.integer << 73,
        exponent: z.exponent - 73,
    };
    let (high, low) = if product.exponent >= addend.exponent {
        (product, addend)
    } else {
        (addend, product)
    };
    // If the shift loses bits, the sum still rounds correctly:
    // 1. The shift is by more than 20, so `aligned` is below 2^105, and the sum is above 2^123.
    // 2. Every rounding boundary of so large a number is an even integer.
    // 3. The sum is odd, and within 1 of the exact sum. So no boundary lies between them.
    let aligned = shift_to_odd(low.integer, high.exponent - low.exponent) as i128;
    let sum = if high.negative == low.negative {
        high.integer as i128 + aligned
    } else {
        high.integer as i128 - aligned
    };
    if sum == 0 {
        return 0.0;
    }
    Term {
        negative: high.negative != (sum < 0),
        integer: sum.unsigned_abs(),
        exponent: high.exponent,
    }
    .rounded()
}

/// The same for floats.
pub(super) fn single(a: f32, b: f32, c: f32) -> f32 {
    // The product of two floats is a double, and Knuth's sum finds the error of adding to it.
    let (product, c) = (f64::from(a) * f64::from(b), f64::from(c));
    let sum = product + c;
    if !sum.is_finite() {
        return sum as f32;
    }
    let c_part = sum - product;
    let error = (product - (sum - c_part)) + (c - c_part);
    if error == 0.0 {
        return sum as f32;
    }
    // Of the two doubles around the exact sum, the odd one rounds to the same float as the exact sum.
    let toward_zero = sum.to_bits() - u64::from((error < 0.0) != (sum < 0.0));
    f64::from_bits(toward_zero | 1) as f32
}

/// The result when an operand is zero, infinite or NaN. Out of line, so that the compiler cannot
/// form the product ahead of time and raise a flag for other operands.
#[inline(never)]
fn special(a: f64, b: f64, c: f64) -> f64 {
    if Term::of(a).is_none() || Term::of(b).is_none() {
        // The product needs no rounding.
        a * b + c
    } else if c == 0.0 {
        // Adding the zero could change the sign of a product that underflows.
        a * b
    } else {
        c
    }
}

/// `integer >> count`, with the last bit set if any bit was lost.
#[inline(always)]
fn shift_to_odd(integer: u128, count: i32) -> u128 {
    let count = count.min(127);
    let kept = integer >> count;
    kept | u128::from(kept << count != integer)
}

/// The number `±integer * 2^exponent`, which is not zero.
struct Term {
    negative: bool,
    integer: u128,
    exponent: i32,
}

impl Term {
    /// `x` with an integer in [2^52, 2^53), unless it is zero, infinite or NaN.
    #[inline(always)]
    fn of(x: f64) -> Option<Self> {
        let (field, fraction) = (x.to_bits() >> 52 & 0x7ff, x.to_bits() & ((1 << 52) - 1));
        let (integer, exponent) = match (field, fraction) {
            (0x7ff, _) | (0, 0) => return None,
            (0, _) => {
                let shift = fraction.leading_zeros() as i32 - 11;
                (fraction << shift, -1074 - shift)
            }
            _ => (fraction | 1 << 52, field as i32 - 1075),
        };
        Some(Self {
            negative: x.is_sign_negative(),
            integer: integer.into(),
            exponent,
        })
    }

    /// The nearest double.
    #[inline(always)]
    fn rounded(self) -> f64 {
        let zeros = self.integer.leading_zeros() as i32;
        // The exponent of the first bit, and that of the first of the 53 bits which the double keeps.
        let first = self.exponent + 127 - zeros;
        let kept = first.max(-1022);
        let size = if first > 1023 {
            f64::INFINITY.to_bits()
        } else {
            // Those 53 bits, the bit for a half, and one that tells whether any lies below.
            let bits = shift_to_odd(self.integer << zeros, 128 - 55 + kept - first) as u64;
            let significand = (bits + 1 + (bits >> 2 & 1)) >> 2;
            // The significand's first bit, and a carry out of it, add to the exponent's field.
            (((kept + 1022) as u64) << 52) + significand
        };
        f64::from_bits(u64::from(self.negative) << 63 | size)
    }
}

#[cfg(test)]
mod tests {
    use rug::Float;
    use testkit::{Rng, cases, pow2};

    use super::{double, single};

    /// `a * b + c` with no rounding: 4,400 bits reach from the largest term to the smallest.
    fn exact(a: f64, b: f64, c: f64) -> Float {
        Float::with_val(4400, a) * b + c
    }

    fn assert_same(got: f64, want: f64, operands: [f64; 3]) {
        let same = got.to_bits() == want.to_bits() || (got.is_nan() && want.is_nan());
        assert!(same, "{operands:?} give {got:e}, not {want:e}");
    }

    fn check(a: f64, b: f64, c: f64) {
        assert_same(double(a, b, c), exact(a, b, c).to_f64(), [a, b, c]);
    }

    fn check_floats(a: f64, b: f64, c: f64) {
        let got = single(a as f32, b as f32, c as f32);
        let [a, b, c] = [a, b, c].map(|x| f64::from(x as f32));
        let mut want = exact(a, b, c);
        // `to_f32` alone would round a subnormal result twice.
        if *want.as_abs() < pow2(-126) {
            want = (want << 149u32).round_even() >> 149u32;
        }
        assert_same(got.into(), want.to_f32().into(), [a, b, c]);
    }

    #[test]
    fn special_operands_follow_ieee_754() {
        let sizes = [
            0.0,
            5e-324,
            1e-45,
            0.5,
            3e38,
            f64::MAX,
            f64::INFINITY,
            f64::NAN,
        ];
        let values = sizes.map(|size| [size, -size]).concat();
        for &a in &values {
            for &b in &values {
                for &c in &values {
                    check(a, b, c);
                    check_floats(a, b, c);
                }
            }
        }
    }

    /// The product `(1 + t)(1 - t + t^2)` is `1 + t^3`, and it is scaled to half a unit of the addend.
    #[test]
    fn a_far_bit_breaks_a_tie() {
        for t in (1..=26).flat_map(|k| [pow2(-k), -pow2(-k)]) {
            let (a, b) = (1.0 + t, 1.0 - t + t * t);
            for units in [-2.0, -1.0, 1.0, 2.0] {
                check(a * pow2(-53), b, 1.5 + units * pow2(-52));
                check(a * pow2(-53), b, -1.5 + units * pow2(-52));
                check(a * pow2(-75), b * pow2(-1000), units * pow2(-1074));
                check_floats(a * pow2(-24), b, 1.5 + units * pow2(-23));
                check_floats(
                    a * pow2(-50),
                    b * pow2(-100),
                    pow2(-127) + units * pow2(-149),
                );
            }
        }
    }

    /// Products anywhere, and near underflow and overflow, with addends that overlap or cancel them.
    #[test]
    fn random_operands_round_once() {
        let mut rng = Rng::new(1);
        let mut run = |check: fn(f64, f64, f64), least: i32, most: i32| {
            for _ in 0..cases(30_000) {
                let anywhere = rng.int(least..=most);
                let size = rng.pick(&[least + 20, anywhere, most]) + rng.int(-40..=4);
                let first = rng.int(least..=most);
                let third = size + rng.int(-120..=120);
                let [a, b, c] = [first, size - first, third].map(|exponent| {
                    let exponent = exponent.clamp(least, most);
                    rng.double(exponent..=exponent)
                });
                check(a, b, c);
                check(a, b, -(a * b));
            }
        };
        run(check, -1074, 1023);
        run(check_floats, -149, 127);
    }
}
