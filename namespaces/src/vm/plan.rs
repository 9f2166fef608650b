//! QEMU's command line for a guest.

use std::fs::{self, File};
use std::io;
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::initramfs::{self, Initramfs};
use super::snapshot::Slot;
use super::{Cargo, Kernel};
use crate::error::{Doing, Error};

pub(super) const QEMU: &str = "qemu-system-x86_64";
pub(super) const INSTALL_QEMU: &str = "install QEMU for x86; on Debian, `apt-get install qemu-system-x86`";
/// A panic ends QEMU. The rest saves time that an emulated boot would spend on nothing, most of it on
/// calibrating clocks. With fixed addresses, QEMU translates a program once, however often it starts.
const BOOT_OPTIONS: &str = "console=ttyS0 loglevel=5 panic=-1 oops=panic rdinit=/init nokaslr mitigations=off \
    tsc=reliable tsc_early_khz=1000000 nolapic_timer no_timer_check cryptomgr.notests init_on_alloc=0 audit=0 \
    noreplace-smp norandmaps initcall_blacklist=hpet_late_init,init_acpi_pm_clocksource,jent_mod_init";
/// Every instruction that the host's libraries may need, less the features that are slow to emulate. Without
/// a seed for random numbers, a program's first `getrandom` spins for a long time.
const MACHINE: &str = "-nodefaults -no-user-config -no-reboot -display none -nic none -accel tcg \
    -icount shift=0,sleep=off -rtc clock=vm -cpu max,la57=off,erms=off,fsrm=off,smap=off,pku=off -seed 1 \
    -global migration.store-global-state=off";

/// The first line of QEMU's `--version`.
pub fn qemu_version() -> Result<String, Error> {
    if !cfg!(target_arch = "x86_64") {
        return Err(Error::new("run a virtual machine", "only x86-64 is supported"));
    }
    let output = Command::new(QEMU)
        .arg("--version")
        .output()
        .doing(&format!("run {QEMU}"))
        .map_err(|e| e.with_remedy(INSTALL_QEMU))?;
    Ok(String::from_utf8_lossy(&output.stdout).lines().next().unwrap_or(QEMU).to_owned())
}

pub(super) struct Plan {
    image: PathBuf,
    pub initramfs: File,
    boot_options: String,
    memory_mib: usize,
}

impl Plan {
    pub(super) fn new(
        kernel: &Kernel,
        cargo: &Cargo,
        argument: &str,
        task: &[u8],
        memory_mib: usize,
    ) -> Result<Self, Error> {
        let Initramfs { file, library_path } =
            initramfs::build(kernel, task, cargo).doing("build the initramfs")?;
        Ok(Self {
            image: kernel.image.clone(),
            initramfs: file,
            boot_options: format!("{BOOT_OPTIONS} LD_LIBRARY_PATH={library_path} -- {argument}"),
            memory_mib: memory_mib + 3 * (cargo.bytes >> 20) as usize,
        })
    }

    pub(super) fn command(&self) -> Command {
        let mut command = Command::new(QEMU);
        command
            .args(MACHINE.split_whitespace())
            .args(["-m", &self.memory_mib.to_string(), "-append", &self.boot_options])
            .args(["-initrd", &path_of(&self.initramfs), "-kernel"])
            .arg(&self.image);
        command
    }

    /// A change to QEMU, its options, the kernel or any file of the guest gives another slot.
    pub(super) fn slot(&self, cache: &Path) -> io::Result<Slot> {
        let folders: Vec<PathBuf> =
            std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect();
        let programs = folders.iter().filter_map(|folder| fs::metadata(folder.join(QEMU)).ok());
        let qemu = programs.map(|about| (about.len(), about.modified().ok())).next();
        let description = format!("{qemu:?} {MACHINE} {} {}", self.memory_mib, self.boot_options);
        Slot::new(cache, &description, [File::open(&self.image)?, File::open(path_of(&self.initramfs))?])
    }
}

/// How another process opens a file that has no name.
pub(super) fn path_of(file: &File) -> String {
    format!("/proc/{}/fd/{}", std::process::id(), file.as_raw_fd())
}
