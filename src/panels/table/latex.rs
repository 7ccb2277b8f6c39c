//! Fixed points as LaTeX: plain `tabular`s that need no package and fit the page of an `article`.

use super::rows::{FixedPointRow, PAGE_ROWS};
use crate::text::numeral::{Numeral, grouped};

/// A longer number is written by its ends.
pub const MAX_LATEX_DIGITS: usize = 30;
const END_DIGITS: usize = 8;
/// A `tabular` cannot break across pages, so none has more lines than this.
const MAX_LINES: usize = PAGE_ROWS as usize / 2;
/// How many digits fit across an `article` at 10 pt, beside the space around six columns.
const PAGE_WIDTH: usize = 54;
const HEADINGS: [&str; 4] = [r"$\ell$", r"$n_p^{(\ell)}$", r"$\overline{m}_\ell$", "base $3/2$ (digits)"];
/// The width of the widest of the first three headings, in digits.
const HEADER_WIDTH: usize = 3;

fn number_cell(numeral: &Numeral) -> String {
    if numeral.digits <= MAX_LATEX_DIGITS {
        return numeral.long();
    }
    format!("{} ({})", numeral.ends(END_DIGITS).replace('…', r"\ldots{}"), numeral.digit_count())
}

/// A fourth column has little room, so its long numbers keep fewer digits.
fn three_halves_cell(numeral: &Numeral) -> String {
    if numeral.digits <= MAX_LATEX_DIGITS {
        return numeral.ends(MAX_LATEX_DIGITS);
    }
    format!("{} ({})", numeral.ends(END_DIGITS / 2).replace('…', r"\ldots{}"), grouped(numeral.digits))
}

fn cells(row: &FixedPointRow) -> Vec<String> {
    let mut cells = vec![grouped(row.index), number_cell(&row.point.numeral), row.pure_points_text()];
    cells.extend(row.three_halves.as_ref().map(|number| three_halves_cell(&number.numeral)));
    cells
}

/// An upper estimate of how wide these rows' columns are together, in digits.
fn width(rows: &[FixedPointRow]) -> usize {
    let mut widths = Vec::new();
    for row in rows {
        let cells = cells(row);
        widths.resize(cells.len(), HEADER_WIDTH);
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell.len().max(*width);
        }
    }
    widths.iter().sum()
}

/// One `tabular`, in which the groups of rows stand side by side as in the paper. The first group is the longest.
fn tabular(groups: &[&[FixedPointRow]]) -> String {
    let column_count = cells(&groups[0][0]).len();
    let columns = vec!["r".repeat(column_count); groups.len()].join("|");
    let header = vec![HEADINGS[..column_count].join(" & "); groups.len()].join(" & ");
    // The rule of no width keeps the header's exponent clear of the line above it.
    let mut text = format!(
        "\\begin{{tabular}}{{{columns}}}\n\\hline\n\\rule{{0pt}}{{3ex}}{header} \\\\[0.5ex]\n\\hline\n"
    );
    for line in 0..groups[0].len() {
        let mut line_cells = Vec::new();
        for group in groups {
            line_cells.extend(group.get(line).map_or(vec![String::new(); column_count], cells));
        }
        text += &format!("{} \\\\\n", line_cells.join(" & "));
    }
    text + "\\hline\n\\end{tabular}\n"
}

/// A page of the table is one `tabular` if its two halves fit side by side, and else two.
pub fn latex_table(rows: &[FixedPointRow]) -> String {
    let mut tabulars = Vec::new();
    for page in rows.chunks(2 * MAX_LINES) {
        let (left, right) = page.split_at(page.len().div_ceil(2));
        if page.len() <= MAX_LINES {
            tabulars.push(tabular(&[page]));
        } else if width(left) + width(right) <= PAGE_WIDTH {
            tabulars.push(tabular(&[left, right]));
        } else {
            tabulars.extend([tabular(&[left]), tabular(&[right])]);
        }
    }
    tabulars.join("\n")
}
