//! The README and the manual: each code sample builds, runs and prints what the page says, and each link leads somewhere.

use ctests::{HOST, Program, command, flang, prefix, root, run, scratch};
use std::fs;
use std::path::PathBuf;

/// Each page's path and text.
fn pages() -> Vec<(PathBuf, String)> {
    let folder = fs::read_dir(root().join("docs")).unwrap();
    let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.push(root().join("README.md"));
    let with_text = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    paths.into_iter().map(with_text).collect()
}

/// A fenced block.
struct Sample {
    name: String,
    language: String,
    code: String,
    /// The next block, if only the words "It prints:" stand before it.
    output: Option<String>,
}

fn samples() -> Vec<Sample> {
    let mut found = Vec::new();
    for (path, text) in pages() {
        let page = path.file_stem().unwrap().to_string_lossy();
        // Prose and blocks alternate.
        let parts: Vec<_> = text.split("\n```").collect();
        for i in (1..parts.len()).step_by(2) {
            let (language, code) = parts[i].split_once('\n').unwrap();
            let output = (parts[i + 1].trim() == "It prints:")
                .then(|| parts[i + 2].strip_prefix("text\n").unwrap());
            found.push(Sample {
                name: format!("sample-{page}-{}", i / 2),
                language: language.to_owned(),
                code: format!("{code}\n"),
                output: output.map(|lines| format!("{lines}\n")),
            });
        }
    }
    found
}

/// The pkg-config package and the further flags that a sample's includes or modules call for.
fn libraries(code: &str) -> (&'static str, Vec<String>) {
    let qd = prefix().join("lib/lastbit/qd");
    let qd_config = |options: [&str; 2]| {
        let mut flags = ctests::words(command(qd.join("bin/qd-config")).args(options));
        flags.push(format!("-Wl,-rpath,{}/lib", qd.display()));
        flags
    };
    if code.contains("<predicates.h>") {
        ("lastbit-predicates", Vec::new())
    } else if code.contains("<qd/") {
        ("lastbit", qd_config(["--cxxflags", "--libs"]))
    } else if code.contains("use qdmodule") || code.contains("use ddmodule") {
        ("lastbit", qd_config(["--fcflags", "--fclibs"]))
    } else if code.contains("use lastbit") {
        ("lastbit-fortran", Vec::new())
    } else {
        let flags = ["-isystem/usr/include/eigen3", "-lmpfr", "-lgmp", "-lm"];
        ("lastbit", flags.map(str::to_owned).to_vec())
    }
}

fn build_and_run(language: &str, extension: &str) {
    let chosen: Vec<_> = samples()
        .into_iter()
        .filter(|s| s.language == language)
        .collect();
    assert!(!chosen.is_empty());
    for Sample {
        name, code, output, ..
    } in chosen
    {
        let source = scratch(&format!("{name}-source")).join(format!("sample.{extension}"));
        fs::write(&source, &code).unwrap();
        let (package, flags) = libraries(&code);
        let program = Program::new(&name, source)
            .flags(["-O0"])
            .flags(flags)
            .package(package);
        if code.contains("<lastbit/mpi.h>") {
            // It needs a launcher; the MPI example is run under one.
            program.compiler("mpicc").build();
        } else if !code.contains("use lastbit_openmp") {
            let printed = program.build().run();
            assert!(
                output.is_none_or(|shown| shown == printed),
                "{name} prints:\n{printed}"
            );
        } else if flang().is_none() {
            program.flags(["-fopenmp"]).build().run();
        }
    }
}

#[test]
fn c_samples() {
    build_and_run("c", "c");
}

#[test]
fn cpp_samples() {
    build_and_run("cpp", "cpp");
}

#[test]
fn fortran_samples() {
    build_and_run("fortran", "f90");
}

#[test]
fn rust_samples() {
    // The staged build has left the Rust library in `target`.
    prefix();
    let blocks: String = samples()
        .iter()
        .filter(|sample| sample.language == "rust")
        .map(|sample| format!("```rust\n{}```\n\n", sample.code))
        .collect();
    let page = scratch("rust-samples").join("samples.md");
    fs::write(&page, blocks).unwrap();
    // Cargo puts that build, like this test, in a folder named for the target if it is configured with one.
    let test = std::env::current_exe().unwrap();
    let named = test.ancestors().nth(3).unwrap().ends_with(HOST.triple);
    let folder = format!("target/{}/release", if named { HOST.triple } else { "." });
    let report = run(command("rustdoc")
        .args(["--test", "--edition=2024", "-Cpanic=abort"])
        .arg(format!("-L{folder}/deps"))
        .arg(format!("--extern=lastbit={folder}/liblastbit.rlib"))
        .arg(page));
    assert!(!report.contains("running 0 tests"), "{report}");
}

#[test]
fn no_sample_escapes_by_its_label() {
    for Sample { name, language, .. } in samples() {
        let known = ["c", "cpp", "fortran", "rust", "cmake", "sh", "text"];
        assert!(known.contains(&language.as_str()), "{name}: {language:?}");
    }
}

/// The anchors that GitHub gives a page's headings.
fn anchors(text: &str) -> Vec<String> {
    let prose: String = text.split("\n```").step_by(2).collect();
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches(['#', ' ']).to_lowercase();
        let kept = |c: char| c.is_alphanumeric() || " -_".contains(c);
        title.replace(|c| !kept(c), "").replace(' ', "-")
    };
    let headings = prose.lines().filter(|line| line.starts_with('#'));
    headings.map(anchor).collect()
}

#[test]
fn links_lead_to_files_and_headings() {
    let mut broken = Vec::new();
    for (path, text) in pages() {
        let prose: String = text.split('`').step_by(2).collect();
        let links = prose
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            let has_anchor = || {
                anchors(&fs::read_to_string(&target).unwrap())
                    .iter()
                    .any(|found| found == anchor)
            };
            if !(target.exists() && (anchor.is_empty() || has_anchor())) {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}
