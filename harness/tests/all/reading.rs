//! What a new user reads and types: the output of a run, selecting by clause, tolerances, and the scripts around it.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::common::{Machine, REXMIT, file, output, repository, rexmit, run};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Fail, Pass};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["cargo"] => a_stack_with_many_faults_fits_in_120_lines, a_clause_selects_its_cases;
        ["make", "cc", "liblwip-dev"] => a_tick_that_is_too_fine_is_pointed_out, the_agent_knows_newreno_and_tells_of_a_refusal;
        ["bash"] => bisect_stops_where_no_commit_could_answer;
    ]
}

fn stack(name: &str) -> String {
    repository("stacks").join(name).to_str().unwrap().to_owned()
}

fn a_stack_with_many_faults_fits_in_120_lines() {
    let run = run(&["--stack", &stack("smoltcp-0.12")]);
    let (lines, findings) = (Vec::from_iter(run.text.lines()), run.report.findings());
    assert!(findings.len() > 40 && lines.len() <= 120, "{}", run.text);
    let heads = lines.iter().filter(|line| line.starts_with("fail ") || line.starts_with("warn "));
    let shown =
        Vec::from_iter(heads.map(|line| line.split_whitespace().take(4).collect::<Vec<_>>().join(" ")));
    assert_eq!(
        shown,
        Vec::from_iter(
            findings.iter().map(|one| format!("{} {} in {}", one.verdict, one.clause, one.example))
        )
    );
    assert!(
        run.text.matches(": expected ").count() >= findings.len() && !run.text.contains("not implemented")
    );

    // The first command that it offers shows the worst finding whole.
    let next = lines[lines.iter().position(|line| *line == "Next:").unwrap() + 1];
    let words = shell_words::split(next).unwrap();
    let (status, text, _) = output(Command::new(REXMIT).args(&words[1..]));
    assert!(status == 1 && text.contains(&format!("rule      {} ", findings[0].clause)), "{text}");

    let page = std::fs::read_to_string(run.out.path().join("index.html")).unwrap();
    assert!(page.find("id=\"findings\"").unwrap() < page.find("id=\"statement\"").unwrap());
    let (_, verbose, _) = rexmit(&["report", run.out.path().to_str().unwrap(), "--verbose"]);
    assert!(run.report.cases.iter().all(|case| verbose.contains(&case.name)));
}

fn a_clause_selects_its_cases() {
    let citing = |word: &str| {
        let run = run(&[word, "--stack", "reference"]);
        assert_eq!(run.status, 0, "{}", run.text);
        assert!(run.report.cases.iter().all(|case| case.clauses.iter().any(|id| id.starts_with(word))));
        BTreeSet::from_iter(run.report.cases.into_iter().map(|case| case.id))
    };
    assert!(citing("rfc6298/5.7").contains("rfc6298/lost-syn"));
    assert!(citing("rfc5681/3.1").is_superset(&citing("rfc5681/3.1-lost-syn")));
    let (status, _, errors) = rexmit(&["run", "rfc5681/3.1-lost-sin"]);
    assert!(status == 2 && errors.contains("did you mean `rfc5681/3.1-lost-syn`"), "{errors}");
}

fn a_tick_that_is_too_fine_is_pointed_out() {
    let lwip = |args: &[&str]| run(&[&["rfc6298/minimum-rto", "--stack", &stack("lwip")], args].concat());
    let honest = lwip(&[]);
    assert_eq!((honest.report.apparent_tick_s, honest.only_case().verdict), (None, Pass));
    let wrong = lwip(&["--tick", "1ms", "--lateness", "2%", "--reaction", "3ms"]);
    let declared = &wrong.report.stack;
    assert_eq!((declared.tick_s, declared.lateness, declared.reaction_s), (0.001, 0.02, 0.003));
    assert!(wrong.text.replace('\n', " ").contains("Try --tick 500ms"), "{}", wrong.text);

    // Timers that are wrong, but exact, are not excused.
    let exact = run(&["rfc6298/5.7", "--stack", &stack("smoltcp")]);
    assert!(exact.count(Fail) > 0 && exact.report.apparent_tick_s.is_none());
    for bad in [&["--tick", "2s"][..], &["--lateness", "60%"], &["--stack", "reference", "--tick", "1ms"]] {
        assert_eq!(rexmit(&[&["run"], bad].concat()).0, 2, "{bad:?}");
    }
}

fn the_agent_knows_newreno_and_tells_of_a_refusal() {
    let greeting = |known: &str| {
        let system = format!(
            "#include <string.h>\n\
             int setsockopt(int on, int level, int name, const void *value, unsigned size) {{ return strncmp(value, \"{known}\", size) ? -1 : 0; }}\n"
        );
        let (dir, source) = file("system.c", system);
        std::fs::write(dir.path().join("hello"), "hello 1\n").unwrap();
        let mut build = Command::new("cc");
        build.args(["-o", "agent", &source]).arg(repository("stacks/agent/agent.c")).current_dir(dir.path());
        assert_eq!(output(&mut build).0, 0);
        let input = Stdio::from(std::fs::File::open(dir.path().join("hello")).unwrap());
        output(Command::new(dir.path().join("agent")).stdin(input)).1
    };
    assert!(greeting("newreno").contains("\nversion ") && !greeting("newreno").contains("refused"));
    assert!(greeting("cubic").contains("\ncaveat it refused Reno\n"));
}

fn bisect_stops_where_no_commit_could_answer() {
    let bisect = |folder: &Path, args: &[&str]| {
        let mut command = Command::new("/bin/bash");
        output(command.arg(repository("ci/bisect")).args(args).env("PATH", folder)).0
    };
    let with_rexmit = Path::new(REXMIT).parent().unwrap();
    let (empty, unbuildable) =
        file("stack.yaml", "{format: 1, name: t, build: [/bin/false], command: [/bin/true], tick: 1ms}");
    for (args, status) in [
        (&["rfc6298/karn", "--stack", "reference"][..], 0),
        (&["rfc6298/karn", "--stack", &unbuildable], 125),
        (&["rfc6298/kran", "--stack", &unbuildable], 255),
        (&["rfc6298/karn", "--stack", "refrence"], 255),
        (&["rfc6298/karn", "--stak", "reference"], 255),
    ] {
        assert_eq!(bisect(with_rexmit, args), status, "{args:?}");
    }
    assert_eq!(bisect(empty.path(), &["rfc6298/karn"]), 255);
}
