//! Random actions, ticks and late replies.

use super::markup::tags;
use crate::app::harness::Harness;
use crate::app::{Action, Edit, Setting};
use crate::input::Field;
use crate::panels::PanelId;
use crate::plot::gesture::{self, DragMode, Pointer, PointerInput};
use crate::plot::layout::{Pixel, PlotBounds};
use crate::plot::wheel::WheelInput;
use crate::testing::seeded;
use crate::text::numeral::Numeral;
use crate::ui::Key;
use crate::ui::Node;
use crate::ui::{Control, Effect, Preferences};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

const TEXTS: [&str; 20] = [
    "",
    "0",
    "1",
    "2",
    "3",
    "4",
    "7",
    "13",
    "41",
    "300",
    "12000",
    "10^",
    "x",
    "1,2,3",
    "3,-3",
    "Ash,Birch,Elm",
    "41 3",
    "50 million",
    "10^30",
    "2^4000",
];
/// Long enough for a worker, and past the graph's reach.
const HUGE: &str = "10^30000";
const SHEET: &str = "ID,Surname,Forename\n1,Arden,Mira\n2,Bolt,Owen\n3,Cruz,Tala";
const KEYS: [&str; 12] = [
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "ArrowDown",
    "PageUp",
    "PageDown",
    "+",
    "-",
    "Enter",
    " ",
    "Home",
    "End",
];

#[derive(Clone, Debug)]
enum Event {
    Act(Action),
    /// One of the elements that the panels have made.
    Choose(Index),
    Wait(u32),
    Hear(Index),
    Back,
}

fn canvases() -> Vec<PanelId> {
    tags().iter().filter(|tag| tag.name == "canvas").filter_map(|tag| tag.panel).collect()
}

fn buttons() -> Vec<Action> {
    // A million digits, or a million fixed points, would take most of the test's time.
    let is_quick = |command: &&str| !["example-million-digits", "up-to-limit"].contains(command);
    tags()
        .iter()
        .filter_map(|tag| Action::of_button(tag.attribute("data-do").filter(is_quick)?, tag.panel))
        .collect()
}

/// Presses of the buttons that repeat while they are held.
fn holds() -> Vec<Action> {
    let mut holds = Vec::new();
    for tag in tags() {
        let Some(repeated) = tag.attribute("data-repeats") else { continue };
        let command = if repeated.is_empty() { tag.attribute("data-do").unwrap() } else { repeated };
        holds.push(Action::Hold(tag.panel.unwrap().command(command).unwrap()));
    }
    assert!(!holds.is_empty());
    holds
}

fn on_graph(commands: &[&str]) -> impl Strategy<Value = Event> + use<> {
    let actions = commands.iter().map(|command| Action::of_button(command, Some(PanelId::Graph)).unwrap());
    select(Vec::from_iter(actions)).prop_map(Event::Act)
}

fn edits() -> Vec<Action> {
    let mut edits = Vec::new();
    for setting in Setting::all() {
        let (name, control) = (setting.declaration().name, setting.declaration().control);
        let options: Vec<&str> = tags()
            .iter()
            .filter(|tag| tag.parent == Some(name))
            .filter_map(|tag| tag.attribute("value"))
            .collect();
        let texts = match (name, control) {
            (_, Control::None) => continue,
            ("n", _) => [&TEXTS[..], &[HUGE; 10]].concat().repeat(4),
            // A huge k, or a seat to save in a huge circle, makes a search run to its limit.
            ("k", _) => TEXTS[..9].repeat(4),
            ("save", _) => vec!["", "1", "x", "1,2,3"],
            _ if options.is_empty() => TEXTS.to_vec(),
            _ => options,
        };
        let edit = if control == Control::Form { Edit::Enter } else { Edit::Input };
        edits.extend(texts.into_iter().map(|text| Action::Edit(setting, edit(text.to_owned()))));
    }
    edits
}

fn input() -> impl Strategy<Value = PointerInput> {
    (0..9, -20.0..700.0, -20.0..420.0, -900.0..900.0, 0..2, any::<bool>()).prop_map(
        |(kind, x, y, delta, id, flag)| {
            let pointer = Pointer {
                id,
                at: Pixel { x, y },
                kind: if flag { gesture::PointerKind::Finger } else { gesture::PointerKind::Mouse },
            };
            match kind {
                0 => PointerInput::Press(pointer, if delta > 400.0 { DragMode::Box } else { DragMode::Pan }),
                1 => PointerInput::Slide(pointer),
                2 => PointerInput::Release(pointer),
                3 => PointerInput::Hover(Pixel { x, y }),
                4 => PointerInput::Click(Pixel { x, y }),
                5 => PointerInput::Leave,
                _ => PointerInput::Wheel(WheelInput {
                    at: Pixel { x, y },
                    delta: Pixel::new(f64::from(id) * 300.0, delta),
                    is_pinch: flag,
                    page_can_follow: false,
                }),
            }
        },
    )
}

fn event() -> impl Strategy<Value = Event> {
    let key = |(panel, name, shift)| Action::Key(panel, Key::named(name, shift).unwrap());
    let measure = |(width, height)| {
        Action::Measure(
            canvases().into_iter().map(|panel| (panel, PlotBounds::new(width, height))).collect(),
            Preferences::default(),
        )
    };
    prop_oneof![
        5 => select(buttons()).prop_map(Event::Act),
        2 => select(holds()).prop_map(Event::Act),
        2 => on_graph(&["fly-out", "to-seats", "reset"]),
        2 => select(vec![Action::Release, Action::Escape]).prop_map(Event::Act),
        6 => select(edits()).prop_map(Event::Act),
        2 => (select(canvases()), select(&KEYS), any::<bool>()).prop_map(key).prop_map(Event::Act),
        4 => (select(canvases()), input()).prop_map(|(panel, input)| Event::Act(Action::Point(panel, input))),
        1 => (0.0..1300.0, 0.0..800.0).prop_map(measure).prop_map(Event::Act),
        1 => any::<Index>().prop_map(Event::Choose),
        1 => Just(Event::Act(Action::LooseText(SHEET.to_owned()))),
        3 => select(&[50, 50, 400, 1600]).prop_map(Event::Wait),
        2 => any::<Index>().prop_map(Event::Hear),
        1 => Just(Event::Back),
        3 => select(PanelId::ALL).prop_map(Action::LeaveView).prop_map(Event::Act),
        1 => select(PanelId::ALL).prop_map(Action::EnterView).prop_map(Event::Act),
    ]
}

/// The actions of the buttons that the panels have made.
fn made_buttons(harness: &Harness) -> Vec<Action> {
    let mut actions = Vec::new();
    for tag in tags() {
        let Some(id) = tag.attribute("id") else { continue };
        let mut nodes: Vec<&Node> = harness.app.screen.children_of(id).iter().collect();
        while let Some(node) = nodes.pop() {
            let Node::Element(element) = node else { continue };
            nodes.extend(&element.children);
            for (name, value) in &element.attributes {
                match *name {
                    "data-do" => actions.push(Action::of_button(value, tag.panel).expect(value)),
                    "data-number" => actions
                        .push(Action::OpenNumber { owner: id.to_owned(), index: value.parse().unwrap() }),
                    _ => (),
                }
            }
        }
    }
    actions
}

fn play(harness: &mut Harness, event: Event) {
    match event {
        Event::Act(action) => harness.act(action),
        Event::Choose(index) => {
            let actions = made_buttons(harness);
            if !actions.is_empty() {
                harness.act(index.get(&actions).clone());
            }
        }
        Event::Wait(milliseconds) => {
            harness.now += f64::from(milliseconds);
            harness.act(Action::Tick);
        }
        Event::Hear(index) if !harness.workers.is_empty() => harness.hear(index.index(harness.workers.len())),
        Event::Back if harness.entries.len() > 1 => {
            harness.entries.pop();
            harness.act(Action::Arrive(harness.entries[harness.entries.len() - 1].clone()));
        }
        Event::Hear(_) | Event::Back => (),
    }
}

/// The crate's own answer to the fields as they are, which no task or worker has touched.
fn expected_survivor(harness: &Harness) -> Option<String> {
    let (n, k) = (Field::N.value(&harness.value("n")).ok()?, Field::K.value(&harness.value("k")).ok()?);
    let circle = harness.app.state.model.options().circle(n, k, &crate::math::meter::Meter::silent()).ok()?;
    Some(Numeral::of(&circle.survivor().ok()?).long())
}

/// A page with all its canvases, of which these panels are out of view.
fn page_without(unseen: &[PanelId]) -> Harness {
    let mut harness = Harness::opened("");
    let sizes = canvases().into_iter().map(|panel| (panel, PlotBounds::default())).collect();
    harness.act(Action::Measure(sizes, Preferences::default()));
    for &panel in unseen {
        harness.act(Action::LeaveView(panel));
    }
    harness
}

/// Lets the page's own timers and workers run until it asks for nothing more.
fn come_to_rest(harness: &mut Harness) {
    harness.act(Action::Release);
    loop {
        harness.effects.clear();
        harness.now += 1000.0;
        harness.act(Action::Tick);
        if let Some(index) = harness.workers.iter().position(|worker| !worker.is_stopped) {
            harness.hear(index);
        } else if harness.effects.is_empty() {
            return;
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn a_page_at_rest_equals_one_that_was_refreshed_in_full(
        unseen in subsequence(PanelId::ALL, 0..PanelId::ALL.len()),
        events in prop::collection::vec(event(), 1..40),
    ) {
        let mut harness = page_without(&unseen);
        for event in events {
            play(&mut harness, event);
        }
        come_to_rest(&mut harness);

        harness.app.staleness.mark_all(harness.now);
        harness.app.catch_up();
        harness.act(Action::Tick);
        let is_change = |effect: &&Effect| matches!(effect, Effect::Write(_) | Effect::Fill { .. } | Effect::Paint { .. });
        let changes: Vec<&Effect> = harness.effects.iter().filter(is_change).collect();
        prop_assert!(changes.is_empty(), "{:?}", changes);
    }

    #[test]
    fn a_round_that_plays_keeps_nothing_on_the_graph_stale(
        steps in prop::collection::vec((on_graph(&["zoom-in", "zoom-out", "next-fixed", "tips"]), 0..300u32), 1..5),
    ) {
        let mut harness = Harness::opened("n=1000");
        harness.press(PanelId::Circle, "play");
        for (event, pause) in steps {
            harness.wait(pause);
            play(&mut harness, event);
        }
        harness.wait(200);
        prop_assert_eq!(harness.text("play"), "Pause");
        let at_rest = Harness::opened(&harness.link());
        prop_assert_eq!(harness.text("summary"), at_rest.text("summary"));
        prop_assert_eq!(harness.attribute("survivor-legend", "hidden"), at_rest.attribute("survivor-legend", "hidden"));
    }

    #[test]
    fn no_panic_no_stale_answer_and_the_link_reopens_the_state(events in prop::collection::vec(event(), 1..60)) {
        let mut harness = page_without(&[]);
        for event in events {
            play(&mut harness, event);
            let shown = harness.text("survivor");
            let is_stale = harness.app.staleness.is_stale(PanelId::Answer);
            prop_assert!(is_stale || shown.is_empty() || Some(shown) == expected_survivor(&harness));
        }
        harness.act(Action::Release);
        harness.act(Action::Escape);
        // A link leaves out a k that cannot be read, and Enter in n restarts what was cancelled.
        let k = Some(harness.value("k")).filter(|k| Field::K.value(k).is_ok()).unwrap_or_else(|| "3".to_owned());
        if k != harness.value("k") {
            harness.enter("k", &k);
        }
        harness.wait(400);
        harness.act(Action::Edit(Setting::of_control("n").unwrap(), Edit::Enter(String::new())));
        harness.finish();

        let reopened = Harness::opened(&harness.link());
        prop_assert_eq!(reopened.link(), harness.link());
        for id in ["survivor", "survivor-name", "derivation-worked", "order", "circle-status", "m-reply", "seat-reply", "last-reply", "save-reply"] {
            prop_assert_eq!(reopened.text(id), harness.text(id), "{} of {}", id, harness.link());
        }
    }
}

proptest! {
    #![proptest_config(seeded(20))]
    #[test]
    fn no_job_outlives_its_problem(
        key in select(&[Key::PageUp, Key::PageDown]),
        others in prop::collection::vec(select(buttons()), 0..3),
        goes_back: bool,
    ) {
        let mut harness = Harness::opened("n=5000000&k=1000000&from=4999980&to=5000020");
        harness.act(Action::Key(PanelId::Graph, key));
        prop_assert!(!harness.workers.is_empty(), "the search needs a worker");
        for action in others {
            harness.act(action);
        }
        if goes_back {
            harness.act(Action::Arrive("#n=41&k=3&from=1&to=50".to_owned()));
        } else {
            harness.type_in("k", "2");
        }
        // Nothing in the link waits for a worker now, since k is small.
        let link = harness.link();
        while !harness.workers.is_empty() {
            harness.hear(0);
        }
        prop_assert_eq!(harness.link(), link);
    }
}
