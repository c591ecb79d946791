//! Writes `include/lastbit.h`, one `include/lastbit/<family>.h` for each module of `src/ffi`, and
//! `tools/exports.tsv`, which holds the same declarations as a table.
//!
//! Run it from the project root. cbindgen cannot see through macros and writes one file a crate, so the crate is
//! macro-expanded first, and each family is handed to cbindgen as a source file of its own.

mod c_types;
mod exports;
mod long_double;
mod optional;
mod render;
mod source;
mod table;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const FOLDER: &str = "include/lastbit";

fn main() -> ExitCode {
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("headers: {error}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<()> {
    let interface = exports::Interface::of(&source::expanded_crate()?)?;
    let structs = render::cbindgen(&interface.structs)?;
    let mut headers = vec![("types.h".to_owned(), render::types(&structs)?)];
    let mut table = table::HEADING.to_owned() + &table::rows("types", &structs)?;
    for family in &interface.families {
        let structs = render::cbindgen(&family.structs)?;
        let bindings = render::cbindgen(&family.declarations)?;
        let text = render::family(family, &structs, &bindings)?;
        headers.push((format!("{}.h", family.name), text));
        table += &table::rows(&family.name, &structs)?;
        table += &table::rows(&family.name, &bindings)?;
    }
    write_if_changed(Path::new("tools/exports.tsv"), &table)?;

    fs::create_dir_all(FOLDER)?;
    for entry in fs::read_dir(FOLDER)? {
        let entry = entry?;
        let current = headers.iter().any(|(name, _)| entry.file_name() == **name);
        if !current && fs::read_to_string(entry.path()).is_ok_and(|t| t.starts_with(render::BANNER))
        {
            fs::remove_file(entry.path())?;
        }
    }
    for (name, text) in &headers {
        write_if_changed(&Path::new(FOLDER).join(name), text)?;
    }
    write_if_changed(
        Path::new("include/lastbit.h"),
        &render::umbrella(&interface.families),
    )
}

/// Leaves an unchanged file alone, so that nothing that includes it is rebuilt.
fn write_if_changed(path: &Path, text: &str) -> Result<()> {
    if !fs::read_to_string(path).is_ok_and(|old| old == text) {
        fs::write(path, text)?;
    }
    Ok(())
}
