//! Recording a kernel. When it runs on the lane type [`Traced`], it computes nothing, and lists
//! its operations on a [`Tape`].

mod exact;
mod lane;
mod relaxed;
mod tape;

pub use exact::Exact;
pub use relaxed::Listing;
pub use tape::{Condition, Input, Op, Tape, Test, Traced, Unit};
