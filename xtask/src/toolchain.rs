//! Finds, or installs, a Rust toolchain that can compile to WebAssembly.

use crate::setup;
use crate::shell::{command, find, output, run};
use anyhow::{Result, ensure};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// Whose compiler builds the wasm, and where its wasm32 standard library comes from.
enum Toolchain {
    /// The toolchain on the `PATH`, with its prebuilt standard library.
    Active,
    /// The toolchain on the `PATH`, which builds its standard library. That needs unstable flags.
    ActiveFromSource,
    /// Debian's toolchain, which has no prebuilt wasm32 standard library.
    DebianFromSource,
}

/// A `cargo rustc` command that compiles for `TARGET`.
pub fn cargo_rustc() -> Result<Command> {
    let mut flags = "-Ctarget-feature=+simd128 ".to_owned();
    let mut cargo = match choose()? {
        Toolchain::Active => command("cargo rustc"),
        Toolchain::ActiveFromSource => {
            flags += no_panic_messages("rustc")?;
            with_standard_library("cargo", "rustc")?
        }
        Toolchain::DebianFromSource => {
            flags += no_panic_messages(DEBIAN_RUSTC)?;
            with_standard_library(DEBIAN_CARGO, DEBIAN_RUSTC)?
        }
    };
    cargo.args(["--target", TARGET]);
    // The user's RUSTFLAGS would replace the target's own flags.
    cargo.env_remove("RUSTFLAGS");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flags);
    Ok(cargo)
}

/// A `cargo rustc` command that builds the standard library too.
fn with_standard_library(cargo: &str, rustc: &str) -> Result<Command> {
    let mut cargo = command(&format!("{cargo} rustc -Zbuild-std=std,panic_abort"));
    cargo.arg("-Zbuild-std-features=optimize_for_size");
    cargo.env("RUSTC", rustc);
    cargo.env("RUSTC_BOOTSTRAP", "1");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker()?);
    Ok(cargo)
}

/// The flags that leave out panic messages, which the wasm has nowhere to print. An older compiler has none.
fn no_panic_messages(rustc: &str) -> Result<&'static str> {
    const FLAGS: &str = "-Zunstable-options -Cpanic=immediate-abort";
    let probe = command(&format!("{rustc} {FLAGS} --print sysroot")).env("RUSTC_BOOTSTRAP", "1").output()?;
    Ok(if probe.status.success() { FLAGS } else { "" })
}

/// The first toolchain that has, or can get, a wasm32 standard library.
fn choose() -> Result<Toolchain> {
    if env::var_os("WASM_SMALL").is_some() {
        ensure!(
            has_sources("rustc"),
            "WASM_SMALL needs the standard library's sources: rustup component add rust-src"
        );
        return Ok(Toolchain::ActiveFromSource);
    }
    if has_prebuilt_target() {
        return Ok(Toolchain::Active);
    }
    if Path::new(DEBIAN_CARGO).is_file() && has_sources(DEBIAN_RUSTC) {
        return Ok(Toolchain::DebianFromSource);
    }
    if find("rustup").is_some() {
        eprintln!("Installing the {TARGET} target with rustup");
        if run(command("rustup target add").arg(TARGET)).is_ok() {
            return Ok(Toolchain::Active);
        }
    }
    let purpose = format!("the wasm32 standard library (`rustup target add {TARGET}`, or its sources)");
    setup::debian_packages(&purpose, "rustc-web cargo-web rust-web-src")?;
    Ok(Toolchain::DebianFromSource)
}

fn has_prebuilt_target() -> bool {
    output(&format!("rustc --print target-libdir --target {TARGET}"))
        .is_some_and(|folder| Path::new(&folder).is_dir())
}

fn has_sources(rustc: &str) -> bool {
    output(&format!("{rustc} --print sysroot"))
        .is_some_and(|root| Path::new(&root).join("lib/rustlib/src/rust/library/std").is_dir())
}

/// Debian's Rust brings no wasm linker, but rustup's toolchains do.
fn linker() -> Result<PathBuf> {
    if let Some(libraries) = output("rustc --print target-libdir") {
        let bundled = Path::new(&libraries).join(format!("../bin/rust-lld{}", env::consts::EXE_SUFFIX));
        if bundled.is_file() {
            return Ok(bundled);
        }
    }
    if let Some(installed) = find("wasm-ld") {
        return Ok(installed);
    }
    setup::debian_packages("a wasm linker", "lld")?;
    Ok("wasm-ld".into())
}
