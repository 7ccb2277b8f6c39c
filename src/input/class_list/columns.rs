//! Picks the columns of a class list that hold the names.

use super::cell::{are_varied, could_be_name, has_address, has_digit, has_letter, most, without_words};
use super::grid::{GridRow, SAMPLE_ROWS};
use super::vocabulary::{Heading, heading};

/// A column that has something in it.
pub struct ListColumn<'a> {
    pub index: usize,
    /// The cell of the header, which is empty if there is none.
    pub title: &'a str,
    heading: Option<Heading>,
    /// The filled cells of the first rows.
    sample: Vec<&'a str>,
    /// Whether most rows have something in this column.
    is_full: bool,
}

impl ListColumn<'_> {
    pub fn first_cell(&self) -> &str {
        self.sample[0]
    }

    pub fn has_words(&self) -> bool {
        most(&self.sample, |cell| has_letter(cell))
    }

    /// Whether the cells look like names. Single Latin letters are grades or genders.
    fn looks_like_names(&self) -> bool {
        let is_name = |cell: &&str| {
            let name = without_words(cell, |word| has_digit(word) || has_address(word));
            could_be_name(&name) && name.len() > 1
        };
        self.is_full && most(&self.sample, is_name) && are_varied(&self.sample)
    }

    fn is_lower_case(&self) -> bool {
        most(&self.sample, |cell| cell.starts_with(char::is_lowercase))
    }

    fn has_single_words(&self) -> bool {
        most(&self.sample, |cell| !cell.contains(' '))
    }
}

pub fn filled_columns<'a>(header: Option<&'a GridRow>, body: &'a [GridRow]) -> Vec<ListColumn<'a>> {
    let body = &body[..body.len().min(SAMPLE_ROWS)];
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut columns = Vec::new();
    for index in 0..width {
        let sample: Vec<&str> =
            body.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty()).collect();
        if !sample.is_empty() {
            let title = header.map_or("", |header| header.cell(index));
            let is_full = 2 * sample.len() >= body.len();
            columns.push(ListColumn { index, title, heading: heading(title), sample, is_full });
        }
    }
    columns
}

pub struct NameColumns {
    /// The indices of the columns, in the order in which their cells are joined.
    pub indices: Vec<usize>,
    /// Whether other columns could as well have been picked.
    pub is_guess: bool,
}

pub fn name_columns(columns: &[ListColumn]) -> NameColumns {
    if let [only] = columns {
        return NameColumns { indices: vec![only.index], is_guess: false };
    }
    let indices = by_headings(columns);
    if indices.is_empty() {
        return by_shape(columns);
    }
    NameColumns { indices, is_guess: false }
}

fn by_headings(columns: &[ListColumn]) -> Vec<usize> {
    let headed = |wanted: Heading| {
        columns.iter().filter(move |column| {
            // A column "Student" may hold ids or addresses.
            let holds_names = most(&column.sample, |cell| has_letter(&without_words(cell, has_address)));
            column.heading == Some(wanted) && holds_names
        })
    };
    let whole = headed(Heading::Name)
        .find(|column| column.looks_like_names())
        .or_else(|| headed(Heading::Name).next());
    let mut given = headed(Heading::GivenName).next();
    let leading_family = headed(Heading::LeadingFamilyName).next();
    // Spanish names have two family names, each in a column. A second column with the same cells is a copy.
    let mut family: Vec<&ListColumn> = headed(Heading::FamilyName).take(2).collect();
    family.dedup_by_key(|column| column.first_cell().to_owned());

    let has_family = leading_family.is_some() || !family.is_empty();
    if let Some(whole) = whole {
        let part = given.or(leading_family).or(family.first().copied());
        let repeats_part = part.is_some_and(|part| {
            let pairs: Vec<_> = whole.sample.iter().zip(&part.sample).collect();
            most(&pairs, |(whole, part)| whole.contains(**part))
        });
        match (given.is_some(), has_family) {
            (true, true) => (),
            _ if part.is_none() || repeats_part => return vec![whole.index],
            (true, false) => family.push(whole),
            (false, _) => given = Some(whole),
        }
    }
    leading_family.into_iter().chain(given).chain(family).map(|column| column.index).collect()
}

/// Takes the first column that looks like names, and joins its neighbour if the two look like the parts of a name.
fn by_shape(columns: &[ListColumn]) -> NameColumns {
    let mut candidates: Vec<&ListColumn> =
        columns.iter().filter(|column| column.heading.is_none() && column.looks_like_names()).collect();
    // Beside names with capitals, a column in lower case holds logins.
    if candidates.iter().any(|column| !column.is_lower_case()) {
        candidates.retain(|column| !column.is_lower_case());
    }
    let indices = match candidates[..] {
        [first, second, ..] if second.index == first.index + 1 && first.has_single_words() => {
            vec![first.index, second.index]
        }
        [first, ..] => vec![first.index],
        [] => {
            let is_plain_text =
                |column: &&ListColumn| column.has_words() && !has_address(column.first_cell());
            let varied = columns.iter().filter(is_plain_text).find(|column| are_varied(&column.sample));
            match varied.or_else(|| columns.iter().find(is_plain_text)) {
                Some(column) => vec![column.index],
                None => Vec::new(),
            }
        }
    };
    NameColumns { indices, is_guess: candidates.len() != 1 }
}
