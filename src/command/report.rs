//! `evenkeel report`: writes one of the documents.

use super::open_vessel;
use crate::report::documents::{Paper, render};
use std::path::PathBuf;

#[derive(clap::Args)]
pub(super) struct ReportArgs {
    /// The vessel file.
    file: PathBuf,
    /// The HTML file to write.
    #[arg(short, long)]
    output: PathBuf,
    /// Which document.
    #[arg(long, value_enum, default_value = "calculation")]
    document: Paper,
}

impl ReportArgs {
    pub(super) fn run(&self) -> Result<String, String> {
        let (vessel, output) = (open_vessel(&self.file)?, self.output.display());
        if self.output.canonicalize().is_ok_and(|output| self.file.canonicalize().is_ok_and(|file| file == output)) {
            return Err(format!("{output} is the vessel file itself. Give -o another name."));
        }
        let html = render(&vessel.0, self.document, &|_| {});
        std::fs::write(&self.output, html)
            .map_err(|error| format!("{output} cannot be written: {error}. Give -o another place."))?;
        Ok(format!("Wrote {output}"))
    }
}
