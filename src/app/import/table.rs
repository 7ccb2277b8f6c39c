//! The card that shows a pasted list as it came, with a checkbox on each row and column.

use super::action::TableAction;
use super::legacy::LegacyFile;
use crate::input::class_list::{ClassList, Columns, ListRow, MAX_COLUMNS};
use crate::input::encodings;
use crate::text::numeral::{counted, grouped};
use crate::text::prose::{Prose, Tone, clipped};
use crate::ui::{Effect, Element, Node, Screen};

pub const CARD: &str = "list-import";
/// A long list shows so many rows at its start and its end, where totals stand, and the rows that were left out.
const FIRST_ROWS: usize = 40;
const LAST_ROWS: usize = 5;
/// The table grows by at most this many cells at a time, since a browser takes seconds to lay out ten times as many.
const MAX_UNFOLDED_CELLS: usize = 3000;
/// A cell shows this many characters.
const MAX_CELL_CHARACTERS: usize = 60;
/// Rows that were left out may be scrolled out of sight, so the summary quotes the start of a few.
const MAX_QUOTED_ROWS: usize = 3;
const MAX_QUOTED_CHARACTERS: usize = 20;

pub struct ListTable {
    pub list: ClassList,
    /// Whether each row is shown. A row stays when it is ticked, so that nothing moves under the pointer.
    is_shown: Vec<bool>,
}

impl ListTable {
    pub fn new(list: ClassList) -> Self {
        let length = list.rows.len();
        let is_shown = (0..length).map(|index| index < FIRST_ROWS || index + LAST_ROWS >= length).collect();
        let mut table = Self { list, is_shown };
        table.unfold(|row| !row.is_ticked);
        table
    }

    pub fn update(&mut self, action: TableAction) {
        match action {
            TableAction::ToggleRow(index) => self.list.toggle_row(index),
            TableAction::ToggleColumn(index) => self.list.toggle_column(index),
            TableAction::SwapColumns => self.list.swap_columns(),
            TableAction::SeatColumns(columns) => self.list.columns = columns,
            TableAction::KeepWords(count) => self.list.max_words = count,
            TableAction::ShowMoreRows => self.unfold(|_| true),
        }
    }

    pub fn has_folded_rows(&self) -> bool {
        self.is_shown.contains(&false)
    }

    /// Shows the first folded rows that are wanted.
    fn unfold(&mut self, is_wanted: impl Fn(&ListRow) -> bool) {
        // Each row has a cell for its checkbox too.
        let most_rows = MAX_UNFOLDED_CELLS / (self.list.width() + 1);
        let rows = self.is_shown.iter_mut().zip(&self.list.rows);
        for (is_shown, _) in rows.filter(|(is_shown, row)| !**is_shown && is_wanted(row)).take(most_rows) {
            *is_shown = true;
        }
    }

    pub fn view(&self, file: Option<&LegacyFile>, screen: &mut Screen) {
        let ticked_columns = self.list.ticked_columns();
        screen.prose("list-note", &self.summary());
        screen.children(
            "list-table",
            vec![self.head(&ticked_columns).into(), self.body(&ticked_columns).into()],
        );
        self.view_choices(screen);
        screen.enabled("list-swap", ticked_columns.len() >= 2);
        screen.visible("list-more-rows", self.has_folded_rows());
        view_encodings(file, screen);
    }

    /// Each option's value is the command that chooses it.
    fn view_choices(&self, screen: &mut Screen) {
        let words =
            self.list.max_words.map_or("list-words".to_owned(), |count| format!("list-words {count}"));
        let columns =
            if self.list.columns == Columns::Joined { "list-join" } else { "list-one-after-another" };
        screen.effects.push(Effect::Fill { id: "list-words", text: words, caret: None });
        screen.effects.push(Effect::Fill { id: "list-columns", text: columns.to_owned(), caret: None });
        screen.visible("list-columns", self.list.width() >= 2);
        screen.visible("list-swap", self.list.width() >= 2);
    }

    fn summary(&self) -> Prose {
        // The names may yet be refused, for their number or their length, so the summary does not call them seated.
        let ticked = counted(self.list.names().len() as u64, "name");
        let mut summary = Prose::new(format!("{ticked} ticked. Only names go into a link."));
        let is_left_out =
            |&index: &usize| !self.list.rows[index].is_ticked && self.list.header != Some(index);
        let left_out: Vec<usize> = (0..self.list.rows.len()).filter(is_left_out).collect();
        for (place, &index) in left_out.iter().take(MAX_QUOTED_ROWS).enumerate() {
            let start = clipped(self.list.rows[index].cells.join(" ").trim(), MAX_QUOTED_CHARACTERS);
            summary = summary
                .text(if place == 0 { " Left out: “" } else { ", “" })
                .toned(Tone::Name, start)
                .text("”");
        }
        if left_out.len() > MAX_QUOTED_ROWS {
            summary = summary.text(format!(" and {} more", grouped(left_out.len() - MAX_QUOTED_ROWS)));
        }
        if !left_out.is_empty() {
            summary = summary.text(".");
        }
        if self.list.width() >= MAX_COLUMNS {
            summary = summary.text(format!(" Only the first {MAX_COLUMNS} columns are read."));
        }
        summary
    }

    fn head(&self, ticked_columns: &[usize]) -> Element {
        let mut row = Element::new("tr").child(Element::new("td"));
        for column in 0..self.list.width() {
            let heading = match self.list.header.map_or("", |header| self.list.rows[header].cell(column)) {
                "" => format!("Column {}", column + 1),
                heading => clipped(heading, MAX_CELL_CHARACTERS),
            };
            let place = ticked_columns.iter().position(|&ticked| ticked == column);
            let mut label = Element::new("label")
                .child(checkbox(place.is_some()).command("list-column", column as u32))
                .child(Element::new("bdi").text(&heading));
            if let Some(place) = place.filter(|_| ticked_columns.len() >= 2) {
                label = label.with("data-place", &(place + 1).to_string());
            }
            row = row.child(Element::new("th").with("scope", "col").child(label));
        }
        Element::new("thead").child(row)
    }

    fn body(&self, ticked_columns: &[usize]) -> Element {
        let mut rows: Vec<Node> = Vec::new();
        let mut first_folded = 0;
        for index in (0..self.list.rows.len()).filter(|&index| self.is_shown[index]) {
            if first_folded < index {
                rows.push(self.fold(&self.list.rows[first_folded..index]).into());
            }
            rows.push(self.row(index, ticked_columns).into());
            first_folded = index + 1;
        }
        Element::new("tbody").children(rows)
    }

    /// The row that stands for a run of rows that are not shown.
    fn fold(&self, folded: &[ListRow]) -> Element {
        let left_out = folded.iter().filter(|row| !row.is_ticked).count();
        let state = match left_out {
            0 => "ticked".to_owned(),
            _ if left_out == folded.len() => "left out".to_owned(),
            _ => format!("{} of them left out", grouped(left_out)),
        };
        let cell = Element::new("td").with("colspan", &(self.list.width() + 1).to_string());
        let words = format!("{} more, {state}", grouped(folded.len()));
        Element::new("tr").with("class", "gap").child(cell.text(&words))
    }

    fn row(&self, index: usize, ticked_columns: &[usize]) -> Element {
        let row = &self.list.rows[index];
        let name =
            if self.list.header == Some(index) { "the header".to_owned() } else { row.name(ticked_columns) };
        let label = format!("Row {}: {}", index + 1, clipped(&name, MAX_CELL_CHARACTERS));
        let tick = Element::new("td").child(checkbox(row.is_ticked).with("aria-label", &label));
        let mut element = Element::new("tr").command("list-row", index as u32).child(tick);
        for (column, text) in row.cells.iter().enumerate() {
            let mut cell =
                Element::new("td").child(Element::new("bdi").text(&clipped(text, MAX_CELL_CHARACTERS)));
            if row.cells.len() == 1 {
                cell = cell.with("colspan", &self.list.width().to_string());
            }
            if self.list.is_seated(row, column) {
                cell = cell.with("class", "seated");
            }
            element = element.child(cell);
        }
        if (2..self.list.width()).contains(&row.cells.len()) {
            let empty_cells = self.list.width() - row.cells.len();
            element = element.child(Element::new("td").with("colspan", &empty_cells.to_string()));
        }
        element
    }
}

fn checkbox(is_ticked: bool) -> Element {
    let checkbox = Element::new("input").with("type", "checkbox");
    if is_ticked { checkbox.with("checked", "") } else { checkbox }
}

fn view_encodings(file: Option<&LegacyFile>, screen: &mut Screen) {
    screen.visible("list-encoding", file.is_some());
    let Some(file) = file else { return };
    screen.text("encoding-name", file.encoding.name);
    let mut buttons = Vec::new();
    for (index, encoding) in (0..).zip(encodings::ALL) {
        if encoding != file.encoding {
            buttons.push(Element::new("button").text(encoding.name).command("encoding", index).into());
        }
    }
    screen.children("encodings", buttons);
}
