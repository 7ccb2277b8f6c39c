//! What the mouse and fingers do on the graph, beyond the zooming and panning of every plot: they set n.

use super::projection::Projection;
use super::state::GraphPanel;
use crate::model::{self, Origin};
use crate::panels::context::{Context, Requests};
use crate::plot::gesture::{DragMode, PointerInput, PointerKind};
use crate::plot::layout::Pixel;
use crate::plot::navigator::Pick;
use crate::text::numeral::typed;
use dashu_int::UBig;

/// A press this near to the survivor's mark picks it up, and a tap this near to the data sets n.
fn reach(kind: PointerKind) -> f64 {
    match kind {
        PointerKind::Mouse => 14.0,
        PointerKind::Finger => 24.0,
    }
}

pub fn set_n(n: &UBig, requests: &mut Requests) {
    requests.send(model::Action::SetN(typed(n), Origin::Graph));
}

impl GraphPanel {
    pub(super) fn follow_pointer(&mut self, mut input: PointerInput, cx: Context, requests: &mut Requests) {
        if !self.can_move(cx) {
            return;
        }
        let mut has_stopped_flight = false;
        match &mut input {
            PointerInput::Hover(_) if self.is_flying() => return,
            PointerInput::Press(pointer, mode) => {
                has_stopped_flight = self.is_flying();
                self.stop_moving();
                if *mode == DragMode::Pan
                    && let Some(mark) = self.survivor_near(pointer.at, reach(pointer.kind), cx)
                {
                    *mode = DragMode::Handle(mark.x);
                }
            }
            PointerInput::Hover(at) => {
                self.handle.is_under_mouse = self.survivor_near(*at, reach(PointerKind::Mouse), cx).is_some()
            }
            PointerInput::Leave | PointerInput::Wheel(_) => self.handle.is_under_mouse = false,
            _ => (),
        }

        let index = self.index_in_view(cx).cloned();
        let view = &self.range.view;
        let style = self.range.style();
        let survivor = self.marked_n_in(view, cx).cloned();
        let snap =
            |at| Projection::new(index.as_ref()?, view, style, cx.canvas_size()).snap(at, survivor.as_ref());
        if let Some(view) = requests.navigate(&mut self.navigator, input, view, &snap, cx) {
            self.stop_moving();
            self.range.show(view);
        }
        if has_stopped_flight {
            self.navigator.forbid_tap();
        }

        match self.navigator.take_pick() {
            Some(Pick::Tap(n)) if self.is_on_data(input, cx) => set_n(&n, requests),
            Some(Pick::Drag(n)) if survivor.as_ref() != Some(&n) => {
                set_n(&n, requests);
                self.handle.dragged_n = Some(n);
                self.handle.has_been_dragged = true;
            }
            _ => (),
        }
        if !self.navigator.holds_handle() {
            self.handle.dragged_n = None;
        }
    }

    /// Whether the input is a release on or near what the graph draws.
    fn is_on_data(&self, input: PointerInput, cx: Context) -> bool {
        let PointerInput::Release(pointer) = input else { return false };
        let Some(projection) = self.projection(cx.canvas_size(), cx) else { return false };
        projection.scene(None).has_data_near(pointer.at, reach(pointer.kind))
    }

    /// Where the survivor's mark is, if it is within `radius` of the pointer.
    fn survivor_near(&self, pointer: Pixel, radius: f64, cx: Context) -> Option<Pixel> {
        let view = &self.range.view;
        let n = self.marked_n_in(view, cx)?;
        // The column is cheap to find, and rules out most places before the y scale has to be fitted.
        if (cx.canvas_size().x_range().at(view.fraction(n)) - pointer.x).abs() > radius {
            return None;
        }
        let mark = self.projection(cx.canvas_size(), cx)?.survivor_mark(n).at;
        (mark.distance(pointer) <= radius).then_some(mark)
    }
}
