//! Putting sign, digits, point, exponent and padding in their places.

use super::spec::{Spec, Template};

/// Where text goes. Runs of one byte are passed as counts, so that a sink of limited size does
/// limited work whatever the precision and width.
pub(crate) trait Sink {
    fn write(&mut self, bytes: &[u8]);
    fn fill(&mut self, byte: u8, count: usize);
}

impl Sink for Vec<u8> {
    fn write(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }

    fn fill(&mut self, byte: u8, count: usize) {
        self.resize(self.len() + count, byte);
    }
}

impl Template<'_> {
    /// Writes the literal text, and lets `convert` write what belongs in between.
    #[inline]
    pub(crate) fn write<S: Sink>(&self, sink: &mut S, convert: impl FnOnce(&mut S)) {
        write_literal(sink, self.before);
        convert(sink);
        write_literal(sink, self.after);
    }
}

#[inline]
fn write_literal(sink: &mut impl Sink, mut text: &[u8]) {
    while let Some(percent) = text.iter().position(|&b| b == b'%') {
        sink.write(&text[..=percent]);
        text = &text[percent + 2..];
    }
    sink.write(text);
}

/// A rounded number, ready to be written.
pub(super) struct Layout<'a> {
    pub(super) negative: bool,
    /// `0x`, or nothing.
    pub(super) prefix: &'a [u8],
    /// Zeros continue these on both sides.
    pub(super) digits: &'a [u8],
    /// How many of the digits precede the point; negative if zeros come between.
    pub(super) point: i64,
    /// How many places follow the point. No digit may lie beyond them.
    pub(super) places: usize,
    /// The letter, the value and its least number of digits.
    pub(super) exponent: Option<(u8, i32, usize)>,
}

impl Spec {
    #[inline]
    fn sign(&self, negative: bool) -> &'static [u8] {
        core::hint::select_unpredictable(negative, b"-", self.plus)
    }

    /// Writes `inf` or `nan`. Only infinity shows a minus sign: that of a NaN means nothing.
    #[cold]
    pub(super) fn write_non_finite(&self, sink: &mut impl Sink, x: f64) {
        let names = if x.is_nan() {
            [b"nan", b"NAN"]
        } else {
            [b"inf", b"INF"]
        };
        let sign = self.sign(x.is_sign_negative() && !x.is_nan());
        let padding = (self.width as usize).saturating_sub(sign.len() + 3);
        sink.fill(b' ', if self.pad_right { 0 } else { padding });
        sink.write(sign);
        sink.write(names[usize::from(self.upper_case)]);
        sink.fill(b' ', if self.pad_right { padding } else { 0 });
    }
}

impl Layout<'_> {
    /// The exponent as the last bytes of an array, and where it starts.
    #[inline]
    fn suffix(&self, spec: &Spec) -> ([u8; 6], usize) {
        let Some((letter, value, least)) = self.exponent else {
            return ([0; 6], 6);
        };
        let size = value.unsigned_abs();
        let digit = |unit| b'0' + (size / unit % 10) as u8;
        let mut text = [0, 0, digit(1000), digit(100), digit(10), digit(1)];
        let count = 1 + [10, 100, 1000]
            .map(|unit| usize::from(size >= unit))
            .iter()
            .sum::<usize>();
        let mut start = 5 - count.max(least);
        text[start] = if value < 0 { b'-' } else { b'+' };
        start -= usize::from((value < 0) | !spec.bare_exponent);
        text[start] = if spec.upper_case {
            letter.to_ascii_uppercase()
        } else {
            letter
        };
        (text, start)
    }

    #[inline]
    pub(super) fn write(&self, sink: &mut impl Sink, spec: &Spec) {
        let sign = spec.sign(self.negative);
        let whole_len = self.point.max(1) as usize;
        let split = self.point.clamp(0, self.digits.len() as i64);
        let (whole, fraction) = self.digits.split_at(split as usize);
        let leading_zeros = ((-self.point).max(0) as usize).min(self.places);
        let has_point = self.places > 0 || spec.keep_point;
        let (suffix, start) = self.suffix(spec);
        let suffix = &suffix[start..];

        let head = sign.len() + self.prefix.len() + whole_len;
        let len = head + usize::from(has_point) + self.places + suffix.len();
        let padding = (spec.width as usize).saturating_sub(len);
        let (left, zeros, right) = match (spec.pad_right, spec.pad_with_zeros) {
            (true, _) => (0, 0, padding),
            (false, true) => (0, padding, 0),
            (false, false) => (padding, 0, 0),
        };
        sink.fill(b' ', left);
        sink.write(sign);
        sink.write(self.prefix);
        sink.fill(b'0', zeros);
        sink.write(whole);
        sink.fill(b'0', whole_len - whole.len());
        sink.fill(b'.', has_point.into());
        sink.fill(b'0', leading_zeros);
        sink.write(fraction);
        sink.fill(b'0', self.places - leading_zeros - fraction.len());
        sink.write(suffix);
        sink.fill(b' ', right);
    }
}
