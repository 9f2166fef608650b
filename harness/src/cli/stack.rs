//! The options that choose the stack under test.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rexmit_drivers::stack_file::{Attachment, LATENESSES, ProcessConfig, REACTIONS, StackFile, TICKS};
use rexmit_drivers::{
    Clock, Device, Driver, Linux, Lockstep, ProcessStack, Reference, Vm, VmOptions, machine_problem,
};
use rexmit_judge::verdicts::Claims;
use rexmit_language::expr::{Type, quantity};
use rexmit_language::input::Problem;
use rexmit_language::suite::Suite;
use rexmit_namespaces::Sandbox;
use rexmit_packets::timing::Overrides;

use crate::run::interrupt;

#[derive(clap::Args)]
pub(super) struct StackArgs {
    /// The stack under test: linux, reference, or a stack.yaml or its folder [default: linux]
    #[arg(long, value_name = "linux|reference|PATH")]
    stack: Option<PathBuf>,
    /// Boot this Linux image in a virtual machine, and test it, or run the --stack that is a process on it
    #[arg(long, value_name = "IMAGE")]
    kernel: Option<PathBuf>,
    /// Where that kernel's modules are [default: lib/modules/VERSION beside the image's folder]
    #[arg(long, value_name = "DIR", requires = "kernel")]
    modules: Option<PathBuf>,
    /// That kernel hangs if it gives no result for so long
    #[arg(long, value_name = "SECONDS", default_value_t = 120, requires = "kernel")]
    kernel_timeout: u32,
    /// Also load these modules of that kernel
    #[arg(long, value_name = "MODULE", value_delimiter = ',', requires = "kernel")]
    load: Vec<String>,
    /// Boot that kernel afresh, and keep no snapshot of it in the cache folder
    #[arg(long, requires = "kernel")]
    no_snapshot: bool,
    /// The granularity of the stack's retransmission timer, in place of what it declares
    #[arg(long, value_name = "TIME", value_parser = |text: &str| time(text, TICKS))]
    tick: Option<Duration>,
    /// The share of its length by which a timer may fire late, likewise
    #[arg(long, value_name = "SHARE", value_parser = |text: &str| quantity(text, Type::Number, LATENESSES))]
    lateness: Option<f64>,
    /// How soon the stack sends what a packet or a call releases, likewise
    #[arg(long, value_name = "TIME", value_parser = |text: &str| time(text, REACTIONS))]
    reaction: Option<Duration>,
    /// A setting of the stack, such as net.ipv4.tcp_frto=0
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    set: Vec<(String, String)>,
    /// Run over IPv6
    #[arg(long)]
    ipv6: bool,
}

/// A stack that is ready to run cases.
pub(super) struct Attached {
    pub driver: Box<dyn Driver>,
    pub settings: BTreeMap<String, String>,
    pub claims: Claims,
    pub ipv6: bool,
    pub is_reference: bool,
    /// Whether its tick is the user's word, and may be wrong.
    pub declares_tick: bool,
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) =
        text.split_once('=').map(|(key, value)| (key.trim(), value.trim())).unwrap_or_default();
    if key.is_empty() || value.is_empty() || key.contains(char::is_whitespace) {
        return Err("expected KEY=VALUE");
    }
    Ok((key.to_owned(), value.to_owned()))
}

pub(super) fn time(text: &str, range: RangeInclusive<Duration>) -> Result<Duration, String> {
    let nanos: f64 = quantity(text, Type::Time, 0.0..=f64::MAX)?;
    Some(Duration::from_nanos(nanos.round() as u64))
        .filter(|time| range.contains(time))
        .ok_or_else(|| format!("expected a time from {:?} to {:?}", range.start(), range.end()))
}

fn read_stack_file(path: &Path, suite: &Suite) -> Result<StackFile, Problem> {
    if !path.exists() {
        return Err(Problem::new(format!("there is no stack `{}`", path.display()))
            .help("give `linux`, `reference`, or the path of a stack.yaml or its folder"));
    }
    StackFile::read(path, &suite.library.specs)
}

fn not_for_a_kernel() -> Problem {
    Problem::new("--kernel tests Linux or runs a `process`, so it cannot go with another --stack")
}

impl StackArgs {
    /// Call it before any thread starts. `usual` is the stack if none is named.
    pub(super) fn attach(&self, usual: &str, claimed: &[String], suite: &Suite) -> Result<Attached, Problem> {
        let attached: Attached = self.choose(usual, claimed, suite)?;
        interrupt::watch()?;
        Ok(attached)
    }

    /// What bears on the results, and shows in no other field of a report.
    pub(super) fn options(&self) -> impl Iterator<Item = (&'static str, String)> {
        let modules: BTreeSet<&str> = self.load.iter().map(String::as_str).collect();
        (!modules.is_empty()).then(|| ("--load", Vec::from_iter(modules).join(","))).into_iter()
    }

    fn choose(&self, usual: &str, claimed: &[String], suite: &Suite) -> Result<Attached, Problem> {
        let stack: &Path =
            self.stack.as_deref().unwrap_or(Path::new(if self.kernel.is_some() { "linux" } else { usual }));
        let mut claims = Claims::read(claimed, &suite.library.specs)?;
        let settings: Vec<(String, String)> = self.set.clone();
        let driver: Box<dyn Driver> = match (stack.to_str(), &self.kernel) {
            (Some("linux"), None) => Box::new(
                Linux::new(Sandbox::enter().map_err(machine_problem)?, settings, self.ipv6, Clock::Real)?
                    .with(self.overrides()),
            ),
            (Some("linux"), Some(image)) => self.vm(image, settings, suite, None)?,
            (Some("reference"), Some(_)) => return Err(not_for_a_kernel()),
            (Some("reference"), None) if self.overrides() != Overrides::default() => {
                return Err(Problem::new("the reference's tolerances follow from its settings")
                    .help("use --set, as in `--set tick=500ms`"));
            }
            (Some("reference"), None) => {
                let reference = Reference::new(&settings, &suite.library.specs)?;
                claims = reference.claims(claimed, &suite.library.specs)?;
                reference.driver
            }
            _ => return self.attach_file(stack, claimed, suite),
        };
        Ok(Attached {
            driver,
            settings: self.set.iter().cloned().collect(),
            claims,
            ipv6: self.ipv6,
            is_reference: stack == Path::new("reference"),
            declares_tick: self.tick.is_some(),
        })
    }

    /// Finds what is wrong with the options or the machine, whatever state the stack's code is in.
    pub(super) fn check(&self, claimed: &[String], suite: &Suite) -> Result<(), Problem> {
        Claims::read(claimed, &suite.library.specs)?;
        let stack: &Path = self.stack.as_deref().unwrap_or(Path::new("linux"));
        if stack != Path::new("linux") && stack != Path::new("reference") {
            read_stack_file(stack, suite)?;
        } else if self.kernel.is_none() {
            return self.attach("linux", claimed, suite).map(drop);
        }
        self.kernel.iter().try_for_each(|image| self.vm(image, Vec::new(), suite, None).map(drop))
    }

    fn vm(
        &self,
        image: &Path,
        settings: Vec<(String, String)>,
        suite: &Suite,
        process: Option<&ProcessConfig>,
    ) -> Result<Box<dyn Driver>, Problem> {
        let options = VmOptions {
            image,
            modules: self.modules.as_deref(),
            load: &self.load,
            patience: Duration::from_secs(self.kernel_timeout.into()),
            snapshots: !self.no_snapshot,
            overrides: self.overrides(),
        };
        Ok(Box::new(Vm::new(&options, settings, suite, process)?))
    }

    fn overrides(&self) -> Overrides {
        Overrides { tick: self.tick, lateness: self.lateness, reaction: self.reaction }
    }

    fn attach_file(&self, path: &Path, claimed: &[String], suite: &Suite) -> Result<Attached, Problem> {
        let mut file: StackFile = read_stack_file(path, suite)?;
        file.timing = file.timing.with(self.overrides());
        let identity = file.identity();
        let StackFile { build, attachment, claims, settings, timeout, .. } = file;
        if self.kernel.is_some() && !matches!(attachment, Attachment::Process(_)) {
            return Err(not_for_a_kernel());
        }
        let claims = Claims::read(&[&claims, claimed].concat(), &suite.library.specs)?;
        let settings: Vec<(String, String)> = [settings, self.set.clone()].concat();
        let ipv6: bool = match &attachment {
            Attachment::Lockstep { .. } => self.ipv6,
            Attachment::Device(device) => device.address.is_ipv6(),
            Attachment::Process(process) => process.addresses.map_or(self.ipv6, |(own, _)| own.is_ipv6()),
        };
        if self.ipv6 && !ipv6 {
            return Err(Problem::new("--ipv6 needs IPv6 addresses in the device's stack.yaml"));
        }
        interrupt::defer(|| build.iter().try_for_each(|program| program.build(&interrupt::is_asked)))?;
        let driver: Box<dyn Driver> = match attachment {
            Attachment::Lockstep { program, reuse } => {
                Lockstep::process(identity, settings.clone(), program, timeout, reuse)
            }
            Attachment::Device(config) => Box::new(Device::new(identity, settings.clone(), config, timeout)),
            Attachment::Process(config) => match &self.kernel {
                Some(image) => self.vm(image, settings.clone(), suite, Some(&config))?,
                None => Box::new(ProcessStack::new(
                    identity,
                    settings.clone(),
                    *config,
                    timeout,
                    ipv6,
                    Clock::Real,
                )?),
            },
        };
        Ok(Attached {
            driver,
            settings: settings.into_iter().collect(),
            claims,
            ipv6,
            is_reference: false,
            declares_tick: true,
        })
    }
}
