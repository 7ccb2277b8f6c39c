//! Assembles the page's HTML and its style sheet.

use crate::shell::{command, files_in, read_text, run};
use anyhow::{Result, ensure};
use std::{env, fs};

pub struct Markup {
    pub html: String,
    pub style: String,
}

pub fn assemble() -> Result<Markup> {
    let markup = Markup { html: html_with_cards()?, style: joined_style_sheets()? };
    if env::var_os("NO_FIRST_PICTURE").is_some() { Ok(markup) } else { with_first_picture(markup) }
}

/// index.html, with each `<!-- card: NAME -->` replaced by www/cards/NAME.html.
fn html_with_cards() -> Result<String> {
    let mut html = String::new();
    for line in read_text("index.html")?.lines() {
        match line.trim().strip_prefix("<!-- card: ").and_then(|rest| rest.strip_suffix(" -->")) {
            Some(name) => html += &read_text(format!("www/cards/{name}.html"))?,
            None => html += &format!("{line}\n"),
        }
    }
    Ok(html)
}

/// www/style.css, with each `@import "NAME" layer(LAYER);` replaced by that sheet in its layer.
fn joined_style_sheets() -> Result<String> {
    const CASCADE: &str = "www/style.css";
    let cascade = read_text(CASCADE)?;
    for path in files_in("www")? {
        let name = path.file_name().unwrap_or_default().display().to_string();
        let is_sheet = name.ends_with(".css") && !path.ends_with(CASCADE);
        ensure!(!is_sheet || cascade.contains(&format!("\"{name}\"")), "{CASCADE} does not import {name}");
    }
    let mut style = String::new();
    for line in cascade.lines() {
        let import = line.strip_prefix("@import \"").and_then(|rest| rest.strip_suffix(");"));
        match import.and_then(|import| import.split_once("\" layer(")) {
            Some((name, layer)) => {
                let sheet = read_text(format!("www/{name}"))?;
                style += &format!("@layer {layer} {{\n{sheet}}}\n");
            }
            None => style += &format!("{line}\n"),
        }
    }
    Ok(style)
}

/// Runs the app natively, to add what it shows at first.
fn with_first_picture(markup: Markup) -> Result<Markup> {
    const HTML_PATH: &str = "target/first-picture.html";
    const STYLE_PATH: &str = "target/first-picture.css";
    fs::write(HTML_PATH, markup.html)?;
    run(command("cargo run --locked --package first-picture").args([HTML_PATH, STYLE_PATH]))?;
    Ok(Markup { html: read_text(HTML_PATH)?, style: markup.style + &read_text(STYLE_PATH)? })
}
