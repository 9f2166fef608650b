//! The renderings, as their real readers see them: a browser and a TAP harness.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::{Machine, Run, file, output, rexmit, run};
use libtest_mimic::Trial;

const MARKUP: &str = r#"<img src=x onerror="document.title='owned'"> | [a](b) # SKIP"#;

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["chromium"] => the_page_plots_filters_and_keeps_text, a_comparison_puts_differences_first;
        ["prove"] => a_tap_harness_counts_the_failure;
    ]
}

/// A failing case with markup in its title and its check, beside the cases of a faulty sender.
fn hostile() -> Run {
    let text = serde_json::to_string(&format!("{MARKUP}\u{1b}[2J\nok 9\n::error::x")).unwrap();
    let case = format!(
        "format: 1\ntitle: {text}\nsteps:\n  - connect\n  - check: {{what: {text}, that: now > 1s}}\n"
    );
    let (_dir, path) = file("a # SKIP.yaml", case);
    run(&["--stack", "reference", "--set", "fault=linear-backoff", "rfc6298/backoff-fin", &path])
}

/// The document after its scripts and then `script` have run.
fn document(page: &Path, script: &str) -> String {
    let (dir, copy) =
        file("page.html", fs::read_to_string(page).unwrap() + &format!("<script>{script}</script>"));
    let mut command = Command::new("chromium");
    command.args([
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--dump-dom",
        "--host-resolver-rules=MAP * ~NOTFOUND",
    ]);
    output(command.arg(format!("--user-data-dir={}", dir.path().display())).arg(format!("file://{copy}"))).1
}

fn the_page_plots_filters_and_keeps_text() {
    let run = hostile();
    let script = "form.verdict.value = 'fail'; form.dispatchEvent(new Event('input'));
        const count = (what) => document.querySelectorAll(what).length;
        document.body.dataset.seen = [rows.filter((row) => !row.hidden).map((row) => row.cells[0].textContent),
            count('img, [src], link'), count('svg .allowed'), count('svg circle.offender'), count('svg .resent')];";
    let dom = document(&run.out.path().join("index.html"), script);
    assert!(dom.contains(r#"data-seen="rfc6298/5.5,0,1,1,1""#), "{dom}");
    assert!(
        dom.contains("&lt;img src=x") && dom.contains("<title>rexmit: reference") && !dom.contains('\u{1b}')
    );

    let markdown = run.report.markdown();
    assert!(
        markdown.contains(r"&gt; \| \[a\](b) \# SKIP\\u{1b}") && !markdown.contains("<img"),
        "{markdown}"
    );
    let annotations = run.report.github("");
    assert_eq!(annotations.lines().filter(|line| line.starts_with("::error")).count(), 2, "{annotations}");
}

fn a_comparison_puts_differences_first() {
    let runs = ["tick=1ms", "fault=cap-at-30s"]
        .map(|setting| run(&["--stack", "reference", "--set", setting, "rfc6298/m"]));
    let out = tempfile::tempdir().unwrap();
    let [one, two, to] =
        [runs[0].out.path(), runs[1].out.path(), out.path()].map(|path| path.to_str().unwrap());
    assert_eq!(rexmit(&["report", one, two, "--out", to]).0, 0);
    let dom = document(&out.path().join("index.html"), "");
    let (differing, same) = dom.split_once("The same in all").unwrap();
    assert!(
        differing.contains("rfc6298/2.5")
            && !differing.contains("rfc6298/2.4")
            && same.contains("rfc6298/2.4")
    );
    assert_eq!(rexmit(&["report", "--verify", &format!("{to}/2")]).0, 0);
}

fn a_tap_harness_counts_the_failure() {
    let run = hostile();
    let (status, text, _) =
        output(Command::new("prove").args(["--exec", "cat"]).arg(run.out.path().join("results.tap")));
    assert!(status == 1 && text.contains("Tests: 2 Failed: 2") && !text.contains("Parse errors"), "{text}");
}
