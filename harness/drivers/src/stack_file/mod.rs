//! `stack.yaml`: how to reach a stack, and what it declares.

mod build;
mod device;
mod process;
mod program;

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rexmit_judge::verdicts::Claims;
use rexmit_language::expr::{Expr, Type, fixed_time, fixed_truth};
use rexmit_language::input::Shape::Value;
use rexmit_language::input::{Document, Fields, Key, Node, Problem, key};
use rexmit_language::specs::Specs;
use rexmit_packets::timing::Timing;

pub use self::device::{Control, DeviceConfig};
pub use self::process::ProcessConfig;
pub use self::program::Program;
use crate::Identity;

pub const STACK_FILE: &str = "stack.yaml";
pub const TICKS: RangeInclusive<Duration> = Duration::from_micros(1)..=Duration::from_secs(1);
pub const REACTIONS: RangeInclusive<Duration> = Duration::ZERO..=Duration::from_millis(500);
/// From 50% on, doubling could hardly be told from staying level.
pub const LATENESSES: RangeInclusive<f64> = 0.0..=0.5;
const FORMAT: u32 = 1;
const DEVICE_REACTION: Duration = Duration::from_millis(20);

const STACK: &[Key] = &[
    key("format", Value, "The version of the format: 1."),
    key("name", Value, "The stack's name in reports."),
    key("version", Value, "Its version. Default: what the adapter says."),
    key("build", Value, "A command to run once before the cases."),
    key("command", Value, "The adapter, or the agent of a device or a process."),
    key("tick", Value, "The granularity of its retransmission timer."),
    key("lateness", Value, "The share of its length by which a timer may fire late."),
    key("reaction", Value, "How soon it sends what a packet or a call releases."),
    key("claims", Value, "The optional specifications and variants that it implements."),
    key("settings", Value, "Options for the adapter, as with --set."),
    key("timeout", Value, "How long the adapter may take over one answer."),
    key("reuse", Value, "Whether one adapter process may serve many cases."),
    key("device", Value, "For a stack behind a network interface."),
    key("process", Value, "For a program that rexmit starts in a network namespace."),
];

#[derive(Clone, Debug)]
pub struct StackFile {
    pub name: String,
    /// Empty if the file leaves it to the adapter.
    pub version: String,
    pub build: Option<Program>,
    pub attachment: Attachment,
    pub timing: Timing,
    pub claims: Vec<String>,
    pub settings: Vec<(String, String)>,
    pub timeout: Duration,
}

#[derive(Clone, Debug)]
pub enum Attachment {
    Lockstep { program: Program, reuse: bool },
    Device(DeviceConfig),
    Process(Box<ProcessConfig>),
}

impl StackFile {
    /// Reads a stack file, or the one in a folder.
    pub fn read(path: &Path, specs: &Specs) -> Result<Self, Problem> {
        let path: PathBuf = if path.is_dir() { path.join(STACK_FILE) } else { path.to_owned() };
        let root = Node::parse(&Document::read(&path)?)?;
        let path: PathBuf = std::path::absolute(&path)?;
        let fields = Fields::versioned(&root, &[STACK], FORMAT)?;
        let folder: PathBuf = path.with_file_name("");
        let program = |node: &Node| Program::read(node, &folder);
        fields.at_most_one_of(&["device", "process", "reuse"])?;
        let attachment = match (fields.get("device"), fields.get("process")) {
            (Some(device), _) => {
                Attachment::Device(DeviceConfig::read(device, fields.read("command", program)?)?)
            }
            (_, Some(process)) => Attachment::Process(Box::new(ProcessConfig::read(
                process,
                fields.read("command", program)?,
                &path,
            )?)),
            _ => Attachment::Lockstep {
                program: program(fields.need("command")?)?,
                reuse: fields.read("reuse", |node| fixed_truth(node, &()))?.unwrap_or(false),
            },
        };
        let usual_reaction: Duration =
            if matches!(attachment, Attachment::Lockstep { .. }) { Duration::ZERO } else { DEVICE_REACTION };
        let tick: &Node = fields.need("tick").map_err(|problem| {
            problem.help("give the granularity of the stack's retransmission timer, as in `tick: 1ms`")
        })?;
        let claim =
            |node: &Node| Claims::resolve(node.text()?, specs).map_err(|problem| node.place.locate(problem));
        let setting = |(key, value): &(Node, Node)| Ok((key.text()?.to_owned(), value.text()?.to_owned()));
        Ok(Self {
            name: fields.need_text("name")?,
            version: fields.read("version", version)?.unwrap_or_default(),
            build: fields.read("build", program)?,
            attachment,
            timing: Timing {
                tick: time_within(tick, *TICKS.start(), *TICKS.end())?,
                lateness: fields.read("lateness", lateness)?.unwrap_or(0.0),
                reaction: fields
                    .read("reaction", |node| time_within(node, *REACTIONS.start(), *REACTIONS.end()))?
                    .unwrap_or(usual_reaction),
            },
            claims: fields
                .get("claims")
                .map_or(&[][..], Node::one_or_many)
                .iter()
                .map(claim)
                .collect::<Result<_, _>>()?,
            settings: fields
                .read("settings", |node| node.entries()?.iter().map(setting).collect())?
                .unwrap_or_default(),
            timeout: fields
                .read("timeout", |node| {
                    time_within(node, Duration::from_millis(1), Duration::from_secs(86_400))
                })?
                .unwrap_or(Duration::from_secs(5)),
        })
    }

    pub fn identity(&self) -> Identity {
        Identity { name: self.name.clone(), version: self.version.clone(), timing: self.timing }
    }
}

fn time_within(node: &Node, least: Duration, most: Duration) -> Result<Duration, Problem> {
    Some(fixed_time(node, &())?)
        .filter(|time| (least..=most).contains(time))
        .ok_or_else(|| node.place.problem(format!("expected a time from {least:?} to {most:?}")))
}

fn lateness(node: &Node) -> Result<f64, Problem> {
    Some(Expr::read_fixed(node, &(), Type::Number)?.number())
        .filter(|share| LATENESSES.contains(share))
        .ok_or_else(|| node.place.problem("expected a share from 0% to 50%"))
}

/// YAML reads 2.10 as the number 2.1, which would put the wrong version in a report.
fn version(node: &Node) -> Result<String, Problem> {
    let text: &str = node.text()?;
    let mut words = node.place.line_text().split(|next: char| !next.is_ascii_alphanumeric() && next != '.');
    if text.parse::<f64>().is_ok() && !words.any(|word| word == text) {
        return Err(node
            .place
            .problem(format!("YAML reads this version as the number {text}"))
            .help("put it in quotes"));
    }
    Ok(text.to_owned())
}
