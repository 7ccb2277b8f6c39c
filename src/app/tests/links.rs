//! Links: what they hold, and how a broken one opens.

use crate::app::harness::Harness;
use crate::testing::seeded;
use proptest::prelude::*;

/// Links like this one are in users' hands: it must open whole in every release.
#[test]
fn a_link_of_version_1_with_every_key_keeps_every_value() {
    let released = "#n=10^100+1&k=3&from=10^99-25&to=10^99+25&scale=log&figure=17&q=5000&qfrom=40&printed=1&row=700&base=3/2\
                    &seats=0&direction=anticlockwise&first=3&turn=7&m=5&seat=1%20000&last=2";
    let mut harness = Harness::opened(released);
    assert_eq!(
        [harness.value("n"), harness.value("seat"), harness.text("message")],
        ["10^100+1", "1 000", ""]
    );
    // A circle this large is not played, so it has no turn.
    let expected = released.replace('^', "%5E").replace("&turn=7", "");
    let pairs = |link: &str| std::collections::BTreeSet::from_iter(link[1..].split('&').map(str::to_owned));
    assert_eq!(pairs(&harness.link()), pairs(&expected));
    harness = Harness::opened("#n=41&turn=7&start=3");
    assert_eq!(harness.link(), "#n=41&k=3&start=3&turn=7&from=1&to=50");
}

#[test]
fn a_broken_value_names_its_key_and_the_rest_loads() {
    for broken in [
        "k=0",
        "from=x",
        "to=9^9^9",
        "scale=cubic",
        "q=2e6",
        "qfrom=900",
        "row=-1",
        "figure=1e9",
        "seats=2",
        "view=table",
        "hide=2",
    ] {
        let harness = Harness::opened(&format!("#unknown=1&n=40&{broken}&printed=1&"));
        let key = broken.split('=').next().unwrap();
        assert!(harness.text("message").starts_with(&format!("The link’s “{key}” was left out")), "{broken}");
        assert_eq!(harness.link(), "#n=40&k=3&from=1&to=50&printed=1");
    }
    assert!(Harness::opened("#from=90&to=10").text("message").contains("runs backward"));
}

#[test]
fn a_value_too_long_for_a_url_is_left_out() {
    assert_eq!(Harness::arriving(&format!("n={}", "7".repeat(100_001))).link(), "#k=3");
}

proptest! {
    #![proptest_config(seeded(150))]
    #[test]
    fn any_text_survives_a_link_of_harmless_characters(text in r"\PC{1,12}|[%&#=+^*().,! 0-9a-f]{1,12}") {
        let mut harness = Harness::arriving("");
        harness.type_in("last", &text);
        let link = harness.link();
        prop_assert!(link[1..].chars().all(|character| character.is_ascii_alphanumeric() || "%&=+-/.,_".contains(character)));
        prop_assert!(link.ends_with(|last: char| last.is_ascii_alphanumeric()));
        prop_assert_eq!(Harness::arriving(&link).value("last"), text);
    }

    #[test]
    fn any_fragment_settles_after_one_round(fragment in r"((n|k|from|to|q|qfrom|figure|start|first|x)=[0-9e^%.-]{0,4}&){0,5}") {
        let written = Harness::arriving(&fragment).link();
        prop_assert_eq!(Harness::arriving(&written).link(), written);
    }
}
