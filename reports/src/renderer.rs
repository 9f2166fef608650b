//! The ways to show a report, with its findings worked out once for all of them.

use std::io;
use std::ops::Deref;
use std::path::Path;

use crate::{Finding, Report};

pub struct Renderer<'a> {
    report: &'a Report,
    pub findings: Vec<Finding>,
}

impl<'a> Renderer<'a> {
    pub fn new(report: &'a Report) -> Self {
        Self { report, findings: report.findings() }
    }
}

impl Deref for Renderer<'_> {
    type Target = Report;

    fn deref(&self) -> &Report {
        self.report
    }
}

impl Report {
    /// TAP, with a test for each case. With a baseline, a known failure is `XFAIL` and each difference is `not ok`.
    pub fn tap(&self) -> String {
        Renderer::new(self).tap()
    }

    /// JUnit XML. That format has no warnings, so `warn` passes with its details. A failure that the
    /// baseline knows, or that is news, is skipped, and each difference from it is a failed test.
    pub fn junit(&self) -> io::Result<String> {
        Renderer::new(self).junit()
    }

    /// The totals, the differences from a baseline, what went wrong, and the statement.
    pub fn markdown(&self) -> String {
        Renderer::new(self).markdown()
    }

    /// `log`, shielded from being read as commands, and then an annotation for what most needs a look.
    pub fn github(&self, log: &str) -> String {
        Renderer::new(self).github(log)
    }

    /// The report as one page.
    pub fn html(&self) -> io::Result<String> {
        Renderer::new(self).html()
    }

    /// Writes `report.json`, every rendering and their checksums into `dir`, beside the captures.
    pub fn write(&self, dir: &Path) -> io::Result<()> {
        Renderer::new(self).write(dir)
    }
}
