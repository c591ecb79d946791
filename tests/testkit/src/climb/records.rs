//! The peaks in `peaks.txt`, and their figures in the manual.

use std::collections::BTreeMap;
use std::fmt;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::Operands;

const HEADING: &str =
    "# page, row, column: the limbs of each operand of the worst error. Written by `make climb`.\n";

/// Tests run side by side, and share the files.
static FILES: Mutex<()> = Mutex::new(());

/// A place in a table of the manual.
pub struct Cell<'a> {
    /// The name of a file in `docs/`.
    pub page: &'a str,
    /// The first cell of the row, without backquotes.
    pub row: &'a str,
    /// The heading of the column, likewise.
    pub column: &'a str,
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}, {}, {}", self.page, self.row, self.column)
    }
}

impl Cell<'_> {
    fn path(&self) -> PathBuf {
        in_testkit("../../docs").join(self.page)
    }

    /// The bytes of the page's `text` between this cell's two bars.
    fn find(&self, text: &str) -> Range<usize> {
        let is = |cell: &str, name: &str| cell.trim().replace('`', "") == name;
        let (mut start, mut column) = (0, None);
        for line in text.split_inclusive('\n') {
            let cells = Vec::from_iter(line.split('|'));
            match column {
                _ if !line.starts_with('|') => column = None,
                None => column = cells.iter().position(|cell| is(cell, self.column)),
                Some(index) if is(cells[1], self.row) => {
                    start += cells[..index].join("|").len() + 1;
                    return start..start + cells[index].len();
                }
                Some(_) => {}
            }
            start += line.len();
        }
        panic!("the manual has no cell {self}");
    }
}

fn in_testkit(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

/// The text of the operands, by the name of their cell.
fn peaks() -> BTreeMap<String, String> {
    let text = fs::read_to_string(in_testkit("peaks.txt")).unwrap();
    let entries = text
        .lines()
        .skip(1)
        .map(|line| line.split_once(": ").unwrap());
    entries.map(|(name, x)| (name.into(), x.into())).collect()
}

pub(super) fn peak(cell: &Cell) -> Option<Operands> {
    let _files = FILES.lock();
    let operand = |text: &str| {
        let mut limbs = text.split(' ').map(|limb| limb.parse().unwrap());
        [(); 4].map(|()| limbs.next().unwrap_or(0.0))
    };
    let text = peaks().remove(&cell.to_string())?;
    Some(text.split(", ").map(operand).collect())
}

pub(super) fn published(cell: &Cell) -> String {
    let text = fs::read_to_string(cell.path()).unwrap();
    text[cell.find(&text)].trim().into()
}

pub(super) fn write(cell: &Cell, operands: &[[f64; 4]], figure: &str) {
    let _files = FILES.lock();
    let operand = |x: &[f64; 4]| {
        let used = x.iter().rposition(|&limb| limb != 0.0).unwrap_or(0);
        x.map(|limb| format!("{limb:e}"))[..=used].join(" ")
    };
    let mut peaks = peaks();
    let operands = Vec::from_iter(operands.iter().map(operand));
    peaks.insert(cell.to_string(), operands.join(", "));
    let lines = String::from_iter(peaks.iter().map(|(name, x)| format!("{name}: {x}\n")));
    fs::write(in_testkit("peaks.txt"), format!("{HEADING}{lines}")).unwrap();

    let mut text = fs::read_to_string(cell.path()).unwrap();
    text.replace_range(cell.find(&text), &format!(" {figure} "));
    fs::write(cell.path(), text).unwrap();
}
