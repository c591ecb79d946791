//! Recording a kernel: run on the lane type [`Traced`], it writes its operations on a [`Tape`].

mod exact;
mod lane;
mod relaxed;
mod tape;

pub use exact::Exact;
pub use relaxed::Listing;
pub use tape::{Condition, Input, Op, Tape, Test, Traced, Unit};
