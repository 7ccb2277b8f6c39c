//! Decides which rows below the header are people, and tidies their names.

use super::cell::{
    are_varied, could_be_name, has_address, has_digit, has_letter, has_number, most, without_words,
};
use super::grid::GridRow;
use super::vocabulary::{has_only_title_words, has_title_word, is_summary};

/// Only this many rows at each end of a list are checked for titles and totals, unless their shape stands out.
const EDGE_ROWS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RowKind {
    Person,
    /// The row is kept, and the visitor is asked.
    LikelyPerson,
    /// The row is left out, and the visitor is asked.
    UnlikelyPerson,
    NotPerson,
}

pub struct ListEntry {
    /// The name, or the text of a row that is no person.
    pub text: String,
    pub kind: RowKind,
}

impl ListEntry {
    pub fn of_row(row: &GridRow, kind: RowKind) -> Self {
        Self { text: row.filled().collect::<Vec<_>>().join(", "), kind }
    }

    pub fn is_kept(&self) -> bool {
        matches!(self.kind, RowKind::Person | RowKind::LikelyPerson)
    }

    pub fn is_doubtful(&self) -> bool {
        matches!(self.kind, RowKind::LikelyPerson | RowKind::UnlikelyPerson)
    }
}

pub struct Roster {
    pub entries: Vec<ListEntry>,
    /// Whether addresses, or numbers such as ids, were taken out of the cells of the names.
    pub lost_addresses: bool,
    pub lost_numbers: bool,
}

/// What most rows look like. A row that differs may be a title or a total.
struct UsualRow {
    width: usize,
    has_marker: bool,
    has_digit: bool,
    ends_in_colon: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum RowPlace {
    /// No header and no person stands above the row.
    Opening,
    NearEdge,
    Middle,
}

/// `columns` are those of the names, and `width` is the number of filled cells in a usual row.
pub fn roster(header: Option<&GridRow>, body: &[GridRow], columns: &[usize], width: usize) -> Roster {
    let mut names: Vec<String> = body.iter().map(|row| joined(row, columns)).collect();
    let lost_addresses = drop_addresses(&mut names);
    let usual = UsualRow {
        width,
        has_marker: most(body, |row| row.had_marker),
        has_digit: most(&names, |name| has_digit(name)),
        ends_in_colon: most(&names, |name| name.ends_with(':')),
    };
    let mut entries: Vec<ListEntry> = Vec::new();
    let mut is_opening = header.is_none();
    for (index, (row, name)) in body.iter().zip(names).enumerate() {
        // Lists that were joined, or printed on several pages, repeat their header.
        if header.is_some_and(|header| header.cells == row.cells) {
            continue;
        }
        let place = match index {
            _ if is_opening => RowPlace::Opening,
            _ if index < EDGE_ROWS || index + EDGE_ROWS >= body.len() => RowPlace::NearEdge,
            _ => RowPlace::Middle,
        };
        let entry = match judge(row, &name, place, &usual) {
            RowKind::NotPerson if name.is_empty() => nameless_entry(row),
            kind => ListEntry { text: name, kind },
        };
        is_opening &= !entry.is_kept() && index < EDGE_ROWS;
        entries.push(entry);
    }
    let lost_numbers = usual.has_digit && drop_numbers(&mut entries);
    Roster { entries, lost_addresses, lost_numbers }
}

/// A row with nothing in the columns of the names may still be a person whose name was typed at the start of the row.
fn nameless_entry(row: &GridRow) -> ListEntry {
    let first = row.cell(0);
    let could_be_person =
        row.filled().count() == 1 && could_be_name(first) && !has_title_word(first) && !is_summary(first);
    ListEntry::of_row(row, if could_be_person { RowKind::UnlikelyPerson } else { RowKind::NotPerson })
}

pub fn joined(row: &GridRow, columns: &[usize]) -> String {
    let parts: Vec<&str> =
        columns.iter().map(|&column| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
    parts.join(" ")
}

fn judge(row: &GridRow, name: &str, place: RowPlace, usual: &UsualRow) -> RowKind {
    let is_label = name.ends_with([':', '：']) && !usual.ends_in_colon
        || name.starts_with("# ")
        || name.starts_with("##");
    if !has_letter(name) || is_label {
        return RowKind::NotPerson;
    }
    let lacks_marker = usual.has_marker && !row.had_marker;
    let lacks_cells = usual.width >= 2 && 2 * row.filled().count() <= usual.width;
    let has_odd_digit = !usual.has_digit && has_digit(name);
    let stands_out = lacks_marker || lacks_cells || has_odd_digit;
    if place == RowPlace::Middle && !stands_out {
        return RowKind::Person;
    }
    let is_title = has_title_word(name) && (stands_out || has_only_title_words(name));
    if is_title || is_summary(name) {
        return RowKind::NotPerson;
    }
    let has_odd_number = has_odd_digit && has_number(name);
    match place {
        RowPlace::Opening if lacks_marker || has_odd_number => RowKind::UnlikelyPerson,
        RowPlace::Opening if has_title_word(name) && !usual.has_digit => RowKind::UnlikelyPerson,
        RowPlace::Opening if stands_out => RowKind::LikelyPerson,
        RowPlace::NearEdge if has_odd_number || lacks_cells && usual.width > 2 => RowKind::LikelyPerson,
        _ if lacks_marker => RowKind::LikelyPerson,
        _ => RowKind::Person,
    }
}

/// Turns `Mira Arden <mira@school.example>` into the name, and says whether it changed any.
/// A person who has only an address keeps it.
fn drop_addresses(names: &mut [String]) -> bool {
    let mut has_changed = false;
    for name in names.iter_mut().filter(|name| has_address(name)) {
        let rest = without_words(&name.replace('<', " <"), has_address);
        if has_letter(&rest) {
            *name = rest;
            has_changed = true;
        }
    }
    has_changed
}

/// Turns `Mira Arden 9B` into the name, and says whether it did. In `Team 1` and `Team 2` the numbers are the names.
fn drop_numbers(entries: &mut [ListEntry]) -> bool {
    let people: Vec<&mut ListEntry> = entries.iter_mut().filter(|entry| entry.is_kept()).collect();
    let names: Vec<String> = people.iter().map(|person| without_words(&person.text, has_digit)).collect();
    if names.len() < 2 || !are_varied(&names) || !names.iter().all(|name| has_letter(name)) {
        return false;
    }
    for (person, name) in people.into_iter().zip(names) {
        person.text = name;
    }
    true
}
