use super::atlas::{Atlas, Coverage};
use super::labels::Label;
use super::mark::Marker;
use super::scene::{Points, Scale, Scene, Shading, Style};
use crate::math::meter::Meter;
use crate::model::MAX_ZOOM_EXPONENT;
use crate::model::PointKind;
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::viewport::{Spacing, Viewport};
use crate::testing::{big, seeded};
use crate::text::numeral::{grouped, ten_to};
use dashu_int::UBig;
use proptest::prelude::*;

const BOUNDS: PlotBounds = PlotBounds { width: 760.0, height: 480.0 };

struct Stage {
    view: Viewport,
    atlas: Atlas,
    scale: Scale,
}

impl Stage {
    fn new(k: u32, first: &UBig, last: &UBig, scale: Scale) -> Self {
        let mut view = Viewport::new(first, last, MAX_ZOOM_EXPONENT);
        view.spacing = if scale == Scale::Linear { Spacing::Linear } else { Spacing::Log };
        Self {
            atlas: Atlas::new(&Coverage::around(&k.into(), &view), &Meter::silent()).unwrap(),
            view,
            scale,
        }
    }

    fn scene(&self, points: Points) -> Scene<'_> {
        Scene::new(&self.atlas, &self.view, BOUNDS, Style { scale: self.scale, points }, None)
    }

    fn marked(&self, points: Points, mark: PointKind) -> Vec<u32> {
        let of_kind = self.scene(points).picture.markers.into_iter().filter(|marker| marker.mark == mark);
        of_kind.map(|marker| u32::try_from(marker.n(&self.atlas)).unwrap()).collect()
    }
}

/// The plain orbit, as an oracle that shares nothing with the walk.
struct Orbit(u32, Vec<UBig>);

impl Orbit {
    fn new(k: u32, last: &UBig) -> Self {
        let mut terms = vec![UBig::ONE];
        while terms[terms.len() - 1] <= (last + 1u8) * (k - 1) {
            terms.push((&terms[terms.len() - 1] * k + (k - 2)) / (k - 1));
        }
        Self(k, terms)
    }

    fn seat(&self, n: &UBig) -> UBig {
        let threshold = n * (self.0 - 1);
        n * self.0 + 1u8 - &self.1[self.1.partition_point(|term| *term <= threshold)]
    }

    fn highs(&self) -> impl Iterator<Item = UBig> {
        self.1.iter().map(|term| (term - 1u8) / (self.0 - 1)).filter(|n| !n.is_zero())
    }
}

#[test]
fn figure_1_has_the_papers_markers_and_no_line_across_a_jump() {
    let stage = Stage::new(3, &UBig::ONE, &50u8.into(), Scale::Linear);
    assert_eq!(stage.marked(Points::All, PointKind::Fixed), [1, 2, 13, 20, 46]);
    assert_eq!(stage.marked(Points::All, PointKind::Pure), [3, 5, 8, 30]);
    assert_eq!(stage.marked(Points::All, PointKind::Low), [4, 6, 9, 14, 21, 31, 47]);
    let picture = stage.scene(Points::All).picture;
    assert_eq!(picture.markers.len(), 50);
    assert_eq!(Vec::from_iter(picture.runs.iter().map(Vec::len)), [2, 3, 5, 7, 10, 16, 4]);
}

#[test]
fn figure_2_labels_its_three_fixed_and_eight_pure_points_each_at_its_own() {
    let stage = Stage::new(3, &3_986_218u32.into(), &229_865_455u32.into(), Scale::Linear);
    assert_eq!(stage.marked(Points::Highs, PointKind::Fixed), [3_986_218, 102_162_424, 229_865_455]);
    assert_eq!(stage.marked(Points::Highs, PointKind::Pure).len(), 8);
    let picture = stage.scene(Points::Highs).picture;
    assert_eq!((picture.markers.len(), picture.labels.len(), picture.runs.len()), (11, 11, 0));
    for label in &picture.labels {
        let away = |marker: &Marker| {
            marker
                .at
                .distance(Pixel::new(marker.at.x.clamp(label.at.x, label.at.x + label.width()), label.at.y))
        };
        let (own, others): (Vec<_>, Vec<_>) = picture
            .markers
            .iter()
            .partition(|marker| label.text.starts_with(&grouped(marker.n(&stage.atlas))));
        assert!(label.foot.map_or(away(own[0]) < 12.0, |foot| foot == own[0].at), "{}", label.text);
        assert!(others.into_iter().all(|other| away(other) > 18.0), "{}", label.text);
    }
    let texts =
        |axis: &crate::plot::ticks::Axis| Vec::from_iter(axis.ticks.iter().map(|tick| tick.label.clone()));
    assert_eq!(texts(&picture.x_axis), texts(&picture.y_axes[0].1));
}

#[test]
fn both_sides_of_a_deep_jump_show_their_slope() {
    let high = Orbit::new(3, &ten_to(1000)).highs().last().unwrap();
    let stage = Stage::new(3, &(&high - 10u8), &(&high + 10u8), Scale::Linear);
    let scene = stage.scene(Points::All);
    assert_eq!(scene.picture.markers.len(), 21);
    assert!(scene.picture.runs.iter().all(|run| run.windows(2).all(|pair| pair[0].y - pair[1].y > 10.0)));
    let Pixel { x, y } = scene.picture.runs[0][10];
    assert_eq!(scene.snap(Pixel::new(x + 5.0, y + 5.0)), Some(high));
}

#[test]
fn seats_that_pixels_can_hold_are_drawn_for_a_large_k() {
    let picture = Stage::new(1000, &UBig::ONE, &1200u16.into(), Scale::Linear).scene(Points::All).picture;
    assert!(picture.shading.is_none() && picture.markers.len() > 1150);
}

#[test]
fn runs_that_floats_place_lie_where_exact_numbers_put_them() {
    for (scale, first, last) in [(Scale::Log, 2970, 3000), (Scale::Share, 90, 100)] {
        let stage = Stage::new(3, &ten_to(first), &ten_to(last), scale);
        let (scene, orbit) = (stage.scene(Points::All), Orbit::new(3, &ten_to(last)));
        let highs = orbit.highs().filter(|n| stage.view.contains(n)).count();
        assert_eq!(scene.picture.runs.len(), highs + 1);
        for marker in &scene.picture.markers {
            let (n, atlas) = (marker.n(&stage.atlas), &stage.atlas);
            assert!(marker.at.distance(scene.spot(&n, &orbit.seat(&n))) < 0.4);
            assert_eq!(marker.mark == PointKind::Fixed, orbit.seat(&n) == n);
            assert!(marker.mark != PointKind::Fixed || marker.index == atlas.run_of(&n).place.fixed);
        }
    }
}

#[test]
fn a_view_with_too_many_runs_is_refused_with_the_limit() {
    let coverage = Coverage::around(&ten_to(6), &Viewport::new(&UBig::ONE, &ten_to(18), MAX_ZOOM_EXPONENT));
    assert!(
        Atlas::new(&coverage, &Meter::deferring_after(0.0))
            .err()
            .unwrap()
            .to_string()
            .contains("limit of 2,000,000")
    );
}

#[test]
fn for_k_1_every_seat_is_a_fixed_point() {
    assert_eq!(
        Stage::new(1, &5u8.into(), &9u8.into(), Scale::Linear).marked(Points::All, PointKind::Fixed),
        [5, 6, 7, 8, 9]
    );
    let strokes = Stage::new(1, &UBig::ONE, &ten_to(500), Scale::Log)
        .scene(Points::All)
        .picture
        .shading
        .unwrap()
        .strokes;
    assert!(matches!(strokes[..], [(PointKind::Fixed, ..)]));
}

fn labels_around(n: &UBig, width: f64) -> Vec<Label> {
    let view = Viewport::new(&UBig::ONE, &(n * 6u8 / 5u8 + 9u8), MAX_ZOOM_EXPONENT);
    let atlas = Atlas::new(&Coverage::around(&3u8.into(), &view), &Meter::silent()).unwrap();
    Scene::new(
        &atlas,
        &view,
        PlotBounds::new(width, 320.0),
        Style { scale: Scale::Linear, points: Points::All },
        Some(n),
    )
    .picture
    .labels
}

#[test]
fn on_a_phone_the_survivors_label_leaves_out_n_and_keeps_the_whole_seat() {
    let n = ten_to(12);
    let seat = grouped(Orbit::new(3, &n).seat(&n));
    assert_eq!(labels_around(&n, 760.0)[0].text, format!("J₃(1,000,000,000,000) = {seat}"));
    assert_eq!(labels_around(&n, 314.0)[0].text, format!("J₃(n) = {seat}"));
}

proptest! {
    #![proptest_config(seeded(300))]
    #[test]
    fn no_label_runs_off_the_plot(n in prop_oneof![big(12), big(70), big(900)], width in 160.0..800.0) {
        for label in labels_around(&n, width) {
            prop_assert!(label.at.x > PlotBounds::LEFT && label.at.x + label.width() <= width, "{}", label.text);
        }
    }

    #[test]
    fn every_drawn_point_is_true_and_every_extremal_point_is_drawn_or_covered(
        k in prop_oneof![Just(3u32), 2..12u32, 12..60u32],
        centre in prop_oneof![big(12), big(70), big(900)],
        reach in prop_oneof![big(6), big(70), big(900)],
        on_a_jump: bool, scale in prop::sample::select(&[Scale::Linear, Scale::Log, Scale::Share]),
    ) {
        let centre = if on_a_jump { Orbit::new(k, &centre).highs().last().unwrap() } else { centre };
        let stage = Stage::new(k, &(&centre - (&reach).min(&(&centre - 1u8))), &(&centre + &reach), scale);
        let scene = stage.scene(Points::All);
        let (orbit, picture) = (Orbit::new(k, &stage.view.last()), &scene.picture);
        let true_spot = |n: &UBig| scene.spot(n, &orbit.seat(n));
        let inside = |&Pixel { x, y }: &Pixel| x > PlotBounds::LEFT + 9.0 && x < BOUNDS.right() - 9.0 && y > PlotBounds::TOP + 9.0 && y < BOUNDS.bottom() - 9.0;

        prop_assert!(picture.markers.len() < 3 * BOUNDS.width as usize);
        for marker in &picture.markers {
            let n = marker.n(&stage.atlas);
            let is_exact = matches!(marker.size, super::mark::Magnitude::Known(_));
            let tolerance = if is_exact { 0.0 } else { 0.4 };
            prop_assert!(marker.at.distance(true_spot(&n)) <= tolerance && inside(&marker.at));
            prop_assert_eq!(marker.mark == PointKind::Fixed, orbit.seat(&n) == n);
        }
        for run in &picture.runs {
            prop_assert!(run.iter().all(inside));
            prop_assert!(run.windows(2).all(|pair| pair[0].x <= pair[1].x + 1e-6 && pair[0].y + 1e-6 >= pair[1].y));
        }
        for n in orbit.highs().flat_map(|high| [&high + 1u8, high]).filter(|n| stage.view.contains(n)) {
            let (at, fixed) = (true_spot(&n), orbit.seat(&n) == n);
            let by_marker = |marker: &Marker| marker.at.distance(at) < 1.5 && (!fixed || marker.mark == PointKind::Fixed);
            let by_band = |Shading { outline, strokes }: &Shading| {
                let spans = |from: Pixel, to: Pixel| (from.x - 1.0..=to.x + 1.0).contains(&at.x);
                spans(outline[0], outline[1]) && (!fixed || strokes.iter().any(|&(mark, from, to)| mark == PointKind::Fixed && spans(from, to)))
            };
            prop_assert!(picture.shading.iter().any(by_band) || picture.markers.iter().any(by_marker), "n = {}", n);
        }
    }
}
