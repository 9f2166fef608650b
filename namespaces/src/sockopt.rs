use std::io;
use std::os::fd::{AsRawFd, BorrowedFd};

use nix::errno::Errno;
use nix::libc;

/// Reads a socket option as raw bytes, for the statistics that nix and socket2 do not wrap.
#[allow(unsafe_code)]
pub fn socket_option(socket: BorrowedFd, level: i32, name: i32) -> io::Result<Vec<u8>> {
    let mut value: Vec<u8> = vec![0; 512];
    let mut size: libc::socklen_t = value.len() as libc::socklen_t;
    // SAFETY: the kernel writes at most `size` bytes to `value`. A zeroed buffer holds no
    // pointer that an option could follow.
    let status: libc::c_int = unsafe {
        libc::getsockopt(socket.as_raw_fd(), level, name, value.as_mut_ptr().cast(), &raw mut size)
    };
    Errno::result(status)?;
    value.truncate(size as usize);
    Ok(value)
}
