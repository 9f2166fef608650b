//! From the files, folders, clauses and id prefixes on a command line to the cases to run.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rexmit_drivers::stack_file::STACK_FILE;
use rexmit_judge::baseline::Baseline;
use rexmit_language::case::{self, Block, Case};
use rexmit_language::input::{Document, Node, Problem, nearest};
use rexmit_language::specs::{CLAUSE_LIST, spec_of};
use rexmit_language::suite::{SHARED, Selection, Suite};
use walkdir::WalkDir;

use crate::cli::remark;
use crate::experiment::Experiment;
use crate::import::{Choice, Imported, Reading, import};
use crate::run::claims_file::ClaimsFile;

pub(crate) const SCRIPT: &str = "pkt";

/// A file that the user named, directly or through its folder.
#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub path: PathBuf,
    /// The path below the named folder, without its extension.
    pub stem: String,
}

impl Found {
    /// The YAML files at or below `path`, or if there are none, the packetdrill scripts.
    pub(crate) fn under(path: &Path) -> Result<Vec<Self>, Problem> {
        let mut files: Vec<Self> = Self::of_kinds(path, &["yaml", "yml"])?;
        if files.is_empty() {
            files = Self::of_kinds(path, &[SCRIPT])?;
        }
        if files.is_empty() {
            return Err(Problem::new(format!(
                "{} holds no YAML file and no packetdrill script",
                path.display()
            )));
        }
        Ok(files)
    }

    pub(crate) fn of_kinds(path: &Path, extensions: &[&str]) -> Result<Vec<Self>, Problem> {
        let stem = |path: &Path| path.with_extension("").to_string_lossy().into_owned();
        if !path.is_dir() {
            return Ok(vec![Self {
                path: path.to_owned(),
                stem: stem(Path::new(path.file_name().unwrap_or_default())),
            }]);
        }
        let mut files = Vec::new();
        let visible = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
        };
        for entry in
            WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().filter_entry(visible)
        {
            let entry = entry.map_err(|cause| Problem::new(cause.to_string()))?;
            let extension: String =
                entry.path().extension().unwrap_or_default().to_string_lossy().to_lowercase();
            if entry.file_type().is_file() && extensions.contains(&extension.as_str()) {
                files.push(Self {
                    stem: stem(entry.path().strip_prefix(path).unwrap_or(entry.path())),
                    path: entry.into_path(),
                });
            }
        }
        Ok(files)
    }

    pub(crate) fn is_stack_file(&self) -> bool {
        self.path.file_name() == Some(STACK_FILE.as_ref())
    }

    fn is_clause_list(&self) -> bool {
        self.path.file_name() == Some(CLAUSE_LIST.as_ref())
    }
}

/// Reads one of the user's files into its cases. A clause list beside it is taken in first.
pub(crate) fn read(suite: &mut Suite, file: &Found) -> Result<Vec<Case>, Problem> {
    if file.path.extension().is_some_and(|end| end.eq_ignore_ascii_case(SCRIPT)) {
        let reading = Reading { with_lines: true, ..Reading::default() };
        let Imported { case, notes } = import(&file.path, Choice::default(), reading, &suite.library)?;
        notes.iter().for_each(|note| remark("note", note));
        let name = format!("{}, imported", file.path.display());
        return case::load(&Document::new(name, &case), &file.stem, &suite.library);
    }
    let list: PathBuf = file.path.with_file_name(CLAUSE_LIST);
    let has_list = list.is_file() || file.is_clause_list();
    let spec: Option<String> =
        has_list.then(|| suite.library.specs.add(&Document::read(&list)?)).transpose()?;
    suite.library.specs.check_replacements()?;
    if file.is_clause_list() || file.is_stack_file() {
        return Ok(Vec::new());
    }
    let document: Arc<Document> = Document::read(&file.path)?;
    // A baseline, a claims file or an experiment may lie among the cases.
    let root = Node::parse(&document)?;
    let has = |key: &str| root.entries().is_ok_and(|entries| entries.iter().any(|(name, _)| name.is(key)));
    if has("size") || has("parts") {
        return Experiment::read(&document, &suite.library).map(|_| Vec::new());
    }
    let is_baseline = ["known", "faults", "mechanisms", "suite"].into_iter().any(has);
    match (has("steps") || has("title") || has("name"), is_baseline, has("claims")) {
        (false, true, _) => return Baseline::read(&document).map(|_| Vec::new()),
        (false, _, true) => return ClaimsFile::read(&document, &suite.library.specs).map(|_| Vec::new()),
        _ => {}
    }
    let name: &str = file.stem.rsplit('/').next().unwrap_or("");
    // A checkout's own shared blocks are no cases.
    if file.path.parent().is_some_and(|folder| folder.ends_with(SHARED))
        && suite.library.blocks.contains_key(name)
    {
        return Block::read_shared(&document).map(|_| Vec::new());
    }
    case::load_tree(&root, &spec.map_or(file.stem.clone(), |spec| format!("{spec}/{name}")), &suite.library)
}

/// Selects cases; all embedded ones if there are no words. A file replaces the case with its id.
pub(crate) fn select(suite: &mut Suite, words: &[String]) -> Result<Selection, Problem> {
    let (paths, prefixes): (Vec<&String>, Vec<&String>) = words.iter().partition(|word| is_path(suite, word));
    let mut names = BTreeSet::new();
    let mut seen = Vec::<(PathBuf, String)>::new();
    for file in
        paths.into_iter().map(|path| Found::under(Path::new(path))).collect::<Result<Vec<_>, _>>()?.concat()
    {
        let real: PathBuf = file.path.canonicalize().unwrap_or(file.path.clone());
        let cases: Vec<Case> = read(suite, &file)?;
        let Some(id) =
            cases.first().map(|case| case.id.clone()).filter(|_| seen.iter().all(|(path, _)| *path != real))
        else {
            continue;
        };
        if let Some((other, _)) = seen.iter().find(|(_, taken)| *taken == id) {
            let message = format!("{} and {} would both be the case `{id}`", other.display(), real.display());
            return Err(Problem::new(message).help("rename one, or name the folder that holds both"));
        }
        suite.cases.retain(|case| case.id != id);
        names.extend(cases.iter().map(Case::name));
        suite.cases.extend(cases);
        seen.push((real, id));
    }
    suite.sort();
    for prefix in prefixes {
        let matching: Vec<String> =
            suite.cases.iter().map(Case::name).filter(|name| name.starts_with(prefix.as_str())).collect();
        names.extend(if matching.is_empty() { cases_of_clause(suite, prefix)? } else { matching });
    }
    let named: Vec<usize> = (0..suite.cases.len())
        .filter(|at| words.is_empty() || names.contains(&suite.cases[*at].name()))
        .collect();
    if named.is_empty() {
        return Err(Problem::new(format!("no case is among {}", words.join(", "))));
    }
    Ok(suite.with_detectors(named))
}

/// A folder that only happens to be named like a specification does not hide its cases.
pub(crate) fn is_path(suite: &Suite, word: &str) -> bool {
    let path = Path::new(word);
    let is_prefix = suite.cases.iter().any(|case| case.name().starts_with(word));
    (path.exists() && !(is_prefix && Found::under(path).is_err()))
        || [".yaml", ".yml", ".pkt"].iter().any(|end| word.ends_with(end))
}

/// The names of the cases that check a clause, or any clause of a section such as `rfc5681/3.1`.
fn cases_of_clause(suite: &Suite, word: &str) -> Result<Vec<String>, Problem> {
    let is_meant =
        |id: &str| id.strip_prefix(word).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '-']));
    let names = |wanted: &dyn Fn(&Case) -> bool| -> Vec<String> {
        suite.cases.iter().filter(|case| wanted(case)).map(Case::name).collect()
    };
    let citing: Vec<String> = names(&|case| case.clauses.iter().any(|id| is_meant(id)));
    if !citing.is_empty() {
        return Ok(citing);
    }
    let lists = &suite.library.specs.lists;
    let clauses = || lists.iter().flat_map(|spec| &spec.clauses);
    let Some(clause) =
        clauses().filter(|clause| is_meant(&clause.id)).min_by_key(|clause| clause.untestable.is_some())
    else {
        let known = suite
            .cases
            .iter()
            .map(|case| &case.id)
            .chain(lists.iter().map(|spec| &spec.id))
            .chain(clauses().map(|clause| &clause.id));
        let near = nearest(word, known.map(String::as_str)).map(|near| format!("did you mean `{near}`? "));
        return Err(Problem::new(format!(
            "`{word}` is no file, no folder, no clause, and not the start of a case's id"
        ))
        .help(near.unwrap_or_default() + "`rexmit list` shows the cases"));
    };
    if let Some(reason) = &clause.untestable {
        return Err(Problem::new(format!("no case checks {}: {reason}", clause.id)));
    }
    let spec: &str = spec_of(word);
    remark("note", &format!("{word} has no case of its own, so all cases of {spec} are taken"));
    Ok(names(&|case| spec_of(&case.id) == spec))
}
