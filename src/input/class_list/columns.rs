//! Picks the columns of a table that hold the names.

use super::ListRow;
use super::cell::{Cuts, are_varied, could_be_name, has_letter, most};
use super::grid::{MAX_COLUMNS, SAMPLE_ROWS};
use super::vocabulary::{Heading, heading, heading_in, is_label};

/// A column of which most cells have words.
struct Column<'a> {
    index: usize,
    /// The cell of the header, which is empty if there is none.
    title: &'a str,
    /// The filled cells of the first rows.
    cells: Vec<&'a str>,
    /// Whether most rows have a name in it, and not the same few.
    has_names: bool,
}

/// The indices of the columns, in the order in which their cells are joined.
pub fn of_names(header: Option<&ListRow>, body: &[ListRow]) -> Vec<usize> {
    let body = &body[..body.len().min(SAMPLE_ROWS)];
    let mut columns = Vec::new();
    for index in 0..MAX_COLUMNS {
        let cells: Vec<&str> =
            body.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty()).collect();
        let names: Vec<&str> = cells.iter().map(|cell| Cuts::ALL.parts(cell).name).collect();
        let has_names =
            2 * names.iter().filter(|name| could_be_name(name)).count() >= body.len() && are_varied(&names);
        if has_names || most(&cells, |cell| has_letter(Cuts::CONTACTS.parts(cell).name)) {
            let title = header.map_or("", |header| header.cell(index));
            columns.push(Column { index, title, cells, has_names });
        }
    }
    let mut picked = by_headings(&columns);
    if picked.is_empty() {
        picked = by_shape(&columns);
    }
    picked.iter().map(|column| column.index).collect()
}

fn by_headings<'a>(columns: &'a [Column]) -> Vec<&'a Column<'a>> {
    let headed = |wanted| columns.iter().filter(move |column| heading(column.title) == Some(wanted));
    // A heading with more words, such as "Premier prénom", counts only where no column is plainly the name.
    let has_whole = headed(Heading::Name).next().is_some();
    let first_headed = |wanted| {
        let has_word =
            |column: &&Column| !has_whole && column.has_names && heading_in(column.title) == Some(wanted);
        let plain = headed(wanted).find(|column| column.has_names).or(headed(wanted).next());
        plain.or_else(|| columns.iter().find(has_word))
    };
    let leading_family = headed(Heading::LeadingFamilyName).next();
    let mut given = first_headed(Heading::GivenName);
    let mut family = first_headed(Heading::FamilyName);
    if let Some(whole) = first_headed(Heading::Name) {
        let is_repeated =
            |part: &Column| most(&part.cells, |cell| whole.cells.iter().any(|name| name.contains(cell)));
        // Beside one part of the name, "Name" is the other part, unless it repeats that one.
        match (given, family.or(leading_family)) {
            (Some(_), Some(_)) => (),
            (one, other) if one.or(other).is_none_or(is_repeated) => return vec![whole],
            (Some(_), None) => family = Some(whole),
            (None, _) => given = Some(whole),
        }
    }
    // Spanish names have two family names, each in a column. A second column with the same cells is a copy.
    let mut parts: Vec<&Column> =
        [leading_family, given, family, headed(Heading::FamilyName).nth(1)].into_iter().flatten().collect();
    parts.dedup_by_key(|column| &column.cells);
    parts
}

/// Takes the first column that looks like names, and joins its neighbour if the two look like the parts of a name.
fn by_shape<'a>(columns: &'a [Column]) -> Vec<&'a Column<'a>> {
    let unheaded = || columns.iter().filter(|column| heading(column.title).is_none());
    let mut candidates: Vec<&Column> = unheaded().filter(|column| column.has_names).collect();
    // Beside names with capitals, a column in lower case holds logins.
    let has_capitals = |column: &&Column| !most(&column.cells, |cell| cell.starts_with(char::is_lowercase));
    if candidates.iter().any(has_capitals) {
        candidates.retain(has_capitals);
    }
    match candidates[..] {
        [first, second, ..]
            if second.index == first.index + 1
                && most(&first.cells, |cell| !cell.contains(' '))
                && most(&second.cells, |cell| could_be_name(cell) && !is_label(cell)) =>
        {
            vec![first, second]
        }
        [first, ..] => vec![first],
        [] => unheaded().take(1).collect(),
    }
}
