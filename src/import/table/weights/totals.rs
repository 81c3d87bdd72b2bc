//! Telling the rows that sum others from the items.

use super::WeightRow;
use super::rows::{Item, Listed};
use crate::import::ImportError;
use crate::import::dialogue::Dialogue;
use crate::import::error::excerpt;
use crate::import::heading::{Heading, lists};

const TOTAL_WORDS: &str = "total totals subtotal subtotals sum summe Σ";
/// The most rows next to one that are tried as its group.
const LONGEST_GROUP: usize = 200;

/// `Total` is never an item, but `Total passengers` may be one.
pub(super) fn is_plain_total(name: &Heading) -> bool {
    let is_filler = |word: &String| lists(TOTAL_WORDS, word) || lists("grand sub weight mass loadcase - +", word);
    name.has(TOTAL_WORDS) && name.words.iter().all(is_filler)
}

pub(super) fn tell_of(dialogue: &mut Dialogue, name: &str) {
    dialogue.tell(format!("“{}” is a total of other rows, and is not counted again.", excerpt(name)));
}

/// The items, with the totals left out.
pub(super) fn left_out<'a>(dialogue: &mut Dialogue, listed: Vec<Item<'a>>) -> Result<Vec<Item<'a>>, ImportError> {
    let (mut items, mut all) = (Vec::<Item>::new(), Sum::default());
    for (index, (row, item)) in listed.iter().enumerate() {
        let above = || items.iter().rev().map(|item| &item.1);
        let after_first = items.first().map_or(all, |first| all.with(&first.1, -1.0));
        let sums_several = [all, after_first].iter().any(|sum| sum.count > 1.0 && sum.is(item))
            || sums_a_run(item, above())
            || sums_a_run(item, listed[index + 1..].iter().map(|item| &item.1));
        let repeats_one = above().next().is_some_and(|last| Sum::default().with(last, 1.0).is(item));
        if is_total(dialogue, row, item, [repeats_one, sums_several])? {
            tell_of(dialogue, &item.name);
        } else {
            all = all.with(item, 1.0);
            items.push((row, item.clone()));
        }
    }
    Ok(items)
}

/// Whether `item` equals the first two or more of its `neighbours`.
fn sums_a_run<'a>(item: &WeightRow, neighbours: impl Iterator<Item = &'a WeightRow>) -> bool {
    let mut sum = Sum::default();
    neighbours.take(LONGEST_GROUP).any(|neighbour| {
        sum = sum.with(neighbour, 1.0);
        sum.count > 1.0 && sum.is(item)
    })
}

/// Whether a row sums others. Its name and its figures must agree on that, or the user is asked.
fn is_total(dialogue: &mut Dialogue, row: &Listed, item: &WeightRow, adds_up: [bool; 2]) -> Result<bool, ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("item", "An item: count it"), ("total", "A total: leave it out")];
    let [repeats_one, sums_several] = adds_up;
    let is_named = Heading::of(&item.name).has(TOTAL_WORDS);
    if is_named == sums_several || (is_named && repeats_one) {
        return Ok(is_named);
    }
    let name = excerpt(&item.name);
    let answer = dialogue.ask(&format!("row-{}", row.index + 1), &format!("“{name}” is"), &OPTIONS, None);
    let cause = if is_named { "is named as a total but is not the sum of" } else { "equals the sum of" };
    answer.map(|index| index == 1).ok_or_else(|| {
        ImportError::Unanswered(format!(
            "“{name}” {cause} the rows next to it. Choose whether it is an item or a total"
        ))
    })
}

#[derive(Clone, Copy, Default)]
struct Sum {
    count: f64,
    weight: f64,
    vertical_moment: f64,
}

impl Sum {
    fn with(self, item: &WeightRow, times: f64) -> Self {
        Self {
            count: self.count + times,
            weight: self.weight + times * item.weight,
            vertical_moment: self.vertical_moment + times * item.weight * item.vcg,
        }
    }

    /// To within rounding.
    fn is(self, item: &WeightRow) -> bool {
        let is_near = |a: f64, b: f64, share: f64| (a - b).abs() <= share * b.abs();
        self.weight > 0.0
            && is_near(item.weight, self.weight, 0.005)
            && is_near(item.weight * item.vcg, self.vertical_moment, 0.04)
    }
}
