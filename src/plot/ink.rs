//! The colours of the plots, named by their roles.

use plotters::prelude::RGBColor;

/// A colour's role. Each theme gives the roles its own colours, in the CSS variables of the same names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Background,
    Text,
    /// Text of less importance, such as the labels of ticks.
    Muted,
    Grid,
    /// Axes and guide lines.
    Line,
    /// A grey area, such as a zoom box.
    Shade,
    /// A pale area behind the data.
    Tint,
    /// Data with no special meaning.
    Data,
    FixedPoint,
    PurePoint,
    Survivor,
    Guess,
}

impl Ink {
    /// Each ink with its CSS variable.
    pub const VARIABLES: [(Self, &str); 12] = [
        (Self::Background, "--background"),
        (Self::Text, "--text"),
        (Self::Muted, "--muted"),
        (Self::Grid, "--grid"),
        (Self::Line, "--line"),
        (Self::Shade, "--shade"),
        (Self::Tint, "--tint"),
        (Self::Data, "--data"),
        (Self::FixedPoint, "--fixed-point"),
        (Self::PurePoint, "--pure-point"),
        (Self::Survivor, "--survivor"),
        (Self::Guess, "--guess"),
    ];

    pub fn css_variable(self) -> &'static str {
        let (_, variable) =
            Self::VARIABLES.iter().find(|(ink, _)| *ink == self).expect("every ink is listed");
        variable
    }
}

/// The colour of each ink in one theme.
#[derive(Clone, Default)]
pub struct Palette(Vec<(Ink, RGBColor)>);

impl Palette {
    /// Takes the colour as `#rrggbb`. Any other text gives grey.
    pub fn add(&mut self, ink: Ink, colour: &str) {
        let value = u32::from_str_radix(colour.trim_matches([' ', '#']), 16).unwrap_or(0x80_80_80);
        let [_, red, green, blue] = value.to_be_bytes();
        self.0.push((ink, RGBColor(red, green, blue)));
    }

    pub fn colour(&self, ink: Ink) -> RGBColor {
        self.0.iter().find(|(known, _)| *known == ink).map(|(_, colour)| *colour).unwrap_or_default()
    }
}
