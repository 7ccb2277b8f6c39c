//! Builds the scene of one view: a line for each run, the markers, the band and the survivor. Labels come later.

use super::approximate;
use super::band::Band;
use super::figure_2::PAPERS_K;
use super::projection::Projection;
use super::scale::ShownPoints;
use super::scene::{BandArea, Marker, MarkerN, Scene, Segment, Stroke, SurvivorMark};
use super::shortcut::{self, Stop};
use super::visible::ClippedRun;
use crate::math::estimate::float;
use crate::model::PointKind;
use crate::plot::layout::Pixel;
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// Seats that are at least this far apart get a dot each.
const DOT_SPACING: f64 = 5.0;
const SMALLEST_RADIUS: f64 = 1.1;

impl Projection<'_> {
    /// `survivor` is the n to mark, which must be in view.
    pub fn scene(&self, survivor: Option<&UBig>) -> Scene {
        let mut scene = self.empty_scene();
        scene.band = self.visible.band.as_ref().map(|band| self.band_area(band));
        if let Some(count) = self.visible.dot_count {
            scene.cloud = Some(self.cloud(count));
            scene.markers = self.fixed_markers();
        }
        for run in &self.visible.exact {
            self.add_run(&mut scene, run);
        }
        if let Some(runs) = self.visible.approximate.clone() {
            approximate::add_runs(&mut scene, runs, self);
        }
        scene.markers = thinned(scene.markers, self.bounds.width);
        if self.style.points == ShownPoints::High && scene.can_name_all_high_points() {
            keep_apart(&mut scene.markers);
            if *self.index.k() == PAPERS_K {
                scene.hops = shortcut::hops(&self.stops(&scene.markers));
            }
        }
        scene.survivor = survivor.map(|n| self.survivor_mark(n));
        scene
    }

    fn stops(&self, markers: &[Marker]) -> Vec<Stop> {
        let mut stops = Vec::new();
        for marker in markers.iter().filter(|marker| marker.kind == PointKind::Fixed) {
            if let Some(n) = marker.n.find(self.index) {
                stops.push(Stop { at: marker.at, run: self.index.run_of(&n).place });
            }
        }
        stops
    }

    pub fn survivor_mark(&self, n: &UBig) -> SurvivorMark {
        let at = self.pixel_of(n);
        let is_below_axis = at.y > self.bounds.bottom();
        let y = if is_below_axis { self.bounds.y_range().start } else { at.y };
        SurvivorMark { at: Pixel::new(at.x, y), is_below_axis }
    }

    fn band_area(&self, band: &Band) -> BandArea {
        let k = self.index.k();
        let top =
            Segment { start: self.pixel(&band.first, &band.first), end: self.pixel(&band.last, &band.last) };
        let mut area = BandArea { top, bottom: top, strokes: Vec::new() };
        if !k.is_one() {
            let floor = self.y_scale.y(&band.last, &UBig::ONE).min(self.bounds.bottom());
            area.bottom =
                Segment { start: Pixel::new(top.start.x, floor), end: Pixel::new(top.end.x, floor) };
            // For a large k the extremal points scatter through the band, and no stroke would be true.
            let are_on_edges = *k < band.last && floor - self.y_scale.y(&band.last, &(k - 1u8)) < 2.0;
            if are_on_edges && self.style.points == ShownPoints::All {
                area.strokes.push(Stroke { kind: PointKind::Low, line: area.bottom });
            }
            if are_on_edges {
                area.strokes.push(Stroke { kind: PointKind::Pure, line: top });
            }
        }
        for columns in &band.fixed_columns {
            let line = Segment { start: top.at_x(columns.start), end: top.at_x(columns.end) };
            area.strokes.push(Stroke { kind: PointKind::Fixed, line });
        }
        area
    }

    fn add_run(&self, scene: &mut Scene, run: &ClippedRun) {
        let ClippedRun { first, last, fixed_index } = run;
        let full_radius = self.bounds.style.marker_radius();
        let start = self.pixel(&first.n, &first.seat);
        let end = self.pixel(&last.n, &last.seat);
        if self.style.points == ShownPoints::High {
            if last.is_high {
                let n = MarkerN::Known(last.n.clone());
                let kind = PointKind::of(last);
                scene.markers.push(Marker {
                    kind,
                    at: end,
                    radius: full_radius,
                    n,
                    fixed_index: *fixed_index,
                });
            }
            return;
        }

        let seat_spacing = self.x(&(&last.n + 1u8)) - end.x;
        let width = end.x - start.x + seat_spacing;
        let has_dots = seat_spacing >= DOT_SPACING;
        let dot_radius = (seat_spacing * 0.22).clamp(1.4, self.bounds.style.pick(3.5, 1.6));
        let is_whole = first.is_low && last.is_high;
        let end_radius = if is_whole { (width * 0.4).clamp(1.4, full_radius) } else { full_radius };
        let is_one_seat = first.n == last.n;

        let mut mark = |kind, at, n: &UBig| {
            let radius = if kind == PointKind::Inner { dot_radius } else { end_radius };
            let fixed_index = if kind == PointKind::Fixed { *fixed_index } else { None };
            scene.markers.push(Marker { kind, at, radius, n: MarkerN::Known(n.clone()), fixed_index });
        };
        if is_one_seat {
            mark(PointKind::of(last), end, &last.n);
            return;
        }
        let length = &last.n - &first.n;
        let mut offsets = Vec::new();
        if has_dots {
            offsets.extend((1..float(&length) as u32).map(UBig::from));
        } else if self.view.is_curved() || self.y_scale.is_curved() {
            offsets = corner_offsets(&length, end.x - start.x);
        }
        let mut line = vec![start];
        for offset in offsets {
            let n = &first.n + &offset;
            let at = self.pixel(&n, &(&first.seat + offset * self.index.k()));
            line.push(at);
            if has_dots {
                mark(PointKind::Inner, at, &n);
            }
        }
        line.push(end);
        for (point, at) in [(first, start), (last, end)] {
            let kind = PointKind::of(point);
            if has_dots || kind != PointKind::Inner {
                mark(kind, at, &point.n);
            }
        }
        scene.has_dots = has_dots;
        scene.runs.push(line);
    }
}

/// Rising offsets into a run at which its curve gets a corner. On a log scale it bends most near its start.
fn corner_offsets(length: &UBig, width: f64) -> Vec<UBig> {
    let halvings = (width.log2().max(0.0) as usize + 2).min(length.bit_len());
    let quarters_in_each: &[u8] = if width > 40.0 { &[4, 5, 6, 7] } else { &[4] };
    let mut offsets = Vec::new();
    for halving in (1..=halvings).rev() {
        for &quarters in quarters_in_each {
            offsets.push((length * quarters) >> (halving + 2));
        }
    }
    offsets
}

/// Shrinks markers that would touch, so that they can be counted.
fn keep_apart(markers: &mut [Marker]) {
    let centres: Vec<Pixel> = markers.iter().map(|marker| marker.at).collect();
    for marker in markers {
        for &other in centres.iter().filter(|&&other| other != marker.at) {
            marker.radius = marker.radius.min(0.42 * other.distance(marker.at)).max(SMALLEST_RADIUS);
        }
    }
}

/// Keeps one marker in each pixel, the kind that would be on top, and puts them in the order of drawing.
fn thinned(mut markers: Vec<Marker>, plot_width: f64) -> Vec<Marker> {
    let mut rows_taken: Vec<Vec<i32>> = vec![Vec::new(); plot_width as usize + 1];
    let mut kept = Vec::new();
    for kind in PointKind::ALL.into_iter().rev() {
        let mut of_kind = Vec::new();
        for marker in markers.extract_if(.., |marker| marker.kind == kind) {
            let rows = &mut rows_taken[marker.at.x as usize];
            let row = marker.at.y as i32;
            if !rows.contains(&row) {
                rows.push(row);
                of_kind.push(marker);
            }
        }
        of_kind.append(&mut kept);
        kept = of_kind;
    }
    kept
}
