//! What a page says beside its table, and which way that makes a column run.

use super::layout::{Layout, ROWS_SEARCHED};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::heading::Heading;
use crate::import::measure::{Column, Quantity};
use crate::import::numeral::{Toward, is_number};
use crate::import::sheet::Row;

impl<'a> Layout<'a> {
    /// The lines of the page above the table, each as one text.
    pub(super) fn titles(&self) -> Vec<String> {
        let first_line = self.grid.cell(self.heading_rows.start, 0).place.line;
        let above = self.grid.page.rows.iter().take_while(|row| row.line < first_line).take(ROWS_SEARCHED);
        above.map(as_one_text).collect()
    }

    /// All that the page says beside its table: its name, its titles, and short lines among the headings or rows.
    pub(super) fn remarks(&self) -> Vec<Heading> {
        let page = self.grid.page;
        let first_line = self.grid.cell(self.heading_rows.start, 0).place.line;
        let last_heading = self.grid.cell(self.heading_rows.end.saturating_sub(1), 0).place.line;
        let is_remark = |row: &&Row| {
            let is_short = row.filled().count() <= 2 && !row.filled().next().is_some_and(is_number);
            row.line >= first_line && row.line != last_heading && is_short
        };
        let others = page.rows.iter().filter(is_remark).take(ROWS_SEARCHED).map(as_one_text);
        self.titles().into_iter().chain([page.name.clone()]).chain(others).map(|text| Heading::of(&text)).collect()
    }

    /// A column of distances fore and aft or athwartships, whose direction may be given apart from its heading.
    pub(super) fn directed_column(
        &self,
        dialogue: &mut Dialogue,
        quantity: Quantity,
        column: usize,
        body: &[usize],
    ) -> Result<Column<'a>, ImportError> {
        const OPTIONS: [(&str, &str); 2] = [("remarks", "Only remarks"), ("signs", "Its signs")];
        let mut found = self.column(column, body);
        let Some(side) = quantity.positive else { return Ok(found) };
        let is_side = |text: &str| {
            Toward::named(&text.to_ascii_lowercase()).is_some_and(|named| named == side || named == side.opposite())
        };
        let (beside, Quantity { id, name, .. }) = (self.column(column + 1, body).cells, quantity);
        let is_unsigned = found.cells.iter().all(|cell| !cell.text.starts_with('-'));
        if let Some(letter) = beside.iter().find(|cell| is_side(cell.text)).filter(|_| is_unsigned)
            && !dialogue.confirms(&format!("{id}-sides"), &format!("The directions beside the {name} are"), OPTIONS)
        {
            return Err(
                letter.refused("may be the sign of the number before it. If so, put it after its number, as in 7.5a")
            );
        }
        if !found.heading.mentions(side) {
            let subject = format!("{id} {}", if side == Toward::Port { "transverse" } else { "longitudinal" });
            let is_convention = |remark: &Heading| {
                remark.has(&subject) && remark.has("+ pos positive neg negative ve") && remark.mentions(side)
            };
            // A remark is only a reason to ask, and a heading that names both ways is asked about.
            if self.remarks().iter().any(is_convention) {
                found.heading.words.extend(["port", "starboard", "forward", "aft"].map(String::from));
            }
        }
        Ok(found)
    }
}

fn as_one_text(row: &Row) -> String {
    row.filled().take(20).collect::<Vec<_>>().join(" ")
}
