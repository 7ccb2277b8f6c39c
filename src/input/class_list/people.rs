//! Ticks the rows that are people. It is worse to drop a person than to keep a title.

use super::cell::{
    CellParts, Cuts, are_varied, first_item, has_address, has_digit, has_letter, most, without_marker,
};
use super::vocabulary::{has_label_word, is_label};
use super::{ListRow, columns, header};
use std::collections::BTreeSet;

pub struct Guess {
    /// The index of the row that names the columns.
    pub header: Option<usize>,
    /// The columns of the names, in the order in which their cells are joined.
    pub columns: Vec<usize>,
}

/// Ticks the people of the table that has the most. What stands beside their names moves to columns of its own.
pub fn guess(rows: &mut [ListRow]) -> Guess {
    let headers = header::find_all(rows);
    let mut best = Guess { header: None, columns: Vec::new() };
    let mut people = Vec::new();
    for table in 0..headers.len().max(1) {
        let header = headers.get(table).copied();
        let end = match headers.get(table + 1) {
            // A line of one cell above the next header is that table's title.
            Some(&next) if rows[next - 1].cells.len() == 1 && rows[headers[table]].cells.len() > 1 => {
                next - 1
            }
            Some(&next) => next,
            None => rows.len(),
        };
        let body = header.map_or(0, |header| header + 1)..end;
        let guess =
            Guess { header, columns: columns::of_names(header.map(|at| &rows[at]), &rows[body.clone()]) };
        // A sheet that was sorted with its header has people above it.
        let is_like_body = |&index: &usize| table == 0 && have_one_shape(&rows[index], rows.get(body.start));
        let members: Vec<usize> = (0..header.unwrap_or(0)).filter(is_like_body).chain(body.clone()).collect();
        let found = people_among(rows, &members, &guess);
        if found.len() > people.len() {
            best = guess;
            people = found;
        }
    }
    if people.is_empty() {
        return as_it_stands(rows);
    }
    for &index in &people {
        rows[index].is_ticked = true;
    }
    for part in 0..best.columns.len() {
        let column = best.columns[part];
        let cuts = cuts_for(&people.iter().map(|&index| rows[index].cell(column)).collect::<Vec<_>>());
        split_column(rows, column, &mut best.columns, &|cell| cuts.parts(cell));
    }
    // A second half of the class may stand beside the first, with numbers that a tick must not seat.
    for column in (0..rows[people[0]].cells.len()).rev() {
        let cells = people.iter().map(|&index| rows[index].cell(column)).filter(|cell| !cell.is_empty());
        if most(&cells.collect::<Vec<_>>(), |cell| without_marker(cell).is_some()) {
            split_column(rows, column, &mut best.columns, &|cell| Cuts::MARKERS.parts(cell));
        }
    }
    best
}

/// A list with no names in it, such as one of numbers, is meant as it stands. Addresses lose their hosts.
fn as_it_stands(rows: &mut [ListRow]) -> Guess {
    for row in rows.iter_mut() {
        row.is_ticked = true;
    }
    let mut columns = vec![0];
    split_column(rows, 0, &mut columns, &|cell| {
        let (name, after) = cell.split_at(cell.find('@').filter(|_| has_address(cell)).unwrap_or(cell.len()));
        CellParts { before: "", name, after }
    });
    Guess { header: None, columns }
}

fn have_one_shape(row: &ListRow, other: Option<&ListRow>) -> bool {
    let shape = |cell: &String| [has_letter(cell), has_digit(cell)];
    other.is_some_and(|other| row.cells.iter().map(shape).eq(other.cells.iter().map(shape)))
}

/// A few names may start with a number or end in one. In `Team 1` and `Team 2`, the numbers are the names.
fn cuts_for(cells: &[&str]) -> Cuts {
    let marked = cells.iter().filter(|cell| without_marker(cell).is_some()).count();
    let markers = 2 * marked >= cells.len() || marked > 2;
    let names: Vec<&str> = cells.iter().map(|cell| Cuts::ALL.parts(cell).name).collect();
    let have_numbers = most(cells, |cell| has_digit(without_marker(cell).unwrap_or(cell)));
    let leaves_names = names.len() >= 2 && are_varied(&names) && most(&names, |name| has_letter(name));
    Cuts { markers, numbers: have_numbers && leaves_names }
}

/// Those of the rows with these indices that are people.
fn people_among(rows: &[ListRow], members: &[usize], guess: &Guess) -> Vec<usize> {
    let texts: Vec<String> = members.iter().map(|&index| rows[index].name(&guess.columns)).collect();
    let cuts = cuts_for(&texts.iter().map(String::as_str).collect::<Vec<_>>());
    let is_numbered = |&index: &usize| {
        let first = rows[index].cell(0);
        first.starts_with(char::is_numeric) || without_marker(first).is_some()
    };
    let are_numbered = most(members, is_numbered);
    let have_digits = most(&texts, |text| has_digit(cuts.parts(text).name));
    let have_colons = most(&texts, |text| text.ends_with(':'));
    let first_cells: Vec<&str> = members.iter().map(|&index| rows[index].cell(0)).collect();
    let titles = first_item(&first_cells).unwrap_or(0);

    let mut people = Vec::new();
    let mut seen = BTreeSet::new();
    for (index, text) in members.iter().zip(&texts).skip(titles) {
        let row = &rows[*index];
        let name = cuts.parts(text).name;
        let has_odd_number = !have_digits && name.split(' ').any(|word| word.starts_with(char::is_numeric));
        let is_caption =
            text.ends_with([':', '：']) && !have_colons || text.starts_with("# ") || text.starts_with("##");
        let lacks_number = are_numbered && !is_numbered(index) && row.filled().count() == 1;
        let is_title = people.is_empty() && (lacks_number || has_odd_number && !name.contains(' '));
        let repeats_header = guess.header.is_some_and(|header| rows[header].cells == row.cells);
        let is_words = is_label(name) || has_odd_number && has_label_word(name);
        // Only the columns of the names are split, so a lone cell outside them would keep its address.
        let is_stray = row.cells.len() == 1 && !guess.columns.contains(&0) && name != text;
        if !has_letter(name) || is_stray || is_caption || is_title || repeats_header || is_words {
            continue;
        }
        let address = row.filled().flat_map(|cell| cell.split(' ')).find(|word| has_address(word));
        if address.is_none_or(|address| seen.insert(format!("{name} {address}").to_lowercase())) {
            people.push(*index);
        }
    }
    people
}

/// Gives what stands before the names of a column, and what stands after them, a column each if there is any.
/// `picked` are the columns of the names, which move as columns are inserted.
fn split_column(
    rows: &mut [ListRow],
    column: usize,
    picked: &mut [usize],
    split: &dyn Fn(&str) -> CellParts,
) {
    let mut all_parts = Vec::new();
    for row in rows.iter() {
        let cell = row.cell(column);
        let CellParts { before, name, after } = split(cell);
        // A row that is left out stays whole, so that a tick can seat it, unless that would seat a name with its address.
        let stays_whole = !row.is_ticked && (name.is_empty() || !has_address(cell));
        all_parts.push(if stays_whole { ["", cell, ""] } else { [before, name, after] }.map(str::to_owned));
    }
    let is_used = [0, 1, 2].map(|part| part == 1 || all_parts.iter().any(|parts| !parts[part].is_empty()));
    for (row, parts) in rows.iter_mut().zip(all_parts).filter(|(row, _)| column < row.cells.len()) {
        let used = parts.into_iter().zip(is_used).filter(|(_, is_used)| *is_used);
        row.cells.splice(column..=column, used.map(|(part, _)| part));
        while row.cells.pop_if(|last| last.is_empty()).is_some() {}
    }
    for other in picked {
        *other += usize::from(is_used[0] && *other >= column) + usize::from(is_used[2] && *other > column);
    }
}
