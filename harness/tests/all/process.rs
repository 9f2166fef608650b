//! Stacks that are processes: each kind of link, failures, clean-up, the virtual machine and passt.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use crate::common::{
    Machine, REXMIT, Run, eventually, file, kernel_image, output, processes_with, repository, rexmit, run,
};
use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use rexmit_reports::Verdict::{Error, Pass};
use tempfile::TempDir;

/// It asks only that lost data is sent again, however late.
const CASE: &str = "format: 1\ntitle: t\nmonitors: off\nslack: 10s\nsteps:\n  - listen\n  - inject: {flags: S}\n  \
    - expect: {flags: SA, within: 30s}\n  - inject: {ack: 1}\n  - write: 1 mss\n  \
    - expect: {new: 1 mss, as: data, within: 30s}\n  - expect: {retransmit: data, clause: rfc6298/5.1, within: 30s}\n";
const SERVER: &str = "port: 8080, request: GET, sends: 100 kB";
const ON_KERNEL: &str = "link: veth, tcp: kernel";

pub fn trials(machine: &Machine) -> Vec<Trial> {
    let mut trials = trials![machine;
        [] => mistakes_in_the_file_are_refused_with_their_line;
        ["namespaces", "ipv6", "cc"] => a_server_and_an_agent_on_the_kernel, a_program_that_dies_is_an_error,
            a_program_that_does_not_get_ready_is_explained, an_ordinary_user_can_run_a_process;
        ["namespaces", "ipv6", "cc", "setsid"] => nothing_is_left_behind;
        ["namespaces", "ipv6", "cc", "make", "/dev/net/tun", "passt"] => passt_runs_in_real_time;
        ["cc", "qemu-system-x86_64", "a kernel image"] => a_script_and_its_files_travel_into_the_vm;
        ["cc", "make", "passt", "qemu-system-x86_64", "a kernel image"] => passt_runs_in_the_vm;
    ];
    for link in ["tap", "tun", "veth"] {
        let needs = ["namespaces", "ipv6", "cc", "ip", "/dev/net/tun"];
        trials.push(machine.trial(&format!("process::a_userspace_stack_on_a_{link}"), &needs, move || {
            a_userspace_stack(link)
        }));
    }
    trials
}

/// A folder with the case, and with the programs that a stack file may name.
struct Bench(TempDir);

impl Bench {
    fn new() -> Self {
        let bench = Self(file("case.yaml", CASE).0);
        for (name, source) in [
            ("agent", "stacks/agent/agent.c"),
            ("server", "harness/tests/process/server.c"),
            ("userspace", "harness/tests/process/userspace.c"),
        ] {
            let mut compile = Command::new("cc");
            compile.args(["-Wall", "-Wextra", "-Werror", "-o", &bench.path(name)]).arg(repository(source));
            assert_eq!(output(&mut compile), (0, String::new(), String::new()));
        }
        bench
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    /// Writes a stack file with these `keys`, and gives the arguments that run the case on it.
    fn stack(&self, keys: &str) -> [String; 3] {
        let text = format!("format: 1\nname: mine\ntick: 10ms\ntimeout: 60s\n{keys}\n");
        fs::write(self.path("stack.yaml"), text).unwrap();
        [self.path("case.yaml"), "--stack".to_owned(), self.path("stack.yaml")]
    }

    fn run(&self, keys: &str, options: &[&str]) -> Run {
        run(&[&self.stack(keys).each_ref().map(String::as_str), options].concat())
    }

    #[track_caller]
    fn assert_passes(&self, keys: &str) {
        for (options, version) in [(&[][..], 4), (&["--ipv6"], 6)] {
            let run = self.run(keys, options);
            assert_eq!(
                (run.only_case().verdict, run.report.ip_version),
                (Pass, version),
                "{keys}\n{}",
                run.text
            );
        }
    }

    /// What it says when it cannot start.
    #[track_caller]
    fn refusal(&self, keys: &str, options: &[&str]) -> String {
        let (status, text, errors) =
            output(Command::new(REXMIT).arg("run").args(self.stack(keys)).args(options));
        assert_eq!(status, 2, "{text}{errors}");
        errors
    }
}

fn image() -> String {
    kernel_image().unwrap().to_str().unwrap().to_owned()
}

fn a_userspace_stack(link: &str) {
    let bench = Bench::new();
    bench.assert_passes(&format!(
        "command: [./userspace, {link}, ./agent]\nprocess: {{link: {link}, tcp: program}}"
    ));
    bench.assert_passes(&format!(
        "process: {{start: [./userspace, {link}, ./server], link: {link}, tcp: program, interface: mine0, ready: listening, {SERVER}}}"
    ));
}

fn a_server_and_an_agent_on_the_kernel() {
    let bench = Bench::new();
    bench.assert_passes(&format!("process: {{start: sleep 0.3; ./server, {ON_KERNEL}, {SERVER}}}"));
    bench.assert_passes(&format!("command: [./agent]\nprocess: {{{ON_KERNEL}}}"));
    let looks = "echo $REXMIT_ADDRESS $REXMIT_PEER_ADDRESS $(cat /proc/sys/net/ipv4/tcp_frto) $(grep -o '^.*:' /proc/net/dev); exit 1";
    let addresses = "address: '2001:db8:7::5', peer_address: '2001:db8:7::6'";
    let keys = format!("process: {{start: \"{looks}\", {ON_KERNEL}, {addresses}, {SERVER}}}");
    let errors: String = bench.refusal(&keys, &["--set", "net.ipv4.tcp_frto=1"]);
    assert!(
        errors.contains("output | 2001:db8:7::5 2001:db8:7::6 1 lo: ") && errors.contains(" veth0:"),
        "{errors}"
    );
}

fn a_program_that_dies_is_an_error() {
    let run =
        Bench::new().run(&format!("process: {{start: [./server, farewell], {ON_KERNEL}, {SERVER}}}"), &[]);
    assert_eq!((run.only_case().verdict, run.status), (Error, 3), "{}", run.text);
    for part in ["during the case", "server: farewell", "killed by SIGKILL"] {
        assert!(run.text.contains(part), "{}", run.text);
    }
}

fn a_program_that_does_not_get_ready_is_explained() {
    let bench = Bench::new();
    for (keys, expected) in [
        ("start: [./absent], tcp: kernel", "absent: No such file"),
        (
            "start: echo no licence >&2; exit 7, tcp: kernel",
            "(exit status: 7) before it was ready\noutput | no licence",
        ),
        ("start: 'sleep 600 &', tcp: kernel", "must keep running"),
        ("start: [sleep, 600], tcp: kernel, startup: 200ms", "did not listen on port 8080 within"),
        ("start: [yes], tcp: kernel, ready: never, startup: 200ms", "did not print `never` within"),
        ("start: [./server], tcp: program, startup: 200ms", "did not answer ARP for 192.0.2.1 on veth0"),
    ] {
        let errors: String = bench.refusal(&format!("process: {{{keys}, link: veth, {SERVER}}}"), &[]);
        assert!(errors.contains(expected), "{errors}");
    }
}

fn mistakes_in_the_file_are_refused_with_their_line() {
    for (keys, expected) in [
        ("link: tap", "`start` is missing"),
        ("start: x, link: tapp", "did you mean `tap`?"),
        ("start: x, link: veth", "say whose TCP"),
        ("start: x, link: tun, tcp: kernel", "needs `link: veth`"),
        ("start: x, link: tun, interface: a/b", "a new interface's name"),
        ("start: x, link: tun, address: 192.0.2.1", "`peer_address` is missing"),
        (
            "start: x, link: tun, address: '2001:db8:1::1', peer_address: '2001:db8:2::1'",
            "the same /24 or /64",
        ),
        ("start: x, link: tun", "either a `command`"),
    ] {
        let (_dir, path) =
            file("stack.yaml", format!("format: 1\nname: n\ntick: 1ms\nprocess: {{{keys}}}\n"));
        let (status, _, errors) = rexmit(&["run", "--stack", &path]);
        assert!(status == 2 && errors.contains("stack.yaml:4:") && errors.contains(expected), "{errors}");
    }
}

fn an_ordinary_user_can_run_a_process() {
    let bench = Bench::new();
    fs::set_permissions(bench.0.path(), fs::Permissions::from_mode(0o755)).unwrap();
    // Another process copies it, or a thread that forks meanwhile would hold it open for writing.
    assert_eq!(output(Command::new("cp").arg(REXMIT).arg(bench.0.path())).0, 0);
    let as_user = |args: &[String]| {
        let mut command = Command::new(bench.path("rexmit"));
        if fs::read_to_string("/proc/self/status").unwrap().contains("\nUid:\t0\t") {
            command.uid(65_534).gid(65_534);
        }
        output(command.args(args))
    };
    let stack = bench.stack(&format!("process: {{start: [./server], {ON_KERNEL}, {SERVER}}}"));
    let (status, text, errors) = as_user(&[&["run".to_owned()][..], &stack].concat());
    match as_user(&["doctor".to_owned()]).0 {
        0 => assert!(status == 0 && text.contains(": 1 pass"), "{text}{errors}"),
        _ => assert!(status == 2 && errors.contains("user namespaces"), "{errors}"),
    }
}

fn nothing_is_left_behind() {
    let bench = Bench::new();
    // A daemon has left the program's process group and session. The second start is the case's.
    let (mark, starts) = (bench.path("daemon"), bench.path("starts"));
    fs::write(&mark, "echo >>starts; sleep 600; :").unwrap();
    let start = format!("setsid sh {mark} & until [ -s starts ]; do sleep 0.1; done; ./server");
    let keys = format!("process: {{start: '{start}', {ON_KERNEL}, {SERVER}}}");
    assert_eq!(bench.run(&keys, &[]).status, 0);
    assert_eq!(processes_with(&mark), [""; 0]);
    fs::write(
        bench.path("case.yaml"),
        "format: 1\ntitle: t\nsteps:\n  - listen\n  - expect: {flags: S, within: 30s}\n",
    )
    .unwrap();
    for signal in ["-INT", "-KILL"] {
        fs::remove_file(&starts).unwrap();
        let mut command = Command::new(REXMIT);
        let mut child = command.arg("run").args(bench.stack(&keys)).stdout(Stdio::null()).spawn().unwrap();
        assert!(eventually(|| fs::read(&starts).is_ok_and(|lines| lines.len() >= 2)));
        assert!(!processes_with(&mark).is_empty());
        assert_eq!(
            output(Command::new("sh").args(["-c", "kill $0 $1", signal, &child.id().to_string()])).0,
            0
        );
        assert!(!child.wait().unwrap().success());
        assert!(eventually(|| processes_with(&mark).is_empty()), "{signal}");
    }
}

fn a_script_and_its_files_travel_into_the_vm() {
    let (bench, (_elsewhere, greeting)) = (Bench::new(), file("greeting", "hello\n"));
    fs::write(bench.path("start"), format!("#!/usr/bin/env sh\ncat {greeting} && exec ./server\n")).unwrap();
    fs::set_permissions(bench.path("start"), fs::Permissions::from_mode(0o755)).unwrap();
    let keys = |files: &str| {
        format!("process: {{start: [./start], ready: hello, files: [{files}], {ON_KERNEL}, {SERVER}}}")
    };
    let options = ["--kernel", &image(), "--ipv6"];
    let run = bench.run(&keys(&format!("cat, {greeting}")), &options);
    assert_eq!(run.only_case().verdict, Pass, "{}", run.text);
    assert_eq!((run.report.stack.name.as_str(), run.report.stack.clock.as_str()), ("mine", "vm"));
    assert!(bench.refusal(&keys("cat"), &options).contains("greeting: No such file"));
    assert!(bench.refusal(&keys("absent"), &options).contains("there is no file or program `absent`"));
}

fn passt_runs_in_real_time() {
    let ((_dir, case), stack) = (file("case.yaml", CASE), repository("stacks/passt"));
    for options in [&[][..], &["--ipv6"]] {
        let run = run(&[&[&case, "--stack", stack.to_str().unwrap()], options].concat());
        assert_eq!(
            (run.only_case().verdict, run.report.stack.name.as_str()),
            (Pass, "passt"),
            "{}",
            run.text
        );
    }
}

fn passt_runs_in_the_vm() {
    let stack = repository("stacks/passt");
    let run = run(&[
        "rfc6298/timer-starts[passive=false,fin=false]",
        "--stack",
        stack.to_str().unwrap(),
        "--kernel",
        &image(),
    ]);
    assert_eq!((run.report.stack.name.as_str(), run.report.stack.clock.as_str()), ("passt", "vm"));
    assert_eq!(run.only_case().verdict, Pass, "{}", run.text);
}
