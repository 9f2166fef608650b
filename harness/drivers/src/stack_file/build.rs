//! The `build` of a stack file. If any part of it fails, what then runs may be an older stack.

use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{io, thread};

use rexmit_language::input::Problem;
use rexmit_namespaces::leftovers::adopt_orphans;

use super::Program;

const POLL: Duration = Duration::from_millis(2);
/// `sh -e` goes on after `a && b` has failed in `a`.
const STOP_IF_FAILED: &str = "rexmit_status=$?; [ $rexmit_status = 0 ] || exit $rexmit_status\n";

impl Program {
    /// Runs it to its end, with all its output on standard error. Once `is_given_up`, it returns with that still running.
    pub fn build(&self, is_given_up: &dyn Fn() -> bool) -> Result<(), Problem> {
        let mut command: Command = match self.script() {
            Some(script) => self.with_script(&strict(script)).command(),
            None => self.command(),
        };
        let wait = |mut child: Child| loop {
            match child.try_wait()? {
                None if !is_given_up() => thread::sleep(POLL),
                status => return status.ok_or(io::ErrorKind::Interrupted.into()),
            }
        };
        adopt_orphans(true);
        let status: io::Result<ExitStatus> =
            command.stdin(Stdio::null()).stdout(io::stderr()).spawn().and_then(wait);
        adopt_orphans(is_given_up());
        let name: String = self.to_string().trim_end().replace('\n', "; ");
        match status {
            Ok(status) if status.success() => Ok(()),
            Ok(status) => Err(Problem::new(format!("the build `{name}` failed ({status})"))),
            Err(cause) => Err(Problem::new(format!("cannot start the build `{name}`: {cause}"))),
        }
    }
}

/// The script, made to stop after any command that fails.
fn strict(script: &str) -> String {
    let (mut whole, mut pending) = (String::from("set -e\n"), String::new());
    let mut lines = script.lines().peekable();
    while let Some(line) = lines.next() {
        pending += &format!("{line}\n");
        if lines.peek().is_some() && is_complete(&pending) {
            whole += &(std::mem::take(&mut pending) + STOP_IF_FAILED);
        }
    }
    whole + &pending
}

/// Whether a new command may start after these lines. Only the shell can tell, and with `-n` it runs nothing.
fn is_complete(lines: &str) -> bool {
    let mut parse = Command::new("sh");
    parse.args(["-n", "-c", &format!("{{ :\n{lines}}}")]).stdin(Stdio::null()).stderr(Stdio::null());
    parse.status().is_ok_and(|status| status.success())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_script_stops_at_any_failed_line_and_at_no_other() {
        for (script, printed, status) in [
            ("false\necho on", "", 1),
            ("false; echo on", "", 1),
            ("echo a\n(exit 7) && echo b\necho on", "a\n", 7),
            ("for n in 1 2; do\n  echo $n\n  false\ndone\necho on", "1\n", 1),
            ("false || true\n\n# a comment\nif false; then\n  echo no\nfi\necho on", "on\n", 0),
            ("x=1\ncat <<END\nfalse\n$x\nEND\necho a \\\n  b &&\n  echo 'c\nd'", "false\n1\na b\nc\nd\n", 0),
        ] {
            let output = Command::new("sh").args(["-c", &strict(script)]).output().unwrap();
            let got = (String::from_utf8(output.stdout).unwrap(), output.status.code());
            assert_eq!(got, (printed.to_owned(), Some(status)), "{script}");
        }
    }
}
