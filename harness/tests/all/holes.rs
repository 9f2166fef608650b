//! The gate is red whenever it should be, and then says first what is new.

use std::fs;
use std::path::Path;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Fail, Unsupported};
use tempfile::TempDir;

use crate::common::{Machine, Run, file, repository, rexmit, run};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        [] => an_accepted_fault_may_not_grow_spread_or_gain_a_sibling, a_check_in_a_loop_may_not_miss_more_often,
            a_red_gate_opens_with_what_is_new, an_update_completes_an_older_baseline, an_update_loses_no_text,
            merge_keys_are_read, shards_with_other_options_do_not_merge, junit_has_wall_time,
            github_gets_the_differences_first;
        ["sh"] => a_run_that_judged_nothing_is_not_green, a_failed_line_of_a_build_stops_the_run;
        ["sh", "make", "cc", "liblwip-dev"] => a_twins_fault_does_not_cover_a_crash,
            a_claim_of_an_option_that_the_stack_lacks_fails;
    ]
}

/// A stack that ignores the peer's MSS, against four cases that differ in that.
struct Oversized(TempDir);

impl Oversized {
    fn announce(&self, sizes: [u32; 4], check: &str) {
        for (name, size) in ["a", "b", "c", "d"].into_iter().zip(sizes) {
            let steps = format!(
                "[{{use: handshake}}, {{write: 2000 bytes}}, settle, {{check: {{clause: rfc9293/3.7.1-mss, that: {check}}}}}]"
            );
            let text = format!("format: 1\ntitle: t\npeer: {{mss: {size}}}\nsteps: {steps}\n");
            fs::write(self.0.path().join(format!("{name}.yaml")), text).unwrap();
        }
    }

    fn baseline(&self) -> String {
        self.0.path().join("known.yaml").to_str().unwrap().to_owned()
    }

    fn run(&self, more: &[&str]) -> Run {
        let stack = ["--stack=reference", "--set=fault=peer-mss-ignored", "--baseline", &self.baseline()];
        run(&[&stack[..], &[self.0.path().to_str().unwrap()], more].concat())
    }

    fn accepted() -> Self {
        let stack = Self(TempDir::new().unwrap());
        stack.announce(ACCEPTED, HOLDS);
        assert_eq!(stack.run(&["--update-baseline"]).status, 0);
        stack
    }
}

const ACCEPTED: [u32; 4] = [1448, 1448, 1448, 1460];
const HOLDS: &str = "sent.count > 0";

fn differences(run: &Run) -> Vec<String> {
    let all = run.report.baseline.iter().flat_map(|gate| &gate.differences);
    let all = Vec::from_iter(all.map(|one| format!("{}: {}", one.kind, one.subject)));
    assert_eq!(run.status, i32::from(!all.is_empty()), "{}", run.text);
    assert_eq!(run.report.tap().contains("not ok"), !all.is_empty());
    all
}

fn an_accepted_fault_may_not_grow_spread_or_gain_a_sibling() {
    let stack = Oversized::accepted();
    let text = fs::read_to_string(stack.baseline()).unwrap();
    assert!(
        text.matches("rfc9293/3.7.1-mss").count() == 1
            && text.contains("- by: 12 bytes over\n        in: [a, b, c]"),
        "{text}"
    );
    let explored =
        ["explore", "--stack=reference", "--set=fault=peer-mss-ignored", "--runs=20", "--baseline"];
    let (_, text, _) = rexmit(&[&explored[..], &[&stack.baseline()]].concat());
    assert!(text.contains("3.7.1-mss") && !text.contains("spread fault"), "one file serves both: {text}");
    for (sizes, check, expected) in [
        (ACCEPTED, HOLDS, &[][..]),
        ([1448, 536, 1448, 1460], HOLDS, &["worse fault: b"]),
        ([1448; 4], HOLDS, &["spread fault: d"]),
    ] {
        stack.announce(sizes, check);
        assert_eq!(differences(&stack.run(&[])), expected);
    }
    stack.announce(ACCEPTED, "sent.count > 9");
    let sibling = differences(&stack.run(&[]));
    assert_eq!(
        sibling,
        ["new failure: d", "new failing check: a", "new failing check: b", "new failing check: c"]
    );

    stack.announce([1448, 1456, 1448, 1460], HOLDS);
    let smaller = stack.run(&[]);
    assert!(differences(&smaller).is_empty() && smaller.text.contains("shows less than"), "{}", smaller.text);
    stack.run(&["--update-baseline"]);
    stack.announce(ACCEPTED, HOLDS);
    assert_eq!(differences(&stack.run(&[])), ["worse fault: b"]);
}

/// lwIP heeds an ACK of unsent data. With the wrapper, its adapter dies of any ACK that only a twin sends.
fn a_twins_fault_does_not_cover_a_crash() {
    let (dir, path) = file("known.yaml", "format: 1\n");
    let (real, case) = (repository("stacks/lwip"), "rfc6298/backoff-fin");
    let with =
        |stack: &str, more: &[&str]| run(&[&["--stack", stack, case, "--baseline", &path], more].concat());
    with(real.to_str().unwrap(), &["--update-baseline"]);
    let adapter = real.join("build/adapter");
    let wrap = |filter: &str| {
        fs::write(dir.path().join("a.sh"), format!("{filter} | {}", adapter.display())).unwrap();
        fs::write(dir.path().join("stack.yaml"), "{format: 1, name: t, command: [sh, a.sh], tick: 500ms}")
            .unwrap();
    };
    wrap("cat");
    assert_eq!(differences(&with(dir.path().to_str().unwrap(), &[])), [""; 0]);
    wrap(
        "n=0; while read -r l; do case $l in packet*) n=$((n + 1));; esac; [ $n -le 1 ] || break; echo \"$l\"; done",
    );
    let crashed = with(dir.path().to_str().unwrap(), &[]);
    assert!(
        !differences(&crashed).is_empty() && crashed.text.contains(" crash did not show"),
        "{}",
        crashed.text
    );
}

fn a_check_in_a_loop_may_not_miss_more_often() {
    let (dir, baseline) = file("known.yaml", "format: 1\nknown: {}\n");
    let with = |condition: &str, more: &[&str]| {
        let steps = format!("[{{use: handshake}}, {{for: n, to: 3, do: [check: {condition}]}}]");
        fs::write(dir.path().join("t.yaml"), format!("format: 1\ntitle: t\nsteps: {steps}\n")).unwrap();
        differences(&run(&[
            &["--stack=reference", "--baseline", &baseline, dir.path().to_str().unwrap()],
            more,
        ]
        .concat()))
    };
    with("(n < 3 or flight > 0) and flight == 0", &["--update-baseline"]);
    assert_eq!(with("(n < 3 or flight > 0) and flight == 0", &[]), [""; 0]);
    assert_eq!(with("(n < 2 or flight > 0) and flight == 0", &[]), ["new failing check: t"]);
    assert_eq!(with("(n < 3 or flight > 0) and (n < 3 or flight > 0)", &[]), ["new failing check: t"]);
}

fn a_red_gate_opens_with_what_is_new() {
    let (_dir, path) = file("known.yaml", "format: 1\n");
    // The accepted fault is a failure in hundreds of cases, and the new one only a warning.
    for selection in
        [&["rfc6298"][..], &["rfc6298/minimum-rto", "rfc6298/lossy-link", "rfc5681/fast-re", "rfc5681/count"]]
    {
        let with = |more: &[&str]| {
            run(&[
                selection,
                &["--stack=reference", "--set=fault=peer-mss-ignored", "--baseline", &path],
                more,
            ]
            .concat())
        };
        with(&["--update-baseline"]);
        let red = with(&["--set=min_rto=900ms"]);
        let page = fs::read_to_string(red.out.path().join("index.html")).unwrap();
        let first = |text: &str, what: &str| text.find(what).unwrap_or(usize::MAX);
        assert!(red.text.starts_with("What differs from"), "{}", red.text);
        for text in [red.text.clone(), red.report.markdown(), page, red.report.junit().unwrap()] {
            assert!(first(&text, "rfc6298/2.4") < first(&text, "3.7.1-mss"), "{text}");
        }
        assert_eq!(Vec::from_iter(red.report.findings().iter().map(|one| one.known)), [false, true]);
    }
}

fn an_update_completes_an_older_baseline() {
    let stack = Oversized(TempDir::new().unwrap());
    let old = "format: 1\nsuite: 0.1.1\nfaults:\n  # Ours.\n  - clause: rfc9293/3.7.1-mss  # too large\n    \
        cause: the data and options of a segment\n    verdict: fail\n";
    fs::write(stack.baseline(), old).unwrap();
    stack.announce([536; 4], HOLDS);
    let vague = stack.run(&[]);
    assert!(vague.status == 0 && vague.text.contains("1 entry has no record"), "{}", vague.text);

    stack.announce(ACCEPTED, HOLDS);
    stack.run(&["--update-baseline"]);
    let text = fs::read_to_string(stack.baseline()).unwrap();
    assert!(text.contains("  # Ours.\n  - clause: rfc9293/3.7.1-mss  # too large\n    id: "), "{text}");
    stack.announce([1448, 1448, 1447, 1448], HOLDS);
    assert_eq!(differences(&stack.run(&[])), ["worse fault: c", "spread fault: d"]);
}

const LOST_SYN: [&str; 4] =
    ["rfc6298/lost-syn[", "--stack=reference", "--set=fault=no-fallback-after-lost-syn", "--baseline"];

fn an_update_loses_no_text() {
    let old = "# head\nformat: 1\nknown:\n  # own line\n  rfc6298/lost-syn[passive=false]:  # ticket 1\n    verdict: fail\n    \
        # inner\n    clauses: {rfc6298/5.7: fail}\n    reason: see issue #123 for the fix\n".replace('\n', "\r\n");
    let (_dir, path) = file("known.yaml", &old);
    let update = |more: &[&str]| {
        assert_eq!(run(&[&LOST_SYN[..], &[&path, "--update-baseline"], more].concat()).status, 0);
        fs::read_to_string(&path).unwrap()
    };
    let new = update(&[]);
    let mut rest = new.split_inclusive('\n');
    assert!(
        old.replace("format: 1", "format: 2").split_inclusive('\n').all(|line| rest.any(|own| own == line)),
        "{new}"
    );
    assert_eq!(update(&[]), new);
    let mended = update(&["--set=fault=cap-at-30s"]);
    assert!(
        ["# own line", "# ticket 1", "# inner", "see issue #123 for the fix"]
            .iter()
            .all(|words| mended.contains(words)),
        "{mended}"
    );
}

fn merge_keys_are_read() {
    let text = "format: 1\nsuite: 0.1.1\nknown:\n  rfc6298/lost-syn[passive=false]: &k\n    verdict: fail\n    reason: first\n    \
        clauses: {rfc6298/5.7: fail}\n  rfc6298/lost-syn[passive=true]:\n    reason: own\n    <<: [*k, {verdict: warn}]\n";
    let (_dir, path) = file("known.yaml", text);
    let run = run(&[&LOST_SYN[..], &[&path]].concat());
    assert_eq!((run.status, run.report.cases[1].known.as_deref()), (0, Some("own")));
}

fn shards_with_other_options_do_not_merge() {
    let shard = |more: &[&str]| run(&[&["--stack=reference", "rfc6298/initial-rto"], more].concat());
    let first = shard(&["--shard=1/2"]);
    for (option, status) in [("--no-twins", 2), ("--slow", 2), ("--link=model", 2), ("--jobs=1", 0)] {
        let second = shard(&["--shard=2/2", option]);
        let [one, other] = [&first, &second].map(|run| run.out.path().to_str().unwrap());
        let (got, _, errors) = rexmit(&["report", one, other]);
        assert!(
            got == status && (status == 0 || errors.contains(option.split('=').next().unwrap())),
            "{errors}"
        );
    }
}

fn junit_has_wall_time() {
    let mut report = run(&["--stack=reference", "rfc6298"]).report;
    report.wall_s = 0.04;
    let xml = report.junit().unwrap();
    for tag in ["<testsuites ", "<testsuite ", "<testcase "] {
        let times = xml
            .split(tag)
            .skip(1)
            .map(|rest| rest.split(" time=\"").nth(1).unwrap().split('"').next().unwrap());
        assert_eq!(
            times.map(|time| (time.parse::<f64>().unwrap() * 1e3).round()).sum::<f64>(),
            40.0,
            "{tag}"
        );
    }
}

fn github_gets_the_differences_first() {
    let stale = String::from_iter((0..12).map(|at| format!("  rfc6298/gone-{at}: {{verdict: fail}}\n")));
    let (_dir, path) =
        file("known.yaml", format!("format: 1\nsuite: {}\nknown:\n{stale}", rexmit_cases::VERSION));
    let mut report =
        run(&["--stack=reference", "--set=fault=no-backoff", "rfc6298", "--baseline", &path]).report;
    let differences = &mut report.baseline.as_mut().unwrap().differences;
    differences.iter_mut().zip(0..).for_each(|(one, at)| one.detail = format!("detail {at}"));
    let text = report.github("");
    let errors = Vec::from_iter(text.lines().filter(|line| line.starts_with("::error")));
    assert!(errors.len() == 10 && errors[..9].iter().all(|line| line.contains("known.yaml")), "{text}");
    assert!(errors[0].contains("new failure") && errors[9].contains(" more::"), "{text}");
}

/// An adapter that says `hello`, and gives that answer to all else.
fn adapter(answer: &str, more: &str) -> TempDir {
    let script = format!(
        "while read -r c _; do case $c in hello) echo 'hello 1 connect listen write read close'; echo ok;;\n\
         write|read) echo 'took 0'; echo {answer};; *) echo {answer};; esac; done\n"
    );
    let (dir, _) = file("a.sh", script);
    let stack = format!("format: 1\nname: t\ncommand: [sh, a.sh]\ntick: 1ms\nreuse: true\n{more}");
    fs::write(dir.path().join("stack.yaml"), stack).unwrap();
    dir
}

fn a_run_that_judged_nothing_is_not_green() {
    for answer in ["ok", "unsupported"] {
        let dir = adapter(answer, "");
        let (stack, path) = (dir.path().to_str().unwrap(), dir.path().join("new.yaml"));
        let baseline = ["--baseline", path.to_str().unwrap()];
        let cases = ["--stack", stack, "rfc3042", "rfc9293/other-control"];
        for more in [&["--claim", "rfc3042"][..], &[baseline[0], baseline[1], "--update-baseline"]] {
            let run = run(&[&cases[..], more].concat());
            assert!(
                run.status == 3 && run.text.contains("Nothing was judged") && !Path::new(&path).exists(),
                "{}",
                run.text
            );
            assert!(run.report.tap().contains("not ok") && run.report.junit().unwrap().contains("<error"));
        }
    }
    // An earlier release wrote such a baseline.
    let dir = adapter("ok", "");
    let (_dir, path) =
        file("old.yaml", "format: 1\nsuite: 0.1.1\nknown: {rfc6298/karn: {verdict: inconclusive}}\n");
    assert_eq!(
        run(&["--stack", dir.path().to_str().unwrap(), "rfc6298/karn", "--baseline", &path]).status,
        3
    );
    // That a mechanism is absent is an answer.
    let absent = run(&["--stack=reference", "--set=mechanisms=none", "rfc4653/careful"]);
    assert_eq!((absent.status, absent.count(Unsupported)), (0, absent.report.cases.len()));
}

fn a_failed_line_of_a_build_stops_the_run() {
    let dir = adapter("ok", "build: |\n  false && true\n  touch built\n");
    let (status, _, errors) = rexmit(&["run", "--stack", dir.path().to_str().unwrap(), "rfc6298/karn"]);
    assert!(
        status == 2 && errors.contains("failed (exit status: 1)") && !dir.path().join("built").exists(),
        "{errors}"
    );
}

fn a_claim_of_an_option_that_the_stack_lacks_fails() {
    let lwip = repository("stacks/lwip");
    let with = |stack: &str, more: &[&str]| run(&[&["--stack", stack, "rfc2018/first-block"], more].concat());
    let claimed = with(lwip.to_str().unwrap(), &["--claim=rfc2018"]);
    assert_eq!((claimed.status, claimed.report.cases[0].verdict), (1, Fail), "{}", claimed.text);
    assert!(claimed.text.contains("does not conform"));
    let unclaimed = with(lwip.to_str().unwrap(), &[]);
    assert_eq!((unclaimed.status, unclaimed.only_case().verdict), (3, Unsupported));
    assert_eq!(with("reference", &["--claim=rfc2018,rfc7323", "rfc7323"]).status, 0);
}
