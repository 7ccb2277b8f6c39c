//! Connects the browser's events to the page.

use super::dom::{self, by_id, document, property, window};
use super::fields;
use super::history::Change;
use super::page::{Page, with_page};
use crate::plot::figure::Figure;
use crate::view::explorer::{Key, Plot};
use crate::view::gesture::Input;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{
    AddEventListenerOptions, ClipboardEvent, Element, Event, EventTarget, HtmlElement, KeyboardEvent,
    PointerEvent, ResizeObserver, WheelEvent,
};

/// Lets a handler end early with `?`.
type Handled = Option<()>;

fn on(target: &EventTarget, kinds: &[&str], handler: fn(&mut Page, &Event) -> Handled) {
    let listener =
        Closure::<dyn FnMut(Event)>::new(move |event| with_page(&mut |page| _ = handler(page, &event)))
            .into_js_value();
    let options = AddEventListenerOptions::new();
    options.set_passive(false);
    for kind in kinds {
        let _ = target.add_event_listener_with_callback_and_add_event_listener_options(
            kind,
            listener.unchecked_ref(),
            &options,
        );
    }
}

pub fn listen() {
    let document = document();
    on(&document, &["click"], click);
    on(&document, &["input", "change", "focusout"], edit);
    on(&document, &["paste", "beforeinput"], insert);
    on(&document, &["copy"], copy);
    on(&document, &["keydown"], key_down);
    on(&window(), &["hashchange", "popstate"], |page, _| {
        page.open_link();
        None
    });
    for id in ["graph", "gain"] {
        on(&by_id(id), &["pointerdown", "pointermove", "pointerup", "pointercancel", "wheel"], point);
        // One finger may scroll the page, but two are a pinch on the plot.
        on(&by_id(id), &["touchmove"], |_, event| {
            (property(&property(event, "touches"), "length").as_f64()? > 1.0 && event.cancelable())
                .then(|| event.prevent_default())
        });
    }

    let measure = Closure::<dyn FnMut()>::new(|| with_page(&mut Page::measure)).into_js_value();
    if let Ok(observer) = ResizeObserver::new(measure.unchecked_ref()) {
        Figure::ALL.into_iter().for_each(|figure| observer.observe(&by_id(figure.name())));
    }
    on_media("(prefers-color-scheme: dark)", |page, _| {
        page.measure();
        None
    });
    watch_pixel_ratio();
}

fn on_media(query: &str, handler: fn(&mut Page, &Event) -> Handled) {
    if let Ok(Some(list)) = window().match_media(query) {
        on(&list, &["change"], handler);
    }
}

/// A query can only tell that the ratio has left one value, so each change needs a new one.
fn watch_pixel_ratio() {
    on_media(&format!("(resolution: {}dppx)", window().device_pixel_ratio()), |page, event| {
        page.measure();
        (property(event, "matches") == JsValue::FALSE).then(watch_pixel_ratio)
    });
}

fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

fn field_of(event: &Event) -> Option<&'static str> {
    fields::known(&target(event)?.id())
}

fn plot_of(event: &Event) -> Option<(Figure, Plot)> {
    let id = target(event)?.id();
    Figure::ALL
        .into_iter()
        .find(|figure| figure.name() == id)
        .and_then(|figure| Some((figure, figure.plot()?)))
}

/// Closes the open menu, unless `kept` is in its heading. Focus goes back to the heading.
fn close_menu(kept: Option<&Element>) -> Handled {
    let menu = document().query_selector(".menu[open]").ok()??;
    let heading: HtmlElement = menu.first_element_child()?.unchecked_into();
    if !heading.contains(kept.map(|element| element.as_ref())) {
        if menu.contains(document().active_element().as_deref()) {
            let _ = heading.focus();
        }
        let _ = menu.remove_attribute("open");
    }
    None
}

fn click(page: &mut Page, event: &Event) -> Handled {
    let element = target(event)?;
    close_menu(Some(&element));
    if element.id() == "circle" {
        let canvas = &page.canvases[Figure::Circle as usize];
        page.explorer.pick_seat(canvas.frame, canvas.spot(event.unchecked_ref()));
        page.changed(Change::Burst("seat"), None);
    }
    page.act(&element.closest("[data-do]").ok()??.get_attribute("data-do")?);
    None
}

fn edit(page: &mut Page, event: &Event) -> Handled {
    let id = target(event)?.id();
    match (event.type_().as_str(), fields::known(&id)) {
        ("input", Some(id)) => page.read_field(id),
        ("input", None) if id != "speed" => page.read_choice(&id),
        ("change", Some("from" | "to")) => page.read_range(),
        ("focusout", Some(id)) if page.is_typing() && id != "from" => page.finish_field(id, false),
        _ => (),
    }
    None
}

fn insert(page: &mut Page, event: &Event) -> Handled {
    let id = field_of(event)?;
    let text = match event.dyn_ref::<ClipboardEvent>() {
        Some(paste) => paste.clipboard_data()?.get_data("text/plain").ok()?,
        None => property(event, "data").as_string()?,
    };
    if fields::needs_care(&text) && event.cancelable() {
        event.prevent_default();
        page.fields.insert(id, &text);
        if matches!(id, "from" | "to") { page.read_range() } else { page.read_field(id) }
    }
    None
}

/// A field that shows only the ends of its text copies all of it.
fn copy(page: &mut Page, event: &Event) -> Handled {
    let id = field_of(event)?;
    let field = dom::input(id);
    let selected = String::from(
        JsString::from(field.value()).slice(field.selection_start().ok()??, field.selection_end().ok()??),
    );
    let whole = Some(page.fields.expanded(id, &selected)).filter(|whole| *whole != selected)?;
    event.prevent_default();
    event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.set_data("text/plain", &whole).ok()
}

fn key_down(page: &mut Page, event: &Event) -> Handled {
    let press: &KeyboardEvent = event.dyn_ref()?;
    let name = press.key();
    match (name.as_str(), field_of(event)) {
        ("Escape", _) => return close_menu(None),
        ("Enter", Some("from" | "to")) => {
            page.set_typing(false);
            page.read_range();
        }
        ("Enter", Some(id)) => page.finish_field(id, true),
        _ => (),
    }
    let (_, plot) = plot_of(event).filter(|_| !(press.ctrl_key() || press.meta_key() || press.alt_key()))?;
    let key = match name.as_str() {
        "ArrowLeft" | "ArrowRight" if press.shift_key() => Key::Pan(name == "ArrowRight"),
        "ArrowLeft" | "ArrowRight" => Key::Cursor(name == "ArrowRight"),
        "ArrowUp" | "ArrowDown" if plot == Plot::Graph => Key::NextExtremal(name == "ArrowUp"),
        "PageUp" | "PageDown" if plot == Plot::Graph => Key::NextFixed(name == "PageUp"),
        "+" | "=" => Key::Zoom(true),
        "-" | "_" | "−" => Key::Zoom(false),
        "Enter" => Key::Choose,
        "Home" => Key::Reset,
        _ => return None,
    };
    event.prevent_default();
    if key == Key::Choose {
        page.player.pause();
    }
    page.explorer.press(plot, key);
    page.changed(
        if matches!(key, Key::Choose | Key::Reset) { Change::Step } else { Change::Burst("keys") },
        None,
    );
    None
}

fn point(page: &mut Page, event: &Event) -> Handled {
    let (figure, plot) = plot_of(event)?;
    let (canvas, touch): (_, &PointerEvent) = (&page.canvases[figure as usize], event.unchecked_ref());
    let (at, kind) = (canvas.spot(touch), event.type_());
    let input = match kind.as_str() {
        "wheel" => {
            // With nothing to zoom, the wheel may as well scroll the page.
            (plot == Plot::Gain || page.explorer.sketch().is_none()).then(|| event.prevent_default())?;
            let wheel: &WheelEvent = event.unchecked_ref();
            Input::Wheel {
                at,
                mode: wheel.delta_mode(),
                delta: (wheel.delta_x(), wheel.delta_y()),
                pinch: wheel.ctrl_key(),
            }
        }
        "pointerdown" if touch.button() == 0 => {
            let _ = canvas.element.set_pointer_capture(touch.pointer_id());
            Input::Press {
                pointer: touch.pointer_id(),
                at,
                boxing: touch.shift_key() || page.boxing && plot == Plot::Graph,
            }
        }
        "pointermove" => Input::Move { pointer: touch.pointer_id(), at },
        "pointerup" => Input::Release { pointer: touch.pointer_id() },
        _ => Input::Cancel { pointer: touch.pointer_id() },
    };
    let before = page.explorer.view(plot).clone();
    if page.explorer.point(plot, input) {
        page.boxing = false;
        page.player.pause();
        page.changed(Change::Step, None);
    } else {
        if *page.explorer.view(plot) != before {
            page.history.note_gesture(figure.name());
        }
        page.moved(figure);
    }
    None
}
