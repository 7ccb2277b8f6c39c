//! Writes `dist/lib/`: the npm package's module, for `import` and for `require`.

use crate::shell::{clear_files, read_text};
use crate::wasm::{self, Core, Module};
use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use std::fs;
use std::path::Path;

/// The library's modules in `www/npm/`, each after those that it imports. The last is the entry point.
const MODULES: [&str; 2] = ["arguments.js", "index.js"];

pub fn build() -> Result<()> {
    let folder = Path::new("dist/lib");
    let core = core_module()?;
    clear_files("dist/lib")?;
    fs::write(folder.join("core.js"), &core)?;

    let mut sources = vec![core];
    for name in MODULES {
        let source = read_text(format!("www/npm/{name}"))?;
        fs::write(folder.join(name), &source)?;
        sources.push(source);
    }
    fs::write(folder.join("index.cjs"), concatenate(&sources)?)?;

    for name in ["index.d.ts", "index.d.cts"] {
        fs::copy("www/npm/index.d.ts", folder.join(name))?;
    }
    eprintln!("Wrote dist/lib/");
    Ok(())
}

/// The text of `core.js`. With the wasm inlined, one module serves Node, browsers and bundlers alike.
fn core_module() -> Result<String> {
    let Core { wasm, glue } = wasm::build(Module::Library)?;
    let wasm = BASE64_STANDARD.encode(wasm);
    let scripts = read_text("www/base64.js")? + &read_text("www/library.js")?;
    Ok(format!("{glue}\nconst wasm_bindgen = glue();\nconst WASM_BASE64 = \"{wasm}\";\n\n{scripts}"))
}

/// Joins ES modules into one CommonJS script that exports what the last one does. `require` takes no ES module before
/// Node 20.19 and 22.12. The modules end up in one scope, so their imports are dropped and must not rename anything.
fn concatenate(modules: &[String]) -> Result<String> {
    let mut script = "\"use strict\";\n".to_owned();
    let mut exported = Vec::new();
    for module in modules {
        exported.clear();
        for line in module.lines() {
            if line.starts_with("import ") || line.starts_with("export default ") {
                ensure!(line.ends_with(';') && !line.contains(" as "), "cannot concatenate `{line}`");
                continue;
            }
            let code = line.strip_prefix("export ").unwrap_or(line);
            if code != line {
                exported.extend(code.split([' ', '(']).nth(1));
            }
            script += code;
            script.push('\n');
        }
    }
    Ok(format!("{script}\nmodule.exports = {{ {} }};\n", exported.join(", ")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_module_is_exported() {
        let first = "export const a = 1;\nexport default a;\n";
        let last = "import a from \"./a.js\";\nexport function b() {}\nexport const c = a;\n";
        assert_eq!(
            concatenate(&[first.into(), last.into()]).unwrap(),
            "\"use strict\";\nconst a = 1;\nfunction b() {}\nconst c = a;\n\nmodule.exports = { b, c };\n"
        );
    }

    #[test]
    fn an_import_that_renames_or_spans_lines_is_refused() {
        for module in ["import { a as b } from \"./a.js\";", "import {\n  a,\n} from \"./a.js\";"] {
            assert!(concatenate(&[module.into()]).is_err(), "{module}");
        }
    }
}
