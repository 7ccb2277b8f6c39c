//! The worksheet and the handout.

use crate::app::Action;
use crate::app::harness::Harness;
use crate::panels::PanelId::{self, Answer, Circle, Graph};
use crate::plot::layout::PlotBounds;
use crate::ui::{Effect, Element, Node, Preferences, Printout};

/// Thirty full names, of the lengths that a class list has.
const CLASS: &str = "Alexandra Johnson,Benjamin Okafor,Chloé Martin,Dmitri Ivanov,Eleanor Whitfield,Fatima Al-Sayed,\
    Gabriel Fernandez,Hana Kobayashi,Ibrahim Yilmaz,Julia Kowalska,Kenji Nakamura,Lucía Rodríguez,Mohammed Rahman,\
    Nora Lindqvist,Oscar Thompson,Priya Sharma,Quentin Dubois,Rosa Esposito,Samuel Adeyemi,Tatiana Petrova,\
    Umar Abdullah,Valentina Rossi,William Anderson,Xin Zhang,Yusuf Demir,Zoë Papadopoulos,Amélie Laurent,\
    Bartholomew Higgins,Carolina Silva,Dominic O’Brien";

/// The picture that a print has in the place of the panel's canvas.
fn printed(harness: &mut Harness, panel: PanelId) -> Element {
    harness.effects.clear();
    harness.act(Action::BeforePrint);
    let picture = harness.effects.iter().find_map(|effect| match effect {
        Effect::PaintForPaper { canvas, picture } if *canvas == panel.name() => Some(picture.clone()),
        _ => None,
    });
    picture.unwrap()
}

fn prints_worksheet(harness: &mut Harness) -> bool {
    harness.act(Action::BeforePrint);
    harness.attribute("circle-card", "data-worksheet") == Some("true")
}

#[test]
fn either_printout_can_be_chosen_at_any_time_and_the_browsers_own_follows_the_hiding() {
    for (link, is_hidden) in [("n=13&k=2", false), ("n=13&k=2&hide=1", true)] {
        let mut harness = Harness::opened(link);
        assert_eq!(prints_worksheet(&mut harness), is_hidden);
        for command in ["print-handout", "print-worksheet", "print-handout", "print-worksheet"] {
            harness.effects.clear();
            harness.press(Answer, command);
            assert!(harness.effects.iter().any(|effect| matches!(effect, Effect::Print)));
            assert_eq!(prints_worksheet(&mut harness), command == "print-worksheet");
        }
        harness.assert_says("worksheet-body", "13 people");
        harness.act(Action::AfterPrint);
        assert_eq!(prints_worksheet(&mut harness), is_hidden);
    }
}

/// The gain for k = 1,000 takes a worker, which starts only when its card is seen or printed.
fn arches_with_the_gain_out_of_view() -> Harness {
    let mut harness = Harness::opened("");
    for panel in [PanelId::Gain, PanelId::Gaps] {
        harness.act(Action::LeaveView(panel));
    }
    harness.press(Answer, "example-arches");
    harness.effects.clear();
    harness
}

fn prints(harness: &Harness) -> usize {
    harness.effects.iter().filter(|effect| matches!(effect, Effect::Print)).count()
}

fn printed_gain(harness: &mut Harness) -> String {
    Node::from(printed(harness, PanelId::Gain)).text_content()
}

#[test]
fn our_print_waits_for_its_plots_and_the_browsers_says_which_is_not_ready() {
    let mut harness = arches_with_the_gain_out_of_view();
    harness.act(Action::Print(Printout::Handout));
    harness.act(Action::AfterPrint);
    assert_eq!(prints(&harness), 0);
    harness.finish();
    assert_eq!(prints(&harness), 1);
    assert!(printed_gain(&mut harness).contains("stops saved"));

    let mut harness = arches_with_the_gain_out_of_view();
    assert!(printed_gain(&mut harness).contains("not ready"));
    harness.finish();
    assert!(printed_gain(&mut harness).contains("stops saved"));

    let mut harness = arches_with_the_gain_out_of_view();
    harness.act(Action::Print(Printout::Worksheet));
    assert_eq!(prints(&harness), 1);
}

#[test]
fn a_waiting_print_is_dropped_by_cancel_or_by_another_problem() {
    for action in [Action::Cancel, Action::of_button("example-small", Some(Answer)).unwrap()] {
        let mut harness = arches_with_the_gain_out_of_view();
        harness.act(Action::Print(Printout::Handout));
        harness.act(action);
        harness.finish();
        assert_eq!(prints(&harness), 0);
    }
}

#[test]
fn a_printed_plot_is_the_same_whatever_the_window_and_the_view() {
    let mut plain = Harness::opened("n=50,000,000");
    let mut enlarged = Harness::opened("n=50,000,000&view=graph");
    enlarged.act(Action::Measure(vec![(Graph, PlotBounds::new(1800.0, 900.0))], Preferences::default()));
    let picture = printed(&mut plain, Graph);
    assert_eq!(picture, printed(&mut enlarged, Graph));
    let words = Node::from(picture).text_content();
    assert!(words.contains("= 13,783,435") && !words.contains("drag"));
}

#[test]
fn the_handout_and_the_worksheet_show_thirty_full_names_whole() {
    let mut harness = Harness::opened(&format!("names={CLASS}"));
    let handout = Node::from(printed(&mut harness, Circle)).text_content();
    harness.press(Answer, "print-worksheet");
    let worksheet = harness.text("worksheet-body");
    for name in CLASS.split(',') {
        assert!(handout.contains(name) && worksheet.contains(name), "{name}");
    }
}

#[test]
fn the_worksheet_has_the_handouts_words_for_the_rules() {
    for (link, repeats, reverses) in [
        ("n=12&counts=3,-2,5", true, true),
        ("n=12&counts=2,3,4,...", false, false),
        ("n=3&own=2,-1,4&first=2&direction=anticlockwise", false, true),
        ("n=12&seats=0", false, false),
    ] {
        let harness = Harness::opened(&format!("{link}&hide=1"));
        let handout = harness.text("rules-in-force");
        harness.assert_says("worksheet-body", &handout[handout.find("counted").unwrap()..]);
        assert_eq!(
            [handout.contains("repeats"), handout.contains("the other way")],
            [repeats, reverses],
            "{link}"
        );
    }
}

#[test]
fn a_long_order_keeps_both_its_ends_on_paper_and_counts_the_rest() {
    let long_names: Vec<String> = (0..300).map(|seat| format!("{seat} {}", "W".repeat(90))).collect();
    for link in
        ["n=4000&k=1000".to_owned(), "n=4000&list=deck".to_owned(), format!("names={}", long_names.join(","))]
    {
        let harness = Harness::opened(&link);
        let whole = harness.text("order");
        let on_paper = harness.text("order-on-paper");
        let [start, more, end] = on_paper.split('…').collect::<Vec<_>>()[..] else { panic!("{on_paper}") };
        assert!(on_paper.len() < 1000 && whole.starts_with(start) && whole.ends_with(end), "{on_paper}");
        let more: usize = more.replace([',', ' '], "").trim_end_matches("more").parse().unwrap();
        let listed = start.matches(", ").count() + end.matches(", ").count();
        assert_eq!((listed + more).to_string(), harness.value("n"));
    }
    assert_eq!(Harness::opened(&format!("names={CLASS}")).text("order-on-paper"), "");
}
