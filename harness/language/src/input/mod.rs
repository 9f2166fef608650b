//! Reading the files that users write: decoding, YAML, known keys, and errors with a line.

mod document;
mod fields;
mod outline;
mod problem;
mod rewrite;
mod scalar;
mod yaml;

pub use document::{Document, Place};
pub use fields::{Fields, Key, Shape, key};
pub use problem::{Problem, did_you_mean, nearest};
pub use rewrite::Rewrite;
pub use scalar::{file_safe, scalar};
#[cfg(test)]
pub use yaml::yaml_as_json;
pub use yaml::{Content, Node};
