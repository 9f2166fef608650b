//! Kernel settings of the calling thread's network namespace.

use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::error::{Error, UNKNOWN_SETTING};

/// Reads a setting such as `net.ipv4.tcp_frto`.
pub fn read(key: &str) -> Result<String, Error> {
    fs::read_to_string(path(key)?)
        .map(|value| value.split_whitespace().collect::<Vec<&str>>().join(" "))
        .map_err(|cause| failure(format!("read {key}"), &cause))
}

/// The names of the settings in a group such as `net.ipv4`.
pub fn list(group: &str) -> Vec<String> {
    let entries = path(group).ok().and_then(|dir| fs::read_dir(dir).ok());
    entries
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| format!("{group}.{}", entry.file_name().to_string_lossy()))
        .collect()
}

/// Private to the crate, so that it runs only on threads inside a namespace made here.
pub(crate) fn write(key: &str, value: &str) -> Result<(), Error> {
    fs::write(path(key)?, value).map_err(|cause| failure(format!("set {key}={value}"), &cause))
}

fn failure(action: String, cause: &std::io::Error) -> Error {
    match cause.kind() {
        ErrorKind::NotFound => Error::new(action, UNKNOWN_SETTING),
        ErrorKind::InvalidInput => Error::new(action, "the kernel refuses that value"),
        ErrorKind::ReadOnlyFilesystem | ErrorKind::PermissionDenied => Error::new(action, cause).with_remedy(
            "some settings are only the host's to change. For the others, a container needs \
             `--security-opt apparmor=unconfined --security-opt systempaths=unconfined`",
        ),
        _ => Error::new(action, cause),
    }
}

fn path(key: &str) -> Result<PathBuf, Error> {
    let plain = |part: &str| {
        !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    };
    if key.starts_with("net.") && key.split('.').all(plain) {
        Ok(PathBuf::from("/proc/sys").join(key.replace('.', "/")))
    } else {
        Err(Error::new(format!("use {key}"), "only `net.*` settings belong to a namespace"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_cannot_leave_the_network_settings() {
        assert_eq!(path("net.ipv4.tcp_frto").unwrap(), PathBuf::from("/proc/sys/net/ipv4/tcp_frto"));
        for key in ["kernel.panic", "net../kernel.panic", "net.ipv4/../../vm", "net.", ""] {
            assert!(path(key).is_err(), "{key}");
        }
    }
}
