//! What the compilers make of the inline operators on AArch64. An emulator cannot time them, so this reads the code.
#![cfg(all(tested_arch = "aarch64", tested_os = "linux"))]

use ctests::{TESTED, prefix, run};
use std::collections::BTreeSet;

/// The assembly from each compiler, for `lastbit::dd` and for `dd_real`.
fn each_build(flags: &[&str], check: impl Fn(&str)) {
    for compiler in ["g++", "clang++"] {
        for real in ["-UUSE_QD", "-DUSE_QD"] {
            let mut build = TESTED.tool(compiler);
            for folder in ["include", "lib/lastbit/qd/include"] {
                build.arg("-I").arg(prefix().join(folder));
            }
            build.args(flags).args([real, "-std=c++17", "-S", "-o-"]);
            println!("{compiler} {real}");
            check(&run(build.arg("ctests/inline/operations.cpp")));
        }
    }
}

/// The labels and instructions of a function, each as its words.
fn function<'a>(assembly: &'a str, name: &str) -> Vec<Vec<&'a str>> {
    let (_, rest) = assembly.split_once(&format!("\n{name}:")).expect(name);
    let (body, _) = rest.split_once(".cfi_endproc").unwrap();
    let code = body.lines().flat_map(|line| line.split("//").next());
    let lines = code.map(|line| line.split_whitespace().collect::<Vec<_>>());
    lines.filter(|words| !words.is_empty()).collect()
}

fn is_branch(operation: &str) -> bool {
    let conditions = "eq ne cs hs cc lo mi pl vs vc hi ls ge lt gt le";
    let is_condition = |suffix: &str| conditions.split(' ').any(|known| known == suffix);
    let suffix = operation.strip_prefix("b.").or(operation.strip_prefix('b'));
    ["b", "cbz", "cbnz", "tbz", "tbnz"].contains(&operation) || suffix.is_some_and(is_condition)
}

/// A branch to a name that is no local label is a tail call.
fn is_call(words: &[&str]) -> bool {
    let leaves = is_branch(words[0]) && !words.last().unwrap().starts_with(".L");
    leaves || ["bl", "blr", "br"].contains(&words[0])
}

/// Whether some path from the entry executes `operation` and returns, all without a call.
fn returns_without_a_call(code: &[Vec<&str>], operation: &str) -> bool {
    let (mut pending, mut seen) = (vec![(0, false)], BTreeSet::new());
    while let Some((at, executed)) = pending.pop() {
        let words = &code[at];
        if !seen.insert((at, executed)) || is_call(words) {
            continue;
        }
        let executed = executed || words[0] == operation;
        if words[0] == "ret" && executed {
            return true;
        }
        if is_branch(words[0]) {
            let label = format!("{}:", words.last().unwrap());
            let target = code.iter().position(|line| line[0] == label).unwrap();
            pending.push((target, executed));
        }
        if !["b", "ret"].contains(&words[0]) {
            pending.push((at + 1, executed));
        }
    }
    false
}

/// The tests in inline.rs show that ordinary operands take that path.
#[test]
fn default_operators_have_a_path_without_a_call() {
    each_build(&["-O2"], |assembly| {
        for (name, operation) in [
            ("sum", "fadd"),
            ("difference", "fsub"),
            ("product", "fmsub"),
            ("quotient", "fdiv"),
            ("sum_with_double", "fadd"),
            ("product_with_double", "fmsub"),
            ("quotient_of_double", "fdiv"),
            ("rounded_down", "frintm"),
            ("rounded_up", "frintp"),
            ("truncated", "frintz"),
            ("rounded", "frintn"),
            ("row_update", "fmsub"),
        ] {
            let code = function(assembly, name);
            assert!(returns_without_a_call(&code, operation), "{name}: {code:?}");
        }
    });
}

#[test]
fn a_relaxed_row_update_is_vector_code_without_a_call() {
    each_build(&["-O3", "-DLASTBIT_RELAXED"], |assembly| {
        let code = function(assembly, "row_update");
        assert!(!code.iter().any(|words| is_call(words)), "{code:?}");
        for operation in ["fmul", "fmla", "fadd", "fsub"] {
            let is_vector = |words: &Vec<&str>| words[0] == operation && words[1].contains(".2d");
            assert!(code.iter().any(is_vector), "{operation}: {code:?}");
        }
    });
}
