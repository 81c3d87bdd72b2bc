//! Planning a proof test from the weights at hand, and watching its log for trouble.

use super::proof_test::Reading;
use crate::loading::Scenario;
use crate::rules::proof::Targets;
use crate::rules::{at_least, pontoon_test};
use crate::units::{Input, Need};
use crate::vessel::Row;

/// Like weights on one deck.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lot {
    pub(crate) name: String,
    pub(crate) each: f64,
    pub(crate) count: u32,
    pub(crate) upper_deck: bool,
    /// How far to block them up, so that their centre is as high as people's.
    pub(crate) raise_by: f64,
}

pub(crate) struct LoadPlan {
    pub(crate) lots: Vec<Lot>,
    /// How much the weights at hand fall short.
    pub(crate) short_by: f64,
}

impl LoadPlan {
    pub(crate) fn weight(&self, only_upper_deck: bool) -> f64 {
        self.lots
            .iter()
            .filter(|lot| lot.upper_deck || !only_upper_deck)
            .map(|lot| lot.each * f64::from(lot.count))
            .sum()
    }
}

/// Fills the upper deck and then the main deck, heaviest weights first, never below the load required.
pub(crate) fn load_plan(scenario: &Scenario, load: f64, upper_deck_load: f64) -> Input<LoadPlan> {
    let mut stock = Vec::new();
    for (index, weights) in scenario.document.test.weights.iter().enumerate() {
        let row = Row::new("test.weights", index, &weights.name, "Stack");
        let each = row.need(&weights.each, "each", "weight of each")?;
        let count = row.need(&weights.count, "count", "how many")? as u32;
        let raise_by =
            (scenario.person_centre_above_deck() - row.need(&weights.height, "height", "height")? / 2.0).max(0.0);
        stock.push(Lot { name: row.name, each, count, upper_deck: false, raise_by });
    }
    if stock.is_empty() {
        return Err(Need::new("test.weights", "The weights at hand"));
    }
    stock.sort_by(|a, b| b.each.total_cmp(&a.each));
    let mut plan = LoadPlan { lots: Vec::new(), short_by: 0.0 };
    for (upper_deck, target) in [(true, upper_deck_load), (false, load)] {
        let mut taken = vec![0; stock.len()];
        let mut lacking = target - plan.weight(false);
        for (lot, taken) in stock.iter().zip(&mut taken) {
            *taken = ((lacking / lot.each + 1e-9).floor().max(0.0) as u32).min(lot.count);
            lacking -= lot.each * f64::from(*taken);
        }
        // Any weight left over is heavier than what is lacking, so the lightest of them makes it up.
        if let Some(index) =
            (0..stock.len()).rfind(|&index| taken[index] < stock[index].count).filter(|_| lacking > 1e-6)
        {
            taken[index] += 1;
        }
        for (lot, count) in stock.iter_mut().zip(taken).filter(|(_, count)| *count > 0) {
            lot.count -= count;
            plan.lots.push(Lot { count, upper_deck, ..lot.clone() });
        }
    }
    plan.short_by = Some(load - plan.weight(false)).filter(|_| !at_least(plan.weight(false), load)).unwrap_or(0.0);
    Ok(plan)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PlannedShift {
    pub(crate) what: String,
    pub(crate) weight: f64,
    pub(crate) distance: f64,
    /// So far.
    pub(crate) moment: f64,
}

/// How far from the centreline a weight's centre can go.
pub(crate) fn reach(scenario: &Scenario) -> Input {
    match scenario.document.test.reach.optional("test.reach", "How far out the weights can go")? {
        Some(reach) => Ok(reach),
        None => Ok(((scenario.passenger_width()? - pontoon_test::edge_allowance(scenario.basis)) / 2.0).max(0.0)),
    }
}

/// About four shifts that reach `moment`, with weights that start on the centreline; else the most that these can give.
pub(crate) fn shift_plan(lots: &[Lot], reach: f64, moment: f64) -> Result<Vec<PlannedShift>, f64> {
    let most = lots.iter().map(|lot| lot.each * f64::from(lot.count)).sum::<f64>() * reach;
    if !at_least(most, moment) {
        return Err(most);
    }
    let mut shifts: Vec<PlannedShift> = Vec::new();
    let mut so_far = 0.0;
    for lot in lots {
        let mut left = lot.count;
        while left > 0 && !at_least(so_far, moment) {
            let to_go = moment - so_far;
            let count = ((to_go.min(moment / 4.0) / (lot.each * reach) - 1e-9).ceil().max(1.0) as u32).min(left);
            let weight = lot.each * f64::from(count);
            // The last shift goes no further than it must, to the next inch.
            let distance = reach.min((to_go / weight / crate::units::INCH).ceil() * crate::units::INCH);
            left -= count;
            so_far += weight * distance;
            let deck = if lot.upper_deck { ", upper deck" } else { "" };
            shifts.push(PlannedShift {
                what: format!("{count} × {}{deck}", lot.name),
                weight,
                distance,
                moment: so_far,
            });
        }
    }
    Ok(shifts)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Caution {
    PastTheMark,
    /// The trend passes the mark at this moment, before the required one.
    WillPassTheMark(f64),
    NonLinear,
}

/// Whether to stop before the next shift.
pub(crate) fn caution(freeboard: f64, log: &[Reading], targets: &Targets) -> Option<Caution> {
    // A tape cannot be read closer than this, so a smaller surprise is no trend.
    const TAPE_ERROR: f64 = 0.004;
    let (last, limit) = (log.last()?, targets.immersion?);
    if log.iter().any(|reading| !at_least(limit, freeboard - reading.freeboard)) {
        return Some(Caution::PastTheMark);
    }
    let required = targets.moment.filter(|&required| !at_least(last.moment, required))?;
    let before = log.len().checked_sub(2).map_or(Reading { moment: 0.0, freeboard }, |index| log[index]);
    let (sunk, step) = (freeboard - last.freeboard, last.moment - before.moment);
    let rate = ((before.freeboard - last.freeboard) / step).max(sunk / last.moment);
    if rate > 0.0 && sunk + rate * (required - last.moment) > limit {
        return Some(Caution::WillPassTheMark(last.moment + (limit - sunk) / rate));
    }
    let expected = (log.len() > 1).then(|| (freeboard - before.freeboard) / before.moment * step)?;
    ((before.freeboard - last.freeboard - expected).abs() > 0.25 * expected.abs() + TAPE_ERROR)
        .then_some(Caution::NonLinear)
}
