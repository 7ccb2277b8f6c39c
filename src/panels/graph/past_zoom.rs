//! For an n past the limit of zooming, the graph shows only the runs around it, on the share scale.

use super::approximate::{RunShape, add_whole_run};
use super::labels::Labeller;
use super::scene::{MarkerN, Scene, Segment, SurvivorMark, YAxis, diagonal_name};
use crate::math::error::Result;
use crate::math::estimate::{bits, float, log2_ratio, ratio};
use crate::math::meter::Meter;
use crate::model::{PASS_COST, Run};
use crate::panels::panel::Marking;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::ticks::{Axis, Tick, round_step};
use crate::text::numeral::{Numeral, function_name};
use crate::ui::Job;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// How many runs are shown before the run of n, and after it.
const RUNS_BEFORE: usize = 6;
const RUNS_AFTER: usize = 3;
/// The curve of a run is drawn in this many straight pieces.
const PIECES: u32 = 12;

/// The job that finds the runs around this one.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct RunsAround(pub Rc<Run>);

#[derive(Serialize, Deserialize)]
struct NearbyRun {
    /// log2 of its high point over n.
    log: f64,
    /// The index ℓ, if it ends in a fixed point.
    fixed_index: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub struct NearbyRuns {
    k: UBig,
    /// It is empty for k = 1, where the whole graph is one line.
    runs: Vec<NearbyRun>,
    /// J(n) / n.
    share: f64,
    seat: Numeral,
}

impl Job for RunsAround {
    type Output = NearbyRuns;

    fn run(&self, meter: &Meter) -> Result<NearbyRuns> {
        let n = &self.0.circle.n;
        let k = &self.0.circle.k;
        meter.plan("Finding the teeth around n", PASS_COST * bits(n))?;
        let walk = self.0.walk();
        let seat = walk.seat(n);
        let mut runs = Vec::new();
        if !k.is_one() {
            // Each run has a term of the orbit x → ⌈kx / (k − 1)⌉. Its high point is ⌊(term − 1) / (k − 1)⌋, and
            // is a fixed point if that division is exact.
            let divisor = k - 1u8;
            let is_fixed = |term: &UBig| ((term - 1u8) % &divisor).is_zero();
            let mut term = walk.term();
            let mut fixed_count = walk.place.fixed;
            for _ in 0..RUNS_BEFORE {
                fixed_count = fixed_count.saturating_sub(is_fixed(&term).into());
                term = term * &divisor / k;
            }
            for _ in 0..=RUNS_BEFORE + RUNS_AFTER {
                let log = log2_ratio(&(&term / &divisor), n);
                runs.push(NearbyRun { log, fixed_index: is_fixed(&term).then_some(fixed_count) });
                term = (term * k + &divisor - 1u8) / &divisor;
                fixed_count += u64::from(is_fixed(&term));
            }
        }
        Ok(NearbyRuns { k: k.clone(), runs, share: ratio(&seat, n), seat: Numeral::of(&seat) })
    }
}

impl NearbyRuns {
    pub fn scene(&self, bounds: PlotBounds, marking: Marking) -> Scene {
        let k = float(&self.k);
        let function = function_name(&self.k);
        let logs = match &self.runs[..] {
            [first, .., last] => Interval::new(first.log + RunShape::at(k, 0.0).log_offset, last.log),
            _ => Interval::new(-4.0, 2.0),
        };
        let pixel = |log: f64, share: f64| {
            Pixel::new(bounds.x_range().at(logs.fraction(log)), bounds.y_range().at(share))
        };
        let diagonal = Segment { start: pixel(logs.start, 1.0), end: pixel(logs.end, 1.0) };
        let mut scene = Scene {
            bounds,
            x_axis: multiples_axis(logs, bounds),
            y_axes: vec![YAxis::shares(&function, bounds)],
            diagonal: Some(diagonal),
            diagonal_name: diagonal_name(&function, bounds.style),
            ..Scene::default()
        };
        if self.runs.is_empty() {
            scene.runs.push(vec![diagonal.start, diagonal.end]);
        }
        for run in &self.runs {
            let mut line = Vec::new();
            for corner in 0..=PIECES {
                let shape = RunShape::at(k, f64::from(corner) / f64::from(PIECES));
                line.push(pixel(run.log + shape.log_offset, shape.share));
            }
            add_whole_run(
                &mut scene,
                line,
                bounds.style.marker_radius(),
                [MarkerN::Unknown, MarkerN::Unknown],
                run.fixed_index,
            );
        }
        if marking == Marking::Survivor {
            scene.survivor = Some(SurvivorMark { at: pixel(0.0, self.share), is_below_axis: false });
        }
        let mut labeller = Labeller::new(&scene);
        labeller.survivor(&self.k, None, &self.seat.brief());
        labeller.fixed_points();
        labeller.background();
        Scene { labels: labeller.finish(), ..scene }
    }
}

/// A log axis with its ticks at round multiples of n. `logs` holds log2 of its two ends over n.
fn multiples_axis(logs: Interval, bounds: PlotBounds) -> Axis {
    let pixels = bounds.x_range();
    let least = logs.start.exp2();
    let most = logs.end.exp2();
    let tick_count = pixels.length() / 90.0;
    let (digit, exponent) = round_step(((most - least) / tick_count).log10());
    let step = f64::from(digit) * 10f64.powi(exponent);
    let multiples = match most / least {
        100.0.. => vec![0.01, 0.1, 1.0, 10.0],
        5.0.. if tick_count < 5.0 => vec![0.1, 0.3, 1.0, 3.0],
        5.0.. => vec![0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0],
        _ => (-20..=20).map(|steps| 1.0 + step * f64::from(steps)).collect(),
    };
    let places = (-exponent).max(2) as usize;
    let mut ticks = Vec::new();
    for multiple in multiples {
        let pixel = pixels.at(logs.fraction(multiple.log2()));
        if multiple < least || pixel >= pixels.end - 20.0 {
            continue;
        }
        let digits = format!("{multiple:.places$}");
        let label = match digits.trim_end_matches('0').trim_end_matches('.') {
            "1" => "n".to_owned(),
            factor => format!("{factor} n"),
        };
        ticks.push(Tick { pixel, label });
    }
    Axis { ticks, title: bounds.style.pick("people, log scale", "argument, log scale").to_owned() }
}
