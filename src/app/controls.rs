//! The text in each control. A browser stalls on laying out a million characters, so a control shows only the
//! ends of a long text, and its middle is held here.

use super::state::Setting;
use crate::input::LINE_BREAK_SIGN;
use crate::ui::{Control, Effect, SharedText};

/// What the visitor does in a control. Each text is as the control shows it.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Input(String),
    Paste(Paste),
    /// The control was changed and then left.
    Commit(String),
    Enter(String),
    Leave,
    /// This selection is being copied.
    Copy(String),
}

/// Text that is about to replace the selection, with the control's text on both sides of that.
#[derive(Clone, Debug, PartialEq)]
pub struct Paste {
    pub before: String,
    pub text: String,
    pub after: String,
}

impl Paste {
    /// A paste that replaces all the text.
    pub fn alone(text: String) -> Self {
        Self { before: String::new(), text, after: String::new() }
    }
}

/// How a control shortens a long text.
struct Elision {
    max_bytes: usize,
    /// How many characters stay at each end.
    end_length: usize,
    sign: char,
}

const IN_FIELD: Elision = Elision { max_bytes: 2000, end_length: 10, sign: '…' };
const IN_AREA: Elision = Elision { max_bytes: 100_000, end_length: 300, sign: '⋮' };

pub struct ControlText {
    pub setting: Setting,
    /// The setting's value when the control was last brought up to date.
    last_value: Option<SharedText>,
    /// The part of the text that the elision's sign stands for.
    middle: Option<String>,
}

impl ControlText {
    /// One for each setting that has a control.
    pub fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for setting in Setting::all() {
            if setting.control() != Control::None {
                all.push(Self { setting, last_value: None, middle: None });
            }
        }
        all
    }

    fn is_area(&self) -> bool {
        self.setting.control() == Control::Area
    }

    fn elision(&self) -> Elision {
        if self.is_area() { IN_AREA } else { IN_FIELD }
    }

    /// Notes the setting's value, and returns whether it has changed.
    pub fn follow(&mut self, value: &SharedText) -> bool {
        let before = self.last_value.replace(value.clone());
        before.as_ref() != Some(value)
    }

    /// Makes the next [`Self::follow`] report a change, so that the value is written over whatever was typed.
    pub fn forget(&mut self) {
        self.last_value = None;
    }

    /// The effect that writes this text into the control, shortened if need be.
    pub fn fill(&mut self, text: &str, caret: Option<u32>) -> Effect {
        let Elision { max_bytes, end_length, sign } = self.elision();
        let id = self.setting.name();
        let text = self.with_visible_line_breaks(text);
        if text.len() > max_bytes
            && let Some((start, _)) = text.char_indices().nth(end_length)
            && let Some((end, _)) = text.char_indices().nth_back(end_length - 1)
        {
            self.middle = Some(text[start..end].to_owned());
            return Effect::Fill {
                id,
                text: format!("{}{sign}{}", &text[..start], &text[end..]),
                caret: None,
            };
        }
        self.middle = None;
        Effect::Fill { id, text, caret }
    }

    /// A one-line field would turn line breaks into spaces, so there they become signs.
    fn with_visible_line_breaks(&self, text: &str) -> String {
        if self.is_area() {
            return text.to_owned();
        }
        let lines: Vec<&str> = text.trim_matches(['\r', '\n']).lines().collect();
        lines.join(&LINE_BREAK_SIGN.to_string())
    }

    /// Text from the control, with its middle put back.
    pub fn expanded(&self, shown: &str) -> String {
        match &self.middle {
            Some(middle) => shown.replacen(self.elision().sign, middle, 1),
            None => shown.to_owned(),
        }
    }

    /// The whole text. If the control has come to hold too much, it is shortened.
    pub fn read(&mut self, shown: &str, effects: &mut Vec<Effect>) -> String {
        let text = self.expanded(shown);
        if shown.len() > self.elision().max_bytes {
            effects.push(self.fill(&text, None));
        }
        text
    }

    /// Does a paste that a browser would change or stall on, and returns the whole text. Any other paste is left to
    /// the browser.
    pub fn paste(&mut self, paste: &Paste, effects: &mut Vec<Effect>) -> Option<String> {
        let max_bytes = self.elision().max_bytes;
        let loses_line_breaks = !self.is_area() && paste.text.contains('\n');
        if paste.text.len() <= max_bytes && !loses_line_breaks {
            return None;
        }
        let front = self.expanded(&paste.before) + &self.with_visible_line_breaks(&paste.text);
        let caret = if front.len() <= max_bytes { Some(front.encode_utf16().count() as u32) } else { None };
        let whole = front + &self.expanded(&paste.after);
        effects.push(Effect::PreventDefault);
        effects.push(self.fill(&whole, caret));
        Some(whole)
    }
}
