//! The two folded panels: the gaps between fixed points, and the constant K(k).

use super::saved;
use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{Constant, Gain, Gaps};
use crate::ui::Effect;

/// The ids of what has been unfolded by the first frame.
fn unfolded(harness: &mut Harness) -> Vec<&'static str> {
    harness.wait(50);
    let mut ids = Vec::new();
    for effect in &harness.effects {
        if let Effect::Unfold(id) = effect {
            ids.push(*id);
        }
    }
    ids
}

#[test]
fn a_link_unfolds_the_panel_whose_key_it_sets() {
    assert_eq!(unfolded(&mut Harness::opened("places=9")), ["constant-card"]);
    assert_eq!(unfolded(&mut Harness::opened("q=1000")), ["gaps-card"]);
    let mut harness = Harness::opened("n=100&row=7");
    harness.enter("q", "1000");
    assert!(unfolded(&mut harness).is_empty());
}

#[test]
fn the_key_open_alone_decides_which_sections_are_open() {
    for (link, ids) in [
        ("open=gaps", &["gaps-card"][..]),
        ("open=constant,gaps", &["gaps-card", "constant-card"]),
        ("open=Gaps%2C%20constant", &["gaps-card", "constant-card"]),
        ("q=1000&open=constant", &["constant-card"]),
        ("q=1000&places=9&open=", &[]),
    ] {
        let mut harness = Harness::opened(link);
        assert_eq!(unfolded(&mut harness), ids, "{link}");
        assert_eq!(unfolded(&mut Harness::opened(&harness.link())), ids, "{link}");
    }
    let mut harness = Harness::opened("places=9&open=table");
    harness.assert_says("message", "The link’s “open” was left out");
    assert_eq!(unfolded(&mut harness), ["constant-card"]);
}

#[test]
fn a_link_remembers_the_open_sections_and_back_folds_them_again() {
    let mut harness = Harness::opened("#n=100");
    harness.act(Action::ToggleSection { panel: Constant, is_open: true });
    harness.wait(500);
    assert!(harness.entries.len() == 2 && harness.entries[1].ends_with("&open=constant"));
    harness.act(Action::Arrive("#n=100".to_owned()));
    assert!(harness.effects.iter().any(|effect| matches!(effect, Effect::Fold("constant-card"))));

    // The browser reports what the link has done, and that is no step of Back.
    harness.act(Action::ToggleSection { panel: Constant, is_open: false });
    harness.wait(500);
    assert_eq!(harness.entries.len(), 2);

    harness.enter("q", "1000");
    assert!(harness.link().ends_with("&open=&v=1"), "{}", harness.link());
}

#[test]
fn no_worker_starts_out_of_view_but_the_teasers_follow_k() {
    let mut harness = Harness::opened("");
    for panel in [Gain, Gaps, Constant] {
        harness.act(Action::LeaveView(panel));
    }
    harness.enter("k", "1000");
    for id in ["gaps-observed", "constant-digits"] {
        assert_eq!(harness.text(id), "Working…", "{id}");
    }
    assert_eq!(harness.attribute("progress", "aria-busy"), Some("false"));
    assert_eq!(harness.text("gaps-title"), "Is it really 0.2%?");
    assert_eq!(harness.text("constant-teaser"), "K(1,000), to as many as 30,000 places");

    for (panel, id) in [(Gaps, "gaps-observed"), (Constant, "constant-digits")] {
        harness.act(Action::EnterView(panel));
        harness.wait(50);
        harness.finish();
        assert!(harness.text(id).contains(|character: char| character.is_ascii_digit()), "{id}");
    }
}

#[test]
fn the_gaps_follow_q_and_a_record_leads_to_its_row() {
    let mut harness = Harness::opened("q=1000");
    harness.assert_says("gaps-observed", "0 in 502 cases, where it expects 500.");
    assert!(harness.text("gaps-records").ends_with("9 at ℓ = 15411 at ℓ = 303"));
    let start = "pure_points,count,model_count,record_at\n0,502,500.000000,\n1,259,250.000000,\n\
                 2,127,125.000000,\n3,56,62.500000,2\n";
    assert!(saved(&mut harness, Gaps, "csv").starts_with(start));
    assert!(harness.picture(Gaps).unwrap().contains("the first 1,000 fixed points"));

    harness.press(Gaps, "show-row 303");
    assert_eq!([harness.value("row"), harness.text("survivor")], ["300", "31"]);
}

#[test]
fn the_constant_shows_its_first_places_and_a_copy_has_all() {
    // OEIS A390321.
    let mut harness = Harness::opened("k=4&places=15");
    assert_eq!(harness.text("constant-digits"), "2.\n0763957307 99666");
    harness.enter("places", "30000");
    harness.press(Constant, "copy");
    assert_eq!(harness.clipboard.len(), 30_002);
    assert!(harness.clipboard.starts_with("2.0763957307996667138140717"));
    assert!(saved(&mut harness, Constant, "download") == harness.clipboard);
}

#[test]
fn where_the_constant_has_no_digits_to_show_one_sentence_says_why() {
    for (link, reason) in [
        ("k=1", "no such constant"),
        ("k=2", "exactly 1"),
        ("k=10^7", "for k up to 1,000,000"),
        ("k=2&hide=1", "Hidden until"),
    ] {
        let harness = Harness::opened(link);
        harness.assert_says("constant-absence", reason);
        assert_eq!(harness.text("constant-digits"), "", "{link}");
    }
    let harness = Harness::opened("k=50000&places=1000");
    assert_eq!(harness.text("places-fault"), "For this k the limit is 600 places.");
}
