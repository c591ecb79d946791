//! serde: a number is a string in a format for people, such as JSON, and bytes in any other.
//!
//! Both forms are fixed for ever, and `docs/rust.md` describes them. Neither hands a double to the
//! format, which might round it or have no infinity.

use std::fmt;
use std::marker::PhantomData;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::real::{Real, Text};
use crate::wide::{decompose, ilogb};
use crate::{Dd, Ddi, Error, F80, Q50, Qd};

/// The two forms of a type.
trait Stored: Copy {
    /// The length of the binary form.
    const BYTES: usize;
    /// Why a value that is not [`valid`](Self::is_valid) is refused.
    const FLAW: &str = "the limbs are not normalised";

    /// Whether the fields, which are public, keep the type's rules.
    fn is_valid(self) -> bool;
    fn to_string_form(self) -> Result<String, Error>;
    fn from_string_form<E: de::Error>(text: &str) -> Result<Self, E>;
    /// The binary form, followed by padding.
    fn to_byte_form(self) -> Padded;
    /// The inverse of that. The result need not be valid.
    fn from_byte_form(bytes: Padded) -> Self;
}

/// Room for the longest binary form.
type Padded = [u8; 32];

fn limbs_to_bytes(limbs: [f64; 4]) -> Padded {
    std::array::from_fn(|i| limbs[i / 8].to_le_bytes()[i % 8])
}

fn limbs_from_bytes(bytes: Padded) -> [f64; 4] {
    std::array::from_fn(|k| f64::from_le_bytes(bytes.as_chunks().0[k]))
}

/// Whether limbs have the form of a q50, for which `bits` is 50. They must be finite, and the first not zero.
///
/// Limb k owns the `bits` places that start `k * bits` below the leading bit of the first limb. It may have no bit above
/// those places and, unless it is the last limb, none below them.
fn are_on_grids(limbs: &[f64], bits: i32) -> bool {
    let fits = |(k, &limb): (usize, &f64)| {
        let highest_allowed = ilogb(limbs[0]) - bits * k as i32;
        let (significand, exponent) = decompose(limb);
        let lowest_bit = exponent + significand.trailing_zeros() as i32;
        let is_on_grid = k + 1 == limbs.len() || lowest_bit > highest_allowed - bits;
        limb == 0.0 || (ilogb(limb) <= highest_allowed && is_on_grid)
    };
    limbs.iter().enumerate().all(fits)
}

impl<T: Real> Stored for T {
    const BYTES: usize = 8 * T::LIMBS;

    fn is_valid(self) -> bool {
        let limbs = &self.limbs()[..T::LIMBS];
        if limbs[0] == 0.0 || !limbs.iter().all(|limb| limb.is_finite()) {
            limbs[1..].iter().all(|&limb| limb == 0.0)
        } else if let Some(bits) = T::GRID_BITS {
            are_on_grids(limbs, bits) && self.abs() <= T::MAX
        } else {
            limbs.windows(2).all(|pair| pair[0] + pair[1] == pair[0])
        }
    }

    fn to_string_form(self) -> Result<String, Error> {
        self.format("%r")
    }

    fn from_string_form<E: de::Error>(text: &str) -> Result<Self, E> {
        Self::from_text(text).map_err(E::custom)
    }

    fn to_byte_form(self) -> Padded {
        limbs_to_bytes(self.limbs())
    }

    fn from_byte_form(bytes: Padded) -> Self {
        Self::from_limbs_unchecked(limbs_from_bytes(bytes))
    }
}

impl Stored for Ddi {
    const BYTES: usize = 2 * Dd::BYTES;
    const FLAW: &str = "the endpoints are not normalised, or bound no interval";

    fn is_valid(self) -> bool {
        let is_interval = || self == Self::EMPTY || Self::new(self.lo, self.hi).is_ok();
        self.lo.is_valid() && self.hi.is_valid() && is_interval()
    }

    /// Reading rounds outward, so only exact endpoints read back to the same interval.
    fn to_string_form(self) -> Result<String, Error> {
        self.format("%a")
    }

    fn from_string_form<E: de::Error>(text: &str) -> Result<Self, E> {
        Self::from_text(text).map_err(E::custom)
    }

    fn to_byte_form(self) -> Padded {
        limbs_to_bytes([self.lo.hi, self.lo.lo, self.hi.hi, self.hi.lo])
    }

    fn from_byte_form(bytes: Padded) -> Self {
        let [a, b, c, d] = limbs_from_bytes(bytes);
        Self {
            lo: Dd { hi: a, lo: b },
            hi: Dd { hi: c, lo: d },
        }
    }
}

/// `==` compares the encodings of an `F80`, so both forms hold the encoding, whatever it means.
impl Stored for F80 {
    const BYTES: usize = 10;

    fn is_valid(self) -> bool {
        true
    }

    fn to_string_form(self) -> Result<String, Error> {
        Ok(format!(
            "{:04x}:{:016x}",
            self.sign_exponent, self.significand
        ))
    }

    fn from_string_form<E: de::Error>(text: &str) -> Result<Self, E> {
        let digits = match text.split_once(':') {
            Some((high, low)) if high.len() == 4 && low.len() == 16 => {
                high.chars().chain(low.chars())
            }
            _ => return Err(not_an_encoding(text)),
        };
        let mut bits = 0;
        for digit in digits {
            bits = bits << 4 | u128::from(digit.to_digit(16).ok_or_else(|| not_an_encoding(text))?);
        }
        Ok(Self::from_bits(bits))
    }

    fn to_byte_form(self) -> Padded {
        let mut bytes = Padded::default();
        bytes[..16].copy_from_slice(&self.to_bits().to_le_bytes());
        bytes
    }

    fn from_byte_form(bytes: Padded) -> Self {
        Self::from_bits(u128::from_le_bytes(bytes.as_chunks().0[0]))
    }
}

fn not_an_encoding<E: de::Error>(text: &str) -> E {
    let wanted = "4 hexadecimal digits, a colon and 16 more, such as \"3fff:8000000000000000\"";
    E::invalid_value(de::Unexpected::Str(text), &wanted)
}

fn serialize<T: Stored, S: Serializer>(x: T, serializer: S) -> Result<S::Ok, S::Error> {
    if !x.is_valid() {
        Err(ser::Error::custom(T::FLAW))
    } else if serializer.is_human_readable() {
        serializer.serialize_str(&x.to_string_form().map_err(ser::Error::custom)?)
    } else {
        serializer.serialize_bytes(&x.to_byte_form()[..T::BYTES])
    }
}

fn deserialize<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    if deserializer.is_human_readable() {
        deserializer.deserialize_str(EitherForm(PhantomData))
    } else {
        deserializer.deserialize_bytes(EitherForm(PhantomData))
    }
}

/// Accepts a string or bytes, whichever of them was asked for. That is needed inside an untagged enum or a flattened
/// struct, where serde reports even a binary format as human-readable.
struct EitherForm<T>(PhantomData<T>);

impl<T: Stored> de::Visitor<'_> for EitherForm<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a number in a string, or its {} bytes", T::BYTES)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        T::from_string_form(text)
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<T, E> {
        if bytes.len() != T::BYTES {
            return Err(E::invalid_length(bytes.len(), &self));
        }
        let mut padded = Padded::default();
        padded[..T::BYTES].copy_from_slice(bytes);
        let x = T::from_byte_form(padded);
        x.is_valid().then_some(x).ok_or_else(|| E::custom(T::FLAW))
    }
}

macro_rules! serde_traits {
    ($($type:ty),+) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize(*self, serializer)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize(deserializer)
            }
        }
    )+};
}

serde_traits!(Dd, Qd, Q50, Ddi, F80);
