//! Printing the exact sum of some limbs in each style.

use super::binary::{Binary, ExponentRange};
use super::digits::Digits;
use super::layout::{Layout, Sink};
use super::natural::CAPACITY;
use super::powers::log10_of_power_of_two;
use super::scan::Numeral;
use super::spec::{Spec, Style};
use crate::Rounding;

/// The shortest general form is positional below 10^17, like `%.17g`, or if it has the digits.
const POSITIONAL_DIGITS: i64 = 17;

/// What the shortest form must know about the type that will read it.
pub(crate) trait Reader<const W: usize = CAPACITY> {
    /// The spacing of the type's values around `value` is 2 to this power.
    fn spacing(&self, value: &Binary<W>) -> i32;
    /// Whether the numeral reads as the magnitude of the value that is being printed.
    fn reads_back(&self, numeral: &Numeral) -> bool;
}

/// Writes the sum of `limbs`, correctly rounded as `spec` asks.
pub(crate) fn print_limbs(sink: &mut impl Sink, limbs: &[f64], spec: &Spec, reader: &dyn Reader) {
    if !limbs.iter().all(|limb| limb.is_finite()) {
        return spec.write_non_finite(sink, limbs.iter().sum());
    }
    let mut value = Binary::ZERO;
    value.set_sum(limbs);
    print_binary(sink, &mut value, spec, reader);
}

/// Writes an exact `value`, correctly rounded as `spec` asks, and uses it up.
#[inline(always)]
pub(crate) fn print_binary<const W: usize>(
    sink: &mut impl Sink,
    value: &mut Binary<W>,
    spec: &Spec,
    reader: &dyn Reader<W>,
) where
    Binary<W>: ExponentRange,
{
    let (negative, mode) = (value.negative, spec.rounding.unwrap_or_default());
    let precision = match (spec.style, spec.precision) {
        (Style::Hexadecimal, _) => return print_hexadecimal(sink, value, spec),
        (_, None) => return print_shortest(sink, value, spec, reader),
        (_, Some(precision)) => i64::from(precision),
    };
    let significant = match spec.style {
        Style::Fixed => None,
        Style::Scientific => Some(precision + 1),
        _ => Some(precision.max(1)),
    };
    let last = significant.map_or(-precision - 1, |count| value.decade() - count);
    value.with_digits(last, |mut digits| {
        digits.round(
            significant.map_or(-precision, |count| digits.point - count),
            negative,
            mode,
        );
        write_decimal(sink, digits, negative, spec);
    });
}

/// Writes digits that are already rounded.
#[inline]
fn write_decimal(sink: &mut impl Sink, mut digits: Digits, negative: bool, spec: &Spec) {
    let precision = spec.precision.map(i64::from);
    let general = spec.style == Style::General;
    let trims = precision.is_none() || (general && !spec.keep_point);
    if trims {
        digits.trim_zeros();
    }
    let len = digits.bytes().len() as i64;
    let exponent = if len == 0 { 0 } else { digits.point - 1 };
    let limit = precision.map_or(len.max(POSITIONAL_DIGITS), |p| p.max(1));
    let scientific =
        spec.style == Style::Scientific || (general && !(-4..limit).contains(&exponent));
    let point = if scientific { 1 } else { exponent + 1 };
    let places = match precision {
        Some(_) if general && !trims => limit - point,
        Some(precision) if !trims => precision,
        _ => (len - point).max(0),
    };
    let exponent =
        scientific.then_some((b'e', exponent as i32, 2 - usize::from(spec.bare_exponent)));
    let (digits, places) = (digits.bytes(), places as usize);
    Layout {
        negative,
        prefix: &[],
        digits,
        point,
        places,
        exponent,
    }
    .write(sink, spec);
}

#[inline(never)]
fn print_hexadecimal<const W: usize>(sink: &mut impl Sink, value: &mut Binary<W>, spec: &Spec)
where
    Binary<W>: ExponentRange,
{
    let (prefix, alphabet) = match spec.upper_case {
        true => (b"0X", b"0123456789ABCDEF"),
        false => (b"0x", b"0123456789abcdef"),
    };
    let mut buffer = [0; 528];
    let (mut digits, mut exponent) = (&b"0"[..], 0);
    if !value.magnitude.is_zero() {
        let mode = spec.rounding.unwrap_or_default();
        digits = value.hexadecimal_digits(spec.precision, mode, alphabet, &mut buffer);
        exponent = value.top();
    }
    let places = spec
        .precision
        .map_or(digits.len() - 1, |precision| precision as usize);
    let exponent = Some((b'p', exponent, 1));
    Layout {
        negative: value.negative,
        prefix,
        digits,
        point: 1,
        places,
        exponent,
    }
    .write(sink, spec);
}

/// Writes the shortest decimal that reads back to `value`.
///
/// 1. The numbers that read back to `value` fill an interval around it, no wider than the spacing of the type's values.
/// 2. `10^first` exceeds that spacing, so the interval holds at most one multiple of `10^first`.
/// 3. A numeral that ends at that place or an earlier one is such a multiple. So if one reads back, it is the shortest.
/// 4. Otherwise the neighbours of `value` at the next two places are tried in turn.
#[inline(never)]
fn print_shortest<const W: usize>(
    sink: &mut impl Sink,
    value: &Binary<W>,
    spec: &Spec,
    reader: &dyn Reader<W>,
) where
    Binary<W>: ExponentRange,
{
    let first = i64::from(log10_of_power_of_two(reader.spacing(value))) + 1;
    let modes: &[Rounding] = match &spec.rounding {
        None | Some(Rounding::Nearest) => &[Rounding::Nearest, Rounding::Down, Rounding::Up],
        Some(mode) => core::slice::from_ref(mode),
    };
    for place in (first - 2..=first).rev() {
        // At the first place only the nearer neighbour can be inside.
        for &mode in if place == first { &modes[..1] } else { modes } {
            let done = value.clone().with_digits(place - 1, |mut digits| {
                digits.round(place, value.negative, mode);
                let found = reader.reads_back(&digits.numeral());
                if found {
                    write_decimal(sink, digits, value.negative, spec);
                }
                found
            });
            if done {
                return;
            }
        }
    }
    // Limbs that no text reads as, such as unnormalised ones: all of their digits.
    value.clone().with_digits(i64::MIN, |digits| {
        write_decimal(sink, digits, value.negative, spec)
    });
}
