//! The `scdq5544` command.

mod arguments;
mod check;
mod console;
mod error;
mod model;
mod output;
mod simulate;

use std::io::{self, Write};
use std::process::ExitCode;

use lexopt::{Arg, Parser};

const HELP: &str = "\
Simulates OSRAM's serial 5x5 LED displays, and checks logic analyser captures of real ones.

Usage: scdq5544 COMMAND [OPTIONS]

Commands:
  simulate TEXT  show a text on a simulated display
  check FILE     check a capture of LOAD, SDATA and SDCLK against the datasheet

Options:
  -h, --help     print this help; after a command, print the options of that command
  -V, --version  print the version
";

fn main() -> ExitCode {
    error::finish(run(Parser::from_env()))
}

fn run(mut parser: Parser) -> error::Result {
    let text = match parser.next()? {
        Some(Arg::Value(command)) => match command.to_str() {
            Some("simulate") => return simulate::run(parser),
            Some("check") => return check::run(parser),
            Some("help")
                if parser
                    .try_raw_args()
                    .is_some_and(|rest| rest.peek().is_some()) =>
            {
                return run(Parser::from_args([parser.value()?, "--help".into()]));
            }
            Some("help") => HELP,
            _ => return Err(format!("{command:?} is not a command; use simulate or check").into()),
        },
        None | Some(Arg::Short('h') | Arg::Long("help")) => HELP,
        Some(Arg::Short('V') | Arg::Long("version")) => {
            concat!("scdq5544 ", env!("CARGO_PKG_VERSION"), "\n")
        }
        Some(other) => {
            return Err(format!("{}; start with simulate or check", other.unexpected()).into());
        }
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
