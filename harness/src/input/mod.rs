//! Reading the files that users write: decoding, YAML, known keys, and errors with a line.

mod document;
mod fields;
mod problem;
mod scalar;
mod yaml;

pub(crate) use document::{Document, Place};
pub(crate) use fields::{Fields, Key, Shape, key};
pub use problem::Problem;
pub(crate) use problem::{did_you_mean, nearest};
pub(crate) use scalar::{file_safe, scalar};
#[cfg(test)]
pub(crate) use yaml::yaml_as_json;
pub(crate) use yaml::{Content, Node};
