//! The kernels of `include/lastbit/inline/relaxed.hpp`, as `relaxed.cpp` prints them.

use std::process::Command;

use super::Traced;
use crate::lanes::Lanes;

/// The header's code differs between these. The flags are `CLANG`, `AARCH64` and `FUSES`.
const COMPILERS: [(&str, [u8; 3]); 6] = [
    ("GCC", [0, 0, 1]),
    ("GCC without FMA", [0, 0, 0]),
    ("GCC for AArch64", [0, 1, 1]),
    ("Clang", [1, 0, 1]),
    ("Clang without FMA", [1, 0, 0]),
    ("Clang for AArch64", [1, 1, 1]),
];

/// One kernel, as one compiler sees it.
#[derive(Clone)]
pub struct Listing {
    pub name: String,
    pub compiler: &'static str,
    text: String,
}

impl Listing {
    /// Every kernel. Of those that several compilers see alike, only the first is kept.
    pub fn all() -> Vec<Self> {
        let mut listings: Vec<Self> = Vec::new();
        for (compiler, flags) in COMPILERS {
            let mut text = String::new();
            for line in print(flags).lines() {
                text += line;
                text += "\n";
                if line.starts_with("result") {
                    let (name, text) = (
                        line.rsplit(' ').next().unwrap().into(),
                        std::mem::take(&mut text),
                    );
                    if listings.iter().all(|other| other.text != text) {
                        listings.push(Self {
                            name,
                            compiler,
                            text,
                        });
                    }
                }
            }
        }
        let first = listings
            .iter()
            .filter(|listing| listing.compiler == COMPILERS[0].0);
        assert_eq!(first.count(), 10, "relaxed.cpp records ten kernels");
        listings
    }

    /// Repeats the operations on these `[hi, lo]`.
    pub fn run(&self, x: [Traced; 2], y: [Traced; 2]) -> [Traced; 2] {
        let mut values = [x, y].concat();
        for line in self.text.lines() {
            let words: Vec<&str> = line.split(' ').collect();
            let operand = |k: usize| values[words[k].parse::<usize>().unwrap()];
            let value = match words[0] {
                "constant" => Traced::splat(words[1].parse().unwrap()),
                "neg" => -operand(1),
                "add" => operand(1) + operand(2),
                "sub" => operand(1) - operand(2),
                "mul" => operand(1) * operand(2),
                "div" => operand(1) / operand(2),
                "fma" => operand(1).mul_add(operand(2), operand(3)),
                "result" => return [operand(1), operand(2)],
                word => panic!("relaxed.cpp printed {word}"),
            };
            values.push(value);
        }
        unreachable!("a listing ends with its result")
    }
}

/// Compiles and runs `relaxed.cpp`. Its macros are reserved names on purpose, so warnings are off.
fn print([clang, aarch64, fuses]: [u8; 3]) -> String {
    let script = format!(
        r#"${{CXX:-c++}} -std=c++17 -w -DCLANG={clang} -DAARCH64={aarch64} -DFUSES={fuses} \
            -I../include src/record/relaxed.cpp -o "$0" && "$0""#
    );
    let program = std::env::current_exe()
        .unwrap()
        .with_file_name("proofs-relaxed");
    let mut shell = Command::new("sh");
    shell
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .arg("-c")
        .arg(script)
        .arg(program);
    let output = shell.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}
