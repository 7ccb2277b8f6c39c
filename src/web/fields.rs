//! The text fields. A browser stalls on laying out a million digits, so a field shows only the ends of a long
//! text, and its middle is held here.

use super::dom::input;
use crate::input::LINE_BREAK_SIGN;
use std::rc::Rc;

const IDS: [&str; 11] = ["n", "k", "anchor", "m", "seat", "last", "figure", "q", "row", "from", "to"];
const MAX_SHOWN: usize = 2000;
const END_LENGTH: usize = 10;
const MIDDLE_SIGN: char = '…';
/// Marks the place of an insertion for a moment.
const PLACE_SIGN: &str = "\u{fffc}";

#[derive(Default)]
struct Field {
    /// The state's value when the field last followed it.
    followed: Option<Rc<String>>,
    middle: Option<String>,
    /// Why its text was refused.
    fault: Option<crate::Error>,
}

#[derive(Default)]
pub struct Fields([Field; IDS.len()]);

/// The field's id, as a text that lasts.
pub fn known(id: &str) -> Option<&'static str> {
    IDS.into_iter().find(|known| *known == id)
}

fn index(id: &str) -> usize {
    IDS.iter().position(|known| *known == id).expect("the id is a field's")
}

fn on_one_line(text: &str) -> String {
    let lines: Vec<&str> = text.trim_matches(['\r', '\n']).lines().collect();
    lines.join(LINE_BREAK_SIGN.encode_utf8(&mut [0; 4]))
}

/// Whether a browser would change or stall on this text, were it to put it into a field by itself.
pub fn needs_care(text: &str) -> bool {
    text.len() > MAX_SHOWN || text.contains('\n')
}

impl Fields {
    /// Shows the state's value if that has changed, unless the change came from this very field.
    pub fn follow(&mut self, id: &str, value: Rc<String>, source: Option<&str>) {
        let field = &mut self.0[index(id)];
        if field.followed.replace(value.clone()).is_none_or(|before| before != value) && source != Some(id) {
            field.fault = None;
            self.write(id, &on_one_line(&value));
        }
    }

    /// Lets every field be written again, over whatever was refused in it.
    pub fn forget(&mut self) {
        self.0.iter_mut().for_each(|field| field.followed = None);
    }

    fn write(&mut self, id: &str, text: &str) {
        let (field, element) = (&mut self.0[index(id)], input(id));
        let ends = text.char_indices().nth(END_LENGTH).zip(text.char_indices().nth_back(END_LENGTH - 1));
        field.middle = None;
        match ends.filter(|_| text.len() > MAX_SHOWN) {
            Some(((start, _), (end, _))) => {
                field.middle = Some(text[start..end].to_owned());
                element.set_value(&format!("{}{MIDDLE_SIGN}{}", &text[..start], &text[end..]));
            }
            None => element.set_value(text),
        }
    }

    /// Text from the field, with its middle put back.
    pub fn expanded(&self, id: &str, shown: &str) -> String {
        self.0[index(id)]
            .middle
            .as_ref()
            .map_or_else(|| shown.to_owned(), |middle| shown.replacen(MIDDLE_SIGN, middle, 1))
    }

    pub fn read(&mut self, id: &str) -> String {
        let shown = input(id).value();
        let text = self.expanded(id, &shown);
        if shown.len() > MAX_SHOWN {
            self.write(id, &text);
        }
        text
    }

    /// Replaces the selection, keeping line breaks as signs, since a field would turn them into spaces.
    pub fn insert(&mut self, id: &str, text: &str) {
        let (element, text) = (input(id), on_one_line(text));
        let [start, end] = [element.selection_start(), element.selection_end()]
            .map(|place| place.ok().flatten().unwrap_or(0));
        let is_long = text.len() > MAX_SHOWN;
        let shown = if is_long { PLACE_SIGN } else { &text };
        let caret = start + shown.encode_utf16().count() as u32;
        let _ = element
            .set_range_text_with_start_and_end(shown, start, end)
            .and_then(|()| element.set_selection_range(caret, caret));
        if is_long {
            self.write(id, &self.expanded(id, &element.value()).replacen(PLACE_SIGN, &text, 1));
        }
    }

    pub fn fault(&self, id: &str) -> Option<&crate::Error> {
        self.0[index(id)].fault.as_ref()
    }

    pub fn set_fault(&mut self, id: &str, fault: Option<crate::Error>) {
        self.0[index(id)].fault = fault;
    }
}
