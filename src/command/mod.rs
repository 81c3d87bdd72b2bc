//! The command line: a thin shell over the core.

use std::process::ExitCode;

/// Runs the `evenkeel` command on this process's arguments.
pub fn run_command() -> ExitCode {
    ExitCode::from(2)
}
