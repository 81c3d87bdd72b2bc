//! Signs that a table's figures are not the distances that they would be taken for.

use super::label::{Axis, Label};
use super::series::{Found, Series};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::heading::{Heading, lists};
use crate::import::measure::Column;
use crate::import::numeral::Numeral;

fn bare_numbers(column: &Column) -> Vec<f64> {
    let numerals = column.cells.iter().filter_map(|cell| Numeral::read(cell.text));
    numerals.filter(|n| n.suffix.unit.is_none()).filter_map(Numeral::by_either_mark).collect()
}

/// Whether a note gives a spacing for the `things` at which, in no usual unit, the column's figures lie.
pub(super) fn spacing_differs(found: &Found, things: &str, column: &Column) -> bool {
    const UNIT_RATIOS: [f64; 7] = [1.0, 12.0, 1.0 / 12.0, 100.0, 0.01, 1000.0, 0.001];
    let figures = bare_numbers(column);
    let is_a_gap =
        |spacing: f64| figures.windows(2).any(|pair| ((pair[1] - pair[0]).abs() / spacing - 1.0).abs() < 0.01);
    let spacing = |note: &String| {
        let note = Heading::of(note);
        let subject = note.position("station stations waterline waterlines wl buttock buttocks frame frames")?;
        let is_about = lists(things, &note.words[subject]) && note.has("apart spacing spaced") && !note.has("/");
        // Feet and inches, or several spacings, are not judged.
        let numbers: Vec<Numeral> = note.words.iter().filter_map(|word| Numeral::read(word)).collect();
        if let ([number], true) = (&numbers[..], is_about) { number.by_either_mark() } else { None }
    };
    let fits = |spacing: f64| UNIT_RATIOS.iter().any(|ratio| is_a_gap(spacing * ratio));
    figures.len() > 1 && !found.notes.iter().filter_map(spacing).all(fits)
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
pub(super) fn check_directions(dialogue: &mut Dialogue, found: &Found) -> Result<(), ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("dash", "Only a dash"), ("minus", "A minus sign")];
    let is_below_a_level =
        |words: &&Heading| words.has("below under") && words.has("wl dwl lwl waterline base baseline datum");
    let is_downward = |series: &&Series| {
        let is_height = series.axis != Some(Axis::HalfBreadth) && !series.label.is_level();
        is_height && [&series.label.heading, &series.group].iter().any(is_below_a_level)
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
        Some(series) if !dialogue.confirms("dashes", "The hyphen before a waterline's height is", OPTIONS) => {
            Err(series.origin.refused("has a dash that may be a minus sign. Write “WL -1” or “WL 1”"))
        }
        _ => Ok(()),
    }
}
