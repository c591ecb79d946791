//! Reading and writing [`F80`].

use std::str::FromStr;

use super::format::F80;
use crate::Error;
use crate::correct::text::{display, parse};
use crate::decimal::formatting_traits;

impl FromStr for F80 {
    type Err = Error;

    /// The number nearest to `text`. The syntax and the errors are those of
    /// [`Text::parse_rounded`](crate::real::Text::parse_rounded).
    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text)
    }
}

formatting_traits!(F80, display);
