//! Scenario time over wall time for the whole suite, on each clock. `ci/setup` provides the tools.

#[path = "../tests/common/mod.rs"]
mod common;

use common::{kernel_image, repository, run};

fn main() {
    let path = |path: std::path::PathBuf| path.to_string_lossy().into_owned();
    let mut rows: Vec<(&str, Vec<String>, usize)> = vec![("host kernel", Vec::new(), 1)];
    for stack in ["stacks/smoltcp", "stacks/smoltcp-0.12", "stacks/lwip"] {
        rows.push((stack, vec!["--stack".to_owned(), path(repository(stack))], 9));
    }
    match kernel_image() {
        Some(image) => rows.push(("cloud kernel", vec!["--kernel".to_owned(), path(image)], 3)),
        None => eprintln!("no kernel image: run ci/setup"),
    }
    println!(
        "| Stack | Clock | Cases | Longest case | Scenario time | Wall time | Ratio |\n|---|---|---|---|---|---|---|"
    );
    for (name, args, runs) in rows {
        let args: Vec<&str> = args.iter().map(String::as_str).collect();
        let mut reports: Vec<rexmit_reports::Report> = (0..runs).map(|_| run(&args).report).collect();
        reports.sort_by(|a, b| a.wall_s.total_cmp(&b.wall_s));
        let median: &rexmit_reports::Report = &reports[runs / 2];
        let times = || median.cases.iter().map(|case| case.scenario_s);
        let (longest, scenario, wall): (f64, f64, f64) =
            (times().fold(0.0, f64::max), times().sum(), median.wall_s);
        let (clock, cases) = (&median.stack.clock, median.cases.len());
        println!(
            "| {name} | {clock} | {cases} | {longest:.1} s | {scenario:.0} s | {wall:.2} s | {:.0} |",
            scenario / wall
        );
    }
}
