//! The gain curve.

use super::saved;
use crate::app::harness::Harness;
use crate::panels::PanelId::Gain;

#[test]
fn the_readout_counts_the_stops_and_gives_the_printed_formula_on_request() {
    // The paper's Table 1 has 40 pure points before its 39th fixed point.
    let mut harness = Harness::opened("q=39");
    let sentence = "Up to fixed point 39, the shortcut makes 39 stops in place of 79 and saves 50.6329%.";
    assert_eq!(harness.text("gain-readout"), sentence);
    harness.press(Gain, "printed");
    assert_eq!(harness.text("gain-readout"), format!("{sentence} The printed formula gives 95.4922%."));
}

#[test]
fn a_q_below_the_narrowest_view_is_still_read_out() {
    let mut harness = Harness::opened("");
    harness.enter("q", "3");
    harness.assert_says("gain-readout", "3 stops in place of 6 and saves 50.0000%");
}

#[test]
fn the_gain_brings_the_q_of_n_into_view_and_its_figure_names_n() {
    let mut harness = Harness::opened("q=39");
    harness.enter("n", "50000000");
    assert_eq!(harness.value("q"), "39");
    assert!(harness.picture(Gain).unwrap().contains("n = 50,000,000: r(18) = 60%"));
    harness.enter("n", "10^100");
    assert!(harness.picture(Gain).unwrap().contains("n = 10¹⁰⁰: r(276)"));
}

#[test]
fn the_band_is_shown_on_request_and_the_link_holds_it() {
    let mut harness = Harness::opened("");
    assert!(!harness.picture(Gain).unwrap().contains("usual range"));
    harness.press(Gain, "band");
    assert!(Harness::opened(&harness.link()).picture(Gain).unwrap().contains("usual range of fair coins"));
}

#[test]
fn the_gain_follows_k_against_its_model() {
    let mut harness = Harness::opened("k=4&q=10&printed=1");
    assert!(harness.text("gain-readout").ends_with("16 stops in place of 27 and saves 40.7407%."));
    harness.assert_says("gain-model", "44.4%");
    let picture = harness.picture(Gain).unwrap();
    assert!(picture.contains("The gain r(q), for k = 4") && !picture.contains("printed"));
    assert!(saved(&mut harness, Gain, "csv").ends_with("\n10,27,40.740741,16\n"));
    assert_eq!(harness.files[0].0.name, "josephus-gain-k4-q1-to-10.csv");
}

#[test]
fn where_there_is_no_gain_one_sentence_says_why() {
    for (link, reason) in [
        ("k=1", "every n is a fixed point"),
        ("k=2", "every tip is a fixed point"),
        ("k=10^7", "Past k = 100,000"),
        ("k=2&hide=1", "Hidden until"),
    ] {
        let harness = Harness::opened(link);
        for panel in ["gain", "gaps"] {
            harness.assert_says(&format!("{panel}-absence"), reason);
            assert_eq!(harness.attribute(&format!("{panel}-card"), "data-absent"), Some("true"), "{link}");
        }
        assert_eq!([harness.text("gain-readout"), harness.text("gaps-observed")], ["", ""], "{link}");
    }
    let harness = Harness::opened("k=50000&q=1000000");
    assert_eq!(harness.text("gain-note"), "For this k the curve ends at q = 400.");
}
