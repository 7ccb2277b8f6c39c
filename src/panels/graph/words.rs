//! What the page says about the graph.

use super::export::{can_list_points, subject};
use super::range::Range;
use super::scene::{Picture, Scale};
use super::{GraphPanel, Setting};
use crate::math::decimal;
use crate::math::graph::Point;
use crate::model::Absence;
use crate::model::PointKind;
use crate::panels::context::Context;
use crate::panels::panel::Marking;
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::gesture::DragMode;
use crate::plot::ink::Ink;
use crate::plot::shape::Drawing;
use crate::text::numeral::{counted, described, function_name, grouped, ten_to};
use crate::ui::{Element, Node, Screen};
use dashu_int::UBig;

/// Past this many digits, log scales on both axes show little but a wedge.
const WEDGE_DIGITS: usize = 20;

/// J_k in the OEIS, for k = 1, 2, …
const SEQUENCES: [&str; 5] = ["A000027", "A006257", "A054995", "A088333", "A181281"];

fn oeis_link(k: &UBig) -> Vec<Node> {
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

impl GraphPanel {
    fn title(&self, cx: Context) -> String {
        let name = function_name(cx.model.k());
        match self.range.figure {
            Some(_) => format!("High extremal points of {name}"),
            None => format!("The survivor’s seat {name}(n)"),
        }
    }

    fn note(&self, cx: Context) -> String {
        if let Err(absence) = cx.model.pattern() {
            return absence.sentence().to_owned();
        }
        if self.teeth.job().is_some() {
            let sentence =
                "This n is past 10^10000, where zooming ends, so the graph shows the teeth around it.";
            return self.teeth.complaint(cx.env).unwrap_or_else(|| sentence.to_owned());
        }
        let name = function_name(cx.model.k());
        let note = match cx.model.setup().map(|setup| (setup.is_standard, cx.model.run())) {
            Some((_, Err(Absence::CountVaries))) => {
                format!("The graph shows {name}, which belongs to a constant k.")
            }
            Some((_, Err(Absence::OutOfReach))) if self.range.seeks_n => {
                "For this k, the graph around n takes far longer than the answer. “Go to n”, under Range, tries it.".to_owned()
            }
            Some((false, _)) => {
                format!("The graph shows the standard {name}: seats from 1, and seat 1 counts “one”.")
            }
            _ if self.range.style().scale == Scale::Log
                && self.range.view.last() > ten_to(WEDGE_DIGITS)
                && self.range.view.is_curved() =>
            {
                "This far out, the Share scale shows the teeth better.".to_owned()
            }
            _ => String::new(),
        };
        self.framing.complaint(cx.env).or_else(|| self.mapping.complaint(cx.env)).unwrap_or(note)
    }

    /// The point under the cursor, and its words.
    fn readout(&self, cx: Context) -> Option<(Point, String)> {
        let n = self.navigator.cursor(&self.range.view)?;
        let walk = self.atlas_in_view(cx)?.run_of(n);
        let point = walk.point(n);
        let kind = match PointKind::of(&point) {
            PointKind::Fixed if cx.model.k().is_one() => "\nthe last seat wins: a fixed point".to_owned(),
            PointKind::Fixed => {
                format!("\nthe last seat wins: fixed point ℓ = {}", grouped(walk.place.fixed))
            }
            PointKind::Pure => match walk.type_of_tip() {
                Some(kind) => format!("\na tooth’s tip: a pure point of type {}", described(&kind)),
                None => "\na tooth’s tip: a pure high extremal point".to_owned(),
            },
            PointKind::Low => "\na tooth’s start: a low extremal point".to_owned(),
            PointKind::Inner => String::new(),
        };
        let (size, seat, name) = (described(n), described(&point.seat), function_name(cx.model.k()));
        let words = if size.len() + seat.len() <= 26 {
            format!("{name}({size}) = {seat}{kind}")
        } else {
            format!("n = {size}\n{name}(n) = {seat}{kind}")
        };
        Some((point, words))
    }

    /// The view in a sentence, for screen readers.
    fn summary(&self, cx: Context) -> String {
        let (view, title) = (&self.range.view, self.title(cx));
        let Some(atlas) = self.atlas_in_view(cx) else { return format!("{title}. {}", self.note(cx)) };
        let (first, last) = (view.first(), view.last());
        let scale = match self.range.style().scale {
            Scale::Linear => "on a linear scale",
            Scale::Log => "on a log scale",
            Scale::Share => "as a share of n",
        };
        let mut summary =
            format!("{title} for n from {} to {}, {scale}", described(&first), described(&last));
        if *cx.model.k() > UBig::ONE {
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
            + if self.marked_n(cx).is_some_and(|n| view.contains(n)) {
                ". The survivor is marked."
            } else {
                "."
            }
    }

    /// What must keep up with the pointer.
    pub(super) fn view_readout(&self, cx: Context, screen: &mut Screen) {
        let readout = self.readout(cx);
        screen.text("readout", readout.as_ref().map_or("", |(_, words)| words));
        let point = readout.map(|(point, _)| point);
        screen.attribute(
            "readout",
            "data-n",
            point.as_ref().map(|point| decimal::write(&point.n)).as_deref(),
        );
        screen.attribute(
            "readout",
            "data-j",
            point.as_ref().map(|point| decimal::write(&point.seat)).as_deref(),
        );
        let spot = |point: Point| {
            self.navigator.mouse.or_else(|| {
                Some(self.scene(cx, cx.canvas_size(), Marking::Plain)?.spot(&point.n, &point.seat))
            })
        };
        cx.float("readout", point.and_then(spot), screen);
        screen.visible("graph-hint", self.navigator.shows_hint());
    }

    /// What need not keep up with a gesture frame by frame.
    pub(super) fn view_tools(&self, cx: Context, screen: &mut Screen) {
        let (first, last, can_move) = (self.range.view.first(), self.range.view.last(), self.can_move(cx));
        let is_boxing = self.navigator.drag == DragMode::Box;
        screen.text("graph-title", &self.title(cx));
        screen.text("graph-note", &self.note(cx));
        screen.text("summary", &self.summary(cx));
        screen.pressed("figure-1", self.range == Range::figure_1() && *cx.model.k() == 3u8.into());
        screen.pressed("figure-2", self.range.figure.is_some() && *cx.model.k() == 3u8.into());
        screen.pressed("tips", self.range.figure.is_some());
        screen.children("graph-oeis", oeis_link(cx.model.k()));
        screen.pressed("box", is_boxing);
        screen.visible("figure-steps", self.range.figure.is_some());
        screen.visible(
            "survivor-legend",
            self.teeth.job().is_some() || self.marked_n(cx).is_some_and(|n| self.range.view.contains(n)),
        );
        screen.visible("low-legend", self.range.figure.is_none());
        let refusal = |setting| cx.env.refusal(setting);
        screen.text("figure-fault", &refusal(Setting::Figure));
        screen.text(
            "range-fault",
            &Some(refusal(Setting::To))
                .filter(|fault| !fault.is_empty())
                .unwrap_or_else(|| refusal(Setting::From)),
        );
        let hint = match can_move {
            true if is_boxing => "Drag across the part that you want to see",
            true if last < ten_to(6) && self.range.figure.is_none() => "Pick a point to set n",
            _ => "",
        };
        screen.attribute("readout", "data-hint", Some(hint));

        let can_list = can_list_points(&first, &last);
        screen.enabled("points-csv", can_list);
        screen.enabled("points-b-file", can_list);
        for id in ["graph-files", "zoom-tools", "hop-tools"] {
            screen.enabled(id, can_move);
        }
        screen.visible("high-points-csv", self.range.figure.is_some());
        screen.visible("graph-spreadsheet", can_move && last >= ten_to(15));
        let note = match can_list {
            _ if !can_move => "",
            false => "This view has too many points to list. Its runs hold them all.",
            true if !first.is_one() => {
                "The b-file starts with the view, not at the sequence’s first index, 1."
            }
            true => "",
        };
        screen.text("points-note", note);
    }

    pub(super) fn on_sheet(&self, picture: &Picture, cx: Context) -> ExportFigure {
        let mut plot = Drawing::default();
        picture.draw(&mut plot, export::BOUNDS);
        let (first, last) = (self.range.view.first(), self.range.view.last());
        let (subject, subtitle) = match cx.model.setup().filter(|_| self.teeth.job().is_some()) {
            Some(setup) => (setup.subject(), format!("The teeth around n = {}", described(&setup.n))),
            None => (
                subject(cx.model.k(), &first, &last),
                format!("n from {} to {}", described(&first), described(&last)),
            ),
        };
        let entry = |mark: PointKind, name| (picture.shows(mark), mark.symbol(), name);
        let legend = export::legend(&[
            (picture.survivor.is_some(), LegendSymbol::Ring(Ink::Survivor), "survivor"),
            entry(PointKind::Fixed, "fixed point"),
            entry(PointKind::Pure, "pure high extremal point"),
            entry(PointKind::Low, "low extremal point"),
            (
                picture.diagonal.is_some(),
                LegendSymbol::Dashes,
                &format!("{}(n) = n", function_name(cx.model.k())),
            ),
        ]);
        ExportFigure { subject, title: self.title(cx), subtitle, plot, legend }
    }
}
