//! The Share menu, and the page in another site's frame.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{self, Answer, Circle};
use crate::ui::Effect;

fn hosted_at(address: &str, link: &str) -> Harness {
    let mut harness = Harness::opened(link);
    harness.act(Action::Identify { address: address.to_owned(), language: String::new() });
    harness
}

#[test]
fn the_code_embeds_the_enlarged_plot_or_else_the_circle() {
    for (link, plot) in [("n=7", "circle"), ("n=7&view=graph", "graph")] {
        let mut harness = hosted_at("https://example.org/", link);
        harness.press(Answer, "copy-embed-code");
        let start = format!(
            "<iframe src=\"https://example.org/#n=7&amp;k=3&amp;from=1&amp;to=50&amp;view={plot}&amp;embed=1\" "
        );
        assert!(harness.clipboard.starts_with(&start), "{}", harness.clipboard);
    }
    let mut harness = hosted_at("file:///josephus.html", "");
    harness.press(Answer, "copy-embed-code");
    assert!(harness.clipboard.is_empty() && harness.text("notice").contains("web host"));
}

#[test]
fn an_embed_states_every_rule_that_a_reader_needs_to_count_along() {
    for (link, words) in [
        ("n=7&direction=anticlockwise&first=4", ["anticlockwise", "seat 4 leaves first"]),
        ("n=7&counts=3,-2", ["“3,-2”", "a negative one goes the other way"]),
        ("n=3&k=2&own=5,1,7", ["the first count is 2", "“5,1,7”"]),
    ] {
        let rules = hosted_at("https://example.org/", &format!("{link}&embed=1")).text("rules-in-force");
        assert!(words.iter().all(|part| rules.contains(part)), "{link}: {rules}");
    }
}

#[test]
fn an_embedded_plot_leaves_the_focus_and_the_history_to_the_page_around_it() {
    let mut harness = hosted_at("https://example.org/", "n=7&embed=1");
    harness.press(Answer, "n-up");
    harness.press(Circle, "shrink");
    harness.wait(2000);
    assert_eq!(harness.entries, ["#n=8&k=3&from=1&to=50&view=circle&embed=1"]);
    assert!(!harness.effects.iter().any(|effect| matches!(effect, Effect::Focus(_) | Effect::Reveal(_))));
    assert_eq!(harness.attribute("whole-page", "href"), Some("https://example.org/#n=8&k=3&from=1&to=50"));
}

#[test]
fn only_a_copied_link_names_its_part_and_it_opens_there() {
    let parts = "graph circle questions why race gain table gaps constant batch";
    for (name, card) in parts.split(' ').zip(parts.replace("why", "sawtooth").split(' ')) {
        let mut harness = hosted_at("", "n=7");
        harness.press(PanelId::named(card).unwrap(), "copy-link");
        assert_eq!(harness.clipboard, format!("{}&at={name}", harness.link()));

        let reader = Harness::opened(&harness.clipboard);
        assert_eq!(scrolled_to(&reader), Some(format!("{card}-card").as_str()));
        assert!(!reader.link().contains("at="));
        assert_eq!(reader.link().contains("open="), matches!(name, "gaps" | "constant"));
    }
    for link in ["n=7", "at=race&view=graph", "at=race&embed=1", "at=nowhere"] {
        assert_eq!(scrolled_to(&Harness::opened(link)), None, "{link}");
    }
    Harness::opened("at=nowhere").assert_says("message", "“at” must be graph, circle");
}

fn scrolled_to(harness: &Harness) -> Option<&'static str> {
    harness.effects.iter().find_map(|effect| match effect {
        Effect::ScrollToTop(card) => Some(*card),
        _ => None,
    })
}
