//! Writes `dist/docs/`: the manual as pages of the site.

mod markdown;
mod scripts;

use crate::shell::{clear_files, files_in, read_text};
use anyhow::{Context, Result, ensure};
use markdown::Document;
use std::fs;

const FOLDER: &str = "dist/docs";
/// The files of `docs/` by their stems, in the order of the menu.
const PAGES: [&str; 9] = [
    "guide",
    "mathematics",
    "files",
    "limits",
    "install",
    "reference",
    "architecture",
    "development",
    "performance",
];
/// How each link from the page to the manual starts. Its sentence must read as well without it.
const LINK_START: &str = "<a class=\"manual\"";

pub fn build() -> Result<()> {
    for path in files_in("docs")? {
        let is_markdown = path.extension().is_some_and(|extension| extension == "md");
        let is_listed = PAGES.iter().any(|name| path.ends_with(format!("{name}.md")));
        ensure!(is_listed || !is_markdown, "xtask/src/manual/mod.rs does not list {}", path.display());
    }
    let mut documents = Vec::new();
    for name in PAGES {
        documents.push(Document::render(name, &read_text(format!("docs/{name}.md"))?));
    }

    clear_files(FOLDER)?;
    fs::write(
        format!("{FOLDER}/style.css"),
        read_text("www/theme.css")? + &read_text("www/manual/style.css")?,
    )?;
    let index = read_text("index.html")?;
    let icon = index
        .lines()
        .find(|line| line.starts_with("<link rel=\"icon\""))
        .context("index.html has no icon")?;
    let outline = read_text("www/manual/page.html")?.replace("<!-- icon -->", icon);
    for document in &documents {
        let page = outline
            .replace("<!-- title -->", &document.title)
            .replace("<!-- menu -->", &menu(&documents, document))
            .replace("<!-- text -->", &document.html);
        fs::write(format!("{FOLDER}/{}.html", document.name), page)?;
    }
    Ok(())
}

/// A list item for each page, with the sections of the current one inside its item.
fn menu(documents: &[Document], current: &Document) -> String {
    let mut items = String::new();
    for Document { name, title, sections, .. } in documents {
        if *name != current.name {
            items += &format!("<li><a href=\"{name}.html\">{title}</a></li>\n");
            continue;
        }
        items += &format!("<li><a href=\"{name}.html\" aria-current=\"page\">{title}</a><ul>\n");
        for section in sections {
            items += &format!("<li><a href=\"#{}\">{}</a></li>\n", section.id, section.title);
        }
        items += "</ul></li>\n";
    }
    items
}

/// The page without its links to the manual, for a file that travels alone.
pub fn without_links(html: &str) -> String {
    let mut pieces = html.split(LINK_START);
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        kept += piece.split_once("</a>").map_or(piece, |(_, after)| after);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_links_to_the_manual_are_left_out() {
        let html = r#"<p><a href="x">A claim</a>. <a class="manual" href="docs/a.html">Proof</a></p>"#;
        assert_eq!(without_links(html), r#"<p><a href="x">A claim</a>. </p>"#);
    }
}
