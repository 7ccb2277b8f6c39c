//! The state as a URL fragment.

use super::parts::{self, PARTS};
use super::sections::{self, OpenSections};
use super::state::{Setting, State};
use crate::math::error::Result;
use crate::model;
use crate::panels::{ENLARGEABLE, PanelId, PanelSetting, batch};
use crate::ui::{Effect, HistoryEntry, SWITCH, SharedText, Source, choice};
use percent_encoding::percent_decode_str;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::rc::Rc;

/// Browsers cut or refuse URLs of about ten times this, and are slow to write them.
pub const MAX_VALUE_BYTES: usize = 100_000;
// These two keys, and those of the open sections and the part to open at, belong to neither the model nor a panel.
/// The plot that fills the window.
const VIEW: &str = "view";
/// Whether that plot is all there is, as in another site's frame.
const EMBED: &str = "embed";
// Only the browser's history holds these three keys, and no link does.
/// Names that a new n has set aside.
const NAMES_ASIDE: &str = "names-aside";
/// The text of "Many problems at once".
const PASTED_PROBLEMS: &str = "pasted-problems";
/// The page has been to the link's part once, so a reload or Back returns to where the visitor has scrolled since.
const HAS_SCROLLED: &str = "has-scrolled";
const NAMES: Setting = Setting::Model(model::Setting::Names);
const PROBLEMS: Setting = Setting::Panel(PanelSetting::Batch(batch::Setting::Problems));

/// The settings that differ from their defaults.
#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    values: Vec<(Setting, SharedText)>,
    open_sections: OpenSections,
    enlarged: Option<&'static str>,
    pub is_embedded: bool,
    /// Empty unless a new n has set names aside.
    names_aside: SharedText,
    problems: SharedText,
    /// The part of the page to open at. Only a copied link has one.
    part: Option<&'static str>,
}

fn link_keys() -> impl Iterator<Item = Setting> {
    Setting::all().into_iter().filter(|setting| setting.declaration().is_link_key)
}

/// The values of a fragment that is being opened.
struct Values<'a> {
    by_key: BTreeMap<&'a str, &'a str>,
    /// A sentence for each value that was refused and left out.
    faults: Vec<String>,
}

impl Values<'_> {
    /// What the reader makes of this key's value, unless there is none or it is refused.
    fn read<T>(&mut self, key: &str, reader: impl FnOnce(&str) -> Result<T>) -> Option<T> {
        // A broken escape stays as it is, for the number parser to point at.
        let text = percent_decode_str(self.by_key.get(key)?).decode_utf8_lossy();
        let left_out = |error| self.faults.push(format!("The link’s “{key}” was left out: {error}"));
        reader(&text).map_err(left_out).ok()
    }
}

/// Replaces the state by the fragment's. Returns a sentence for each value that was refused and left out.
pub fn open(fragment: &str, state: &mut State) -> Vec<String> {
    // Of two values for one key, the later one counts.
    let pairs = fragment.trim_start_matches('#').split('&').filter_map(|pair| pair.split_once('='));
    let mut values = Values { by_key: pairs.collect(), faults: Vec::new() };

    state.model.reset(&mut state.requests.jobs);
    for &id in PanelId::ALL {
        state.panels.get_mut(id).reset();
    }
    // The key n, which follows, sets the names aside again. Problems that are in their box stay, unless there are others.
    for (key, text_area) in [(NAMES_ASIDE, NAMES), (PASTED_PROBLEMS, PROBLEMS)] {
        values.read(key, |text| state.set(text_area, &Rc::new(text.to_owned()), Source::Link));
    }
    let mut taken = Vec::new();
    for setting in link_keys() {
        let set = |text: &str| state.set(setting, &Rc::new(text.to_owned()), Source::Link);
        if values.read(setting.name(), set).is_some() {
            taken.push(setting.name());
        }
    }

    let mut open_sections = OpenSections::implied_by(&taken);
    let part = values.read(parts::KEY, |text| choice(parts::KEY, text, &PARTS));
    if let Some(panel) = part {
        open_sections.set(panel, true);
    }
    let open_sections = values.read(sections::KEY, OpenSections::read).unwrap_or(open_sections);
    state.requests.effects.extend(state.open_sections.effects_toward(open_sections));
    state.open_sections = open_sections;

    let views = ENLARGEABLE.map(|id| (id.name(), id.name()));
    state.env.enlarged = values.read(VIEW, |text| choice(VIEW, text, &views));
    state.env.is_embedded = values.read(EMBED, |text| choice(EMBED, text, &SWITCH)).unwrap_or(false);
    if state.env.is_embedded && state.env.enlarged.is_none() {
        state.env.enlarged = Some(PanelId::Circle.name());
    }
    if let Some(panel) = part
        && state.env.enlarged.is_none()
        && !values.by_key.contains_key(HAS_SCROLLED)
    {
        let stored = Some(format!("{fragment}&{HAS_SCROLLED}=1"));
        let address = Effect::Address { fragment: fragment.to_owned(), stored, entry: HistoryEntry::Current };
        state.requests.effects.extend([Effect::ScrollToTop(panel.card()), address]);
    }
    values.faults
}

impl Link {
    pub fn of(state: &State) -> Self {
        let mut values = Vec::new();
        for setting in link_keys() {
            let value = state.value(setting);
            if !value.is_default {
                values.push((setting, value.text));
            }
        }
        let names = state.value(NAMES);
        Self {
            values,
            names_aside: if names.is_default { names.text } else { SharedText::default() },
            problems: state.value(PROBLEMS).text,
            part: None,
            open_sections: state.open_sections,
            enlarged: state.env.enlarged,
            is_embedded: state.env.is_embedded,
        }
    }

    /// The link to this plot alone, for a frame.
    pub fn embedding(&self, plot: PanelId) -> Self {
        Self { enlarged: Some(plot.name()), is_embedded: true, ..self.clone() }
    }

    /// The link that opens at this part of the page, unless a plot fills the window.
    pub fn at(self, panel: Option<PanelId>) -> Self {
        Self { part: panel.and_then(parts::name).filter(|_| self.enlarged.is_none()), ..self }
    }

    /// Whether the two have the same address, but other problems are pasted.
    pub fn differs_only_in_problems(&self, other: &Self) -> bool {
        self.problems != other.problems && *self == Self { problems: self.problems.clone(), ..other.clone() }
    }

    pub fn whole_page(self) -> Self {
        Self { enlarged: None, is_embedded: false, ..self }
    }

    /// The first setting whose value has more than `max_bytes`.
    pub fn too_long(&self, max_bytes: usize) -> Option<Setting> {
        let (setting, _) = self.values.iter().find(|(_, text)| text.len() > max_bytes)?;
        Some(*setting)
    }

    /// The fragment that a history entry stores for reload and Back. Unlike an address, it keeps names that are set aside,
    /// and pasted problems.
    pub fn stored_fragment(&self, max_bytes: usize) -> String {
        let mut fragment = self.fragment(max_bytes);
        for (key, text) in [(NAMES_ASIDE, &self.names_aside), (PASTED_PROBLEMS, &self.problems)] {
            if (1..=max_bytes).contains(&text.len()) {
                fragment += &format!("&{key}={}", encode(text));
            }
        }
        fragment
    }

    /// Leaves out each value of more than `max_bytes`.
    pub fn fragment(&self, max_bytes: usize) -> String {
        let mut pairs = Vec::new();
        for (setting, text) in &self.values {
            if text.len() <= max_bytes {
                pairs.push(format!("{}={}", setting.name(), encode(text)));
            }
        }
        let keys: Vec<&str> = self.values.iter().map(|(setting, _)| setting.name()).collect();
        if self.open_sections != OpenSections::implied_by(&keys) {
            pairs.push(format!("{}={}", sections::KEY, self.open_sections.text()));
        }
        if let Some(name) = self.enlarged {
            pairs.push(format!("{VIEW}={name}"));
        }
        if self.is_embedded {
            pairs.push(format!("{EMBED}=1"));
        }
        if let Some(part) = self.part {
            pairs.push(format!("{}={part}", parts::KEY));
        }
        let mut fragment = format!("#{}", pairs.join("&"));
        // Chat programs drop punctuation from a link's end, so such a link ends with the format's version instead.
        if !fragment.ends_with(|last: char| last.is_ascii_alphanumeric()) {
            fragment += "&v=1";
        }
        fragment
    }
}

/// Escapes whatever a chat or mail program would end a link at. Unlike a form's encoding, it leaves `+` as it is.
fn encode(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut encoded = String::new();
    for (index, &byte) in bytes.iter().enumerate() {
        // Punctuation that no letter or digit follows reads as the end of a sentence.
        let is_inside_word = bytes.get(index + 1).is_some_and(u8::is_ascii_alphanumeric);
        if byte.is_ascii_alphanumeric() || (b"+-/.,_".contains(&byte) && is_inside_word) {
            encoded.push(byte.into());
        } else {
            write!(encoded, "%{byte:02X}").expect("a string takes any text");
        }
    }
    encoded
}
