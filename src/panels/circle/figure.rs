//! The circle as a figure for export.

use super::picture::RoundPicture;
use super::plain_ring::PlainRing;
use super::seats::{SeatLayout, SeatPlan};
use crate::model::Model;
use crate::panels::panel::Marking;
use crate::plot::export::{self, ExportFigure, LegendSymbol};
use crate::plot::ink::Ink;
use crate::plot::layout::PlotBounds;
use crate::plot::shape::Glyph;
use crate::text::numeral::described;

pub fn export_figure(model: &Model, bounds: PlotBounds, marking: Marking) -> Option<ExportFigure> {
    let setup = model.setup()?;
    let answer = match marking {
        Marking::Survivor => model.answer().ok(),
        Marking::Plain => None,
    };
    let round = model.round();
    let plot = match round {
        Some(round) => {
            let plan = SeatPlan { bounds, size: round.size(), people: setup.people.clone(), margin: 0.0 };
            let survivor = if answer.is_some() { round.survivor() } else { None };
            let picture = RoundPicture { round, phase: None, survivor, asked: None, guesses: None };
            picture.draw(&SeatLayout::new(plan))
        }
        None => PlainRing::new(bounds).draw(setup, answer.map(|answer| &**answer), None),
    };
    let ending = match answer {
        Some(answer) => match &answer.survivor_name {
            Some(name) => format!("{name} survives"),
            None => format!("seat {} survives", answer.survivor.numeral.brief()),
        },
        None => "who will be left?".to_owned(),
    };
    let still_in = if plot.raster_dots.is_empty() {
        LegendSymbol::Ring(Ink::Data)
    } else {
        LegendSymbol::Glyph(Glyph::Disc, Ink::Data)
    };
    Some(ExportFigure {
        subject: setup.subject(),
        title: format!("A circle of {}: {ending}", described(&setup.n)),
        subtitle: setup.conventions(),
        legend: export::legend(&[
            (plot.uses(Ink::Survivor), LegendSymbol::Glyph(Glyph::Disc, Ink::Survivor), "survivor"),
            (plot.uses(Ink::Data), still_in, "still in"),
            (plot.uses(Ink::Grid), LegendSymbol::Glyph(Glyph::Disc, Ink::Grid), "out"),
        ]),
        plot,
    })
}
