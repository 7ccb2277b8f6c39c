//! Settings: values that a link holds, or a control shows, or both.

use crate::math::error::{Error, Result};
use std::rc::Rc;

/// A control's text. It is shared, since it may run to megabytes.
pub type SharedText = Rc<String>;

/// The kind of element that shows and edits a setting. The element's id is the setting's name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    None,
    /// A text field that is read at every keystroke.
    Field,
    /// A text field that is read when it is left, or at Enter.
    Form,
    /// A text area, which keeps its line breaks and takes a dropped file.
    Area,
    /// A list or a slider.
    Choice,
}

/// Where a setting's new text comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Link,
    Control,
}

#[derive(Clone, Copy, Debug)]
pub struct Declaration {
    pub name: &'static str,
    pub is_link_key: bool,
    pub control: Control,
}

/// An enum of settings, as the `settings!` macro declares it.
pub trait Declared: Copy + 'static {
    const ALL: &[Self];

    fn declaration(self) -> Declaration;
}

/// Declares a module's `Setting` enum. A line `Variant: key "name" Control` declares a link key. With `local` for
/// `key`, the setting stays out of the link. A link's keys are applied in the order of the lines.
macro_rules! settings {
    (@is_link_key key) => { true };
    (@is_link_key local) => { false };
    ($($(#[$note:meta])* $variant:ident: $reach:ident $name:literal $control:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Setting {
            $($(#[$note])* $variant,)*
        }

        impl $crate::ui::Declared for Setting {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn declaration(self) -> $crate::ui::Declaration {
                match self {
                    $(Self::$variant => $crate::ui::Declaration {
                        name: $name,
                        is_link_key: settings!(@is_link_key $reach),
                        control: $crate::ui::Control::$control,
                    },)*
                }
            }
        }
    };
}

/// The settings, or the actions, of a panel that has none.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Never {}

impl Declared for Never {
    const ALL: &[Self] = &[];

    fn declaration(self) -> Declaration {
        match self {}
    }
}

/// A setting's present value.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub text: SharedText,
    /// A link leaves out a setting that is at its default.
    pub is_default: bool,
}

impl Value {
    /// A value that the link holds.
    pub fn chosen(text: impl Into<String>) -> Self {
        Self { text: Rc::new(text.into()), is_default: false }
    }

    /// A field's text, whose default is to be empty.
    pub fn typed(text: &SharedText) -> Self {
        Self { text: text.clone(), is_default: text.is_empty() }
    }

    /// The word for one of a few choices, as [`choice`] reads it. The first is the default.
    pub fn word<T: PartialEq>(value: T, words: &[(&str, T)]) -> Self {
        let index = words.iter().position(|(_, known)| *known == value).unwrap_or(0);
        Self::chosen(words[index].0).default_if(index == 0)
    }

    pub fn default_if(self, is_default: bool) -> Self {
        Self { is_default, ..self }
    }
}

/// The words of a setting that is off or on.
pub const SWITCH: [(&str, bool); 2] = [("0", false), ("1", true)];

/// Reads one of a few words. `key` names the setting in a refusal.
pub fn choice<T: Copy>(key: &str, text: &str, words: &[(&str, T)]) -> Result<T> {
    for &(word, value) in words {
        if text.trim().eq_ignore_ascii_case(word) {
            return Ok(value);
        }
    }
    let allowed: Vec<&str> = words.iter().map(|&(word, _)| word).collect();
    let (last, others) = allowed.split_last().expect("a choice has words");
    Err(Error::invalid(format!("“{key}” must be {} or {last}.", others.join(", "))))
}
