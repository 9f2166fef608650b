//! `rexmit export`

use std::path::PathBuf;

use rexmit_language::input::Problem;

use super::{print, remark};
use crate::export::{Exported, export};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The --out folder of `run` or `explore`
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// A case or a finding of that run, as its report names it
    case: String,
}

pub(super) fn main(args: &Args) -> Result<u8, Problem> {
    let Exported { script, notes } = export(&args.folder, &args.case)?;
    notes.iter().for_each(|note| remark("note", note));
    print(&script).map(|()| 0)
}
