//! The table of fixed points, which for k = 3 is the paper's Table 1.

mod close_up;
mod controls;
mod file;
mod latex;
mod markup;
mod rows;
mod words;

use crate::model::{Change, Origin};
use crate::panels::context::Context;
use crate::panels::panel::Panel;
use crate::text::numeral::{function_name, grouped};
use crate::ui::{Effect, Element, FileFormat, Jobs, OEIS_MAX_DIGITS, Screen, Task, prose};
use close_up::CloseUp;
use controls::Setting;
use file::{ExportedRows, FirstOverlongTerm, TableFile, search_limit_error};
use markup::{RowAppearance, row_element};
use rows::{FixedPointRow, MAX_ROW, NumberBase, PAGE_ROWS, TablePage, last_of_page};
use std::cell::RefCell;
use std::ops::RangeInclusive;

jobs![TablePage, CloseUp, TableFile, FirstOverlongTerm];

/// A file starts at ℓ = 1 if the page ends by this row. Later ones would make it large.
const MAX_WHOLE_FILE: u32 = 5000;
/// The last ℓ that may be chosen for a file with base 3/2, which then has 66 MB.
const MAX_THREE_HALVES_END: u32 = 7500;
/// How many rows a page shows before the one of interest.
const LEADING_ROWS: u32 = 3;

/// What decides where the list of rows is scrolled to.
#[derive(Clone, Default, PartialEq)]
struct ListPosition {
    first: Option<u32>,
    marked: Option<RangeInclusive<u64>>,
}

#[derive(Default)]
pub struct TablePanel {
    /// The page's first ℓ, if the visitor has chosen it.
    chosen_first: Option<u32>,
    /// The first ℓ of the page that holds n.
    first_for_n: Option<u32>,
    /// A row that another panel has pointed out. It is marked in place of the rows around n.
    highlighted: Option<u64>,
    /// The close-up that the visitor has asked for. It stays open while n changes and the pages turn.
    opened: Option<CloseUp>,
    base: NumberBase,
    file_end: Option<u32>,
    format: FileFormat,
    /// Where the list was last scrolled to. `view` updates it, which is why it is in a `RefCell`.
    scrolled_to: RefCell<ListPosition>,

    page: Task<TablePage>,
    close_up: Task<CloseUp>,
    first_overlong: Task<FirstOverlongTerm>,
}

/// The first ℓ of a page that shows this row, if the table has it.
fn page_of(index: u64) -> Option<u32> {
    match u32::try_from(index) {
        Ok(..=PAGE_ROWS) => Some(1),
        Ok(index @ ..=MAX_ROW) => Some(index - LEADING_ROWS),
        _ => None,
    }
}

fn has_k(cx: Context, k: u8) -> bool {
    *cx.model.k() == k.into()
}

impl TablePanel {
    fn first_row(&self) -> u32 {
        self.chosen_first.or(self.first_for_n).unwrap_or(1)
    }

    fn rows(&self) -> &[FixedPointRow] {
        self.page.output().map_or(&[], |rows| rows)
    }

    fn row(&self, index: u32) -> Option<&FixedPointRow> {
        self.rows().iter().find(|row| row.index == index)
    }

    fn opened_index(&self) -> Option<u32> {
        Some(self.opened.as_ref()?.index)
    }

    /// Only k = 3 has the column in base 3/2.
    fn shown_base(&self, cx: Context) -> NumberBase {
        if has_k(cx, 3) { self.base } else { NumberBase::Ten }
    }

    /// The last ℓ of the page, if the search limit has ended it early.
    fn early_end(&self) -> Option<u32> {
        let last = self.rows().last()?.index;
        (last < last_of_page(self.first_row())).then_some(last)
    }

    /// A file runs from 1 to its chosen end, or else to the end of the page. A page is exported alone if it is late,
    /// or if a search from 1 would end before it does.
    fn exported_rows(&self) -> ExportedRows {
        let first = self.first_row();
        let last = last_of_page(first);
        match (self.file_end, self.early_end()) {
            (Some(last), _) => ExportedRows { first: 1, last },
            (None, Some(last)) => ExportedRows { first, last },
            (None, None) if last <= MAX_WHOLE_FILE => ExportedRows { first: 1, last },
            (None, None) => ExportedRows { first, last },
        }
    }

    /// A b-file has no room for another column.
    fn exported_base(&self, cx: Context) -> NumberBase {
        if self.format == FileFormat::BFile { NumberBase::Ten } else { self.shown_base(cx) }
    }

    /// Why a file cannot end at the chosen ℓ, though the field has taken it.
    fn end_fault(&self, cx: Context) -> Option<String> {
        let chosen = self.file_end?;
        if self.exported_base(cx) == NumberBase::ThreeHalves && chosen > MAX_THREE_HALVES_END {
            return Some(format!(
                "With base 3/2, the last ℓ has a limit of {}.",
                grouped(MAX_THREE_HALVES_END)
            ));
        }
        let found = self.early_end().filter(|&found| self.first_row() == 1 && found < chosen)?;
        Some(search_limit_error(found).to_string())
    }

    /// The file that the menu describes. There is none while its end is refused, or is not yet known.
    fn file(&self, cx: Context) -> Option<TableFile> {
        let has_end = self.file_end.is_some() || !self.rows().is_empty();
        if !has_end || cx.env.is_refused(Setting::FileEnd) || self.end_fault(cx).is_some() {
            return None;
        }
        let k = cx.model.k().clone();
        Some(TableFile { k, rows: self.exported_rows(), base: self.exported_base(cx), format: self.format })
    }

    /// The row that was pointed out, or else the fixed points on both sides of n.
    fn marked_rows(&self, cx: Context) -> Option<RangeInclusive<u64>> {
        if let Some(index) = self.highlighted {
            return Some(index..=index);
        }
        let above = cx.model.run().ok()?.fixed_above();
        Some(above - 1..=above)
    }

    fn view_rows(&self, cx: Context, screen: &mut Screen) {
        let has_pure_points = *cx.model.k() > 2u8.into();
        screen.visible("pure-column", has_pure_points);
        for id in ["base-column", "base-credit"] {
            screen.visible(id, self.shown_base(cx) == NumberBase::ThreeHalves);
        }
        let marked = self.marked_rows(cx);
        let mut elements = Vec::new();
        for row in self.rows() {
            let is_marked = marked.as_ref().is_some_and(|marked| marked.contains(&row.index.into()));
            let is_open = self.opened_index() == Some(row.index);
            elements.push(row_element(row, RowAppearance { is_marked, has_pure_points, is_open }));
        }
        screen.children("rows", elements);

        // The list scrolls only for new rows or a new mark, and not when a close-up opens or closes.
        let position = ListPosition { first: self.rows().first().map(|row| row.index), marked };
        if self.scrolled_to.replace(position.clone()) != position {
            screen.effects.push(Effect::ScrollToCurrent("table-scroll"));
        }
    }

    fn view_menu(&self, cx: Context, screen: &mut Screen) {
        screen.visible("base", has_k(cx, 3));
        screen.pressed("base", self.shown_base(cx) == NumberBase::ThreeHalves);
        screen.text("rowto-fault", &self.end_fault(cx).unwrap_or_else(|| cx.env.refusal(Setting::FileEnd)));
        let file = self.file(cx);
        screen.enabled("table-exports", file.is_some());
        let first_overlong = self.first_overlong.output().map(|index| **index);
        let note = file.map(|file| words::export_note(&file, self.shown_base(cx), first_overlong));
        screen.text("rows-note", &note.unwrap_or_default());
        for (id, k) in [("oeis-2", 2), ("oeis-3", 3), ("oeis-4", 4)] {
            screen.visible(id, has_k(cx, k));
        }
    }

    fn view_close_up(&self, cx: Context, screen: &mut Screen) {
        screen.visible("close-up", self.opened.is_some());
        screen.visible("congruences-credit", has_k(cx, 3));
        screen.visible("blocks-credit", !has_k(cx, 3));
        if let Some(index) = self.opened_index() {
            screen.text("close-title", &format!("Fixed point {}, close up", grouped(index)));
        }
        let Some(paragraphs) = self.close_up.output() else {
            screen.text("close-text", &self.close_up.placeholder(cx.env).unwrap_or_default());
            return;
        };
        let elements = paragraphs.iter().map(|paragraph| Element::new("p").children(prose(paragraph)).into());
        screen.children("close-text", elements.collect());
    }
}

impl Panel for TablePanel {
    fn reset(&mut self) {
        // The format is no part of a link, so it stays too.
        let Self { format, page, close_up, first_overlong, .. } = std::mem::take(self);
        *self = Self { format, page, close_up, first_overlong, ..Self::default() };
    }

    fn react(&mut self, change: &Change, _: Context, _: &mut Vec<Effect>) {
        match *change {
            Change::Problem(origin) => {
                // The page stays where it is when one of its own rows has become n.
                self.chosen_first = (origin == Origin::Table).then(|| self.first_row());
                self.highlighted = None;
            }
            Change::RowHighlighted(index) => {
                self.chosen_first = page_of(index).or(self.chosen_first);
                self.highlighted = Some(index);
            }
            _ => (),
        }
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let k = cx.model.k();
        let is_shown = cx.model.pattern().is_ok();
        if cx.model.setup().is_some() {
            self.first_for_n = cx.model.run().ok().and_then(|run| page_of(run.fixed_above()));
        }
        let page = TablePage { k: k.clone(), first: self.first_row(), base: self.shown_base(cx) };
        self.page.want(is_shown.then_some(page), jobs);

        self.opened.take_if(|opened| !is_shown || opened.k != *k);
        self.close_up.want(self.opened.clone(), jobs);

        // A fixed point has on average less than half a digit more than the one before, so a short file is safe.
        let is_long = self.exported_rows().last as usize > OEIS_MAX_DIGITS;
        let may_be_overlong = is_shown && self.format == FileFormat::BFile && is_long && !has_k(cx, 1);
        self.first_overlong.want(may_be_overlong.then(|| FirstOverlongTerm { k: k.clone() }), jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let title = if has_k(cx, 3) {
            "Table 1".to_owned()
        } else {
            format!("Fixed points of {}", function_name(cx.model.k()))
        };
        screen.text("table-title", &title);
        screen.text("row-fault", &cx.env.refusal(Setting::FirstRow));
        screen.text("table-note", &words::table_note(&self.page, cx));
        self.view_rows(cx, screen);
        self.view_menu(cx, screen);
        self.view_close_up(cx, screen);
    }
}
