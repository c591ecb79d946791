//! Each module's `check` turns any bytes into calls of lastbit, and panics where an exact oracle
//! disagrees. `make fuzz` drives them with libFuzzer; the tests here drive them with seeded bytes.

pub mod expansion;
mod grammar;
pub mod long_double_text;
pub mod predicates;
mod source;
pub mod text;

#[cfg(test)]
mod tests {
    use testkit::{Rng, cases};

    fn drive(check: fn(&[u8]), alphabet: &[u8], longest: usize) {
        let mut rng = Rng::new(1);
        for _ in 0..cases(2000) {
            let data: Vec<u8> = (0..rng.below(longest))
                .map(|_| rng.pick(alphabet))
                .collect();
            check(&data);
        }
    }

    fn every_byte() -> Vec<u8> {
        (0..=u8::MAX).collect()
    }

    #[test]
    fn expansions() {
        drive(crate::expansion::check, &every_byte(), 60);
    }

    #[test]
    fn predicates() {
        drive(crate::predicates::check, &every_byte(), 120);
    }

    #[test]
    fn text() {
        drive(crate::text::check, b"00112345678999..eEdqxp+- %[,]", 12);
    }

    #[test]
    fn complex_text() {
        drive(crate::text::check, b"0112.e++- (,)iij", 8);
    }

    #[test]
    fn long_double_text() {
        drive(crate::long_double_text::check, b"00112344999..eEqxp+- ", 12);
    }
}
