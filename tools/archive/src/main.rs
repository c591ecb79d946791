//! Does for Mach-O and COFF what the linker and objcopy do for ELF: it cuts a library out of cargo's archive.
//!
//! ```text
//! lastbit-archive list FILE...
//! lastbit-archive pack OUTPUT PREFIX NAMES ARCHIVE [OBJECT...]
//! ```
//!
//! `list` prints what objects, archives and shared libraries offer, a symbol a line. A variable is followed by ` DATA`.
//!
//! `pack` writes an archive of the objects, and of those members of cargo's `ARCHIVE` that they and the `NAMES` need.
//! That file holds words: `name` keeps a symbol's name, and `new=old` changes it. Every other symbol that the members
//! define gets the `PREFIX`, and so can clash with nothing: not libm, not libgcc, not another Rust library.
//!
//! Names are spelled as in C, without the underscore that Mach-O adds.

mod pack;
mod rename;
mod symbols;

use std::process::ExitCode;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn read(path: &str) -> Result<Vec<u8>> {
    Ok(fs::read(path).map_err(|error| format!("cannot read {path}: {error}"))?)
}

fn list(files: &[String]) -> Result<()> {
    for file in files {
        for (name, is_data) in symbols::offered(&read(file)?)? {
            println!("{name}{}", if is_data { " DATA" } else { "" });
        }
    }
    Ok(())
}

fn run(arguments: &[String]) -> Result<()> {
    match arguments {
        [command, files @ ..] if command == "list" => list(files),
        [command, output, prefix, names, archive, objects @ ..] if command == "pack" => {
            let names = String::from_utf8(read(names)?)?;
            let objects: Result<Vec<_>> = objects.iter().map(|path| read(path)).collect();
            let packed = pack::pack(prefix, &names, &read(archive)?, &objects?)?;
            Ok(fs::write(output, packed)?)
        }
        _ => Err("usage: list FILE... | pack OUTPUT PREFIX NAMES ARCHIVE [OBJECT...]".into()),
    }
}

fn main() -> ExitCode {
    match run(&Vec::from_iter(env::args().skip(1))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("lastbit-archive: {error}");
            ExitCode::FAILURE
        }
    }
}
