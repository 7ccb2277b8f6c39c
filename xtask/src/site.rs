//! Writes `dist/`: the static site with its manual, and the one-file page.

use crate::manual;
use crate::markup::{self, Markup};
use crate::shell::{clear_files, read_text};
use crate::wasm::{self, Core, Module};
use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};
use std::path::Path;
use std::{env, fs};

// The build replaces these tags of index.html.
const STYLE_TAG: &str = "<link rel=\"stylesheet\" href=\"style.css\">";
const EARLY_SCRIPT_TAG: &str = "<script src=\"early.js\"></script>";
const PAGE_SCRIPT_TAG: &str = "<script src=\"page.js\"></script>";

// The files of `www/` that make up the two scripts.
const EARLY_SOURCES: [&str; 2] = ["failure.js", "early.js"];
const PAGE_SOURCES: [&str; 5] = ["base64.js", "early-edits.js", "failure.js", "start-job.js", "page.js"];

/// A file whose name holds a hash of its content, so that no cache can give it another build's content.
struct HashedFile {
    name: String,
    content: Vec<u8>,
}

impl HashedFile {
    fn new(stem: &str, extension: &str, content: impl Into<Vec<u8>>) -> Self {
        let content = content.into();
        Self { name: format!("{stem}-{}.{extension}", short_hash(&content)), content }
    }
}

/// The parts that both forms of the page are made of.
struct Parts {
    html: String,
    style: HashedFile,
    early_script: HashedFile,
    core: HashedFile,
    worker: HashedFile,
    /// It keeps the name `page.js` in every build, so that an index.html from a cache still finds it and reloads.
    page_script: String,
    /// A hash of all the other parts.
    version: String,
}

pub fn build() -> Result<()> {
    let parts = Parts::build()?;
    let mut index = parts.hosted_page()?;
    let one_file = parts.one_file_page()?;

    clear_files("dist")?;
    let folder = Path::new("dist");
    if let Ok(site_url) = env::var("SITE_URL") {
        fs::copy("docs/screenshot.png", folder.join("preview.png"))?;
        replace(&mut index, "</head>", &format!("{}</head>", preview_tags(&site_url)))?;
    }
    fs::write(folder.join("index.html"), index)?;
    fs::write(folder.join("josephus.html"), one_file)?;
    fs::write(folder.join("page.js"), parts.page_script)?;
    for file in [parts.style, parts.early_script, parts.core, parts.worker] {
        fs::write(folder.join(file.name), file.content)?;
    }
    manual::build()?;
    eprintln!("Wrote dist/");
    Ok(())
}

impl Parts {
    fn build() -> Result<Self> {
        let Core { wasm, glue } = wasm::build(Module::Page)?;
        let Markup { html, style } = markup::assemble()?;
        let style = HashedFile::new("style", "css", without_comments(&style));
        let core = HashedFile::new("core", "wasm", wasm);

        // The block keeps the early script's names apart from those of the page's script.
        let early_script = format!("\"use strict\";\n{{\n{}}}\n", joined(&EARLY_SOURCES)?);
        let early_script = HashedFile::new("early", "js", early_script);

        // The page needs the worker's code as a function, to make a blob of its text.
        let work = format!("function work(wasm_bindgen) {{\n{}}}\n", read_text("www/worker.js")?);
        let worker = HashedFile::new("worker", "js", format!("\"use strict\";\n{glue}{work}work(glue());\n"));

        let code = format!("{glue}{work}const wasm_bindgen = glue();\n{}", joined(&PAGE_SOURCES)?);
        let version = short_hash(format!("{html}{code}{}{}{}", core.name, style.name, early_script.name));
        let code = without_comments(&code);
        let build = format!("{{ version: {version:?}, core: {:?}, worker: {:?} }}", core.name, worker.name);
        let page_script = format!("\"use strict\";\nconst BUILD = {build};\n{code}");
        Ok(Self { html, style, early_script, core, worker, page_script, version })
    }

    /// The page that names its parts as files beside it.
    fn hosted_page(&self) -> Result<String> {
        // With a Content-Security-Policy in a `<meta>` tag, Chromium preloads nothing past a blocking script. So the
        // style sheet is preloaded before the early script. The wasm comes later, so as not to slow the first picture.
        let early = format!(
            "<link rel=\"preload\" href=\"{}\" as=\"style\">\n<script src=\"{}\"></script>",
            self.style.name, self.early_script.name
        );
        let preload =
            format!("<link rel=\"preload\" href=\"{}\" as=\"fetch\" fetchpriority=\"low\">", self.core.name);
        let links = format!("<link rel=\"stylesheet\" href=\"{}\">\n{preload}", self.style.name);

        let mut page = self.html.clone();
        replace(&mut page, "worker-src 'self'", "worker-src 'self' blob:")?;
        replace(&mut page, STYLE_TAG, &links)?;
        replace(&mut page, EARLY_SCRIPT_TAG, &early)?;
        replace(
            &mut page,
            PAGE_SCRIPT_TAG,
            &format!("<script src=\"page.js?v={}\"></script>", self.version),
        )?;
        Ok(page)
    }

    /// The page with every part inlined, under a policy that allows exactly those parts.
    fn one_file_page(&self) -> Result<String> {
        let style = str::from_utf8(&self.style.content)?;
        let early_script = str::from_utf8(&self.early_script.content)?;
        let script_hashes = format!("{} {}", policy_hash(early_script), policy_hash(&self.page_script));
        let wasm = BASE64_STANDARD.encode(&self.core.content);
        let wasm = format!("<script type=\"text/plain\" id=\"inline-wasm\">{wasm}</script>");

        let mut page = manual::without_links(&self.html);
        replace(&mut page, "script-src 'self'", &format!("script-src {script_hashes}"))?;
        replace(&mut page, "style-src 'self'", &format!("style-src {}", policy_hash(style)))?;
        replace(&mut page, "worker-src 'self'; connect-src 'self'", "worker-src blob:")?;
        replace(&mut page, STYLE_TAG, &format!("<style>{style}</style>"))?;
        replace(&mut page, EARLY_SCRIPT_TAG, &format!("<script>{early_script}</script>"))?;
        replace(&mut page, PAGE_SCRIPT_TAG, &format!("{wasm}\n<script>{}</script>", self.page_script))?;
        Ok(page)
    }
}

fn joined(sources: &[&str]) -> Result<String> {
    sources.iter().map(|name| read_text(format!("www/{name}"))).collect()
}

/// A script or a style sheet without its indentation, and without the comments that start a line. No string of ours spans
/// lines, so nothing else can look like one.
fn without_comments(source: &str) -> String {
    let mut kept = String::new();
    let mut rest = source.trim_start();
    while !rest.is_empty() {
        let end_mark = if rest.starts_with("/*") { "*/" } else { "\n" };
        let (piece, after) = rest.split_once(end_mark).unwrap_or((rest, ""));
        if !piece.starts_with("/*") && !piece.starts_with("//") {
            kept += piece;
            kept.push('\n');
        }
        rest = after.trim_start();
    }
    kept
}

/// The tags of a link's preview that need the site's absolute address. index.html has the others.
fn preview_tags(site_url: &str) -> String {
    let site = site_url.trim_end_matches('/');
    format!(
        "<meta property=\"og:url\" content=\"{site}/\">\n\
         <meta property=\"og:image\" content=\"{site}/preview.png\">\n"
    )
}

fn replace(html: &mut String, old: &str, new: &str) -> Result<()> {
    ensure!(html.contains(old), "index.html no longer contains {old}");
    *html = html.replacen(old, new, 1);
    Ok(())
}

fn short_hash(content: impl AsRef<[u8]>) -> String {
    Sha256::digest(content)[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The source expression by which a Content-Security-Policy allows one inline script or style.
fn policy_hash(text: &str) -> String {
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_comments_that_start_a_line_are_left_out() {
        let source =
            "// One.\nf(\"http://a/*\");\n\n  /**\n   * Two.\n   */\n  /** @type {T} */ (g).h(); // Three.";
        assert_eq!(without_comments(source), "f(\"http://a/*\");\n(g).h(); // Three.\n");
    }

    #[test]
    fn a_preview_names_the_site_and_its_picture_with_or_without_a_last_slash() {
        for site_url in ["https://example.org/josephus", "https://example.org/josephus/"] {
            let tags = preview_tags(site_url);
            assert!(tags.contains(r#""og:url" content="https://example.org/josephus/""#), "{tags}");
            assert!(
                tags.contains(r#""og:image" content="https://example.org/josephus/preview.png""#),
                "{tags}"
            );
        }
    }
}
