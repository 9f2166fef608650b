//! Running the command and reading what it wrote.
#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod bulk;
pub mod library;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

use libtest_mimic::{Arguments, Trial};
use rexmit_reports::{CaseResult, Presence, Report, Verdict};
use serde::de::DeserializeOwned;
use tempfile::TempDir;

pub const REXMIT: &str = env!("CARGO_BIN_EXE_rexmit");
const BUSY_FOR_AT_MOST: Duration = Duration::from_secs(300);

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// Exit status, standard output and standard error.
pub fn output(command: &mut Command) -> (i32, String, String) {
    // Snapshots stay out of the user's own cache.
    if command.get_envs().all(|(name, _)| name != "XDG_CACHE_HOME") {
        command.env("XDG_CACHE_HOME", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    }
    let output = command.output().unwrap();
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap_or(-1), text(output.stdout), text(output.stderr))
}

pub fn rexmit(args: &[&str]) -> (i32, String, String) {
    output(Command::new(REXMIT).args(args))
}

pub struct Run {
    pub status: i32,
    pub text: String,
    pub report: Report,
    pub out: TempDir,
}

/// `rexmit run` with these arguments.
pub fn run(args: &[&str]) -> Run {
    run_through(Command::new(REXMIT), args)
}

/// The same, by a command that ends in the program's path. While the machine is too busy for a case to be
/// played as written, the run is made again. No answer may change meanwhile, so that cannot hide a failure.
pub fn run_through(command: Command, args: &[&str]) -> Run {
    let attempt = || {
        let mut again = Command::new(command.get_program());
        again
            .args(command.get_args())
            .envs(command.get_envs().filter_map(|(key, value)| Some((key, value?))));
        reported(again, "run", args)
    };
    let (start, mut run) = (Instant::now(), attempt());
    let is_spoilt = |run: &Run| run.report.stack.clock == "real" && run.report.cases.iter().any(is_disturbed);
    while is_spoilt(&run) && start.elapsed() < BUSY_FOR_AT_MOST {
        let earlier = std::mem::replace(&mut run, attempt());
        for (then, now) in earlier.report.cases.iter().zip(&run.report.cases) {
            let is_open = then.verdict.is_unanswered() || now.verdict.is_unanswered();
            assert!(is_open || then.verdict == now.verdict, "{}\n{}", earlier.text, run.text);
        }
    }
    run
}

pub fn run_once(args: &[&str]) -> Run {
    reported(Command::new(REXMIT), "run", args)
}

/// Whether the machine kept a case from an answer, or one that it depends on.
pub fn is_disturbed(case: &CaseResult) -> bool {
    let causes =
        ["the harness fell", "was overdue", "machine stalled", "socket overflowed", "gave no answer"];
    let is_named = |reason: &String| causes.iter().any(|cause| reason.contains(cause));
    case.verdict == Verdict::Inconclusive && case.reason.as_ref().is_some_and(is_named)
}

pub fn explore(args: &[&str]) -> Run {
    reported(Command::new(REXMIT), "explore", args)
}

fn reported(mut command: Command, verb: &str, args: &[&str]) -> Run {
    let (status, text, report, out) = stored_by(command.arg(verb).args(args), "report.json");
    Run { status, text, report, out }
}

/// Runs a command with `--out`. Gives its status, its output, the JSON file `name`, and the folder.
pub fn stored(args: &[&str], name: &str) -> (i32, String, serde_json::Value, TempDir) {
    stored_by(Command::new(REXMIT).args(args), name)
}

fn stored_by<T: DeserializeOwned>(command: &mut Command, name: &str) -> (i32, String, T, TempDir) {
    let out = TempDir::new().unwrap();
    let (status, text, errors) = output(command.arg("--out").arg(out.path()));
    let json = std::fs::read(out.path().join(name)).unwrap_or_else(|_| panic!("no {name}: {errors}"));
    (status, text, serde_json::from_slice(&json).unwrap(), out)
}

/// The cloud kernel that `ci/setup` unpacks.
pub fn kernel_image() -> Option<PathBuf> {
    let files = std::fs::read_dir(repository("target/kernel/boot")).ok()?;
    files.flatten().map(|file| file.path()).find(|path| path.to_string_lossy().contains("vmlinuz"))
}

/// The ids of the processes whose command line has `mark`.
pub fn processes_with(mark: &str) -> Vec<String> {
    let ids = std::fs::read_dir("/proc")
        .unwrap()
        .flatten()
        .map(|entry| entry.file_name().to_string_lossy().into_owned());
    ids.filter(|id| {
        std::fs::read_to_string(format!("/proc/{id}/cmdline")).is_ok_and(|line| line.contains(mark))
    })
    .collect()
}

pub fn is_root() -> bool {
    std::fs::read_to_string("/proc/self/status").unwrap().contains("\nUid:\t0\t")
}

/// Whether the condition comes true within a generous time.
pub fn eventually(mut condition: impl FnMut() -> bool) -> bool {
    (0..1200).any(|_| {
        condition() || {
            std::thread::sleep(Duration::from_millis(50));
            false
        }
    })
}

impl Run {
    #[track_caller]
    pub fn assert_clause(&self, clause: &str, expected: Verdict) {
        assert_eq!(self.report.clause_verdicts().get(clause), Some(&expected), "{clause}\n{}", self.text);
    }

    pub fn presence(&self, mechanism: &str) -> Presence {
        self.report.mechanisms.iter().find(|known| known.id == mechanism).unwrap().presence
    }

    pub fn verdicts(&self) -> Vec<(&str, Verdict)> {
        self.report.cases.iter().map(|case| (case.name.as_str(), case.verdict)).collect()
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.report.cases.iter().filter(|case| case.verdict == verdict).count()
    }

    pub fn only_case(&self) -> &CaseResult {
        assert_eq!(self.report.cases.len(), 1);
        &self.report.cases[0]
    }
}

/// Writes a file into a fresh folder, and returns the folder and the file's path.
pub fn file(name: &str, content: impl AsRef<[u8]>) -> (TempDir, String) {
    let dir = TempDir::new().unwrap();
    let path = dir.path().join(name);
    std::fs::write(&path, content).unwrap();
    (dir, path.to_str().unwrap().to_owned())
}

/// What the tests need to know of this machine.
pub struct Machine {
    doctor: String,
    usable: bool,
}

impl Machine {
    pub fn examine() -> Self {
        let (status, doctor, _) = rexmit(&["doctor"]);
        Self { doctor, usable: status == 0 }
    }

    /// A `net.ipv4` setting as a fresh namespace has it, if the kernel knows it.
    pub fn setting(&self, name: &str) -> Option<u64> {
        let prefix = format!("net.ipv4.{name} = ");
        self.doctor.lines().find_map(|line| line.split_once(&prefix)?.1.trim().parse().ok())
    }

    /// What is missing of `namespaces`, `ipv6`, `a kernel image`, `/dev/net/tun`, packages of headers or
    /// sources, and programs.
    pub fn lacks<'a>(&self, needs: &[&'a str]) -> Option<&'a str> {
        let on_path = |tool: &str| {
            std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default())
                .any(|dir| dir.join(tool).exists())
        };
        needs.iter().copied().find(|need| match *need {
            "namespaces" => !self.usable,
            "ipv6" => self.doctor.contains("--ipv6 will not work"),
            "a kernel image" => kernel_image().is_none(),
            "/dev/net/tun" => std::fs::File::options().read(true).write(true).open(need).is_err(),
            "liblwip-dev" => !Command::new("pkg-config")
                .args(["--exists", "lwip"])
                .status()
                .is_ok_and(|status| status.success()),
            "libslirp-dev" => !Path::new("/usr/include/slirp").exists(),
            "golang-gvisor-gvisor-dev" => !Path::new("/usr/share/gocode/src/gvisor.dev").exists(),
            tool => !on_path(tool),
        })
    }

    /// A test that is shown as ignored if its tool is missing. Under `ci/test` it then fails.
    /// One whose name starts with `in_full_` is ignored too, and left to `ci/full`.
    pub fn trial(&self, name: &str, needs: &[&str], test: impl FnOnce() + Send + 'static) -> Trial {
        let takes_minutes = name.contains("::in_full_");
        let Some(missing) = self.lacks(needs) else {
            let trial = Trial::test(name, move || {
                test();
                Ok(())
            });
            return trial.with_ignored_flag(takes_minutes);
        };
        let message = format!("needs {missing}");
        let strict = std::env::var_os("REXMIT_REQUIRE_TOOLS").is_some();
        Trial::test(format!("{name} ({message})"), move || Err(message.into()))
            .with_ignored_flag(!strict || takes_minutes)
    }
}

/// Real-time tests mostly wait, so many run at once.
pub fn run_trials(trials: Vec<Trial>) -> ExitCode {
    let mut arguments = Arguments::from_args();
    arguments.test_threads.get_or_insert(16);
    libtest_mimic::run(&arguments, trials).exit_code()
}

/// For each named function, a trial that needs the listed tools.
#[allow(unused_macros, reason = "the suite's tests are made from its cases")]
macro_rules! trials {
    ($machine:expr; $($needs:expr => $($test:ident),+;)+) => {{
        let (_, module) = module_path!().split_once("::").unwrap();
        vec![$($($machine.trial(&format!("{module}::{}", stringify!($test)), &$needs, $test)),+),+]
    }};
}
