//! A kernel image, and the modules that it needs.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use flate2::read::GzDecoder;
use ruzstd::decoding::StreamingDecoder;
use walkdir::WalkDir;

use crate::error::{Doing, Error};

const UNREADABLE: &str = "Ubuntu lets only root read /boot. Unpack a copy with `apt-get download linux-image-VERSION \
    linux-modules-VERSION` and `dpkg-deb -x`, both into one folder";

/// A kernel that is ready to boot.
#[derive(Debug)]
pub struct Kernel {
    pub(super) image: PathBuf,
    /// Names and uncompressed contents, each after those that it depends on.
    pub(super) modules: Vec<(String, Vec<u8>)>,
}

impl Kernel {
    /// Takes those of the `wanted` modules that `modules` holds; the rest may be built in. Without
    /// a folder, it looks for `lib/modules/VERSION` beside the image's folder, as packages have it.
    pub fn open(image: &Path, modules: Option<&Path>, wanted: &[String]) -> Result<Self, Error> {
        let action = format!("read the kernel {}", image.display());
        let mut head = Vec::new();
        match File::open(image).and_then(|file| file.take(1 << 16).read_to_end(&mut head)) {
            Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => {
                return Err(Error::new(action, cause).with_remedy(UNREADABLE));
            }
            read => read.doing(&action)?,
        };
        if head.get(0x202..0x206) != Some(b"HdrS") && !head.starts_with(b"\x7fELF") {
            return Err(Error::new(action, "it is neither a bzImage nor a vmlinux")
                .with_remedy("name a file such as arch/x86/boot/bzImage or /boot/vmlinuz-VERSION"));
        }
        let mut kernel = Self { image: image.canonicalize().doing(&action)?, modules: Vec::new() };
        let release: Option<String> = release(&head);
        let own = |base: &Path| {
            let within = ["", "lib/modules", "usr/lib/modules"].map(|middle| base.join(middle));
            within.into_iter().filter_map(|dir| Some(dir.join(release.as_ref()?))).find(|dir| dir.is_dir())
        };
        let folder: Option<PathBuf> = match modules {
            Some(dir) => fs::read_dir(dir)
                .map(|_| own(dir).or(Some(dir.to_owned())))
                .doing(&format!("read {}", dir.display()))?,
            None => kernel.image.ancestors().nth(2).and_then(own),
        };
        let files: Vec<(String, PathBuf)> = folder.iter().flat_map(|dir| module_files(dir)).collect();
        wanted.iter().try_for_each(|name| kernel.add(name, &files, &mut Vec::new()))?;
        Ok(kernel)
    }

    /// Whether `open` found that module.
    pub fn has_module(&self, name: &str) -> bool {
        self.modules.iter().any(|(known, _)| *known == name.replace('-', "_"))
    }

    fn add(
        &mut self,
        name: &str,
        files: &[(String, PathBuf)],
        pending: &mut Vec<String>,
    ) -> Result<(), Error> {
        let name: String = name.replace('-', "_");
        let seen = pending.contains(&name) || self.modules.iter().any(|(known, _)| *known == name);
        let Some((_, path)) = files.iter().find(|(file, _)| *file == name).filter(|_| !seen) else {
            return Ok(());
        };
        let module: Vec<u8> = uncompressed(path).doing(&format!("read the module {}", path.display()))?;
        pending.push(name.clone());
        dependencies(&module).iter().try_for_each(|other| self.add(other, files, pending))?;
        self.modules.push((name, module));
        Ok(())
    }
}

/// The version that a bzImage's header points to.
fn release(head: &[u8]) -> Option<String> {
    let offset: usize = u16::from_le_bytes(*head.get(0x20e..)?.first_chunk()?).into();
    let word: &[u8] = head.get(0x200 + offset..)?.split(|byte| !byte.is_ascii_graphic()).next()?;
    String::from_utf8(word.to_vec())
        .ok()
        .filter(|word| word.starts_with(|first: char| first.is_ascii_digit()))
}

fn module_files(dir: &Path) -> impl Iterator<Item = (String, PathBuf)> + use<> {
    WalkDir::new(dir).sort_by_file_name().into_iter().flatten().filter_map(|entry| {
        let (name, suffix) = entry.file_name().to_str()?.split_once(".ko")?;
        ["", ".xz", ".zst", ".gz"]
            .contains(&suffix)
            .then(|| (name.replace('-', "_"), entry.path().to_owned()))
    })
}

/// Not every kernel can uncompress a module itself.
fn uncompressed(path: &Path) -> io::Result<Vec<u8>> {
    let packed: Vec<u8> = fs::read(path)?;
    let mut module = Vec::new();
    match packed.as_slice() {
        [0xfd, b'7', b'z', ..] => {
            lzma_rs::xz_decompress(&mut packed.as_slice(), &mut module).map_err(io::Error::other)?
        }
        [0x28, 0xb5, 0x2f, 0xfd, ..] => {
            _ = StreamingDecoder::new(packed.as_slice())
                .map_err(io::Error::other)?
                .read_to_end(&mut module)?
        }
        [0x1f, 0x8b, ..] => _ = GzDecoder::new(packed.as_slice()).read_to_end(&mut module)?,
        _ => module = packed,
    }
    Ok(module)
}

/// From the module's own `depends=`, since an unpacked package has no modules.dep.
fn dependencies(module: &[u8]) -> Vec<String> {
    let lists = module.split(|byte| *byte == 0).filter_map(|text| text.strip_prefix(b"depends="));
    let names = lists.flat_map(|list| list.split(|byte| *byte == b','));
    names.filter(|name| !name.is_empty()).map(|name| String::from_utf8_lossy(name).into_owned()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modules_follow_what_they_depend_on() {
        let dir = tempfile::tempdir().unwrap();
        for (name, content) in [
            ("vmlinux", "\x7fELF"),
            ("a.ko", "\0depends=b-c,built_in\0"),
            ("b_c.ko", "\0depends=a\0"),
            ("d.ko", ""),
        ] {
            fs::write(dir.path().join(name), content).unwrap();
        }
        let kernel =
            Kernel::open(&dir.path().join("vmlinux"), Some(dir.path()), &["a".into(), "absent".into()])
                .unwrap();
        assert_eq!(kernel.modules.iter().map(|(name, _)| name).collect::<Vec<_>>(), ["b_c", "a"]);
    }
}
