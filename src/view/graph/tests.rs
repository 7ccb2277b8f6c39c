use super::atlas::Coverage;
use super::*;
use crate::math::meter::Meter;
use crate::testing::{big, seeded};
use crate::view::numeral::ten_to;
use crate::view::viewport::GRAPH_REACH;
use proptest::prelude::*;

const FRAME: Frame = Frame { width: 760.0, height: 480.0 };

fn scene(k: u32, first: &UBig, last: &UBig, log: bool, highs_only: bool) -> (Scene, Atlas) {
    let mut view = Viewport::new(first, last, GRAPH_REACH);
    view.log = log;
    let atlas = Atlas::new(&Coverage::around(&k.into(), &view), &Meter::silent()).unwrap();
    (Scene::new(&atlas, &view, FRAME, highs_only, None), atlas)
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

fn marked(scene: &Scene, mark: Mark) -> Vec<u32> {
    let of_kind = scene.picture.markers.iter().filter(|marker| marker.mark == mark);
    of_kind.map(|marker| u32::try_from(&marker.n).unwrap()).collect()
}

#[test]
fn figure_1_has_the_papers_markers_and_no_line_across_a_jump() {
    let (scene, _) = scene(3, &UBig::ONE, &50u8.into(), false, false);
    assert_eq!(marked(&scene, Mark::Fixed), [1, 2, 13, 20, 46]);
    assert_eq!(marked(&scene, Mark::Pure), [3, 5, 8, 30]);
    assert_eq!(marked(&scene, Mark::Low), [4, 6, 9, 14, 21, 31, 47]);
    assert_eq!(scene.picture.markers.len(), 50);
    assert_eq!(Vec::from_iter(scene.picture.runs.iter().map(Vec::len)), [2, 3, 5, 7, 10, 16, 4]);
}

#[test]
fn figure_2_labels_its_three_fixed_and_eight_pure_points() {
    let (scene, _) = scene(3, &3_986_218u32.into(), &229_865_455u32.into(), false, true);
    assert_eq!(marked(&scene, Mark::Fixed), [3_986_218, 102_162_424, 229_865_455]);
    assert_eq!(
        (marked(&scene, Mark::Pure).len(), scene.picture.markers.len(), scene.picture.labels.len()),
        (8, 11, 11)
    );
    assert!(scene.picture.runs.is_empty());
}

#[test]
fn both_sides_of_a_deep_jump_show_their_slope() {
    let high = Orbit::new(3, &ten_to(1000)).highs().last().unwrap();
    let (scene, atlas) = scene(3, &(&high - 10u8), &(&high + 10u8), false, false);
    assert_eq!(scene.picture.markers.len(), 21);
    assert!(scene.picture.runs.iter().all(|run| run.windows(2).all(|pair| pair[0].1 - pair[1].1 > 10.0)));
    let (x, y) = scene.picture.runs[0][10];
    assert_eq!(scene.snap(&atlas, (x + 5.0, y + 5.0)), Some(high));
}

#[test]
fn a_view_with_too_many_runs_is_refused_with_the_limit() {
    let coverage = Coverage::around(&ten_to(6), &Viewport::new(&UBig::ONE, &ten_to(18), GRAPH_REACH));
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
    assert_eq!(marked(&scene(1, &5u8.into(), &9u8.into(), false, false).0, Mark::Fixed), [5, 6, 7, 8, 9]);
    let strokes = scene(1, &UBig::ONE, &ten_to(500), true, false).0.picture.shading.unwrap().strokes;
    assert!(matches!(strokes[..], [(Mark::Fixed, ..)]));
}

fn labels_around(n: &UBig, width: f64) -> Vec<Label> {
    let view = Viewport::new(&UBig::ONE, &(n * 6u8 / 5u8 + 9u8), GRAPH_REACH);
    let atlas = Atlas::new(&Coverage::around(&3u8.into(), &view), &Meter::silent()).unwrap();
    Scene::new(&atlas, &view, Frame::new(width, 320.0), false, Some(n)).picture.labels
}

#[test]
fn on_a_phone_the_survivors_label_leaves_out_n_and_keeps_the_whole_seat() {
    let n = ten_to(12);
    let seat = crate::view::numeral::grouped(Orbit::new(3, &n).seat(&n));
    assert_eq!(labels_around(&n, 760.0)[0].text, format!("J₃(1,000,000,000,000) = {seat}"));
    assert_eq!(labels_around(&n, 314.0)[0].text, format!("J₃(n) = {seat}"));
}

proptest! {
    #![proptest_config(seeded(300))]
    #[test]
    fn no_label_runs_off_the_plot(n in prop_oneof![big(12), big(70), big(900)], width in 160.0..800.0) {
        for label in labels_around(&n, width) {
            prop_assert!(label.at.0 > Frame::LEFT && label.at.0 + label.width() <= width, "{}", label.text);
        }
    }

    #[test]
    fn every_drawn_point_is_true_and_every_extremal_point_is_drawn_or_covered(
        k in prop_oneof![Just(3u32), 2..12u32, 12..60u32],
        centre in prop_oneof![big(12), big(70), big(900)],
        reach in prop_oneof![big(6), big(70), big(900)],
        on_a_jump: bool, log: bool,
    ) {
        let centre = if on_a_jump { Orbit::new(k, &centre).highs().last().unwrap() } else { centre };
        let (scene, _) = scene(k, &(&centre - (&reach).min(&(&centre - 1u8))), &(&centre + &reach), log, false);
        let (orbit, picture) = (Orbit::new(k, &scene.view.last()), &scene.picture);
        let true_spot = |n: &UBig| scene.spot(n, &orbit.seat(n));
        let inside = |&(x, y): &Spot| x > Frame::LEFT + 9.0 && x < FRAME.right() - 9.0 && y > Frame::TOP + 9.0 && y < FRAME.bottom() - 9.0;

        prop_assert!(picture.markers.len() < 3 * FRAME.width as usize);
        for marker in &picture.markers {
            prop_assert!(marker.at == true_spot(&marker.n) && inside(&marker.at));
            prop_assert_eq!(marker.mark == Mark::Fixed, orbit.seat(&marker.n) == marker.n);
        }
        for run in &picture.runs {
            prop_assert!(run.iter().all(inside));
            prop_assert!(run.windows(2).all(|pair| pair[0].0 <= pair[1].0 + 1e-6 && pair[0].1 + 1e-6 >= pair[1].1));
        }
        for n in orbit.highs().flat_map(|high| [&high + 1u8, high]).filter(|n| scene.view.contains(n)) {
            let (at, fixed) = (true_spot(&n), orbit.seat(&n) == n);
            let by_marker = |marker: &Marker| distance(marker.at, at) < 1.5 && (!fixed || marker.mark == Mark::Fixed);
            let by_band = |Shading { outline, strokes }: &Shading| {
                let spans = |from: Spot, to: Spot| (from.0 - 1.0..=to.0 + 1.0).contains(&at.0);
                spans(outline[0], outline[1]) && (!fixed || strokes.iter().any(|&(mark, from, to)| mark == Mark::Fixed && spans(from, to)))
            };
            prop_assert!(picture.shading.iter().any(by_band) || picture.markers.iter().any(by_marker), "n = {}", n);
        }
    }
}
