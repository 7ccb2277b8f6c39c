//! The constant K(k).

use crate::app::harness::Harness;
use crate::panels::PanelId::Constant;

#[test]
fn the_constant_shows_its_first_places_and_a_copy_has_all() {
    let mut harness = Harness::opened("k=4&places=15");
    assert_eq!(harness.text("constant-digits"), "2.\n0763957307 99666");
    harness.enter("places", "30000");
    harness.press(Constant, "copy");
    harness.press(Constant, "download");
    assert!(
        harness.clipboard.len() == 30_002 && harness.clipboard.starts_with("2.0763957307996667138140717")
    );
    assert!(harness.files[0].1 == harness.clipboard);
}
