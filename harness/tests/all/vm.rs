//! A kernel image in the virtual machine, and with it netem, which the host's kernel may lack.

use std::fs;
use std::os::unix::fs::{FileExt, MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use crate::common::library::gated_suite;
use crate::common::{
    Machine, REXMIT, Run, eventually, file, kernel_image, output, processes_with, repository, rexmit, run,
    run_through,
};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Presence::{Absent, Found};
use rexmit_reports::Verdict::{Error, Inconclusive, Pass, Skipped};

const NEEDS: [&str; 4] = ["qemu-system-x86_64", "a kernel image", "xz", "zstd"];

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        NEEDS => the_suite_runs_with_netem, each_property_of_a_link_works_both_ways,
            compressed_modules_load_for_an_ordinary_user, a_kernel_without_veth_is_told_what_it_lacks,
            a_panic_and_a_hang_are_explained, qemu_dies_with_rexmit,
            fallback_tunnel_devices_are_not_in_the_way, a_snapshot_is_used_only_if_it_is_whole_and_fits;
        NEEDS => in_full_netem_and_the_model_give_the_suite_the_same_verdicts;
        [&NEEDS[..], &["cc", "make", "passt"]].concat() => in_full_passts_gate_is_green;
    ]
}

fn image() -> String {
    kernel_image().unwrap().to_str().unwrap().to_owned()
}

fn on_both_links(args: &[&str]) -> [Run; 2] {
    ["auto", "model"].map(|link| run(&[args, &["--kernel", &image(), "--link", link]].concat()))
}

fn in_full_netem_and_the_model_give_the_suite_the_same_verdicts() {
    let [netem, model] = on_both_links(&[]);
    assert_eq!(netem.verdicts(), model.verdicts());
}

fn in_full_passts_gate_is_green() {
    gated_suite("passt", &["--kernel", &image()]);
}

fn the_suite_runs_with_netem() {
    let netem = run(&["--kernel", &image()]);
    let over_a_link = ["rfc5681/slight-reordering", "rfc6298/lossy-link"];
    let model = run(&[&over_a_link[..], &["--kernel", &image(), "--link", "model"]].concat());
    assert_eq!(netem.count(Error) + netem.count(Inconclusive) + netem.count(Skipped), 0, "{}", netem.text);
    // This clock is virtual. An unmarked long case would hold up every run in real time.
    let listing = rexmit(&["list", "--cases"]).1.replace("\n    ", "\t");
    for case in netem.report.cases.iter().filter(|case| case.scenario_s > 40.0) {
        let is_marked =
            |line: &str| line.starts_with(&format!("{}\t", case.name)) && line.ends_with("(slow)");
        assert!(listing.lines().any(is_marked), "{}", case.name);
    }
    assert!(netem.report.stack.clock == "vm" && image().ends_with(&netem.report.stack.version));
    assert_eq!((netem.presence("rfc5682"), netem.presence("rfc4653")), (Found, Absent));
    for (run, link) in [(&netem, "netem"), (&model, "model")] {
        for case in run.report.cases.iter().filter(|case| over_a_link.contains(&case.id.as_str())) {
            assert_eq!((case.link.as_str(), case.verdict), (link, Pass), "{}", case.name);
            assert!(
                fs::metadata(run.out.path().join(case.capture.as_ref().unwrap())).unwrap().len() > 40_000
            );
        }
    }
}

fn each_property_of_a_link_works_both_ways() {
    let (first, spread) = ("arrived.time - start", "arrived.last.time - arrived.time");
    let dir = tempfile::tempdir().unwrap();
    // Eight segments go out at once. Over IPv6 a segment takes 10 ms at 848 kbit/s, and an ACK at 48 kbit/s.
    for (direction, rate) in [("data", "848 kbit/s"), ("acks", "48 kbit/s")] {
        let overtaken = if direction == "data" { "arrived.ack == 1" } else { "arrived.ack == seg(4).end" };
        for (name, properties, condition) in [
            ("delay", "delay: 70ms".to_owned(), format!("abs({first} - 70ms) < 8ms")),
            (
                "jitter",
                "delay: 70ms, jitter: 60ms".to_owned(),
                format!("{first} >= 10ms and {spread} > 15ms and nth(arrived, 8).time - start < 140ms"),
            ),
            ("rate", format!("rate: {rate}"), format!("abs({spread} - 70ms) < 8ms")),
            ("loss", "loss: 100%".to_owned(), "arrived.count == 0".to_owned()),
            ("duplicate", "duplicate: 100%".to_owned(), "arrived.count >= 16".to_owned()),
            (
                "reorder",
                "delay: 70ms, reorder: 100%, reorder_every: 4".to_owned(),
                format!("{first} < 30ms and {overtaken}"),
            ),
        ] {
            let case = format!(
                "format: 1\ntitle: t\nlink: {{{direction}: {{{properties}}}}}\nsteps:\n  - use: handshake\n  - mark\n  - receiver: on\n  \
                 - let: {{start: now}}\n  - write: 8 mss\n  - wait: 200ms\n  - check: {condition}\n"
            );
            fs::write(dir.path().join(format!("{direction}-{name}.yaml")), case).unwrap();
        }
    }
    for (run, link) in
        on_both_links(&[dir.path().to_str().unwrap(), "--ipv6", "--jobs", "2"]).iter().zip(["netem", "model"])
    {
        assert_eq!(run.count(Pass), 12, "{}", run.text);
        assert!(run.report.cases.iter().all(|case| case.link == link));
    }
}

fn compressed_modules_load_for_an_ordinary_user() {
    let dir = tempfile::tempdir().unwrap();
    fs::set_permissions(dir.path(), fs::Permissions::from_mode(0o777)).unwrap();
    let script = r#"mkdir modules && cp "$0" rexmit && cp "$1" image && chmod a+r image &&
        for name in veth sch_netem tcp_bbr; do cp "$(find "$2" -name "$name.ko*")" modules; done &&
        cd modules && find . -name '*.xz' -exec xz -d {} + && xz veth.ko && zstd -q --rm sch_netem.ko && gzip tcp_bbr.ko"#;
    let mut prepare = Command::new("sh");
    prepare.args(["-c", script, REXMIT, &image()]).arg(repository("target/kernel")).current_dir(dir.path());
    assert_eq!(output(&mut prepare).0, 0);
    let mut command = Command::new(dir.path().join("rexmit"));
    if fs::read_to_string("/proc/self/status").unwrap().contains("\nUid:\t0\t") {
        command.uid(65_534).gid(65_534);
    }
    command.args(["run", "rfc6298/lossy-link", "--kernel", "image", "--modules", "modules", "--out", "out"]);
    let (status, text, errors) =
        output(command.args(["--set", "net.ipv4.tcp_congestion_control=bbr"]).current_dir(dir.path()));
    assert_eq!(status, 0, "{text}{errors}");
    assert!(fs::read_to_string(dir.path().join("out/report.json")).unwrap().contains(r#""link": "netem""#));
}

fn a_kernel_without_veth_is_told_what_it_lacks() {
    let empty = tempfile::tempdir().unwrap();
    let (status, _, errors) =
        rexmit(&["run", "rfc6298/karn", "--kernel", &image(), "--modules", empty.path().to_str().unwrap()]);
    assert!(
        status == 2
            && errors.contains("CONFIG_VETH")
            && errors.contains("--modules")
            && errors.contains("console"),
        "{errors}"
    );
    let (status, _, errors) = rexmit(&["run", "--kernel", REXMIT.replace("rexmit", "absent").as_str()]);
    assert!(status == 2 && errors.contains("cannot read the kernel"), "{errors}");
}

/// With these, each namespace starts with nine devices beside loopback.
fn fallback_tunnel_devices_are_not_in_the_way() {
    let tunnels = "ipip,sit,ip_gre,ip_vti,ip6_vti,ip6_tunnel,ip6_gre";
    let run = run(&["rfc6298/karn", "rfc6298/lossy-link", "--kernel", &image(), "--load", tunnels]);
    assert_eq!((run.status, run.count(Pass)), (0, run.report.cases.len()), "{}", run.text);
    assert!(run.report.cases.iter().any(|case| case.link == "netem"));
    let (status, _, errors) = rexmit(&["run", "--kernel", &image(), "--load", "ip6_gray"]);
    assert!(status == 2 && errors.contains("no module `ip6_gray`"), "{errors}");
}

fn a_snapshot_is_used_only_if_it_is_whole_and_fits() {
    let cache = tempfile::tempdir().unwrap();
    let snapshots = || {
        let entries = fs::read_dir(cache.path().join("rexmit")).into_iter().flatten().flatten();
        entries.map(|entry| (entry.path(), entry.metadata().unwrap().ino())).collect::<Vec<_>>()
    };
    let presence = |args: &[&str]| {
        let mut command = Command::new(REXMIT);
        command.env("XDG_CACHE_HOME", cache.path());
        let run = run_through(command, &[&["rfc6298/karn", "rfc2883", "--kernel", &image()], args].concat());
        assert_eq!(run.status, 0, "{}", run.text);
        run.presence("rfc2883")
    };
    assert_eq!((presence(&["--no-snapshot"]), snapshots()), (Found, vec![]));
    assert_eq!(presence(&[]), Found);
    let first = snapshots();
    assert_eq!(first.len(), 1);
    // What a run sets is no part of the snapshot.
    assert_eq!((presence(&["--set", "net.ipv4.tcp_dsack=0"]), snapshots()), (Absent, first.clone()));

    // Held open, so that its number is not given to the next file.
    let damaged = fs::OpenOptions::new().write(true).open(&first[0].0).unwrap();
    damaged.write_all_at(b"damage", damaged.metadata().unwrap().len() / 2).unwrap();
    assert_eq!(presence(&[]), Found);
    let second = snapshots();
    assert!(second.len() == 1 && second[0].1 != first[0].1);

    assert_eq!((presence(&["--load", "sit"]), snapshots().len()), (Found, 2));
}

/// Runs with a QEMU that boots the kernel with these options instead.
fn booted_with(options: &str, args: &[&str]) -> (i32, String, String) {
    let path = std::env::var("PATH").unwrap();
    let script = format!(
        "#!/bin/sh\nPATH='{path}' exec qemu-system-x86_64 \"$@\" -append 'console=ttyS0 rdinit=/absent {options}'\n"
    );
    let (dir, wrapper) = file("qemu-system-x86_64", script);
    fs::set_permissions(wrapper, fs::Permissions::from_mode(0o755)).unwrap();
    let mut command = Command::new(REXMIT);
    command.args(["run", "rfc6298/karn", "--kernel", &image()]).args(args);
    output(command.env("PATH", format!("{}:{path}", dir.path().display())))
}

fn a_panic_and_a_hang_are_explained() {
    let (status, _, errors) = booted_with("panic=-1", &[]);
    assert!(
        status == 2
            && errors.contains("the kernel panicked (Kernel panic - not syncing: VFS")
            && errors.contains("Unable to mount root"),
        "{errors}"
    );
    let (status, _, errors) = booted_with("root=/dev/vda rootwait", &["--kernel-timeout", "12"]);
    assert!(
        status == 2 && errors.contains("the kernel hangs: it gave no result for 12 s. Its console"),
        "{errors}"
    );
}

fn qemu_dies_with_rexmit() {
    let scratch = tempfile::tempdir().unwrap();
    let mut command = Command::new(REXMIT);
    let mut child = command
        .args(["run", "--kernel", &image()])
        .arg("--no-snapshot")
        .env("TMPDIR", scratch.path())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mark = format!("file:/proc/{}/fd/", child.id());
    assert!(eventually(|| !processes_with(&mark).is_empty()));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(eventually(|| processes_with(&mark).is_empty()));
    assert_eq!(fs::read_dir(scratch.path()).unwrap().count(), 0);
}
