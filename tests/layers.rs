//! Imports go one way: between the layers of `src/lib.rs`, and among the files of a folder.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The folders whose files may import one another in a circle.
const WITH_CIRCLES: [&str; 5] = ["array/threads", "ffi", "interval", "lanes", "real"];

/// A path from the crate's root, such as `["f80", "round", "Outcome"]`.
type Name = Vec<String>;

/// The words and marks of some code, without its comment lines.
fn tokens(code: &str) -> Vec<String> {
    let lines = code.lines().filter(|line| !line.trim().starts_with("//"));
    let mut spaced = String::new();
    for c in lines.flat_map(|line| line.chars().chain([' '])) {
        match c {
            _ if c.is_alphanumeric() || c == '_' || c == ':' => spaced.push(c),
            _ => spaced.extend([' ', c, ' ']),
        }
    }
    let spaced = spaced.replace("::", " :: ");
    spaced.split_whitespace().map(String::from).collect()
}

/// Takes a path that may branch, such as `super::{a, b::c}`, and adds each of its names to `found`.
fn take_tree(rest: &mut &[String], mut name: Name, found: &mut Vec<Name>) {
    match rest.split_off_first().map_or("", String::as_str) {
        "{" => {
            while rest[0] != "}" {
                take_tree(rest, name.clone(), found);
                let end = rest.iter().position(|t| t == "," || t == "}").unwrap();
                *rest = &rest[end + usize::from(rest[end] == ",")..];
            }
            return *rest = &rest[1..];
        }
        "crate" => name.clear(),
        "super" => drop(name.pop()),
        "self" => {}
        word => name.push(word.into()),
    }
    if rest.first().is_some_and(|token| token == "::") {
        *rest = &rest[1..];
        take_tree(rest, name, found);
    } else {
        found.push(name);
    }
}

/// The code of each module.
#[derive(Default)]
struct Source(BTreeMap<Name, String>);

impl Source {
    fn of_lastbit() -> Self {
        let mut source = Self::default();
        source.read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[]);
        source
    }

    fn read(&mut self, folder: &Path, parent: &[String]) {
        for path in fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
        {
            let mut module = parent.to_vec();
            let stem = path.file_stem().unwrap().to_str().unwrap();
            module.extend((stem != "mod" && stem != "lib").then(|| stem.into()));
            if path.is_dir() {
                self.read(&path, &module);
                continue;
            }
            let code = fs::read_to_string(&path).unwrap();
            let (code, tests) = code.split_once("\nmod tests {").unwrap_or((&code, ""));
            if !tests.is_empty() {
                self.0
                    .insert([&module[..], &["tests".into()]].concat(), tests.into());
            }
            self.0.insert(module, code.into());
        }
    }

    /// The names of this crate that `module` uses, and those that it only passes on with `pub use`.
    fn names(&self, module: &Name) -> [Vec<Name>; 2] {
        let tokens = tokens(&self.0[module]);
        let is_child = |word: &String| {
            self.0
                .contains_key(&[&module[..], std::slice::from_ref(word)].concat())
        };
        let (mut rest, mut names) = (&tokens[..], [Vec::new(), Vec::new()]);
        while let [first, second, ..] = rest {
            let before = &tokens[..tokens.len() - rest.len()];
            let public = matches!(before, [.., a, b] if (a == "pub" || a == ")") && b == "use");
            let own = ["crate", "super", "self"].contains(&first.as_str()) || is_child(first);
            if (public && first == "{")
                || (own && second == "::" && before.last().is_none_or(|t| t != "::"))
            {
                take_tree(&mut rest, module.clone(), &mut names[usize::from(public)]);
            } else {
                rest = &rest[1..];
            }
        }
        names
    }

    /// Each module with the module that defines something that it imports, behind any `pub use`.
    fn imports(&self) -> BTreeSet<(Name, Name)> {
        let names: BTreeMap<_, _> = self
            .0
            .keys()
            .map(|module| (&module[..], self.names(module)))
            .collect();
        let home = |mut name: Name| loop {
            let depth = (0..=name.len())
                .rfind(|&n| names.contains_key(&name[..n]))
                .unwrap();
            let passed_on = &names[&name[..depth]][1];
            match passed_on
                .iter()
                .find(|other| other.last() == name.get(depth) && **other != name)
            {
                Some(other) => name = other.clone(),
                None => return name[..depth].to_vec(),
            }
        };
        let mut imports = BTreeSet::new();
        for (module, [used, passed_on]) in &names {
            // To pass on what lies inside a module is not to import it.
            let foreign = passed_on.iter().filter(|name| !name.starts_with(module));
            imports.extend(
                used.iter()
                    .chain(foreign)
                    .map(|name| (module.to_vec(), home(name.clone()))),
            );
        }
        imports
    }

    /// The imports of all modules but the tests.
    fn imports_of_product(&self) -> impl Iterator<Item = (Name, Name)> {
        self.imports()
            .into_iter()
            .filter(|(from, _)| !from.contains(&"tests".into()))
    }

    /// For each folder that has circles, the imports on them. A folder inside it counts as one file.
    fn circles(&self) -> BTreeMap<String, BTreeSet<(String, String)>> {
        let mut folders = BTreeMap::<_, BTreeSet<_>>::new();
        for (from, to) in self.imports_of_product().filter(|(from, to)| from != to) {
            let depth = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
            let file = |module: &Name| module.get(depth).map_or("mod", String::as_str).to_owned();
            folders
                .entry(from[..depth].join("/"))
                .or_default()
                .insert((file(&from), file(&to)));
        }
        for imports in folders.values_mut() {
            // An import on a circle has another before it, and another after it.
            for _ in 0..imports.len() {
                let (importers, imported): (BTreeSet<_>, BTreeSet<_>) =
                    imports.iter().cloned().unzip();
                imports.retain(|(from, to)| imported.contains(from) && importers.contains(to));
            }
        }
        folders.retain(|_, imports| !imports.is_empty());
        folders
    }
}

#[test]
fn imports_follow_the_layers() {
    let source = Source::of_lastbit();
    let layers: Vec<_> = source.0[&Name::new()].split("// Layer ").skip(1).collect();
    assert_eq!(layers.len(), 5);
    let layer = |module: &Name| {
        let declaration = format!("mod {};", module.first()?);
        layers.iter().position(|layer| layer.contains(&declaration))
    };
    for (from, to) in source.imports() {
        assert!(
            from.is_empty() || layer(&to) <= layer(&from),
            "{from:?} imports {to:?}"
        );
    }
}

#[test]
fn real_imports_none_of_its_formats() {
    let is_in = |module: &Name, folder: &str| module.first().is_some_and(|first| first == folder);
    for (from, to) in Source::of_lastbit().imports_of_product() {
        let is_format = ["dd", "qd", "q50"].iter().any(|format| is_in(&to, format));
        assert!(
            !(is_in(&from, "real") && is_format),
            "{from:?} imports {to:?}"
        );
    }
}

#[test]
fn the_files_of_a_folder_import_in_no_circle() {
    let mut circles = Source::of_lastbit().circles();
    circles.retain(|folder, _| !WITH_CIRCLES.contains(&folder.as_str()));
    assert!(circles.is_empty(), "{circles:?}");
}

#[test]
fn a_circle_is_found_however_its_imports_are_written() {
    let circles = |last_file: &str| {
        let files = [
            ("", "pub use f::A;"),
            ("f", "pub use a::A; pub(crate) use {b::B, c::C};"),
            ("f a", "use super::{b::{self, B as D}, E};"),
            ("f b", "fn f() { super::C::new() }"),
            ("f c", last_file),
        ];
        let modules = files.map(|(module, code)| (tokens(module), code.to_owned()));
        Source(modules.into())
            .circles()
            .get("f")
            .map_or(0, BTreeSet::len)
    };
    assert_eq!(circles("/// See [`crate::A`]."), 0);
    for import in [
        "use super::a::A;",
        "use super::A;",
        "use crate::{A, Z};",
        "$crate::f::a::g()",
    ] {
        assert_eq!(circles(import), 3, "{import}");
    }
}
