//! Keeps the box of problems and the box of their answers scrolled to the same line.

use crate::web::dom::{by_id, on, property, set_property};
use wasm_bindgen::JsValue;

/// The property in which a box notes where the other has sent it.
const SENT_TO: &str = "sentTo";

pub fn listen() {
    on(&by_id("batch"), &["scroll"], |_| follow("batch", "batch-answers"));
    on(&by_id("batch-answers"), &["scroll"], |_| follow("batch-answers", "batch"));
}

fn follow(leader: &str, follower: &str) {
    let leader = by_id(leader);
    let top = property(&leader, "scrollTop");
    // A box also reports the scroll by which it followed. Answering that would hold the other box back.
    let is_echo = property(&leader, SENT_TO) == top;
    set_property(&leader, SENT_TO, &JsValue::NULL);
    if !is_echo {
        let follower = by_id(follower);
        set_property(&follower, "scrollTop", &top);
        set_property(&follower, SENT_TO, &property(&follower, "scrollTop"));
    }
}
