//! What the installed headers declare and the installed libraries define.

use crate::{TESTED, command, prefix, run, scratch, words};
use std::fs;
use std::path::Path;

/// A function, as the compiler sees it declared.
pub struct Declaration {
    /// Its name.
    pub name: String,
    /// Its prototype, without the names of the parameters.
    pub prototype: String,
}

/// The functions that these installed C headers declare, sorted by name. `label` must be unique among the tests.
pub fn declarations(label: &str, headers: &[&str], flags: &[String]) -> Vec<Declaration> {
    let folder = scratch(label);
    let (source, listing) = (folder.join("all.c"), folder.join("listing"));
    let includes = headers
        .iter()
        .map(|header| format!("#include <{header}>\n"));
    fs::write(&source, includes.collect::<String>()).unwrap();
    run(TESTED
        .tool("gcc")
        .args(flags)
        .args(&TESTED.mpfr_search()[0])
        .args(["-fsyntax-only", "-aux-info"])
        .args([&listing, &source]));
    let listing = fs::read_to_string(listing).unwrap();
    let ours = format!("/* {}/", prefix().display());
    let declaration = |line: &str| {
        let prototype = line.split_once("*/ ").unwrap().1.split(';').next().unwrap();
        let head = prototype.split_once(" (").unwrap().0;
        Declaration {
            name: head.rsplit([' ', '*']).next().unwrap().to_owned(),
            prototype: prototype.trim_start_matches("extern ").to_owned(),
        }
    };
    let mut found: Vec<_> = listing
        .lines()
        .filter(|line| line.starts_with(&ours))
        .map(declaration)
        .collect();
    found.sort_by(|a, b| a.name.cmp(&b.name));
    found
}

/// The lines of a Windows file's headers and tables.
fn pe_tables(file: &Path) -> Vec<String> {
    let listing = run(TESTED.tool("objdump").arg("-p").arg(file));
    listing.lines().map(|line| line.trim().to_owned()).collect()
}

fn dll_exports(library: &Path) -> Vec<String> {
    let lines = pe_tables(library).into_iter();
    let table = lines.skip_while(|line| line != "[Ordinal/Name Pointer] Table");
    table
        .skip(1)
        .take_while(|line| !line.is_empty())
        .map(|line| line.rsplit(' ').next().unwrap().to_owned())
        .collect()
}

/// COFF cannot make a symbol local, so the private ones have a dot in their names, which no name of C or C++ has.
/// The members that import from Windows are left out too.
fn offered_by_coff_archive(library: &Path) -> Vec<String> {
    let options = ["--extern-only", "--defined-only", "--format=posix"];
    let listing = run(TESTED.tool("nm").args(options).arg(library));
    let members = listing
        .split("]:\n")
        .filter(|member| !member.contains(" I "));
    (members.flat_map(str::lines))
        .filter_map(|line| Some(line.split_once(' ')?.0.to_owned()))
        .filter(|name| !name.contains('.'))
        .collect()
}

/// The global symbols that a shared library or an archive defines, sorted.
pub fn defined_symbols(library: &Path) -> Vec<String> {
    let listed = |table| {
        let options = [table, "--defined-only", "--format=just-symbols"];
        words(TESTED.tool("nm").args(options).arg(library))
    };
    let mut symbols = match library.extension().and_then(|extension| extension.to_str()) {
        Some("a") if cfg!(tested_os = "windows") => offered_by_coff_archive(library),
        Some("a") => listed("--extern-only"),
        Some("dll") => dll_exports(library),
        _ => listed("--dynamic"),
    };
    symbols.retain(|word| !word.ends_with(':'));
    symbols.sort();
    symbols
}

/// Each library that an executable or a shared library loads, one a line. On Linux that is what `ldd` says, with the
/// paths. On Windows it is the DLLs that the file itself names.
pub fn loaded_libraries(file: &Path) -> String {
    if cfg!(tested_os = "windows") {
        let lines = pe_tables(file);
        let names = (lines.iter()).filter_map(|line| line.strip_prefix("DLL Name: "));
        return names.collect::<Vec<_>>().join("\n");
    }
    let output = if cfg!(emulated) {
        let mut loader = TESTED.launcher("/usr/aarch64-linux-gnu/lib/ld-linux-aarch64.so.1");
        loader.arg("--list").arg(file).output()
    } else {
        command("ldd").arg(file).output()
    };
    String::from_utf8_lossy(&output.unwrap().stdout).into_owned()
}
