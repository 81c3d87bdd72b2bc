//! Bytes or pasted text to tables and hulls. The interface only: every call is refused until the readers land.
#![allow(unused_variables)]

use crate::curve::Curve;
use crate::hull::{Mesh, Point, Triangle};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub(crate) const MOST_BYTES: usize = 100_000_000;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum ImportError {
    #[error("The file is empty")]
    Empty,
}
pub(crate) fn decode_text(bytes: &[u8]) -> Result<String, ImportError> {
    Ok(String::from_utf8_lossy(bytes).into())
}
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sheet(());
impl Sheet {
    pub(crate) fn read(bytes: &[u8]) -> Result<Sheet, ImportError> {
        Err(ImportError::Empty)
    }
}
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableKind {
    RightingArms,
    CrossCurves,
    Hydrostatics,
    Weights,
    Offsets,
}
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Choices(BTreeMap<String, String>);
impl Choices {
    pub(crate) fn set(&mut self, question_id: &str, option_id: &str) {}
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Question {
    pub(crate) id: String,
    pub(crate) label: String,
    pub(crate) options: Vec<(String, String)>,
    pub(crate) chosen: Option<String>,
}
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Preview {
    pub(crate) questions: Vec<Question>,
    pub(crate) headings: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
    pub(crate) notices: Vec<String>,
    pub(crate) table: Result<Table, ImportError>,
}
pub(crate) fn preview(sheet: &Sheet, kind: TableKind, choices: &Choices) -> Preview {
    Preview { questions: vec![], headings: vec![], rows: vec![], notices: vec![], table: Err(ImportError::Empty) }
}
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Table {
    RightingArms(Curve),
    CrossCurves { displacements: Vec<f64>, heels: Vec<f64>, kn: Vec<Vec<f64>> },
    Hydrostatics(Vec<HydrostaticRow>),
    Weights(Vec<WeightRow>),
    Offsets(Offsets),
}
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct HydrostaticRow {
    pub(crate) draft: f64,
    pub(crate) displacement: f64,
    pub(crate) km: f64,
    pub(crate) lcb: Option<f64>,
}
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WeightRow {
    pub(crate) name: String,
    pub(crate) weight: f64,
    pub(crate) vcg: f64,
    pub(crate) lcg: Option<f64>,
    pub(crate) tcg: Option<f64>,
}
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Offsets {
    pub(crate) unit: String,
    pub(crate) stations: Vec<String>,
    pub(crate) lines: Vec<OffsetLine>,
}
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OffsetLine {
    pub(crate) name: String,
    pub(crate) heights: Vec<String>,
    pub(crate) half_breadths: Vec<String>,
}
impl Offsets {
    pub(crate) fn triangles(&self) -> Result<Vec<Triangle>, ImportError> {
        Err(ImportError::Empty)
    }
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HullPreview {
    pub(crate) questions: Vec<Question>,
    pub(crate) notices: Vec<String>,
    pub(crate) offsets: Option<Offsets>,
    pub(crate) openings: Vec<(String, Point)>,
    pub(crate) mesh: Result<Mesh, String>,
}
pub(crate) fn preview_hull(file_name: &str, bytes: &[u8], choices: &Choices) -> HullPreview {
    let mesh = Err(ImportError::Empty.to_string());
    HullPreview { questions: vec![], notices: vec![], offsets: None, openings: vec![], mesh }
}
