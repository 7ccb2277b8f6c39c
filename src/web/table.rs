//! The table of fixed points.

use super::dom::{self, append, by_id};
use super::page::Page;
use super::panels::has_changed;
use crate::view::explorer::Channel;
use crate::view::numeral::{function_name, grouped};
use crate::view::table::{MAX_ROW, Row};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Longer numbers would push the other columns out of sight.
const MAX_DIGITS: usize = 21;

impl Page {
    pub fn show_table(&mut self, answer_changed: bool) {
        let (explorer, rows) = (&self.explorer, self.explorer.rows.clone());
        let is_k_3 = explorer.k == 3u8.into();
        dom::set_text("table-title", &format!("Fixed points of {}", function_name(&explorer.k)));
        dom::set_enabled("base", is_k_3);
        dom::set_state("base", "aria-pressed", explorer.state.three_halves && is_k_3);
        dom::set_visible("base-column", explorer.state.three_halves && is_k_3);
        let (first, last) = explorer.exported_rows();
        dom::set_text("rows-note", &format!("ℓ from {} to {}", grouped(first), grouped(last)));

        let above = explorer.answer.as_ref().map(|answer| answer.fixed_above);
        let note = match rows.as_ref().and_then(|rows| rows.last()) {
            None if explorer.tasks.is_running(Channel::Table) => "Finding the rows…".to_owned(),
            None => explorer.complaint(Channel::Table, false).unwrap_or_default(),
            Some(Row { pure_points: None, .. }) => {
                "For this k, the next fixed point lies past the search limit.".to_owned()
            }
            _ if above.is_some_and(|above| above > MAX_ROW.into()) => {
                "This n’s rows lie past ℓ = 1,000,000, where the table ends.".to_owned()
            }
            _ => String::new(),
        };
        dom::set_text("table-note", &note);

        let rows = rows.as_deref().map_or(&[][..], Vec::as_slice);
        let rows_changed = has_changed(&mut self.shown.rows, &self.explorer.rows);
        if rows_changed {
            self.build_rows(rows);
        }
        if rows_changed || answer_changed {
            mark_rows(rows, above, rows_changed);
        }
    }

    fn build_rows(&mut self, rows: &[Row]) {
        let body = self.longs.clear("rows");
        for (place, row) in rows.iter().enumerate() {
            let line = append(&body, "tr", &[("data-do", &format!("pick {place}"))], "");
            let index = grouped(row.index);
            let attributes = [("class", "pick"), ("aria-label", &format!("Show fixed point {index}"))];
            append(&append(&line, "td", &[], ""), "button", &attributes, &index);
            match &row.point {
                long if long.numeral.digits <= MAX_DIGITS => {
                    drop(append(&line, "td", &[], &long.numeral.long()))
                }
                long => self.longs.append_button("rows", &append(&line, "td", &[], ""), long),
            }
            append(&line, "td", &[], &row.pure_points.map_or_else(|| "?".to_owned(), grouped));
            match &row.three_halves {
                Some(long) if long.numeral.digits <= MAX_DIGITS => {
                    drop(append(&line, "td", &[], &long.numeral.ends(MAX_DIGITS)))
                }
                Some(long) => self.longs.append_button("rows", &append(&line, "td", &[], ""), long),
                None => (),
            }
        }
    }
}

/// Marks the fixed points on both sides of n, and scrolls to them.
fn mark_rows(rows: &[Row], above: Option<u64>, are_new: bool) {
    let (mut line, mut marked) = (by_id("rows").first_element_child(), None);
    for row in rows {
        let Some(element) = line else { break };
        let is_marked = above.is_some_and(|above| (above - 1..=above).contains(&row.index.into()));
        let _ = if is_marked {
            element.set_attribute("aria-current", "true")
        } else {
            element.remove_attribute("aria-current")
        };
        line = element.next_element_sibling();
        if is_marked {
            marked = Some(element.unchecked_into::<HtmlElement>());
        }
    }
    let scroller = by_id("table-scroll");
    match marked.map(|element| (element.offset_top(), element.offset_height(), scroller.client_height())) {
        Some((top, height, room))
            if !(2 * height..=room - height).contains(&(top - scroller.scroll_top())) =>
        {
            scroller.set_scroll_top(top - room / 2)
        }
        None if are_new => scroller.set_scroll_top(0),
        _ => (),
    }
}
