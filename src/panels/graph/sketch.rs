//! The teeth around an n that is past the reach of the viewport, on the share scale.

use super::far::tooth;
use super::heights::share_axis;
use super::labels;
use super::mark::{MARKER_RADIUS, Magnitude, Marker};
use super::scene::Picture;
use crate::math::error::Result;
use crate::math::estimate::{bits, float, log2_ratio, ratio};
use crate::math::meter::Meter;
use crate::model::PointKind;
use crate::model::{PASS_COST, Run};
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::ticks::{Axis, Tick, round_step};
use crate::text::numeral::{Numeral, function_name};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How many teeth are shown before n's own, and after it.
const BEFORE: usize = 6;
const AFTER: usize = 3;

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Teeth(pub Rc<Run>);

#[derive(Serialize, Deserialize)]
struct Tip {
    /// log2 of its n over the visitor's.
    log: f64,
    /// ℓ, for a fixed point.
    index: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub struct Sketch {
    k: UBig,
    /// None for k = 1, where the whole graph is one line.
    tips: Vec<Tip>,
    /// J(n) / n.
    share: f64,
    seat: Numeral,
}

impl Job for Teeth {
    type Output = Sketch;

    fn run(&self, meter: &Meter) -> Result<Sketch> {
        let (n, k, walk) = (&self.0.circle.n, &self.0.circle.k, self.0.walk());
        meter.plan("Finding the teeth around n", PASS_COST * bits(n))?;
        let (seat, mut tips) = (walk.seat(n), Vec::new());
        if !k.is_one() {
            // The orbit's terms: a high point is (term − 1) / (k − 1), and is fixed where that is whole.
            let skipped = k - 1u8;
            let is_fixed = |term: &UBig| ((term - 1u8) % &skipped).is_zero();
            let (mut term, mut fixed) = (walk.term(), walk.place.fixed);
            for _ in 0..BEFORE {
                fixed = fixed.saturating_sub(is_fixed(&term).into());
                term = term * &skipped / k;
            }
            for _ in 0..=BEFORE + AFTER {
                tips.push(Tip {
                    log: log2_ratio(&(&term / &skipped), n),
                    index: is_fixed(&term).then_some(fixed),
                });
                term = (term * k + &skipped - 1u8) / &skipped;
                fixed += u64::from(is_fixed(&term));
            }
        }
        Ok(Sketch { k: k.clone(), tips, share: ratio(&seat, n), seat: Numeral::of(&seat) })
    }
}

/// Ticks at round multiples of n.
fn multiples_axis(logs: Interval, across: Interval) -> Axis {
    let (least, most) = (logs.start.exp2(), logs.end.exp2());
    let count = across.length() / 90.0;
    let (digit, exponent) = round_step(((most - least) / count).log10());
    let step = f64::from(digit) * 10f64.powi(exponent);
    let (multiples, places): (Vec<f64>, _) = match most / least {
        100.0.. => (vec![0.01, 0.1, 1.0, 10.0], 2),
        5.0.. if count < 5.0 => (vec![0.1, 0.3, 1.0, 3.0], 1),
        5.0.. => (vec![0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0], 2),
        _ => ((-20..=20).map(|count| 1.0 + step * f64::from(count)).collect(), (-exponent).max(1) as usize),
    };
    let tick = |multiple: f64| {
        let digits = format!("{:.*}", places, multiple);
        let label = if multiple == 1.0 {
            "n".to_owned()
        } else {
            format!("{} n", digits.trim_end_matches('0').trim_end_matches('.'))
        };
        Tick { pixel: across.at(logs.fraction(multiple.log2())), label }
    };
    let ticks = multiples.into_iter().filter(|multiple| (least..most).contains(multiple)).map(tick);
    Axis {
        ticks: ticks.filter(|tick| tick.pixel < across.end - 20.0).collect(),
        title: "people, log scale".to_owned(),
    }
}

impl Sketch {
    pub fn picture(&self, bounds: PlotBounds) -> Picture {
        let (across, upward, k, name) =
            (bounds.x_range(), bounds.y_range(), float(&self.k), function_name(&self.k));
        let logs = match (self.tips.first(), self.tips.last()) {
            (Some(first), Some(last)) => Interval::new(first.log + tooth(k, 0.0).0, last.log),
            _ => Interval::new(-4.0, 2.0),
        };
        let spot = |log: f64, share: f64| Pixel::new(across.at(logs.fraction(log)), upward.at(share));
        let top = (spot(logs.start, 1.0), spot(logs.end, 1.0));
        let mut picture = Picture {
            x_axis: multiples_axis(logs, across),
            y_axes: vec![(upward.end, share_axis(&format!("{name}(n)"), upward))],
            diagonal: Some(top),
            runs: Vec::from_iter(self.tips.is_empty().then(|| vec![top.0, top.1])),
            survivor: Some(spot(0.0, self.share)),
            ..Picture::default()
        };
        for Tip { log, index } in &self.tips {
            let pins = (0..=12).map(|pin| tooth(k, f64::from(pin) / 12.0));
            let line: Vec<_> = pins.map(|(offset, share)| spot(log + offset, share)).collect();
            let marker = |mark, at| Marker {
                mark,
                at,
                radius: MARKER_RADIUS,
                size: Magnitude::EndOf(0),
                index: index.unwrap_or(0),
            };
            picture.markers.extend([
                marker(PointKind::Low, line[0]),
                marker(if index.is_some() { PointKind::Fixed } else { PointKind::Pure }, line[12]),
            ]);
            picture.runs.push(line);
        }
        labels::for_survivor(&mut picture, &[format!("{name}(n) = {}", self.seat.brief())], bounds);
        labels::for_fixed_points(&mut picture, bounds);
        picture
    }
}
