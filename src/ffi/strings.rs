//! C strings in and out, for the text functions of every family.

use std::ffi::{CStr, c_char, c_int};
use std::ptr;

use super::{status, write_unless_null};
use crate::decimal::{Scanner, Sink, Spec, Template};
use crate::real::Parsed;
use crate::{Error, ParseError};

/// How much of a text is looked at first. Its end may be far beyond the number.
const FIRST_WINDOW: usize = 256;

/// The length of `text`, or `limit` if that is less. A C library finds it many bytes at a time, by
/// reading past the terminator in a way that Rust may not.
///
/// # Safety
/// `text` is a C string.
#[inline(always)]
unsafe fn length_up_to(text: *const c_char, limit: usize) -> usize {
    // SAFETY: the caller's promise.
    #[cfg(any(unix, windows))]
    return unsafe { libc::strnlen(text, limit) };
    // SAFETY: the bytes up to the terminator are readable.
    #[cfg(not(any(unix, windows)))]
    (0..limit)
        .find(|&i| unsafe { text.add(i).read() } == 0)
        .unwrap_or(limit)
}

/// Runs `read` on `text` and stores what it finds, by the rules of the `_parse` functions.
///
/// # Safety
/// `text` is null or a C string; `end` and `out` are null or writable.
#[inline(always)]
pub(super) unsafe fn parse<T>(
    text: *const c_char,
    end: *mut *const c_char,
    out: *mut T,
    read: impl Fn(&mut Scanner) -> Result<Parsed<T>, Error>,
) -> c_int {
    if text.is_null() || out.is_null() {
        return status(Err(Error::NullPointer));
    }
    let mut window = if end.is_null() {
        isize::MAX as usize
    } else {
        FIRST_WINDOW
    };
    let found = loop {
        // SAFETY: the bytes before the terminator are readable.
        let bytes = unsafe { std::slice::from_raw_parts(text.cast(), length_up_to(text, window)) };
        let mut scanner = Scanner::new(bytes, end.is_null());
        let found = read(&mut scanner);
        if !scanner.starved || bytes.len() < window {
            break found;
        }
        window = window.saturating_mul(4);
    };
    if !end.is_null() {
        // SAFETY: `end` is writable, and the length lies within the string.
        unsafe { end.write(text.add(found.as_ref().map_or(0, |parsed| parsed.len))) };
    }
    status(found.and_then(|parsed| {
        // SAFETY: `out` is writable.
        unsafe { out.write(parsed.value) };
        if parsed.out_of_range {
            Err(Error::OutOfRange)
        } else {
            Ok(())
        }
    }))
}

/// Reports what `find` has against `text`, by the rules of the `_parse_problem` functions.
///
/// # Safety
/// `text` is null or a C string; `offset` is null or writable.
pub(super) unsafe fn problem(
    text: *const c_char,
    offset: *mut usize,
    find: impl FnOnce(&[u8]) -> Option<ParseError>,
) -> *const c_char {
    let found = if text.is_null() {
        Some((c"the text is a null pointer", 0))
    } else {
        // SAFETY: the caller's promise.
        find(unsafe { CStr::from_ptr(text) }.to_bytes()).map(|error| (error.problem, error.offset))
    };
    let Some((sentence, place)) = found else {
        return ptr::null();
    };
    // SAFETY: the caller's promise.
    unsafe { write_unless_null(offset, place) };
    sentence.as_ptr()
}

/// A buffer of the caller's, which takes what fits and counts the rest.
pub(super) struct CallersText {
    start: *mut u8,
    /// How many bytes at `start` are writable, not counting that for the terminator.
    room: usize,
    /// The length of the whole text so far.
    len: usize,
}

impl CallersText {
    /// Counts `wanted` bytes, and says where and how many of them to write.
    #[inline(always)]
    fn advance(&mut self, wanted: usize) -> (*mut u8, usize) {
        let place = (
            self.start.wrapping_add(self.len),
            wanted.min(self.room.saturating_sub(self.len)),
        );
        self.len = self.len.saturating_add(wanted);
        place
    }
}

impl Sink for CallersText {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        if bytes.is_empty() {
            return;
        }
        match self.advance(bytes.len()) {
            (_, 0) => {}
            // SAFETY: `advance` stays within the room.
            (place, 1) => unsafe { place.write(bytes[0]) },
            // SAFETY: likewise.
            (place, count) => unsafe { ptr::copy(bytes.as_ptr(), place, count) },
        }
    }

    #[inline(always)]
    fn fill(&mut self, byte: u8, count: usize) {
        if count == 0 {
            return;
        }
        match self.advance(count) {
            (_, 0) => {}
            // SAFETY: `advance` stays within the room.
            (place, 1) => unsafe { place.write(byte) },
            // SAFETY: likewise.
            (place, count) => unsafe { place.write_bytes(byte, count) },
        }
    }
}

/// Writes the text that `format` describes, by the rules of the `_format` functions. `check` may
/// refuse the conversion, and `convert` carries it out.
///
/// # Safety
/// `format` is null or a C string. `buffer` is null or has `size` writable bytes apart from that.
#[inline(always)]
pub(super) unsafe fn format(
    buffer: *mut c_char,
    size: usize,
    format: *const c_char,
    check: impl FnOnce(&Spec) -> Result<(), Error>,
    convert: impl FnOnce(&mut CallersText, &Spec),
) -> c_int {
    if format.is_null() || (buffer.is_null() && size > 0) {
        return -status(Err(Error::NullPointer));
    }
    // SAFETY: the caller's promise.
    let format = unsafe { CStr::from_ptr(format) }.to_bytes();
    let template = match Template::parse(format).and_then(|t| check(&t.spec).map(|()| t)) {
        Ok(template) => template,
        Err(error) => return -status(Err(error)),
    };
    let mut sink = CallersText {
        start: buffer.cast(),
        room: size.saturating_sub(1),
        len: 0,
    };
    template.write(&mut sink, |sink| convert(sink, &template.spec));
    if size > 0 {
        // SAFETY: the room leaves one byte of the buffer.
        unsafe { buffer.add(sink.len.min(sink.room)).write(0) };
    }
    c_int::try_from(sink.len).unwrap_or(-status(Err(Error::Overflow)))
}
