//! Reading a table of offsets into its editable form.

use super::doubts::{check_directions, confirm_distances, confirm_halves, spacing_differs};
use super::label::{Axis, Label};
use super::lines::{Entry, Line, Run, complete, level_text, pair_up, stop_at_deck};
use super::series::{Found, NO_TABLE, find, is_absent};
use super::{OffsetLine, Offsets, check_counts};
use crate::import::ImportError;
use crate::import::dialogue::{Dialogue, ROWS_SHOWN};
use crate::import::error::excerpt;
use crate::import::heading::Heading;
use crate::import::measure::{Column, Measured, Numbers, Quantity};
use crate::import::numeral::{Numeral, is_eighths};
use crate::import::sheet::{Cell, Page};
use crate::import::table::sorted_indices;
use crate::units::{Dimension, Unit};

const POSITION: Quantity = Quantity::new("station", "station position", Dimension::Length, 1000.0);
const OFFSET: Quantity = Quantity::new("offset", "offset", Dimension::Length, 100.0);
const LEVEL: Quantity = Quantity::new("waterline", "waterline or buttock", Dimension::Length, 100.0);

pub(in crate::import) fn read(dialogue: &mut Dialogue, page: &Page) -> Result<Offsets, ImportError> {
    let mut found = find(page)?;
    found.lines.retain(|series| is_hull_line(dialogue, &series.label));
    let level_texts: Vec<String> = found.lines.iter().map(|series| level_text(&series.label)).collect();
    let level_cells = found.lines.iter().zip(&level_texts).map(|(series, text)| Cell { text, ..series.origin });
    let level_cells: Vec<Cell> = level_cells.filter(|cell| !cell.text.is_empty()).collect();
    let offset_cells: Vec<Cell> =
        found.lines.iter().flat_map(|series| &series.cells).copied().filter(|cell| !is_absent(cell.text)).collect();
    if offset_cells.is_empty() {
        return Err(NO_TABLE);
    }
    let all_cells = [&found.positions.cells[..], &offset_cells].concat();
    let numbers = Numbers::new(dialogue, page.separator, &all_cells, &[]);

    let position_column = Column { heading: position_heading(&found), cells: found.positions.cells.clone() };
    let is_stated = found.positions.label.position_rank() == 2;
    let is_off_spacing = !is_stated && spacing_differs(&found, "station stations", &position_column);
    let are_positions = confirm_distances(dialogue, "stations", is_stated, is_off_spacing, &position_column);
    let positions = numbers.read(dialogue, POSITION, &position_column);
    let offset_heading = offset_heading(dialogue, &found, &position_column.heading, &offset_cells);
    let offsets = numbers.read(dialogue, OFFSET, &Column { heading: offset_heading.clone(), cells: offset_cells });
    let mut level_column = Column { heading: Heading::default(), cells: level_cells };
    let is_off_spacing = spacing_differs(&found, "waterline waterlines wl", &level_column);
    let are_levels = confirm_distances(dialogue, "waterlines", false, is_off_spacing, &level_column);
    level_column.heading.units = offset_heading.units;
    let levels = numbers.in_headings(&level_column.cells).read(dialogue, LEVEL, &level_column);
    let rises_aft = positions_rise_aft(dialogue, &found);
    are_positions.and(are_levels).and(confirm_halves(dialogue, &found)).and(check_directions(dialogue, &found))?;
    let (positions, offsets, levels, rises_aft) = (positions?, offsets?, levels?, rises_aft?);

    let mut lines = pair_up(&found.lines, &offsets.values, &levels.values)?;
    complete(dialogue, &mut lines)?;
    stop_at_deck(dialogue, &mut lines);
    check_counts(positions.values.len(), lines.len())?;
    let table = written(&positions.values, rises_aft, &lines, &offsets);
    show(dialogue, &table);
    Ok(table)
}

fn is_hull_line(dialogue: &mut Dialogue, label: &Label) -> bool {
    let name = excerpt(&label.name());
    if label.is_fitting() {
        dialogue.tell(format!("“{name}” is no part of the watertight hull. It gives no buoyancy, and is left out."));
    } else if label.heading.has("diagonal diagonals diag") {
        dialogue.tell("Diagonals are left out.");
    } else {
        return true;
    }
    false
}

fn lengths_in(heading: &Heading) -> impl Iterator<Item = Unit> {
    heading.units.iter().copied().filter(|unit| unit.dimension == Dimension::Length)
}

/// The positions' heading. A note such as `Stations are 24" apart` names their unit if they do lie 24 apart.
fn position_heading(found: &Found) -> Heading {
    let mut heading = found.positions.label.heading.clone();
    let value = |text: &str| Numeral::read(text).and_then(|numeral| numeral.by_point);
    let gaps = || {
        found.positions.cells.windows(2).filter_map(|pair| Some((value(pair[1].text)? - value(pair[0].text)?).abs()))
    };
    let unit_in = |note: Heading| {
        let (number, unit) =
            note.number.as_ref().filter(|_| note.has("station stations") && note.has("apart spacing spaced"))?;
        unit.filter(|unit| unit.dimension == Dimension::Length && gaps().any(|gap| Some(gap) == value(number)))
    };
    if heading.units.is_empty() {
        heading.units.extend(found.notes.iter().find_map(|note| unit_in(Heading::of(note))));
    }
    heading
}

/// A heading with the units that the lines name; failing any, that of the stations.
fn offset_heading(dialogue: &mut Dialogue, found: &Found, positions: &Heading, cells: &[Cell]) -> Heading {
    let mut heading = Heading::default();
    let notes: Vec<Heading> = found.notes.iter().map(|note| Heading::of(note)).collect();
    let notes =
        notes.iter().filter(|note| note.has("offsets dimensions breadths") && (note.has("in") || note.words.len() < 6));
    let labels = found.lines.iter().flat_map(|series| [&series.label.heading, &series.group]);
    for source in labels.chain(notes) {
        for unit in lengths_in(source) {
            if !heading.units.contains(&unit) {
                heading.units.push(unit);
            }
        }
        heading.doubtful_unit = heading.doubtful_unit.or(source.doubtful_unit.clone());
    }
    // Not for feet: stations in feet often go with offsets in inches. Millimetres taken for metres are out of range.
    let is_bare = cells.iter().all(|cell| Numeral::read(cell.text).is_none_or(|numeral| numeral.suffix.unit.is_none()));
    if let ([], [unit @ Unit { symbol: "m" | "mm", .. }], true) = (&heading.units[..], &positions.units[..], is_bare) {
        dialogue.tell(format!(
            "The offsets name no unit of their own, so that of the stations, {}, is proposed.",
            unit.symbol
        ));
        heading.units.push(*unit);
    }
    let names_unit = |axis: Axis| {
        let runs = found.lines.iter().filter(|series| series.axis == Some(axis));
        runs.map(|series| lengths_in(&series.label.heading).chain(lengths_in(&series.group)).count() > 0)
            .reduce(|a, b| a || b)
    };
    if let (Some(heights), Some(breadths), true) = (names_unit(Axis::Height), names_unit(Axis::HalfBreadth), is_bare)
        && heights != breadths
    {
        dialogue.tell(
            "Only the heights or only the half-breadths name a unit. It is used for both: check the hull's size.",
        );
    }
    heading
}

fn positions_rise_aft(dialogue: &mut Dialogue, found: &Found) -> Result<bool, ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("high", "The highest position"), ("low", "The lowest position")];
    const BOW: &str = "stem bow fp";
    const STERN: &str = "transom stern ap";
    let position = |cell: &Cell| Numeral::read(cell.text).and_then(Numeral::by_either_mark).unwrap_or(0.0);
    let order = sorted_indices(&found.positions.cells.iter().map(position).collect::<Vec<_>>());
    let (low, high) = order.split_at(order.len() / 2);
    let has = |half: &[usize], words: &str| half.iter().any(|&station| found.station_names[station].has(words));
    let label = &found.positions.label.heading;
    let from = |words: &str| label.has(words) && label.has("from of");
    // The end that they are measured from is the one nearest zero.
    let are_negative = found.positions.cells.iter().all(|cell| position(cell) <= 0.0);
    let (from_low, from_high) = if are_negative { (STERN, BOW) } else { (BOW, STERN) };
    let is_low = has(low, BOW)
        || has(high, STERN)
        || from(from_low)
        || label.has("aft abaft") && !label.has("perp perpendicular end");
    let is_high = has(high, BOW)
        || has(low, STERN)
        || from(from_high)
        || label.has("fwd forward") && !label.has("perp perpendicular end");
    let assumed = dialogue.assumed("bow").map(|end| end == "low");
    let understood = if is_low == is_high { assumed.filter(|_| !is_low) } else { Some(is_low) };
    let answer = dialogue.ask("bow", "The bow is at", &OPTIONS, understood.map(usize::from));
    let unanswered = || ImportError::Unanswered("The table does not say which end is the bow. Choose it".into());
    answer.map(|index| index == 1).ok_or_else(unanswered)
}

/// The editable form, stern first, in the unit of the offsets.
fn written(positions: &[f64], rises_aft: bool, lines: &[Line], unit: &Measured) -> Offsets {
    let stern = positions.iter().copied().fold(f64::MIN, f64::max);
    let forward: Vec<f64> = positions.iter().map(|&x| if rises_aft { stern - x } else { x }).collect();
    let order = sorted_indices(&forward);
    let number =
        |metres: f64| format!("{:.9}", metres / unit.size).trim_end_matches('0').trim_end_matches('.').to_owned();
    let text = |entry: Entry| if is_eighths(entry.text) { entry.text.into() } else { number(entry.metres) };
    let cells = |run: &Run| order.iter().map(|&station| run[station].map_or(String::new(), text)).collect();
    let line = |line: &Line| OffsetLine {
        name: line.name.clone(),
        heights: cells(&line.heights),
        half_breadths: cells(&line.half_breadths),
    };
    Offsets {
        unit: unit.symbol.into(),
        stations: order.iter().map(|&station| number(forward[station])).collect(),
        lines: lines.iter().map(line).collect(),
    }
}

fn show(dialogue: &mut Dialogue, table: &Offsets) {
    let unit = &table.unit;
    let tops = table.lines.iter().map(|line| format!("{}: half-breadth, height ({unit})", line.name));
    dialogue.headings = [format!("Forward of the stern ({unit})")].into_iter().chain(tops).collect();
    let show_row = |(station, x): (usize, &String)| {
        let cells = table.lines.iter().map(|line| match &line.half_breadths[station] {
            blank if blank.is_empty() => String::new(),
            half_breadth => format!("{half_breadth}, {}", line.heights[station]),
        });
        [x.clone()].into_iter().chain(cells).collect()
    };
    dialogue.rows = table.stations.iter().enumerate().take(ROWS_SHOWN).map(show_row).collect();
}
