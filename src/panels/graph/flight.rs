//! A flight: an animation of the view, so that the visitor sees where it goes. Each frame is an exact view.

use crate::plot::route::{Position, Route, Tempo};
use crate::plot::viewport::Viewport;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Errand {
    /// The view follows a new n. The range, and so the link, holds the destination from the start.
    FollowN,
    /// A button has asked for a place.
    Trip,
    FlyOut,
    HeldZoom,
}

pub struct Flight {
    pub errand: Errand,
    pub route: Route,
    pub position: Position,
    /// The view of the present frame.
    pub view: Viewport,
    /// What the index must come to cover, in turn. A long flight starts with a smaller index, which is ready sooner.
    pub stages: Vec<Viewport>,
    pub started_at: f64,
    pub moved_at: f64,
}

impl Flight {
    pub fn tempo(&self) -> Tempo {
        self.route.tempo_at(self.position)
    }
}
