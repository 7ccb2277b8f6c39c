//! Splits a pasted text into rows of cells, so that each person has a row.

use super::ListRow;
use super::cell::{are_varied, could_be_name, has_letter, most, without_marker};
use super::vocabulary::{is_conjunction, is_sure_heading};
use crate::input::limits::check_limit;
use crate::input::names::{COMMAS, tidied};
use crate::input::rows::{cells, has, is_separator, rows};
use crate::math::error::Result;

// The page reads a list on its own thread, so it must be quick. Empty rows and cells count toward no limit.
const ROWS_LIMIT: usize = 20_000;
const CHARACTERS_LIMIT: usize = 4_000_000;
/// Columns after these are not read.
pub const MAX_COLUMNS: usize = 40;
/// The shape of a text is judged by this many of its rows.
pub const SAMPLE_ROWS: usize = 200;
/// The marks that separate cells, with those that are least often part of a name first.
const SEPARATORS: [char; 8] = ['\t', ';', '；', '|', COMMAS[0], COMMAS[1], COMMAS[2], COMMAS[3]];
const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];
/// A line of this many words is more likely several people than one.
const MIN_SPACED_NAMES: usize = 4;

pub fn split(text: &str) -> Result<Vec<ListRow>> {
    let characters = text.chars().filter(|&character| !is_separator(character) && character != '"').count();
    check_limit("The list", characters, CHARACTERS_LIMIT, "characters")?;
    let lines: Vec<&str> = rows(text).map(|row| row.text).filter(|line| !is_decoration(line)).collect();
    check_limit("The list", lines.len(), ROWS_LIMIT, "rows")?;
    let rows = if let Some(items) = items_in_code(&lines.join("\n")) {
        one_column(&items)
    } else if let [line] = lines[..] {
        one_column(&items_in_line(line.trim()))
    } else {
        split_lines(&lines)
    };
    check_limit("The list", rows.len(), ROWS_LIMIT, "rows")?;
    Ok(rows)
}

/// Whether the line is a rule, a fence of Markdown, or the one in which Excel names its separator.
fn is_decoration(line: &str) -> bool {
    line.starts_with("```")
        || line.trim_matches('"').starts_with("sep=")
        || line.chars().all(|character| is_separator(character) || "-=_+*:~─━┼".contains(character))
}

fn one_column(items: &[&str]) -> Vec<ListRow> {
    let cells = items.iter().map(|item| tidied(item)).filter(|cell| !cell.is_empty());
    cells.take(ROWS_LIMIT + 1).map(|cell| ListRow { cells: vec![cell], is_ticked: false }).collect()
}

/// The rows without the columns that are empty in all of them.
fn table<'a>(lines: &[&'a str], split: &dyn Fn(&'a str) -> Vec<&'a str>) -> Vec<ListRow> {
    let mut is_used = Vec::new();
    for line in lines {
        let cells = split(line);
        is_used.resize(is_used.len().max(cells.len()), false);
        for (is_used, cell) in is_used.iter_mut().zip(cells) {
            *is_used = *is_used || !tidied(cell).is_empty();
        }
    }
    let mut rows = Vec::new();
    for line in lines {
        let used = split(line).into_iter().zip(&is_used).filter(|(_, is_used)| **is_used);
        let mut cells: Vec<String> = used.take(MAX_COLUMNS).map(|(cell, _)| tidied(cell)).collect();
        if let Some(last) = cells.iter().rposition(|cell| !cell.is_empty()) {
            cells.truncate(last + 1);
            rows.push(ListRow { cells, is_ticked: false });
        }
    }
    rows
}

/// The items of a list in a program, such as `names = ["Mira", "Owen"];`.
fn items_in_code(text: &str) -> Option<Vec<&str>> {
    let list = match text.split_once(['=', '<']) {
        Some((variable, value)) if !variable.contains(['\n', ',', '"']) => {
            value.trim_start_matches(['-', ' ', 'c'])
        }
        _ => text,
    };
    let closing = [']', '}', ')'];
    let inside = list.trim().strip_prefix(['[', '{', '('])?.trim_end_matches(';');
    let inside = inside.strip_suffix(closing).unwrap_or(inside).trim();
    let is_quoted = inside.starts_with(QUOTES);
    // In `(1) Mira` and `[x] Mira`, the bracket closes at once.
    if !is_quoted && inside.contains(closing) {
        return None;
    }
    let mut items = Vec::new();
    let mut start = 0;
    for (end, _) in inside.match_indices([',', '\n']).chain([(inside.len(), "")]) {
        if !is_quoted || inside[..end].ends_with(QUOTES) || end == inside.len() {
            items.push(inside[start..end].trim().trim_matches(QUOTES));
            start = end + 1;
        }
    }
    Some(items)
}

/// The people of a text of one line.
fn items_in_line(line: &str) -> Vec<&str> {
    // In "Class 9B: Mira, Owen" the title keeps its colon, by which it is known later.
    let (title, list) = match line.split_once(": ") {
        Some((title, list)) if !title.contains(SEPARATORS) && has_letter(title) => {
            (&line[..=title.len()], list)
        }
        _ => ("", line),
    };
    let mut items = vec![title];
    match SEPARATORS.into_iter().find(|&mark| has(list, mark)) {
        Some(mark) => items.extend(cells_at(list, mark)),
        None if split_at_conjunction(list).is_some() => items.push(list),
        None if list.split_whitespace().count() < MIN_SPACED_NAMES => return vec![line],
        None => items.extend(spaced_items(list)),
    }
    with_last_two_apart(items)
}

/// Splits "1. Mira Arden 2. Owen Bolt" before each number, and a line with no numbers at each space.
fn spaced_items(list: &str) -> Vec<&str> {
    let is_number = |word: &str| word.starts_with(char::is_numeric) && word.trim_end().ends_with(['.', ')']);
    let is_numbered = list.split_whitespace().next().is_some_and(is_number);
    let mut items = Vec::new();
    let mut start = 0;
    let mut end = 0;
    for word in list.split_inclusive(char::is_whitespace) {
        if is_number(word) || !is_numbered {
            items.push(&list[start..end]);
            start = end;
        }
        end += word.len();
    }
    items.push(&list[start..]);
    items
}

/// A comma of any script stands for them all, since Chinese text mixes them.
fn cells_at(line: &str, mark: char) -> Vec<&str> {
    let is_comma = COMMAS.contains(&mark);
    cells(line, |character| character == mark || is_comma && COMMAS.contains(&character)).collect()
}

/// Splits a last item such as "Tala and Ivo."
fn with_last_two_apart(mut items: Vec<&str>) -> Vec<&str> {
    if let Some((before, after)) = items.last().and_then(|last| split_at_conjunction(last)) {
        items.pop();
        items.extend([before, after.trim_end_matches(['.', '。'])]);
    }
    items
}

fn split_at_conjunction(item: &str) -> Option<(&str, &str)> {
    let mut start = 0;
    for word in item.split(' ') {
        let end = start + word.len();
        if is_conjunction(word) && end < item.len() {
            return Some((&item[..start], &item[end..]));
        }
        start = end + 1;
    }
    // The Chinese word is also part of some names, but then it has no whole name on each side.
    item.split_once('和').filter(|(before, after)| before.chars().count() >= 2 && after.chars().count() >= 2)
}

fn split_lines(lines: &[&str]) -> Vec<ListRow> {
    let sample = &lines[..lines.len().min(SAMPLE_ROWS)];
    let Some(mark) = SEPARATORS.into_iter().find(|&mark| separates_cells(sample, mark)) else {
        return if are_aligned(sample) { table(lines, &aligned_cells) } else { one_column(lines) };
    };
    let rows = table(lines, &|line| cells_at(line, mark));
    let wide_rows: Vec<&ListRow> = rows.iter().take(SAMPLE_ROWS).filter(|row| row.cells.len() >= 2).collect();
    let last_cells: Vec<&str> = wide_rows.iter().filter_map(|row| row.filled().last()).collect();
    // People type a space after a comma, and programs do not.
    let is_typed = match mark {
        ',' => most(sample, |line| line.contains(", ") || !line.contains(',')),
        _ => COMMAS.contains(&mark),
    };
    if !is_typed || !are_varied(&last_cells) || wide_rows.iter().any(|row| row.filled().any(is_sure_heading))
    {
        return rows;
    }
    let has_words = |cell: &str| cell.len() > 1 && cell.starts_with(char::is_alphabetic);
    let is_surname_first =
        |row: &&ListRow| row.cells.len() == 2 && has_letter(row.cell(0)) && has_words(row.cell(1));
    if mark == ',' && most(&wide_rows, is_surname_first) {
        one_column(lines)
    } else if wide_rows.iter().all(|row| row.filled().all(could_be_name)) {
        one_column(&with_last_two_apart(lines.iter().flat_map(|line| cells_at(line, mark)).collect()))
    } else {
        rows
    }
}

/// Whether at least half of the lines have the mark. Titles above the first such line are not counted.
fn separates_cells(lines: &[&str], mark: char) -> bool {
    // In Chinese lists, this comma also ends the number of an item.
    let has_mark = |line: &str| has(without_marker(line).filter(|_| mark == '、').unwrap_or(line), mark);
    let with_mark = lines.iter().filter(|line| has_mark(line)).count();
    let titles = if with_mark >= 2 { lines.iter().take_while(|line| !has_mark(line)).count() } else { 0 };
    with_mark > 0 && 2 * with_mark >= lines.len() - titles
}

fn aligned_cells(line: &str) -> Vec<&str> {
    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect()
}

/// Whether the lines are a table that is lined up with spaces. All below the first must have as many cells.
fn are_aligned(lines: &[&str]) -> bool {
    let [_, second, rest @ ..] = lines else { return false };
    let width = aligned_cells(second).len();
    width >= 2 && !rest.is_empty() && rest.iter().all(|line| aligned_cells(line).len() == width)
}
