//! Writing text as a YAML value.

/// The text as it is, if YAML reads it back unchanged wherever it stands, and else in quotes.
pub(crate) fn scalar(text: &str) -> String {
    let special: bool =
        ["null", "true", "false", "yes", "no", "on", "off", "y", "n"].contains(&text.to_lowercase().as_str());
    let harmless: bool = text.chars().all(|next| next.is_ascii_alphanumeric() || " ./_-=()';".contains(next));
    let numeric: bool =
        !text.starts_with(|first: char| first.is_ascii_alphabetic()) || text.parse::<f64>().is_ok();
    if harmless && !special && !numeric && !text.ends_with(' ') {
        return text.to_owned();
    }
    let escaped = text.chars().map(|next| match next {
        '"' | '\\' => format!("\\{next}"),
        '\n' => "\\n".to_owned(),
        _ if next.is_control() || "\u{2028}\u{2029}\u{feff}\u{fffe}\u{ffff}".contains(next) => {
            format!("\\u{:04x}", u32::from(next))
        }
        _ => next.to_string(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
