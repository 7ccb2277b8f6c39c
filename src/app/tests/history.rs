//! The address, and the steps of Back.

use crate::app::harness::Harness;
use crate::panels::PanelId::{Answer, Circle};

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
