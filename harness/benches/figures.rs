//! The tables of docs/performance.md. `cargo bench --bench figures NAME` prints one. `ci/setup` provides the tools.

#[path = "../tests/common/mod.rs"]
mod common;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use common::bulk::{PACKETS_PER_FLIGHT, write_capture};
use common::{REXMIT, kernel_image, output, repository, rexmit};
use nix::sys::resource::{Usage, UsageWho, getrusage};
use nix::sys::time::TimeValLike;
use rexmit_reports::{Punctuality, Report};
use serde::{Deserialize, Serialize};
use tempfile::TempDir;

const METER: &str = "--meter";
const TABLES: [(&str, fn()); 7] = [
    ("build", build),
    ("clocks", clocks),
    ("boot", boot),
    ("scale", scale),
    ("explore", explore),
    ("experiments", experiments),
    ("analyze", analyze),
];

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    if let [first, program, args @ ..] = args.as_slice()
        && first == METER
    {
        return meter(program, args);
    }
    let is_named = |name: &str| args.iter().any(|arg| arg == name);
    let all = !TABLES.iter().any(|(name, _)| is_named(name));
    for (name, table) in TABLES.into_iter().filter(|(name, _)| all || is_named(name)) {
        println!("\n{name}\n");
        table();
    }
}

/// What a command took, with its children. The memory is that of the largest process.
#[derive(Serialize, Deserialize)]
struct Cost {
    wall_s: f64,
    cpu_s: f64,
    peak_mb: f64,
}

/// The kernel sums up a process's children, so each command gets a parent of its own.
fn meter(program: &str, args: &[String]) {
    let start = Instant::now();
    let status: Option<i32> = Command::new(program).args(args).stdout(Stdio::null()).status().unwrap().code();
    assert!(matches!(status, Some(0 | 1 | 3)), "{program} {args:?} failed");
    let usage: Usage = getrusage(UsageWho::RUSAGE_CHILDREN).unwrap();
    let cost = Cost {
        wall_s: start.elapsed().as_secs_f64(),
        cpu_s: (usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6,
        peak_mb: usage.max_rss() as f64 * 1024.0 / 1e6,
    };
    println!("{}", serde_json::to_string(&cost).unwrap());
}

fn cost(program: &str, args: &[&str]) -> Cost {
    let (_, printed, errors): (i32, String, String) =
        output(Command::new(std::env::current_exe().unwrap()).args([METER, program]).args(args));
    serde_json::from_str(&printed).unwrap_or_else(|_| panic!("{errors}"))
}

fn build() {
    let (manifest, fresh) = (repository("Cargo.toml"), TempDir::new().unwrap());
    let args = "build --quiet --locked --release --bin rexmit --manifest-path".split(' ');
    let args: Vec<&str> = args.chain([text(&manifest), "--target-dir", text(fresh.path())]).collect();
    let Cost { wall_s, cpu_s, .. } = cost("cargo", &args);
    println!("A first build takes {wall_s:.0} s, and {cpu_s:.0} s of CPU time.");
}

fn boot() {
    const RUNS: usize = 5;
    let image: PathBuf = kernel_image().expect("no kernel image: run ci/setup");
    let pair = |_| {
        let cache = TempDir::new().unwrap();
        let variable = format!("XDG_CACHE_HOME={}", text(cache.path()));
        [(); 2].map(|()| {
            cost("env", &[&variable, REXMIT, "run", "rfc6298/karn", "--kernel", text(&image)]).wall_s
        })
    };
    let pairs: Vec<[f64; 2]> = (0..RUNS).map(pair).collect();
    let [first, second] = [0, 1].map(|at| {
        let mut times: Vec<f64> = pairs.iter().map(|pair| pair[at]).collect();
        times.sort_by(f64::total_cmp);
        times[RUNS / 2]
    });
    println!("The first run takes {first:.2} s, and the second {second:.2} s.");
}

/// Of several runs of a command that writes a report, the one with the median wall time.
fn median(runs: usize, args: &[&str], stack: &str) -> (Cost, Report) {
    let chosen: Option<(&str, PathBuf)> = match stack {
        "host kernel" => None,
        "cloud kernel" => Some(("--kernel", kernel_image().expect("no kernel image: run ci/setup"))),
        "reference" => Some(("--stack", stack.into())),
        _ => Some(("--stack", repository("stacks").join(stack))),
    };
    let chosen: Vec<&str> = chosen.iter().flat_map(|(flag, path)| [flag, text(path)]).collect();
    let once = |_| {
        let out = TempDir::new().unwrap();
        let cost: Cost = cost(REXMIT, &[args, &chosen, &["--out", text(out.path())]].concat());
        (cost, Report::read(&out.path().join("report.json")).unwrap())
    };
    let mut all: Vec<(Cost, Report)> = (0..runs).map(once).collect();
    all.sort_by(|a, b| a.1.wall_s.total_cmp(&b.1.wall_s));
    all.swap_remove(runs / 2)
}

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

fn head(columns: &str) {
    println!("| {columns} |\n|{}", "---|".repeat(columns.split('|').count()));
}

fn clocks() {
    head("Stack | Clock | Cases | Scenario time | Wall time | Ratio");
    let mut real = String::new();
    for (stack, runs) in [
        ("host kernel", 3),
        ("reference", 9),
        ("smoltcp", 9),
        ("smoltcp-0.12", 9),
        ("lwip", 9),
        ("cloud kernel", 3),
    ] {
        let (cost, report) = median(runs, &["run"], stack);
        let scenario_s: f64 = report.cases.iter().map(|case| case.scenario_s).sum();
        println!(
            "| {stack} | {} | {} | {scenario_s:.0} s | {:.2} s | {:.0} |",
            report.stack.clock,
            report.cases.len(),
            report.wall_s,
            scenario_s / report.wall_s
        );
        real.extend(report.punctuality.map(|late| {
            format!(
                "In real time that takes {:.0}% of one core. Of {} injections, half are within {:.2} ms of their time,\n\
                 99% within {:.2} ms, and all within {:.1} ms.",
                100.0 * cost.cpu_s / cost.wall_s,
                late.injections,
                late.median_s * 1e3,
                late.p99_s * 1e3,
                late.max_s * 1e3
            )
        }));
    }
    println!(
        "\n{real}\nA bare timer on this machine wakes within {:.2} ms in 99% of tries.",
        bare_timer().p99_s * 1e3
    );
}

/// How late a thread wakes that does nothing else.
fn bare_timer() -> Punctuality {
    const NAP: Duration = Duration::from_millis(5);
    let overslept = |_| {
        let start = Instant::now();
        std::thread::sleep(NAP);
        (start.elapsed() - NAP).as_secs_f64()
    };
    Punctuality::of((0..3000).map(overslept).collect()).unwrap()
}

fn scale() {
    head("Stack | Cases | Wall time | CPU time | Memory");
    for (stack, runs) in [("host kernel", 1), ("smoltcp", 5)] {
        for copies in [1, 10] {
            let folder: TempDir = copied_suite(copies);
            let (Cost { wall_s, cpu_s, peak_mb }, report): (Cost, Report) =
                median(runs, &["run", text(folder.path())], stack);
            println!("| {stack} | {} | {wall_s:.1} s | {cpu_s:.2} s | {peak_mb:.0} MB |", report.cases.len());
        }
    }
}

/// The suite with each case file under so many names.
fn copied_suite(copies: usize) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, content) in rexmit_cases::FILES.iter().filter(|(name, _)| !name.starts_with("shared/")) {
        for copy in 0..if name.ends_with("clauses.yaml") { 1 } else { copies } {
            let ending = if copy == 0 { ".yaml".to_owned() } else { format!("-copy{copy}.yaml") };
            rexmit_reports::write_atomically(
                &folder.path().join(name.replace(".yaml", &ending)),
                content.as_bytes(),
            )
            .unwrap();
        }
    }
    folder
}

fn explore() {
    head("Stack | Runs | Findings | Runs a second | Memory");
    for (stack, runs) in [("reference", 50_000), ("smoltcp", 10_000), ("lwip", 10_000), ("cloud kernel", 300)]
    {
        let (cost, report) = median(1, &["explore", "--runs", &runs.to_string()], stack);
        let rate: f64 = f64::from(runs) / cost.wall_s;
        println!("| {stack} | {runs} | {} | {rate:.0} | {:.0} MB |", report.cases.len(), cost.peak_mb);
    }
}

fn experiments() {
    let (listing, out): (String, TempDir) = (rexmit(&["experiment"]).1, TempDir::new().unwrap());
    let names: Vec<&str> = listing.lines().filter_map(|line| line.split(' ').next()).collect();
    let wall_s: f64 =
        names.iter().map(|name| cost(REXMIT, &["experiment", name, "--out", text(out.path())]).wall_s).sum();
    println!("All {} experiments take {wall_s:.0} s on the reference.", names.len());
}

fn analyze() {
    head("Packets | analyze | Memory | tshark | Memory");
    for flights in [500, 5000] {
        let folder = TempDir::new().unwrap();
        let capture: PathBuf = folder.path().join("bulk.pcap");
        write_capture(&capture, flights);
        let ours: Cost = cost(REXMIT, &["analyze", text(&capture), "--out", text(folder.path())]);
        let theirs: Cost = cost("tshark", &["-r", text(&capture), "-Y", "tcp.analysis.retransmission"]);
        let cells: [String; 2] =
            [ours, theirs].map(|cost| format!("{:.2} s | {:.0} MB", cost.wall_s, cost.peak_mb));
        println!("| {} | {} |", flights * PACKETS_PER_FLIGHT, cells.join(" | "));
    }
}
