//! Turns the browser's events into actions.

use super::dom::{Handled, by_id, closest, document, input, listener, number, on, property, window};
use super::inbox::{send, send_from};
use super::{address, canvas, drops, menus};
use crate::app::{Action, Edit, Paste, Setting};
use crate::panels::PanelId;
use crate::plot::gesture::{DragMode, Pointer, PointerInput, PointerKind};
use crate::plot::layout::Pixel;
use crate::plot::wheel::WheelInput;
use crate::ui::Key;
use js_sys::{Array, JsString};
use wasm_bindgen::prelude::*;
use web_sys::{
    ClipboardEvent, Element, Event, IntersectionObserver, IntersectionObserverInit, KeyboardEvent,
    PointerEvent, ResizeObserver, WheelEvent,
};

/// Pixels to a unit of a wheel that counts lines, and of one that counts pages.
const LINE: f64 = 32.0;
const PAGE: f64 = 400.0;

pub fn listen() {
    let document = document();
    on(&document, &["click"], click);
    on(&document, &["input", "change", "focusout", "paste", "beforeinput", "copy"], edit);
    drops::listen();
    on(&document, &["keydown"], key_down);
    on(&window(), &["hashchange", "popstate"], |_| sent(address::arrival()));
    on(&window(), &["scroll"], |_| sent(Action::Scroll));
    on(&window(), &["beforeprint"], |_| {
        PanelId::ALL.iter().for_each(|&panel| send(Action::EnterView(panel)));
        sent(Action::Tick)
    });

    let resizes = ResizeObserver::new(listener(measure).unchecked_ref());
    for (_, canvas) in canvas::all() {
        let kinds = [
            "pointerdown",
            "pointermove",
            "pointerup",
            "pointercancel",
            "pointerleave",
            "contextmenu",
            "blur",
        ];
        on(&canvas, &kinds, point);
        on(&canvas, &["wheel", "focus", "click"], point);
        on(&canvas, &["contextrestored"], measure);
        // One finger may scroll the page, but two are a pinch on the plot.
        on(&canvas, &["touchmove"], |event| {
            let is_pinch = number(&property(event, "touches"), "length") > 1.0;
            (is_pinch && event.cancelable() && target(event)?.has_attribute("data-zooms"))
                .then(|| event.prevent_default())
        });
        resizes.iter().for_each(|observer| observer.observe(&canvas));
    }
    for query in [
        "(prefers-color-scheme: dark)",
        "(prefers-reduced-motion: reduce)",
        "(forced-colors: active)",
        "print",
    ] {
        on_media(query, measure);
    }
    watch_pixel_ratio();
    watch_cards();
}

fn sent(action: Action) -> Handled {
    send(action);
    None
}

fn measure(_: &Event) -> Handled {
    sent(canvas::measure())
}

fn on_media(query: &str, handler: fn(&Event) -> Handled) {
    if let Ok(Some(list)) = window().match_media(query) {
        on(&list, &["change"], handler);
    }
}

/// A query can only tell that the ratio has left one value, so each change needs a new one.
fn watch_pixel_ratio() {
    // JavaScript prints the number, since Rust's float printing would add 10 kB to the page.
    let ratio = js_sys::JSON::stringify(&window().device_pixel_ratio().into()).unwrap_or_else(|_| "1".into());
    on_media(&format!("(resolution: {}dppx)", String::from(ratio)), |event| {
        measure(event);
        (property(event, "matches") == JsValue::FALSE).then(watch_pixel_ratio)
    });
}

fn watch_cards() -> Handled {
    let report = listener(|entries| {
        for entry in entries.unchecked_ref::<Array>().iter() {
            let panel = panel_around(property(&entry, "target").unchecked_ref())?;
            let is_in_view = property(&entry, "isIntersecting") == JsValue::TRUE;
            send(if is_in_view { Action::EnterView(panel) } else { Action::LeaveView(panel) });
        }
        None
    });
    let options = IntersectionObserverInit::new();
    options.set_root_margin("300px");
    let observer = IntersectionObserver::new_with_options(report.unchecked_ref(), &options).ok()?;
    PanelId::ALL.iter().for_each(|panel| observer.observe(&by_id(panel.card())));
    None
}

fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

fn panel_around(element: &Element) -> Option<PanelId> {
    PanelId::named(&closest(element, "[data-panel]")?.get_attribute("data-panel")?)
}

fn click(event: &Event) -> Handled {
    let element = target(event)?;
    menus::close(Some(&element));
    let button = closest(&element, "[data-do], [data-number]")?;
    sent(match button.get_attribute("data-do") {
        Some(command) => Action::of_button(&command, panel_around(&button))?,
        None => Action::OpenNumber {
            owner: button.get_attribute("data-owner")?,
            index: button.get_attribute("data-number")?.parse().ok()?,
        },
    })
}

fn edit(event: &Event) -> Handled {
    let id = target(event)?.id();
    let (setting, field) = (Setting::of_control(&id)?, input(&id));
    // The text before the selection, in it, and after it.
    let parts = || {
        let text: JsString = property(&field, "value").unchecked_into();
        let (start, end) = (field.selection_start().ok()??, field.selection_end().ok()??);
        Some(
            [(0, start), (start, end), (end, text.length())]
                .map(|(from, to)| String::from(text.slice(from, to))),
        )
    };
    let insert = |text| parts().map(|[before, _, after]| Edit::Paste(Paste { before, text, after }));
    let edit = match event.type_().as_str() {
        "input" => Edit::Input(field.value()),
        "change" => Edit::Commit(field.value()),
        "keydown" => Edit::Enter(field.value()),
        "focusout" => Edit::Leave,
        "copy" => parts().map(|[_, selected, _]| Edit::Copy(selected))?,
        "paste" => {
            insert(event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()?)?
        }
        _ => insert(property(event, "data").as_string().filter(|_| event.cancelable())?)?,
    };
    send_from(event, Action::Edit(setting, edit));
    None
}

fn key_down(event: &Event) -> Handled {
    let (key, element): (&KeyboardEvent, _) = (event.dyn_ref()?, target(event)?);
    let name = key.key();
    if name == "Escape" {
        let in_dialog = closest(&element, "dialog").map(drop);
        return menus::close(None).or(in_dialog).or_else(|| sent(Action::Enlarge(None)));
    }
    if name == "Enter" {
        edit(event);
    }
    // Keys that no control would use go to the plot that fills the window.
    let is_free = closest(&element, "input, select, textarea, dialog").is_none()
        && !(matches!(name.as_str(), " " | "Enter") && closest(&element, "button, summary").is_some());
    let enlarged = document().query_selector("[data-enlarged]").ok()?.filter(|_| is_free);
    let panel = panel_around(&closest(&element, "canvas").or(enlarged)?)?;
    let press = Key::named(&name, key.shift_key())
        .filter(|_| !(key.ctrl_key() || key.meta_key() || key.alt_key()))?;
    send_from(event, Action::Key(panel, press));
    None
}

fn point(event: &Event) -> Handled {
    let (canvas, touch): (_, &PointerEvent) = (target(event)?, event.unchecked_ref());
    let at = || {
        let Pixel { x: left, y: top } = canvas::origin(&canvas);
        Pixel::new(number(event, "clientX") - left, number(event, "clientY") - top)
    };
    let device =
        if property(event, "pointerType") == "touch" { PointerKind::Finger } else { PointerKind::Mouse };
    let pointer = || Pointer { id: touch.pointer_id(), at: at(), kind: device };
    let input = match event.type_().as_str() {
        "wheel" => PointerInput::Wheel(turn(event.unchecked_ref(), at())?),
        "pointerdown" if touch.button() == 0 => {
            let _ = canvas.set_pointer_capture(touch.pointer_id());
            PointerInput::Press(pointer(), if touch.shift_key() { DragMode::Box } else { DragMode::Pan })
        }
        "pointermove" if touch.buttons() & 1 == 1 || device == PointerKind::Finger => {
            PointerInput::Slide(pointer())
        }
        "pointermove" => PointerInput::Hover(at()),
        "pointerup" => PointerInput::Release(pointer()),
        "pointerleave" if device == PointerKind::Finger => return None,
        "pointerleave" => PointerInput::Leave,
        "click" => PointerInput::Click(at()),
        "focus" => PointerInput::Focus,
        _ => PointerInput::Cancel,
    };
    send_from(event, Action::Point(panel_around(&canvas)?, input));
    None
}

fn turn(wheel: &WheelEvent, at: Pixel) -> Option<WheelInput> {
    // Firefox counts in lines only if the mode is read before the deltas.
    let unit = match wheel.delta_mode() {
        WheelEvent::DOM_DELTA_PIXEL => 1.0,
        WheelEvent::DOM_DELTA_LINE => LINE,
        _ => PAGE,
    };
    let delta = Pixel::new(wheel.delta_x() * unit, wheel.delta_y() * unit);
    let (root, above) = (document().document_element()?, number(&window(), "scrollY"));
    let below = || f64::from(root.scroll_height() - root.client_height()) - above;
    let page_can_follow =
        delta.y.abs() >= delta.x.abs() && if delta.y < 0.0 { above } else { below() } >= 1.0;
    Some(WheelInput { at, delta, is_pinch: wheel.ctrl_key() || wheel.meta_key(), page_can_follow })
}
