//! The hull module alone as WebAssembly, with raw exports for `page.mjs`. `run.mjs` builds it.
#![allow(dead_code, unused_imports)]

#[path = "../../src/curve.rs"]
mod curve;
#[path = "../../src/hull/mod.rs"]
mod hull;

use hull::{Hull, Load, Reach, Repairs, Shape, Side, Triangle};
use std::cell::RefCell;

const DENSITY: f64 = 1025.0;

thread_local! {
    static TRIANGLES: RefCell<Vec<Triangle>> = const { RefCell::new(Vec::new()) };
    static HULL: RefCell<Option<Hull>> = const { RefCell::new(None) };
}

/// Room for the caller to write nine doubles a face.
#[unsafe(no_mangle)]
extern "C" fn reserve(faces: usize) -> *mut Triangle {
    TRIANGLES.set(vec![Triangle::default(); faces]);
    TRIANGLES.with_borrow_mut(|triangles| triangles.as_mut_ptr())
}

/// Mends what was written and builds its hull. Returns the faces, or 0 if it is refused.
#[unsafe(no_mangle)]
extern "C" fn load() -> usize {
    keep(hull::mend(TRIANGLES.take(), Repairs::default()).ok().map(|mended| mended.mesh))
}

/// A 15 m round-bilge catamaran.
#[unsafe(no_mangle)]
extern "C" fn load_catamaran() -> usize {
    keep(Shape::RoundBilge { length: 15.0, beam: 2.0, depth: 2.0, keel_depth: 0.5, spacing: Some(4.5) }.mesh().ok())
}

fn keep(mesh: Option<hull::Mesh>) -> usize {
    HULL.set(mesh.as_ref().map(Hull::new));
    mesh.map_or(0, |mesh| mesh.face_count())
}

fn solve(mass: f64, x: f64, z: f64, solver: impl Fn(&Hull, &Load) -> Option<f64>) -> f64 {
    let load = Load { mass, centre: [x, 0.0, z], density: DENSITY, free_surface_rise: 0.0 };
    HULL.with_borrow(|hull| solver(hull.as_ref()?, &load)).unwrap_or(f64::NAN)
}

/// Solves 0° to 60° by 1°, and returns the arm at one of them.
#[unsafe(no_mangle)]
extern "C" fn sweep(mass: f64, x: f64, z: f64, degrees: usize) -> f64 {
    let heels: Vec<f64> = (0..=60).map(f64::from).collect();
    solve(mass, x, z, |hull, load| Some(hull.sweep(load, &heels).ok()?.get(degrees)?.gz))
}

/// One cell of a capacity table: the curve to its vanishing angle, with an opening at `opening_z` on each side.
/// Returns where the curve ends.
#[unsafe(no_mangle)]
extern "C" fn stability(mass: f64, x: f64, z: f64, opening_z: f64) -> f64 {
    solve(mass, x, z, |hull, load| {
        let openings = [-0.7, 0.7].map(|share| [x, share * hull.bounds().max[1], opening_z]);
        let reach = Reach::Vanishing { at_least_deg: 40.0 };
        Some(hull.stability(load, Side::Starboard, &openings, reach).ok()?.curve.end())
    })
}
