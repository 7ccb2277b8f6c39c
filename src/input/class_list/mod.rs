//! A class list as people paste or drop it, to one name a line. docs/files.md gives the rules.
//!
//! `grid` splits the text into rows and cells. `table` finds its header, the columns of the names and the rows that
//! are people. `note` says what was left out.

mod cell;
mod columns;
mod grid;
mod header;
mod note;
mod people;
mod table;
#[cfg(test)]
mod tests;
mod vocabulary;

use super::limits::check_limit;
use super::names::{self, TEXT_LIMIT};
use super::scanner::LINE_BREAK_SIGN;
use crate::math::error::Result;
use grid::Grid;
use people::{ListEntry, Roster};
use table::ClassTable;

/// This many other columns are offered.
const MAX_OFFERED_COLUMNS: usize = 6;

/// One way to read a class list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListReading {
    /// The words on a button that picks this reading.
    pub label: String,
    /// The text for the names field, which [`names::read`] accepts.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassList {
    /// The likeliest reading, with one name a line.
    pub chosen: ListReading,
    /// Sentences on what was left out or guessed. A plain list of names has none.
    pub note: String,
    /// Whether another reading could as well be the right one, so that the visitor should be asked.
    pub is_ambiguous: bool,
    /// The other readings, the likeliest first. Each gives different names.
    pub others: Vec<ListReading>,
}

/// Fails only if the list passes a limit of [`names::read`].
pub fn read(text: &str) -> Result<ClassList> {
    check_limit("The list of names", text.len(), TEXT_LIMIT, "bytes")?;
    let text = text.replace(LINE_BREAK_SIGN, "\n");
    let as_it_was = ListReading { label: "The text as it was".to_owned(), text: text.clone() };
    let splits = grid::split(&text);
    let table = ClassTable::of(&splits.likeliest);
    let roster = table.roster(&table.name_columns.indices);
    if !roster.entries.iter().any(ListEntry::is_kept) {
        // A list with no names in it, such as one of numbers, can only be meant as it stands.
        names::read(&text)?;
        return Ok(ClassList {
            chosen: as_it_was,
            note: String::new(),
            is_ambiguous: false,
            others: Vec::new(),
        });
    }

    let chosen = reading("The names as first read", &roster, ListEntry::is_kept);
    let mut offers = readings_of_doubtful_rows(&roster);
    offers.extend(splits.others.iter().map(reading_of_grid));
    offers.extend(readings_of_other_columns(&table));
    offers.push(as_it_was);
    let others = distinct(&chosen, offers)?;

    let mut note = note::write(&splits.likeliest, &table, &roster);
    if note.is_empty() && names::read(&text) != names::read(&chosen.text) {
        note = "The list was tidied to one name a line.".to_owned();
    }
    let has_doubt = splits.is_ambiguous
        || table.name_columns.is_guess
        || roster.entries.iter().any(ListEntry::is_doubtful);
    Ok(ClassList { chosen, note, is_ambiguous: has_doubt && !others.is_empty(), others })
}

fn reading(label: &str, roster: &Roster, is_wanted: impl Fn(&ListEntry) -> bool) -> ListReading {
    let names: Vec<&str> =
        roster.entries.iter().filter(|entry| is_wanted(entry)).map(|entry| &*entry.text).collect();
    ListReading { label: label.to_owned(), text: names::write(&names) }
}

fn reading_of_grid(grid: &Grid) -> ListReading {
    let table = ClassTable::of(grid);
    reading(grid.label, &table.roster(&table.name_columns.indices), ListEntry::is_kept)
}

/// One reading keeps the doubtful rows that were left out, and another leaves out those that were kept.
fn readings_of_doubtful_rows(roster: &Roster) -> Vec<ListReading> {
    let (kept, left_out): (Vec<_>, Vec<_>) =
        roster.entries.iter().filter(|entry| entry.is_doubtful()).partition(|entry| entry.is_kept());
    let label = |verb: &str, entries: &[&ListEntry]| match entries {
        [only] => format!("{verb} {}", note::quoted(&only.text)),
        _ => format!("{verb} these {} lines", entries.len()),
    };
    let mut readings = Vec::new();
    if !left_out.is_empty() {
        readings
            .push(reading(&label("Keep", &left_out), roster, |entry| entry.is_kept() || entry.is_doubtful()));
    }
    if !kept.is_empty() {
        readings.push(reading(&label("Leave out", &kept), roster, |entry| {
            entry.is_kept() && !entry.is_doubtful()
        }));
    }
    readings
}

fn readings_of_other_columns(table: &ClassTable) -> Vec<ListReading> {
    let mut readings = Vec::new();
    let chosen = &table.name_columns;
    if let [first, second] = chosen.indices[..]
        && chosen.is_guess
    {
        readings.push(reading("Swap the two columns", &table.roster(&[second, first]), ListEntry::is_kept));
    }
    let mut columns: Vec<_> = table.columns.iter().filter(|column| column.has_words()).collect();
    // A part of the name is wanted more often than another column is.
    columns.sort_by_key(|column| !chosen.indices.contains(&column.index));
    for column in
        columns.into_iter().filter(|column| chosen.indices != [column.index]).take(MAX_OFFERED_COLUMNS)
    {
        let label = match column.title {
            "" => format!("Column {}: {}", column.index + 1, note::quoted(column.first_cell())),
            title => format!("Column {}", note::quoted(title)),
        };
        readings.push(reading(&label, &table.roster(&[column.index]), ListEntry::is_kept));
    }
    readings
}

/// The offers that are within the limits, and whose names differ from the chosen ones and from each other's.
fn distinct(chosen: &ListReading, offers: Vec<ListReading>) -> Result<Vec<ListReading>> {
    let mut seen = vec![names::read(&chosen.text)?];
    let mut distinct = Vec::new();
    for offer in offers {
        if let Ok(names) = names::read(&offer.text)
            && !names.is_empty()
            && !seen.contains(&names)
        {
            seen.push(names);
            distinct.push(offer);
        }
    }
    Ok(distinct)
}
