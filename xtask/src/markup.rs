//! Assembles the page's HTML and its style sheet.

use crate::shell::{command, files_in, read_text, run};
use anyhow::Result;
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

/// The theme comes first, and the other sheets follow in the order of their names.
fn joined_style_sheets() -> Result<String> {
    let mut sheets = files_in("www")?;
    sheets.retain(|path| path.extension().is_some_and(|extension| extension == "css"));
    sheets.sort_by_key(|path| !path.ends_with("theme.css"));
    sheets.iter().map(read_text).collect()
}

/// Runs the app natively, to add what it shows at first.
fn with_first_picture(markup: Markup) -> Result<Markup> {
    const HTML_PATH: &str = "target/first-picture.html";
    const STYLE_PATH: &str = "target/first-picture.css";
    fs::write(HTML_PATH, markup.html)?;
    run(command("cargo run --locked --package first-picture").args([HTML_PATH, STYLE_PATH]))?;
    Ok(Markup { html: read_text(HTML_PATH)?, style: markup.style + &read_text(STYLE_PATH)? })
}
