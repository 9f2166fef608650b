//! `rexmit doctor`

use rexmit_drivers::{Clock, Linux, kernel_release, machine_problem};
use rexmit_language::input::Problem;
use rexmit_namespaces::{Sandbox, raise_file_limit, sysctl, vm};
use rexmit_reports::terminal::hanging;

use super::print;

/// The settings that decide verdicts. Older kernels lack some.
const SETTINGS: [&str; 10] = [
    "tcp_syn_linear_timeouts",
    "tcp_rto_min_us",
    "tcp_rto_max_ms",
    "tcp_frto",
    "tcp_timestamps",
    "tcp_sack",
    "tcp_dsack",
    "tcp_recovery",
    "tcp_early_retrans",
    "tcp_ecn_option",
];
const ENOUGH_FILES: u64 = 1024;

/// Exits with 1 if cases cannot run against this kernel.
pub(super) fn main() -> Result<u8, Problem> {
    let mut lines: Vec<String> = row("ok", &format!("Linux {}", kernel_release()));
    lines.extend(match vm::qemu_version() {
        Ok(version) => row("ok", &version),
        Err(error) => row("note", &format!("--kernel will not work: {}", machine_problem(error))),
    });
    let verdict: Result<(), Problem> = examine(&mut lines);
    lines
        .extend(verdict.iter().map(|()| "This machine can run the suite against its own kernel.".to_owned()));
    if let Err(problem) = &verdict {
        lines.extend(row("MISSING", &problem.to_string()));
        lines.push("This machine cannot run the suite against its own kernel.".to_owned());
    }
    print(&(lines.join("\n") + "\n")).map(|()| verdict.is_err().into())
}

fn examine(lines: &mut Vec<String>) -> Result<(), Problem> {
    let sandbox = Sandbox::enter().map_err(machine_problem)?;
    let how = if sandbox.is_unprivileged() { "in a user namespace" } else { "as root" };
    lines.extend(row("ok", &format!("the privilege for a testbed, {how}")));
    let linux = Linux::new(sandbox, Vec::new(), false, Clock::Real)?;
    lines.extend(row("ok", "network namespaces, veth, packet sockets and TCP settings"));
    lines.extend(match Linux::new(sandbox, Vec::new(), true, Clock::Real) {
        Ok(_) => row("ok", "IPv6"),
        Err(problem) => row("note", &format!("--ipv6 will not work: {problem}")),
    });
    lines.extend(match linux.has_netem() {
        true => row("ok", "netem"),
        false => row(
            "note",
            "no netem (CONFIG_NET_SCH_NETEM, `modprobe sch_netem`), so the link model takes its place",
        ),
    });
    lines.extend(match raise_file_limit() {
        limit @ ENOUGH_FILES.. => row("ok", &format!("{limit} open files")),
        limit => row(
            "note",
            &format!(
                "with {limit} open files, fewer cases run at once; raise `ulimit -Hn` to {ENOUGH_FILES}"
            ),
        ),
    });
    lines.extend(row(
        "ok",
        &format!("a timer tick of {}", rexmit_packets::units::show_time(linux.identity().timing.tick)),
    ));
    let keys: [String; SETTINGS.len()] = SETTINGS.map(|name| format!("net.ipv4.{name}"));
    let values = sandbox
        .in_fresh_namespace(|| Ok(keys.each_ref().map(|key| sysctl::read(key))))
        .map_err(machine_problem)?;
    for (key, value) in keys.iter().zip(values) {
        lines.extend(match value {
            Ok(value) => row("ok", &format!("{key} = {value}")),
            Err(_) => row("note", &format!("{key} is not in this kernel, so --set cannot change it")),
        });
    }
    Ok(())
}

fn row(state: &str, text: &str) -> Vec<String> {
    hanging(state, 9, text)
}
