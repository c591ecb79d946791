//! Integers of over 400 bits as residues modulo 18 primes, all held exactly in doubles.
//!
//! `p` is one of the moduli, and `M` is their product, just below 2^432. The constants are computed at compile time.

use crate::lanes::Lanes;
use crate::qd::kernel::cascade;
use crate::real::format::Limbs;
use crate::wide::pow2;

pub(super) const COUNT: usize = 18;
/// An integer of up to `2^this` in magnitude can be recovered from its residues. That is about `M / 4`.
pub(super) const RANGE_BITS: i32 = 430;
/// The products that may be added to a residue before the sum is reduced again. A residue is below 2^23 in
/// magnitude, so the sum stays within `2^7 * 2^46 = 2^53`, and is exact.
pub(super) const MOST_TERMS: usize = 128;
/// The error of [`recover`] is less than `2^this`, plus 2^-211 of its result. The first part vanishes if the integer
/// is a multiple of `2^this`. That keeps the products of entries with few bits, such as small integers, exact.
pub(super) const RECOVERY_BITS: i32 = 210;

/// An input is cut into digits of this many bits, which are at most 2^26 in size.
pub(super) const DIGIT_BITS: i32 = 27;
pub(super) const DIGITS: usize = 8;
/// The recovery cuts `M` and each `M / p` into pieces of this many bits, which are at most 2^25 in size. Only the
/// leading piece of `M` is longer: it is at most 2^42.
const PIECE_BITS: i32 = 26;
/// Each constant has 16 pieces. The recovery keeps the leading `PIECES`, and leaves out the lowest `DROPPED`.
const PIECES: usize = 9;
const DROPPED: usize = 7;

/// One modulus `p`, which is odd and below 2^24.
#[derive(Clone, Copy)]
pub(super) struct Modulus {
    pub(super) value: f64,
    inverse: f64,
    /// The residues of the powers of 2^27, by which digits are multiplied. `powers[0]` is for `b`. `powers[1]` is for
    /// `a`, and includes a factor `(M / p)^-1 mod p`, which the recovery would otherwise have to apply to each sum.
    pub(super) powers: [[f64; DIGITS]; 2],
    /// The leading pieces of `M / p`.
    weight: [f64; PIECES],
}

/// The integer nearest to `x * factor`, which is below 2^51 in size.
#[inline(always)]
fn nearest_integer<L: Lanes>(x: L, factor: f64) -> L {
    let bias = L::splat(1.5 * pow2(52));
    x.mul_add(L::splat(factor), bias) - bias
}

/// `x` as the nearest multiple of `2^bits`, counted in those, and the exact rest.
#[inline(always)]
fn split_at<L: Lanes>(x: L, bits: i32) -> (L, L) {
    let count = nearest_integer(x, pow2(-bits));
    (count, count.mul_add(L::splat(-pow2(bits)), x))
}

impl Modulus {
    /// A residue of an integer `x` of up to 53 bits. It is at most `p / 2 + 1` in magnitude. Reducing that once more
    /// gives the residue nearest to zero.
    #[inline(always)]
    pub(super) fn reduce<L: Lanes>(&self, x: L) -> L {
        nearest_integer(x, self.inverse).mul_add(L::splat(-self.value), x)
    }

    /// The residue of the integer with these [`digits`]. Their sum of products is exact, since it is at most
    /// `8 * 2^26 * 2^23 = 2^52`.
    #[inline(always)]
    pub(super) fn residue<L: Lanes>(&self, digits: &[L; DIGITS], is_left: bool) -> L {
        let powers = &self.powers[usize::from(is_left)];
        let mut sum = digits[0] * L::splat(powers[0]);
        for i in 1..DIGITS {
            sum = digits[i].mul_add(L::splat(powers[i]), sum);
        }
        self.reduce(sum)
    }
}

/// Rounds each of the `limbs` to an integer, and returns the digits of their sum, least significant first.
///
/// The first limb must be below 2^213 in magnitude, and that limit falls by a factor 2^48 for each later limb.
#[inline(always)]
pub(super) fn digits<L: Lanes>(limbs: Limbs<L>) -> [L; DIGITS] {
    let mut digits = [L::splat(0.0); DIGITS];
    for (k, mut rest) in limbs.into_iter().enumerate() {
        // Until the carries below, a digit may be as large as 2^51. So the smaller limbs need no upper digits.
        for i in (0..[8, 6, 4, 2][k]).rev() {
            let count;
            (count, rest) = split_at(rest, DIGIT_BITS * i as i32);
            digits[i] = digits[i] + count;
        }
    }
    for i in 1..DIGITS {
        let carry;
        (carry, digits[i - 1]) = split_at(digits[i - 1], DIGIT_BITS);
        digits[i] = digits[i] + carry;
    }
    digits
}

/// The limbs of an integer `X`. For modulus number `j`, `residue(j)` is congruent to `X (M / p)^-1`.
#[inline(always)]
pub(super) fn recover<L: Lanes>(residue: impl Fn(usize) -> L) -> Limbs<L> {
    cascade(levels(residue))
}

/// The same `X` as five *levels*: doubles that do not overlap, largest first.
///
/// 1. By the Chinese remainder theorem, `X = Σ r M / p - q M`, where `r` is the residue for the modulus `p`.
/// 2. `|X|` is at most about `M / 4`, so `q` is the integer nearest to `Σ r / p`. The code calls it `turns`.
/// 3. Each `|r|` is below `p / 2`, so `|q| <= 9`.
/// 4. The sum of step 1 is formed separately for each 26-bit piece of `M / p` and `M`. Each such sum is at most
///    `18 * 2^23 * 2^25 + 9 * 2^42`. That is below 2^53, so it is exact.
/// 5. The seven lowest pieces of each constant are dropped, and are worth less than 2^181. That costs less than
///    `2^181 (18 * 2^23 + 9)`, which is below 2^209.
/// 6. The result is rounded to a multiple of 2^210, which costs at most 2^209 more. If `X` is such a multiple, that
///    rounding removes the error of step 5.
#[inline(always)]
pub(super) fn levels<L: Lanes>(residue: impl Fn(usize) -> L) -> [L; 5] {
    let (mut pieces, mut turns) = ([L::splat(0.0); PIECES], L::splat(0.0));
    for (j, modulus) in MODULI.iter().enumerate() {
        // Reduced once more, a residue no longer depends on where its sum was cut.
        let residue = modulus.reduce(residue(j));
        turns = residue.mul_add(L::splat(modulus.inverse), turns);
        for (piece, &weight) in pieces.iter_mut().zip(&modulus.weight) {
            *piece = residue.mul_add(L::splat(weight), *piece);
        }
    }
    let turns = nearest_integer(turns, 1.0);
    for (piece, weight) in pieces.iter_mut().zip(const { leading_pieces(COUNT) }) {
        *piece = turns.mul_add(L::splat(-weight), *piece);
    }
    for i in (1..PIECES).rev() {
        let carry;
        (carry, pieces[i]) = split_at(pieces[i], PIECE_BITS);
        pieces[i - 1] = pieces[i - 1] + carry;
    }
    // After the first, two pieces fit one double.
    let unit = |i: usize| pow2(PIECE_BITS * (DROPPED + PIECES - 1 - i) as i32);
    let mut levels = [pieces[0] * L::splat(unit(0)); 5];
    for (k, level) in levels.iter_mut().enumerate().skip(1) {
        *level = pieces[2 * k - 1].mul_add(
            L::splat(unit(2 * k - 1)),
            pieces[2 * k] * L::splat(unit(2 * k)),
        );
    }
    // Step 6.
    let bias = L::splat(1.5 * pow2(52 + RECOVERY_BITS));
    levels[4] = (levels[4] + bias) - bias;
    levels
}

/// The largest primes below 2^24.
const PRIMES: [i64; COUNT] = {
    let (mut primes, mut found, mut candidate) = ([0; COUNT], 0, (1 << 24) - 1);
    while found < COUNT {
        let mut divisor = 3;
        while divisor < 1 << 12 && candidate % divisor != 0 {
            divisor += 2;
        }
        if divisor > 1 << 12 {
            (primes[found], found) = (candidate, found + 1);
        }
        candidate -= 2;
    }
    primes
};

/// The leading pieces of the product of the moduli other than number `skipped`.
const fn leading_pieces(skipped: usize) -> [f64; PIECES] {
    const LAST: usize = DROPPED + PIECES - 1;
    let (mut all, mut j) = ([0; LAST + 1], 0);
    all[0] = 1;
    while j < COUNT {
        let (mut carry, mut i) = (0, 0);
        while j != skipped && i <= LAST {
            let total: i64 = all[i] * PRIMES[j] + carry;
            carry = if i < LAST {
                (total + (1 << (PIECE_BITS - 1))) >> PIECE_BITS
            } else {
                0
            };
            all[i] = total - (carry << PIECE_BITS);
            i += 1;
        }
        j += 1;
    }
    let (mut pieces, mut i) = ([0.0; PIECES], 0);
    while i < PIECES {
        pieces[i] = all[LAST - i] as f64;
        i += 1;
    }
    pieces
}

/// The inverse of `M / p` modulo `p`, by Fermat's little theorem.
const fn cofactor_inverse(p: i64) -> i64 {
    let (mut cofactor, mut j) = (1, 0);
    while j < COUNT {
        if PRIMES[j] != p {
            cofactor = cofactor * PRIMES[j] % p;
        }
        j += 1;
    }
    let (mut inverse, mut exponent) = (1, p - 2);
    while exponent > 0 {
        if exponent & 1 != 0 {
            inverse = inverse * cofactor % p;
        }
        (cofactor, exponent) = (cofactor * cofactor % p, exponent >> 1);
    }
    inverse
}

/// The residues nearest to zero of `first` times the powers of 2^27.
const fn powers(mut first: i64, p: i64) -> [f64; DIGITS] {
    let (mut powers, mut i) = ([0.0; DIGITS], 0);
    while i < DIGITS {
        powers[i] = ((first + p / 2) % p - p / 2) as f64;
        (first, i) = ((first << DIGIT_BITS) % p, i + 1);
    }
    powers
}

const fn modulus(j: usize) -> Modulus {
    let p = PRIMES[j];
    Modulus {
        value: p as f64,
        inverse: 1.0 / p as f64,
        powers: [powers(1, p), powers(cofactor_inverse(p), p)],
        weight: leading_pieces(j),
    }
}

pub(super) static MODULI: [Modulus; COUNT] = {
    let (mut moduli, mut j) = ([modulus(0); COUNT], 1);
    while j < COUNT {
        moduli[j] = modulus(j);
        j += 1;
    }
    moduli
};
