//! How a report came about.

use std::time::SystemTime;

use rexmit_language::suite::Suite;
use rexmit_reports::Provenance;

use super::words;

/// For a run of this process that starts now.
pub(super) fn provenance(suite: &Suite) -> Provenance {
    Provenance {
        repeat: 1,
        // Repeating it must overwrite no evidence.
        commands: vec![format!("rexmit {}", shell_words::join(words::without(&words::WRITING)))],
        started: humantime::format_rfc3339_seconds(SystemTime::now()).to_string(),
        ..suite.provenance()
    }
}
