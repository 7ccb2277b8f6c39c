//! What the page says about the view as a whole: its title, its notes and its summary.

use super::listing::can_list_points;
use super::run_index::RunIndex;
use super::scale::Scale;
use super::state::GraphPanel;
use crate::model::{Absence, MAX_ZOOM_EXPONENT};
use crate::panels::context::Context;
use crate::plot::viewport::is_at_most_ten_to;
use crate::text::numeral::{counted, described, function_name, grouped, ten_to, tooth_growth};
use crate::ui::OEIS_MAX_DIGITS;
use dashu_int::UBig;

/// Past this many digits, log scales on both axes show little but a wedge.
const WEDGE_DIGITS: usize = 20;
/// A tooth can be made out if it takes at least this share of the plot's width.
const THINNEST_TOOTH: f64 = 0.01;
/// The arches stand out up to about this many times k.
const CLEAR_ARCHES: u8 = 20;
const ARCHES: &str = "Near n = j·k, j more people take the survivor about once round the circle, so every j-th dot lies on an arch.";

impl GraphPanel {
    pub(super) fn title(&self, cx: Context) -> String {
        let function = function_name(cx.model.k());
        match self.range.figure_2 {
            Some(_) => format!("The tips of {function}"),
            None => format!("The survivor’s seat {function}(n)"),
        }
    }

    /// Why the graph is missing, or differs from what the visitor may expect. It is empty if all is as expected.
    pub(super) fn note(&self, cx: Context) -> String {
        if self.is_past_zoom() {
            return self.runs_past_zoom.complaint(cx.env).unwrap_or_else(|| {
                format!(
                    "This n is past 10^{MAX_ZOOM_EXPONENT}, where zooming ends, so the graph shows the teeth around it."
                )
            });
        }
        if let Some(complaint) =
            self.figure_ends.complaint(cx.env).or_else(|| self.indexing.complaint(cx.env))
        {
            return complaint;
        }
        let function = function_name(cx.model.k());
        match cx.model.run() {
            Err(Absence::CountVaries) => {
                return format!("The graph shows {function}, which belongs to a constant k.");
            }
            Err(Absence::OutOfReach) if self.range.seeks_n => {
                return "For this k, the graph around n takes far longer than the answer. “Zoom to n” tries it."
                    .to_owned();
            }
            _ => (),
        }
        if cx.model.setup().is_some_and(|setup| !setup.is_standard) {
            return format!(
                "The graph shows the standard {function}: seats from 1, and seat 1 counts “one”."
            );
        }
        let view = &self.range.view;
        if self.shows_cloud(cx) && view.last() >= *cx.model.k() && view.first() <= cx.model.k() * CLEAR_ARCHES
        {
            return ARCHES.to_owned();
        }
        if self.is_far_past_n(view, cx) && self.shows_teeth(cx) {
            let factor = tooth_growth(cx.model.k());
            return format!(
                "Every view is exact. The same teeth come back each time n grows by a factor of {factor}."
            );
        }
        if self.range.style().scale == Scale::Log
            && view.is_curved()
            && !is_at_most_ten_to(&view.last(), WEDGE_DIGITS)
        {
            return "This far out, the Percent scale shows the teeth better.".to_owned();
        }
        String::new()
    }

    /// Whether the view holds a whole tooth that can be made out, and not only dots or a band.
    fn shows_teeth(&self, cx: Context) -> bool {
        let k = cx.model.k();
        let view = &self.range.view;
        // The tooth that ends at n has about n / k seats.
        let start = view.last() - view.last() / k;
        !self.shows_cloud(cx) && view.contains(&start) && view.fraction(&start) < 1.0 - THINNEST_TOOTH
    }

    /// The view in a sentence, for screen readers.
    pub(super) fn summary(&self, cx: Context) -> String {
        let title = self.title(cx);
        let Some(index) = self.index_in_view(cx) else { return format!("{title}. {}", self.note(cx)) };
        let view = &self.range.view;
        let first = view.first();
        let last = view.last();
        let scale = match self.range.style().scale {
            Scale::Linear => "on a linear scale",
            Scale::Log => "on a log scale",
            Scale::Share => "as a share of n",
        };
        let mut summary =
            format!("{title} for n from {} to {}, {scale}", described(&first), described(&last));
        if !index.k().is_one() {
            let first_run = index.run_of(&first).place;
            let last_run = index.run_of(&last).place;
            let fixed_before = first_run.fixed - u64::from(first_run.is_fixed());
            let fixed_to_end = last_run.fixed - u64::from(last_run.is_fixed() && last_run.last > last);
            let teeth = match last_run.index - first_run.index + 1 {
                1 => "1 tooth".to_owned(),
                count => format!("{} teeth", grouped(count)),
            };
            summary += &format!(": {teeth}, {}", counted(fixed_to_end - fixed_before, "fixed point"));
        }
        summary.push('.');
        if self.marked_n_in(view, cx).is_some() {
            summary += " The survivor is marked.";
        }
        summary
    }

    /// What a visitor should know before saving the points in view.
    pub(super) fn points_note(&self, cx: Context) -> String {
        let first = self.range.view.first();
        let last = self.range.view.last();
        if !can_list_points(&first, &last) {
            return "This view has too many points to list. Its teeth hold them all.".to_owned();
        }
        let mut sentences = Vec::new();
        if !first.is_one() {
            sentences
                .push("The b-file starts with the view, not at the sequence’s first index, 1.".to_owned());
        }
        if !is_at_most_ten_to(&(&last + 1u8), OEIS_MAX_DIGITS)
            && let Some(index) = self.index_in_view(cx)
            && highest_seat(index, &first, &last) >= ten_to(OEIS_MAX_DIGITS)
        {
            let digits = grouped(OEIS_MAX_DIGITS);
            sentences.push(format!("Its terms pass the {digits} digits that the OEIS advises."));
        }
        sentences.join(" ")
    }
}

/// The highest seat is at the last n, or at the high point before its run.
fn highest_seat(index: &RunIndex, first: &UBig, last: &UBig) -> UBig {
    let last_run = index.run_of(last);
    let high_before = &last_run.place.first - 1u8;
    if high_before < *first {
        return last_run.seat(last);
    }
    last_run.seat(last).max(index.run_of(&high_before).seat(&high_before))
}
