//! The first screen for a visitor with no link. The build runs this natively and puts the result into the HTML.

// The module is public only for the build, and hidden from the crate's documentation.
#![allow(missing_docs)]

mod html;
mod svg;

use super::{Action, App};
use crate::panels::PanelId;
use crate::plot::layout::{PlotBounds, Size};
use crate::ui::{Effect, Patch, Preferences};
use std::collections::BTreeMap;
use svg::Fit;

/// A plot of the first screen.
struct Plot {
    panel: PanelId,
    fit: Fit,
    /// Usual sizes of its canvas, from the smallest up. Ticks and labels differ from one to the next.
    sizes: &'static [Size],
}

const PLOTS: [Plot; 2] = [
    Plot { panel: PanelId::Circle, fit: Fit::Scale, sizes: &[Size { width: 486.0, height: 486.0 }] },
    Plot {
        panel: PanelId::Graph,
        fit: Fit::Stretch,
        sizes: &[Size { width: 348.0, height: 222.0 }, Size { width: 680.0, height: 440.0 }],
    },
];

/// A drawing is shown in a canvas that is at least this fraction of its width and of its height.
const LEAST_FRACTION: f64 = 0.8;

pub struct FirstPicture {
    pub changes: Vec<ElementChange>,
    /// The CSS rules that fit the plots to their canvases.
    pub style: String,
}

pub struct ElementChange {
    pub id: &'static str,
    pub change: MarkupEdit,
}

pub enum MarkupEdit {
    /// A value of `None` removes the attribute.
    Attribute { name: &'static str, value: Option<String> },
    /// The element's content, as HTML.
    Content(String),
    /// A control's value.
    Value(String),
    /// HTML that stands in for the canvas.
    Plot(String),
}

impl FirstPicture {
    pub fn render() -> Self {
        let mut app = App::new();
        let mut effects = app.update(Action::Arrive(String::new()), 0.0);
        let mut plots = Vec::new();
        let mut style = String::new();
        for plot in &PLOTS {
            let mut svgs = String::new();
            for (index, size) in plot.sizes.iter().enumerate() {
                let bounds = PlotBounds::new(size.width, size.height);
                let measure = Action::Measure(vec![(plot.panel, bounds)], Preferences::default());
                for effect in app.update(measure, 0.0) {
                    match effect {
                        Effect::Paint { drawing, .. } => svgs += &svg::svg(&drawing, bounds, plot.fit),
                        other => effects.push(other),
                    }
                }
                style += &plot.rules(index, bounds);
            }
            let html = format!("<div class=\"first-picture\" aria-hidden=\"true\" data-built>{svgs}</div>");
            plots.push(ElementChange { id: plot.panel.name(), change: MarkupEdit::Plot(html) });
        }
        let mut changes = written(effects);
        changes.append(&mut plots);
        Self { changes, style }
    }
}

impl Plot {
    /// The rules that show the drawing of this index alone, in a canvas that is large enough for it.
    fn rules(&self, index: usize, bounds: PlotBounds) -> String {
        let drawings = format!("#{} + .first-picture > svg", self.panel.name());
        let this = format!("{drawings}:nth-child({})", index + 1);
        let padding = if self.fit == Fit::Stretch { svg::margins(bounds) } else { "0".to_owned() };
        let rules = format!(
            "{drawings}:nth-child(n) {{ display: none; }} {this} {{ display: block; padding: {padding}; }}"
        );
        if index == 0 {
            return rules + "\n";
        }
        let width = LEAST_FRACTION * bounds.width;
        let height = LEAST_FRACTION * bounds.height;
        format!("@container (min-width: {width:.0}px) and (min-height: {height:.0}px) {{ {rules} }}\n")
    }
}

/// What the effects leave in the document.
fn written(effects: Vec<Effect>) -> Vec<ElementChange> {
    let mut changes = Vec::new();
    // Only the last content of an element counts.
    let mut contents = BTreeMap::new();
    for effect in effects {
        match effect {
            Effect::Write(Patch::Attribute { id, name, value }) => {
                changes.push(ElementChange { id, change: MarkupEdit::Attribute { name, value } });
            }
            Effect::Write(Patch::Children { id, after, .. }) => {
                contents.insert(id, after);
            }
            Effect::Fill { id, text, .. } => {
                changes.push(ElementChange { id, change: MarkupEdit::Value(text) })
            }
            _ => (),
        }
    }
    for (id, nodes) in contents {
        changes.push(ElementChange { id, change: MarkupEdit::Content(html::built_content(&nodes)) });
    }
    changes
}
