//! The library's own rayon pool. Rayon's global one is left to the program.

use std::hint::black_box;
use std::sync::{Arc, PoisonError, RwLock};
use std::thread::{self, JoinHandle};
use std::{mem, process};

use rayon_core::{ThreadPool, ThreadPoolBuilder};

use super::MAX_THREADS;
use crate::Error;
use crate::lanes::check_environment;

static POOL: RwLock<Option<Arc<Pool>>> = RwLock::new(None);

/// The threads that help a calling thread.
struct Pool {
    /// Dropped first, which tells the threads to end.
    rayon: ThreadPool,
    helpers: Helpers,
    /// The process that has the threads; a forked child does not.
    process: u32,
    /// The floating-point environment that they inherited.
    environment: Result<(), Error>,
}

/// Waits for its threads when dropped, so that the library can be unloaded afterwards.
struct Helpers(Vec<JoinHandle<()>>);

impl Drop for Helpers {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|helper| drop(helper.join()));
    }
}

impl Pool {
    fn start(count: usize) -> Result<Self, Error> {
        let mut helpers = Helpers(Vec::new());
        let rayon = ThreadPoolBuilder::new()
            .num_threads(count)
            .spawn_handler(|helper| {
                let builder = thread::Builder::new().name("lastbit".into());
                helpers.0.push(builder.spawn(|| helper.run())?);
                Ok(())
            })
            .build()
            .map_err(|_| Error::OutOfRange)?;
        Ok(Self {
            rayon,
            helpers,
            process: this_process(),
            environment: check_environment(),
        })
    }
}

/// Only Unix can fork, and on some other systems `process::id` panics.
fn this_process() -> u32 {
    if cfg!(unix) { process::id() } else { 0 }
}

/// The pool, if its threads exist and would round as the caller does. It never waits.
fn current() -> Option<Arc<Pool>> {
    let pool = POOL.try_read().ok()?;
    pool.as_ref()
        .filter(|pool| pool.process == this_process() && pool.environment == check_environment())
        .cloned()
}

pub(super) fn resize(count: usize) -> Result<(), Error> {
    let count = match count {
        0 => thread::available_parallelism().map_or(1, |cpus| cpus.get().min(MAX_THREADS)),
        _ => count,
    };
    let new = match count {
        1 => None,
        _ if count == size() => return Ok(()),
        _ => Some(Arc::new(Pool::start(count - 1)?)),
    };
    let old = mem::replace(
        &mut *POOL.write().unwrap_or_else(PoisonError::into_inner),
        new,
    );
    // In a forked child the old pool is leaked. Dropping it would wait forever for threads that only the parent has.
    mem::forget(old.filter(|old| old.process != this_process()));
    Ok(())
}

pub(super) fn size() -> usize {
    current().map_or(1, |pool| pool.helpers.0.len() + 1)
}

/// Calls `work` here and on `workers - 1` helpers, and waits for them.
pub(super) fn run(workers: usize, work: &(dyn Fn() + Sync)) {
    // Rayon aborts if it cannot allocate its few bytes for each helper, so see first that there is room.
    let has_room = || {
        black_box(&mut Vec::<u8>::new())
            .try_reserve(4096 + 128 * workers)
            .is_ok()
    };
    let Some(pool) = current().filter(|_| has_room()) else {
        return work();
    };
    pool.rayon.in_place_scope(|scope| {
        (1..workers).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}
