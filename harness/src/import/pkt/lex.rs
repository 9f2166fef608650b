//! The words of a packetdrill script, and a cursor over them.

use std::sync::Arc;
use std::time::Duration;

use rexmit_language::input::{Document, Place, Problem};

use super::preprocess::Preprocessor;

const DEFINE: &str = "--define=";
/// No case may last longer.
const LATEST_S: f64 = 7200.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Letters, digits and underscores, or a number with a point.
    Word,
    /// One character of punctuation, or `...`.
    Mark,
    /// A header line such as `--mtu=1500`, without its dashes.
    Flag,
    Text,
    Shell,
    Python,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// Without the quotes around it.
    pub text: &'a str,
    pub place: Place,
}

#[derive(Debug)]
pub(super) struct Comment<'a> {
    pub line: usize,
    pub text: &'a str,
}

pub(super) struct Tokens<'a> {
    /// The last one is the end.
    all: Vec<Token<'a>>,
    next: usize,
}

pub(super) fn lex<'a>(
    document: &'a Arc<Document>,
    names: &mut Preprocessor<'a>,
) -> Result<(Tokens<'a>, Vec<Comment<'a>>), Problem> {
    let (mut all, mut comments) = (Vec::new(), Vec::new());
    let mut rest: &str = document.text.trim_start();
    while let Some(first) = rest.chars().next() {
        let offset = document.text.len() - rest.len();
        let place = document.place(offset);
        let is_directive = first == '#' && !(offset == 0 && rest.starts_with("#!"));
        if is_directive || !names.is_active() {
            let (line, after): (&str, &str) = rest.split_once('\n').unwrap_or((rest, ""));
            is_directive.then(|| names.directive(line, &place)).transpose()?;
            rest = after.trim_start();
            continue;
        }
        let between = |open: &str, close: &str| {
            let end: Option<usize> = rest[open.len()..].find(close);
            end.map(|end| (open.len(), open.len() + end, close.len()))
                .ok_or_else(|| place.problem(format!("this {open} is never closed by {close}")))
        };
        let span = |part: fn(char) -> bool, from: usize| {
            from + rest[from..].find(|next: char| !part(next)).unwrap_or(rest.len() - from)
        };
        let is_digit_at = |at: usize| rest.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        let (kind, (start, end, closer)): (Option<Kind>, (usize, usize, usize)) = match first {
            '/' if rest.starts_with("//") => (None, (2, span(|next| next != '\n', 0), 0)),
            '/' if rest.starts_with("/*") => (None, between("/*", "*/")?),
            '#' if offset == 0 && rest.starts_with("#!") => (None, (1, span(|next| next != '\n', 0), 0)),
            '%' if rest.starts_with("%{") => (Some(Kind::Python), between("%{", "}%")?),
            '`' => (Some(Kind::Shell), between("`", "`")?),
            '"' => (Some(Kind::Text), between("\"", "\"")?),
            '-' if rest.starts_with("--") => {
                (Some(Kind::Flag), (2, span(|next| !next.is_whitespace(), 0), 0))
            }
            '.' if rest.starts_with("...") => (Some(Kind::Mark), (0, 3, 0)),
            // After letters, a point is the ACK flag and a digit is the next field.
            '.' if is_digit_at(1)
                && !document.text[..offset].ends_with(|last: char| last.is_ascii_alphabetic()) =>
            {
                (Some(Kind::Word), (0, span(|next| next.is_ascii_digit(), 1), 0))
            }
            _ if first.is_ascii_alphanumeric() || first == '_' => {
                let end: usize = span(|next| next.is_ascii_alphanumeric() || next == '_', 0);
                let has_decimals =
                    first.is_ascii_digit() && rest[end..].starts_with('.') && is_digit_at(end + 1);
                (
                    Some(Kind::Word),
                    (0, if has_decimals { span(|next| next.is_ascii_digit(), end + 1) } else { end }, 0),
                )
            }
            _ => (Some(Kind::Mark), (0, first.len_utf8(), 0)),
        };
        match kind {
            Some(Kind::Flag) if rest.starts_with(DEFINE) => names.define(&rest[DEFINE.len()..end]),
            Some(Kind::Word) => {
                all.push(Token { kind: Kind::Word, text: names.expand(&rest[start..end]), place })
            }
            Some(kind) => all.push(Token { kind, text: &rest[start..end], place }),
            None => comments.extend(
                rest[start..end]
                    .lines()
                    .chain((start == end).then_some(""))
                    .zip(place.line()..)
                    .map(|(text, line)| Comment { line, text }),
            ),
        }
        rest = rest[end + closer..].trim_start();
    }
    names.finish()?;
    all.push(Token { kind: Kind::End, text: "", place: document.place(document.text.trim_end().len()) });
    Ok((Tokens { all, next: 0 }, comments))
}

impl<'a> Tokens<'a> {
    pub(super) fn peek(&self) -> &Token<'a> {
        self.ahead(0)
    }

    pub(super) fn ahead(&self, count: usize) -> &Token<'a> {
        &self.all[(self.next + count).min(self.all.len() - 1)]
    }

    pub(super) fn take(&mut self) -> Token<'a> {
        let token: Token = self.peek().clone();
        self.next = (self.next + 1).min(self.all.len() - 1);
        token
    }

    pub(super) fn is_at(&self, text: &str) -> bool {
        matches!(self.peek().kind, Kind::Word | Kind::Mark) && self.peek().text == text
    }

    /// Takes the next token if it is `text`.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        self.is_at(text).then(|| self.take()).is_some()
    }

    pub(super) fn need(&mut self, text: &str) -> Result<(), Problem> {
        if self.eat(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Problem {
        let Token { kind, text, place } = self.peek();
        place.problem(match kind {
            Kind::End => format!("expected {wanted}, but the script ends"),
            _ => format!(
                "expected {wanted}, found `{}`",
                text.lines().next().unwrap_or("").chars().take(40).collect::<String>()
            ),
        })
    }

    pub(super) fn number(&mut self, most: u32) -> Result<i64, Problem> {
        let number: Option<i64> = integer(self.peek().text)
            .filter(|number| self.peek().kind == Kind::Word && (0..=most.into()).contains(number));
        number
            .inspect(|_| _ = self.take())
            .ok_or_else(|| self.unexpected(&format!("a number from 0 to {most}")))
    }

    /// The number after `word`, if that comes next.
    pub(super) fn number_after(&mut self, word: &str, most: u32) -> Result<Option<i64>, Problem> {
        self.eat(word).then(|| self.number(most)).transpose()
    }

    pub(super) fn seconds(&mut self) -> Result<Duration, Problem> {
        let plain = self.peek().kind == Kind::Word
            && self.peek().text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        let seconds: Option<f64> =
            self.peek().text.parse().ok().filter(|seconds| plain && *seconds <= LATEST_S);
        let time = Duration::from_micros(
            (1e6 * seconds.ok_or_else(|| self.unexpected(&format!("a time of up to {LATEST_S} seconds")))?)
                .round() as u64,
        );
        self.take();
        if self.is_at(",") {
            return Err(self.peek().place.problem("a time takes a decimal point, not a comma"));
        }
        Ok(time)
    }
}

/// Decimal, or hexadecimal after `0x`.
pub(super) fn integer(text: &str) -> Option<i64> {
    text.strip_prefix("0x").map_or(text.parse().ok(), |digits| i64::from_str_radix(digits, 16).ok())
}
