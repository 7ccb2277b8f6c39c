//! Carries out the app's effects.

use super::dom::{by_id, closest, dialog, input, number, set_property, soon, supply_copy, window};
use super::timers::Timers;
use super::workers::Workers;
use super::{address, anchor, canvas, clipboard, decoder, files, images, markup, menus, paper};
use crate::ui::Effect;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, FocusOptions, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition};

pub struct Browser {
    workers: Workers,
    timers: Timers,
}

impl Browser {
    pub fn new(start_job: js_sys::Function) -> Self {
        Self { workers: Workers::new(start_job), timers: Timers::new() }
    }

    /// `event` is the one that the action came from.
    pub fn carry_out(&mut self, effect: Effect, event: Option<&Event>) {
        match effect {
            Effect::PreventDefault => {
                if let Some(event) = event {
                    event.prevent_default();
                }
            }
            Effect::NextFrame => self.timers.tick_at_frame(),
            Effect::TickIn(milliseconds) => self.timers.tick_in(milliseconds),
            Effect::Write(patch) => markup::apply(patch),
            Effect::SetVariable { id, name, value } => {
                let _ = by_id(id).style().set_property(name, &value.to_string());
            }
            Effect::Fill { id, text, caret } => {
                input(id).set_value(&text);
                if let Some(caret) = caret {
                    let _ = input(id).set_selection_range(caret, caret);
                }
            }
            Effect::Paint { canvas, drawing } => canvas::paint(canvas, &drawing),
            Effect::PaintForPaper { canvas, picture } => paper::paint(canvas, picture),
            Effect::Place { id, canvas, beside } => canvas::place(id, canvas, beside),
            Effect::Reveal(id) => reveal(id),
            Effect::ScrollTo(id) => scroll_to_section(id),
            Effect::ScrollToTop(id) => scroll_to_top(&by_id(id)),
            Effect::Focus(id) => focus(&by_id(id)),
            Effect::ScrollToCurrent(id) => scroll_to_current(&by_id(id)),
            Effect::Unfold(id) => unfold(id),
            Effect::Fold(id) => fold(id),
            Effect::OpenDialog(id) => drop(dialog(id).show_modal()),
            Effect::CloseDialog(id) => dialog(id).close(),
            Effect::Address { fragment, stored, entry } => address::write(&fragment, stored, entry),
            Effect::StartWorker { ticket, request, delivery } => {
                self.workers.start(ticket, &request, delivery)
            }
            Effect::StopWorker(ticket) => self.workers.stop(ticket),
            Effect::Save(file, text) => files::save_text(&file.name, &text, file.media_type),
            Effect::Figure { figure, file_name, output } => images::deliver(&figure, file_name, output),
            Effect::Copy { text, notice } => clipboard::copy(&text, &notice),
            // Printing sends events and waits, so it must not start while the app is in the middle of an action.
            Effect::Print => soon(|| drop(window().print())),
            Effect::Decode { bytes, label } => decoder::decode(&bytes, label),
            Effect::SupplyCopy(text) => {
                if let Some(event) = event {
                    supply_copy(event, &text.into());
                }
            }
        }
    }
}

fn unfold(id: &str) {
    if let Some(details) = closest(&by_id(id), "details") {
        set_property(&details, "open", &JsValue::TRUE);
    }
}

fn fold(id: &str) {
    if let Some(details) = closest(&by_id(id), "details") {
        menus::fold(&details);
    }
}

fn reveal(id: &str) {
    unfold(id);
    let element = by_id(id);
    // From below, "nearest" would show only the foot of what is taller than the window.
    let is_tall = f64::from(element.offset_height()) > number(&window(), "innerHeight");
    scroll_to(&element, if is_tall { ScrollLogicalPosition::Start } else { ScrollLogicalPosition::Nearest });
}

fn scroll_to_section(id: &str) {
    let Some(section) = closest(&by_id(id), "section, .tool > .card") else { return };
    scroll_to(&section, ScrollLogicalPosition::Start);
    // A section that cannot take the focus hands it to its canvas.
    match section.query_selector("canvas") {
        Ok(Some(canvas)) if !section.has_attribute("tabindex") => focus(canvas.unchecked_ref()),
        _ => focus(section.unchecked_ref()),
    }
}

fn scroll_to_top(element: &Element) {
    scroll_to(closest(element, "details").as_ref().unwrap_or(element), ScrollLogicalPosition::Start);
}

fn focus(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.focus_with_options(&options);
}

fn scroll_to(element: &Element, position: ScrollLogicalPosition) {
    anchor::release();
    let options = ScrollIntoViewOptions::new();
    options.set_block(position);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Moves the list alone, where `scrollIntoView` would move the page too.
fn scroll_to_current(list: &Element) {
    let Ok(Some(item)) = list.query_selector("[aria-current]") else { return list.set_scroll_top(0) };
    let item: HtmlElement = item.unchecked_into();
    let top = item.offset_top();
    let height = item.offset_height();
    let room = list.client_height();
    if !(height..=room - 2 * height).contains(&(top - list.scroll_top())) {
        list.set_scroll_top(top + height - room / 2);
    }
}
