//! Vectors as wide as the CPU path has them. No result may depend on that width.

use super::Lanes;

/// The lanes of the widest vector.
pub(crate) const MAX_LANES: usize = 8;

/// The vector of a CPU path. Only [`with_simd`] names one, after it has seen that the CPU has it.
///
/// Slices must hold as many doubles as a method reads or writes, and may hold more.
pub(crate) trait Simd: Lanes + Send + Sync + 'static {
    /// The number of lanes: 2, 4 or 8.
    const LANES: usize;

    /// Runs `work` out of line, with the path's instructions. Only what is inlined into it gets them,
    /// so `work` and all that it calls on vectors must be `#[inline(always)]`.
    fn run<R>(work: impl FnOnce() -> R) -> R;

    /// Lane `i` is `doubles[i]`.
    fn load(doubles: &[f64]) -> Self;

    /// The lanes in order.
    fn lanes(&self) -> &[f64];

    /// `([a0, b0, a2, b2, ..], [a1, b1, a3, b3, ..])`, which is its own inverse.
    fn unzip(a: Self, b: Self) -> (Self, Self);

    /// The inverse of [`load`](Self::load).
    #[inline(always)]
    fn store(self, doubles: &mut [f64]) {
        doubles[..Self::LANES].copy_from_slice(self.lanes());
    }

    /// Lane `i` is `lane(i)`.
    #[inline(always)]
    fn from_fn(lane: impl Fn(usize) -> f64) -> Self {
        let mut doubles = [0.0; MAX_LANES];
        for (i, double) in doubles[..Self::LANES].iter_mut().enumerate() {
            *double = lane(i);
        }
        Self::load(&doubles)
    }

    /// Lanes `2i` and `2i + 1` are `pair(i)`.
    #[inline(always)]
    fn from_pairs(pair: impl Fn(usize) -> [f64; 2]) -> Self {
        Self::from_fn(|i| pair(i / 2)[i % 2])
    }

    /// Lane `i` is lane `i ^ distance` of `self`, for a power of two below `LANES`.
    #[inline(always)]
    fn exchanged(self, distance: usize) -> Self {
        Self::from_fn(|i| self.lanes()[i ^ distance])
    }

    /// Lane `i` of vector `k` is `doubles[4 * i + k]`.
    #[inline(always)]
    fn load_quads(doubles: &[f64]) -> [Self; 4] {
        std::array::from_fn(|k| Self::from_fn(|i| doubles[4 * i + k]))
    }

    /// The inverse of [`load_quads`](Self::load_quads).
    #[inline(always)]
    fn store_quads(vectors: [Self; 4], doubles: &mut [f64]) {
        for (index, double) in doubles[..4 * Self::LANES].iter_mut().enumerate() {
            *double = vectors[index % 4].lanes()[index / 4];
        }
    }
}

/// [`Simd::load_quads`] for four lanes.
#[cfg(any(target_arch = "x86_64", neon))]
#[inline(always)]
pub(super) fn load_transposed<V: Simd + super::Vector>(doubles: &[f64]) -> [V; 4] {
    let (a, b) = (V::load(doubles), V::load(&doubles[4..]));
    V::transpose([a, b, V::load(&doubles[8..]), V::load(&doubles[12..])])
}

/// [`Simd::store_quads`] for four lanes.
#[cfg(any(target_arch = "x86_64", neon))]
#[inline(always)]
pub(super) fn store_transposed<V: Simd + super::Vector>(vectors: [V; 4], doubles: &mut [f64]) {
    for (i, row) in V::transpose(vectors).into_iter().enumerate() {
        row.store(&mut doubles[4 * i..]);
    }
}

/// Whether eight lanes serve `len` elements better than four. The elements after the last whole vector are slow. So a
/// short array gets eight lanes only if that leaves no more of them than four lanes would.
#[cfg(avx512)]
#[inline(always)]
pub(crate) fn suits_eight_lanes(len: usize) -> bool {
    len >= 128 || (len >= 8 && len % 8 < 4)
}

#[cfg(test)]
thread_local! {
    /// If this is 2 or 8, this thread's array operations use portable vectors of that width.
    pub(crate) static TEST_LANES: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// `with_simd!(V => body)` evaluates `body` under [`Simd::run`], with `V` the vector of the CPU path.
/// `with_simd!(V, len => body)` takes a narrower vector where that suits `len` elements better.
macro_rules! with_simd {
    ($vector:ident $(, $len:expr)? => $body:expr) => {{
        use $crate::lanes::{CpuPath, portable::Portable, with_simd};
        $(#[cfg(not(avx512))] let _ = $len;)?
        match CpuPath::current() {
            #[cfg(test)]
            _ if $crate::lanes::simd::TEST_LANES.get() == 2 => with_simd!($vector = Portable<2> => $body),
            #[cfg(test)]
            _ if $crate::lanes::simd::TEST_LANES.get() == 8 => with_simd!($vector = Portable<8> => $body),
            #[cfg(avx512)]
            CpuPath::Avx512 $(if $crate::lanes::simd::suits_eight_lanes($len))? => with_simd!($vector = $crate::lanes::avx512::Avx512 => $body),
            #[cfg(target_arch = "x86_64")]
            #[allow(unreachable_patterns)]
            CpuPath::Avx2 | CpuPath::Avx512 => with_simd!($vector = $crate::lanes::avx2::Avx2 => $body),
            #[cfg(neon)]
            CpuPath::Neon => with_simd!($vector = $crate::lanes::neon::Neon => $body),
            _ => with_simd!($vector = Portable<4> => $body),
        }
    }};
    ($vector:ident = $type:ty => $body:expr) => {{
        type $vector = $type;
        <$vector as $crate::lanes::Simd>::run(#[inline(always)] move || $body)
    }};
}
pub(crate) use with_simd;
