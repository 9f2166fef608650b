use std::fmt::Display;

use crate::privilege;

pub(crate) const UNKNOWN_SETTING: &str = "this kernel has no such setting for a network namespace";

/// What went wrong in the testbed, and what the user can do about it.
#[derive(Clone, Debug, thiserror::Error)]
#[error("cannot {action}: {cause}")]
pub struct Error {
    action: String,
    cause: String,
    remedy: Option<&'static str>,
}

impl Error {
    pub(crate) fn new(action: impl Into<String>, cause: impl Display) -> Self {
        Self { action: action.into(), cause: cause.to_string(), remedy: None }
    }

    pub(crate) fn with_remedy(self, remedy: &'static str) -> Self {
        Self { remedy: Some(remedy), ..self }
    }

    /// For what a kernel may have been built without. One that has it and refuses needs another remedy.
    pub(crate) fn for_lack_of(self, remedy: &'static str) -> Self {
        // Each crate has its own error type, and they agree only in these words.
        let is_refusal =
            ["Operation not permitted", "Permission denied"].iter().any(|words| self.cause.contains(words));
        self.with_remedy(if is_refusal { privilege::remedy() } else { remedy })
    }

    /// Whether the kernel lacks a setting that was asked for.
    pub fn is_unknown_setting(&self) -> bool {
        self.cause == UNKNOWN_SETTING
    }

    /// How to give the machine what it lacks, where that is known.
    pub fn remedy(&self) -> Option<&'static str> {
        self.remedy
    }
}

/// Names the action that a lower error interrupted.
pub(crate) trait Doing<T> {
    fn doing(self, action: &str) -> Result<T, Error>;
}

impl<T, E: Display> Doing<T> for Result<T, E> {
    fn doing(self, action: &str) -> Result<T, Error> {
        self.map_err(|cause| Error::new(action, cause))
    }
}

#[cfg(test)]
mod tests {
    use nix::errno::Errno;

    use super::*;

    #[test]
    fn a_refusal_is_not_blamed_on_the_kernels_build() {
        let remedy = |errno| {
            Error::new("add veth", std::io::Error::from(errno)).for_lack_of("CONFIG_VETH").remedy().unwrap()
        };
        assert_eq!(remedy(Errno::EOPNOTSUPP), "CONFIG_VETH");
        for refusal in [remedy(Errno::EPERM), remedy(Errno::EACCES)] {
            assert!(!refusal.contains("CONFIG") && refusal.contains("--kernel"), "{refusal}");
        }
    }
}
