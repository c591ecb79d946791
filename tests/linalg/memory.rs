//! gemm's workspace is small, and it gives the same bits without one.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use lastbit::array::{self, Matrix, MatrixMut};
use lastbit::prelude::*;
use testkit::Rng;

use crate::data::{bits, full};

thread_local! {
    /// The bytes that this thread has asked for, and the largest request that it is granted.
    static USE: Cell<(usize, usize)> = const { Cell::new((0, usize::MAX)) };
}

struct Metered;

// SAFETY: it passes requests on to the system, or refuses them.
unsafe impl GlobalAlloc for Metered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (asked, limit) = USE.get();
        USE.set((asked + layout.size(), limit));
        if layout.size() > limit {
            std::ptr::null_mut()
        } else {
            unsafe { System.alloc(layout) }
        }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Metered = Metered;

/// A product, and the bytes that it asked for.
fn product<T: Real>(m: usize, k: usize, limit: usize) -> (Vec<[u64; 4]>, usize) {
    let mut rng = Rng::new(120);
    let stock: Vec<T> = (0..99).map(|_| full::<T>(&mut rng) - 1.0).collect();
    let x: Vec<T> = (0..m * k).map(|_| rng.pick(&stock)).collect();
    let (a, mut c) = (Matrix::new(&x, m, k, m).unwrap(), vec![T::ZERO; m * m]);
    let view = MatrixMut::new(&mut c, m, m, m).unwrap();
    USE.set((0, limit));
    let result = array::gemm(T::ONE, a, a.transposed(), T::ZERO, view);
    let (asked, _) = USE.replace((0, usize::MAX));
    result.unwrap();
    (c.into_iter().map(bits).collect(), asked)
}

#[test]
fn the_workspace_is_bounded_and_optional() {
    for asked in [
        product::<Dd>(530, 3, usize::MAX).1,
        product::<Dd>(9, 5000, usize::MAX).1,
        product::<Dd>(260, 330, usize::MAX).1,
        product::<Q50>(300, 2, usize::MAX).1,
        product::<Qd>(270, 130, usize::MAX).1,
    ] {
        assert!(asked < 32_000_000, "{asked} bytes");
    }
    // Threads' bookkeeping, which another test may turn on, stays below this limit.
    const LIMIT: usize = 1 << 14;
    for (m, k) in [(18, 333), (66, 333), (64, 640)] {
        assert_eq!(
            product::<Dd>(m, k, LIMIT).0,
            product::<Dd>(m, k, usize::MAX).0
        );
    }
    for (m, k) in [(10, 131), (27, 131)] {
        assert_eq!(
            product::<Qd>(m, k, LIMIT).0,
            product::<Qd>(m, k, usize::MAX).0
        );
    }
}
