//! Doubles from a fuzzer's bytes.

use testkit::pow2;

/// Reads doubles, most of them related to earlier ones: raw bit patterns seldom cancel.
pub struct Source<'a> {
    bytes: std::slice::Iter<'a, u8>,
    earlier: Vec<f64>,
}

impl<'a> Source<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self {
            bytes: data.iter(),
            earlier: vec![1.0],
        }
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.len() == 0
    }

    /// Zero once the bytes have run out.
    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or(0)
    }

    fn small(&mut self) -> i32 {
        (self.byte() as i8).into()
    }

    fn recalled(&mut self) -> f64 {
        let back = usize::from(self.byte()) % self.earlier.len();
        self.earlier[self.earlier.len() - 1 - back]
    }

    pub fn double(&mut self) -> f64 {
        const EDGES: [f64; 4] = [f64::MAX, f64::MIN_POSITIVE, 5e-324, 0.1];
        let x = match self.byte() % 10 {
            0 => self.small().into(),
            1 => f64::from_le_bytes(std::array::from_fn(|_| self.byte())),
            2 => EDGES[usize::from(self.byte()) % EDGES.len()],
            3 => self.recalled(),
            4 => -self.recalled(),
            5 => {
                f64::from_bits((self.recalled().to_bits()).wrapping_add_signed(self.small().into()))
            }
            6 => self.recalled() * pow2(self.small()),
            7 => self.recalled() * pow2(8 * self.small() + 7),
            8 => self.recalled() + self.recalled(),
            _ => self.recalled() * self.recalled(),
        };
        self.earlier.push(x);
        x
    }
}
