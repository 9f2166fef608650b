//! Lists the YAML files of the suite's folders for `lib.rs` to embed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    // Not `env!`: checkouts that share a target folder also share the compiled script.
    let root: PathBuf = env::var_os("CARGO_MANIFEST_DIR").ok_or(io::ErrorKind::NotFound)?.into();
    println!("cargo::rerun-if-changed=.");
    let mut table = String::from("&[\n");
    for folder in sorted(&root)?.iter().filter(|path| path.is_dir()) {
        for file in sorted(folder)?.iter().filter(|path| path.extension() == Some("yaml".as_ref())) {
            let name: &Path = file.strip_prefix(&root).map_err(io::Error::other)?;
            table += &format!("({name:?}, include_str!({file:?})),\n");
        }
    }
    let out: PathBuf = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?.into();
    fs::write(out.join("files.rs"), table + "]")
}

fn sorted(dir: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(dir)?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    paths.sort();
    Ok(paths)
}
