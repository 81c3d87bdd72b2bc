//! Weight lists.

use super::layout::{Layout, Role};
use crate::import::ImportError;
use crate::import::dialogue::{Dialogue, ROWS_SHOWN};
use crate::import::error::excerpt;
use crate::import::heading::{Heading, lists};
use crate::import::measure::{Column, Measured, Numbers, Quantity};
use crate::import::numeral::{Numeral, Toward, is_number};
use crate::import::sheet::Page;
use crate::units::Dimension;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WeightRow {
    pub(crate) name: String,
    pub(crate) weight: f64,
    pub(crate) vcg: f64,
    /// Forward of the list's own origin.
    pub(crate) lcg: Option<f64>,
    /// To port.
    pub(crate) tcg: Option<f64>,
}

const NO_TABLE: ImportError = ImportError::NoTable("a weight and its height (VCG) in each row");
const WEIGHT: Quantity = Quantity::new("weight", "weight", Dimension::Mass, 1e9);
const VCG: Quantity = Quantity::new("vcg", "VCG", Dimension::Length, 200.0);
const LCG: Quantity = Quantity::new("lcg", "LCG", Dimension::Length, 500.0).toward(Toward::Forward);
const TCG: Quantity = Quantity::new("tcg", "TCG", Dimension::Length, 100.0).toward(Toward::Port);
const COUNT: Quantity = Quantity::new("count", "quantity", Dimension::Number, 1e6);
const ROLES: [Role; 5] = [
    Role { id: "name", name: "item's name", is_required: false, rank: name_rank },
    Role { id: WEIGHT.id, name: WEIGHT.name, is_required: true, rank: weight_rank },
    Role {
        id: VCG.id,
        name: VCG.name,
        is_required: true,
        rank: |h| centre_rank(h, "vcg", "vert vertical height z kg"),
    },
    Role { id: LCG.id, name: LCG.name, is_required: false, rank: |h| centre_rank(h, "lcg", "long longitudinal x") },
    Role { id: TCG.id, name: TCG.name, is_required: false, rank: |h| centre_rank(h, "tcg", "trans transverse y") },
];
const TOTAL_WORDS: &str = "total totals subtotal subtotals sum summe Σ";

fn name_rank(heading: &Heading) -> u8 {
    if heading.has("no number id code weight mass") || !heading.units.is_empty() {
        return 0;
    }
    if heading.has("name description") { 2 } else { u8::from(heading.has("item items component")) }
}

fn weight_rank(heading: &Heading) -> u8 {
    match heading.has("weight weights mass wt wgt") {
        _ if heading.has("moment mom fsm % percent vcg lcg tcg") || !heading.fits(Dimension::Mass) => 0,
        true if heading.has("total") => 4,
        true if heading.has("unit each") => 2,
        true => 3,
        false if heading.has("total") && heading.names(Dimension::Mass) => 4,
        false => u8::from(heading.names(Dimension::Mass)),
    }
}

fn centre_rank(heading: &Heading, initials: &str, words: &str) -> u8 {
    if heading.has("moment mom weight wt mass") || !heading.fits(Dimension::Length) {
        return 0;
    }
    if heading.has(initials) { 2 } else { u8::from(heading.has(words)) }
}

pub(super) fn read(dialogue: &mut Dialogue, page: &Page) -> Result<Vec<WeightRow>, ImportError> {
    let layout = Layout::find(page, &ROLES).ok_or(NO_TABLE)?;
    let columns = layout.choose(dialogue, &ROLES, [first_text_column(&layout), None, None, None, None])?;
    let [name, Some(weight), Some(vcg), lcg, tcg] = columns else { return Err(NO_TABLE) };
    let used: Vec<usize> = columns[1..].iter().copied().flatten().collect();
    let (body, totals) = sort_rows(dialogue, &layout, &used)?;
    let numbers = layout.numbers(dialogue, &used, &body);
    let weights = numbers.read(dialogue, WEIGHT, &layout.column(weight, &body));
    let counts = counts(dialogue, &layout, &numbers, weight, &body);
    let vcgs = numbers.read(dialogue, VCG, &layout.column(vcg, &body));
    let lcgs = lcg.map(|column| read_sparse(dialogue, &numbers, LCG, layout.column(column, &body))).transpose();
    let tcgs = tcg.map(|column| read_sparse(dialogue, &numbers, TCG, layout.column(column, &body))).transpose();
    let (weights, counts, vcgs, lcgs, tcgs) = (weights?, counts?, vcgs?, lcgs?, tcgs?);

    let (mut items, mut sums) = (Vec::new(), Sums::default());
    for (index, &row) in body.iter().enumerate() {
        let name = name.map_or("", |column| layout.grid.cell(row, column).text);
        let item = WeightRow {
            name: if name.is_empty() {
                format!("Item {}", index + 1)
            } else {
                name.chars().take(200).map(|c| if c.is_whitespace() || c.is_control() { ' ' } else { c }).collect()
            },
            weight: weights.values[index] * counts.as_ref().and_then(|counts| counts[index]).unwrap_or(1.0),
            vcg: vcgs.values[index],
            lcg: lcgs.as_ref().and_then(|lcgs| lcgs.1[index]),
            tcg: tcgs.as_ref().and_then(|tcgs| tcgs.1[index]),
        };
        if index > 0 && totals.get(totals.partition_point(|&total| total < body[index - 1])).is_some_and(|&t| t < row) {
            sums.start_group();
        }
        if is_total(dialogue, &item, row, sums.matches(&item))? {
            dialogue.tell(format!("“{}” is a total of other rows, and is not counted again.", excerpt(&item.name)));
            sums.start_group();
        } else {
            sums.add(&item);
            items.push(item);
        }
    }
    if items.iter().any(|item| item.weight < 0.0) {
        dialogue.tell("Some weights are negative, and are taken as removed from the vessel.");
    }
    if layout.headings.iter().any(|heading| heading.has("fsm fs") || (heading.has("free") && heading.has("surface"))) {
        dialogue.tell("The list's free-surface moments are not read. Enter its tanks as tanks, so that they count.");
    }
    show(dialogue, &items, [Some(&weights), Some(&vcgs), lcgs.as_ref().map(|l| &l.0), tcgs.as_ref().map(|t| &t.0)]);
    if items.is_empty() { Err(NO_TABLE) } else { Ok(items) }
}

fn first_text_column(layout: &Layout) -> Option<usize> {
    let first = (layout.heading_rows.end..layout.grid.height()).find(|&row| layout.grid.has_number(row))?;
    let is_free = |column: usize| ROLES.iter().all(|role| (role.rank)(&layout.headings[column]) == 0);
    let is_text = |text: &str| !text.is_empty() && !is_number(text);
    (0..layout.headings.len()).find(|&column| is_free(column) && is_text(layout.grid.cell(first, column).text))
}

/// The rows that may be items, and those that plainly are totals. Section titles and notes are passed over.
fn sort_rows(
    dialogue: &mut Dialogue,
    layout: &Layout,
    used: &[usize],
) -> Result<(Vec<usize>, Vec<usize>), ImportError> {
    let grid = &layout.grid;
    let (mut body, mut totals) = (Vec::new(), Vec::new());
    for row in layout.heading_rows.end..grid.height() {
        let Some(first) = grid.filled(row).next() else { continue };
        let is_blank = used.iter().all(|&column| grid.cell(row, column).text.is_empty());
        let is_lone_note = grid.filled(row).count() == 1 && !is_number(first);
        if layout.repeats_headings(row) {
            if !totals.is_empty() {
                return Err(grid.cell(row, used[0]).refused("starts a second list. Import one list at a time"));
            }
        } else if is_plain_total(&Heading::of(first)) {
            dialogue.tell(format!("“{}” is a total of other rows, and is not counted again.", excerpt(first)));
            totals.push(row);
        } else if is_lone_note || (is_blank && !grid.texts(row).skip(1).any(is_number)) {
            layout.pass_over(dialogue, row);
        } else {
            body.push(row);
        }
    }
    layout.check_alignment(&body)?;
    if body.is_empty() { Err(NO_TABLE) } else { Ok((body, totals)) }
}

/// `Total` is never an item, but `Total passengers` may be one.
fn is_plain_total(name: &Heading) -> bool {
    let is_filler = |word: &String| lists(TOTAL_WORDS, word) || lists("grand sub weight mass loadcase - +", word);
    name.has(TOTAL_WORDS) && name.words.iter().all(is_filler)
}

/// Whether a row sums others. Its name and its figures must agree on that, or the user is asked.
fn is_total(dialogue: &mut Dialogue, item: &WeightRow, row: usize, adds_up: [bool; 2]) -> Result<bool, ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("item", "An item: count it"), ("total", "A total: leave it out")];
    let [repeats_one, sums_several] = adds_up;
    let is_named = Heading::of(&item.name).has(TOTAL_WORDS);
    if is_named == sums_several || (is_named && repeats_one) {
        return Ok(is_named);
    }
    let name = excerpt(&item.name);
    let answer = dialogue.ask(&format!("row-{}", row + 1), &format!("“{name}” is"), &OPTIONS, None);
    let cause = if is_named { "is named as a total but is not the sum of" } else { "equals the sum of" };
    answer.map(|index| index == 1).ok_or_else(|| {
        ImportError::Unanswered(format!("“{name}” {cause} the rows above it. Choose whether it is an item or a total"))
    })
}

/// Count, weight and vertical moment of the items so far: in all, since the last total, and after the first.
#[derive(Default)]
struct Sums([(usize, f64, f64); 3]);

impl Sums {
    fn add(&mut self, item: &WeightRow) {
        let runs = if self.0[0].0 == 0 { 2 } else { 3 };
        for (count, weight, moment) in &mut self.0[..runs] {
            (*count, *weight, *moment) = (*count + 1, *weight + item.weight, *moment + item.weight * item.vcg);
        }
    }

    fn start_group(&mut self) {
        self.0[1] = (0, 0.0, 0.0);
    }

    /// Whether `item` equals a run of one item, and a run of several, to within rounding.
    fn matches(&self, item: &WeightRow) -> [bool; 2] {
        let equals = |&(_, weight, moment): &(usize, f64, f64)| {
            let is_near = |a: f64, b: f64, share: f64| (a - b).abs() <= share * b.abs();
            weight > 0.0 && is_near(item.weight, weight, 0.005) && is_near(item.weight * item.vcg, moment, 0.04)
        };
        [self.0.iter().any(|run| run.0 == 1 && equals(run)), self.0.iter().any(|run| run.0 > 1 && equals(run))]
    }
}

/// The quantities to multiply the weights by, if the list gives the weight of one of each item.
fn counts(
    dialogue: &mut Dialogue,
    layout: &Layout,
    numbers: &Numbers,
    weight: usize,
    body: &[usize],
) -> Result<Option<Vec<Option<f64>>>, ImportError> {
    const OPTIONS: [(&str, &str); 2] = [("all", "The whole quantity"), ("each", "One item: multiply by the quantity")];
    let is_count = |heading: &Heading| heading.has("qty quantity count pcs") && heading.units.is_empty();
    let Some(column) = layout.headings.iter().position(is_count) else { return Ok(None) };
    let column = layout.column(column, body);
    let is_one = |text: &str| text.is_empty() || Numeral::read(text).is_some_and(|n| n.by_point == Some(1.0));
    let heading = &layout.headings[weight];
    if heading.has("total") || column.cells.iter().all(|cell| is_one(cell.text)) {
        return Ok(None);
    }
    match dialogue.ask("weight-of", "Each weight is that of", &OPTIONS, heading.has("unit each").then_some(1)) {
        Some(0) => Ok(None),
        Some(_) => read_sparse(dialogue, numbers, COUNT, column).map(|counts| Some(counts.1)),
        None => Err(ImportError::Unanswered(
            "The list has quantities. Choose whether each weight is that of one item or of the whole quantity".into(),
        )),
    }
}

/// Reads a column whose cells may be blank.
fn read_sparse(
    dialogue: &mut Dialogue,
    numbers: &Numbers,
    quantity: Quantity,
    column: Column,
) -> Result<(Measured, Vec<Option<f64>>), ImportError> {
    let is_given = |text: &str| !matches!(text, "" | "-" | "--");
    let cells = column.cells.iter().copied().filter(|cell| is_given(cell.text)).collect();
    let measured = numbers.read(dialogue, quantity, &Column { heading: column.heading, cells })?;
    let mut given = measured.values.iter().copied();
    let values = column.cells.iter().map(|cell| if is_given(cell.text) { given.next() } else { None }).collect();
    Ok((measured, values))
}

fn show(dialogue: &mut Dialogue, items: &[WeightRow], columns: [Option<&Measured>; 4]) {
    let names = ["Weight", "VCG", "LCG, forward", "TCG, to port"];
    let headings = names.iter().zip(columns).filter_map(|(name, column)| Some(column?.heading(name)));
    dialogue.headings = ["Item".into()].into_iter().chain(headings).collect();
    let show_row = |item: &WeightRow| {
        let values = [Some(item.weight), Some(item.vcg), item.lcg, item.tcg].into_iter().zip(columns);
        let cells = values.filter_map(|(value, column)| column.map(|c| value.map_or(String::new(), |v| c.show(v))));
        [item.name.clone()].into_iter().chain(cells).collect()
    };
    dialogue.rows = items.iter().take(ROWS_SHOWN).map(show_row).collect();
}
