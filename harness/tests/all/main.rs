//! The tests of the command. They are one program, since each program takes seconds to link.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod adapters;
mod analyze;
mod cli;
mod deployed;
mod device;
mod envelope;
mod experiment;
mod explore;
mod export;
mod field;
mod findings;
mod gate;
mod habits;
mod holes;
mod import;
mod libraries;
mod linux;
mod lockstep;
mod patience;
mod process;
mod readers;
mod reading;
mod released;
mod revisions;
mod rough;
mod segments;
mod signals;
mod twins;
mod vm;

use std::process::ExitCode;

use common::{Machine, run_trials};

fn main() -> ExitCode {
    if let Some(status) = adapters::play_a_role() {
        return status;
    }
    let machine = Machine::examine();
    let modules = [
        adapters::trials,
        analyze::trials,
        cli::trials,
        deployed::trials,
        device::trials,
        envelope::trials,
        experiment::trials,
        explore::trials,
        export::trials,
        field::trials,
        findings::trials,
        gate::trials,
        habits::trials,
        holes::trials,
        import::trials,
        libraries::trials,
        linux::trials,
        lockstep::trials,
        patience::trials,
        process::trials,
        readers::trials,
        reading::trials,
        released::trials,
        revisions::trials,
        rough::trials,
        segments::trials,
        signals::trials,
        twins::trials,
        vm::trials,
    ];
    run_trials(modules.iter().flat_map(|trials| trials(&machine)).collect())
}
