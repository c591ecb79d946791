//! What Rust's formatting traits need.

use std::fmt::{self, Formatter};

use super::spec::{Spec, Style};

impl Spec {
    /// The conversion that a Rust format string asks for, without sign and padding.
    pub(crate) fn of_formatter(f: &Formatter, style: Style, upper_case: bool) -> Self {
        Self {
            style,
            precision: f.precision().map(|digits| digits as u32),
            upper_case,
            bare_exponent: true,
            ..Self::default()
        }
    }
}

/// Writes the magnitude that `print` gives, with the sign and padding that an `f64` would get.
pub(crate) fn pad(
    f: &mut Formatter,
    negative: bool,
    print: impl FnOnce(&mut Vec<u8>),
) -> fmt::Result {
    let mut text = Vec::new();
    print(&mut text);
    f.pad_integral(!negative, "", &String::from_utf8_lossy(&text))
}

/// Gives a type `Display`, `LowerExp` and `UpperExp`, which call `$display(value, formatter, spec)`.
macro_rules! formatting_traits {
    ($type:ty, $display:path) => {
        $crate::decimal::formatting_traits!($type, $display, Display Fixed false, LowerExp Scientific false, UpperExp Scientific true);
    };
    ($type:ty, $display:path, $($name:ident $style:ident $upper_case:literal),+) => {$(
        impl std::fmt::$name for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                let spec = $crate::decimal::Spec::of_formatter(f, $crate::decimal::Style::$style, $upper_case);
                $display(*self, f, spec)
            }
        }
    )+};
}
pub(crate) use formatting_traits;
