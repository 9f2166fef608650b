//! The steps that only a Linux kernel in the testbed can take.

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Action, HostChange, Op, Returned, Syscall};
use rexmit_language::expr::Explanation;
use rexmit_packets::units::Bytes;
use rexmit_reports::Figure;

use super::script::State;
use super::{Request, Runner};

const UNCHECKED: &str = "not checked, as only Linux's socket can be asked";

impl Runner<'_> {
    pub(super) fn need_linux(&self, what: &str) -> Result<(), Ending> {
        if self.setting.is_linux {
            Ok(())
        } else {
            Err(Ending::Unable(format!("the case uses {what}, which only Linux in a testbed has")))
        }
    }

    pub(super) fn request_syscall(&mut self, call: Syscall, wanted: Returned) -> Result<(), Ending> {
        if !self.setting.is_linux && call.only_looks(wanted) {
            self.findings.add_figure(Figure { name: UNCHECKED.to_owned(), value: call.to_string() });
            self.next_step();
            return Ok(());
        }
        self.need_linux(&format!("the call to {call}"))?;
        if let (Syscall::Send(..), Ok(size)) = (call, wanted.0) {
            self.written += Bytes(size);
            self.trace.written = self.written;
        }
        self.trace.closed |= call == Syscall::Close;
        self.trace.may_have_ended |= matches!(call, Syscall::Close | Syscall::Abort);
        self.requests.push_back(Request::Syscall(call));
        self.state = State::Acting { due: self.now, call: Some(call.to_string()) };
        Ok(())
    }

    pub(super) fn request_change(&mut self, change: &HostChange) -> Result<(), Ending> {
        self.need_linux("a change of the host")?;
        self.requests.push_back(Request::Host(change.clone()));
        self.state = State::Acting { due: self.now, call: Some(change.to_string()) };
        Ok(())
    }

    /// What the requested system call has returned. [`Self::called`] follows.
    pub fn returned(&mut self, result: Returned) {
        self.returned = Some(result);
    }

    /// Holds a system call's result against the one that its step wants.
    pub(super) fn judge_result(&mut self) {
        let (Some(result), Op::Act { action: Action::Syscall(call, wanted), .. }) =
            (self.returned.take(), self.op())
        else {
            return;
        };
        let (held, subject) = (wanted.allows(result), format!("the result of the call to {call}"));
        let (expected, observed) = (wanted.to_string(), result.to_string());
        self.note(
            None,
            Explanation { held, subject, expected, observed, ..Explanation::default() },
            Vec::new(),
        );
        if !held {
            self.end(Ending::Completed);
        }
    }
}
