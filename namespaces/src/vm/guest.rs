//! The guest's side: what init must do before it can build testbeds.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::DeflateEncoder;
use nix::errno::Errno;
use nix::kmod::init_module;
use nix::libc;
use nix::mount::{MsFlags, mount};
use nix::sys::stat::{Mode, SFlag, makedev, mknod};
use nix::sys::termios::{self, ControlFlags, SetArg, Termios};

use super::firmware::Firmware;
use super::{LATE_TASK, MODULES, TASK, userland};
use crate::error::{Doing, Error};

const SECOND_SERIAL_PORT: &str = "/dev/messages";

/// This process as the init of a machine that [`super::Machine::boot`] started.
pub struct Guest {
    /// What the host passed to `boot`.
    pub task: Vec<u8>,
    port: File,
}

impl Guest {
    /// Mounts `/proc` and opens the line to the host. It refuses to run anywhere else.
    pub fn start() -> Result<Self, Error> {
        let task: Option<Vec<u8>> =
            fs::read(Path::new("/").join(TASK)).ok().filter(|_| std::process::id() == 1);
        let task: Vec<u8> =
            task.ok_or_else(|| Error::new("act as a guest", "this is not the init of a virtual machine"))?;
        mount(Some("proc"), "/proc", Some("proc"), MsFlags::empty(), None::<&str>)
            .doing("mount /proc (CONFIG_PROC_FS)")?;
        // A kernel that refuses still gives verdicts.
        let _ = crate::promptness::put_packets_first();
        Ok(Self { task, port: open_port().doing("open the second serial port (CONFIG_SERIAL_8250)")? })
    }

    /// Loads the modules that the host found.
    pub fn load_modules(&self) -> Result<(), Error> {
        let entries = fs::read_dir(Path::new("/").join(MODULES)).doing("list the modules")?;
        let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        paths.iter().try_for_each(|path| {
            let name: String =
                path.to_string_lossy().split_once('-').map_or(String::new(), |(_, name)| name.to_owned());
            let action = format!("load the module {name}");
            match init_module(&fs::read(path).doing(&action)?, c"") {
                Ok(()) | Err(Errno::EEXIST) => Ok(()),
                Err(errno) => Err(Error::new(action, errno)
                    .with_remedy("the modules must come from the same build as the kernel")),
            }
        })
    }

    /// In a machine of [`super::Machine::resume`], all up to this call is in the snapshot, and `task` is set only by it.
    pub fn await_task(&mut self) -> Result<(), Error> {
        if self.task.is_empty() {
            let firmware = Firmware::open().doing("use I/O ports (CONFIG_X86_IOPL_IOPERM)")?;
            self.send(&[]).doing("ask for a snapshot")?;
            self.task = firmware.wait_for(LATE_TASK);
            self.send(&[]).doing("confirm the task")?;
        }
        Ok(())
    }

    /// Adds the devices, folders and users that other programs expect. Call it before any thread starts.
    pub fn furnish(&self) -> Result<(), Error> {
        userland::furnish().doing("prepare the guest for other programs")
    }

    /// Sends a message, which is compressed because the line is slow.
    pub fn send(&mut self, message: &[u8]) -> io::Result<()> {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(message)?;
        let packed: Vec<u8> = encoder.finish()?;
        self.port.write_all(&[&(packed.len() as u32).to_le_bytes()[..], &packed].concat())?;
        Ok(termios::tcdrain(&self.port)?)
    }
}

fn open_port() -> io::Result<File> {
    // With a node of its own, the kernel needs no devtmpfs.
    mknod(SECOND_SERIAL_PORT, SFlag::S_IFCHR, Mode::S_IRWXU, makedev(4, 65))?;
    let port: File = OpenOptions::new().write(true).custom_flags(libc::O_NOCTTY).open(SECOND_SERIAL_PORT)?;
    let mut mode: Termios = termios::tcgetattr(&port)?;
    termios::cfmakeraw(&mut mode);
    mode.control_flags |= ControlFlags::CLOCAL;
    termios::tcsetattr(&port, SetArg::TCSANOW, &mode)?;
    Ok(port)
}
