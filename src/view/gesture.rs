//! Turns pointers, wheels and keys into moves of a viewport. The graph and the gain curve share it.

use super::layout::{Spot, Stretch, distance};
use super::viewport::{Position, Viewport};

/// A press that moves less than this is a tap.
const TAP_RADIUS: f64 = 6.0;
pub const ZOOM_STEP: f64 = 2.0;

#[derive(Clone, Copy, Debug)]
pub enum Input {
    /// `boxing` asks for a box zoom instead of a pan.
    Press {
        pointer: i32,
        at: Spot,
        boxing: bool,
    },
    Move {
        pointer: i32,
        at: Spot,
    },
    Release {
        pointer: i32,
    },
    Cancel {
        pointer: i32,
    },
    /// `mode` and `pinch` are the DOM's `deltaMode` and `ctrlKey`.
    Wheel {
        at: Spot,
        delta: Spot,
        mode: u32,
        pinch: bool,
    },
}

#[derive(Debug, PartialEq)]
pub enum Response {
    Nothing,
    Hover(Spot),
    Tap(Spot),
    Moved(Viewport),
    Boxed(Viewport),
}

#[derive(Default)]
pub struct Gesture {
    pointers: Vec<(i32, Spot)>,
    /// Where a press began, for as long as it may still be a tap.
    tap: Option<Spot>,
    /// The two sides of a zoom box, in pixels.
    pub zoom_box: Option<(f64, f64)>,
    /// Kept while the pointer rests. Found afresh each step, its rounding would grow with the zoom.
    anchor: Option<(Spot, Position)>,
}

impl Gesture {
    /// `snap` gives the position of a marker near a spot.
    pub fn handle(
        &mut self,
        input: Input,
        view: &Viewport,
        across: Stretch,
        snap: &dyn Fn(Spot) -> Option<Position>,
    ) -> Response {
        let position = |x| view.at(across.fraction(x).clamp(0.0, 1.0));
        match input {
            Input::Press { pointer, at, boxing } => {
                self.pointers.retain(|&(other, _)| other != pointer);
                self.pointers.push((pointer, at));
                self.tap = Some(at).filter(|_| self.pointers.len() == 1);
                self.zoom_box = self.tap.filter(|_| boxing).map(|(x, _)| (x, x));
                Response::Nothing
            }
            Input::Move { pointer, at } => self.moved(pointer, at, view, across),
            Input::Release { pointer } | Input::Cancel { pointer } => {
                self.pointers.retain(|&(other, _)| other != pointer);
                match (input, self.tap.take(), self.zoom_box.take()) {
                    (Input::Release { .. }, Some(at), _) => Response::Tap(at),
                    (Input::Release { .. }, _, Some((one, other))) if (one - other).abs() > TAP_RADIUS => {
                        Response::Boxed(view.between(position(one), position(other)))
                    }
                    _ => Response::Nothing,
                }
            }
            Input::Wheel { at, delta: (sideways, down), mode, pinch } => {
                let pixels = [1.0, 32.0, 400.0][mode.min(2) as usize];
                if sideways.abs() > down.abs() {
                    return Response::Moved(view.panned(sideways * pixels / across.length()));
                }
                let still_there = |(spot, anchor): &(Spot, Position)| {
                    distance(*spot, at) < 3.0 && (across.pixel(view.fraction_at(anchor)) - at.0).abs() < 16.0
                };
                let kept = self.anchor.take().filter(still_there);
                let (_, anchor) = self
                    .anchor
                    .insert(kept.unwrap_or_else(|| (at, snap(at).unwrap_or_else(|| position(at.0)))));
                let octaves = down * pixels * if pinch { 0.015 } else { 0.004 };
                Response::Moved(view.zoomed(anchor, octaves.clamp(-4.0, 4.0).exp2()))
            }
        }
    }

    fn moved(&mut self, pointer: i32, at: Spot, view: &Viewport, across: Stretch) -> Response {
        let Some(index) = self.pointers.iter().position(|&(other, _)| other == pointer) else {
            return Response::Hover(at);
        };
        if self.tap.is_some_and(|start| distance(start, at) < TAP_RADIUS) {
            return Response::Nothing;
        }
        self.tap = None;
        let before = std::mem::replace(&mut self.pointers[index].1, at);
        if let Some((_, side)) = &mut self.zoom_box {
            *side = at.0;
            return Response::Nothing;
        }
        let shift = (before.0 - at.0) / across.length();
        Response::Moved(match self.pointers.iter().find(|&&(other, _)| other != pointer) {
            None => view.panned(shift),
            Some(&(_, other)) => {
                let factor = distance(before, other).max(20.0) / distance(at, other).max(20.0);
                view.zoomed(&view.at(across.fraction(before.0.midpoint(other.0))), factor).panned(shift / 2.0)
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::viewport::GRAPH_REACH;

    /// Plays the inputs on 1000..2000, at a seat a pixel.
    fn play(inputs: &[Input]) -> (String, Option<Spot>) {
        let (mut view, mut gesture, mut tap) =
            (Viewport::new(&1000u16.into(), &2000u16.into(), GRAPH_REACH), Gesture::default(), None);
        for &input in inputs {
            match gesture.handle(input, &view, Stretch(0.0, 1000.0), &|_| None) {
                Response::Moved(moved) | Response::Boxed(moved) => view = moved,
                Response::Tap(at) => tap = Some(at),
                _ => (),
            }
        }
        (format!("{}..{}", view.at(0.0).nearest_seat(), view.at(1.0).nearest_seat()), tap)
    }

    fn press(pointer: i32, x: f64, boxing: bool) -> Input {
        Input::Press { pointer, at: (x, 0.0), boxing }
    }

    fn slide(pointer: i32, x: f64) -> Input {
        Input::Move { pointer, at: (x, 0.0) }
    }

    const RELEASE: Input = Input::Release { pointer: 1 };

    #[test]
    fn a_drag_pans_and_a_shaky_press_taps() {
        assert_eq!(play(&[press(1, 500.0, false), slide(1, 400.0), RELEASE]), ("1100..2100".into(), None));
        assert_eq!(
            play(&[press(1, 500.0, false), slide(1, 503.0), RELEASE]),
            ("1000..2000".into(), Some((500.0, 0.0)))
        );
        assert_eq!(
            play(&[press(1, 500.0, false), Input::Cancel { pointer: 1 }, slide(1, 0.0)]),
            ("1000..2000".into(), None)
        );
    }

    #[test]
    fn a_pinch_keeps_both_seats_under_their_fingers() {
        let pinch =
            [press(1, 400.0, false), press(2, 600.0, false), slide(1, 300.0), slide(2, 700.0), RELEASE];
        assert_eq!(play(&pinch), ("1250..1750".into(), None));
    }

    #[test]
    fn a_box_becomes_the_view() {
        assert_eq!(play(&[press(1, 700.0, true), slide(1, 200.0), RELEASE]).0, "1200..1700");
    }

    #[test]
    fn wheels_that_count_lines_zoom_as_far_as_those_that_count_pixels() {
        let wheel = |delta, mode| play(&[Input::Wheel { at: (500.0, 0.0), delta, mode, pinch: false }]).0;
        assert_eq!(wheel((0.0, -250.0), 0), "1250..1750");
        assert_eq!(wheel((0.0, -250.0 / 32.0), 1), "1250..1750");
        assert_eq!(wheel((100.0, 3.0), 0), "1100..2100");
    }
}
