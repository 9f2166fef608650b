//! What the commands that run cases share: choosing them, running them, and keeping the results.

pub(crate) mod claims_file;
pub(crate) mod excuses;
pub(crate) mod fitting;
pub(crate) mod granularity;
pub(crate) mod interrupt;
pub(crate) mod selection;
pub(crate) mod session;
pub(crate) mod staging;
