//! Shows, saves and copies exported figures, in the colours of the light theme.

use super::canvas::{cleared, palette_of};
use super::dom::{by_id, callback, create};
use super::{clipboard, files};
use crate::plot::export::FinishedFigure;
use crate::plot::ink::Palette;
use crate::plot::paint::Brush;
use crate::plot::svg;
use crate::plot::tikz::tikz;
use crate::ui::{FigureOutput, ImageFormat};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

pub fn deliver(figure: &FinishedFigure, file_name: String, output: FigureOutput) {
    let palette = palette_of(&by_id("on-paper"));
    match output {
        FigureOutput::Preview => {
            // The page's content policy allows an image only as a data address.
            let encoded = String::from(js_sys::encode_uri_component(&svg::file(figure, &palette)));
            let _ = by_id(FigureOutput::PREVIEW_ID)
                .set_attribute("src", &format!("data:image/svg+xml,{encoded}"));
        }
        FigureOutput::Clipboard => clipboard::copy(&tikz(figure, &palette), "Copied the figure as TikZ."),
        FigureOutput::File(ImageFormat::Png) => save_png(figure, file_name, palette),
        FigureOutput::File(ImageFormat::Svg) => {
            files::save_text(&file_name, &svg::file(figure, &palette), "image/svg+xml")
        }
        FigureOutput::File(ImageFormat::Tikz) => {
            files::save_text(&file_name, &tikz(figure, &palette), "text/x-tex")
        }
    }
}

fn save_png(figure: &FinishedFigure, file_name: String, palette: Palette) {
    let canvas: HtmlCanvasElement = create("canvas").unchecked_into();
    let mut backend = cleared(&canvas, figure.png_size());
    Brush::new(palette, figure.png_ratio().into()).paint_layers(&figure.layers, &mut backend);
    let save = callback(move |file| files::save(&file_name, file.unchecked_ref()));
    let _ = canvas.to_blob(save.unchecked_ref());
}
