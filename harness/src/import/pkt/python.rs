//! A script's `%{ assert ... }%` blocks as checks on TCP_INFO. They are translated, and never run.

use std::collections::BTreeSet;

use rexmit_language::case;
use rexmit_language::expr::{TCP_INFO, Type};
use rexmit_language::input::{Document, Problem, scalar};

use super::Translation;
use super::lex::{Token, integer};

const STATES: [&str; 11] = [
    "ESTABLISHED",
    "SYN_SENT",
    "SYN_RECV",
    "FIN_WAIT1",
    "FIN_WAIT2",
    "TIME_WAIT",
    "CLOSE",
    "CLOSE_WAIT",
    "LAST_ACK",
    "LISTEN",
    "CLOSING",
];
/// FreeBSD's names for the same, in the same order.
const OTHER_STATES: [&str; 11] = [
    "ESTABLISHED",
    "SYN_SENT",
    "SYN_RECEIVED",
    "FIN_WAIT_1",
    "FIN_WAIT_2",
    "TIME_WAIT",
    "CLOSED",
    "CLOSE_WAIT",
    "LAST_ACK",
    "LISTEN",
    "CLOSING",
];
const CA_STATES: [&str; 5] = ["Open", "Disorder", "CWR", "Recovery", "Loss"];
/// The bits of `tcpi_options`, the lowest first.
const OPTIONS: [&str; 6] = ["TIMESTAMPS", "SACK", "WSCALE", "ECN", "ECN_SEEN", "SYN_DATA"];
const COMPARISONS: [&str; 6] = ["==", "!=", "<=", ">=", "<", ">"];
/// These mean the same in a case.
const ARITHMETIC: [&str; 4] = ["+", "-", "*", "/"];
const LOGIC: [&str; 3] = ["and", "or", "not"];
const FUNCTIONS: [&str; 3] = ["abs", "min", "max"];

impl Translation<'_> {
    pub(super) fn python(&mut self, token: &Token) -> Result<(), Problem> {
        let (mut offset, mut has_info): (usize, bool) = (token.place.offset() + 2, false);
        let mut lines = token.text.split('\n');
        while let Some(first) = lines.next() {
            let place = token.place.document.place(offset + first.len() - first.trim_start().len());
            let (mut code, mut line): (String, Option<&str>) = (String::new(), Some(first));
            while let Some(text) = line {
                offset += text.len() + 1;
                let comment: Option<&str> = split(text, ';').1;
                comment.into_iter().for_each(|text| self.comment(text));
                let own: &str = text[..text.len() - comment.map_or(0, |text| text.len() + 1)].trim();
                code = format!("{code} {}", own.trim_end_matches('\\'));
                // A mark after an open bracket is no separator.
                let is_open = split(&format!("{code}\0"), '\0').0.len() == 1;
                line = (own.ends_with('\\') || is_open).then(|| lines.next()).flatten();
            }
            for statement in split(&code, ';').0.into_iter().filter(|statement| !statement.is_empty()) {
                if statement.split([' ', '(', '\t']).next() == Some("print") {
                    self.note(&place, &format!("left out `{statement}`"));
                    continue;
                }
                let step: String = self.statement(statement).ok_or_else(|| {
                    place.problem("this Python cannot be imported").help(
                        "a line may give a name to a number, or `assert` comparisons of those and of tcpi_ fields",
                    )
                })?;
                if step.contains("info.") && !std::mem::replace(&mut has_info, true) {
                    self.catch_up();
                    self.is_for_linux = true;
                    self.steps.push("  - tcp_info: info".to_owned());
                }
                self.steps.push(step);
            }
        }
        Ok(())
    }

    fn statement(&mut self, statement: &str) -> Option<String> {
        let quoted = |text: String| if text.contains(',') { scalar(&text) } else { text };
        let known = &self.variables;
        let (step, name): (String, Option<&str>) = match words(statement)[..] {
            ["assert", ..] => {
                // After a comma comes only the message for a failure.
                let condition: &str = split(&statement["assert".len()..], ',').0[0];
                let that: String = quoted(translate(condition, known)?);
                (format!("  - check: {{that: {that}, what: {}, fatal: true}}", scalar(condition)), None)
            }
            [name, "=", ref value @ ..] => (assignment(name, quoted(in_numbers(value, known)?)), Some(name)),
            [name, sign @ ("+" | "-" | "*"), "=", ref value @ ..] => {
                let value: String = in_numbers(&[&[name, sign, "("], value, &[")"]].concat(), known)?;
                (assignment(name, quoted(value)), Some(name))
            }
            _ => return None,
        };
        let names: String = known.iter().map(|name| assignment(name, "0".to_owned()) + "\n").collect();
        let text = format!("format: 1\ntitle: t\nmonitors: alone\nsteps:\n  - tcp_info: info\n{names}{step}");
        case::load(&Document::new("", &text), "", self.library).ok()?;
        self.variables.extend(name.map(str::to_owned));
        Some(step)
    }
}

/// The prefix keeps it apart from the names of the case language.
fn variable(name: &str) -> String {
    format!("py_{name}")
}

fn assignment(name: &str, value: String) -> String {
    format!("  - let: {{{}: {value}}}", variable(name))
}

/// The parts between separators outside brackets and quotes, and the comment after them.
fn split(line: &str, separator: char) -> (Vec<&str>, Option<&str>) {
    let (mut parts, mut start, mut depth, mut quote): (Vec<&str>, usize, i32, Option<char>) =
        (Vec::new(), 0, 0, None);
    for (at, next) in line.char_indices() {
        match (next, quote) {
            (_, Some(open)) => quote = (next != open).then_some(open),
            ('\'' | '"', _) => quote = Some(next),
            ('(' | '[', _) => depth += 1,
            (')' | ']', _) => depth -= 1,
            ('#', _) => return ([parts, vec![line[start..at].trim()]].concat(), Some(&line[at + 1..])),
            _ if next == separator && depth == 0 => {
                parts.push(line[std::mem::replace(&mut start, at + 1)..at].trim())
            }
            _ => {}
        }
    }
    parts.push(line[start..].trim());
    (parts, None)
}

fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let is_inner = |next: char| next.is_ascii_alphanumeric() || "_.".contains(next);
    while let Some(first) = text.chars().next() {
        let length: usize = match first {
            _ if is_inner(first) => text.find(|next| !is_inner(next)).unwrap_or(text.len()),
            _ if COMPARISONS[..4].iter().chain(&["**", "//"]).any(|pair| text.starts_with(pair)) => 2,
            _ => first.len_utf8(),
        };
        words.push(&text[..length]);
        text = text[length..].trim_start();
    }
    words
}

/// The field as a case reads it, and the unit that Linux gives it in.
fn field(word: &str) -> Option<(String, &'static str)> {
    let (name, .., ty) = TCP_INFO.iter().find(|(name, ..)| word.strip_prefix("tcpi_") == Some(name))?;
    let unit = match ty {
        Type::Time => "us",
        Type::Bytes => "B",
        _ => "",
    };
    Some((format!("info.{name}"), unit))
}

fn constant(word: &str) -> Option<f64> {
    let among =
        |prefix: &str, names: &[&str]| names.iter().position(|name| word.strip_prefix(prefix) == Some(name));
    let named: Option<usize> = None
        .or(among("TCP_CA_", &CA_STATES))
        .or(among("TCP_", &STATES).or(among("TCPI_", &OTHER_STATES)).map(|at| at + 1))
        .or(among("TCPI_OPT_", &OPTIONS).map(|at| 1 << at))
        .or((word == "TCP_INFINITE_SSTHRESH").then_some(0x7fff_ffff));
    let decimal: Option<f64> =
        word.parse().ok().filter(|_| word.starts_with(|first: char| first.is_ascii_digit()));
    named.map(|number| number as f64).or(integer(word).map(|number| number as f64)).or(decimal)
}

/// Joins such as `TCPI_OPT_SACK | TCPI_OPT_ECN` into one number.
fn with_unions(words: Vec<&str>) -> Vec<String> {
    let mut joined = Vec::<String>::new();
    for word in words {
        let union: Option<i64> = match &joined[..] {
            [.., before, left, bar] if bar == "|" && !ARITHMETIC.contains(&before.as_str()) => {
                constant(left).zip(constant(word)).map(|(left, right)| left as i64 | right as i64)
            }
            _ => None,
        };
        joined.truncate(joined.len() - if union.is_some() { 2 } else { 0 });
        joined.push(union.map_or(word.to_owned(), |union| union.to_string()));
    }
    joined
}

fn translate(condition: &str, known: &BTreeSet<String>) -> Option<String> {
    let owned: Vec<String> = with_unions(words(condition));
    let mut words: &[&str] = &owned.iter().map(String::as_str).collect::<Vec<&str>>();
    while let ["(", inner @ .., ")"] = words
        && !inner.contains(&"(")
    {
        words = inner;
    }
    // The usual form keeps its unit, for a better message.
    if let [name, sign, value] = *words
        && !known.contains(value)
        && let (Some((name, unit)), Some(value), true) =
            (field(name), constant(value), COMPARISONS.contains(&sign))
    {
        return Some(format!("{name} {sign} {value}{unit}"));
    }
    let mut signs = (0..words.len()).filter(|at| COMPARISONS.contains(&words[*at]));
    match (signs.next(), signs.next(), signs.next()) {
        (Some(first), Some(second), None) if !words.iter().any(|word| LOGIC.contains(word)) => Some(format!(
            "{} and {}",
            in_numbers(&words[..second], known)?,
            in_numbers(&words[first + 1..], known)?
        )),
        _ => in_numbers(words, known),
    }
}

fn in_numbers(mut words: &[&str], known: &BTreeSet<String>) -> Option<String> {
    let mut parts = Vec::new();
    let number = |word: &str| {
        field(word).map(|(name, unit)| if unit.is_empty() { name } else { format!("({name} / 1{unit})") })
    };
    while let [word, rest @ ..] = words {
        words = rest;
        parts.push(match rest {
            // Python's `&` binds more loosely than arithmetic, so it is taken only where there is none.
            ["&", mask, rest @ ..]
                if parts
                    .last()
                    .into_iter()
                    .map(String::as_str)
                    .chain(rest.first().copied())
                    .all(|near| !ARITHMETIC.contains(&near)) =>
            {
                words = rest;
                let bit: u64 =
                    constant(mask).map(|mask| mask as u64).filter(|mask| mask.is_power_of_two())?;
                format!("{bit} * mod(floor({} / {bit}), 2)", number(word)?)
            }
            _ if [&ARITHMETIC[..], &LOGIC, &FUNCTIONS, &COMPARISONS, &["(", ")", ","]]
                .concat()
                .contains(word) =>
            {
                (*word).to_owned()
            }
            _ if known.contains(*word) => variable(word),
            _ => number(word).or(constant(word).map(|value| value.to_string()))?,
        });
    }
    let text: String = parts.join(" ").replace("( ", "(").replace(" )", ")");
    Some(FUNCTIONS.iter().fold(text, |text, name| text.replace(&format!("{name} ("), &format!("{name}("))))
}
