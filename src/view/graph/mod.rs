//! What the graph shows: the runs in view, clipped exactly and then placed in pixels.

pub mod atlas;
mod band;
mod labels;
pub mod sketch;
#[cfg(test)]
mod tests;

use super::layout::{Frame, Spot, Stretch, distance};
use super::numeral::{function_name, label};
use super::ticks::Axis;
use super::viewport::Viewport;
use crate::math::estimate::float;
use crate::math::graph::Point;
use atlas::Atlas;
use band::Band;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
pub use labels::Label;

/// Seats at least this far apart are dots.
const DOT_SPACING: f64 = 5.0;
const SNAP_RADIUS: f64 = 12.0;
pub const MARKER_RADIUS: f64 = 4.5;

/// In the order of drawing, so a later kind covers an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Seat,
    Low,
    Pure,
    Fixed,
}

impl Mark {
    pub fn of(point: &Point) -> Self {
        match point {
            _ if point.is_fixed() => Self::Fixed,
            Point { is_high: true, .. } => Self::Pure,
            Point { is_low: true, .. } => Self::Low,
            _ => Self::Seat,
        }
    }
}

pub struct Marker {
    pub mark: Mark,
    pub at: Spot,
    pub radius: f64,
    pub n: UBig,
    /// ℓ, for a fixed point.
    index: u64,
}

/// One or two scales for J. Two show both sides of a jump that dwarfs the runs beside it.
struct Heights(Vec<(Viewport, Stretch)>);

impl Heights {
    fn fit(
        ends: &[(Point, Point, u64)],
        band: Option<&Band>,
        view: &Viewport,
        upward: Stretch,
        to_diagonal: bool,
    ) -> Self {
        let scale = |least: &UBig, most: &UBig, pixels| (Viewport::fitted(least, most, view.log), pixels);
        let floor = UBig::from(view.log);
        if let ([(a, b, _), (c, d, _)], None, false) = (ends, band, to_diagonal)
            && (&b.seat - &a.seat + &d.seat + 1u8) * 20u8 < a.seat
        {
            let middle = upward.pixel(0.5);
            let upper = scale(
                &(&a.seat - 1u8),
                (&b.n).min(&(&b.seat * 2u8 - &a.seat + 2u8)),
                Stretch(middle - 20.0, upward.1),
            );
            return Self(vec![
                scale(&floor.min(c.seat.clone()), &d.seat, Stretch(upward.0, middle + 20.0)),
                upper,
            ]);
        }
        let most = ends
            .iter()
            .map(|(_, last, _)| &last.seat)
            .chain(band.map(|band| &band.last))
            .max()
            .unwrap_or(&floor);
        Self(vec![match (ends, band) {
            ([(first, ..)], None) if !to_diagonal => scale(&first.seat, most, upward),
            // Reaching up to the line J = n keeps the axis steady while runs come and go.
            _ if to_diagonal || most * 5u8 >= view.last() * 3u8 => scale(&floor, &view.last(), upward),
            _ => scale(&floor, most, upward),
        }])
    }

    fn pixel(&self, seat: &UBig) -> f64 {
        let (scale, pixels) = self.0.iter().rfind(|(scale, _)| *seat >= scale.first()).unwrap_or(&self.0[0]);
        pixels.pixel(scale.fraction(seat))
    }
}

/// The part of the graph where runs are thinner than a pixel.
pub struct Shading {
    pub outline: [Spot; 4],
    /// Rows of markers that would touch, as strokes.
    pub strokes: Vec<(Mark, Spot, Spot)>,
}

/// All that a plot needs to draw the graph.
#[derive(Default)]
pub struct Picture {
    pub x_axis: Axis,
    /// Each with the pixel of its top.
    pub y_axes: Vec<(f64, Axis)>,
    pub diagonal: Option<(Spot, Spot)>,
    pub shading: Option<Shading>,
    pub runs: Vec<Vec<Spot>>,
    pub markers: Vec<Marker>,
    pub labels: Vec<Label>,
    pub survivor: Option<Spot>,
}

pub struct Scene {
    pub picture: Picture,
    pub frame: Frame,
    view: Viewport,
    heights: Heights,
    survivor: Option<UBig>,
}

impl Scene {
    /// The atlas must cover the view. `highs_only` is the style of the paper's Figure 2.
    pub fn new(
        atlas: &Atlas,
        view: &Viewport,
        frame: Frame,
        highs_only: bool,
        survivor: Option<&UBig>,
    ) -> Self {
        let (k, mut from, mut to) = (&atlas.coverage.k, view.first(), view.last());
        let mut walk = atlas.run_of(&from);
        let band = band::find(atlas, view, frame.across(), &walk);
        match &band {
            Some(band) if band.first == from => from = &band.last + 1u8,
            Some(band) => to = &band.first - 1u8,
            None => (),
        }
        let mut ends = Vec::new();
        if from <= to && walk.place.last < from {
            walk = atlas.run_of(&from);
        }
        while from <= to && walk.place.first <= to {
            let (first, last) = walk.ends(&from, &to);
            ends.push((first, last, if k.is_one() { 0 } else { walk.place.fixed }));
            walk.step();
        }
        let heights = if k.is_one() {
            Heights(vec![(Viewport::fitted(&view.first(), &view.last(), view.log), frame.upward())])
        } else {
            Heights::fit(&ends, band.as_ref(), view, frame.upward(), highs_only)
        };

        let name = format!("{}(n)", function_name(k));
        let picture = Picture {
            x_axis: Axis::new("n", view, frame.across()),
            y_axes: heights
                .0
                .iter()
                .map(|(scale, pixels)| (pixels.1, Axis::new(&name, scale, *pixels)))
                .collect(),
            ..Picture::default()
        };
        let survivor = survivor.filter(|n| view.contains(n)).cloned();
        let mut scene = Self { picture, frame, view: view.clone(), heights, survivor };
        scene.add_diagonal();
        if let Some(band) = band {
            scene.add_band(&band, k);
        }
        for (first, last, index) in &ends {
            scene.add_run(first, last, *index, k, highs_only);
        }
        scene.thin_markers();

        if let Some(point) = scene.survivor.as_ref().map(|n| atlas.run_of(n).point(n)) {
            let (at, seat) = (scene.spot(&point.n, &point.seat), label(&point.seat));
            let wordings =
                [&label(&point.n), "n"].map(|n| format!("{name}({n}) = {seat}", name = function_name(k)));
            scene.picture.survivor = Some(at);
            scene.picture.labels.extend(labels::for_survivor(at, &wordings, frame, &scene.picture.markers));
        }
        labels::for_markers(&mut scene.picture, frame, highs_only);
        scene
    }

    fn x(&self, n: &UBig) -> f64 {
        self.frame.across().pixel(self.view.fraction(n))
    }

    pub fn spot(&self, n: &UBig, seat: &UBig) -> Spot {
        (self.x(n), self.heights.pixel(seat))
    }

    fn add_diagonal(&mut self) {
        let (scale, _) = &self.heights.0[self.heights.0.len() - 1];
        let (from, to) = (self.view.first().max(scale.first()), self.view.last().min(scale.last()));
        self.picture.diagonal = (from < to).then(|| (self.spot(&from, &from), self.spot(&to, &to)));
    }

    fn add_band(&mut self, band: &Band, k: &UBig) {
        let (start, end) = (self.spot(&band.first, &band.first), self.spot(&band.last, &band.last));
        let on_diagonal = |x: f64| {
            (x, start.1 + (end.1 - start.1) * Stretch(start.0, end.0.max(start.0 + 1e-9)).fraction(x))
        };
        let (mut outline, mut strokes) = ([start, end, end, start], Vec::new());
        if !k.is_one() {
            let floor = self.heights.pixel(&UBig::ONE);
            (outline[2].1, outline[3].1) = (floor, floor);
            // For a large k the extremal points scatter through the band, and no stroke would be true.
            if *k < band.last && floor - self.heights.pixel(&(k - 1u8)) < 2.0 {
                strokes.extend([(Mark::Low, outline[3], outline[2]), (Mark::Pure, start, end)]);
            }
        }
        strokes.extend(
            band.fixed.iter().map(|columns| (Mark::Fixed, on_diagonal(columns.0), on_diagonal(columns.1))),
        );
        self.picture.shading = Some(Shading { outline, strokes });
    }

    fn add_run(&mut self, first: &Point, last: &Point, index: u64, k: &UBig, highs_only: bool) {
        let (start, end) = (self.spot(&first.n, &first.seat), self.spot(&last.n, &last.seat));
        let (length, spacing) = (&last.n - &first.n, self.x(&(&last.n + 1u8)) - end.0);
        let is_cut = !first.is_low || !last.is_high;
        let width = end.0 - start.0 + spacing;
        let radius =
            if is_cut || highs_only { MARKER_RADIUS } else { (width * 0.4).clamp(1.2, MARKER_RADIUS) };
        let mut markers = Vec::new();
        let mut mark =
            |mark, at, radius, n: &UBig| markers.push(Marker { mark, at, radius, n: n.clone(), index });
        if !highs_only && !length.is_zero() {
            let mut line = vec![start];
            let along = |offset: &UBig| self.spot(&(&first.n + offset), &(&first.seat + offset * k));
            if spacing >= DOT_SPACING {
                for offset in (1..float(&length) as u32).map(UBig::from) {
                    line.push(along(&offset));
                    mark(Mark::Seat, line[line.len() - 1], dot_radius(spacing), &(&first.n + offset));
                }
            } else if self.view.is_curved() || self.heights.0[0].0.is_curved() {
                line.extend(curve_offsets(&length, end.0 - start.0).map(|offset| along(&offset)));
            }
            line.push(end);
            self.picture.runs.push(line);
        }
        for (point, at) in [(first, start), (last, end)].into_iter().skip(length.is_zero().into()) {
            match Mark::of(point) {
                Mark::Seat | Mark::Low if highs_only => (),
                Mark::Seat if spacing < DOT_SPACING && !length.is_zero() => (),
                Mark::Seat => mark(Mark::Seat, at, dot_radius(spacing), &point.n),
                kind => mark(kind, at, radius, &point.n),
            }
        }
        self.picture.markers.append(&mut markers);
    }

    /// Keeps one marker to a pixel, a fixed point before any other.
    fn thin_markers(&mut self) {
        let (markers, mut taken) = (std::mem::take(&mut self.picture.markers), Vec::<Vec<i32>>::new());
        taken.resize(self.frame.width as usize + 1, Vec::new());
        let mut by_kind: [Vec<Marker>; 4] = Default::default();
        markers.into_iter().for_each(|marker| by_kind[marker.mark as usize].push(marker));
        for markers in by_kind.iter_mut().rev() {
            markers.retain(|Marker { at: (x, y), .. }| {
                let rows = &mut taken[*x as usize];
                !rows.contains(&(*y as i32)) && {
                    rows.push(*y as i32);
                    true
                }
            });
        }
        self.picture.markers = by_kind.into_iter().flatten().collect();
    }

    /// The n of an extremal point or the survivor near this spot.
    pub fn snap(&self, atlas: &Atlas, spot: Spot) -> Option<UBig> {
        let Picture { markers, survivor, shading, .. } = &self.picture;
        let candidates = markers.iter().map(|marker| (marker.at, &marker.n, marker.mark != Mark::Seat));
        let survivor = survivor.zip(self.survivor.as_ref()).map(|(at, n)| (at, n, true));
        let nearest = survivor
            .into_iter()
            .chain(candidates)
            .min_by(|a, b| distance(a.0, spot).total_cmp(&distance(b.0, spot)));
        if let Some((_, n, special)) = nearest.filter(|(at, ..)| distance(*at, spot) <= SNAP_RADIUS) {
            return special.then(|| n.clone());
        }
        let [start, end, ..] = shading.as_ref()?.outline;
        let high = atlas.run_of(&self.view.seat_under(self.frame.across(), spot.0)).place.last;
        let near = (start.0..=end.0).contains(&spot.0)
            && self.view.contains(&high)
            && distance(self.spot(&high, &high), spot) <= SNAP_RADIUS;
        near.then_some(high)
    }
}

fn dot_radius(spacing: f64) -> f64 {
    (spacing * 0.22).clamp(1.5, 3.5)
}

/// Rising offsets into a run at which to pin its curve. On a log scale it bends most near its start.
fn curve_offsets(length: &UBig, width: f64) -> impl Iterator<Item = UBig> {
    let halvings = (width.log2().max(0.0) as usize + 2).min(length.bit_len());
    let between: &[u8] = if width > 40.0 { &[4, 5, 6, 7] } else { &[4] };
    (1..=halvings)
        .rev()
        .flat_map(move |shift| between.iter().map(move |&quarters| (length * quarters) >> (shift + 2)))
}
