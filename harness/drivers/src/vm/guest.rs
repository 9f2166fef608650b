//! This program as the init of the virtual machine: it runs the task, and sends out the outcomes.

use std::collections::BTreeMap;
use std::time::Duration;

use rexmit_language::case::{self, Case, Library};
use rexmit_language::input::{Document, Problem};
use rexmit_language::suite::embedded_library;
use rexmit_namespaces::Sandbox;
use rexmit_namespaces::vm::Guest;

use super::{Message, Order, Passenger, Task};
use crate::stack_file::{Attachment, ProcessConfig, StackFile};
use crate::{Clock, Driver, Event, Identity, Job, Linux, ProcessStack, machine_problem};

/// What the program does as init. It returns only if it cannot reach the host.
pub fn guest_main() -> Result<(), Problem> {
    let mut guest = Guest::start().map_err(machine_problem)?;
    if let Err(problem) = serve(&mut guest) {
        send(&mut guest, Message::Refused(problem.to_string()))?;
    }
    // The host ends the machine. If init ended first, the panic would bury the console's last words.
    loop {
        std::thread::park();
    }
}

fn serve(guest: &mut Guest) -> Result<(), Problem> {
    guest.load_modules().map_err(machine_problem)?;
    let mut library: Library = embedded_library()?;
    // Most tasks want just this, and a snapshot then has it ready.
    let usual: Option<Linux> = linux(Vec::new(), false).ok();
    guest.await_task().map_err(machine_problem)?;
    let task: Task = serde_json::from_slice(&guest.task).map_err(std::io::Error::from)?;
    for (name, text) in &task.clause_lists {
        library.specs.add(&Document::new(name, text))?;
    }
    let (driver, identity) = attach(guest, &task, &library, usual)?;
    send(guest, Message::Event(Event::Ready(identity)))?;

    let mut cases = BTreeMap::new();
    for (id, (name, text)) in &task.files {
        cases.extend(
            case::load(&Document::new(name, text), id, &library)?
                .into_iter()
                .flat_map(Case::and_control)
                .map(|case| (case.name(), case)),
        );
    }
    let jobs: Vec<Job> = task
        .jobs
        .iter()
        .map(|Order { case, seed, settings, captured, habits }| {
            Some(Job { settings, captured: *captured, habits: *habits, ..Job::new(cases.get(case)?, *seed) })
        })
        .collect::<Option<_>>()
        .ok_or_else(|| Problem::new("a job names no case"))?;
    // No ticks: each would wake the machine, which otherwise jumps to its next timer.
    driver.run_ticking(&jobs, task.conditions, Duration::MAX, &mut |event| match event {
        Event::Done(..) => send(guest, Message::Event(event)),
        Event::Ready(_) | Event::Tick => Ok(()),
    })
}

fn linux(settings: Vec<(String, String)>, ipv6: bool) -> Result<Linux, Problem> {
    Linux::new(Sandbox::enter().map_err(machine_problem)?, settings, ipv6, Clock::Vm)
}

fn attach(
    guest: &Guest,
    task: &Task,
    library: &Library,
    usual: Option<Linux>,
) -> Result<(Box<dyn Driver>, Identity), Problem> {
    let (settings, ipv6) = (task.settings.clone(), task.conditions.ipv6);
    let Some(Passenger { stack_file, variables }) = &task.process else {
        let usual: Option<Linux> = usual.filter(|_| settings.is_empty() && !ipv6);
        let linux: Linux = usual.map_or_else(|| linux(settings, ipv6), Ok)?.with(task.overrides);
        let identity = linux.identity();
        return Ok((Box::new(linux), identity));
    };
    guest.furnish().map_err(machine_problem)?;
    let mut file = StackFile::read(stack_file, &library.specs)?;
    file.timing = file.timing.with(task.overrides);
    let Attachment::Process(config) = &file.attachment else {
        return Err(Problem::new("the stack file has changed"));
    };
    let config = ProcessConfig { variables: variables.clone(), ..*config.clone() };
    let stack = ProcessStack::new(file.identity(), settings, config, file.timeout, ipv6, Clock::Vm)?;
    let identity = stack.identity();
    Ok((Box::new(stack), identity))
}

fn send(guest: &mut Guest, message: Message) -> Result<(), Problem> {
    let mut bytes: Vec<u8> = serde_json::to_vec(&message).map_err(std::io::Error::from)?;
    if let Message::Event(Event::Done(_, outcome)) = message
        && let Some(capture) = outcome.capture
    {
        bytes.push(b'\n');
        bytes.extend(capture);
    }
    Ok(guest.send(&bytes)?)
}
