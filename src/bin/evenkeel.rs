//! The `evenkeel` command.

fn main() -> std::process::ExitCode {
    evenkeel::run_command()
}
