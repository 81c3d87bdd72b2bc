//! Signs that a table's figures are not the distances that they would be taken for.

use super::label::{Axis, Label};
use super::series::{Found, Series};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::heading::Heading;
use crate::import::measure::Column;
use crate::import::numeral::Numeral;

fn bare_numbers(column: &Column) -> Vec<f64> {
    let numerals = column.cells.iter().filter_map(|cell| Numeral::read(cell.text));
    numerals.filter(|n| n.suffix.unit.is_none()).filter_map(|n| n.by_point.or(n.by_comma)).collect()
}

/// Whether a note gives a spacing for the `things` at which, in no usual unit, the column's figures lie.
pub(super) fn spacing_differs(found: &Found, things: &str, column: &Column) -> bool {
    const UNIT_RATIOS: [f64; 7] = [1.0, 12.0, 1.0 / 12.0, 100.0, 0.01, 1000.0, 0.001];
    let figures = bare_numbers(column);
    let is_a_gap =
        |spacing: f64| figures.windows(2).any(|pair| ((pair[1] - pair[0]).abs() / spacing - 1.0).abs() < 0.01);
    let notes = found.notes.iter().map(|note| Heading::of(note));
    let mut spacings = (notes.filter(|note| note.has(things) && note.has("apart spacing spaced")))
        .map(|note| note.words.iter().filter_map(|word| Numeral::read(word)?.by_point).collect::<Vec<f64>>());
    let fits = |&spacing: &f64| UNIT_RATIOS.iter().any(|ratio| is_a_gap(spacing * ratio));
    figures.len() > 1 && spacings.any(|numbers| !numbers.is_empty() && !numbers.iter().any(fits))
}

/// Stations or waterlines called 0, 1, 2 may only be numbered so. Their distances are then unknown.
pub(super) fn confirm_distances(
    dialogue: &mut Dialogue,
    what: &str,
    is_stated: bool,
    is_off_spacing: bool,
    column: &Column,
) -> Result<(), ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("distances", "Distances"), ("numbers", "Only their numbers")];
    let bare = bare_numbers(column);
    let steps_by_one = bare.windows(2).filter(|pair| (pair[1] - pair[0]).abs() == 1.0).count();
    let counts_up = !is_stated && column.heading.units.is_empty() && steps_by_one > 0 && 3 * steps_by_one >= bare.len();
    if !(counts_up || is_off_spacing)
        || dialogue.confirms(&format!("{what}-are"), &format!("The figures that head the {what} are"), OPTIONS)
    {
        return Ok(());
    }
    Err(ImportError::Unanswered(format!(
        "The {what} seem to be numbered, not measured. Head each with its distance, or confirm that it is one"
    )))
}

/// Whole breadths taken for halves would double her beam.
pub(super) fn confirm_halves(dialogue: &mut Dialogue, found: &Found) -> Result<(), ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("half", "The centreline"), ("whole", "One side to the other")];
    let is_whole = |series: &Series| {
        let group = Label { heading: series.group.clone() };
        series.label.may_be_whole_breadths() || (group.may_be_whole_breadths() && !series.label.heading.has("half"))
    };
    // A note of her beam says nothing of the table.
    let says_so = |note: &String| {
        Heading::of(note).words.windows(2).any(|pair| pair[0] == "full" && pair[1].starts_with("breadths"))
    };
    if !(found.lines.iter().any(is_whole) || found.notes.iter().any(says_so))
        || dialogue.confirms("breadths", "The breadths are measured from", OPTIONS)
    {
        return Ok(());
    }
    Err(ImportError::Unanswered(
        "The breadths seem to run from side to side. Halve them, or confirm that they are from the centreline".into(),
    ))
}

/// Depths below a waterline would be read as heights above it.
pub(super) fn check_directions(found: &Found) -> Result<(), ImportError> {
    let is_downward = |series: &&Series| {
        let is_height = series.axis != Some(Axis::HalfBreadth) && !series.label.is_level();
        is_height && [&series.label.heading, &series.group].iter().any(|words| words.has("below under"))
    };
    if let Some(series) = found.lines.iter().find(is_downward) {
        return Err(series.origin.refused("is measured downward. Give every height up from one baseline"));
    }
    // The hyphen of WL-2 is only a dash if every waterline has one.
    let levels = || found.lines.iter().filter(|series| series.label.is_level());
    let has_dash = |series: &&Series| {
        let letters: Vec<char> = series.label.heading.text.chars().collect();
        letters.windows(3).any(|run| run[0].is_alphabetic() && run[1] == '-' && run[2].is_ascii_digit())
    };
    match levels().find(has_dash).filter(|_| !levels().all(|series| has_dash(&series))) {
        Some(series) => Err(series.origin.refused("has a dash that may be a minus sign. Write “WL -1” or “WL 1”")),
        None => Ok(()),
    }
}
