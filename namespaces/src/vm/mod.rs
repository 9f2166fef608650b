//! Runs this very program as the init of any x86-64 Linux kernel, under QEMU.
//!
//! QEMU counts instructions and skips idle time, so the guest's clock depends neither on the
//! host's speed nor on its load. The guest needs no root, no KVM and has no network device.

mod cargo;
mod console;
mod elf;
mod firmware;
mod guest;
mod initramfs;
mod kernel;
mod plan;
mod qemu;
mod snapshot;
mod userland;

pub use cargo::Cargo;
pub use guest::Guest;
pub use kernel::Kernel;
pub use plan::qemu_version;
pub use qemu::{Machine, Origin};

/// Where the initramfs keeps the caller's task, and the modules in the order to load them.
const TASK: &str = "task";
const MODULES: &str = "modules";
/// The file of QEMU's firmware interface that has the task of a resumed machine.
const LATE_TASK: &str = "opt/rexmit/task";
