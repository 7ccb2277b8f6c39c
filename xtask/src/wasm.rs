//! Compiles the crate to WebAssembly and generates its JavaScript glue.

use crate::shell::run;
use crate::toolchain::{self, TARGET};
use anyhow::Result;
use std::path::{Path, PathBuf};
use std::{env, fs};
use wasm_bindgen_cli_support::Bindgen;

/// The crate is built twice, so that neither module carries the other's code.
#[derive(Clone, Copy)]
pub enum Module {
    Page,
    Library,
}

impl Module {
    fn feature(self) -> &'static str {
        match self {
            Self::Page => "web",
            Self::Library => "npm",
        }
    }
}

/// A compiled module.
pub struct Core {
    pub wasm: Vec<u8>,
    /// The JavaScript function `glue`, which returns wasm-bindgen's interface to the module.
    /// It is no ES module, since those do not load under `file://`.
    pub glue: String,
}

pub fn build(module: Module) -> Result<Core> {
    let target_folder = env::var_os("CARGO_TARGET_DIR").map_or_else(|| "target".into(), PathBuf::from);
    // Both modules have the same file name, so in one folder each would make the other out of date.
    let build_folder = target_folder.join(module.feature());
    let mut cargo = toolchain::cargo_rustc()?;
    cargo.args(["--lib", "--profile=wasm", "--locked", "--features", module.feature()]);
    // The crate type is given here so that native users of the crate do not build a cdylib.
    cargo.arg("--crate-type=cdylib");
    cargo.arg("--target-dir").arg(&build_folder);
    run(&mut cargo)?;

    // Function names make a browser's profile readable, and the download larger.
    let keeps_names = env::var_os("WASM_NAMES").is_some();
    let bindings = Path::new("target/bindings").join(module.feature());
    Bindgen::new()
        .input_path(build_folder.join(TARGET).join("wasm/josephus_explorer.wasm"))
        .out_name("core")
        .no_modules(true)?
        .typescript(true)
        .remove_name_section(!keeps_names)
        .remove_producers_section(true)
        .generate(&bindings)?;
    Ok(Core {
        wasm: fs::read(bindings.join("core_bg.wasm"))?,
        glue: as_function(&fs::read_to_string(bindings.join("core.js"))?),
    })
}

/// wasm-bindgen's script reads its own address from `document.currentScript`, and throws in a `blob:`, `srcdoc` or
/// `about:blank` document. Nothing uses that address, so a local variable hides `document` from the script.
fn as_function(script: &str) -> String {
    format!("function glue() {{\nconst document = undefined;\n{script}\nreturn wasm_bindgen;\n}}\n")
}
