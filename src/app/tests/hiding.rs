//! What is hidden while the visitor guesses first.

use crate::app::harness::Harness;
use crate::panels::PanelId;
use crate::panels::PanelId::{Circle, Graph, Questions};

#[test]
fn a_hidden_answer_is_nowhere_until_the_circle_is_played_out() {
    let shown = Harness::opened("n=9000");
    let seat = crate::text::numeral::grouped(crate::j3(9000).unwrap());
    let mut harness = Harness::opened("n=9000&hide=1&m=9000&last=1&save=5");
    harness.enter("batch", "9000 3");
    let gives_away = |harness: &Harness| {
        harness
            .app
            .screen
            .ids()
            .filter(|id| {
                harness.text(id).contains(&seat) || harness.text(id).contains(&seat.replace(',', ""))
            })
            .count()
    };
    assert!(gives_away(&shown) >= 3);
    assert_eq!(gives_away(&harness), 0);
    for &panel in PanelId::ALL {
        assert!(harness.picture(panel).is_none_or(|picture| !picture.contains(&seat)), "{panel:?}");
    }
    assert!(!harness.picture(Graph).unwrap().contains("<circle"));
    assert!(!harness.picture(Circle).unwrap().contains("urviv"));
    for (panel, command) in
        [(Circle, "order-csv"), (Graph, "points-csv"), (Questions, "csv"), (Questions, "copy")]
    {
        harness.press(panel, command);
    }
    assert!(harness.files.is_empty() && harness.clipboard.is_empty());

    harness.enter("guess", "3");
    harness.press(Circle, "play");
    harness.wait(31_000);
    assert_eq!(
        [harness.text("survivor"), harness.text("guess-reply")],
        [&seat, "The guess, seat 3, left at turn 1."]
    );
}
