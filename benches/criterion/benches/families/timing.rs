//! The two shapes of a benchmark.

use criterion::{Criterion, Throughput};
use std::hint::black_box;

/// From this many operations a pass on, criterion takes its fewest samples.
const LONG_PASS: usize = 1 << 21;

/// A named group of benchmarks.
pub struct Group<'a>(pub &'a mut Criterion, pub &'a str);

impl Group<'_> {
    /// Times a pass that does `operations` operations.
    pub fn pass<R>(&mut self, name: &str, operations: usize, mut pass: impl FnMut() -> R) {
        let mut group = self.0.benchmark_group(self.1);
        group.throughput(Throughput::Elements(operations as u64));
        if operations >= LONG_PASS {
            group.sample_size(10);
        }
        group.bench_function(name, |bencher| bencher.iter(|| black_box(&mut pass)()));
    }

    /// Times a loop that stores `function` of each input.
    pub fn each<T, R>(&mut self, name: &str, inputs: &[T], function: impl Fn(&T) -> R) {
        let mut out: Vec<R> = inputs.iter().map(&function).collect();
        self.pass(name, inputs.len(), || {
            for (out, input) in out.iter_mut().zip(inputs) {
                *out = function(input);
            }
        });
    }
}
