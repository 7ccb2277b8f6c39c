//! The texts of every plot, as they are painted.

use super::painted;
use crate::UBig;
use crate::app::harness::Harness;
use crate::input::Field;
use crate::panels::PanelId::{Gain, Gaps, Graph, Race, Sawtooth};
use crate::plot::ink::Ink;
use crate::plot::layout::{Area, Pixel, PlotBounds};
use crate::plot::shape::{Drawing, Shape};
use crate::testing::{big, seeded};
use proptest::prelude::*;

/// The survivor's ring has a radius of 10 pixels, and its label is to stand right beside it.
const NEAR: f64 = 16.0;

pub struct PaintedText<'a> {
    pub text: &'a str,
    pub ink: Ink,
    pub area: Area,
}

pub fn texts_of(drawing: &Drawing) -> Vec<PaintedText<'_>> {
    let mut texts = Vec::new();
    for (ink, shape) in &drawing.shapes {
        if let Shape::Text { text, at, font } = shape
            && !text.is_empty()
        {
            texts.push(PaintedText { text, ink: *ink, area: font.area_of(text, *at) });
        }
    }
    texts
}

/// What is wrong with the texts of a plot, if anything.
fn fault_of(drawing: &Drawing, bounds: PlotBounds) -> Option<String> {
    let texts = texts_of(drawing);
    for (index, one) in texts.iter().enumerate() {
        // A text that was made to fit may end on the very edge.
        if !bounds.whole().widened(0.01).contains(one.area) {
            return Some(format!("{:?} leaves the plot: {:?}", one.text, one.area));
        }
        if let Some(other) = texts[..index].iter().find(|other| other.area.overlaps(one.area)) {
            return Some(format!("{:?} overlaps {:?}", one.text, other.text));
        }
    }
    None
}

/// The centre of the survivor's ring.
fn mark_of(drawing: &Drawing) -> Option<Pixel> {
    drawing.shapes.iter().find_map(|(ink, shape)| match shape {
        Shape::Circle { centre, rim: Some(_), .. } if *ink == Ink::Survivor => Some(*centre),
        _ => None,
    })
}

/// How far the survivor's label is from the centre of its ring. It is `None` if there is no ring.
fn distance_from_mark(drawing: &Drawing) -> Option<f64> {
    let mark = mark_of(drawing)?;
    let label = texts_of(drawing).into_iter().find(|text| text.ink == Ink::Survivor);
    Some(label.map_or(f64::INFINITY, |label| label.area.nearest_to(mark).distance(mark)))
}

#[test]
fn the_survivors_label_is_at_its_mark_even_among_teeth() {
    for link in ["n=50,000,000", "n=5", "n=10^100", "n=1000&k=7", "n=10^20000", "n=50,000,000&figure=17"] {
        let mut harness = Harness::opened(link);
        for (width, height) in [(314.0, 320.0), (680.0, 500.0), (740.0, 330.0)] {
            let drawing = painted(&mut harness, Graph, PlotBounds::new(width, height));
            assert!(distance_from_mark(&drawing).unwrap() < NEAR, "{link} in {width} × {height}");
        }
    }
}

#[test]
fn the_diagonals_name_never_stands_on_the_survivors_guide() {
    let mut harness = Harness::opened("");
    let mut names = 0;
    for height in (160..500).step_by(5) {
        let drawing = painted(&mut harness, Graph, PlotBounds::new(410.0, f64::from(height)));
        let mark = mark_of(&drawing).unwrap();
        for name in texts_of(&drawing).iter().filter(|text| text.text == "the last seat") {
            assert!(!name.area.is_crossed_by(Pixel::new(0.0, mark.y), mark), "at a height of {height}");
            names += 1;
        }
    }
    assert!(names > 0);
}

/// The link keys of a view of the graph, most often one that holds n.
fn view_around(n: UBig) -> impl Strategy<Value = String> {
    let reach = || prop_oneof![big(6), big(30), big(330)];
    let scale = prop::sample::select(&["linear", "log", "share"]);
    let whole = format!("n={n}");
    let range = (reach(), reach(), scale).prop_map(move |(before, after, scale)| {
        let from = &n - before.min(&n - 1u8);
        format!("n={n}&from={from}&to={}&scale={scale}", &n + after + 3u8)
    });
    let figure_2 = (Just(whole.clone()), 1..30u32).prop_map(|(whole, index)| format!("{whole}&tips={index}"));
    prop_oneof![1 => Just(whole), 3 => range, 1 => figure_2]
}

/// Whether the view holds n, and does not reach so far past it that n may be left in its corner with no label.
fn features_n(harness: &Harness) -> bool {
    let number = |id| Field::N.value(&harness.value(id)).unwrap();
    (number("from")..=number("to")).contains(&number("n")) && number("to") <= number("n") * 20u8 + 50u8
}

proptest! {
    #![proptest_config(seeded(200))]
    #[test]
    fn no_label_overlaps_another_or_leaves_its_plot_and_the_survivors_is_at_its_mark(
        view in prop_oneof![big(6), big(30), big(330)].prop_flat_map(view_around),
        k in prop_oneof![Just(3u32), 1..12u32, 12..200u32],
        sizes in prop::collection::vec((280.0..1300.0, 200.0..700.0), 3),
        overlays in 0..2u8,
    ) {
        let link = format!("k={k}&{view}&printed={overlays}&band={overlays}");
        let mut harness = Harness::opened(&link);
        for (width, height) in sizes {
            for panel in [Graph, Race, Gain, Gaps, Sawtooth] {
                // The style sheet gives the sawtooth's two pictures a greater height, since they may be stacked.
                let bounds = PlotBounds::new(width, if panel == Sawtooth { 340.0 } else { height });
                let drawing = painted(&mut harness, panel, bounds);
                prop_assert_eq!(fault_of(&drawing, bounds), None, "{:?} of {} in {:?}", panel, link, bounds);
                if panel == Graph && features_n(&harness) {
                    let distance = distance_from_mark(&drawing);
                    prop_assert!(distance.is_some_and(|pixels| pixels < NEAR), "{:?} away, for {} in {:?}", distance, link, bounds);
                }
            }
        }
    }
}
