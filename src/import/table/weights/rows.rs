//! Which rows of a weight list are loads to put aboard, by what they and their sections are called.

use super::totals::{is_plain_total, tell_of};
use super::{NO_TABLE, WeightRow};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::error::excerpt;
use crate::import::heading::Heading;
use crate::import::numeral::is_number;
use crate::import::table::layout::Layout;
use std::collections::BTreeMap;

/// A row with figures in it.
pub(super) struct Listed<'a> {
    pub(super) index: usize,
    /// Its first cells that are not numbers.
    pub(super) words: Vec<&'a str>,
    /// Rises at each title, blank line, plain total or repeat of the headings.
    section: usize,
    is_under_removals: bool,
}

pub(super) type Item<'a> = (&'a Listed<'a>, WeightRow);

fn speaks_of_removal(text: &str) -> bool {
    let words = Heading::of(text);
    let takes_off = words.has("remove removed removal removals deduct deducted deduction deductions subtract")
        || words.has("delete deleted deletions")
        || (words.has("off ashore") && (words.has("come coming take taken go weights") || words.words.len() == 1));
    takes_off && !words.has("add added additions")
}

/// The rows that may be items. Section titles, notes and plain totals are passed over.
pub(super) fn sort<'a>(
    dialogue: &mut Dialogue,
    layout: &Layout<'a>,
    used: &[usize],
) -> Result<Vec<Listed<'a>>, ImportError> {
    let grid = &layout.grid;
    let (mut body, mut has_total, mut section) = (Vec::new(), false, 0);
    let mut is_under_removals = layout.titles().iter().any(|title| speaks_of_removal(title))
        || speaks_of_removal(&layout.headings[used[0]].text);
    for index in layout.heading_rows.end..grid.height() {
        let Some(first) = grid.filled(index).next() else { continue };
        let line = |row: usize| grid.cell(row, 0).place.line;
        section += usize::from(index > 0 && line(index) > line(index - 1) + 1);
        let is_blank = used.iter().all(|&column| grid.cell(index, column).text.is_empty());
        let is_lone_note = grid.filled(index).count() == 1 && !is_number(first);
        if layout.repeats_headings(index) {
            if has_total {
                return Err(grid.cell(index, used[0]).refused("starts a second list. Import one list at a time"));
            }
        } else if is_plain_total(&Heading::of(first)) {
            tell_of(dialogue, first);
            has_total = true;
        } else if is_lone_note || (is_blank && !grid.texts(index).skip(1).any(is_number)) {
            layout.pass_over(dialogue, index);
            let ends_removals = Heading::of(first).has("add added additions install installed relocate relocated");
            is_under_removals = speaks_of_removal(first) || (is_under_removals && !ends_removals);
        } else {
            let words = grid.filled(index).filter(|text| !is_number(text)).take(4).collect();
            body.push(Listed { index, words, section, is_under_removals });
            continue;
        }
        section += 1;
    }
    layout.check_alignment(&body.iter().map(|row| row.index).collect::<Vec<_>>())?;
    if body.is_empty() { Err(NO_TABLE) } else { Ok(body) }
}

/// A section that mostly names the items of an earlier one is likely to be another loading condition.
pub(super) fn check_is_one_load(dialogue: &mut Dialogue, items: &[Item]) -> Result<(), ImportError> {
    const OPTIONS: [(&str, &str); 2] =
        [("parts", "Parts of one load: add them"), ("conditions", "Separate conditions")];
    let mut first_section = BTreeMap::new();
    let mut is_repeat =
        |(row, item): &Item| *first_section.entry(item.name.clone()).or_insert(row.section) < row.section;
    let has_repeats = (items.chunk_by(|a, b| a.0.section == b.0.section))
        .any(|section| 2 * section.iter().filter(|item| is_repeat(item)).count() > section.len());
    if has_repeats && !dialogue.confirms("sections", "The sections of the list are", OPTIONS) {
        return Err(ImportError::Unanswered(
            "The list names the same items twice, as if for two conditions. Import one at a time, or confirm that all \
             are aboard together"
                .into(),
        ));
    }
    Ok(())
}

/// A deadweight survey lists what comes off as positive weights. Each section is asked about, since one that follows
/// “To remove” may be a part of that or something else.
pub(super) fn settle_removals(dialogue: &mut Dialogue, items: &mut [Item]) -> Result<(), ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("off", "Taken off her"), ("on", "Put aboard")];
    let is_marked = |(row, item): &&mut Item| {
        item.weight > 0.0 && (row.is_under_removals || row.words.iter().any(|text| speaks_of_removal(text)))
    };
    // A name such as “Top to replace the removed canvas” speaks only for its own row.
    let go_together = |a: &Item, b: &Item| {
        a.0.section == b.0.section && !speaks_of_removal(&a.1.name) && !speaks_of_removal(&b.1.name)
    };
    for section in items.chunk_by_mut(go_together) {
        let mut marked = section.iter_mut().filter(is_marked).peekable();
        let Some((line, name)) = marked.peek().map(|(row, item)| (row.index + 1, excerpt(&item.name))) else {
            continue;
        };
        match dialogue.ask(&format!("removals-{line}"), &format!("“{name}” and those like it are"), &OPTIONS, None)
        {
            Some(0) => marked.for_each(|(_, item)| item.weight = -item.weight),
            Some(_) => {}
            None => {
                return Err(ImportError::Unanswered(format!(
                    "“{name}” may be listed for removal, but its weight is positive. Choose whether it comes off"
                )));
            }
        }
    }
    Ok(())
}

/// The list is added to a lightship and persons that are entered elsewhere.
pub(super) fn without_lightship(dialogue: &mut Dialogue, items: Vec<Item>) -> Result<Vec<WeightRow>, ImportError> {
    const OPTIONS: [(&str, &str); 2] =
        [("lightship", "Her lightship: leave it out"), ("item", "An added item: count it")];
    let mut kept = Vec::new();
    for (row, item) in items {
        let (words, name) = (Heading::of(&item.name), excerpt(&item.name));
        if words.has("lightship lightweight") || (words.has("light") && words.has("ship weight vessel")) {
            let answer = dialogue.ask(&format!("lightship-{}", row.index + 1), &format!("“{name}” is"), &OPTIONS, None);
            let cure = format!("Her lightship is counted already. Choose whether to leave “{name}” out");
            if answer.ok_or(ImportError::Unanswered(cure))? == 0 {
                continue;
            }
        } else if words.has("passengers crew persons") {
            dialogue.tell(format!("“{name}” is added to the persons entered under Particulars, who count already."));
        }
        kept.push(item);
    }
    Ok(kept)
}
