//! Puts the app's first screen into the page's HTML, where it shows until the wasm has started.
//!
//! `first-picture HTML STYLE` rewrites the first file, and writes the picture's style rules to the second.
//! www/early.js and www/page.js undo the changes by these attributes:
//!
//! - `data-built` marks what was added.
//! - `data-placeholder` marks the markup's own text, such as "Loading…", which is hidden behind built content.
//! - `data-built-value` marks a field that was given a value.

use anyhow::{Result, bail};
use josephus_explorer::first_picture::{ElementChange, FirstPicture, MarkupEdit};
use lol_html::html_content::{ContentType, Element, TextChunk};
use lol_html::{HandlerResult, RewriteStrSettings, element, rewrite_str, text};
use std::{env, fs};

/// Scripts wait for this element's text to know that the page is live, so its built text goes beside it.
const AWAITED_ID: &str = "survivor";

fn main() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [html_path, style_path] = arguments.as_slice() else { bail!("usage: first-picture HTML STYLE") };
    let picture = FirstPicture::render();
    fs::write(html_path, apply_all(&fs::read_to_string(html_path)?, &picture.changes)?)?;
    fs::write(style_path, picture.style)?;
    Ok(())
}

/// Changes only the elements that have `data-first-screen`, and those inside them.
fn apply_all(html: &str, changes: &[ElementChange]) -> Result<String> {
    let mut settings = RewriteStrSettings::new();
    for ElementChange { id, change } in changes {
        let selector = format!("[data-first-screen] #{id}, [data-first-screen]#{id}");
        settings =
            settings.append_element_content_handler(element!(selector, |element| apply(element, change)));
        if matches!(change, MarkupEdit::Content(_)) {
            settings = settings.append_element_content_handler(text!(selector, hide_placeholder));
        }
    }
    Ok(rewrite_str(html, settings)?)
}

fn apply(element: &mut Element, change: &MarkupEdit) -> HandlerResult {
    match change {
        MarkupEdit::Attribute { name, value: Some(value) } => {
            element.set_attribute(name, &value.replace('&', "&amp;"))?
        }
        MarkupEdit::Attribute { name, value: None } => element.remove_attribute(name),
        MarkupEdit::Content(html) if element.get_attribute("id").as_deref() == Some(AWAITED_ID) => {
            let class = element.get_attribute("class").unwrap_or_default();
            element.after(&format!("<span class=\"{class}\" data-built>{html}</span>"), ContentType::Html);
        }
        MarkupEdit::Content(html) => element.append(html, ContentType::Html),
        // In the markup, a list starts at its default and a text area is empty.
        MarkupEdit::Value(value) if element.tag_name() == "input" && !value.is_empty() => {
            element.set_attribute("value", &value.replace('&', "&amp;"))?;
            // A slider with no value would go to its middle.
            if element.get_attribute("type").as_deref() != Some("range") {
                element.set_attribute("data-built-value", "")?;
            }
        }
        MarkupEdit::Value(_) => (),
        MarkupEdit::Plot(html) => element.after(html, ContentType::Html),
    }
    Ok(())
}

fn hide_placeholder(text: &mut TextChunk) -> HandlerResult {
    if !text.as_str().trim().is_empty() {
        text.before("<span data-placeholder hidden>", ContentType::Html);
        text.after("</span>", ContentType::Html);
    }
    Ok(())
}
