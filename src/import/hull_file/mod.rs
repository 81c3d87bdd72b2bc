//! Hull files: telling the format, asking for unit and axes, and handing the faces over to be mended.

mod ghs;
mod obj;
mod stl;

use super::archive::gunzip;
use super::dialogue::Dialogue;
use super::error::excerpt;
use super::measure::ask_unit;
use super::text::decode;
use super::{Choices, ImportError, Offsets, Question, Sheet, Table, TableKind, table};
use crate::hull::{MOST_FACES, Mesh, Point, Repairs, Triangle, mend};
use crate::units::Dimension;
use serde::{Deserialize, Serialize};

const TOO_MANY_FACES: ImportError = ImportError::TooMany { what: "faces", most: MOST_FACES };
/// How far into a text file its format must show.
const LINES_SNIFFED: usize = 1000;
const AXES: [(&str, &str); 6] = [("+x", "+x"), ("-x", "−x"), ("+y", "+y"), ("-y", "−y"), ("+z", "+z"), ("-z", "−z")];

/// A hull as it was understood, for the user to confirm or correct.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HullPreview {
    pub(crate) questions: Vec<Question>,
    pub(crate) notices: Vec<String>,
    /// The editable table, if the file was a table of offsets.
    pub(crate) offsets: Option<Offsets>,
    /// A GHS file's critical points.
    pub(crate) openings: Vec<(String, Point)>,
    pub(crate) mesh: Result<Mesh, String>,
}

/// Reads STL, OBJ, GHS geometry or a table of offsets, any of them gzipped. Coordinates keep the file's origin.
pub(crate) fn preview_hull(file_name: &str, bytes: &[u8], choices: &Choices) -> HullPreview {
    let mut reading = Reading { dialogue: Dialogue::new(choices), offsets: None, openings: Vec::new() };
    let mesh = reading.mesh(file_name, bytes).map_err(|error| error.to_string());
    let Reading { dialogue: Dialogue { questions, notices, .. }, offsets, openings } = reading;
    HullPreview { questions, notices, offsets, openings, mesh }
}

struct Reading<'a> {
    dialogue: Dialogue<'a>,
    offsets: Option<Offsets>,
    openings: Vec<(String, Point)>,
}

impl Reading<'_> {
    fn mesh(&mut self, file_name: &str, bytes: &[u8]) -> Result<Mesh, ImportError> {
        let (triangles, repairs) = self.faces(file_name, bytes)?;
        let mended = mend(triangles, repairs)?;
        mended.notices.into_iter().for_each(|notice| self.dialogue.tell(notice));
        let bounds = mended.mesh.bounds();
        let [length, beam, depth] = [0, 1, 2].map(|axis| bounds.max[axis] - bounds.min[axis]);
        if length < beam.max(depth) {
            self.dialogue.tell("The hull is wider or deeper than it is long. Check its axes and units.");
        }
        if !(1.0..=400.0).contains(&length) || length > 30.0 * beam {
            self.dialogue.tell("The hull's length is unusual for a vessel. Check its units.");
        }
        Ok(mended.mesh)
    }

    /// The faces in metres and the project's axes. The content tells the format; the name only picks a message.
    fn faces(&mut self, file_name: &str, bytes: &[u8]) -> Result<(Vec<Triangle>, Repairs), ImportError> {
        let bytes = gunzip(bytes)?;
        let name = file_name.to_ascii_lowercase();
        let extension = name.trim_end_matches(".gz").rsplit('.').next().unwrap_or_default();
        if bytes.is_empty() {
            return Err(ImportError::Empty);
        }
        if stl::is_binary(&bytes) {
            return self.placed(stl::read_binary(&bytes)?);
        }
        if !bytes.starts_with(b"PK\x03\x04") {
            let text = match decode(&bytes) {
                Err(ImportError::NotText) if extension == "stl" => return Err(stl::binary_fault(&bytes)),
                other => other?,
            };
            if stl::is_text(&text) || extension == "stl" {
                return self.placed(stl::read_text(&text)?);
            } else if obj::is_obj(&text) || extension == "obj" {
                return self.placed(obj::read(&text)?);
            } else if ghs::is_ghs(&text) || extension == "gf" {
                let (triangles, openings) = ghs::read(&mut self.dialogue, &text)?;
                self.openings = openings;
                return Ok((triangles, Repairs::default()));
            }
        }
        if ["3dm", "igs", "iges", "stp", "step", "dxf", "dwg", "msd", "fbm", "3mf", "ply"].contains(&extension) {
            return Err(ImportError::OtherFormat("a CAD program's file"));
        }
        let Table::Offsets(offsets) = table::read(&mut self.dialogue, &Sheet::read(&bytes)?, TableKind::Offsets)?
        else {
            return Err(ImportError::NoHull("offsets"));
        };
        Ok((self.offsets.insert(offsets).triangles()?, Repairs::default()))
    }

    /// Scales and turns a mesh, whose file says neither its unit nor its axes.
    fn placed(&mut self, mut triangles: Vec<Triangle>) -> Result<(Vec<Triangle>, Repairs), ImportError> {
        const NO_OR_YES: [(&str, &str); 2] = [("no", "No"), ("yes", "Yes")];
        if triangles.is_empty() {
            return Err(ImportError::NoHull("faces"));
        }
        let dialogue = &mut self.dialogue;
        let unit = ask_unit(dialogue, "unit", "coordinates", Dimension::Length, None, true);
        let forward = dialogue.ask("forward", "Axis that points forward", &AXES, Some(0)).unwrap_or(0);
        let up = dialogue.ask("up", "Axis that points up", &AXES, Some(4)).unwrap_or(4);
        let repairs = Repairs {
            mirror: dialogue.ask("mirror", "Mirror a half hull", &NO_OR_YES, Some(0)) == Some(1),
            close_deck: dialogue.ask("close-deck", "Close a missing deck", &NO_OR_YES, Some(0)) == Some(1),
        };
        let unanswered = |text: &str| ImportError::Unanswered(text.into());
        let size = unit.ok_or_else(|| unanswered("This kind of file does not say its unit. Choose the unit"))?.size;
        if forward / 2 == up / 2 {
            return Err(unanswered("Forward and up lie along the same axis. Choose a different axis for one"));
        }
        let [forward, up] = [forward, up].map(|option| (option / 2, if option % 2 == 0 { 1.0 } else { -1.0 }));
        // Port is up × forward, so that the hull is turned and never reflected.
        let handedness = if (up.0 + 1) % 3 == forward.0 { 1.0 } else { -1.0 };
        let port = (3 - forward.0 - up.0, handedness * up.1 * forward.1);
        for point in triangles.as_flattened_mut() {
            *point = [forward, port, up].map(|(axis, sign)| sign * size * point[axis] + 0.0);
        }
        Ok((triangles, repairs))
    }
}

fn bad_line(line: usize, problem: impl Into<String>) -> ImportError {
    ImportError::BadLine { line, problem: problem.into() }
}

/// A coordinate as programs write them. Some follow the computer's language and write a decimal comma.
fn coordinate(line: usize, word: Option<&str>) -> Result<f64, ImportError> {
    const LARGEST: f64 = 1e9;
    let word = word.ok_or_else(|| bad_line(line, "a number is missing. Export the hull again"))?;
    let number = word.parse().or_else(|_| word.replacen(',', ".", 1).parse()).ok();
    let refused = || bad_line(line, format!("“{}” is not a usable number. Export the hull again", excerpt(word)));
    number.filter(|number: &f64| number.abs() <= LARGEST).ok_or_else(refused)
}

fn point<'a>(line: usize, words: &mut impl Iterator<Item = &'a str>) -> Result<Point, ImportError> {
    Ok([coordinate(line, words.next())?, coordinate(line, words.next())?, coordinate(line, words.next())?])
}

fn add_face(triangles: &mut Vec<Triangle>, face: Triangle) -> Result<(), ImportError> {
    triangles.push(face);
    if triangles.len() > MOST_FACES { Err(TOO_MANY_FACES) } else { Ok(()) }
}
