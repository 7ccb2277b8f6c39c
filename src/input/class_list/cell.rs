//! What one cell looks like, and how to free a name from what stands around it.

use std::collections::BTreeSet;

/// A cell of more words than this is a remark.
const MAX_NAME_WORDS: usize = 7;
/// The last two are the bullets that Word copies from its symbol fonts.
const BULLETS: &str = "•◦▪▫‣⁃●○■□◆◇►▶➢➤→✓✔☐☑☒·・\u{f0b7}\u{f0a7}";
const TYPED_BULLETS: [&str; 9] = ["[ ]", "[x]", "[X]", "-", "–", "—", "* ", "+ ", "> "];
/// What may close the number of a list item.
const NUMBER_ENDS: [char; 11] = ['.', ')', ']', ':', '-', '–', '、', '．', '）', 'º', ' '];

pub fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Emoji count as letters, since a class may be seated as animals or flags.
pub fn has_letter(text: &str) -> bool {
    text.contains(|character: char| character.is_alphabetic() || matches!(character, '☀'..='➿' | '🀀'..='🫿'))
}

/// Whether the text holds an e-mail or web address.
pub fn has_address(text: &str) -> bool {
    text.contains("://")
        || text.split_once('@').is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
}

pub fn could_be_name(text: &str) -> bool {
    has_letter(text) && !has_digit(text) && !has_address(text) && text.split(' ').count() <= MAX_NAME_WORDS
}

/// Whether a word of the text starts with a digit, as in "Class 9B" and unlike "R2D2".
pub fn has_number(text: &str) -> bool {
    text.split(' ').any(|word| word.starts_with(char::is_numeric))
}

/// Whether more than half of the items pass the test.
pub fn most<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}

/// Whether most of the cells differ from each other, as names do and classes or genders do not.
pub fn are_varied<T: Ord>(cells: &[T]) -> bool {
    2 * cells.iter().collect::<BTreeSet<_>>().len() > cells.len()
}

/// The text after its bullet or number, or `None` if it has neither. An item may have both, as in `- [x] 1. Mira`.
pub fn without_marker(text: &str) -> Option<&str> {
    let mut rest = text;
    while let Some(after) = after_bullet(rest).or_else(|| after_number(rest)).or_else(|| after_letter(rest)) {
        rest = after.trim_start();
    }
    (rest.len() < text.len() && has_letter(rest)).then_some(rest)
}

fn after_bullet(text: &str) -> Option<&str> {
    let after_typed = TYPED_BULLETS.iter().find_map(|bullet| text.strip_prefix(bullet));
    after_typed.or_else(|| text.strip_prefix(|first| BULLETS.contains(first)))
}

/// Passes `1.`, `(2)`, `#3` or `④`.
fn after_number(text: &str) -> Option<&str> {
    let number = text.trim_start_matches(['(', '（', '[', '#', '№']);
    let rest = number.trim_start_matches(char::is_numeric);
    if rest.len() == number.len() {
        return None;
    }
    // Chinese and Japanese put nothing between the number and the name.
    let needs_no_end = rest.starts_with(|first| first >= '\u{3000}')
        || number.starts_with(|first| ('①'..='⑳').contains(&first));
    match rest.strip_prefix(NUMBER_ENDS) {
        Some(after_end) => Some(after_end),
        None if needs_no_end => Some(rest),
        None => None,
    }
}

/// Passes `a.`, `b)` or `C)`. A capital with a full stop is an initial, and stays.
fn after_letter(text: &str) -> Option<&str> {
    match text.as_bytes() {
        [b'a'..=b'z', b'.' | b')', b' ', ..] | [b'A'..=b'Z', b')', b' ', ..] => Some(&text[2..]),
        _ => None,
    }
}

/// The text without the words that fail the test, and without the dashes and commas that led to them.
pub fn without_words(text: &str, is_unwanted: fn(&str) -> bool) -> String {
    let words: Vec<&str> = text.split(' ').filter(|word| !is_unwanted(word)).collect();
    words.join(" ").trim_matches([' ', '-', '–', '—', ',', ';', ':', '|', '"']).to_owned()
}
