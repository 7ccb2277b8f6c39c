//! Moving about the graph and the gain curve.

use super::Explorer;
use crate::math::error::Result;
use crate::math::estimate::float;
use crate::view::gesture::{Gesture, Input, Response, ZOOM_STEP};
use crate::view::graph::atlas::Coverage;
use crate::view::job::Job;
use crate::view::layout::{Frame, Spot};
use crate::view::numeral::typed;
use crate::view::setting::graph_end;
use crate::view::state::{FIGURE_1, State};
use crate::view::viewport::{GRAPH_REACH, Position, Viewport, within_reach};
use dashu_int::UBig;

/// Seats on each side of n in a close view.
const CLOSE: u8 = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plot {
    Graph,
    Gain,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    /// Each with its direction: `true` is to the right, or inward.
    Cursor(bool),
    Pan(bool),
    Zoom(bool),
    NextExtremal(bool),
    NextFixed(bool),
    Choose,
    Reset,
}

pub struct Navigation {
    pub gesture: Gesture,
    /// The n or q of the readout.
    pub cursor: Option<UBig>,
    pub frame: Frame,
}

impl Default for Navigation {
    fn default() -> Self {
        Self { gesture: Gesture::default(), cursor: None, frame: Frame::new(0.0, 0.0) }
    }
}

impl Explorer {
    pub fn view(&self, plot: Plot) -> &Viewport {
        if plot == Plot::Graph { &self.state.view } else { &self.state.gain_view }
    }

    fn set_view(&mut self, plot: Plot, view: Viewport) {
        match plot {
            Plot::Graph => (self.state.view, self.state.seeks_n) = (view, false),
            Plot::Gain => self.state.gain_view = view,
        }
    }

    /// The cursor, while it is in view.
    pub fn cursor(&self, plot: Plot) -> Option<&UBig> {
        self.plots[plot as usize].cursor.as_ref().filter(|cursor| self.view(plot).contains(cursor))
    }

    fn snap(&self, plot: Plot, spot: Spot) -> Option<UBig> {
        (plot == Plot::Graph).then_some(())?;
        self.scene(self.plots[plot as usize].frame)?.snap(self.atlas_in_view()?, spot)
    }

    /// Whether the input changed n or ended a box zoom, which earns an entry in the history.
    pub fn point(&mut self, plot: Plot, input: Input) -> bool {
        if plot == Plot::Graph && self.sketch().is_some() {
            return false;
        }
        let (across, mut gesture) = (
            self.plots[plot as usize].frame.across(),
            std::mem::take(&mut self.plots[plot as usize].gesture),
        );
        let response = gesture
            .handle(input, self.view(plot), across, &|spot| self.snap(plot, spot).as_ref().map(Position::of));
        self.plots[plot as usize].gesture = gesture;
        let is_discrete = matches!(response, Response::Tap(_) | Response::Boxed(_));
        match response {
            Response::Moved(view) | Response::Boxed(view) => self.set_view(plot, view),
            Response::Hover(spot) | Response::Tap(spot) => {
                let seat =
                    self.snap(plot, spot).unwrap_or_else(|| self.view(plot).seat_under(across, spot.0));
                self.plots[plot as usize].cursor = Some(seat);
                if is_discrete {
                    self.press(plot, Key::Choose);
                }
            }
            Response::Nothing => (),
        }
        is_discrete
    }

    /// What keys and buttons act on: the cursor, else n, else the middle of the view.
    fn focus(&self, plot: Plot) -> UBig {
        let view = self.view(plot);
        let n = self.graphed_n().filter(|n| plot == Plot::Graph && view.contains(n));
        self.cursor(plot).or(n).cloned().unwrap_or_else(|| view.round_seat_at(0.5, 0.01))
    }

    pub fn press(&mut self, plot: Plot, key: Key) {
        if plot == Plot::Graph && self.sketch().is_some() && key != Key::Reset {
            return;
        }
        let (view, focus, sign) =
            (self.view(plot).clone(), self.focus(plot), |positive| if positive { 1.0 } else { -1.0 });
        match (key, plot) {
            (Key::Cursor(right), _) => self.move_cursor(plot, focus, right),
            (Key::Pan(right), _) => self.set_view(plot, view.panned(0.2 * sign(right))),
            (Key::Zoom(inward), _) => {
                self.set_view(plot, view.zoomed(&Position::of(&focus), ZOOM_STEP.powf(-sign(inward))))
            }
            (Key::NextExtremal(forward) | Key::NextFixed(forward), Plot::Graph) => {
                self.run_errand(Job::Hop {
                    k: self.k.clone(),
                    from: focus,
                    forward,
                    fixed: key == Key::NextFixed(forward),
                });
            }
            (Key::Choose, Plot::Graph) => self.pick(typed(&focus), false),
            (Key::Reset, Plot::Graph) => {
                self.state.figure = None;
                self.set_view(plot, State::default().view);
            }
            (Key::Reset, Plot::Gain) => self.set_view(plot, State::default().gain_view),
            (_, Plot::Gain) => (),
        }
    }

    /// By one seat while seats can be told apart, else by a few pixels.
    fn move_cursor(&mut self, plot: Plot, from: UBig, right: bool) {
        let (view, width) = (self.view(plot).clone(), self.plots[plot as usize].frame.across().length());
        let neighbour = if right { &from + 1u8 } else { (&from - 1u8).max(UBig::ONE) };
        let mut target = neighbour.clone();
        if float(&(view.last() - view.first())) > width {
            let further = view
                .at(view.fraction(&from) + if right { 0.01 } else { -0.01 })
                .nearest_seat()
                .max(UBig::ONE);
            target = if right { further.max(neighbour) } else { further.min(neighbour) };
        }
        if !view.contains(&target) {
            let fraction = view.fraction(&target);
            self.set_view(plot, view.panned(if right { fraction - 0.9 } else { fraction - 0.1 }));
        }
        let view = self.view(plot);
        self.plots[plot as usize].cursor = Some(target.clamp(view.first(), view.last()));
    }

    pub(super) fn land_on(&mut self, n: UBig) {
        if within_reach(&n, GRAPH_REACH) && !self.state.view.contains(&n) {
            self.set_view(Plot::Graph, self.state.view.centred_on(&n));
        }
        self.plots[Plot::Graph as usize].cursor = Some(n);
    }

    pub fn show_typed_range(&mut self, from: &str, to: &str) -> Result<()> {
        self.state.show_range(&graph_end("from", from)?, &graph_end("to", to)?)
    }

    pub fn show_figure_1(&mut self) {
        self.press(Plot::Graph, Key::Reset);
        self.state.problem.k = "3".to_owned();
    }

    /// Down to the single seats around n.
    pub fn go_to_n(&mut self) {
        let Some(answer) = self.answer.clone() else { return };
        (self.state.figure, self.state.seeks_n, self.plots[Plot::Graph as usize].cursor) = (None, true, None);
        if answer.sketch.is_none() {
            self.set_view(Plot::Graph, self.around(&answer.circle.n, &CLOSE.into()));
        }
    }

    fn around(&self, n: &UBig, margin: &UBig) -> Viewport {
        self.state.view.showing(&(n - margin.min(&(n - 1u8))), &(n + margin))
    }

    /// Leaves the view alone if n can be seen in it.
    pub(super) fn bring_into_view(&mut self, n: &UBig) {
        let view = &self.state.view;
        let is_drawable = |view: &Viewport| Coverage::around(&self.k, view).is_within_limit();
        let lost_in_the_corner = view.fraction(n) < 0.05 && view.last() > n * 20u8 + FIGURE_1 && !view.log;
        self.state.seeks_n = false;
        if view.contains(n) && (self.state.figure.is_some() || !lost_in_the_corner) && is_drawable(view) {
            return;
        }
        let overview = view.showing(&UBig::ONE, &(n + n / 5u8).max(FIGURE_1.into()));
        // For a large k the runs up to n are too many, so show some around it.
        let runs = || self.around(n, &((n / &self.k + 1u8) * CLOSE));
        self.state.view = if Coverage::around(&self.k, &overview).is_quick() { overview } else { runs() };
        self.state.figure = None;
    }
}
