//! The command line: a thin shell over the core.

mod curve;
mod files;
mod hull;

use clap::Parser;
use std::process::ExitCode;

#[derive(Parser)]
enum Command {
    Curve(curve::CurveArgs),
    Gz(hull::GzArgs),
    Hydrostatics(hull::HydrostaticsArgs),
}

/// Runs the `evenkeel` command on this process's arguments.
pub fn run_command() -> ExitCode {
    let result = match Command::parse() {
        Command::Curve(arguments) => arguments.run(),
        Command::Gz(arguments) => arguments.run(),
        Command::Hydrostatics(arguments) => arguments.run(),
    };
    match result {
        Ok(text) => {
            println!("{text}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::from(2)
        }
    }
}
