//! Cases share the device's interface. Without a filter each would read the packets of all.

use nix::libc::{
    BPF_ABS, BPF_B, BPF_H, BPF_IMM, BPF_IND, BPF_JA, BPF_JEQ, BPF_JMP, BPF_LD, BPF_LDX, BPF_MSH, BPF_RET,
};
use socket2::SockFilter;

const ETHERNET_HEADER: u32 = 14;

/// A classic BPF program for IP frames from or to `port`. Where in doubt, it keeps the frame.
pub(super) fn for_port(port: u16) -> [SockFilter; 16] {
    let step = |code: u32, value: u32| SockFilter::new(code as u16, 0, 0, value);
    let skip_if = |value: u32, equal: u8, unequal: u8| {
        SockFilter::new((BPF_JMP | BPF_JEQ) as u16, equal, unequal, value)
    };
    [
        step(BPF_LD | BPF_H | BPF_ABS, 12),
        skip_if(0x0800, 0, 4),
        // IPv4: keep what is not TCP, such as the case's own ICMP. X is the header's length.
        step(BPF_LD | BPF_B | BPF_ABS, ETHERNET_HEADER + 9),
        skip_if(6, 0, 10),
        step(BPF_LDX | BPF_B | BPF_MSH, ETHERNET_HEADER),
        step(BPF_JMP | BPF_JA, 4),
        skip_if(0x86dd, 0, 8),
        // IPv6: keep what has extension headers.
        step(BPF_LD | BPF_B | BPF_ABS, ETHERNET_HEADER + 6),
        skip_if(6, 0, 5),
        step(BPF_LDX | BPF_IMM, 40),
        // The source port, and then the destination port.
        step(BPF_LD | BPF_H | BPF_IND, ETHERNET_HEADER),
        skip_if(port.into(), 2, 0),
        step(BPF_LD | BPF_H | BPF_IND, ETHERNET_HEADER + 2),
        skip_if(port.into(), 0, 1),
        step(BPF_RET, u32::MAX),
        step(BPF_RET, 0),
    ]
}
