//! Installs the tools that the checks need, and says so.

use crate::shell::{command, find, output, run};
use anyhow::{Context, Result, bail, ensure};
use std::fs;
use std::path::PathBuf;

/// Installs Debian packages as root; anyone else is told the command.
pub fn debian_packages(purpose: &str, packages: &str) -> Result<()> {
    let install = format!("apt-get install -qq --yes --no-remove --no-install-recommends {packages}");
    if find("apt-get").is_none() || output("id -u").as_deref() != Some("0") {
        bail!("{purpose} is missing. Install it and try again. On Debian:\n  sudo {install}");
    }
    eprintln!("Installing {purpose}: Debian's {packages}");
    run(&mut command("apt-get update -qq"))?;
    run(command(&install).env("DEBIAN_FRONTEND", "noninteractive"))
}

pub fn rust_linters() -> Result<()> {
    for (probe, component) in [("cargo fmt --version", "rustfmt"), ("cargo clippy --version", "clippy")] {
        if output(probe).is_none() {
            eprintln!("Installing {component} with rustup");
            run(command("rustup component add").arg(component))?;
        }
    }
    Ok(())
}

pub fn node_packages() -> Result<()> {
    if find("npm").is_none() {
        debian_packages("Node.js with npm", "nodejs npm")?;
    }
    let version = output("node --version").context("cannot run node")?;
    let major: u32 = version.trim_start_matches('v').split('.').next().unwrap_or_default().parse()?;
    ensure!(major >= 20, "the checks need Node.js 20 or later, and this is {version}");

    const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
    let lock = fs::read("package-lock.json")?;
    if fs::read(INSTALLED_LOCK).ok().as_ref() != Some(&lock) {
        eprintln!("Installing the development packages of package.json into node_modules/");
        // The package's own `prepare` script would call back into xtask.
        run(&mut command("npm ci --ignore-scripts --include=dev"))?;
        fs::write(INSTALLED_LOCK, lock)?;
    }
    Ok(())
}

pub fn chromium() -> Result<PathBuf> {
    browser("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"], "chromium fonts-dejavu-core")
}

pub fn firefox() -> Result<PathBuf> {
    browser("FIREFOX", &["firefox-esr", "firefox"], "firefox-esr")
}

fn browser(setting: &str, names: &[&str], packages: &str) -> Result<PathBuf> {
    let locate =
        || std::env::var_os(setting).map(PathBuf::from).or_else(|| names.iter().find_map(|n| find(n)));
    if locate().is_none() {
        debian_packages(&format!("a browser ({} on the PATH, or a path in ${setting})", names[0]), packages)?;
    }
    locate().with_context(|| format!("{} is not on the PATH", names[0]))
}

/// Builds the GMP yardstick, which only the benchmark uses.
pub fn gmp_peer() -> Result<()> {
    let compile = "cc -O2 benches/gmp_peer.c -lgmp -o target/gmp_peer";
    if output(compile).is_none() {
        debian_packages("GMP with a C compiler", "libgmp-dev gcc")?;
        run(&mut command(compile))?;
    }
    Ok(())
}
