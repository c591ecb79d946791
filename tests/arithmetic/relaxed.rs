//! Climbs toward the bounds of the relaxed operators, which exist only in C++.

use std::ffi::{CString, c_void};
use std::process::{self, Command};

use lastbit::prelude::*;
use rug::Float;
use testkit::{pow2, relative_error};

use crate::bounds::{bound, check};
use crate::climbs::{ROWS, climb};
use crate::inputs::{Op, real};

type Apply = extern "C" fn(row: usize, x: &Dd, y: &Dd, result: &mut Dd) -> bool;

/// Compiles `relaxed.cpp` and loads its function.
fn load() -> Apply {
    let library = format!(
        "{}/relaxed{}.so",
        env!("CARGO_TARGET_TMPDIR"),
        process::id()
    );
    let status = Command::new("c++")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args([
            "-O2",
            "-march=native",
            "-shared",
            "-fPIC",
            "-DLASTBIT_RELAXED",
        ])
        .args(["-Iinclude", "tests/arithmetic/relaxed.cpp", "-o", &library])
        .status();
    assert!(status.unwrap().success());
    let path = CString::new(library.as_str()).unwrap();
    // SAFETY: the library has no initialiser, and its `apply` has this signature.
    unsafe {
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        std::fs::remove_file(library).unwrap();
        assert!(!handle.is_null());
        std::mem::transmute::<*mut c_void, Option<Apply>>(libc::dlsym(handle, c"apply".as_ptr()))
            .unwrap()
    }
}

/// The error of a sum relative to `|x| + |y|`, after a check of its bound in docs/cpp.md.
fn sum_error(x: Dd, y: Dd, got: Dd) -> f64 {
    let (x, y) = (real(x), real(y));
    let size = Float::with_val(64, &*x.as_abs() + &*y.as_abs());
    let error = relative_error(&real(got), &Op::Add.oracle(&x, &y), &size);
    assert!(error <= 3.0 * pow2(-106) + 6.0 * pow2(-159), "{x} + {y}");
    error
}

#[test]
fn climbs() {
    let apply = load();
    for (index, row @ (_, op, _)) in ROWS.into_iter().enumerate() {
        let mut scratch = Dd::ZERO;
        if !apply(index, &Dd::ONE, &Dd::ONE, &mut scratch) {
            assert_ne!(op, Op::Add, "a sum is relaxed on every CPU");
            continue;
        }
        climb(row, "dd relaxed", |x: Dd, y| {
            let mut got = Dd::ZERO;
            apply(index, &x, &y, &mut got);
            match op {
                // The bounds leave out overflow, and a tiny dividend has a term of its own.
                _ if !got.hi.is_finite() => 0.0,
                Op::Div if x.hi.abs() < pow2(-900) => 0.0,
                Op::Add => sum_error(x, y, got),
                _ => check(op, x, y, got) * bound::<Dd>(op),
            }
        });
    }
}
