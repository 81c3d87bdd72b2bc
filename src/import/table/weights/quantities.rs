//! A list that gives the weight of one of each item, and how many there are.

use super::{EXTENDED, read_sparse};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::heading::Heading;
use crate::import::measure::{Numbers, Quantity};
use crate::import::numeral::Numeral;
use crate::import::table::layout::Layout;
use crate::units::Dimension;

const COUNT: Quantity = Quantity::new("count", "quantity", Dimension::Number, 1e6);

/// The quantities to multiply the weights by, if there are any.
pub(super) fn read(
    dialogue: &mut Dialogue,
    layout: &Layout,
    numbers: &Numbers,
    weight: usize,
    body: &[usize],
) -> Result<Option<Vec<Option<f64>>>, ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("all", "The whole quantity"), ("each", "One item: multiply by the quantity")];
    let heading = &layout.headings[weight];
    if heading.has(EXTENDED) {
        return Ok(None);
    }
    if heading.has("full capacity") && layout.headings.iter().any(|other| other.has("% percent")) {
        let problem = "is not the weight aboard. Add a column with each weight times its percentage";
        return Err(ImportError::BadHeading { heading: heading.text.clone(), problem });
    }
    let is_of_each = heading.has("unit each ea per");
    let value = |text: &str| Numeral::read(text).and_then(|numeral| numeral.by_point);
    let is_count =
        |heading: &Heading| heading.has("qty quantity quan quant qnty count pcs") && heading.units.is_empty();
    // “No.” more often numbers the rows, and then it rises.
    let may_be_count = |&column: &usize| {
        let heading = &layout.headings[column];
        let is_named = heading.text == "#" || (heading.has("number no nos") && !heading.has("item part id tag line"));
        let values = || -> Option<Vec<f64>> {
            let cells = layout.column(column, body).cells;
            cells.iter().filter(|cell| !cell.text.is_empty()).map(|cell| value(cell.text)).collect()
        };
        is_named
            && values().is_some_and(|values| (is_of_each && values.len() < 3) || !values.is_sorted_by(|a, b| a < b))
    };
    let plain = layout.headings.iter().position(is_count);
    let Some(column) = plain.or_else(|| (0..layout.headings.len()).rfind(may_be_count)) else {
        if is_of_each {
            dialogue.tell("The weights are of one item each, but no column is headed “Quantity”. Each counts once.");
        }
        return Ok(None);
    };
    let column = layout.column(column, body);
    if column.cells.iter().all(|cell| cell.text.is_empty() || value(cell.text) == Some(1.0)) {
        return Ok(None);
    }
    match dialogue.ask("weight-of", "Each weight is that of", &OPTIONS, (is_of_each && plain.is_some()).then_some(1)) {
        Some(0) => Ok(None),
        Some(_) => read_sparse(dialogue, numbers, COUNT, column).map(|counts| Some(counts.1)),
        None => Err(ImportError::Unanswered(format!(
            "“{}” seems to hold quantities. Choose whether each weight is that of one item or of the whole quantity",
            column.heading.text
        ))),
    }
}
