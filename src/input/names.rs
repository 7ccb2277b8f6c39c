//! The text of the names field: one a line, or one row split by tabs, semicolons or commas.

use super::limits::check_limit;
use super::rows::{cells, first_bytes, has, inside_quotes, rows};
use super::scanner::LINE_BREAK_SIGN;
use super::suggestion::suggestion;
use crate::math::error::{Error, Result};

pub const NAMES_LIMIT: usize = 10_000;
/// The most characters of one name.
const NAME_LIMIT: usize = 100;
/// The most bytes of a list, which leaves room for the most names of the widest characters.
/// The page reads a list on its own thread, so it must be quick.
const TEXT_LIMIT: usize = 4_100_000;
/// A text is judged to be a list of names by this many of its first bytes.
const SAMPLE_BYTES: usize = 10_000;
/// The comma of ASCII, and those of Chinese, Japanese and Arabic.
pub(super) const COMMAS: [char; 4] = [',', '，', '、', '،'];

/// The names in order, and none for a blank text. With several lines, a comma belongs to the name.
pub fn read(text: &str) -> Result<Vec<String>> {
    check_limit("The list of names", text.len(), TEXT_LIMIT, "bytes")?;
    let text = text.replace(LINE_BREAK_SIGN, "\n");
    let mut lines = rows(&text).map(|row| row.text);
    let Some(first) = lines.next() else { return Ok(Vec::new()) };
    if let Some(second) = lines.next() {
        return checked([first, second].into_iter().chain(lines));
    }
    match ['\t', ';', '；'].into_iter().find(|&mark| has(first.trim(), mark)) {
        Some(mark) => checked(cells(first, |character| character == mark)),
        None => checked(cells(first, |character| COMMAS.contains(&character))),
    }
}

/// The text that [`read`] turns into these names: one a line, in quotes only where that is needed.
pub fn write(names: &[String]) -> String {
    let plain = names.join("\n");
    if !read(&plain).is_ok_and(|found| found != names) {
        return plain;
    }
    let quoted = |name: &String| {
        let needs_quotes = name.contains(['"', ';', '；']) || name.contains(COMMAS);
        if needs_quotes { format!("\"{}\"", name.replace('"', "\"\"")) } else { name.clone() }
    };
    names.iter().map(quoted).collect::<Vec<_>>().join("\n")
}

/// Tidies the entries, and fails at the first that passes a limit.
fn checked<'a>(entries: impl Iterator<Item = &'a str>) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for name in entries.map(tidied).filter(|name| !name.is_empty()) {
        check_limit("The list", names.len() + 1, NAMES_LIMIT, "names")?;
        if name.chars().count() > NAME_LIMIT {
            let number = names.len() + 1;
            let start: String = name.chars().take(20).collect();
            return Err(Error::past_limit(format!(
                "Name {number}, “{start}…”, is longer than the limit of {NAME_LIMIT} characters."
            )));
        }
        names.push(name);
    }
    Ok(names)
}

/// The entry without its quotes. Each stretch of spaces, and of characters that SVG cannot hold, becomes one space.
/// An entry that is far too long is cut, since it will be refused anyway.
pub(super) fn tidied(entry: &str) -> String {
    let entry = entry.trim();
    let unquoted = inside_quotes(entry).map(|name| name.replace("\"\"", "\""));
    let mut name = String::new();
    let mut follows_space = false;
    for character in unquoted.as_deref().unwrap_or(entry).chars() {
        let is_space =
            character.is_control() || matches!(character, ' ' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
        if !is_space {
            if follows_space && !name.is_empty() {
                name.push(' ');
            }
            name.push(character);
        }
        follows_space = is_space;
        if name.len() > NAME_LIMIT * size_of::<char>() {
            break;
        }
    }
    name
}

/// Whether text that was entered as a number is more likely a list of names.
pub fn looks_like_names(text: &str) -> bool {
    let starts_as_word = |name: &&String| {
        name.starts_with(|first: char| {
            first.is_ascii_alphabetic() || !first.is_ascii() && !first.is_numeric()
        })
    };
    let is_list = |names: Vec<String>| {
        names.len() >= 2 && 2 * names.iter().filter(starts_as_word).count() > names.len()
    };
    suggestion(text).is_none() && read(first_bytes(text, SAMPLE_BYTES)).is_ok_and(is_list)
}
