//! The fuzz targets in C++ and Fortran, driven by seeded texts.

use ctests::Program;

fn drive(source: &str, package: &str) {
    let driver = Program::new(&format!("driver of {source}"), "fuzz/native/seeded.c");
    Program::new(source, source)
        .source(driver.flags(["-c"]).build().path)
        .flags(["-O0"])
        .package(package)
        .build()
        .run();
}

#[test]
fn cpp_streams() {
    drive("fuzz/native/streams.cpp", "lastbit");
}

#[test]
fn fortran_read() {
    drive("fuzz/native/fortran_read.f90", "lastbit-fortran");
}
