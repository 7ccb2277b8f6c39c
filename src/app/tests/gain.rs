//! The gain curve and the gaps.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId;
use crate::panels::PanelId::{Constant, Gain, Gaps, Table};

fn scroll_to(harness: &mut Harness, panel: PanelId) {
    harness.act(Action::EnterView(panel));
    harness.wait(50);
    harness.finish();
}

fn out_of_view(panels: &[PanelId]) -> Harness {
    let mut harness = Harness::opened("");
    panels.iter().for_each(|&panel| harness.act(Action::LeaveView(panel)));
    harness
}

#[test]
fn a_q_below_the_narrowest_view_is_still_read_out() {
    let mut harness = Harness::opened("");
    harness.enter("q", "3");
    assert!(harness.text("gain-readout").ends_with("r(q) = 50.0000%"));
}

#[test]
fn the_gain_brings_this_ns_q_into_view() {
    let mut harness = Harness::opened("q=39");
    harness.enter("n", "50000000");
    assert_eq!(harness.value("q"), "39");
    harness.enter("n", "10^100");
    assert!(harness.picture(Gain).unwrap().contains("this n: r(276)"));
}

#[test]
fn the_gain_follows_k_against_its_model() {
    let mut harness = Harness::opened("k=4&q=10&printed=1");
    assert_eq!(
        harness.text("gain-readout"),
        "q = 10 · 16 block iterations against 27 extremal · r(q) = 40.7407%"
    );
    assert_eq!(harness.text("gain-model"), "44.4%");
    assert!(harness.picture(Gain).unwrap().contains("The gain r(q), for k = 4"));
    harness.press(Gain, "csv");
    assert_eq!(harness.files[0].0.name, "josephus-gain-k4-q1-to-10.csv");
    assert!(harness.files[0].1.ends_with("\n10,27,40.740741,16\n"));
}

#[test]
fn each_panel_says_what_there_is_to_see_for_the_least_and_the_largest_k() {
    for (k, gain, constant) in [
        ("1", "every n is a fixed point", "no such constant"),
        ("2", "every high point is a fixed point", "exactly 1"),
        ("10^7", "Past k = 100,000", "for k up to 1,000,000"),
    ] {
        let mut harness = Harness::opened(&format!("k={k}"));
        assert!(
            harness.text("gain-absence").contains(gain) && harness.text("gaps-absence").contains(gain),
            "{k}"
        );
        assert!(harness.text("constant-note").contains(constant), "{k}");
        assert!(harness.text("gain-readout").is_empty() && harness.picture(Gaps).is_none(), "{k}");
    }
    let harness = Harness::opened("k=50000&q=1000000&places=1000");
    assert_eq!(harness.text("gain-note"), "For this k the curve ends at q = 400.");
    assert_eq!(harness.text("places-fault"), "For this k the limit is 600 places.");
}

#[test]
fn nothing_is_computed_out_of_view() {
    let mut harness = out_of_view(&[Gain, Gaps, Table, Constant]);
    harness.enter("k", "1000");
    for id in ["gain-readout", "gaps-observed", "close-blocks", "constant-digits"] {
        assert_eq!(harness.text(id), "", "{id}");
    }
    for (panel, id) in [(Gaps, "gaps-observed"), (Table, "close-blocks"), (Constant, "constant-digits")] {
        scroll_to(&mut harness, panel);
        assert_ne!(harness.text(id), "", "{id}");
    }
}

#[test]
fn the_gaps_follow_q_and_a_record_leads_to_its_row() {
    let mut harness = Harness::opened("q=1000");
    assert!(harness.text("gaps-observed").ends_with("It is 0 in 502 cases, where the model has 500."));
    assert!(harness.text("gaps-records").ends_with("9 at ℓ = 15411 at ℓ = 303"));
    harness.press(Gaps, "csv");
    let start = "pure_points,count,model_count,record_at\n0,502,500.000000,\n1,259,250.000000,\n\
                 2,127,125.000000,\n3,56,62.500000,2\n";
    assert!(harness.files[0].1.starts_with(start), "{}", harness.files[0].1);
    assert!(harness.picture(Gaps).unwrap().contains("the first 1,000 fixed points"));

    harness.press(Gaps, "show-row 303");
    assert_eq!(harness.text("close-title"), "Fixed point 303, close up");
    assert_eq!([harness.formula("close-exponent"), harness.text("survivor")], ["=11", "31"]);
}

#[test]
fn the_gain_has_its_presets_the_printed_formula_and_any_q_up_to_the_limit() {
    let mut harness = Harness::opened("");
    for part in ["q = 200 ", " 422 ", "52.6066%"] {
        harness.assert_says("gain-readout", part);
    }
    harness.press(Gain, "up-to-39");
    harness.press(Gain, "printed");
    for part in ["q = 39 ", " 79 ", "50.6329% (as printed, 95.4922%)"] {
        harness.assert_says("gain-readout", part);
    }
    harness.enter("q", "1 000");
    harness.assert_says("gain-readout", "49.0576%");
    harness.enter("q", "1e7");
    harness.assert_says("q-fault", "limit of 1,000,000");
}
