//! The run of one n, to scale, for an n past the reach of the viewport.

use super::{MARKER_RADIUS, Mark, Marker, Picture, labels};
use crate::math::estimate::ratio;
use crate::math::walk::Walk;
use crate::view::layout::{Frame, Stretch};
use crate::view::numeral::{Numeral, function_name};
use crate::view::ticks::Axis;
use dashu_int::UBig;

#[derive(Debug)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub struct Sketch {
    /// How far n is along the run, from 0 to 1.
    along: f64,
    ends: [Numeral; 2],
    seat: Numeral,
    is_fixed: bool,
    name: String,
}

impl Sketch {
    pub fn new(walk: &Walk, n: &UBig, seat: Numeral) -> Self {
        // For k = 1 the whole graph is one straight line.
        let (first, last) = (if walk.k.is_one() { &UBig::ONE } else { &walk.place.first }, &walk.place.last);
        Self {
            along: if first < last { ratio(&(n - first), &(last - first)) } else { 1.0 },
            ends: [first, last].map(Numeral::of),
            seat,
            is_fixed: walk.place.is_fixed(),
            name: function_name(&walk.k),
        }
    }

    pub fn description(&self) -> String {
        self.ends.each_ref().map(|end| format!("{} ({})", end.brief(), end.digit_count())).join(" to ")
    }

    pub fn picture(&self, frame: Frame) -> Picture {
        let (across, upward) = (frame.across(), frame.upward());
        let spot = |along: f64| (across.pixel(along), upward.pixel(along));
        let survivor = spot(self.along);
        let marker =
            |mark, along| Marker { mark, at: spot(along), radius: MARKER_RADIUS, n: UBig::ZERO, index: 0 };
        let quarters = |pixels: Stretch| {
            (0..=4).map(|part| (pixels.pixel(f64::from(part) / 4.0), format!("{}%", 25 * part))).collect()
        };
        let mut x_axis =
            Axis { ticks: quarters(across), caption: "n, as a share of the way along its run".to_owned() };
        x_axis.ticks.pop();
        let y_axis = Axis {
            ticks: quarters(upward),
            caption: format!("{}(n), as a share of the run’s rise", self.name),
        };
        Picture {
            x_axis,
            y_axes: vec![(upward.1, y_axis)],
            runs: vec![vec![spot(0.0), spot(1.0)]],
            markers: vec![
                marker(Mark::Low, 0.0),
                marker(if self.is_fixed { Mark::Fixed } else { Mark::Pure }, 1.0),
            ],
            labels: Vec::from_iter(labels::for_survivor(
                survivor,
                &[format!("{}(n) = {}", self.name, self.seat.brief())],
                frame,
                &[],
            )),
            survivor: Some(survivor),
            ..Picture::default()
        }
    }
}
