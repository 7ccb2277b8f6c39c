//! What the graph shows: the runs in view, clipped exactly and then placed in pixels.

use super::atlas::Atlas;
use super::band::{self, Band};
use super::far;
use super::heights::Heights;
use super::labels::{self, Label};
use super::mark::{MARKER_RADIUS, Magnitude, Marker};
use crate::math::estimate::float;
use crate::math::graph::Point;
use crate::model::PointKind;
use crate::plot::layout::{Interval, Pixel, PlotBounds};
use crate::plot::ticks::{Axis, AxisPlan};
use crate::plot::viewport::Viewport;
use crate::text::numeral::{function_name, label};
use dashu_int::UBig;
use dashu_int::ops::BitTest;

/// Seats at least this far apart are dots.
const DOT_SPACING: f64 = 5.0;
/// Up to this many seats to a column of pixels, runs too thin for a line are drawn seat by seat.
pub const SEATS_PER_COLUMN: f64 = 3.0;
const THINNEST_LINE: f64 = 3.0;
const SNAP_RADIUS: f64 = 12.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Scale {
    #[default]
    Linear,
    /// On both axes.
    Log,
    /// J / n against log n, on which all teeth have the same size.
    Share,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Points {
    All,
    /// As in the paper's Figure 2.
    Highs,
}

#[derive(Clone, Copy)]
pub struct Style {
    pub scale: Scale,
    pub points: Points,
}

/// The part of a run that is in view.
pub struct Ends {
    pub first: Point,
    pub last: Point,
    /// How many fixed points there are up to the run's end.
    index: u64,
}

/// The part of the graph where runs are thinner than a pixel.
pub struct Shading {
    pub outline: [Pixel; 4],
    /// Rows of markers that would touch, as strokes.
    pub strokes: Vec<(PointKind, Pixel, Pixel)>,
}

/// All that is needed to draw the graph.
#[derive(Default)]
pub struct Picture {
    pub x_axis: Axis,
    /// Each with the pixel of its top.
    pub y_axes: Vec<(f64, Axis)>,
    pub diagonal: Option<(Pixel, Pixel)>,
    pub shading: Option<Shading>,
    pub runs: Vec<Vec<Pixel>>,
    /// Whether the runs' seats are dots, so that a line only has to lead the eye.
    pub has_dots: bool,
    pub markers: Vec<Marker>,
    pub labels: Vec<Label>,
    pub survivor: Option<Pixel>,
}

pub struct Scene<'a> {
    pub picture: Picture,
    atlas: &'a Atlas,
    view: &'a Viewport,
    bounds: PlotBounds,
    style: Style,
    heights: Heights,
    survivor: Option<&'a UBig>,
}

fn runs_between(atlas: &Atlas, from: &UBig, to: &UBig) -> Vec<Ends> {
    let (mut runs, is_k_1) = (Vec::new(), atlas.coverage.k.is_one());
    if from <= to {
        let mut walk = atlas.run_of(from);
        while walk.place.first <= *to {
            let (first, last) = walk.ends(from, to);
            runs.push(Ends { first, last, index: if is_k_1 { 0 } else { walk.place.fixed } });
            walk.step();
        }
    }
    runs
}

impl<'a> Scene<'a> {
    /// The atlas must cover the view.
    pub fn new(
        atlas: &'a Atlas,
        view: &'a Viewport,
        bounds: PlotBounds,
        style: Style,
        survivor: Option<&'a UBig>,
    ) -> Self {
        let (k, from, to, upward) = (&atlas.coverage.k, view.first(), view.last(), bounds.y_range());
        let has_few_seats = float(&(&to - &from)) < SEATS_PER_COLUMN * bounds.x_range().length();
        let band = (k.is_one() || !has_few_seats)
            .then(|| band::find(atlas, view, bounds.x_range(), &atlas.run_of(&from)))
            .flatten();
        let far_runs = far::runs(atlas, view, style.scale, bounds)
            .filter(|_| band.is_none() && style.points == Points::All);
        let runs = match (&band, &far_runs) {
            (Some(band), _) if band.first == from => runs_between(atlas, &(&band.last + 1u8), &to),
            (Some(band), _) => runs_between(atlas, &from, &(&band.first - 1u8)),
            (None, Some(far)) => {
                let mut cut_runs = runs_between(atlas, &from, &atlas.run(far.start - 1).place.last);
                cut_runs.extend(runs_between(atlas, &atlas.run(far.end).place.first, &to));
                cut_runs
            }
            (None, None) => runs_between(atlas, &from, &to),
        };
        let heights = match far_runs {
            _ if k.is_one() => Heights::between(Some(&from), &to, view, style, upward),
            Some(_) => Heights::between(None, &to, view, style, upward),
            None => Heights::fit(&runs, band.as_ref(), view, style, upward),
        };

        let survivor = survivor.filter(|n| view.contains(n));
        let mut scene = Self { picture: Picture::default(), atlas, view, bounds, style, heights, survivor };
        scene.add_axes();
        band.iter().for_each(|band| scene.add_band(band));
        runs.iter().for_each(|run| scene.add_run(run, has_few_seats));
        if let Some(far_runs) = far_runs {
            far::add(&mut scene.picture, far_runs, atlas, view, style.scale, bounds);
        }
        scene.thin_markers();
        scene.add_labels();
        scene
    }

    fn x(&self, n: &UBig) -> f64 {
        self.bounds.x_range().at(self.view.fraction(n))
    }

    pub fn spot(&self, n: &UBig, seat: &UBig) -> Pixel {
        Pixel::new(self.x(n), self.heights.pixel(n, seat))
    }

    /// For an n in view.
    pub fn spot_of(&self, n: &UBig) -> Pixel {
        self.spot(n, &self.atlas.run_of(n).seat(n))
    }

    fn add_axes(&mut self) {
        let (name, across, upward) = (
            format!("{}(n)", function_name(&self.atlas.coverage.k)),
            self.bounds.x_range(),
            self.bounds.y_range(),
        );
        if self.style.points == Points::Highs {
            let whole = Viewport::fitted(&self.view.first(), &self.view.last(), self.view.spacing);
            let across = Interval::new(self.x(&whole.first()), self.x(&whole.last()));
            let [x_axis, y_axis] = Axis::pair(
                AxisPlan { name: "n", view: &whole, pixels: across },
                AxisPlan { name: &name, view: &whole, pixels: upward },
            );
            self.picture.x_axis = x_axis;
            self.picture.y_axes = vec![(upward.end, y_axis)];
        } else {
            self.picture.x_axis = Axis::new("n", self.view, across);
            self.picture.y_axes = self.heights.axes(&name);
        }
        let (from, to) = self.heights.diagonal(self.view);
        self.picture.diagonal = (from < to).then(|| (self.spot(&from, &from), self.spot(&to, &to)));
    }

    fn add_band(&mut self, band: &Band) {
        let k = &self.atlas.coverage.k;
        let (start, end) = (self.spot(&band.first, &band.first), self.spot(&band.last, &band.last));
        let on_diagonal = |x: f64| {
            Pixel::new(
                x,
                start.y + (end.y - start.y) * Interval::new(start.x, end.x.max(start.x + 1e-9)).fraction(x),
            )
        };
        let (mut outline, mut strokes) = ([start, end, end, start], Vec::new());
        if !k.is_one() {
            let floor = self.heights.pixel(&band.last, &UBig::ONE);
            outline[2].y = floor;
            outline[3].y = floor;
            // For a large k the extremal points scatter through the band, and no stroke would be true.
            if *k < band.last && floor - self.heights.pixel(&band.last, &(k - 1u8)) < 2.0 {
                strokes.extend([(PointKind::Low, outline[3], outline[2]), (PointKind::Pure, start, end)]);
            }
        }
        strokes.extend(
            band.fixed
                .iter()
                .map(|columns| (PointKind::Fixed, on_diagonal(columns.start), on_diagonal(columns.end))),
        );
        self.picture.shading = Some(Shading { outline, strokes });
    }

    fn add_run(&mut self, Ends { first, last, index }: &Ends, has_few_seats: bool) {
        let (start, end) = (self.spot(&first.n, &first.seat), self.spot(&last.n, &last.seat));
        let (length, spacing) = (&last.n - &first.n, self.x(&(&last.n + 1u8)) - end.x);
        let (is_cut, shows_all) = (!first.is_low || !last.is_high, self.style.points == Points::All);
        let width = end.x - start.x + spacing;
        let radius =
            if is_cut || !shows_all { MARKER_RADIUS } else { (width * 0.4).clamp(1.4, MARKER_RADIUS) };
        let is_scattered = has_few_seats && width < THINNEST_LINE && self.atlas.coverage.k > 20u8.into();
        let has_dots = spacing >= DOT_SPACING || is_scattered;
        let mut markers = Vec::new();
        let mut mark = |mark, at, radius, n: &UBig| {
            markers.push(Marker { mark, at, radius, size: Magnitude::Known(n.clone()), index: *index })
        };
        if shows_all && !length.is_zero() {
            let mut line = vec![start];
            let along = |offset: &UBig| {
                self.spot(&(&first.n + offset), &(&first.seat + offset * &self.atlas.coverage.k))
            };
            if has_dots {
                for offset in (1..float(&length) as u32).map(UBig::from) {
                    line.push(along(&offset));
                    mark(PointKind::Inner, line[line.len() - 1], dot_radius(spacing), &(&first.n + offset));
                }
            } else if self.view.is_curved() || self.heights.is_curved() {
                line.extend(curve_offsets(&length, end.x - start.x).map(|offset| along(&offset)));
            }
            line.push(end);
            self.picture.runs.extend((!is_scattered).then_some(line));
            self.picture.has_dots = has_dots;
        }
        for (point, at) in [(first, start), (last, end)].into_iter().skip(length.is_zero().into()) {
            match PointKind::of(point) {
                PointKind::Inner | PointKind::Low if !shows_all => (),
                PointKind::Inner if !has_dots && !length.is_zero() => (),
                PointKind::Inner => mark(PointKind::Inner, at, dot_radius(spacing), &point.n),
                kind => mark(kind, at, radius, &point.n),
            }
        }
        self.picture.markers.append(&mut markers);
    }

    /// Keeps one marker to a pixel, a fixed point before any other, and puts them in the order of drawing.
    fn thin_markers(&mut self) {
        let (mut rest, mut taken) =
            (std::mem::take(&mut self.picture.markers), vec![Vec::new(); self.bounds.width as usize + 1]);
        for mark in PointKind::ALL.into_iter().rev() {
            let mut kept: Vec<Marker> = rest.extract_if(.., |marker| marker.mark == mark).collect();
            kept.retain(|Marker { at: Pixel { x, y }, .. }| {
                let rows: &mut Vec<i32> = &mut taken[*x as usize];
                let is_free = !rows.contains(&(*y as i32));
                rows.extend(is_free.then_some(*y as i32));
                is_free
            });
            kept.append(&mut self.picture.markers);
            self.picture.markers = kept;
        }
    }

    fn add_labels(&mut self) {
        let survivor = self.survivor.map(|n| self.atlas.run_of(n).point(n));
        self.picture.survivor = survivor.as_ref().map(|point| self.spot(&point.n, &point.seat));
        let type_of = |n: &UBig| self.atlas.run_of(n).type_of_tip();
        let names_all = self.style.points == Points::Highs
            && labels::for_high_points(&mut self.picture, self.bounds, &type_of);
        if let Some(point) = survivor {
            let (name, seat) = (function_name(&self.atlas.coverage.k), label(&point.seat));
            labels::for_survivor(
                &mut self.picture,
                &[&label(&point.n), "n"].map(|n| format!("{name}({n}) = {seat}")),
                self.bounds,
            );
        }
        if !names_all {
            labels::for_fixed_points(&mut self.picture, self.bounds);
        }
    }

    /// The n of an extremal point or the survivor near this spot.
    pub fn snap(&self, spot: Pixel) -> Option<UBig> {
        let Picture { markers, survivor, shading, .. } = &self.picture;
        let away = |marker: &&Marker| marker.at.distance(spot);
        let nearest = markers
            .iter()
            .min_by(|a, b| away(a).total_cmp(&away(b)))
            .filter(|marker| away(marker) <= SNAP_RADIUS);
        if survivor.is_some_and(|at| at.distance(spot) <= nearest.as_ref().map_or(SNAP_RADIUS, away)) {
            return self.survivor.cloned();
        }
        if let Some(marker) = nearest {
            return (marker.mark != PointKind::Inner).then(|| marker.n(self.atlas));
        }
        let [start, end, ..] = shading.as_ref()?.outline;
        let high = self.atlas.run_of(&self.view.value_under(self.bounds.x_range(), spot.x)).place.last;
        let near = (start.x..=end.x).contains(&spot.x)
            && self.view.contains(&high)
            && self.spot(&high, &high).distance(spot) <= SNAP_RADIUS;
        near.then_some(high)
    }
}

fn dot_radius(spacing: f64) -> f64 {
    (spacing * 0.22).clamp(1.4, 3.5)
}

/// Rising offsets into a run at which to pin its curve. On a log scale it bends most near its start.
fn curve_offsets(length: &UBig, width: f64) -> impl Iterator<Item = UBig> {
    let halvings = (width.log2().max(0.0) as usize + 2).min(length.bit_len());
    let between: &[u8] = if width > 40.0 { &[4, 5, 6, 7] } else { &[4] };
    (1..=halvings)
        .rev()
        .flat_map(move |shift| between.iter().map(move |&quarters| (length * quarters) >> (shift + 2)))
}
