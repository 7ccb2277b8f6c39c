//! Each of the three plots from the page's state: bare for the screen, or on a sheet for export.

use super::circle::Pose;
use super::shape::{Drawing, Ink};
use super::sheet::{self, Symbol};
use crate::view::curve::{Curves, as_q};
use crate::view::explorer::{Explorer, Plot};
use crate::view::graph::Mark;
use crate::view::layout::{Frame, Spot};
use crate::view::numeral::{described, function_name};
use crate::view::seating::Ring;
use crate::view::ticks::Axis;

#[derive(Clone, Copy, PartialEq)]
pub enum Figure {
    Graph,
    Gain,
    Circle,
}

impl Figure {
    pub const ALL: [Self; 3] = [Self::Graph, Self::Gain, Self::Circle];

    /// Also the id of its canvas.
    pub fn name(self) -> &'static str {
        ["graph", "gain", "circle"][self as usize]
    }

    /// The circle cannot be zoomed.
    pub fn plot(self) -> Option<Plot> {
        [Some(Plot::Graph), Some(Plot::Gain), None][self as usize]
    }

    /// `None` while there is nothing to draw. Only the screen has a cursor and a zoom box.
    pub fn draw(self, explorer: &Explorer, frame: Frame, phase: f64, on_screen: bool) -> Option<Drawing> {
        let (mut drawing, plot) = (Drawing::default(), self.plot().filter(|_| on_screen));
        let cursor = plot.and_then(|plot| explorer.cursor(plot));
        if let Some(sides) = plot.and_then(|plot| explorer.plots[plot as usize].gesture.zoom_box) {
            drawing.zoom_box(sides, frame);
        }
        match (self, explorer.sketch()) {
            (Self::Graph, Some(sketch)) => drawing.graph(&sketch.picture(frame), frame),
            (Self::Graph, None) => {
                let scene = explorer.scene(frame)?;
                drawing.graph(&scene.picture, frame);
                if let Some(n) = cursor {
                    let seat = explorer.atlas_in_view()?.run_of(n).seat(n);
                    let at = scene.spot(n, &seat);
                    // The survivor has a ring of its own.
                    if Some(at) != scene.picture.survivor {
                        drawing.cursor(at);
                    }
                }
            }
            (Self::Gain, _) => {
                let (gain, state) = (explorer.gain_in_view()?, &explorer.state);
                drawing.gain(
                    &Curves::new(
                        gain,
                        &state.gain_view,
                        frame,
                        state.printed,
                        explorer.current_q(),
                        cursor.map(as_q),
                    ),
                    frame,
                );
            }
            (Self::Circle, _) => {
                let pose = Pose {
                    turn: explorer.state.turn,
                    phase,
                    picked: explorer.picked_position().filter(|_| on_screen),
                };
                drawing.circle(explorer.answer.as_ref()?, pose, frame);
            }
        }
        Some(drawing)
    }

    /// What stands in while there is nothing to draw.
    pub fn placeholder(self, explorer: &Explorer, frame: Frame) -> Drawing {
        let (mut drawing, ring) = (Drawing::default(), Ring::plain(frame));
        match self.plot() {
            Some(plot) => drawing
                .x_axis(&Axis::new(["n", "q"][plot as usize], explorer.view(plot), frame.across()), frame),
            None => drawing.ring(Ink::Grid, ring.centre, ring.radius, 10.0),
        }
        drawing
    }

    pub fn sheet(self, explorer: &Explorer) -> Option<[(Spot, Drawing); 2]> {
        let (plot, state) = (self.draw(explorer, sheet::FRAME, 0.0, false)?, &explorer.state);
        let shown = |entries: Vec<(bool, Symbol, &'static str)>| {
            entries
                .into_iter()
                .filter(|entry| entry.0)
                .map(|(_, symbol, name)| (symbol, name))
                .collect::<Vec<_>>()
        };
        Some(match self {
            Self::Graph => {
                let has_survivor = plot.shapes.iter().any(|(ink, _)| *ink == Ink::Survivor);
                let mut legend: Vec<(Symbol, &str)> = shown(vec![
                    (has_survivor, Symbol::Ring(Ink::Survivor), "survivor"),
                    (true, Symbol::Marker(Mark::Fixed), "fixed point"),
                    (true, Symbol::Marker(Mark::Pure), "pure high extremal point"),
                    (state.figure.is_none(), Symbol::Marker(Mark::Low), "low extremal point"),
                ]);
                let diagonal = format!("{}(n) = n", function_name(&explorer.k));
                legend.extend(explorer.sketch().is_none().then_some((Symbol::Dashes, diagonal.as_str())));
                let subtitle = match explorer.sketch() {
                    Some(sketch) => format!("The run from {}", sketch.description()),
                    None => format!(
                        "n from {} to {}",
                        described(&state.view.first()),
                        described(&state.view.last())
                    ),
                };
                sheet::layers(plot, &explorer.graph_title(), &subtitle, &legend)
            }
            Self::Gain => {
                let legend = shown(vec![
                    (true, Symbol::Line(Ink::Seat), "share of iterations saved"),
                    (state.printed, Symbol::Line(Ink::Next), "formula as printed"),
                    (true, Symbol::Dashes, "50%"),
                    (
                        plot.shapes.iter().any(|(ink, _)| *ink == Ink::Survivor),
                        Symbol::Disc(Ink::Survivor),
                        "the q that this n needs",
                    ),
                ]);
                sheet::layers(
                    plot,
                    "The gain r(q), for k = 3",
                    "What the fixed point algorithm saves over the extremal algorithm",
                    &legend,
                )
            }
            Self::Circle => {
                let answer = explorer.answer.as_ref()?;
                let has_seats = answer.seating.is_some();
                let legend = shown(vec![
                    (true, Symbol::Disc(Ink::Survivor), "survivor"),
                    (has_seats, Symbol::Ring(Ink::Pure), "counting"),
                    (has_seats, Symbol::Ring(Ink::Next), "leaves next"),
                    (has_seats, Symbol::Disc(Ink::Seat), "still in"),
                    (has_seats, Symbol::Disc(Ink::Grid), "out"),
                ]);
                let title = format!(
                    "A circle of {}: seat {} survives",
                    described(&answer.circle.n),
                    answer.survivor.numeral.brief()
                );
                sheet::layers(plot, &title, &answer.conventions, &legend)
            }
        })
    }
}
