//! Which part of the page the visitor is reading.

use crate::app::PARTS;
use crate::panels::PanelId;
use crate::web::dom::{by_id, closest, number, window};

/// A part counts as read once this share of it is in the window, or it fills this share of the window.
const ENOUGH: f64 = 0.5;

/// The first part that shows enough, or else the one that shows most. There is none at the top of the page.
pub fn part() -> Option<PanelId> {
    if number(&window(), "scrollY") < 1.0 {
        return None;
    }
    let mut best = None;
    let mut most = 0.0;
    for (_, panel) in PARTS {
        let share = share_in_window(panel).min(ENOUGH);
        if share > most {
            best = Some(panel);
            most = share;
        }
    }
    best
}

fn share_in_window(panel: PanelId) -> f64 {
    let card = by_id(panel.card());
    // A browser may lay out what is folded away.
    if closest(&card, "details:not([open])").is_some() {
        return 0.0;
    }
    let area = card.get_bounding_client_rect();
    let top = by_id("bar").get_bounding_client_rect().bottom().max(0.0);
    let bottom = number(&window(), "innerHeight");
    (area.bottom().min(bottom) - area.top().max(top)) / area.height().min(bottom - top).max(1.0)
}
