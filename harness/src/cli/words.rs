//! The command line of this process, to repeat it with changes.

/// The options that write files, or are of no use without those. Each says whether it takes a value.
pub(super) const WRITING: [(&str, bool); 4] =
    [("--out", true), ("--baseline", true), ("--update-baseline", false), ("--fail-on-news", false)];

/// The words after the program's name, without these options.
pub(super) fn without(options: &[(&str, bool)]) -> Vec<String> {
    let mut words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let mut kept = Vec::<String>::new();
    while let Some(word) = words.next() {
        match options.iter().find(|(name, _)| word.split('=').next() == Some(name)) {
            Some((name, true)) if word == *name => _ = words.next(),
            Some(_) => {}
            None => kept.push(word),
        }
    }
    kept
}
