//! Text in another locale.

use ctests::{Program, command, run, scratch};

/// Turkish has a decimal comma, and its capital I is not that of i.
#[test]
fn the_locale_changes_nothing() {
    let locales = scratch("text-locales");
    run(command("localedef")
        .args(["-i", "tr_TR", "-f", "ISO-8859-9"])
        .arg(locales.join("tr_TR")));
    let program = Program::new("text-in-turkish", "ctests/programs/text.c");
    let executable = program.package("lastbit").build();
    run(executable
        .command()
        .env("LOCPATH", locales)
        .env("LC_ALL", "tr_TR")
        .arg(","));
}
