//! Writes `dist/`: the static site, the one-file page and the npm package's module.

use crate::wasm::{self, Core};
use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};
use std::fs::{self, read_to_string};

const STYLE_SHEETS: [&str; 3] = ["www/theme.css", "www/controls.css", "www/layout.css"];

pub fn build() -> Result<()> {
    let Core { wasm, glue } = wasm::build()?;
    let html = read_to_string("index.html")?;
    let style = STYLE_SHEETS.map(read_to_string).into_iter().collect::<Result<String, _>>()?;
    let page = format!("{glue}\n{}", read_to_string("www/page.js")?);
    let worker = format!("{glue}\n{}", read_to_string("www/worker.js")?);
    let wasm_text = BASE64_STANDARD.encode(&wasm);

    if fs::exists("dist")? {
        fs::remove_dir_all("dist")?;
    }
    fs::create_dir_all("dist/lib")?;
    fs::write("dist/josephus.html", one_file(&html, &style, &page, &worker, &wasm_text)?)?;
    fs::write("dist/index.html", html)?;
    fs::write("dist/style.css", style)?;
    fs::write("dist/page.js", page)?;
    fs::write("dist/worker.js", worker)?;
    fs::write("dist/core.wasm", wasm)?;

    // With the wasm inlined, one module serves Node, browsers and bundlers alike.
    let bytes = format!("Uint8Array.from(atob(\"{wasm_text}\"), (c) => c.charCodeAt(0))");
    let module =
        format!("{glue}\nawait wasm_bindgen({{ module_or_path: {bytes} }});\nexport default wasm_bindgen;\n");
    fs::write("dist/lib/core.js", module)?;
    fs::copy("www/npm/index.js", "dist/lib/index.js")?;
    fs::copy("www/npm/index.d.ts", "dist/lib/index.d.ts")?;
    eprintln!("Wrote dist/");
    Ok(())
}

/// The page with every part inlined, under a policy that allows exactly those parts.
fn one_file(html: &str, style: &str, page: &str, worker: &str, wasm_text: &str) -> Result<String> {
    // Browsers hash a script after turning its line ends into LF.
    let (style, page) = (style.replace("\r\n", "\n"), page.replace("\r\n", "\n"));
    let hash = |text: &str| format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text)));
    let scripts = format!(
        "<script type=\"text/plain\" id=\"inline-wasm\">{wasm_text}</script>\n\
         <script type=\"text/plain\" id=\"inline-worker\">{worker}</script>\n\
         <script>{page}</script>"
    );
    let mut html = html.to_owned();
    for (linked, inlined) in [
        ("script-src 'self'", format!("script-src {}", hash(&page))),
        ("style-src 'self'", format!("style-src {}", hash(&style))),
        ("worker-src 'self'; connect-src 'self'", "worker-src blob:".to_owned()),
        ("<link rel=\"stylesheet\" href=\"style.css\">", format!("<style>{style}</style>")),
        ("<script src=\"page.js\"></script>", scripts),
    ] {
        ensure!(html.contains(linked), "index.html no longer contains {linked}");
        html = html.replacen(linked, &inlined, 1);
    }
    Ok(html)
}
