//! The sentences for texts that are refused, in C and in Rust.

use std::ffi::{CStr, CString, c_char};
use std::ptr::{null, null_mut};

use lastbit::prelude::*;
use lastbit::{Error, ParseError};
use testkit::{Rng, cases};

type Export = unsafe extern "C" fn(*const c_char, *mut usize) -> *const c_char;

unsafe extern "C" {
    fn lastbit_parse_problem(text: *const c_char, offset: *mut usize) -> *const c_char;
    fn ddi_parse_problem(text: *const c_char, offset: *mut usize) -> *const c_char;
}

fn from_c(export: Export, text: &[u8]) -> Option<(&'static CStr, usize)> {
    let (text, mut offset) = (CString::new(text).unwrap(), usize::MAX);
    // SAFETY: a C string, and a pointer that is writable or null.
    let sentence = unsafe { export(text.as_ptr(), &mut offset) };
    assert_eq!(sentence, unsafe { export(text.as_ptr(), null_mut()) });
    assert_eq!(sentence.is_null(), offset == usize::MAX);
    // SAFETY: a sentence is a static C string.
    (!sentence.is_null()).then(|| (unsafe { CStr::from_ptr(sentence) }, offset))
}

/// Each text has `|` at its fault, and the sentence must hold the words.
fn check(export: Export, read: fn(&str) -> ParseError, rows: &[(&str, &[&str])]) {
    for (words, texts) in rows {
        for marked in *texts {
            let text = marked.replace('|', "");
            let error = read(&text);
            assert!(error.to_string().contains(words), "{marked}: {error}");
            assert_eq!(Some(error.offset()), marked.find('|'), "{marked}: {error}");
            let want = Some((error.problem(), error.offset()));
            assert_eq!(from_c(export, text.as_bytes()), want);
        }
    }
}

#[test]
fn numbers() {
    let read = |text: &str| {
        let error = Dd::from_text(text).unwrap_err();
        assert_eq!(text.parse::<Dd>(), Err(Error::NoNumber));
        assert_eq!(error.status(), Error::NoNumber);
        assert_eq!(Qd::from_text(text), Err(error));
        assert_eq!(Q50::from_text(text), Err(error));
        error
    };
    let separated = [
        "1|_000",
        "1|'000.5",
        "1|’000",
        "1| 000",
        "12|\u{202f}345.6",
        "1|,234.5",
        "1|,234,567",
        "1.234|.567",
    ];
    let rows: &[(&str, &[&str])] = &[
        ("empty", &["|", " \r\n|", "\u{feff}|"]),
        (
            "has a decimal comma",
            &["1|,5", " -0|,125", "1234|,567", "1|,5E+03", "-|,5"],
        ),
        ("has a digit separator;", &separated),
        ("a decimal comma or a digit separator", &["-1|,234"]),
        ("a digit separator and a decimal comma", &["1.234|,5"]),
        (
            "more than one number",
            &["1 |2", "1.5|,2.5", "1|,2,3", "1|;2", "1|, 2"],
        ),
        (
            "trailing text follows",
            &["1.5 |m", "12|abc", "0|x", "1.5|,", "5|eV"],
        ),
        ("trailing text: a suffix", &["1.5|f", "1.5|L ", "0.1|_dp"]),
        ("percent", &["5|%", "5\u{a0}|%"]),
        (
            "exponent has no digits",
            &["1|e", "1.5|E+", "1|d-", "1.0|E 05"],
        ),
        ("exponent needs its letter", &["1.5|+10"]),
        ("power", &["1.5|×10^3", "2|^10", "1.5|*10**3"]),
        ("no digit follows", &["-|", "|.", "-| 1", "+|-1"]),
        ("sign belongs before", &["15|-"]),
        ("dash", &["|–1.5", "1|e–5"]),
        ("quotes", &["|\"1.5\"", " |'1'"]),
        ("currency", &["|$5", "-|£5", "5 |€"]),
        ("missing value", &["|NA", "|#N/A\n", "|null"]),
        ("asterisks", &[" |*****"]),
        ("written inf", &["-|∞", "1.|#INF"]),
        ("fraction", &["1|/3"]),
        ("uncertainty", &["3.56|?1", "3.56 |± 0.01"]),
        ("brackets", &["|[1, 2]"]),
        ("parentheses", &["|(1.5)"]),
        ("outside ASCII", &["|\u{200b}1", "1|\u{200e}", "|１"]),
        ("does not start with a number", &["|x1", " |e5"]),
    ];
    check(lastbit_parse_problem, read, rows);
}

#[test]
fn intervals() {
    let read = |text: &str| Ddi::from_text(text).unwrap_err();
    let rows: &[(&str, &[&str])] = &[
        ("empty", &["|"]),
        ("decimal comma", &["1|,5", "[1,5|, 2,5]", "[1,5|,2]"]),
        ("separated by a comma", &["[1|; 2]"]),
        ("more than one number", &["[1 |2]"]),
        ("digit separator", &["[0, 1|_000]"]),
        ("closing bracket", &["[1, 2|", "[|"]),
        ("is closed", &["|(1, 2)", "[1, 2|)", "|]1, 2["]),
        ("ratio is two", &["[1|/0]", "[1.5|/2]", "[1/3|.5, 2]"]),
        ("can be a ratio", &["1|/3"]),
        ("uncertain number", &["1e2|?1", "[3.56|?1]"]),
        ("decorations", &["[1, 2]|_com", "3.56?1|_def"]),
        ("trailing text", &["[1, 2] |m", "3.56?1|x"]),
        ("above the upper", &[" |[2, 1]"]),
        ("NaN", &["|[nan, 1]", "|inf"]),
    ];
    check(ddi_parse_problem, read, rows);
}

#[test]
fn other_encodings() {
    let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    let mut rows = vec![
        (b"1.5\xa0".to_vec(), "UTF-8"),
        (b"1.5\x002".to_vec(), "null byte"),
    ];
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        rows.extend(["1.5\r\n", "\u{feff}1.5"].map(|text| (wide(text, bytes), "UTF-16")));
        // C sees the text up to its first null byte.
        let marked = wide("\u{feff}1.5", bytes);
        let seen = marked.split(|&b| b == 0).next().unwrap();
        let (sentence, offset) = from_c(lastbit_parse_problem, seen).unwrap();
        assert!(sentence.to_string_lossy().contains("UTF-16") && offset == 0);
    }
    for (text, words) in rows {
        for error in [Dd::from_text(&text).err(), Ddi::from_text(&text).err()] {
            assert!(error.unwrap().to_string().contains(words), "{text:?}");
        }
    }
}

#[test]
fn range_and_null_pointers() {
    for (text, words) in [("1e999", "infinite"), ("-1e-999", "zero")] {
        let error = Qd::from_text(text).unwrap_err();
        assert!(error.to_string().contains(words));
        assert_eq!(Error::from(error), Error::OutOfRange);
        assert_eq!(from_c(lastbit_parse_problem, text.as_bytes()), None);
    }
    for export in [lastbit_parse_problem, ddi_parse_problem] {
        let mut offset = 7;
        // SAFETY: a null text is allowed.
        assert!(!unsafe { export(null(), &mut offset) }.is_null() && offset == 0);
    }
}

#[test]
fn there_is_a_sentence_exactly_if_the_text_is_refused() {
    let scraps: Vec<_> = "1|0|234|.|,|e|-|\u{2212}|\u{a0}| |[|]|/|?|u|_|inf|+100|é"
        .split('|')
        .collect();
    let mut rng = Rng::new(14);
    for _ in 0..cases(20_000) {
        let text: String = (0..rng.int(0..=6)).map(|_| rng.pick(&scraps)).collect();
        let number = text.parse::<Dd>() == Err(Error::NoNumber);
        let interval = text.parse::<Ddi>().is_err();
        for (export, refused) in [
            (lastbit_parse_problem as Export, number),
            (ddi_parse_problem, interval),
        ] {
            let found = from_c(export, text.as_bytes());
            assert_eq!(found.is_some(), refused, "{text}");
            assert!(found.is_none_or(|(_, offset)| text.is_char_boundary(offset)));
        }
    }
}
