//! GHS geometry files: the buoyant parts as a hull, and the critical points as openings.

mod parse;

use super::{LINES_SNIFFED, TOO_MANY_FACES, bad_line};
use crate::hull::{MOST_FACES, Point, Section, Triangle, loft};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::error::{at_most, excerpt};
use crate::import::measure::ask_unit;
use crate::import::text::numbered_lines;
use crate::units::{Dimension, FOOT, Unit, trimmed};
use parse::{Component, Geometry, Part, parse};

const BUOYANT: f64 = 1.0;
const TANK: f64 = 4.0;
const WINDAGE: f64 = 10.0;
const MOST_BODIES: usize = 1000;

type Openings = Vec<(String, Point)>;

pub(super) fn is_ghs(text: &str) -> bool {
    numbered_lines(text).take(LINES_SNIFFED).any(|(_, line)| line.trim() == "*") && text.contains("***")
}

pub(super) fn read(dialogue: &mut Dialogue, text: &str) -> Result<(Vec<Triangle>, Openings), ImportError> {
    let geometry = parse(text)?;
    let size =
        ask_unit(dialogue, "unit", "coordinates", Dimension::Length, Unit::named("ft"), true).map_or(FOOT, |u| u.size);
    let (mut triangles, mut bodies) = (Vec::new(), 0);
    for part in geometry.parts.iter().filter(|part| part.kind != TANK) {
        if part.kind == WINDAGE {
            dialogue.tell(format!("“{}” is windage. It is left out, so enter its area yourself.", excerpt(part.name)));
            continue;
        } else if part.kind != BUOYANT {
            let name = excerpt(part.name);
            return Err(bad_line(
                part.line,
                format!("the part “{name}” is of a type that Evenkeel does not know. Export the hull as STL"),
            ));
        }
        for name in &part.components {
            bodies += 1;
            at_most(bodies, MOST_BODIES, "buoyant components")?;
            for sections in solids(dialogue, &geometry, part, name)? {
                triangles.extend(loft(&placed(sections, size))?);
            }
            if triangles.len() > MOST_FACES {
                return Err(TOO_MANY_FACES);
            }
        }
    }
    if triangles.is_empty() {
        return Err(ImportError::NoHull("buoyant part"));
    }
    if geometry.parts.iter().any(|part| part.kind == TANK) {
        dialogue.tell("The file's tanks are not read. Enter them as tanks, so that their free surface counts.");
    }
    let xs = || triangles.as_flattened().iter().map(|point| point[0]);
    let length = xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min);
    let (feet, metres) = (trimmed(length / FOOT, 2), trimmed(length, 2));
    dialogue.tell(format!(
        "GHS files are in feet, but a few programs write metres. Check the length: {feet} ft ({metres} m)."
    ));
    let opening =
        |(name, [aft, starboard, up]): (String, Point)| (name, [0.0 - aft * size, 0.0 - starboard * size, up * size]);
    Ok((triangles, geometry.critical_points.into_iter().map(opening).collect()))
}

/// The one or two solids of a buoyant component, in the file's axes.
fn solids(
    dialogue: &mut Dialogue,
    geometry: &Geometry,
    part: &Part,
    name: &str,
) -> Result<Vec<Vec<Section>>, ImportError> {
    let refused = |line: usize, problem: &str| bad_line(line, format!("the component “{}” {problem}", excerpt(name)));
    let component = only(geometry.components.iter().filter(|component| component.name.eq_ignore_ascii_case(name)))
        .ok_or_else(|| refused(part.line, "is not defined exactly once. Export the geometry again"))?;
    let &Component { line, side, effectiveness, shift: [aft, starboard, up], .. } = component;
    let shape = only(geometry.shapes.iter().filter(|shape| shape.name.eq_ignore_ascii_case(component.shape)))
        .ok_or_else(|| refused(line, "names a shape that is not defined exactly once. Export the geometry again"))?;
    if effectiveness != 1.0 {
        let fault = if effectiveness < 0.0 { "deducts from the hull" } else { "is not fully effective" };
        return Err(refused(line, &format!("{fault}, which Evenkeel cannot model. Export the net hull as STL")));
    }
    if ![-1.0, 0.0, 1.0].contains(&side) || (side == -1.0 && starboard != 0.0) {
        return Err(refused(line, "has a side factor and shift that Evenkeel cannot place. Export the hull as STL"));
    }
    if shape.has_shell {
        dialogue.tell("The file's shell thickness is not added: the hull is taken to its moulded lines.");
    }
    if side == 0.0 && shape.sections.iter().any(stops_short) {
        return Err(refused(line, "has a half section that does not come back to the centreline. Close it there"));
    }
    let shifted = |section: &Section| Section {
        x: section.x + aft,
        outline: section.outline.iter().map(|[t, v]| [t + starboard, v + up]).collect(),
    };
    let given: Vec<Section> = shape.sections.iter().map(shifted).collect();
    let mirrored = || given.iter().map(|s| Section { x: s.x, outline: mirror(&s.outline).collect() }).collect();
    Ok(match side {
        1.0 => vec![given],
        -1.0 => vec![mirrored()],
        _ => match given.iter().map(joined).collect() {
            Some(whole) => vec![whole],
            None => vec![mirrored(), given],
        },
    })
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

fn mirror(outline: &[[f64; 2]]) -> impl Iterator<Item = [f64; 2]> {
    outline.iter().rev().map(|&[t, v]| [0.0 - t, v])
}

fn is_central(point: &[f64; 2]) -> bool {
    point[0].abs() < 1e-3
}

/// Whether a half section has one end on the centreline and the other at its side, to be joined by a diagonal.
fn stops_short(half: &Section) -> bool {
    let out = |point: &[f64; 2]| point[0].abs();
    let (Some(first), Some(last)) = (half.outline.first(), half.outline.last()) else { return false };
    let widest = half.outline.iter().map(out).fold(0.0, f64::max);
    let touches_once = half.outline.iter().filter(|point| is_central(point)).count() == 1;
    let is_diagonal = (first[1] - last[1]).abs() > 0.25 * widest && out(first).max(out(last)) > 0.5 * widest;
    touches_once && (is_central(first) || is_central(last)) && is_diagonal
}

/// A half section and its mirror image as one outline, if it touches the centreline.
fn joined(half: &Section) -> Option<Section> {
    let mut outline = half.outline.clone();
    outline.dedup();
    if outline.len() > 1 && outline.first() == outline.last() {
        outline.pop();
    }
    let count = outline.len();
    let lowest = |&a: &usize, &b: &usize| outline[a][1].total_cmp(&outline[b][1]);
    let keel = (0..count).filter(|&index| is_central(&outline[index])).min_by(lowest)?;
    outline.rotate_left(keel);
    // From the keel, the outline runs round the side to the deck, and returns down the centreline.
    if outline.get(1).is_some_and(is_central) && !outline.last().is_some_and(is_central) {
        outline[1..].reverse();
    }
    let return_length = outline.iter().rev().take_while(|point| is_central(point)).count();
    match return_length {
        0 => outline.push(outline[0]),
        _ if return_length < count => outline.truncate(count - return_length + 1),
        _ => {}
    }
    outline.iter_mut().filter(|point| is_central(point)).for_each(|point| point[0] = 0.0);
    let other_half: Vec<_> = mirror(&outline).collect();
    outline.extend(other_half);
    Some(Section { x: half.x, outline })
}

/// Sections in metres and the project's axes, stern first.
fn placed(mut sections: Vec<Section>, size: f64) -> Vec<Section> {
    if sections.first().map(|section| section.x) < sections.last().map(|section| section.x) {
        sections.reverse();
    }
    for section in &mut sections {
        section.x = 0.0 - section.x * size;
        section.outline = mirror(&section.outline).map(|point| point.map(|number| number * size)).collect();
    }
    sections
}
