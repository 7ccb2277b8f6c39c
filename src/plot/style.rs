//! The two manners in which a plot is drawn.

use super::ink::Ink;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum PlotStyle {
    /// Plain words and large markers, for the page and for a slide.
    #[default]
    Page,
    /// A paper's notation, small markers, many ticks and black axes.
    Journal,
}

impl PlotStyle {
    /// The one of the two that belongs to this style.
    pub fn pick<T>(self, on_page: T, in_journal: T) -> T {
        match self {
            Self::Page => on_page,
            Self::Journal => in_journal,
        }
    }

    /// The radius of a marker that has room.
    pub fn marker_radius(self) -> f64 {
        self.pick(4.5, 3.0)
    }

    /// The ink of the texts that explain a plot, such as the labels of ticks.
    pub fn caption_ink(self) -> Ink {
        self.pick(Ink::Muted, Ink::Text)
    }
}
