//! The keys that act on a canvas.

use crate::plot::navigator::{Move, Step, Zoom};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Arrow(Step),
    ShiftArrow(Step),
    Up,
    Down,
    PageUp,
    PageDown,
    Plus,
    Minus,
    Enter,
    Space,
    Home,
    End,
}

impl Key {
    /// The key that the DOM calls by this name.
    pub fn named(name: &str, with_shift: bool) -> Option<Self> {
        let arrow = if with_shift { Self::ShiftArrow } else { Self::Arrow };
        Some(match name {
            "ArrowLeft" => arrow(Step::Back),
            "ArrowRight" => arrow(Step::Forward),
            "ArrowUp" => Self::Up,
            "ArrowDown" => Self::Down,
            "PageUp" => Self::PageUp,
            "PageDown" => Self::PageDown,
            "+" | "=" => Self::Plus,
            "-" | "_" | "−" => Self::Minus,
            "Enter" => Self::Enter,
            " " => Self::Space,
            "Home" => Self::Home,
            "End" => Self::End,
            _ => return None,
        })
    }

    /// What the key does on any plot that zooms.
    pub fn as_move(self) -> Option<Move> {
        match self {
            Self::Arrow(step) => Some(Move::Cursor(step)),
            Self::ShiftArrow(step) => Some(Move::Pan(step)),
            Self::Plus => Some(Move::Zoom(Zoom::In)),
            Self::Minus => Some(Move::Zoom(Zoom::Out)),
            _ => None,
        }
    }
}
