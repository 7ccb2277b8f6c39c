//! Writes the graph's card: its words, and the state of its controls.

use super::controls::Setting;
use super::figure_2::PAPERS_K;
use super::flight::farthest_exponent;
use super::found::{FOUND_TITLE, FoundGraph};
use super::listing::can_list_points;
use super::range::GraphRange;
use super::state::GraphPanel;
use super::words::{oeis_link, readout};
use crate::math::decimal;
use crate::panels::context::Context;
use crate::plot::gesture::DragMode;
use crate::plot::route::Pace;
use crate::text::numeral::{grouped, ten_to};
use crate::ui::{Element, FileWriter, Node, Screen};

impl GraphPanel {
    /// Writes what follows the pointer.
    pub(super) fn view_pointer(&self, cx: Context, screen: &mut Screen) {
        let mut words = String::new();
        let mut n_digits = None;
        let mut seat_digits = None;
        let mut place = None;
        if let Some(n) = self.navigator.cursor(&self.range.view)
            && let Some(index) = self.index_in_view(cx)
        {
            let point = index.run_of(n).point(n);
            words = readout(&point, index);
            if self.navigator.tapped_value().is_some() && self.marked_n(cx) != Some(n) {
                words += "\nTap it again to set n";
            }
            n_digits = Some(decimal::write(n));
            seat_digits = Some(decimal::write(&point.seat));
            place = self.navigator.mouse.or_else(|| Some(self.projection(cx.canvas_size(), cx)?.pixel_of(n)));
        }
        screen.text("readout", &words);
        screen.attribute("readout", "data-n", n_digits.as_deref());
        screen.attribute("readout", "data-j", seat_digits.as_deref());
        cx.float("readout", place, screen);
        screen.visible("graph-hint", self.navigator.shows_hint);
        screen.flag("graph", "data-on-handle", self.handle.is_under_mouse || self.navigator.holds_handle());
        screen.flag("graph", "data-gliding", self.flight.is_some());
    }

    pub(super) fn view_card(&self, cx: Context, screen: &mut Screen) {
        let is_guessing = cx.model.pattern().is_err();
        screen.flag("graph-card", "data-guessing", is_guessing);
        screen.flag("graph", "data-zooms", !is_guessing);
        for id in ["scale", "graph-files", "zoom-tools", "hop-tools"] {
            screen.enabled(id, self.can_move(cx));
        }
        screen.text("fly-out", if self.pace() == Some(Pace::Scenic) { "Stop" } else { "Fly out" });
        if is_guessing {
            let found = FoundGraph::new(cx.model);
            screen.text("graph-title", FOUND_TITLE);
            screen.text("graph-note", &found.note());
            let rows = found.table_rows();
            screen.visible("found", !rows.is_empty());
            screen.children("found-rows", rows);
            screen.children("graph-oeis", Vec::new());
            screen.attribute("readout", "data-hint", None);
            return;
        }
        screen.text("graph-title", &self.title(cx));
        screen.text("graph-note", &self.note(cx));
        screen.visible("found", false);
        screen.children("found-rows", Vec::new());
        screen.children("graph-oeis", oeis_link(cx.model.k()));
        self.view_tools(cx, screen);
    }

    /// Writes the summary for screen readers, the menu, and what would otherwise come and go during a gesture.
    pub(super) fn view_settled(&self, cx: Context, screen: &mut Screen) {
        if cx.model.pattern().is_err() {
            screen.text("summary", &FoundGraph::new(cx.model).summary());
            return;
        }
        screen.text("summary", &self.summary(cx));
        self.view_menu(cx, screen);
        self.view_legend(cx, screen);
        self.view_how_far(cx, screen);
    }

    /// Says where Fly out ends, unless the view lies beyond that.
    fn view_how_far(&self, cx: Context, screen: &mut Screen) {
        let mut words = Vec::new();
        if self.can_fly_out(cx.model.k()) {
            let exponent = Element::new("sup").text(&grouped(farthest_exponent(cx.model.k())));
            words = vec![Node::Text("to 10".to_owned()), exponent.into(), Node::Text(" people".to_owned())];
        }
        screen.children("how-far", words);
    }

    fn view_legend(&self, cx: Context, screen: &mut Screen) {
        let shows_survivor =
            self.marked_n(cx).is_some_and(|n| self.is_past_zoom() || self.range.view.contains(n));
        screen.visible("survivor-legend", shows_survivor);
        screen.visible("drag-legend", !self.is_past_zoom());
        screen.visible("pure-legend", *cx.model.k() >= PAPERS_K && !self.shows_cloud(cx));
        screen.visible("low-legend", self.range.figure_2.is_none() && !self.shows_cloud(cx));
    }

    fn view_tools(&self, cx: Context, screen: &mut Screen) {
        let is_papers_k = *cx.model.k() == PAPERS_K;
        let is_figure_2 = self.range.figure_2.is_some();
        screen.pressed("figure-1", is_papers_k && self.range == GraphRange::figure_1());
        screen.pressed("figure-2", is_papers_k && is_figure_2);
        screen.pressed("tips", is_figure_2);
        screen.enabled("to-seats", cx.model.setup().is_some() || cx.model.is_solving());
        screen.visible("figure-steps", is_figure_2);
        screen.text("figure-fault", &cx.env.refusal(Setting::Figure));

        let is_boxing = self.navigator.drag == DragMode::Box && self.can_move(cx);
        screen.pressed("box", is_boxing);
        screen.attribute(
            "readout",
            "data-hint",
            is_boxing.then_some("Drag across the part that you want to see"),
        );
        let mut range_fault = cx.env.refusal(Setting::To);
        if range_fault.is_empty() {
            range_fault = cx.env.refusal(Setting::From);
        }
        screen.text("range-fault", &range_fault);
    }

    fn view_menu(&self, cx: Context, screen: &mut Screen) {
        let last = self.range.view.last();
        let can_list = can_list_points(&self.range.view.first(), &last);
        let can_move = self.can_move(cx);
        screen.enabled("points-csv", can_list);
        screen.enabled("points-b-file", can_list);
        screen.visible("high-points-csv", self.range.figure_2.is_some());
        screen.visible("graph-spreadsheet", can_move && last >= ten_to(FileWriter::SPREADSHEET_DIGITS));
        screen.text("points-note", &if can_move { self.points_note(cx) } else { String::new() });
    }
}
