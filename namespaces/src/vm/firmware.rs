//! Reads QEMU's firmware files through their I/O ports, which needs no driver in the kernel.

use std::io;

const SELECTOR: u16 = 0x510;
const DATA: u16 = 0x511;
const DIRECTORY: u16 = 0x19;
/// A size, a key, two spare bytes and a name.
const ENTRY: usize = 64;
const MOST_ENTRIES: usize = 64;

/// Proof that this thread may use the ports.
pub(super) struct Firmware(());

impl Firmware {
    /// Looks for the file until it is there. It spins, since an idle machine's clock would race ahead.
    pub(super) fn wait_for(&self, name: &str) -> Vec<u8> {
        loop {
            // A snapshot may cut the first look in two, so only a second is trusted.
            if let Some((key, size)) = self.find(name).and_then(|_| self.find(name)) {
                return self.read(key, size);
            }
        }
    }

    fn find(&self, name: &str) -> Option<(u16, usize)> {
        let count: usize = u32::from_be_bytes(*self.read(DIRECTORY, 4).first_chunk()?) as usize;
        let directory: Vec<u8> = self.read(DIRECTORY, 4 + ENTRY * count.min(MOST_ENTRIES));
        let is_named = |entry: &&[u8]| entry[8..].split(|byte| *byte == 0).next() == Some(name.as_bytes());
        let entry: &[u8] = directory[4..].chunks_exact(ENTRY).find(is_named)?;
        Some((
            u16::from_be_bytes(*entry[4..].first_chunk()?),
            u32::from_be_bytes(*entry.first_chunk()?) as usize,
        ))
    }
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
impl Firmware {
    pub(super) fn open() -> io::Result<Self> {
        // SAFETY: the call takes no pointer. It only lets this thread use two ports.
        let result = unsafe { nix::libc::syscall(nix::libc::SYS_ioperm, u64::from(SELECTOR), 2_u64, 1) };
        nix::errno::Errno::result(result)?;
        Ok(Self(()))
    }

    fn read(&self, key: u16, size: usize) -> Vec<u8> {
        // Not zero, so that the pages exist: a fault in the middle could cost a byte from the port.
        let mut bytes: Vec<u8> = vec![1; size];
        // SAFETY: `open` has allowed the ports, and `insb` writes exactly `size` bytes into the vector.
        unsafe {
            std::arch::asm!("out dx, ax", in("dx") SELECTOR, in("ax") key, options(nomem, nostack));
            std::arch::asm!("rep insb", in("dx") DATA, inout("rdi") bytes.as_mut_ptr() => _, inout("rcx") size => _, options(nostack));
        }
        bytes
    }
}

#[cfg(not(target_arch = "x86_64"))]
impl Firmware {
    pub(super) fn open() -> io::Result<Self> {
        Err(io::Error::other(format!("there are no ports {SELECTOR:#x} and {DATA:#x} here")))
    }

    fn read(&self, _key: u16, size: usize) -> Vec<u8> {
        vec![0; size]
    }
}
