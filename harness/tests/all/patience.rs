//! Adapters that are slow, that hang, or that cannot be killed. No test here measures a time.

use std::fs;
use std::process::{Child, Command};

use crate::common::{Machine, REXMIT, Run, eventually, file, output, processes_with, run_through};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Error, Unsupported};
use tempfile::TempDir;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["sh", "taskset", "timeout"] => a_starved_adapter_is_no_error, adapters_that_compute_get_no_more_workers,
            adapters_that_sleep_get_more_workers, an_adapter_that_spins_is_an_error;
        ["sh", "setpriv", "cc"] => an_adapter_that_cannot_be_killed_is_left_behind;
    ]
}

/// Shell that computes until its process has had 0.3 s of a core.
const COMPUTE: &str =
    "while read -r _ _ _ _ _ _ _ _ _ _ _ _ _ u s _ </proc/$$/stat && [ $((u + s)) -lt 30 ]; do :; done";

/// An adapter that does `work` on `connect`, and then calls that unsupported.
fn adapter(prefix: &str, work: &str, timeout: &str) -> TempDir {
    let (dir, script) = file(
        "adapter.sh",
        format!(
            "while read -r command _; do case $command in\nhello) echo 'hello 1 connect'; echo ok;;\n\
             connect) {work}; echo unsupported done;;\n*) echo ok;;\nesac; done\n"
        ),
    );
    let stack =
        format!("{{format: 1, name: t, command: [{prefix} sh, '{script}'], tick: 1ms, timeout: {timeout}}}");
    fs::write(dir.path().join("stack.yaml"), stack).unwrap();
    dir
}

/// Runs so many cases that only connect.
fn cases(command: Command, adapter: &TempDir, count: usize) -> Run {
    let values: Vec<usize> = (0..count).collect();
    let (_dir, case) = file(
        "t.yaml",
        format!("{{format: 1, title: t, params: {{n: {values:?}}}, steps: [connect, expect: {{flags: S}}]}}"),
    );
    run_through(command, &["--stack", adapter.path().to_str().unwrap(), &case])
}

/// A program on the first core that this test may use.
fn on_one_core(program: &str) -> Command {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let allowed = status.split_once("Cpus_allowed_list:\t").unwrap().1;
    let mut command = Command::new("taskset");
    command.args(["-c", allowed.split(['-', ',', '\n']).next().unwrap(), program]);
    command
}

/// Beside seven busy loops, its 0.3 s take more than twice the limit.
fn a_starved_adapter_is_no_error() {
    let dir = adapter("", &format!("{COMPUTE}; rm -f busy"), "1s");
    fs::write(dir.path().join("busy"), "").unwrap();
    let busy = ["30", "sh", "-c", "while [ -e busy ]; do :; done"];
    let loops: Vec<Child> =
        (0..7).map(|_| on_one_core("timeout").args(busy).current_dir(&dir).spawn().unwrap()).collect();
    let run = cases(on_one_core(REXMIT), &dir, 1);
    drop(dir);
    loops.into_iter().for_each(|mut one| _ = one.wait());
    assert_eq!(run.only_case().verdict, Unsupported, "{}", run.text);
}

fn adapters_that_compute_get_no_more_workers() {
    let dir = adapter("", &format!("echo + >>log; {COMPUTE}; echo - >>log"), "5s");
    assert_eq!(cases(on_one_core(REXMIT), &dir, 5).count(Unsupported), 5);
    let log = fs::read_to_string(dir.path().join("log")).unwrap();
    let at_once = log.lines().scan(0, |count, sign| {
        *count += if sign == "+" { 1 } else { -1 };
        Some(*count)
    });
    // A look between two adapters may find the core unused.
    assert!(at_once.max().is_some_and(|most| most <= 2), "{log}");
}

/// None answers until four are waiting.
fn adapters_that_sleep_get_more_workers() {
    let dir = adapter("", "echo >>log; until [ $(wc -l <log) -ge 4 ]; do sleep 1; done", "30s");
    let run = cases(on_one_core(REXMIT), &dir, 4);
    assert_eq!(run.count(Unsupported), 4, "{}", run.text);
}

fn an_adapter_that_spins_is_an_error() {
    for spin in ["while :; do :; done", "sh -c 'while :; do :; done'", "while :; do sh -c :; done"] {
        let run = cases(Command::new(REXMIT), &adapter("", spin, "300ms"), 1);
        assert!(run.only_case().verdict == Error && run.text.contains("hangs"), "{}", run.text);
    }
}

/// As for an adapter under sudo, rexmit's signals are refused, and the kernel sends none when it ends.
fn an_adapter_that_cannot_be_killed_is_left_behind() {
    let linger = "for _ in $(seq 300); do [ -e \"$0\" ] && sleep 1; done; exit";
    let dir = adapter("setpriv, --pdeathsig=clear,", linger, "300ms");
    let refusal = "#include <errno.h>\n#define REFUSE(name) int name(int whom, int what) { errno = EPERM; return -1; }\n\
        REFUSE(kill) REFUSE(killpg)\n";
    let (built, source) = file("refuse.c", refusal);
    assert_eq!(
        output(
            Command::new("cc")
                .args(["-shared", "-fPIC", "-o", "refuse.so", &source])
                .current_dir(built.path())
        )
        .0,
        0
    );
    let mut powerless = Command::new(REXMIT);
    powerless.env("LD_PRELOAD", built.path().join("refuse.so"));
    let run = cases(powerless, &dir, 1);
    assert!(run.only_case().verdict == Error && run.text.contains("hangs"), "{}", run.text);
    // The one that only answered `hello` and `open` ends with its input. The case and its survey hang.
    let mark = dir.path().to_str().unwrap().to_owned();
    assert!(eventually(|| processes_with(&mark).len() == 2));
    drop(dir);
    assert!(eventually(|| processes_with(&mark).is_empty()));
}
