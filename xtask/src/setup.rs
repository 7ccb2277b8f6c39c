//! Installs the tools that the checks need, and says so.

use crate::shell::{TOOLS, command, find, output, run};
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

/// Whether a version such as `v22.12.0` meets oxlint's rule, which is the strictest among the development packages.
fn node_fits(version: &str) -> bool {
    let mut parts = version.trim_start_matches('v').split('.');
    let major: Option<u32> = parts.next().and_then(|part| part.parse().ok());
    let minor: Option<u32> = parts.next().and_then(|part| part.parse().ok());
    matches!((major, minor), (Some(20), Some(19..)) | (Some(22), Some(12..)) | (Some(23..), _))
}

/// Where the system's Node is too old, as Debian 12's is, its npm fetches a newer one for this checkout alone.
fn node() -> Result<()> {
    const NEEDED: &str = "Node.js 20.19 or a later 20, or 22.12 or later";
    let version = || output("node --version").unwrap_or_else(|| "missing".to_owned());
    if find("npm").is_none() {
        debian_packages(&format!("npm, with {NEEDED},"), "nodejs npm")?;
    }
    if !node_fits(&version()) {
        eprintln!("The checks need {NEEDED}, and this is {}. Installing Node.js 22 into {TOOLS}/", version());
        fs::create_dir_all(TOOLS)?;
        // Debian's npm runs only on Debian's Node. The `node` package needs its install script.
        let install = "npm install --no-save --no-audit --ignore-scripts=false node@22 npm@10 --prefix";
        run(command(install).arg(TOOLS)).with_context(|| format!("install {NEEDED}, and try again"))?;
        ensure!(node_fits(&version()), "the checks need {NEEDED}, and this is {}", version());
    }
    Ok(())
}

pub fn node_packages() -> Result<()> {
    node()?;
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

/// The headless shell comes first. It has no windows to set up, so it opens a page in a third of the time.
pub fn chromium() -> Result<PathBuf> {
    const SHELL: &str = "chromium-headless-shell";
    browser("CHROMIUM", &[SHELL, "chromium", "chromium-browser", "google-chrome"], SHELL)
}

pub fn firefox() -> Result<PathBuf> {
    browser("FIREFOX", &["firefox-esr", "firefox"], "firefox-esr")
}

/// WebKit's driver, and a screen for it, since it has no headless mode.
pub fn webkit() -> Result<PathBuf> {
    if find("xvfb-run").is_none() || find("xauth").is_none() {
        debian_packages("a virtual screen (xvfb-run)", "xvfb xauth")?;
    }
    browser("WEBKIT_DRIVER", &["WebKitWebDriver"], "webkit2gtk-driver")
}

/// pdfLaTeX, with TikZ.
pub fn latex() -> Result<()> {
    if find("pdflatex").is_none() || output("kpsewhich tikz.sty").is_none() {
        debian_packages("pdflatex with TikZ", "texlive-latex-base texlive-pictures")?;
    }
    Ok(())
}

/// The path in the environment variable, or else the first of the programs that is installed.
fn browser(variable: &str, programs: &[&str], packages: &str) -> Result<PathBuf> {
    if let Some(path) = std::env::var_os(variable) {
        return Ok(path.into());
    }
    let locate = || programs.iter().find_map(|program| find(program));
    if locate().is_none() {
        let purpose = format!("a browser ({} on the PATH, or a path in ${variable})", programs[0]);
        debian_packages(&purpose, packages)?;
    }
    locate().with_context(|| format!("{} is not on the PATH", programs[0]))
}

/// Builds the C programs that the benchmark compares the crate with.
pub fn benchmark_peers() -> Result<()> {
    for peer in ["gmp_peer", "any_k_peer"] {
        let compile = format!("cc -O2 benches/{peer}.c -lgmp -lm -o target/{peer}");
        if output(&compile).is_none() {
            debian_packages("GMP with a C compiler", "libgmp-dev gcc")?;
            run(&mut command(&compile))?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn node_fits_from_20_19_and_from_22_12() {
        for version in ["v20.19.0", "v20.20.2", "v22.12.0", "v23.0.0", "v24.1.0", "v26.0.0-nightly"] {
            assert!(node_fits(version), "{version}");
        }
        for version in ["v18.20.4", "v20.9.0", "v20.18.3", "v21.7.3", "v22.2.0", "v22.11.0", "missing", ""] {
            assert!(!node_fits(version), "{version}");
        }
    }

    #[test]
    fn the_rule_is_the_one_that_the_lock_file_states() {
        assert!(include_str!("../../package-lock.json").contains(r#""node": "^20.19.0 || >=22.12.0""#));
    }
}
