//! From the text in a control to the state, and back.

use super::App;
use super::controls::Edit;
use super::link::Link;
use super::state::Setting;
use crate::ui::{Control, Effect, Source};
use std::rc::Rc;

/// After this many milliseconds without a keystroke, unfinished text draws its complaint.
const TYPING_PAUSE: f64 = 1500.0;

/// Whether the controls of kind `Form` are filled. They show the ends of a view, which are costly to write at every frame.
#[derive(Clone, Copy, PartialEq)]
pub enum Forms {
    Filled,
    Skipped,
}

impl App {
    pub(super) fn edit(&mut self, setting: Setting, edit: Edit) {
        if let Edit::Paste(paste) = &edit
            && self.take_pasted_list(setting, paste)
        {
            return;
        }
        if let Setting::Panel(setting) = setting {
            self.refresh_if_stale(setting.panel());
        }
        let Some(control_text) = self.controls.iter_mut().find(|known| known.setting == setting) else {
            return;
        };
        let control = setting.control();
        let is_form = control == Control::Form;
        let effects = &mut self.state.requests.effects;
        let typing_until = (control != Control::Choice).then_some(self.state.env.now + TYPING_PAUSE);
        let mut new_text = None;
        match edit {
            Edit::Copy(selected) => {
                let whole = control_text.expanded(&selected);
                if whole != selected {
                    effects.push(Effect::SupplyCopy(whole));
                }
                return;
            }
            Edit::Paste(paste) => {
                let Some(whole) = control_text.paste(&paste, effects) else { return };
                self.typing_until = typing_until;
                new_text = Some(whole);
            }
            Edit::Input(shown) => {
                self.typing_until = typing_until;
                let text = control_text.read(&shown, effects);
                if !is_form {
                    new_text = Some(text);
                }
            }
            Edit::Commit(shown) if is_form => new_text = Some(control_text.read(&shown, effects)),
            Edit::Commit(_) if control == Control::Choice => {
                return self.history.end_choice(self.state.env.now);
            }
            Edit::Enter(shown) if control != Control::Area => {
                self.typing_until = None;
                self.state.requests.jobs.retry();
                if is_form {
                    new_text = Some(control_text.read(&shown, effects));
                }
            }
            // Leaving a form does not end the typing, since its other field may come next.
            Edit::Leave if !is_form && self.typing_until.is_some() => self.typing_until = None,
            Edit::Commit(_) | Edit::Enter(_) | Edit::Leave => return,
        }
        let before = Link::of(&self.state);
        if let Some(text) = new_text {
            self.state.env.refusals.remove(setting.name());
            if let Err(error) = self.state.set(setting, &Rc::new(text), Source::Control) {
                self.state.env.refusals.insert(setting.name(), error);
            }
        }
        // A form shows its value as it was understood. Other controls keep the visitor's own spelling.
        self.edited = if is_form { None } else { Some(setting) };
        self.conclude(setting, before);
    }

    /// Writes each value that has changed into its control, unless the change came from that very control.
    pub(super) fn fill_controls(&mut self, forms: Forms) {
        let edited = self.edited.take();
        for control_text in &mut self.controls {
            let setting = control_text.setting;
            if forms == Forms::Skipped && setting.control() == Control::Form {
                continue;
            }
            let text = self.state.value(setting).text;
            if control_text.follow(&text) && edited != Some(setting) {
                self.state.env.refusals.remove(setting.name());
                self.fills.push(control_text.fill(&text, None));
            }
        }
    }

    /// Lets the state be written over whatever was refused.
    pub(super) fn drop_refusals(&mut self) {
        let refusals = std::mem::take(&mut self.state.env.refusals);
        for control_text in &mut self.controls {
            if refusals.contains_key(control_text.setting.name()) {
                control_text.forget();
            }
        }
    }
}
