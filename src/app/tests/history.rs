//! The address, and the steps of Back.

use super::graph::mouse_at;
use crate::app::harness::Harness;
use crate::app::{Action, Edit, Setting};
use crate::panels::PanelId::{self, Answer, Circle, Graph};
use crate::plot::gesture::{DragMode, PointerInput};
use crate::plot::layout::Pixel;
use crate::plot::wheel::WheelInput;
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;

#[test]
fn a_burst_is_one_step_of_back_and_an_untouched_link_stays_as_written() {
    let mut harness = Harness::opened("#n=41&unknown=1");
    harness.press(Answer, "copy");
    harness.wait(2000);
    for text in ["1", "12"] {
        harness.type_in("n", text);
        harness.wait(500);
    }
    harness.press(Circle, "play");
    harness.wait(15_000);
    let link = "#n=12&k=3&from=1&to=50";
    assert_eq!(harness.entries, ["#n=41&unknown=1", link, "#n=12&k=3&turn=11&from=1&to=50"]);
}

#[test]
fn half_typed_text_is_no_step_of_back_however_long_the_pause() {
    let mut harness = Harness::opened("#n=41");
    for (text, pause) in
        [("", 5000), ("2", 400), ("20", 400), ("20,", 5000), ("20,000", 5000), ("20,000^", 5000)]
    {
        harness.type_in("n", text);
        harness.wait(pause);
    }
    harness.press(Answer, "example-small");
    harness.wait(2000);
    let sizes: Vec<&str> = harness.entries.iter().filter_map(|link| link.split('&').next()).collect();
    assert_eq!(sizes, ["#n=41", "#n=20,000", "#n=7"]);
}

#[test]
fn an_act_that_changes_nothing_is_no_step() {
    let mut harness = Harness::opened("");
    for (panel, command) in [(Graph, "reset"), (Graph, "next-fixed"), (Circle, "back"), (Graph, "box")] {
        harness.press(panel, command);
        harness.wait(2000);
    }
    assert_eq!(harness.entries, [""]);
}

#[test]
fn a_drag_is_in_the_address_as_soon_as_it_is_released() {
    let mut harness = Harness::opened("");
    perform(&mut harness, Act::Drag, 50);
    harness.act(Action::Release);
    assert_eq!(harness.entries, [String::new(), harness.link()]);
}

#[test]
fn a_long_act_updates_its_step_about_once_a_second() {
    let mut harness = Harness::opened("");
    harness.press(Graph, "fly-out");
    pass(&mut harness, 7000);
    let second_before = harness.link();
    pass(&mut harness, 1000);
    assert_eq!(harness.entries.len(), 2);
    assert!((second_before.len()..=harness.link().len()).contains(&harness.entries[1].len()));
    assert!((7..=10).contains(&harness.write_times.len()), "{:?}", harness.write_times);
}

#[test]
fn acts_that_come_faster_than_browsers_allow_keep_their_steps_and_the_limit() {
    let mut harness = Harness::opened("");
    for command in ["n-up", "k-up"].repeat(100) {
        harness.act(Action::of_button(command, Some(Answer)).unwrap());
        harness.wait(120);
    }
    harness.finish();
    assert_eq!((harness.entries.len(), &harness.entries[200]), (201, &harness.link()));
    // WebKit's `History::stateObjectAdded` allows 100 writes in 30 seconds.
    assert!(harness.write_times.windows(101).all(|times| times[100] - times[0] > 30_000.0));
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Act {
    Button(PanelId, &'static str),
    Hold(PanelId, &'static str),
    Type(&'static str, [&'static str; 2]),
    Slider,
    Click,
    Drag,
    Wheel,
}

const ACTS: [Act; 18] = [
    Act::Button(Answer, "n-up"),
    Act::Button(Circle, "play"),
    Act::Button(Graph, "fly-out"),
    Act::Button(Graph, "reset"),
    Act::Button(Graph, "to-seats"),
    Act::Button(Graph, "zoom-out"),
    Act::Button(Graph, "next-fixed"),
    Act::Button(Graph, "figure-2"),
    Act::Button(Graph, "enlarge"),
    Act::Hold(Answer, "n-up"),
    Act::Hold(Graph, "keep-zooming-in"),
    Act::Hold(Graph, "keep-zooming-out"),
    Act::Type("n", ["30", "300"]),
    Act::Type("k", ["1", "12"]),
    Act::Slider,
    Act::Click,
    Act::Drag,
    Act::Wheel,
];

/// Lets time pass, with workers that are quick.
fn pass(harness: &mut Harness, milliseconds: u32) {
    for _ in 0..milliseconds / 50 {
        harness.wait(50);
        while !harness.workers.is_empty() {
            harness.hear(0);
        }
    }
}

/// Does the act, with a pause in the middle of one that has an end of its own. Returns the link from before it,
/// unless it has set nothing going.
fn perform(harness: &mut Harness, act: Act, pause: u32) -> Option<String> {
    let mut before = harness.link();
    let point = |harness: &mut Harness, input| harness.act(Action::Point(Graph, input));
    let mouse = mouse_at(40.0, 10.0);
    match act {
        Act::Button(panel, command) => harness.act(Action::of_button(command, Some(panel)).unwrap()),
        Act::Hold(panel, command) => {
            harness.act(Action::Hold(panel.command(command).unwrap()));
            // An earlier flight or round goes on until the button first repeats.
            harness.wait(399);
            before = harness.link();
            pass(harness, 100 + pause);
            harness.act(Action::Release);
            harness.act(Action::Panel(panel.command(command).unwrap()));
        }
        Act::Type(id, [start, whole]) => {
            harness.type_in(id, start);
            pass(harness, pause / 2);
            harness.type_in(id, whole);
        }
        Act::Slider => {
            harness.type_in("turn", "3");
            pass(harness, pause);
            harness.type_in("turn", "5");
            harness.act(Action::Edit(Setting::of_control("turn").unwrap(), Edit::Commit("5".to_owned())));
        }
        Act::Click => {
            point(harness, PointerInput::Press(mouse_at(27.0, 20.0), DragMode::Pan));
            point(harness, PointerInput::Release(mouse_at(27.0, 20.0)));
            // The page follows a pointer at the next frame.
            harness.wait(50);
        }
        Act::Drag => {
            point(harness, PointerInput::Press(mouse, DragMode::Pan));
            point(harness, PointerInput::Slide(mouse_at(30.0, 10.0)));
            pass(harness, pause);
            point(harness, PointerInput::Slide(mouse_at(10.0, 10.0)));
            point(harness, PointerInput::Release(mouse_at(10.0, 10.0)));
        }
        Act::Wheel => {
            let wheel = WheelInput {
                at: mouse.at,
                delta: Pixel::new(0.0, 100.0),
                is_pinch: true,
                page_can_follow: true,
            };
            point(harness, PointerInput::Wheel(wheel));
            pass(harness, pause / 2);
            point(harness, PointerInput::Wheel(wheel));
        }
    }
    let is_flight = matches!(act, Act::Button(Graph, "fly-out" | "reset" | "to-seats"));
    // A small n closes Figure 2 only once the typing has paused.
    let closes_figure =
        matches!(act, Act::Type("n", _)) && (before.contains("figure=") || before.contains("tips="));
    let goes_on = act == Act::Button(Circle, "play")
        || closes_figure
        || (is_flight && harness.attribute("graph", "data-gliding").is_some());
    (goes_on || harness.link() != before).then_some(before)
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn each_back_gives_the_link_from_before_an_act_and_forward_the_one_after_it(
        acts in prop::collection::vec((select(&ACTS), 0..=2000u32, prop_oneof![Just(0), 0..=2000u32]), 1..10),
    ) {
        let mut harness = Harness::opened("#n=41&k=3&from=1&to=50");
        let mut expected = Vec::new();
        let mut last_act = None;
        for (act, pause_within, pause_after) in acts {
            // Repeats of one button or key, and more typing, would belong to the same act.
            if last_act == Some(act) && !matches!(act, Act::Hold(..) | Act::Click | Act::Drag) {
                pass(&mut harness, 1500);
            }
            if let Some(before) = perform(&mut harness, act, pause_within) {
                expected.push(before);
                last_act = Some(act);
            }
            pass(&mut harness, pause_after);
        }
        harness.is_hidden = true;
        pass(&mut harness, 2000);
        expected.push(harness.link());
        expected.dedup();
        // An act may end where it began, and a browser cannot take back its entry.
        harness.entries.dedup();
        prop_assert_eq!(&harness.entries, &expected);

        harness.is_hidden = false;
        for link in expected.iter().rev().skip(1).chain(&expected[1..]) {
            harness.act(Action::Arrive(link.clone()));
            pass(&mut harness, 300);
            prop_assert_eq!(&harness.link(), link);
        }
        prop_assert_eq!(&harness.entries, &expected, "Back and Forward write nothing");
    }
}
