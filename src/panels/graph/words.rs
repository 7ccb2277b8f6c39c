//! What the page says about the graph: its title, notes, readout and summary.

use super::listing::can_list_points;
use super::run_index::RunIndex;
use super::scale::Scale;
use super::state::GraphPanel;
use crate::math::graph::Point;
use crate::model::{Absence, MAX_ZOOM_EXPONENT, PointKind};
use crate::panels::context::Context;
use crate::plot::viewport::is_at_most_ten_to;
use crate::text::numeral::{counted, described, function_name, grouped, ten_to, tooth_growth};
use crate::ui::{Element, Node, OEIS_MAX_DIGITS};
use dashu_int::UBig;

/// Past this many digits, log scales on both axes show little but a wedge.
const WEDGE_DIGITS: usize = 20;
/// The numbers of J_k in the OEIS, for k = 1, 2, …
const SEQUENCES: [&str; 5] = ["A000027", "A006257", "A054995", "A088333", "A181281"];
/// The readout puts n and the seat on separate lines if together they are longer than this.
const MAX_READOUT_LINE: usize = 26;

/// The arches stand out up to about this many times k.
const CLEAR_ARCHES: u8 = 20;
const ARCHES: &str = "Near n = j·k, j more people take the survivor about once round the circle, so every j-th dot lies on an arch.";

pub fn oeis_link(k: &UBig) -> Vec<Node> {
    let Some(name) = usize::try_from(k - 1u8).ok().and_then(|index| SEQUENCES.get(index)) else {
        return Vec::new();
    };
    let link = Element::new("a").with("href", &format!("https://oeis.org/{name}")).with("rel", "noreferrer");
    vec![
        Node::Text(format!("{} is the OEIS’s ", function_name(k))),
        link.text(name).into(),
        Node::Text(".".to_owned()),
    ]
}

/// A point's value, and on a further line its kind.
pub fn readout(point: &Point, index: &RunIndex) -> String {
    let function = function_name(index.k());
    let n = described(&point.n);
    let seat = described(&point.seat);
    let value = if n.len() + seat.len() <= MAX_READOUT_LINE {
        format!("{function}({n}) = {seat}")
    } else {
        format!("n = {n}\n{function}(n) = {seat}")
    };
    let kind = PointKind::of(point);
    let detail = match kind {
        PointKind::Inner => return value,
        PointKind::Low => String::new(),
        PointKind::Pure => match index.type_of(&point.n) {
            Some(point_type) => format!(" of type {}", described(&point_type)),
            None => String::new(),
        },
        PointKind::Fixed if index.k().is_one() => String::new(),
        PointKind::Fixed => format!(" ℓ = {}", grouped(index.run_of(&point.n).place.fixed)),
    };
    format!("{value}\n{} point{detail}", kind.word())
}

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
        if self.has_flown_out() && !cx.model.k().is_one() {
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
