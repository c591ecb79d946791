//! No module imports from a later layer of `src/lib.rs`.

use std::fs;
use std::path::Path;

/// The code in a file, or in all the files of a folder, without comment lines.
fn code(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(folder) => folder.map(|entry| code(&entry.unwrap().path())).collect(),
        Err(_) => {
            let text = fs::read_to_string(path.with_extension("rs")).unwrap();
            let lines = text.lines().filter(|line| !line.trim().starts_with("//"));
            lines.collect()
        }
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    parts.filter(|word| !word.is_empty())
}

/// What follows each `crate::`: one name, or all those in a pair of braces.
fn imports(code: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for rest in code.split("crate::").skip(1) {
        match rest.strip_prefix('{') {
            Some(list) => names.extend(words(list.split(';').next().unwrap())),
            None => names.extend(words(rest).next()),
        }
    }
    names
}

#[test]
fn imports_follow_the_layers() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = fs::read_to_string(source.join("lib.rs")).unwrap();
    let modules =
        |layer| str::lines(layer).filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';'));
    let layers: Vec<Vec<_>> = root
        .split("// Layer ")
        .skip(1)
        .map(|layer| modules(layer).collect())
        .collect();
    assert_eq!(layers.len(), 5);
    // A name that the root re-exports belongs to the module that it comes from.
    let reexports = root
        .lines()
        .filter_map(|line| line.strip_prefix("pub use ")?.split_once("::"));
    for (i, layer) in layers.iter().enumerate() {
        let mut later = layers[i + 1..].concat();
        for (module, names) in reexports.clone() {
            if later.contains(&module) {
                later.extend(words(names));
            }
        }
        for module in layer {
            for name in imports(&code(&source.join(module))) {
                assert!(!later.contains(&name), "{module} imports {name}");
            }
        }
    }
}
