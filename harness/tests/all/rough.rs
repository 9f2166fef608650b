//! Signals, full disks, few files, two runs at once, and input past the limits.

use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Child, Command, Stdio};

use crate::common::{Machine, REXMIT, eventually, file, output, repository, rexmit, run, run_through};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Pass, Skipped};
use rexmit_reports::{Conformance, Report};
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["namespaces"] => ctrl_c_leaves_a_report_of_what_finished, a_killed_run_damages_no_earlier_report,
            few_open_files_fail_nothing, two_runs_into_one_folder_leave_one_whole_report;
        ["namespaces", "unshare"] => a_full_disk_damages_no_earlier_report_or_baseline;
        ["sh"] => an_exploration_does_not_wait_for_a_slow_adapter;
        [] => an_exploration_survives_a_doubled_signal, input_past_a_limit_is_refused_within_caps;
    ]
}

fn intact(out: &Path) -> bool {
    rexmit(&["report", "--verify", out.to_str().unwrap()]).0 == 0
}

/// A run of a short case and one of minutes, once the short one has finished.
fn half_done(out: &Path, more: &[&str]) -> Child {
    let mut command = Command::new(REXMIT);
    command.args(["run", "--slow", "rfc6298/karn", "rfc6298/maximum-rto", "--out"]).arg(out).args(more);
    let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let staged = || {
        fs::read_dir(out)
            .unwrap()
            .flatten()
            .any(|entry| entry.path().join("captures/rfc6298/karn.pcapng").exists())
    };
    assert!(eventually(staged));
    child
}

fn ctrl_c_leaves_a_report_of_what_finished() {
    let (out, baseline) = file("known.yaml", "format: 1\nknown: {rfc6298/maximum-rto: {verdict: fail}}\n");
    let mut child = half_done(out.path(), &["--baseline", &baseline, "--update-baseline"]);
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    assert!(eventually(|| child.try_wait().unwrap().is_some()));
    let report = Report::read(&out.path().join("report.json")).unwrap();
    let verdict = |id: &str| report.cases.iter().find(|case| case.id == id).unwrap().verdict;
    assert_eq!(
        (child.wait().unwrap().code(), verdict("rfc6298/karn"), verdict("rfc6298/maximum-rto")),
        (Some(130), Pass, Skipped)
    );
    assert!(
        report.incomplete && intact(out.path()) && report.statement()[0].result == Conformance::Incomplete
    );
    assert_eq!(rexmit(&["report", out.path().to_str().unwrap()]).0, 3);
    assert!(fs::read_to_string(&baseline).unwrap().contains("verdict: fail"));
}

fn an_exploration_survives_a_doubled_signal() {
    let out = TempDir::new().unwrap();
    let mut command = Command::new(REXMIT);
    command.args(["explore", "--stack", "reference", "--runs", "10000000", "--out"]).arg(out.path());
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    // Progress shows that it is under way.
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    let id = child.id().to_string();
    Command::new("kill").args(["-TERM", &id, &id]).status().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
    let report = Report::read(&out.path().join("report.json")).unwrap();
    assert!(report.incomplete && report.exploration.unwrap().runs > 0);
}

fn an_exploration_does_not_wait_for_a_slow_adapter() {
    // It gives no answer to a call, and ends with its input.
    let script = "while read -r command _; do case $command in hello) echo 'hello 1 connect listen'; echo ok;; connect|listen) ;; *) echo ok;; esac; done";
    let (dir, _) = file(
        "stack.yaml",
        format!("{{format: 1, name: t, command: [sh, -c, \"{script}\"], tick: 1ms, timeout: 10min}}"),
    );
    let out = TempDir::new().unwrap();
    let mut command = Command::new(REXMIT);
    command.args(["explore", "--stack"]).arg(dir.path()).arg("--out").arg(out.path());
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut progress = [0; 19];
    child.stderr.as_mut().unwrap().read_exact(&mut progress).unwrap();
    assert_eq!(&progress, b"0 of 1000 runs done");
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    assert!(eventually(|| child.try_wait().unwrap().is_some()));
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert!(Report::read(&out.path().join("report.json")).unwrap().incomplete);
}

fn a_killed_run_damages_no_earlier_report() {
    let earlier = run(&["rfc6298/karn"]);
    let mut child = half_done(earlier.out.path(), &[]);
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(intact(earlier.out.path()));
    rexmit(&["run", "rfc6298/karn", "--stack", "reference", "--out", earlier.out.path().to_str().unwrap()]);
    assert!(
        fs::read_dir(earlier.out.path())
            .unwrap()
            .flatten()
            .all(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
    );
}

fn a_full_disk_damages_no_earlier_report_or_baseline() {
    let dir = TempDir::new().unwrap();
    let script = r#"mount -t tmpfs -o size=1m disk "$1" && cd "$1"
        run() { "$0" run --stack reference --baseline known.yaml --update-baseline "$@" >/dev/null; echo "$?"; }
        run rfc6298/karn --out report
        before=$(cat known.yaml)
        run --out report --set fault=no-backoff
        cat /dev/zero >filler 2>/dev/null
        run rfc6298/backoff --set fault=no-backoff
        [ "$before" = "$(cat known.yaml)" ] && "$0" report --verify report >/dev/null && ls -A . report | grep -c partial"#;
    let (_, text, errors) = output(
        Command::new("unshare")
            .args(["--map-root-user", "--mount", "sh", "-c", script, REXMIT])
            .arg(dir.path()),
    );
    assert_eq!(
        (text.as_str(), errors.matches("No space left on device").count()),
        ("0\n2\n2\n0\n", 2),
        "{errors}"
    );
}

fn limited(limits: &str) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!(r#"{limits} && exec "$0" "$@""#), REXMIT]);
    command
}

fn few_open_files_fail_nothing() {
    let smoltcp = repository("stacks/smoltcp");
    for args in
        [&["rfc5681/fast-re", "rfc5681/initial"][..], &["rfc5681", "--stack", smoltcp.to_str().unwrap()]]
    {
        let usual = run(args);
        assert_eq!(run_through(limited("ulimit -n 32"), args).verdicts(), usual.verdicts());
    }
}

fn two_runs_into_one_folder_leave_one_whole_report() {
    let out = TempDir::new().unwrap();
    let one = || rexmit(&["run", "rfc5681/fast-re", "--out", out.path().to_str().unwrap()]).0;
    let statuses =
        std::thread::scope(|scope| [scope.spawn(one), scope.spawn(one)].map(|run| run.join().unwrap()));
    assert!(statuses == [0, 0] && intact(out.path()));
}

fn input_past_a_limit_is_refused_within_caps() {
    let case = |rest: String| format!("format: 1\ntitle: t\n{rest}\n");
    let steps = |steps: &str| case(format!("steps: [{{use: handshake}}, {steps}, {{check: now > 0}}]"));
    let laughs: String = (1..40).map(|at| format!("a{at}: &a{at} [*a{0}, *a{0}, *a{0}]\n", at - 1)).collect();
    let blocks: String =
        (1..30).map(|at| format!("  b{at}: {{steps: [use: b{0}, use: b{0}]}}\n", at - 1)).collect();
    let indented: String = (0..1500).map(|depth| format!("{}a:\n", " ".repeat(depth))).collect();
    let ten = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
    for (name, text, status, message) in [
        ("c.yaml", "#".repeat(5 << 20), 2, "larger than the limit of 4 MiB"),
        ("c.yaml", case(format!("steps: {}", "[".repeat(1 << 20))), 2, "nest deeper"),
        ("c.yaml", indented, 2, "recursion limit"),
        ("c.yaml", case(format!("a0: &a0 [x]\n{laughs}")), 2, "limit"),
        ("c.yaml", case(format!("blocks:\n  b0: {{steps: [mark]}}\n{blocks}steps: [use: b29]")), 2, "block"),
        (
            "c.yaml",
            case(format!("params: {{a: {ten}, b: {ten}, c: {ten}, d: {ten}}}\nsteps: []")),
            2,
            "at most 1000 parameter sets",
        ),
        ("c.yaml", steps(&format!("{{wait: {}1s}}", "1s + ".repeat(100_000))), 2, "expression"),
        ("c.yaml", steps("{while: true, do: [mark]}"), 3, "limit of 5000000 steps"),
        ("c.yaml", steps("{repeat: 1000000, do: [inject: {}]}"), 3, "limit of 200000 packets"),
        ("c.yaml", steps("{repeat: 150000, do: [inject: {}, let: {n: arrived.count}]}"), 3, "limit"),
        ("c.yaml", steps("{receiver: on}, {write: 100000 MB}, {wait: 1s}"), 3, "limit"),
        ("c.yaml", steps("{wait: 100000min}"), 3, "limit of 7200 s"),
        ("s.pkt", format!("0 socket({}", "(".repeat(1 << 20)), 2, "never closed"),
        ("s.pkt", format!("0 > . 1:1(0)\n0 %{{ assert {} }}%", "(".repeat(1 << 20)), 2, "cannot be imported"),
    ] {
        let (_dir, path) = file(name, &text);
        let verb: &[&str] =
            if name.ends_with("pkt") { &["import"] } else { &["run", "--stack", "reference"] };
        // These cap memory and CPU time, so a busy machine changes nothing.
        let (got, printed, errors) =
            output(limited("ulimit -d 1000000 && ulimit -t 30").args(verb).arg(&path));
        let said = printed + &errors;
        assert!(got == status && said.contains(message), "{:.150}\ngave {got}: {said:.600}", text);
    }
}
