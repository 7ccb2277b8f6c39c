//! What the page says about the graph and about work that did not finish.

use super::{Channel, Explorer, Plot, Status};
use crate::math::error::Kind;
use crate::math::graph::Point;
use crate::view::curve::{self, as_q};
use crate::view::graph::Mark;
use crate::view::numeral::{counted, described, function_name, grouped};
use dashu_int::UBig;

impl Explorer {
    /// Why the channel has no result. While `typing`, text that may yet become valid draws no complaint.
    pub fn complaint(&self, channel: Channel, typing: bool) -> Option<String> {
        match self.tasks.status(channel) {
            Status::Failed(error) if !(typing && error.kind == Kind::Unfinished) => Some(error.to_string()),
            Status::Cancelled if channel == Channel::Errand => Some("Cancelled.".to_owned()),
            Status::Cancelled if channel != Channel::Answer => {
                Some("Cancelled. Press Enter in n to start again.".to_owned())
            }
            _ => None,
        }
    }

    pub fn message(&self, typing: bool) -> String {
        let view = matches!(self.tasks.status(Channel::Atlas), Status::Failed(_)) && self.sketch().is_none();
        let complaint = self
            .complaint(Channel::Answer, typing)
            .or_else(|| self.complaint(Channel::Atlas, false).filter(|_| view));
        self.link_faults.iter().cloned().chain(complaint).collect::<Vec<_>>().join(" ")
    }

    pub fn graph_title(&self) -> String {
        let name = function_name(&self.k);
        match self.state.figure {
            Some(_) => format!("High extremal points of {name}"),
            None => format!("The survivor’s seat {name}(n)"),
        }
    }

    pub fn graph_note(&self) -> String {
        let sketch = self.sketch().map(|sketch| {
            format!(
                "This n is past 10^10000, where zooming ends, so the graph shows its run to scale: {}.",
                sketch.description()
            )
        });
        let standard = self.answer.as_ref().filter(|answer| !answer.is_standard).map(|_| {
            format!(
                "The graph shows the standard {}: seats from 1, and seat 1 counts “one”.",
                function_name(&self.k)
            )
        });
        [sketch, standard, self.complaint(Channel::Atlas, false).filter(|_| self.sketch().is_none())]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The point under the cursor, and its words.
    pub fn readout(&self) -> Option<(Point, String)> {
        let n = self.cursor(Plot::Graph)?;
        let walk = self.atlas_in_view()?.run_of(n);
        let point = walk.point(n);
        let kind = match Mark::of(&point) {
            Mark::Fixed if self.k.is_one() => " · fixed point".to_owned(),
            Mark::Fixed => format!(" · fixed point ℓ = {}", grouped(walk.place.fixed)),
            Mark::Pure => " · pure high extremal point".to_owned(),
            Mark::Low => " · low extremal point".to_owned(),
            Mark::Seat => String::new(),
        };
        let words = format!(
            "n = {} · {}(n) = {}{kind}",
            described(n),
            function_name(&self.k),
            described(&point.seat)
        );
        Some((point, words))
    }

    pub fn gain_readout(&self) -> Option<String> {
        let q = self.cursor(Plot::Gain).cloned().unwrap_or_else(|| self.state.gain_view.last());
        curve::readout(self.gain_in_view()?, as_q(&q), self.state.printed)
    }

    /// The view in a sentence, for screen readers.
    pub fn graph_summary(&self) -> String {
        let (view, title) = (&self.state.view, self.graph_title());
        let Some(atlas) = self.atlas_in_view() else { return format!("{title}. {}", self.graph_note()) };
        let (first, last) = (view.first(), view.last());
        let scale = if view.log { "log" } else { "linear" };
        let mut summary =
            format!("{title} for n from {} to {}, on a {scale} scale", described(&first), described(&last));
        if self.k > UBig::ONE {
            let (start, end) = (atlas.run_of(&first).place, atlas.run_of(&last).place);
            let fixed = end.fixed + u64::from(start.is_fixed())
                - start.fixed
                - u64::from(end.is_fixed() && end.last > last);
            summary += &format!(
                ": {}, {}",
                counted(end.index - start.index + 1, "run"),
                counted(fixed, "fixed point")
            );
        }
        summary
            + if self.graphed_n().is_some_and(|n| view.contains(n)) {
                ". The survivor is marked."
            } else {
                "."
            }
    }
}
