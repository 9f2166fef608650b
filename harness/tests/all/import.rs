//! Imported scripts and captures, run on this kernel.

use std::process::Command;

use crate::common::{Machine, Run, file, output, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Fail, Pass, Unsupported};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["namespaces"] => true_scripts_pass, each_false_expectation_fails, a_socket_option_takes_effect, no_command_is_run;
        [] => a_folder_is_imported_as_far_as_it_can_be, another_stack_skips_what_only_looks;
        ["editcap", "mergecap"] => a_capture_is_chosen_and_checked;
    ]
}

fn script(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("harness/tests/scripts/{name}.pkt"))).unwrap()
}

fn imported_and_run(script: &str) -> Run {
    let (_script, path) = file("bug.pkt", script);
    let (status, case, errors) = rexmit(&["import", &path]);
    assert_eq!(status, 0, "{errors}");
    let (_case, path) = file("bug.yaml", case);
    run(&[&path])
}

fn true_scripts_pass() {
    let names = "fast-retransmit timeout socket-calls ack-of-fin foreign-sysctl large-inject mss-option python-continuation timed-out";
    for name in names.split(' ') {
        let run = run(&[repository(&format!("harness/tests/scripts/{name}.pkt")).to_str().unwrap()]);
        assert_eq!(run.only_case().verdict, Pass, "{}", run.text);
    }
}

fn each_false_expectation_fails() {
    for (name, from, to) in [
        ("fast-retransmit", "> P. 1:5401(5400)", "> P. 1:4501(4500)"),
        ("fast-retransmit", "> . 1:901(900)", "> . 1:501(500)"),
        ("fast-retransmit", "> . 1:901(900)", "> W. 1:901(900)"),
        ("fast-retransmit", "+0 > . 1:901(900)", "+.05 > . 1:901(900)"),
        ("fast-retransmit", "val 160 ecr 210", "val 160 ecr 130"),
        ("fast-retransmit", "ack 1 <nop,nop,TS val 160 ecr 210>", "ack 1"),
        ("fast-retransmit", "ssthresh == 5", "ssthresh == 7"),
        ("fast-retransmit", "* > . 5401:5401(0) ack 2", "* > . 5401:5401(0) ack 1"),
        ("timeout", "0.5 > . 1:1(0) ack 1\n", ""),
        ("timeout", "2.1 >", "2.4 >"),
        ("timeout", "2.1 >", "1.8 >"),
        ("socket-calls", "[1000], [4]", "[1001], [4]"),
        ("socket-calls", "-1 EAGAIN", "0"),
        ("socket-calls", "3 * 300", "3 * 400"),
        ("socket-calls", "advmss 1200", "advmss 1300"),
        ("socket-calls", "pfifo limit 0", "pfifo limit 9"),
        ("socket-calls", "SIZE=2000", "SIZE=2700"),
        ("socket-calls", "mtu 840", "mtu 940"),
        ("timed-out", "ETIMEDOUT", "ECONNRESET"),
        ("python-continuation", "backoff == 0", "backoff == 1"),
    ] {
        assert!(script(name).contains(from), "{from}");
        let run = imported_and_run(&script(name).replace(from, to));
        assert_eq!(run.only_case().verdict, Fail, "{to}: {}", run.text);
    }
}

fn a_socket_option_takes_effect() {
    let opening = script("timeout").split("0.6 write").next().unwrap().to_owned();
    let cork = |on: u8| format!("+0 setsockopt(3, SOL_TCP, TCP_CORK, [{on}], 4) = 0\n");
    let text = format!(
        "{opening}{}+0 write(3, ..., 9) = 9\n+0 write(3, ..., 9) = 9\n{}+0 > P. 1:19(18) ack 1\n",
        cork(1),
        cork(0)
    );
    let run = imported_and_run(&text);
    assert!(run.status == 0 && run.only_case().timeline.last().unwrap().contains("seq 1:19"), "{}", run.text);
}

fn no_command_is_run() {
    let (dir, _) = file("x", "");
    let mark = dir.path().join("mark");
    let (_script, path) = file("bug.pkt", format!("`touch {}`\n{}", mark.display(), script("timeout")));
    let (status, _, notes) = rexmit(&["import", &path]);
    assert!(
        status == 0 && notes.contains("bug.pkt:1: left out the set-up line `touch") && !mark.exists(),
        "{notes}"
    );
}

fn a_folder_is_imported_as_far_as_it_can_be() {
    let (dir, _) = file("good.pkt", script("foreign-sysctl"));
    std::fs::write(dir.path().join("bad.pkt"), "0 epoll_create(1) = 5\n+0 > S 0:0(0)").unwrap();
    let out = dir.path().join("out");
    let import = || rexmit(&["import", dir.path().to_str().unwrap(), "--out", out.to_str().unwrap()]);
    let (status, text, errors) = import();
    assert!(
        status == 2 && text.starts_with("imported 1 of 2 files") && errors.contains("bad.pkt:1:"),
        "{errors}"
    );
    let case = std::fs::read_to_string(out.join("good.yaml")).unwrap();
    assert!(
        [case, errors]
            .iter()
            .all(|text| text.contains("net.inet.tcp.sack.enable=1, which is another system's"))
    );

    std::fs::write(out.join("good.yaml"), "# Edited.").unwrap();
    assert!(import().2.contains("exists, and differs"));
    assert_eq!(std::fs::read_to_string(out.join("good.yaml")).unwrap(), "# Edited.");
}

fn another_stack_skips_what_only_looks() {
    let with = |line: &str| {
        let (_dir, path) =
            file("t.pkt", script("mss-option").replace("+0 write", &format!("{line}\n+0 write")));
        run(&[&path, "--stack", "reference"])
    };
    let looked = with("+0 getsockopt(4, SOL_SOCKET, SO_RCVBUF, [65536], [4]) = 0");
    assert!(looked.only_case().verdict == Pass && looked.text.contains("not checked"), "{}", looked.text);
    assert_eq!(with("+0 send(4, ..., 1, MSG_MORE) = 1").only_case().verdict, Unsupported);
}

fn a_capture_is_chosen_and_checked() {
    let faulty = ["--stack", "reference", "--set", "fault=no-backoff"];
    let runs =
        [&[][..], &["--ipv6"]].map(|more| run(&[&["rfc6298/backoff-fin"], &faulty[..], more].concat()));
    let [first, second] =
        runs.each_ref().map(|run| run.out.path().join(run.only_case().capture.as_ref().unwrap()));
    let path = |name: &str| runs[0].out.path().join(name).to_str().unwrap().to_owned();
    output(
        Command::new("mergecap")
            .args(["-a", "-F", "pcap", "-s", "96", "-w", &path("both.pcap")])
            .args([&second, &first]),
    );
    output(Command::new("editcap").arg(&first).args([&path("late.pcapng"), "1-2"]));
    let whole = std::fs::read(&first).unwrap();
    std::fs::write(path("cut.pcapng"), &whole[..whole.len() - 30]).unwrap();
    for (name, message) in [
        ("both.pcap", "holds 2 connections"),
        ("late.pcapng", "lacks its handshake"),
        ("cut.pcapng", "is cut short"),
    ] {
        let (status, case, errors) = rexmit(&["import", &path(name)]);
        assert!(status == 2 && case.is_empty() && errors.contains(message), "{errors}");
    }

    let (_, case, _) = rexmit(&["import", &path("both.pcap"), "--connection", "1"]);
    assert!(!case.contains("2001:") && !case.contains("5000"), "{case}");
    let (_dir, replay) = file("replay.yaml", case);
    run(&[&[replay.as_str()], &faulty[..]].concat()).assert_clause("rfc6298/5.5", Fail);
}
