//! Ctrl-C and SIGTERM give 130 at any moment, update no baseline, and leave nothing behind.

use std::fs;
use std::io::Read;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use tempfile::TempDir;

use crate::common::{Machine, REXMIT, eventually, kernel_image, processes_with, repository, rexmit};

pub fn trials(machine: &Machine) -> Vec<Trial> {
    trials![machine;
        ["sh", "kill"] => in_a_build, in_a_case, in_an_experiment, while_the_output_is_not_read, while_a_capture_is_read;
        ["sh", "kill", "cargo"] => in_the_tick_probe;
        ["kill", "qemu-system-x86_64", "a kernel image"] => while_a_snapshot_is_taken;
    ]
}

const BASELINE: &str = "format: 1\nknown: {gone: {verdict: fail}}\n";
/// Shell that starts a child, and an orphan that ignores SIGTERM. Both have the folder in their command lines.
const LINGER: &str =
    "(sh -c 'trap \"\" TERM; sleep 300; :' \"$PWD\" &); sh -c 'touch waiting; sleep 300; :' \"$PWD\"";

struct Scene(TempDir);

impl Scene {
    fn new(files: &[(&str, &str)]) -> Self {
        let scene = Self(TempDir::new().unwrap());
        for (name, text) in files.iter().chain(&[("known.yaml", BASELINE)]) {
            fs::write(scene.path(name), text).unwrap();
        }
        scene
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn start(&self, args: &str) -> Child {
        let mut command = Command::new(REXMIT);
        command
            .args(args.split(' '))
            .current_dir(&self.0)
            .env("TMPDIR", self.0.path())
            .env("XDG_CACHE_HOME", self.0.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap()
    }

    fn hidden_files(&self) -> Vec<PathBuf> {
        let all = walkdir::WalkDir::new(&self.0).min_depth(1).into_iter().flatten();
        all.filter(|entry| entry.file_name().to_string_lossy().starts_with('.'))
            .map(|entry| entry.into_path())
            .collect()
    }

    fn interrupt(&self, mut child: Child, signal: &str, is_due: impl Fn() -> bool) {
        assert!(eventually(is_due));
        Command::new("kill").args([signal, &child.id().to_string()]).status().unwrap();
        assert!(eventually(|| child.try_wait().unwrap().is_some()));
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!(processes_with(self.0.path().to_str().unwrap()), [""; 0]);
        assert_eq!(fs::read_to_string(self.path("known.yaml")).unwrap(), BASELINE);
        assert_eq!(self.hidden_files(), Vec::<PathBuf>::new());
    }

    fn interrupt_when_waiting(files: &[(&str, &str)], args: &str) -> Self {
        let with = |signal: &str| {
            let scene = Self::new(files);
            scene.interrupt(scene.start(args), signal, || scene.path("waiting").exists());
            scene
        };
        with("-INT");
        with("-TERM")
    }
}

const GATE: &str = "run --stack . rfc6298/karn --baseline known.yaml --update-baseline --out out";
const STACK: &str = "format: 1\nname: t\ncommand: [sh, a.sh]\ntick: 1ms\ntimeout: 10min\n";

fn in_a_build() {
    Scene::interrupt_when_waiting(
        &[("stack.yaml", &format!("{STACK}build: sh b.sh\n")), ("b.sh", LINGER)],
        GATE,
    );
}

fn hanging_adapter() -> String {
    format!("read -r _; echo 'hello 1 connect listen write read close'; echo ok; read -r _; {LINGER}")
}

fn in_a_case() {
    Scene::interrupt_when_waiting(&[("stack.yaml", STACK), ("a.sh", &hanging_adapter())], GATE);
}

fn in_an_experiment() {
    Scene::interrupt_when_waiting(
        &[("stack.yaml", STACK), ("a.sh", &hanging_adapter())],
        "experiment ncr --stack . --out out",
    );
}

/// The adapter is smoltcp's for as long as a run without a probe needs it, and then hangs.
fn in_the_tick_probe() {
    assert_eq!(
        rexmit(&["run", "rfc6298/first-sample", "--stack", repository("stacks/smoltcp").to_str().unwrap()]).0,
        0
    );
    let real = format!("echo >>starts; exec {}", repository("target/release/rexmit-smoltcp").display());
    let args = "run --stack . rfc6298/first-sample --no-twins --jobs 1 --baseline known.yaml --update-baseline --out out";
    let counted = Scene::new(&[("stack.yaml", STACK), ("a.sh", &real)]);
    assert!(counted.start(args).wait_with_output().unwrap().status.success());
    let last = fs::read(counted.path("starts")).unwrap().len() - 1;
    let script = format!("touch starts; [ $(wc -c <starts) -lt {last} ] || {{ {LINGER}; }}; {real}");
    let scene = Scene::interrupt_when_waiting(&[("stack.yaml", STACK), ("a.sh", &script)], args);
    let report = rexmit_reports::Report::read(&scene.path("out/report.json")).unwrap();
    assert!(report.incomplete && report.cases[0].verdict == rexmit_reports::Verdict::Pass);
}

/// By then the new baseline is written, and only not yet in its place.
fn while_the_output_is_not_read() {
    let scene = Scene::new(&[]);
    let mut child = scene.start("run --stack reference --verbose --baseline known.yaml --update-baseline");
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    scene.interrupt(child, "-TERM", || !scene.hidden_files().is_empty());
}

fn while_a_capture_is_read() {
    let scene = Scene::new(&[]);
    scene.interrupt(scene.start("analyze - --out out"), "-INT", || !scene.hidden_files().is_empty());
}

fn while_a_snapshot_is_taken() {
    let scene = Scene::new(&[]);
    let child = scene.start(&format!("run rfc6298/karn --kernel {}", kernel_image().unwrap().display()));
    let qemu = format!("file:/proc/{}/fd/", child.id());
    scene.interrupt(child, "-INT", || !processes_with(&qemu).is_empty());
    assert_eq!(processes_with(&qemu), [""; 0]);
}
