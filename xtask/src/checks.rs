//! The test, benchmark and screenshot commands.

use crate::shell::{command, files_in, run};
use crate::{dist, setup, site};
use anyhow::Result;
use std::process::Command;

/// The checks for daily work. They build no wasm and open no browser.
pub fn test_quickly() -> Result<()> {
    lint()?;
    run(&mut command("cargo test --quiet --locked --all-features --lib"))
}

/// Every check that needs no other browser than Chromium, fastest first.
pub fn test() -> Result<()> {
    lint()?;
    let chromium = setup::chromium()?;
    lint_other_builds()?;
    // The profile is the one that built this program, so its dependencies are not compiled again.
    run(&mut command("cargo test --locked --package xtask --profile dev"))?;
    run(&mut command("cargo test --locked --all-features"))?;
    dist()?;
    // The types of the wasm glue exist only after the build.
    run(&mut command("npx --no -- tsc"))?;
    run(&mut node_tests("tests/node")?)?;
    run(node_tests("tests/browser")?.env("CHROMIUM", chromium))
}

fn lint() -> Result<()> {
    setup::rust_linters()?;
    setup::node_packages()?;
    run(&mut command("cargo fmt --all --check"))?;
    run(&mut command("cargo fmt --manifest-path fuzz/Cargo.toml --check"))?;
    run(&mut command("npx --no -- oxlint --deny-warnings"))?;
    run(&mut command("cargo clippy --locked --workspace --all-targets --all-features -- -D warnings"))
}

/// Lints the crate with no features, and the fuzz target.
fn lint_other_builds() -> Result<()> {
    run(&mut command("cargo clippy --locked -- -D warnings"))?;
    let lint_fuzzer = "cargo clippy --manifest-path fuzz/Cargo.toml --no-default-features -- -D warnings";
    run(command(lint_fuzzer).env("RUSTFLAGS", "--cfg=fuzzing"))
}

/// A command that runs the test files of a folder, three at a time. Each spends a part of its time waiting.
fn node_tests(folder: &str) -> Result<Command> {
    let mut node = command("node --test --test-reporter=spec --test-concurrency=3");
    // The files are listed here because Node versions disagree on what a folder argument means.
    node.args(files_in(folder)?);
    Ok(node)
}

pub fn test_firefox() -> Result<()> {
    setup::node_packages()?;
    let firefox = setup::firefox()?;
    site::build()?;
    run(command("node --test tests/opt-in/firefox.test.js").env("FIREFOX", firefox))
}

pub fn test_webkit() -> Result<()> {
    setup::node_packages()?;
    let driver = setup::webkit()?;
    dist()?;
    run(command("xvfb-run --auto-servernum node --test --test-reporter=spec tests/opt-in/webkit.test.js")
        .env("WEBKIT_DRIVER", driver))
}

pub fn test_latex() -> Result<()> {
    setup::node_packages()?;
    setup::latex()?;
    site::build()?;
    run(node_with_chromium()?.args(["--test", "--test-reporter=spec", "tests/opt-in/latex.test.js"]))
}

pub fn test_packages() -> Result<()> {
    setup::node_packages()?;
    run(node_with_chromium()?.args(["--test", "tests/opt-in/packages.test.js"]))
}

pub fn bench(options: &[&str]) -> Result<()> {
    setup::node_packages()?;
    dist()?;
    setup::benchmark_peers()?;
    run(node_with_chromium()?.arg("benches/run.js").args(options))
}

pub fn screenshot() -> Result<()> {
    setup::node_packages()?;
    site::build()?;
    run(node_with_chromium()?.arg("tests/support/screenshot.js"))
}

fn node_with_chromium() -> Result<Command> {
    let mut node = command("node");
    node.env("CHROMIUM", setup::chromium()?);
    Ok(node)
}
