use super::*;
use crate::math::estimate::log2;
use crate::plot::viewport::Spacing;
use crate::testing::{big, seeded};
use crate::text::numeral::ten_to;
use dashu_int::UBig;
use proptest::prelude::*;

const LIMIT: usize = 10_000;
const FRAMES_A_SECOND: f64 = 60.0;

/// The teeth of J_k repeat each time n grows by k / (k − 1).
fn period(k: f64) -> f64 {
    (k / (k - 1.0)).log2()
}

fn view(first: &UBig, last: &UBig, spacing: Spacing) -> Viewport {
    let mut view = Viewport::new(first, last, LIMIT);
    view.spacing = spacing;
    view
}

fn frames(route: &Route, frames_a_second: f64) -> Vec<Viewport> {
    let mut position = Position::default();
    let mut views = vec![route.view_at(position)];
    while !route.has_ended(position) {
        position = route.advanced(position, 1.0 / frames_a_second);
        views.push(route.view_at(position));
    }
    views
}

#[test]
fn a_scenic_flight_starts_slowly_never_strobes_and_reaches_the_limit_in_about_twenty_seconds() {
    for spacing in [Spacing::Linear, Spacing::Log] {
        for (k, rate) in [(2.0, 60.0), (3.0, 60.0), (7.0, 60.0), (3.0, 144.0), (7.0, 24.0)] {
            let start = view(&UBig::ONE, &100u8.into(), spacing);
            let views = frames(&Route::outward(&start, &ten_to(LIMIT), period(k), Pace::Scenic), rate);
            assert!((18.0..22.0).contains(&(views.len() as f64 / rate)), "{} frames", views.len());
            assert!(views[3 * rate as usize].last() < UBig::from(1000u16));
            assert_eq!(views[views.len() - 1].last(), ten_to(LIMIT));
            for pair in views.windows(2) {
                let teeth = pair[0].slide_length(&pair[1]) / period(k);
                assert!(teeth.fract() > 0.0 && teeth.fract() < 0.251, "a frame moves by {teeth} teeth");
            }
        }
    }
}

#[test]
fn a_held_button_gets_faster_and_passes_a_million_well_within_four_seconds() {
    let start = view(&UBig::ONE, &50u8.into(), Spacing::Linear);
    let views = frames(&Route::outward(&start, &ten_to(LIMIT), period(3.0), Pace::Held), FRAMES_A_SECOND);
    let octaves = [0, 60, 120, 180].map(|frame| log2(&views[frame].last()));
    assert!(octaves.windows(3).all(|three| three[2] - three[1] > three[1] - three[0]), "{octaves:?}");
    assert!(octaves[3] > 1e6f64.log2());
}

proptest! {
    #![proptest_config(seeded(30))]
    #[test]
    fn a_trip_between_any_two_views_ends_there_in_time_and_stays_in_its_extent(
        ends in [0, 1].map(|_| (prop_oneof![big(8), big(33_000)], prop_oneof![big(8), big(33_000)])),
        spacing in prop_oneof![Just(Spacing::Linear), Just(Spacing::Log)],
        k in prop_oneof![2.0..200.0f64, 1e13..1e16],
    ) {
        let [from, to] = ends.map(|(first, span)| view(&first, &(&first + span), spacing));
        for (pace, seconds) in [(Pace::Trip, 6.0), (Pace::Brisk, 0.8)] {
            let route = Route::between(&from, &to, period(k), pace);
            let views = frames(&route, FRAMES_A_SECOND);
            prop_assert!(views.len() as f64 <= seconds * FRAMES_A_SECOND, "{} frames", views.len());
            prop_assert_eq!(views.last(), Some(&to));
            let extent = route.extent();
            prop_assert!(views.iter().all(|view| view.first() >= extent.first() && view.last() <= extent.last()));
        }
    }
}
