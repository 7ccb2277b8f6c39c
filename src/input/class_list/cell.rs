//! What one cell looks like, and where the name stands in it.

use std::collections::BTreeSet;

/// A cell of more words than this is a remark.
const MAX_NAME_WORDS: usize = 7;
/// A cell with this many digits holds a phone number, an id or a date.
const MIN_PHONE_DIGITS: usize = 7;
/// The last two are the bullets that Word copies from its symbol fonts.
const BULLETS: &str = "•◦▪▫‣⁃●○■□◆◇►▶➢➤→✓✔☐☑☒·・\u{f0b7}\u{f0a7}";
const TYPED_BULLETS: [&str; 9] = ["[ ]", "[x]", "[X]", "-", "–", "—", "* ", "+ ", "> "];
/// What may close the number of a list item.
const NUMBER_ENDS: [char; 11] = ['.', ')', ']', ':', '-', '–', '、', '．', '）', 'º', ' '];
/// What may stand between a name and the address or number beside it.
const LINKS: [char; 12] = [' ', '-', '–', '—', ',', '，', ';', ':', '：', '|', '<', '"'];
const OPENING_BRACKETS: [char; 3] = ['(', '（', '['];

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

/// Whether a name has a remark in brackets or after a dash, as "Tala Cruz (nut allergy)" has.
pub fn has_remark(name: &str) -> bool {
    name.contains(OPENING_BRACKETS) || [" - ", " – ", " — ", ": "].iter().any(|link| name.contains(link))
}

/// The start of a name, without the comma or dash that led to the rest.
pub fn first_words(name: &str, count: usize) -> String {
    let words: Vec<&str> = name.split_whitespace().take(count).collect();
    words.join(" ").trim_end_matches([' ', '-', '–', '—', ',', '，', ';', ':', '：']).to_owned()
}

/// A single Latin letter is a grade or a gender.
pub fn could_be_name(text: &str) -> bool {
    let is_short = text.len() > 1 && text.split(' ').count() <= MAX_NAME_WORDS;
    is_short && has_letter(text) && !has_digit(text) && !has_address(text)
}

/// Whether more than half of the items pass the test.
pub fn most<T>(items: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * items.iter().filter(|item| test(item)).count() > items.len()
}

/// Whether most of the cells differ from each other, as names do and classes or genders do not.
pub fn are_varied(cells: &[&str]) -> bool {
    let mut distinct = BTreeSet::new();
    2 * cells.iter().filter(|cell| distinct.insert(**cell)).count() > cells.len()
}

/// The text after its bullet or number, or `None` if it has neither. An item may have both, as in `- [x] 1. Mira`.
pub fn without_marker(text: &str) -> Option<&str> {
    let mut rest = text;
    while let Some(after) = after_bullet(rest).or_else(|| after_number(rest)).or_else(|| after_letter(rest)) {
        rest = after.trim_start();
    }
    (rest.len() < text.len() && has_letter(rest)).then_some(rest)
}

/// The index of the item that opens a list with numbers or bullets: its first bullet, or its number 1.
/// A date above the list starts with a number too, but is not marked in the way that the items are.
pub fn first_item(lines: &[&str]) -> Option<usize> {
    let marker = |line: &str| Some(line[..line.len() - without_marker(line)?.len()].to_owned());
    let style = |marker: &str| marker.replace(|sign: char| sign.is_numeric() || sign == ' ', "");
    let markers: Vec<(usize, String)> =
        (0..).zip(lines).filter_map(|(at, line)| Some((at, marker(line)?))).collect();
    let [_, _, ..] = markers[..] else { return None };
    let usual_style = style(&markers[markers.len() / 2].1);
    let (first, marker) =
        markers.iter().find(|(_, marker)| !has_digit(marker) || style(marker) == usual_style)?;
    let number: String = marker.matches(char::is_numeric).collect();
    let is_list = most(&lines[*first..], |line| without_marker(line).is_some());
    (is_list && matches!(number.trim_start_matches('0'), "" | "1" | "１" | "①")).then_some(*first)
}

fn after_bullet(text: &str) -> Option<&str> {
    let after_typed = TYPED_BULLETS.iter().find_map(|bullet| text.strip_prefix(bullet));
    after_typed.or_else(|| text.strip_prefix(|first| BULLETS.contains(first)))
}

/// Passes `1.`, `(2)`, `#3` or `④`.
fn after_number(text: &str) -> Option<&str> {
    let number = text.trim_start_matches(['(', '（', '[', '#', '№']);
    let rest = number.strip_prefix(char::is_numeric)?.trim_start_matches(char::is_numeric);
    // Chinese and Japanese put nothing between the number and the name.
    let needs_no_end = rest.starts_with(|first| first >= '\u{3000}')
        || number.starts_with(|first| ('①'..='⑳').contains(&first));
    rest.strip_prefix(NUMBER_ENDS).or(needs_no_end.then_some(rest))
}

/// Passes `a.`, `b)` or `C)`. A capital with a full stop is an initial, and stays.
fn after_letter(text: &str) -> Option<&str> {
    match text.as_bytes() {
        [b'a'..=b'z', b'.' | b')', b' ', ..] | [b'A'..=b'Z', b')', b' ', ..] => Some(&text[2..]),
        _ => None,
    }
}

/// What is cut from the names of a column, besides addresses and phone numbers, which always are.
#[derive(Clone, Copy)]
pub struct Cuts {
    pub markers: bool,
    pub numbers: bool,
}

/// A cell in three parts, such as `1.`, `Mira Arden` and `<mira@school.example>`.
pub struct CellParts<'a> {
    pub before: &'a str,
    pub name: &'a str,
    pub after: &'a str,
}

impl Cuts {
    pub const CONTACTS: Self = Self { markers: false, numbers: false };
    pub const MARKERS: Self = Self { markers: true, numbers: false };
    pub const ALL: Self = Self { markers: true, numbers: true };

    /// The name is the first run of words that are not cut.
    pub fn parts(self, cell: &str) -> CellParts<'_> {
        let item = without_marker(cell).filter(|_| self.markers).unwrap_or(cell);
        let cuts_numbers = self.numbers || item.matches(char::is_numeric).count() >= MIN_PHONE_DIGITS;
        let mut start = cell.len() - item.len();
        let mut end = start;
        for word in item.split_inclusive([' ', ',', '，', '<', '(', '（']) {
            let digit = word.find(char::is_numeric).filter(|_| cuts_numbers);
            if digit.is_none() && !has_address(word) {
                end += word.len();
                continue;
            }
            // Chinese and Japanese put no space between a name and a number.
            let attached = digit.filter(|&digit| !word[..digit].is_ascii() && !has_address(word));
            let name = without_open_bracket(&cell[start..end + attached.unwrap_or(0)]);
            if has_letter(name) {
                end = start + name.trim_end_matches(LINKS).len();
                break;
            }
            end += word.len();
            start = end;
        }
        let is_whole = end - start == cell.len();
        let name = if is_whole { cell } else { cell[start..end].trim_start_matches(LINKS) };
        CellParts { before: cell[..end - name.len()].trim(), name, after: cell[end..].trim() }
    }
}

/// Turns `Mira (mum: ` into `Mira `.
fn without_open_bracket(name: &str) -> &str {
    match name.rsplit_once(OPENING_BRACKETS) {
        Some((before, inside)) if !inside.contains([')', '）', ']']) => before,
        _ => name,
    }
}
