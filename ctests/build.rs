//! Writes one `#[test]` for each file in `programs/` and each project in `consumers/`.

use std::fmt::Write;
use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let mut tests = String::new();
    for (folder, check) in [
        ("programs", "check_program"),
        ("consumers", "check_consumer"),
    ] {
        println!("cargo::rerun-if-changed={folder}");
        writeln!(tests, "mod {folder} {{").unwrap();
        for entry in fs::read_dir(folder)? {
            let path = entry?.path();
            let source = path
                .extension()
                .is_some_and(|e| e == "c" || e == "cpp" || e == "f90");
            if source || path.join("CMakeLists.txt").exists() {
                let name = path
                    .file_name()
                    .unwrap()
                    .to_string_lossy()
                    .replace(['.', '-'], "_");
                let path = Path::new("ctests").join(&path);
                writeln!(
                    tests,
                    "#[test] fn r#{name}() {{ crate::{check}({path:?}); }}"
                )
                .unwrap();
            }
        }
        tests.push_str("}\n");
    }
    println!("cargo::rustc-env=TARGET={}", env::var("TARGET").unwrap());
    fs::write(
        Path::new(&env::var("OUT_DIR").unwrap()).join("found.rs"),
        tests,
    )
}
