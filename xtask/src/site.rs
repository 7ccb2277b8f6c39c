//! Writes `dist/`: the static site and the one-file page.

use crate::shell::{clear_files, files_in, read_text};
use crate::wasm::{self, Core, Module};
use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};
use std::fs;
use std::path::Path;

// The build replaces these tags of index.html.
const STYLE_TAG: &str = "<link rel=\"stylesheet\" href=\"style.css\">";
const SCRIPT_TAG: &str = "<script src=\"page.js\"></script>";

/// The scripts in `www/` that start the page, each after those that it uses.
const PAGE_SCRIPTS: [&str; 3] = ["base64.js", "spawn.js", "page.js"];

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

pub fn build() -> Result<()> {
    let Core { wasm, glue } = wasm::build(Module::Page)?;
    let html = markup()?;
    let style = HashedFile::new("style", "css", style()?);
    let core = HashedFile::new("core", "wasm", wasm);

    // The page needs the worker's code as a function, to make a blob of its text.
    let work = format!("function work(wasm_bindgen) {{\n{}}}\n", read_text("www/worker.js")?);
    let worker = HashedFile::new("worker", "js", format!("\"use strict\";\n{glue}{work}work(glue());\n"));

    let mut script = format!("{glue}{work}const wasm_bindgen = glue();\n");
    for name in PAGE_SCRIPTS {
        script += &read_text(format!("www/{name}"))?;
    }
    let version = short_hash(format!("{html}{script}{}{}", core.name, style.name).as_bytes());
    let build = format!("{{ version: {version:?}, core: {:?}, worker: {:?} }}", core.name, worker.name);
    let script = format!("\"use strict\";\nconst BUILD = {build};\n{script}");

    let index = hosted_page(&html, &style, &core, &version)?;
    let one_file = one_file_page(&html, &style, &core, &script)?;
    clear_files("dist")?;
    let folder = Path::new("dist");
    fs::write(folder.join("index.html"), index)?;
    fs::write(folder.join("josephus.html"), one_file)?;
    fs::write(folder.join("page.js"), script)?;
    fs::write(folder.join("keeper.js"), read_text("www/keeper.js")?)?;
    for file in [style, core, worker] {
        fs::write(folder.join(file.name), file.content)?;
    }
    eprintln!("Wrote dist/");
    Ok(())
}

/// index.html, with each `<!-- card: NAME -->` replaced by www/cards/NAME.html.
fn markup() -> Result<String> {
    let mut html = String::new();
    for line in read_text("index.html")?.lines() {
        match line.trim().strip_prefix("<!-- card: ").and_then(|rest| rest.strip_suffix(" -->")) {
            Some(name) => html += &read_text(format!("www/cards/{name}.html"))?,
            None => html += &format!("{line}\n"),
        }
    }
    Ok(html)
}

/// All style sheets as one. The theme comes first, and the others follow in the order of their names.
fn style() -> Result<String> {
    let mut sheets = files_in("www")?;
    sheets.retain(|path| path.extension().is_some_and(|extension| extension == "css"));
    sheets.sort_by_key(|path| !path.ends_with("theme.css"));
    sheets.iter().map(read_text).collect()
}

/// The page that names its parts as files beside it.
fn hosted_page(html: &str, style: &HashedFile, core: &HashedFile, version: &str) -> Result<String> {
    // With the preload, every part is asked for in the one round trip after the HTML.
    let preload = format!("<link rel=\"preload\" href=\"{}\" as=\"fetch\">", core.name);
    let links = format!("<link rel=\"stylesheet\" href=\"{}\">\n{preload}", style.name);

    let mut page = html.to_owned();
    replace(&mut page, "worker-src 'self'", "worker-src 'self' blob:")?;
    replace(&mut page, STYLE_TAG, &links)?;
    replace(&mut page, SCRIPT_TAG, &format!("<script src=\"page.js?v={version}\"></script>"))?;
    Ok(page)
}

/// The page with every part inlined, under a policy that allows exactly those parts.
fn one_file_page(html: &str, style: &HashedFile, core: &HashedFile, script: &str) -> Result<String> {
    let style = str::from_utf8(&style.content)?;
    let wasm = BASE64_STANDARD.encode(&core.content);
    let wasm = format!("<script type=\"text/plain\" id=\"inline-wasm\">{wasm}</script>");

    let mut page = html.to_owned();
    replace(&mut page, "script-src 'self'", &format!("script-src {}", policy_hash(script)))?;
    replace(&mut page, "style-src 'self'", &format!("style-src {}", policy_hash(style)))?;
    replace(&mut page, "worker-src 'self'; connect-src 'self'", "worker-src blob:")?;
    replace(&mut page, STYLE_TAG, &format!("<style>{style}</style>"))?;
    replace(&mut page, SCRIPT_TAG, &format!("{wasm}\n<script>{script}</script>"))?;
    Ok(page)
}

fn replace(html: &mut String, old: &str, new: &str) -> Result<()> {
    ensure!(html.contains(old), "index.html no longer contains {old}");
    *html = html.replacen(old, new, 1);
    Ok(())
}

fn short_hash(content: &[u8]) -> String {
    Sha256::digest(content)[..6].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The source expression by which a Content-Security-Policy allows one inline script or style.
fn policy_hash(text: &str) -> String {
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)))
}
