//! What the installed headers declare and the installed libraries define.

use crate::{command, prefix, run, scratch, words};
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
    run(command("gcc")
        .args(flags)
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

/// The global symbols that a shared library or an archive defines, sorted.
pub fn defined_symbols(library: &Path) -> Vec<String> {
    let archive = library
        .extension()
        .is_some_and(|extension| extension == "a");
    let table = if archive {
        "--extern-only"
    } else {
        "--dynamic"
    };
    let mut symbols = words(
        command("nm")
            .args([table, "--defined-only", "--format=just-symbols"])
            .arg(library),
    );
    symbols.retain(|word| !word.ends_with(':'));
    symbols.sort();
    symbols
}

/// What `ldd` says of an executable or a shared library: each library that it loads, with its path.
pub fn loaded_libraries(file: &Path) -> String {
    let output = command("ldd").arg(file).output().unwrap();
    String::from_utf8_lossy(&output.stdout).into_owned()
}
