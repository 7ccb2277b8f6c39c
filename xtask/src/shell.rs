//! Finding files, and finding and running other programs.

use anyhow::{Context, Result, ensure};
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Where the set-up puts programs that only this checkout uses. They come before the system's.
pub const TOOLS: &str = "target/tools";

/// The checkout's folder. It is read at run time, because the checkout may have moved since this was compiled.
pub fn project_root() -> Result<PathBuf> {
    let xtask = env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
    Ok(PathBuf::from(xtask).join(".."))
}

/// A source file's text with LF line ends, whatever Git has checked out.
/// Browsers turn line ends into LF before they hash an inline script or style for its policy.
pub fn read_text(path: impl AsRef<Path>) -> Result<String> {
    let path = path.as_ref();
    let text = fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.replace("\r\n", "\n"))
}

/// The files directly in a folder, in the order of their names.
pub fn files_in(folder: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_file() {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// Creates a folder, or removes the files directly in it. Its subfolders stay.
pub fn clear_files(folder: &str) -> Result<()> {
    fs::create_dir_all(folder)?;
    for file in files_in(folder)? {
        fs::remove_file(file)?;
    }
    Ok(())
}

/// A command from a line that is split at its spaces. There is no quoting.
pub fn command(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let name = words.next().unwrap_or_default();
    let mut command = Command::new(find(name).unwrap_or_else(|| name.into()));
    command.args(words);
    if let Ok(path) = env::join_paths(program_folders()) {
        command.env("PATH", path);
    }
    command
}

/// Prints a command and runs it. It is an error if the command fails.
pub fn run(command: &mut Command) -> Result<()> {
    let mut line = command.get_program().display().to_string();
    for argument in command.get_args() {
        line += &format!(" {}", argument.display());
    }
    eprintln!("$ {line}");
    let status = command.status().with_context(|| format!("cannot start `{line}`"))?;
    ensure!(status.success(), "`{line}` failed ({status})");
    Ok(())
}

/// What the command prints, if it runs and succeeds.
pub fn output(line: &str) -> Option<String> {
    let output = command(line).output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// The folders of the `PATH`, after the one for this checkout's own tools.
fn program_folders() -> Vec<PathBuf> {
    let mut folders = Vec::new();
    if let Ok(tools) = path::absolute(TOOLS) {
        folders.push(tools.join("node_modules/.bin"));
    }
    folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    folders
}

/// The path of an installed program.
pub fn find(program: &str) -> Option<PathBuf> {
    let extensions: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
    for folder in program_folders() {
        for extension in extensions {
            let path = folder.join(format!("{program}{extension}"));
            if path.is_file() {
                return Some(path);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_line_ends_are_read_as_lf() {
        let path = env::temp_dir().join(format!("xtask-line-ends-{}", std::process::id()));
        fs::write(&path, "a\r\nb\r\n").unwrap();
        let text = read_text(&path).unwrap();
        fs::remove_file(path).unwrap();
        assert_eq!(text, "a\nb\n");
    }
}
