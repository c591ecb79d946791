//! The examples of intervals.

use ctests::Program;

fn output(name: &str) -> String {
    let program = Program::new(name, format!("examples/{name}.c"));
    program.package("lastbit").build().run()
}

#[test]
fn rump() {
    // -54767 / 66192 = -0.827396059946821368141165095479816...
    let enclosure = "[-0.827396059946821368141165095480, -0.827396059946821368141165095479]";
    let text = output("rump");
    assert!(text.contains(enclosure), "{text}");
}

#[test]
fn newton() {
    let text = output("newton");
    assert_eq!(
        text.matches("2.2788626600758283126999511").count(),
        4,
        "{text}"
    );
    assert!(text.ends_with("3 roots, and no others\n"), "{text}");
}
