//! The attribute `data-idle`, which scripts wait for.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Circle, Derivation, Graph};

#[test]
fn the_page_is_idle_only_once_the_panels_out_of_view_and_the_address_have_followed() {
    let mut harness = Harness::opened("");
    harness.act(Action::LeaveView(Derivation));
    assert!(harness.is_idle());
    harness.type_in("n", "50000000");
    assert_eq!(harness.text("survivor"), "13,783,435");
    assert!(!harness.is_idle());
    while !harness.is_idle() {
        harness.wait(10);
    }
    harness.assert_says("derivation-worked", "102,162,424");
    assert!(harness.entries.last().unwrap().contains("n=50000000"));
}

#[test]
fn an_idle_page_has_asked_for_no_frame_and_no_timer() {
    let mut harness = Harness::opened("");
    harness.press(Graph, "zoom-in");
    harness.wait(1000);
    assert!(harness.is_idle());
    assert_eq!(harness.next_tick(), None);
}

#[test]
fn a_worker_a_round_a_flight_and_a_file_each_keep_the_page_from_being_idle() {
    let button = |panel, command| Action::of_button(command, Some(panel)).unwrap();
    for action in [button(Circle, "play"), button(Graph, "fly-out"), Action::StartReadingFile] {
        let mut harness = Harness::opened("");
        harness.act(action.clone());
        harness.wait(3000);
        assert!(!harness.is_idle(), "{action:?}");
    }
    let mut harness = Harness::arriving("n=10^60000");
    harness.wait(3000);
    assert!(!harness.is_idle());
    harness.finish();
    assert!(harness.is_idle());
}

#[test]
fn the_page_waits_for_a_pause_in_typing_only_if_it_has_something_to_say_then() {
    let mut harness = Harness::opened("");
    harness.type_in("n", "10^");
    harness.wait(1000);
    assert!(!harness.is_idle());
    harness.type_in("n", "10^2");
    harness.wait(1000);
    assert!(harness.is_idle());
    harness.type_in("n", "10^2+");
    harness.finish();
    assert_ne!(harness.text("message"), "");
}
