//! The Share menu: the link, and the code that embeds a plot in another page.

use super::link::{Link, MAX_VALUE_BYTES};
use super::state::{Setting, State};
use crate::input::class_list::has_remark;
use crate::model;
use crate::panels::PanelId;
use crate::text::escape::escaped;
use crate::ui::{Effect, Screen};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Share {
    /// With the panel that the visitor is reading.
    Link(Option<PanelId>),
    EmbedCode,
}

/// The frame fills a narrow column, also on a site that strips styles. With `allow-same-origin`, it keeps its own
/// origin, so it can load its wasm from any host.
const FRAME_ATTRIBUTES: &str = "width=\"100%\" height=\"480\" style=\"max-width: 720px; border: 0\" \
    title=\"Josephus Explorer\" loading=\"lazy\" \
    allow=\"clipboard-write\" \
    sandbox=\"allow-scripts allow-same-origin allow-downloads allow-popups allow-popups-to-escape-sandbox\"";

/// `address` is the page's own, without a fragment.
pub fn share(what: Share, address: &str, state: &mut State) {
    let link = Link::of(state);
    let effect = match what {
        Share::Link(panel) => {
            let text = format!("{address}{}", link.clone().at(panel).fragment(MAX_VALUE_BYTES));
            let ending = caveat(&link, "one", state).unwrap_or(".".to_owned());
            Effect::Copy { text, notice: format!("Copied the link{ending}") }
        }
        Share::EmbedCode if !address.starts_with("http") => {
            let notice = "Another site cannot reach this copy of the page. Put it on a web host to embed it.";
            state.requests.notify(notice);
            return;
        }
        Share::EmbedCode => {
            let plot = state.enlarged().unwrap_or(PanelId::Circle);
            let source = format!("{address}{}", link.embedding(plot).fragment(MAX_VALUE_BYTES));
            let source = escaped(&source);
            let notice = match caveat(&link, "it", state) {
                Some(ending) => format!("Copied the code to embed{ending}"),
                None if plot == PanelId::Circle => {
                    "Copied the code that embeds the circle. To embed another plot, enlarge it first."
                        .to_owned()
                }
                None => "Copied the code that embeds this plot.".to_owned(),
            };
            let text = format!("<iframe src=\"{source}\" {FRAME_ATTRIBUTES}></iframe>");
            Effect::Copy { text, notice }
        }
    };
    state.requests.effects.push(effect);
}

/// The end of the notice, if the link holds less, or more, than the visitor may expect. `it` stands for what was copied.
fn caveat(link: &Link, it: &str, state: &State) -> Option<String> {
    let names = state.model.setup().map_or(&[][..], |setup| &setup.people.names);
    Some(match link.too_long(MAX_VALUE_BYTES) {
        Some(Setting::Model(model::Setting::Names)) => {
            format!(", without the names, which are too long for {it}.")
        }
        Some(_) => {
            format!(", without a number that is too long for {it}. Type it as an expression to include it.")
        }
        None if names.is_empty() => return None,
        None if names.iter().any(|name| has_remark(name)) => {
            ". It contains the names, and the remarks beside them.".to_owned()
        }
        None => ". It contains the names.".to_owned(),
    })
}

/// An embedded plot has a link to the whole page in the place of the menu.
pub fn view_whole_page_link(address: &str, state: &State, screen: &mut Screen) {
    if state.env.is_embedded {
        let target = format!("{address}{}", Link::of(state).whole_page().fragment(MAX_VALUE_BYTES));
        screen.attribute("whole-page", "href", Some(&target));
    }
}
