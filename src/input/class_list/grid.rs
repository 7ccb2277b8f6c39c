//! The ways to split a pasted text into rows of cells, so that each row is one person.

use super::cell::{are_varied, could_be_name, has_address, has_letter, most, without_marker};
use super::vocabulary::{heading, is_conjunction};
use crate::input::names::{COMMAS, NAMES_LIMIT, tidied};
use crate::input::rows::{TextRow, cells, has, rows};

/// A grid of more rows is cut here. It still holds too many names, and is refused for that.
const MAX_ROWS: usize = 2 * NAMES_LIMIT;
/// Names are looked for in this many columns.
const MAX_COLUMNS: usize = 40;
/// The shape of a text is judged by this many of its rows.
pub const SAMPLE_ROWS: usize = 200;
/// The marks that part cells, with those that are least often part of a name first.
const SEPARATORS: [char; 8] = ['\t', ';', '；', '|', COMMAS[0], COMMAS[1], COMMAS[2], COMMAS[3]];
/// A line of this many words is more likely several people than one.
const MIN_SPACED_NAMES: usize = 4;

pub struct GridRow {
    pub cells: Vec<String>,
    /// Whether a bullet or a number was taken off its first cell.
    pub had_marker: bool,
}

impl GridRow {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }
}

pub struct Grid {
    pub rows: Vec<GridRow>,
    /// The words on a button that picks this way of splitting.
    pub label: &'static str,
    /// A sentence that says how the text was split, where that is not plain to see.
    pub remark: Option<&'static str>,
}

impl Grid {
    fn new<'a>(label: &'static str, rows: impl Iterator<Item = Vec<&'a str>>) -> Self {
        let tidy =
            |cells: Vec<&str>| GridRow { cells: cells.into_iter().map(tidied).collect(), had_marker: false };
        let mut rows: Vec<GridRow> =
            rows.map(tidy).filter(|row| row.filled().any(is_content)).take(MAX_ROWS).collect();
        let marked = rows.iter().filter(|row| without_marker(row.cell(0)).is_some()).count();
        // A single name that starts with a number, among plain ones, keeps it.
        if 2 * marked >= rows.len() || marked > 2 {
            for row in &mut rows {
                if let Some(rest) = without_marker(row.cell(0)) {
                    row.cells[0] = tidied(rest);
                    row.had_marker = true;
                }
            }
        }
        Self { rows, label, remark: None }
    }

    fn of_items<'a>(label: &'static str, items: impl IntoIterator<Item = &'a str>) -> Self {
        Self::new(label, items.into_iter().map(|item| vec![item]))
    }

    fn remarking(self, remark: &'static str) -> Self {
        Self { remark: Some(remark), ..self }
    }
}

/// Whether a cell holds more than the dashes of a ruled line.
fn is_content(cell: &str) -> bool {
    !cell.chars().all(|character| "-=_+*:~ ─━┼".contains(character))
}

/// The likeliest way to split a text, and the others that are worth offering.
pub struct Splits {
    pub likeliest: Grid,
    pub others: Vec<Grid>,
    pub is_ambiguous: bool,
}

impl Splits {
    fn certain(likeliest: Grid) -> Self {
        Self { likeliest, others: Vec::new(), is_ambiguous: false }
    }

    fn doubtful(likeliest: Grid, others: Vec<Grid>) -> Self {
        Self { likeliest, others, is_ambiguous: true }
    }
}

pub fn split(text: &str) -> Splits {
    // Markdown's fences, and the line in which Excel names its separator, are not part of the list.
    let is_wrapping =
        |row: &TextRow| row.text.starts_with("```") || row.text.trim_matches('"').starts_with("sep=");
    let lines: Vec<&str> =
        rows(text).filter(|row| !is_wrapping(row)).map(|row| row.text).take(MAX_ROWS).collect();
    if let Some(inside) = inside_brackets(&lines.join("\n")) {
        let grid = Grid::of_items("The items in the brackets", code_items(inside));
        return Splits::certain(grid.remarking("The brackets and quotes were left out."));
    }
    match lines[..] {
        [line] => split_line(line.trim()),
        _ => split_lines(&lines),
    }
}

/// The inside of a list in a program, such as `names = ["Mira", "Owen"];`. The closing bracket may be missing.
fn inside_brackets(text: &str) -> Option<&str> {
    let text = text.trim();
    let opening = ['[', '{', '('];
    let list = match text.split_once(['=', '<']) {
        Some((variable, value)) if !variable.contains(['\n', ',', '"']) => {
            value.trim_start_matches(['-', ' ', 'c'])
        }
        _ => text,
    };
    let inside = list.strip_prefix(opening)?;
    let closing = [']', '}', ')'];
    let inside = inside.trim_end_matches(';');
    let inside = inside.strip_suffix(closing).unwrap_or(inside);
    // In `(1) Mira` and `[x] Mira`, the bracket closes at once.
    let is_quoted = inside.trim_start().starts_with(['"', '\'', '“', '‘']);
    (is_quoted || !inside.contains(closing)).then_some(inside)
}

fn code_items(mut rest: &str) -> Vec<&str> {
    let mut items = Vec::new();
    while items.len() < MAX_ROWS {
        rest = rest.trim_start_matches(|character: char| character == ',' || character.is_whitespace());
        let closing_quote = match rest.chars().next() {
            None => break,
            Some('“') => Some('”'),
            Some('‘') => Some('’'),
            Some(quote @ ('"' | '\'')) => Some(quote),
            Some(_) => None,
        };
        let mut end = rest.find([',', '\n']).unwrap_or(rest.len());
        let mut item = &rest[..end];
        if let Some(quote) = closing_quote {
            // An opening quote is as long as its closing one. The apostrophe of O'Neil has a letter after it.
            let inside = &rest[quote.len_utf8()..];
            let closes = |&(index, _): &(usize, &str)| {
                !inside[index + quote.len_utf8()..].starts_with(char::is_alphabetic)
            };
            let length = inside.match_indices(quote).find(closes).map_or(inside.len(), |(index, _)| index);
            item = &inside[..length];
            end = rest.len().min(length + 2 * quote.len_utf8());
        }
        items.push(item);
        rest = &rest[end..];
    }
    items
}

fn split_line(line: &str) -> Splits {
    let mut items = Vec::new();
    let mut list = line;
    // In "Class 9B: Mira, Owen" the title keeps its colon, by which it is known later.
    if let Some((title, rest)) = line.split_once(": ")
        && !title.contains(SEPARATORS)
        && has_letter(title)
    {
        items.push(&line[..=title.len()]);
        list = rest;
    }
    match SEPARATORS.into_iter().find(|&mark| has(list, mark)) {
        Some(mark) => items.extend(cells_at(list, mark).take(MAX_ROWS)),
        None if split_at_conjunction(list).is_some() => items.push(list),
        None => return split_at_spaces(line, list),
    }
    Splits::certain(sentence(items))
}

/// A comma of any script stands for them all, since Chinese text mixes them.
fn cells_at(line: &str, mark: char) -> impl Iterator<Item = &str> {
    let is_comma = COMMAS.contains(&mark);
    cells(line, move |character| character == mark || is_comma && COMMAS.contains(&character))
}

/// A row for each item, where the last item may be "Tala and Ivo."
fn sentence(mut items: Vec<&str>) -> Grid {
    const LABEL: &str = "A person in each cell";
    let Some((before, after)) = items.last().and_then(|last| split_at_conjunction(last)) else {
        return Grid::of_items(LABEL, items);
    };
    items.pop();
    items.extend([before, after.trim_end_matches(['.', '。'])]);
    Grid::of_items(LABEL, items).remarking("The word for “and” before the last name was left out.")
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

/// Spaces alone cannot tell "Mira Owen", two people, from "Mira Arden", one. `list` is the line without its title.
fn split_at_spaces(line: &str, list: &str) -> Splits {
    let words: Vec<&str> = list.split_whitespace().take(MAX_ROWS).collect();
    let whole = Grid::of_items("One name", [line]);
    if words.len() < 2 {
        return Splits::certain(whole);
    }
    let is_number = |word: &&str| word.starts_with(char::is_numeric) && word.ends_with(['.', ')']);
    if is_number(&words[0]) {
        let names: Vec<String> = words.split(is_number).map(|name| name.join(" ")).collect();
        let grid = Grid::of_items("Split at the numbers", names.iter().map(String::as_str));
        return Splits::certain(grid.remarking("The numbering was left out."));
    }
    let each_word = Grid::of_items("Split at spaces", words.iter().copied());
    if words.len() < MIN_SPACED_NAMES {
        return Splits::doubtful(whole.remarking("The line was read as one name."), vec![each_word]);
    }
    let mut others = Vec::new();
    if words.len().is_multiple_of(2) {
        let pairs: Vec<String> = words.chunks(2).map(|pair| pair.join(" ")).collect();
        others.push(Grid::of_items("Two words a name", pairs.iter().map(String::as_str)));
    }
    Splits::doubtful(each_word.remarking("Each word was read as a name."), others)
}

fn split_lines(lines: &[&str]) -> Splits {
    let each_line = || Grid::of_items("A person on each line", lines.iter().copied());
    let sample = &lines[..lines.len().min(SAMPLE_ROWS)];
    let Some(mark) = SEPARATORS.into_iter().find(|&mark| parts_cells(sample, mark)) else {
        return Splits::certain(aligned_columns(lines).unwrap_or_else(each_line));
    };
    let table = Grid::new(
        "A person in each row",
        lines.iter().map(|line| cells_at(line, mark).take(MAX_COLUMNS).collect()),
    );
    let each_cell = || {
        let items = lines.iter().flat_map(|line| cells_at(line, mark)).filter(|cell| !cell.is_empty());
        sentence(items.take(MAX_ROWS).collect())
    };

    let is_header = |row: &&GridRow| row.filled().any(|cell| heading(cell).is_some());
    let wide_rows: Vec<&GridRow> =
        table.rows.iter().take(SAMPLE_ROWS).filter(|row| row.filled().count() >= 2).collect();
    if wide_rows.is_empty() || wide_rows.iter().take(3).any(is_header) || has_repetitive_column(&wide_rows) {
        return Splits::certain(table);
    }
    let has_only_names = wide_rows.iter().all(|row| row.filled().all(could_be_name));
    let is_comma = COMMAS.contains(&mark);
    let ends_in_mark = |line: &&str| line.trim_end().ends_with(mark);
    if let [before @ .., last] = lines
        && is_comma
        && has_only_names
        && before.iter().all(ends_in_mark)
        && !ends_in_mark(last)
    {
        return Splits::certain(each_cell());
    }

    // People type a space after a comma, and programs do not.
    let is_typed =
        is_comma && (mark != ',' || most(sample, |line| line.contains(", ") || !line.contains(',')));
    let is_surname_first = |row: &&GridRow| {
        let starts_as_name = |cell: &str| cell.starts_with(char::is_alphabetic) && !has_address(cell);
        row.filled().count() == 2 && row.filled().all(starts_as_name)
    };
    if is_typed && most(&wide_rows, is_surname_first) {
        let has_whole_names = most(&wide_rows, |row| row.filled().all(|cell| cell.contains(' ')));
        if has_whole_names || mark != ',' {
            return Splits::doubtful(
                each_line().remarking("Each line was read as one name."),
                vec![each_cell()],
            );
        }
        return Splits::certain(each_line());
    }
    match (has_only_names, is_typed) {
        (true, true) => {
            Splits::doubtful(each_cell().remarking("Each cell was read as a name."), vec![each_line()])
        }
        (true, false) => {
            Splits::doubtful(table.remarking("Each row was read as one person."), vec![each_cell()])
        }
        (false, _) => Splits::certain(table),
    }
}

/// Whether at least half of the lines have the mark. Titles above the first such line are not counted.
fn parts_cells(lines: &[&str], mark: char) -> bool {
    // In Chinese lists, this comma also ends the number of an item.
    let has_mark = |line: &str| match without_marker(line) {
        Some(rest) if mark == '、' => has(rest, mark),
        _ => has(line, mark),
    };
    let with_mark = lines.iter().filter(|line| has_mark(line)).count();
    let titles = if with_mark >= 2 { lines.iter().take_while(|line| !has_mark(line)).count() } else { 0 };
    with_mark > 0 && 2 * with_mark >= lines.len() - titles
}

/// Whether some column repeats a few values, such as a class or a gender. Only a table has such a column.
fn has_repetitive_column(rows: &[&GridRow]) -> bool {
    (0..MAX_COLUMNS).any(|column| {
        let cells: Vec<&str> =
            rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
        cells.len() >= 3 && !are_varied(&cells)
    })
}

/// A table whose columns are lined up with spaces. Every line below the first must have as many cells as the last.
fn aligned_columns(lines: &[&str]) -> Option<Grid> {
    fn columns(line: &str) -> Vec<&str> {
        line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).take(MAX_COLUMNS).collect()
    }
    let width = columns(lines.last()?).len();
    let is_table =
        width >= 2 && lines.len() >= 3 && lines[1..].iter().all(|line| columns(line).len() == width);
    is_table.then(|| Grid::new("A person in each row", lines.iter().map(|line| columns(line))))
}
