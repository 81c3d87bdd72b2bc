//! `evenkeel gz` and `evenkeel hydrostatics`: the hull engine, run on a hull file.

use super::curve::{Answers, row};
use super::files::read_file;
use crate::hull::{Hull, Load, MeshError, Point};
use crate::import::preview_hull;
use crate::units::{Dimension, FOOT, Unit, decimal, read_quantity};
use serde_json::json;
use std::path::PathBuf;
use std::time::Instant;

const MOST_ANGLES: usize = 100_000;
const AXES: [&str; 9] = ["x", "+x", "-x", "y", "+y", "-y", "z", "+z", "-z"];

#[derive(clap::Args)]
struct HullFile {
    /// STL, OBJ, GHS geometry or a table of offsets, gzipped or not
    hull: PathBuf,
    #[command(flatten)]
    answers: Answers,
    /// The file's axis that points forward [default: x]
    #[arg(long, allow_hyphen_values = true, value_parser = AXES)]
    forward: Option<String>,
    /// The file's axis that points up [default: z]
    #[arg(long, allow_hyphen_values = true, value_parser = AXES)]
    up: Option<String>,
    /// Mirror a half hull about its centreline
    #[arg(long)]
    mirror: bool,
    /// Close a missing deck
    #[arg(long)]
    close_deck: bool,
}

impl HullFile {
    fn load(&self) -> Result<Hull, String> {
        let signed = |axis: &String| if axis.len() == 1 { format!("+{axis}") } else { axis.clone() };
        let yes = |is_set: bool| is_set.then(|| "yes".to_owned());
        let flags = [
            ("forward", self.forward.as_ref().map(signed)),
            ("up", self.up.as_ref().map(signed)),
            ("mirror", yes(self.mirror)),
            ("close-deck", yes(self.close_deck)),
        ];
        let flags = flags.iter().filter_map(|(id, option)| Some((*id, option.as_ref()?)));
        let mut choices = self.answers.choices();
        choices.assume("bow", "high");
        flags.clone().for_each(|(id, option)| choices.set(id, option));
        let seen = preview_hull(&self.hull.to_string_lossy(), &read_file(&self.hull)?, &choices);
        let cures = [(MeshError::NoDeck, "--close-deck"), (MeshError::HalfHull, "--mirror")];
        let mesh = seen.mesh.map_err(|reason| {
            let cure = cures.iter().find(|(error, _)| reason.to_lowercase().contains(&error.to_string()));
            cure.map_or(reason.clone(), |(_, flag)| format!("{} ({flag})", reason.trim_end_matches('.')))
        });
        let mesh = self.answers.outcome(&self.hull, &seen.questions, &seen.notices, mesh)?;
        if let Some((id, _)) =
            flags.into_iter().find(|(id, _)| seen.questions.iter().all(|question| question.id != *id))
        {
            return Err(format!("{}: --{id} applies only to STL and OBJ files.", self.hull.display()));
        }
        let bounds = mesh.bounds();
        let [length, beam, depth] = [0, 1, 2].map(|axis| decimal(bounds.max[axis] - bounds.min[axis], 3));
        eprintln!("Note: The hull is {length} m long, {beam} m wide and {depth} m deep.");
        Ok(Hull::new(&mesh))
    }

    /// A length given on the command line. A bare number is in metres, which is too easy to forget beside `--unit ft`.
    fn length(&self, flag: &str, text: &str) -> Result<f64, String> {
        let is_bare = text.trim().parse::<f64>().is_ok_and(|number| number != 0.0);
        if let Some(unit) = self.answers.unit.filter(|unit| is_bare && unit.symbol != "m") {
            eprintln!("Note: {flag} {text} is in metres. For {0}, write {text}{0}.", unit.symbol);
        }
        quantity(flag, text, Dimension::Length, Unit::named("m"))
    }
}

/// Reads a number as scripts print it, such as `8.6e+06kg`, or a quantity as people type it.
fn quantity(flag: &str, text: &str, dimension: Dimension, assumed: Option<Unit>) -> Result<f64, String> {
    let (number, unit) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
    let unit = if unit.is_empty() { assumed } else { Unit::named(unit).filter(|unit| unit.dimension == dimension) };
    match (number.trim().parse::<f64>(), unit) {
        (Ok(number), Some(unit)) if number.abs() < 1e12 => Ok(number * unit.size),
        _ => read_quantity(text, dimension, assumed).map_err(|error| format!("{flag} {text}: {error}.")),
    }
}

fn positive(flag: &str, value: f64) -> Result<f64, String> {
    if value > 0.0 { Ok(value) } else { Err(format!("{flag} must be more than zero.")) }
}

/// Compute a hull's righting arms at free trim
#[derive(clap::Args)]
pub(super) struct GzArgs {
    #[command(flatten)]
    file: HullFile,
    /// The vessel's weight, with its unit: 14000kg, 13.8LT
    #[arg(long, allow_hyphen_values = true)]
    mass: String,
    /// The centre of gravity from the file's origin: forward, to port, up. Metres, unless each names a unit
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true)]
    cg: String,
    /// The water's density: kg/m³, unless it names a unit
    #[arg(long, default_value = "1025", allow_hyphen_values = true)]
    density: String,
    /// Heel in degrees, starboard down: FROM:TO:STEP, or a comma list
    #[arg(long, default_value = "0:90:5", allow_hyphen_values = true)]
    angles: String,
    /// Print JSON, in metres and degrees
    #[arg(long)]
    json: bool,
}

impl GzArgs {
    pub(super) fn run(&self) -> Result<String, String> {
        let mass = positive("--mass", quantity("--mass", &self.mass, Dimension::Mass, None)?)?;
        let density = quantity("--density", &self.density, Dimension::Density, Unit::named("kg/m3"))?;
        if !(500.0..=2000.0).contains(&density) {
            return Err(format!(
                "--density {}: water is near 1000 kg/m³ (sea water 1025). Check the unit.",
                self.density
            ));
        }
        let load = Load { mass, centre: self.centre()?, density, free_surface_rise: 0.0 };
        let heels = angles(&self.angles)?;
        let hull = self.file.load()?;
        let start = Instant::now();
        let attitudes = hull.sweep(&load, &heels).map_err(|error| format!("No righting arms: {error}."))?;
        let solve_ms = start.elapsed().as_secs_f64() * 1000.0;
        if self.json {
            let points =
                attitudes.iter().map(|at| json!({ "heel_deg": at.heel_deg, "gz_m": at.gz, "trim_deg": at.trim_deg }));
            return Ok(json!({ "points": points.collect::<Vec<_>>(), "solve_ms": solve_ms }).to_string());
        }
        let rows = (attitudes.iter()).map(|at| {
            row(&[decimal(at.heel_deg, 2), decimal(at.gz, 4), decimal(at.gz / FOOT, 4), decimal(at.trim_deg, 2)])
        });
        let headings = row(&["Heel (deg)", "GZ (m)", "GZ (ft)", "Trim (deg)"]);
        Ok([headings].into_iter().chain(rows).collect::<Vec<_>>().join("\n"))
    }

    fn centre(&self) -> Result<Point, String> {
        let parts = self.cg.split(',').map(|part| self.file.length("--cg", part)).collect::<Result<Vec<_>, _>>()?;
        parts.try_into().map_err(|_| format!("--cg {}: give three lengths, such as --cg=5.2,0,1.35.", self.cg))
    }
}

fn angles(text: &str) -> Result<Vec<f64>, String> {
    let refused = |cure: &str| format!("--angles {text}: {cure}.");
    let angle = |part: &str| {
        let angle = quantity("--angles", part, Dimension::Angle, Unit::named("deg"))?;
        if angle.abs() <= 180.0 { Ok(angle) } else { Err(refused("keep the angles from −180 to 180")) }
    };
    if !text.contains(':') {
        return text.split(',').map(angle).collect();
    }
    let parts = text.split(':').map(angle).collect::<Result<Vec<_>, _>>()?;
    let [from, to, step] = parts[..] else { return Err(refused("write FROM:TO:STEP, such as 0:90:1")) };
    let steps = ((to - from) / step + 1e-9).floor();
    if !(0.0..MOST_ANGLES as f64).contains(&steps) {
        return Err(refused(&format!(
            "the step must lead from the first angle to the last, in under {MOST_ANGLES} steps"
        )));
    }
    // Rounded, so that three steps of 0.1 print as 0.3.
    Ok((0..=steps as u32).map(|index| ((from + f64::from(index) * step) * 1e9).round() / 1e9).collect())
}

/// Compute a hull's upright hydrostatics at one draft
#[derive(clap::Args)]
pub(super) struct HydrostaticsArgs {
    #[command(flatten)]
    file: HullFile,
    /// The waterline's height above the file's origin: metres, unless it names a unit
    #[arg(long, allow_hyphen_values = true)]
    draft: String,
    /// Print JSON, in metres
    #[arg(long)]
    json: bool,
}

impl HydrostaticsArgs {
    pub(super) fn run(&self) -> Result<String, String> {
        let draft = self.file.length("--draft", &self.draft)?;
        let found = self.file.load()?.hydrostatics(draft, 0.0).map_err(|error| format!("No hydrostatics: {error}."))?;
        let figures = [
            ("volume_m3", "Volume", found.volume, 3),
            ("lcb_m", "LCB", found.lcb, 1),
            ("kb_m", "KB", found.kb, 1),
            ("bmt_m", "BMt", found.bmt, 1),
            ("waterplane_m2", "Waterplane", found.waterplane, 2),
        ];
        if self.json {
            return Ok(figures
                .iter()
                .map(|&(key, _, value, _)| (key, value))
                .collect::<serde_json::Value>()
                .to_string());
        }
        let line = |&(_, name, value, power): &(&str, &str, f64, i32)| {
            let mark = ["", "", "²", "³"][power as usize];
            format!(
                "{name:<10}{:>16} m{mark:<1}{:>16} ft{mark}",
                decimal(value, 4),
                decimal(value / FOOT.powi(power), 3)
            )
        };
        Ok(figures.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}
