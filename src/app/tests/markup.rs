//! Holds the markup and the code together.

use crate::app::harness::Harness;
use crate::app::{Action, Setting};
use crate::panels::PanelId;
use crate::ui::Control;
use crate::ui::Effect;
use std::collections::BTreeSet;
use std::sync::LazyLock;

const VOID_TAGS: [&str; 5] = ["meta", "link", "input", "hr", "br"];

/// index.html with its cards in their places, as the build joins them.
static MARKUP: LazyLock<String> = LazyLock::new(|| {
    let read = |path: &str| std::fs::read_to_string(path).expect(path);
    let card = |line: &str| {
        Some(read(&format!(
            "www/cards/{}.html",
            line.trim().strip_prefix("<!-- card: ")?.strip_suffix(" -->")?
        )))
    };
    read("index.html").lines().map(|line| card(line).unwrap_or_else(|| line.to_owned())).collect()
});

static IDS: LazyLock<BTreeSet<&str>> =
    LazyLock::new(|| tags().iter().filter_map(|tag| tag.attribute("id")).collect());

/// A missing id would stop the page. The harness calls this for every effect of every test.
pub fn assert_ids_exist(effect: &Effect) {
    for id in effect.element_ids() {
        assert!(IDS.contains(id), "the markup has no element with the id {id:?}");
    }
}

pub struct Tag {
    pub name: &'static str,
    text: &'static str,
    /// From the nearest `data-panel`.
    pub panel: Option<PanelId>,
    /// The id of the element around it.
    pub parent: Option<&'static str>,
}

impl Tag {
    pub fn attribute(&self, name: &str) -> Option<&'static str> {
        self.text.split_once(&format!(" {name}=\""))?.1.split('"').next()
    }
}

/// The opening tags of the page.
pub fn tags() -> Vec<Tag> {
    let (mut tags, mut open): (Vec<Tag>, Vec<usize>) = Default::default();
    for text in MARKUP.split('<').filter_map(|piece| Some(piece.split_once('>')?.0)) {
        if text.starts_with('/') {
            open.pop();
        } else if !text.starts_with('!') {
            let parent = open.last().map(|&index| &tags[index]);
            let mut tag = Tag {
                name: text.split_whitespace().next().unwrap(),
                text,
                panel: None,
                parent: parent.and_then(|parent| parent.attribute("id")),
            };
            tag.panel = tag
                .attribute("data-panel")
                .map(|name| PanelId::named(name).expect(name))
                .or(parent.and_then(|parent| parent.panel));
            open.extend((!VOID_TAGS.contains(&tag.name) && !text.ends_with('/')).then_some(tags.len()));
            tags.push(tag);
        }
    }
    assert!(open.is_empty(), "a tag is not closed");
    tags
}

#[test]
fn every_control_in_the_markup_parses_to_an_action() {
    for tag in tags() {
        let id = tag.attribute("id").unwrap_or_default();
        let control = Setting::of_control(id).map(|setting| setting.declaration().control);
        let is_known = match (tag.name, tag.attribute("type")) {
            // The app knows nothing of the dialog for copying by hand, which `web` runs.
            _ if id.starts_with("by-hand") => true,
            ("button", _) => tag
                .attribute("data-do")
                .is_some_and(|command| Action::of_button(command, tag.panel).is_some()),
            ("input", Some("file")) => true,
            ("select", _) if tag.text.contains(" data-commands") => control.is_none(),
            ("input", Some("range")) | ("select", _) => control == Some(Control::Choice),
            ("input", _) => matches!(control, Some(Control::Field | Control::Form)),
            ("textarea", _) => control == Some(Control::Area),
            ("canvas", _) => tag.panel.map(PanelId::name) == Some(id),
            _ => tag.attribute("data-drop").is_none_or(|id| Setting::of_control(id).is_some()),
        };
        assert!(is_known, "<{}>", tag.text);
    }
}

/// Translation rewrites an option's text, which is its value unless it has one.
#[test]
fn every_option_has_a_value_that_its_setting_takes_or_is_a_command() {
    for option in tags().iter().filter(|tag| tag.name == "option") {
        let (id, value) = (option.parent.unwrap(), option.attribute("value").expect(option.text));
        if Setting::of_control(id).is_none() {
            assert!(Action::of_button(value, None).is_some(), "{value}");
            continue;
        }
        let mut harness = Harness::arriving("");
        harness.type_in(id, value);
        assert_eq!(harness.value(id), value);
    }
}

#[test]
fn every_id_that_the_code_names_is_in_the_markup_once() {
    let (tags, mut harness) = (tags(), Harness::opened(""));
    harness.press(PanelId::Graph, "export");
    let controls = Setting::all()
        .into_iter()
        .map(Setting::declaration)
        .filter(|declared| declared.control != Control::None);
    let named = harness
        .app
        .screen
        .ids()
        .chain(controls.map(|declared| declared.name))
        .chain(PanelId::ALL.iter().map(|panel| panel.card()));
    for id in named {
        assert_eq!(tags.iter().filter(|tag| tag.attribute("id") == Some(id)).count(), 1, "{id}");
    }
}

#[test]
fn every_button_names_only_ids_that_exist() {
    let mut harness = Harness::opened("");
    for tag in tags() {
        if let Some(command) = tag.attribute("data-do") {
            harness.act(Action::of_button(command, tag.panel).unwrap());
        }
    }
    assert!(harness.effects.iter().any(|effect| matches!(effect, Effect::Fold(_))));
}
