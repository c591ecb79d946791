//! Arrays of structs of doubles, moved to and from one vector for each field.

use super::Simd;

/// The most fields that one lane takes.
const MAX_FIELDS: usize = 4;

/// A value that is laid out as an array of doubles.
///
/// # Safety
/// The type holds doubles and nothing else, and any doubles are valid for it.
pub(crate) unsafe trait Record: Copy + Default + Send + Sync {
    /// The consecutive doubles that go to one lane: 1, 2 or 4. A longer record takes several lanes.
    const FIELDS: usize = size_of::<Self>() / size_of::<f64>();
}

// SAFETY: it is one double.
unsafe impl Record for f64 {}

/// The number of records that fill the lanes of `V`.
#[inline(always)]
pub(crate) const fn per_vector<V: Simd, R: Record>() -> usize {
    V::LANES * R::FIELDS * size_of::<f64>() / size_of::<R>()
}

/// The lane that takes the fields at `index`, counted in lanes' worth from the start. Pairs are
/// left in the order that is cheapest to load: the first half of them in the even lanes.
#[inline(always)]
pub(crate) const fn lane_of<V: Simd, R: Record>(index: usize) -> usize {
    match R::FIELDS {
        2 => 2 * index % V::LANES + 2 * index / V::LANES,
        _ => index,
    }
}

/// The first [`per_vector`] records as one vector for each field, padded with zeros.
#[inline(always)]
pub(crate) fn load<V: Simd, R: Record>(records: &[R]) -> [V; MAX_FIELDS] {
    let records = &records[..per_vector::<V, R>()];
    // SAFETY: the promise of `Record`.
    let doubles =
        unsafe { std::slice::from_raw_parts(records.as_ptr().cast(), V::LANES * R::FIELDS) };
    let zero = V::splat(0.0);
    match R::FIELDS {
        1 => [V::load(doubles), zero, zero, zero],
        2 => {
            let (first, second) = V::unzip(V::load(doubles), V::load(&doubles[V::LANES..]));
            [first, second, zero, zero]
        }
        _ => V::load_quads(doubles),
    }
}

/// The inverse of [`load`].
#[inline(always)]
pub(crate) fn store<V: Simd, R: Record>(fields: [V; MAX_FIELDS], records: &mut [R]) {
    let records = &mut records[..per_vector::<V, R>()];
    // SAFETY: the promise of `Record`.
    let doubles = unsafe {
        std::slice::from_raw_parts_mut(records.as_mut_ptr().cast(), V::LANES * R::FIELDS)
    };
    match R::FIELDS {
        1 => fields[0].store(doubles),
        2 => {
            let (first, second) = V::unzip(fields[0], fields[1]);
            first.store(doubles);
            second.store(&mut doubles[V::LANES..]);
        }
        _ => V::store_quads(fields, doubles),
    }
}
