//! Meshes, built shapes, buoyancy and equilibrium. The interface only: every call is refused until the engine lands.
#![allow(unused_variables)]

use crate::curve::Curve;
use serde::{Deserialize, Serialize};

pub(crate) type Point = [f64; 3];
pub(crate) type Triangle = [Point; 3];
pub(crate) const MOST_FACES: usize = 2_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mesh(Bounds);
impl Mesh {
    pub(crate) fn face_count(&self) -> usize {
        0
    }
    pub(crate) fn bounds(&self) -> Bounds {
        self.0
    }
    pub(crate) fn fingerprint(&self) -> u64 {
        0
    }
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bounds {
    pub(crate) min: Point,
    pub(crate) max: Point,
}
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Repairs {
    pub(crate) mirror: bool,
    pub(crate) close_deck: bool,
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mended {
    pub(crate) mesh: Mesh,
    pub(crate) notices: Vec<String>,
}
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum MeshError {
    #[error("the hull encloses no volume")]
    Empty,
}
pub(crate) fn mend(triangles: Vec<Triangle>, repairs: Repairs) -> Result<Mended, MeshError> {
    Err(MeshError::Empty)
}
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Section {
    pub(crate) x: f64,
    pub(crate) outline: Vec<[f64; 2]>,
}
pub(crate) fn loft(sections: &[Section]) -> Result<Vec<Triangle>, MeshError> {
    Err(MeshError::Empty)
}
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shape {
    Pontoons { count: u8, length: f64, spacing: f64, section: Tube, nose: f64 },
    Barge { length: f64, beam: f64, depth: f64, rake: f64 },
    HardChine { length: f64, beam: f64, depth: f64, deadrise_deg: f64, spacing: Option<f64> },
    RoundBilge { length: f64, beam: f64, depth: f64, keel_depth: f64, spacing: Option<f64> },
}
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tube {
    Round { diameter: f64 },
    Box { width: f64, depth: f64 },
}
impl Shape {
    pub(crate) fn mesh(&self) -> Result<Mesh, MeshError> {
        Err(MeshError::Empty)
    }
}
#[derive(Clone, Debug)]
pub(crate) struct Hull(Bounds);
impl Hull {
    pub(crate) fn new(mesh: &Mesh) -> Hull {
        Hull(mesh.0)
    }
    pub(crate) fn bounds(&self) -> Bounds {
        self.0
    }
    pub(crate) fn volume(&self) -> f64 {
        0.0
    }
    pub(crate) fn is_symmetric(&self) -> bool {
        false
    }
    pub(crate) fn hydrostatics(&self, draft: f64, trim_deg: f64) -> Result<Hydrostatics, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn float(&self, load: &Load, heel_deg: f64) -> Result<Attitude, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn sweep(&self, load: &Load, heels_deg: &[f64]) -> Result<Vec<Attitude>, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn rest(&self, load: &Load) -> Result<Rest, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn stability(
        &self,
        load: &Load,
        side: Side,
        openings: &[Point],
        reach: Reach,
    ) -> Result<SideStability, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn centre_for_trim(&self, mass: f64, density: f64, trim_deg: f64, kg: f64) -> Result<f64, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn upright(&self, load: &Load) -> Result<Upright, SolveError> {
        Err(SolveError::Dry)
    }
    pub(crate) fn lateral(&self, plane: &Waterplane) -> Lateral {
        Lateral::default()
    }
    pub(crate) fn section(&self, x: f64) -> Vec<Vec<[f64; 2]>> {
        Vec::new()
    }
    pub(crate) fn profile(&self) -> Vec<[f64; 2]> {
        Vec::new()
    }
    pub(crate) fn deck_edge(&self) -> &[Point] {
        &[]
    }
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Load {
    pub(crate) mass: f64,
    pub(crate) centre: Point,
    pub(crate) density: f64,
    pub(crate) free_surface_rise: f64,
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hydrostatics {
    pub(crate) volume: f64,
    pub(crate) lcb: f64,
    pub(crate) kb: f64,
    pub(crate) bmt: f64,
    pub(crate) bml: f64,
    pub(crate) waterplane: f64,
    pub(crate) lcf: f64,
    pub(crate) waterline_length: f64,
    pub(crate) waterline_beam: f64,
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Waterplane {
    up: Point,
    level: f64,
}
impl Waterplane {
    pub(crate) fn height_of(&self, point: Point) -> f64 {
        0.0
    }
    pub(crate) fn z_at(&self, x: f64, y: f64) -> f64 {
        0.0
    }
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Attitude {
    pub(crate) heel_deg: f64,
    pub(crate) trim_deg: f64,
    pub(crate) gz: f64,
    pub(crate) plane: Waterplane,
    pub(crate) buoyancy: Point,
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Rest {
    Stable(Attitude),
    Loll(Attitude),
    Capsizes,
}
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Upright {
    pub(crate) attitude: Attitude,
    pub(crate) gm: f64,
    pub(crate) km: f64,
    pub(crate) draft: f64,
    pub(crate) least_freeboard: f64,
    pub(crate) waterline_length: f64,
}
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Lateral {
    pub(crate) above_area: f64,
    pub(crate) above_centre: [f64; 2],
    pub(crate) below_area: f64,
    pub(crate) below_centre: [f64; 2],
}
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Side {
    Starboard,
    Port,
}
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reach {
    Whole,
    Vanishing { at_least_deg: f64 },
    To(f64),
}
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SideStability {
    pub(crate) curve: Curve,
    pub(crate) half_freeboard_deg: Option<f64>,
    pub(crate) deck_edge_deg: Option<f64>,
    pub(crate) downflooding: Option<(f64, usize)>,
}
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum SolveError {
    #[error("the vessel sinks")]
    Sinks { mass: f64, buoyancy: f64 },
    #[error("no balance was found at {heel_deg}° of heel")]
    NotConverged { heel_deg: f64 },
    #[error("the hull is out of the water")]
    Dry,
}
