//! Whether this process may build a testbed by itself, and what a user can do if not.

use std::fs;

/// CAP_NET_ADMIN, CAP_NET_RAW and CAP_SYS_ADMIN.
const NEEDED: u64 = 1 << 12 | 1 << 13 | 1 << 21;
const APPARMOR_SETTING: &str = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";

const APPARMOR: &str = "AppArmor restricts user namespaces here, as on Ubuntu 24.04. Run as root, or install \
    rexmit's .deb, which has a profile, or run `sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0`. \
    `--kernel IMAGE` and library stacks need no privilege";
const OTHERWISE: &str = "run as root, or allow user namespaces: the settings user.max_user_namespaces > 0 and \
    kernel.unprivileged_userns_clone=1 (Debian). A container needs `--cap-add SYS_ADMIN --cap-add NET_ADMIN \
    --security-opt apparmor=unconfined --security-opt systempaths=unconfined`. \
    `--kernel IMAGE` and library stacks need no privilege";

pub(crate) fn is_held() -> bool {
    let status: Vec<u8> = fs::read("/proc/thread-self/status").unwrap_or_default();
    let effective = |line: &str| u64::from_str_radix(line.strip_prefix("CapEff:")?.trim(), 16).ok();
    String::from_utf8_lossy(&status).lines().find_map(effective).is_some_and(|held| held & NEEDED == NEEDED)
}

pub(crate) fn remedy() -> &'static str {
    if fs::read(APPARMOR_SETTING).is_ok_and(|value| value.starts_with(b"1")) { APPARMOR } else { OTHERWISE }
}
