//! The sentences that say how a class list was read, and what was left out of it.

use super::columns::ListColumn;
use super::grid::Grid;
use super::people::{Roster, RowKind};
use super::table::ClassTable;

/// A note quotes this many lines or columns, and counts the rest.
const MAX_QUOTED: usize = 4;
const MAX_QUOTED_CHARACTERS: usize = 24;

pub fn write(grid: &Grid, table: &ClassTable, roster: &Roster) -> String {
    let mut sentences: Vec<String> = grid.remark.into_iter().map(str::to_owned).collect();
    let chosen = &table.name_columns.indices;
    let (used, unused): (Vec<_>, Vec<_>) =
        table.columns.iter().partition(|column| chosen.contains(&column.index));
    if used.len() > 1 {
        sentences.push(format!("The names are joined from {}.", columns(&used)));
    } else if !unused.is_empty() {
        sentences.push(format!("The names are from {}.", columns(&used)));
    }

    let quoted_with = |kind: RowKind| {
        let entries = roster.entries.iter().filter(|entry| entry.kind == kind);
        entries.map(|entry| quoted(&entry.text)).collect::<Vec<_>>()
    };
    let mut left_out = Vec::new();
    if let Some(header) = table.certain_header() {
        left_out.push(match header.filled().collect::<Vec<_>>()[..] {
            [only] => format!("the header {}", quoted(only)),
            _ => "the header".to_owned(),
        });
    }
    let lines = quoted_with(RowKind::NotPerson);
    if !lines.is_empty() {
        left_out.push(format!("the {} {}", if lines.len() == 1 { "line" } else { "lines" }, listed(lines)));
    }
    if grid.rows.iter().any(|row| row.had_marker) {
        left_out.push("the numbers or bullets before the names".to_owned());
    }
    if roster.lost_numbers {
        left_out.push("the numbers beside the names".to_owned());
    }
    if roster.lost_addresses {
        left_out.push("the addresses".to_owned());
    }
    if !unused.is_empty() {
        left_out.push(columns(&unused));
    }
    if !left_out.is_empty() {
        sentences.push(format!("Left out: {}.", left_out.join("; ")));
    }

    for (kind, outcome) in [
        (RowKind::UnlikelyPerson, "Left out, but could be a person"),
        (RowKind::LikelyPerson, "Kept, but may not be a person"),
    ] {
        let doubtful = quoted_with(kind);
        if !doubtful.is_empty() {
            sentences.push(format!("{outcome}: {}.", listed(doubtful)));
        }
    }
    sentences.join(" ")
}

/// Names columns by their headings, or by their numbers where they have none.
fn columns(columns: &[&ListColumn]) -> String {
    let name = |column: &&ListColumn| match column.title {
        "" => (column.index + 1).to_string(),
        title => quoted(title),
    };
    let noun = if columns.len() == 1 { "column" } else { "columns" };
    format!("{noun} {}", listed(columns.iter().map(name).collect()))
}

fn listed(mut items: Vec<String>) -> String {
    if items.len() > MAX_QUOTED + 1 {
        let more = items.len() - MAX_QUOTED;
        items.truncate(MAX_QUOTED);
        items.push(format!("{more} more"));
    }
    match &items[..] {
        [before @ .., last] if !before.is_empty() => format!("{} and {last}", before.join(", ")),
        _ => items.concat(),
    }
}

pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARACTERS) {
        Some((end, _)) => format!("“{}…”", text[..end].trim_end()),
        None => format!("“{text}”"),
    }
}
