//! Scenes, checked against the paper and against the plain orbit.

use super::labels::DRAG_HINT;
use super::projection::Projection;
use super::render::Remark;
use super::run_index::{Coverage, RunIndex};
use super::scale::{GraphStyle, Scale, ShownPoints};
use super::scene::{BandArea, Cloud, Marker, MarkerN, Scene, Segment};
use crate::math::meter::Meter;
use crate::model::{MAX_ZOOM_EXPONENT, PointKind};
use crate::plot::ink::Ink;
use crate::plot::labels::{Leader, PlacedLabel};
use crate::plot::layout::{Area, Pixel, PlotBounds};
use crate::plot::shape::Shape;
use crate::plot::ticks::Axis;
use crate::plot::viewport::Viewport;
use crate::testing::{big, seeded};
use crate::text::numeral::{grouped, ten_to};
use dashu_int::UBig;
use proptest::prelude::*;

const BOUNDS: PlotBounds = PlotBounds::new(760.0, 480.0);

struct Fixture {
    view: Viewport,
    index: RunIndex,
    style: GraphStyle,
    bounds: PlotBounds,
}

impl Fixture {
    fn new(k: u32, first: &UBig, last: &UBig, scale: Scale) -> Self {
        let mut view = Viewport::new(first, last, MAX_ZOOM_EXPONENT);
        view.spacing = scale.spacing();
        let index = RunIndex::new(&Coverage::around(&k.into(), &view), &Meter::silent()).unwrap();
        Self { view, index, style: GraphStyle { scale, points: ShownPoints::All }, bounds: BOUNDS }
    }

    fn figure_2(first: u32, last: u32) -> Self {
        let mut fixture = Self::new(3, &first.into(), &last.into(), Scale::Linear);
        fixture.style.points = ShownPoints::High;
        fixture
    }

    /// From 1 to a little past n, on a plot of this width.
    fn overview(k: u32, n: &UBig, scale: Scale, width: f64) -> Self {
        let last = (n * 6u8 / 5u8).max(50u8.into());
        Self { bounds: PlotBounds::new(width, 320.0), ..Self::new(k, &UBig::ONE, &last, scale) }
    }

    fn projection(&self) -> Projection<'_> {
        Projection::new(&self.index, &self.view, self.style, self.bounds)
    }

    fn scene(&self, survivor: Option<&UBig>) -> Scene {
        self.projection().labelled_scene(survivor, Remark::DragHint)
    }

    fn n_of(&self, marker: &Marker) -> UBig {
        marker.n.find(&self.index).unwrap()
    }

    fn marked(&self, kind: PointKind) -> Vec<u32> {
        let of_kind = self.scene(None).markers.into_iter().filter(|marker| marker.kind == kind);
        of_kind.map(|marker| u32::try_from(self.n_of(&marker)).unwrap()).collect()
    }
}

/// The plain orbit, as an oracle that shares nothing with the walk.
struct Orbit {
    k: u32,
    terms: Vec<UBig>,
}

impl Orbit {
    fn new(k: u32, last: &UBig) -> Self {
        let mut terms = vec![UBig::ONE];
        while terms[terms.len() - 1] <= (last + 1u8) * (k - 1) {
            terms.push((&terms[terms.len() - 1] * k + (k - 2)) / (k - 1));
        }
        Self { k, terms }
    }

    fn seat(&self, n: &UBig) -> UBig {
        let threshold = n * (self.k - 1);
        n * self.k + 1u8 - &self.terms[self.terms.partition_point(|term| *term <= threshold)]
    }

    fn high_points(&self) -> impl Iterator<Item = UBig> {
        self.terms.iter().map(|term| (term - 1u8) / (self.k - 1)).filter(|n| !n.is_zero())
    }
}

fn survivors_label(scene: &Scene) -> Option<&str> {
    let placed = scene.labels.iter().find(|placed| placed.label.ink == Ink::Survivor)?;
    Some(&placed.label.text)
}

fn distance_to(placed: &PlacedLabel, point: Pixel) -> f64 {
    placed.area.nearest_to(point).distance(point)
}

#[test]
fn figure_1_has_the_papers_markers_and_no_line_across_a_jump() {
    let fixture = Fixture::new(3, &UBig::ONE, &50u8.into(), Scale::Linear);
    assert_eq!(fixture.marked(PointKind::Fixed), [1, 2, 13, 20, 46]);
    assert_eq!(fixture.marked(PointKind::Pure), [3, 5, 8, 30]);
    assert_eq!(fixture.marked(PointKind::Low), [4, 6, 9, 14, 21, 31, 47]);
    let scene = fixture.scene(Some(&41u8.into()));
    assert_eq!(scene.markers.len(), 50);
    assert_eq!(Vec::from_iter(scene.runs.iter().map(Vec::len)), [2, 3, 5, 7, 10, 16, 4]);
    assert_eq!([&scene.x_axis.title, &scene.y_axes[0].axis.title], ["people, n", "survivor’s seat, J₃(n)"]);
    for text in ["J₃(41) = 31", "46", "20", "13", "the last seat", "← drag →"] {
        assert!(scene.labels.iter().any(|placed| placed.label.text == text), "{text}");
    }
}

#[test]
fn the_drag_hint_is_never_cut_off_by_the_edge() {
    // This is the hint's width in DejaVu Sans at 12 px, as Chromium measures it.
    const HINT_WIDTH: f64 = 55.3;
    let n = UBig::from(41u8);
    let mut hints = 0;
    for width in (300..500).map(f64::from) {
        let scene = Fixture::overview(3, &n, Scale::Linear, width).scene(Some(&n));
        for placed in scene.labels.iter().filter(|placed| placed.label.text == DRAG_HINT) {
            assert!(placed.area.left + HINT_WIDTH <= width, "{width}");
            hints += 1;
        }
    }
    assert!(hints > 0);
}

#[test]
fn figure_2_labels_its_three_fixed_and_eight_pure_points_each_at_its_own() {
    let fixture = Fixture::figure_2(3_986_218, 229_865_455);
    assert_eq!(fixture.marked(PointKind::Fixed), [3_986_218, 102_162_424, 229_865_455]);
    assert_eq!(fixture.marked(PointKind::Pure).len(), 8);
    let scene = fixture.scene(None);
    let names =
        Vec::from_iter(scene.labels.iter().filter(|placed| placed.label.text.starts_with(char::is_numeric)));
    assert_eq!((scene.markers.len(), names.len(), scene.runs.len()), (11, 11, 0));
    for placed in names {
        let text = &placed.label.text;
        let by_distance = |one: &&Marker, other: &&Marker| {
            distance_to(placed, one.at).total_cmp(&distance_to(placed, other.at))
        };
        let nearest = scene.markers.iter().min_by(by_distance).unwrap();
        let named =
            scene.markers.iter().find(|marker| text.starts_with(&grouped(fixture.n_of(marker)))).unwrap();
        match placed.place.leader {
            Some(Leader::Pole(point) | Leader::Straight(point)) => assert_eq!(point, named.at, "{text}"),
            None => assert!(nearest.at == named.at && distance_to(placed, named.at) < 12.0, "{text}"),
        }
    }
    let texts = |axis: &Axis| Vec::from_iter(axis.ticks.iter().map(|tick| tick.label.clone()));
    assert_eq!(texts(&scene.x_axis), texts(&scene.y_axes[0].axis));
}

#[test]
fn figure_2_keeps_the_labels_of_its_three_fixed_points_in_a_small_plot() {
    let mut fixture = Fixture::figure_2(3_986_218, 229_865_455);
    for width in (260..700).step_by(20) {
        for height in (140..420).step_by(20) {
            fixture.bounds = PlotBounds::new(width.into(), height.into());
            for survivor in [None, Some(&UBig::from(50_000_000u32))] {
                let scene = fixture.scene(survivor);
                for index in ["ℓ = 17", "ℓ = 18", "ℓ = 19"] {
                    let is_named = scene.labels.iter().any(|placed| placed.label.text.contains(index));
                    assert!(is_named, "{index} in {width} × {height}, with {survivor:?}");
                }
            }
        }
    }
}

#[test]
fn a_survivor_below_the_axis_of_figure_2_is_said_to_be_so() {
    let scene = Fixture::figure_2(13, 46).scene(Some(&21u8.into()));
    assert!(scene.survivor.unwrap().is_below_axis);
    assert_eq!(survivors_label(&scene), Some("J₃(21) = 2, below the axis"));
}

#[test]
fn both_sides_of_a_deep_jump_show_their_slope() {
    let high = Orbit::new(3, &ten_to(1000)).high_points().last().unwrap();
    let fixture = Fixture::new(3, &(&high - 10u8), &(&high + 10u8), Scale::Linear);
    let scene = fixture.scene(None);
    assert_eq!(scene.markers.len(), 21);
    assert!(scene.runs.iter().all(|run| run.windows(2).all(|pair| pair[0].y - pair[1].y > 10.0)));
    assert_eq!(fixture.projection().snap(scene.runs[0][10].shifted(5.0, 5.0), None), Some(high));
}

#[test]
fn runs_that_floats_place_lie_where_exact_numbers_put_them() {
    for (scale, first, last) in [(Scale::Log, 2970, 3000), (Scale::Share, 90, 100)] {
        let fixture = Fixture::new(3, &ten_to(first), &ten_to(last), scale);
        let projection = fixture.projection();
        let scene = fixture.scene(None);
        let orbit = Orbit::new(3, &ten_to(last));
        assert_eq!(scene.runs.len(), orbit.high_points().filter(|n| fixture.view.contains(n)).count() + 1);
        for marker in &scene.markers {
            let n = fixture.n_of(marker);
            let is_fixed = orbit.seat(&n) == n;
            assert!(marker.at.distance(projection.pixel(&n, &orbit.seat(&n))) < 0.4);
            assert_eq!(marker.kind == PointKind::Fixed, is_fixed);
            assert_eq!(marker.fixed_index, is_fixed.then(|| fixture.index.run_of(&n).place.fixed));
        }
    }
}

#[test]
fn a_view_with_too_many_runs_is_refused_with_the_limit() {
    let coverage = Coverage::around(&ten_to(6), &Viewport::new(&UBig::ONE, &ten_to(18), MAX_ZOOM_EXPONENT));
    let error = RunIndex::new(&coverage, &Meter::deferring_after(0.0)).err().unwrap();
    assert!(error.to_string().contains("limit of 2,000,000"));
}

#[test]
fn for_k_1_every_seat_is_a_fixed_point() {
    assert_eq!(
        Fixture::new(1, &5u8.into(), &9u8.into(), Scale::Linear).marked(PointKind::Fixed),
        [5, 6, 7, 8, 9]
    );
    let band = Fixture::new(1, &UBig::ONE, &ten_to(500), Scale::Log).scene(None).band.unwrap();
    assert_eq!(Vec::from_iter(band.strokes.iter().map(|stroke| stroke.kind)), [PointKind::Fixed]);
}

#[test]
fn on_a_phone_the_survivors_label_leaves_out_n_and_keeps_the_whole_seat() {
    let n = ten_to(12);
    let seat = grouped(Orbit::new(3, &n).seat(&n));
    for (width, name) in [(760.0, "J₃(1,000,000,000,000)"), (314.0, "J₃(n)")] {
        let scene = Fixture::overview(3, &n, Scale::Linear, width).scene(Some(&n));
        assert_eq!(survivors_label(&scene), Some(format!("{name} = {seat}").as_str()));
    }
}

#[test]
fn the_survivor_keeps_its_label_wherever_it_is_dragged() {
    for (k, width) in [(2, 314.0), (3, 314.0), (3, 760.0), (10, 314.0)] {
        let fixture = Fixture::overview(k, &UBig::ONE, Scale::Linear, width);
        for n in 1..=50u8 {
            assert!(
                survivors_label(&fixture.scene(Some(&n.into()))).is_some(),
                "n = {n}, k = {k}, {width} wide"
            );
        }
    }
}

/// The markers, and points all along the runs.
fn data_of(scene: &Scene) -> Vec<Pixel> {
    let mut data: Vec<Pixel> = scene.markers.iter().map(|marker| marker.at).collect();
    for ends in scene.runs.iter().flat_map(|run| run.windows(2)) {
        let piece = Segment { start: ends[0], end: ends[1] };
        data.extend((0..=40).map(|step| piece.at(f64::from(step) / 40.0)));
    }
    data
}

fn any_scale() -> impl Strategy<Value = Scale> {
    prop::sample::select(&[Scale::Linear, Scale::Log, Scale::Share])
}

proptest! {
    #![proptest_config(seeded(300))]
    #[test]
    fn only_the_survivors_label_may_hide_data(
        k in 2..12u32, n in prop_oneof![big(6), big(12), big(70), big(900)], scale in any_scale(),
        width in 160.0..800.0,
    ) {
        let scene = Fixture::overview(k, &n, scale, width).scene(Some(&n));
        let data = data_of(&scene);
        for PlacedLabel { label, area, .. } in scene.labels.iter().filter(|placed| placed.label.ink != Ink::Survivor) {
            let is_hidden = |point: &Pixel| area.overlaps(Area::around(*point, 0.0));
            prop_assert!(!data.iter().any(is_hidden), "{}", label.text);
        }
    }

    #[test]
    fn the_count_of_people_hides_no_data(
        k in 2..12u32, last in prop_oneof![big(12), big(70), big(900)], narrowing in 0..900usize,
        scale in any_scale(), width in 160.0..800.0, height in 120.0..600.0,
    ) {
        let mut fixture = Fixture::new(k, &(&last >> narrowing), &last, scale);
        fixture.bounds = PlotBounds::new(width, height);
        let scene = fixture.projection().labelled_scene(None, Remark::Headcount);
        for (_, shape) in &scene.headcount.shapes {
            let area = match shape {
                Shape::Text { text, at, font } => font.area_of(text, *at),
                Shape::Rectangle(corner, opposite) => Area::between(*corner, *opposite),
                other => panic!("{other:?}"),
            };
            prop_assert!(!data_of(&scene).iter().any(|point| area.overlaps(Area::around(*point, 0.0))), "{:?}", shape);
        }
    }

    #[test]
    fn every_drawn_point_is_true_and_every_extremal_point_is_drawn_or_covered(
        k in prop_oneof![Just(3u32), 2..12u32, 12..60u32],
        centre in prop_oneof![big(12), big(70), big(900)],
        margin in prop_oneof![big(6), big(70), big(900)],
        is_on_jump: bool, scale in any_scale(),
    ) {
        let centre = if is_on_jump { Orbit::new(k, &centre).high_points().last().unwrap() } else { centre };
        let fixture = Fixture::new(k, &(&centre - (&margin).min(&(&centre - 1u8))), &(&centre + &margin), scale);
        let projection = fixture.projection();
        let scene = projection.scene(None);
        let orbit = Orbit::new(k, &fixture.view.last());
        let true_pixel = |n: &UBig| projection.pixel(n, &orbit.seat(n));
        let is_inside = |point: &Pixel| {
            (PlotBounds::LEFT + 9.0..BOUNDS.right() - 9.0).contains(&point.x)
                && (PlotBounds::TOP + 9.0..BOUNDS.bottom() - 9.0).contains(&point.y)
        };

        prop_assert!(scene.markers.len() < 3 * BOUNDS.width as usize);
        for marker in &scene.markers {
            let n = fixture.n_of(marker);
            let tolerance = if matches!(marker.n, MarkerN::Known(_)) { 0.0 } else { 0.4 };
            prop_assert!(marker.at.distance(true_pixel(&n)) <= tolerance && is_inside(&marker.at));
            prop_assert_eq!(marker.kind == PointKind::Fixed, orbit.seat(&n) == n);
        }
        for run in &scene.runs {
            prop_assert!(run.iter().all(is_inside));
            prop_assert!(run.windows(2).all(|pair| pair[0].x <= pair[1].x + 1e-6 && pair[0].y + 1e-6 >= pair[1].y));
        }
        for n in orbit.high_points().flat_map(|high| [&high + 1u8, high]).filter(|n| fixture.view.contains(n)) {
            let at = true_pixel(&n);
            let has_right_kind = |kind| orbit.seat(&n) != n || kind == PointKind::Fixed;
            let spans = |line: Segment| (line.start.x - 1.0..=line.end.x + 1.0).contains(&at.x);
            let marks_it = |marker: &Marker| marker.at.distance(at) < 1.5 && has_right_kind(marker.kind);
            let covers_it = |band: &BandArea| {
                let has_stroke = band.strokes.iter().any(|stroke| stroke.kind == PointKind::Fixed && spans(stroke.line));
                spans(band.top) && (orbit.seat(&n) != n || has_stroke)
            };
            let has_dot = |cloud: &Cloud| orbit.seat(&n) != n && cloud.dots.iter().any(|dot| dot.distance(at) < 0.01);
            prop_assert!(scene.cloud.iter().any(has_dot) || scene.band.iter().any(covers_it) || scene.markers.iter().any(marks_it), "n = {}", n);
        }
    }
}

#[test]
fn a_large_k_gets_one_true_dot_for_each_n_on_each_scale() {
    for scale in [Scale::Linear, Scale::Log, Scale::Share] {
        for (k, first, last) in [(1000, 1, 4000u32), (100, 1, 1500), (100, 20_000, 50_000)] {
            let mut fixture = Fixture::new(k, &first.into(), &last.into(), scale);
            // A zoom leaves the view's end between two whole numbers.
            fixture.view = fixture.view.stretched(0.0, 0.5 / f64::from(last));
            let projection = fixture.projection();
            let scene = fixture.scene(None);
            assert!(scene.band.is_none() && scene.runs.is_empty());
            let dots = scene.cloud.unwrap().dots;
            assert_eq!(dots.len(), (first..=last).count());
            let orbit = Orbit::new(k, &last.into());
            for (n, dot) in (first..=last).map(UBig::from).zip(dots) {
                assert!(dot.distance(projection.pixel(&n, &orbit.seat(&n))) < 0.01, "n = {n}, k = {k}");
            }
            let is_fixed = |&n: &u32| orbit.seat(&n.into()) == n.into();
            let marked = fixture.marked(PointKind::Fixed);
            assert!(marked.iter().all(is_fixed) && marked.last().copied() == (first..=last).rfind(is_fixed));
        }
    }
    assert!(Fixture::new(1000, &UBig::ONE, &60_000u32.into(), Scale::Linear).scene(None).band.is_some());
}

#[test]
fn the_pointer_snaps_to_a_dot_of_a_cloud() {
    let fixture = Fixture::new(1000, &UBig::ONE, &4000u32.into(), Scale::Linear);
    let n = UBig::from(3500u32);
    let projection = fixture.projection();
    let dot = projection.pixel(&n, &Orbit::new(1000, &n).seat(&n));
    assert_eq!(projection.snap(dot.shifted(0.5, 0.0), None), Some(n));
}
