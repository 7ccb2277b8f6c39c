//! The project's commands. Each one sets up whatever it finds missing.

mod checks;
mod library;
mod manual;
mod markup;
mod serve;
mod setup;
mod shell;
mod site;
mod toolchain;
mod wasm;

use anyhow::{Context, Result, bail};
use std::process::ExitCode;

const USAGE: &str = "\
usage: cargo xtask COMMAND

  serve [--port N]          build the page and serve it on 127.0.0.1 (port 8080; 0 picks a free one)
  test                      format, lint and type checks, Rust tests, Node tests, browser tests
  test --quick              format and lint checks, and the crate's unit tests
  test --firefox            the main flow in Firefox
  test --webkit             the main flow in WebKit, which is Safari's engine
  test --latex              compile every kind of exported figure with pdflatex, into target/latex/
  test --packages           install the npm package and the crate outside the checkout
  dist                      write the static site to dist/, and the npm package's module to dist/lib/
  dist --page | --library   write only one of the two
  bench [--slow] [GROUP..]  print the benchmark table, or only the groups named: native, huge, jump,
                            scaling, waits, circle, parse, zoom, load, calls, files
  screenshot                redraw the README's pictures";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    std::env::set_current_dir(shell::project_root()?)?;
    match arguments {
        ["serve"] => serve::serve(8080),
        ["serve", "--port", port] => {
            let port =
                port.parse().with_context(|| format!("the port must be 0 to {}, not {port}", u16::MAX))?;
            serve::serve(port)
        }
        ["test"] => checks::test(),
        ["test", "--quick"] => checks::test_quickly(),
        ["test", "--firefox"] => checks::test_firefox(),
        ["test", "--webkit"] => checks::test_webkit(),
        ["test", "--latex"] => checks::test_latex(),
        ["test", "--packages"] => checks::test_packages(),
        ["dist"] => dist(),
        ["dist", "--page"] => site::build(),
        ["dist", "--library"] => library::build(),
        ["bench", options @ ..] => checks::bench(options),
        ["screenshot"] => checks::screenshot(),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("cannot run `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}

fn dist() -> Result<()> {
    library::build()?;
    site::build()
}
