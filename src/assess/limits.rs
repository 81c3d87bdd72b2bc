//! The greatest KG and least GM that the rules allow, against displacement.

use super::conditions::{Floated, judge_one, run};
use super::{route, search};
use crate::loading::weights::{Mass, Totals};
use crate::loading::{Afloat, Scenario, Variation, answered, hull_of};
use crate::rules::{Rule, Verdict};
use crate::units::{Input, Need};
use crate::vessel::{Document, Source, row_name};

/// A height of G at one displacement. KG includes the free-surface rise, and is unknown to a righting-arm table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Height {
    pub(crate) displacement: f64,
    pub(crate) kg: Option<f64>,
    pub(crate) gm: f64,
}

pub(crate) struct Limits {
    /// Each rule's own line, then `None` for all together. A displacement at which no G passes has no point.
    pub(crate) lines: Vec<(Option<Rule>, Vec<Height>)>,
    pub(crate) conditions: Vec<(String, Height)>,
    /// In degrees, bow down positive; empty unless there is a hull to trim.
    pub(crate) trims: Vec<f64>,
}

const DISPLACEMENTS: u8 = 6;
const TOLERANCE: f64 = 0.001;

fn height(afloat: &Afloat) -> Input<Height> {
    let side = &afloat.sides[0];
    Ok(Height {
        displacement: side.displacement.clone()?,
        kg: afloat.totals.as_ref().map(Totals::fluid_kg),
        gm: side.gm.clone()?,
    })
}

pub(crate) fn limits(document: &Document, progress: &dyn Fn(f64)) -> Input<Limits> {
    answered(document.particulars.waters, "particulars.waters", "The waters that she runs on")?;
    let scenario = Scenario::of(document).quiet();
    let route = route(&scenario);
    if let Some(need) = route.needs.first() {
        return Err(need.clone());
    }
    let rules: Vec<Rule> = route.rules().filter(|rule| !rule.is_test()).collect();
    let afloat: Vec<Afloat> = (0..document.calculation.conditions.len()).map(|index| scenario.afloat(index)).collect();
    let heights = afloat.iter().map(height).collect::<Input<Vec<_>>>()?;
    let heaviest = (0..heights.len()).max_by(|&a, &b| heights[a].displacement.total_cmp(&heights[b].displacement));
    let heaviest = heaviest.ok_or_else(|| Need::new("calculation.conditions", "At least one loading condition"))?;
    let trims = trims(&scenario, &afloat)?;

    // Each station is a way to float the vessel with G raised by so much, at each trim.
    let stations: Vec<Station> = if document.calculation.source == Some(Source::RightingArms) {
        let mut order: Vec<usize> = (0..heights.len()).collect();
        order.sort_by(|&a, &b| heights[a].displacement.total_cmp(&heights[b].displacement));
        order.into_iter().map(Station::Table).collect()
    } else {
        let lightest = scenario.lightship()?.mass.min(heights[heaviest].displacement);
        let beyond = if document.calculation.source == Some(Source::Hull) { 1.05 } else { 1.0 };
        let span = heights[heaviest].displacement * beyond - lightest;
        (0..=DISPLACEMENTS)
            .map(|step| Station::Loaded(lightest + span * f64::from(step) / f64::from(DISPLACEMENTS)))
            .collect()
    };
    let off_centre = afloat
        .iter()
        .flat_map(|afloat| &afloat.totals)
        .map(|totals| totals.centre[1])
        .max_by(|a, b| a.abs().total_cmp(&b.abs()))
        .unwrap_or(0.0);
    let finder = Finder {
        scenario,
        rules: &rules,
        heaviest,
        start_kg: heights[heaviest].kg.unwrap_or(0.0),
        off_centre,
        trims: &trims,
    };
    let mut lines: Vec<_> = rules
        .iter()
        .copied()
        .filter(|&rule| rule != Rule::CatamaranSail)
        .map(Some)
        .chain([None])
        .map(|rule| (rule, Vec::new()))
        .collect();
    for (done, &station) in stations.iter().enumerate() {
        progress(done as f64 / stations.len() as f64);
        for (rule, line) in &mut lines {
            line.extend(finder.limit(station, *rule));
        }
    }
    let names = document
        .calculation
        .conditions
        .iter()
        .enumerate()
        .map(|(index, condition)| row_name(&condition.name, "Condition", index));
    Ok(Limits { lines, conditions: names.zip(heights).collect(), trims })
}

/// The ends of the range of trims, and level if it lies between: as entered, else as the conditions float.
fn trims(scenario: &Scenario, afloat: &[Afloat]) -> Input<Vec<f64>> {
    let calculation = &scenario.document.calculation;
    if calculation.source != Some(Source::Hull) {
        return Ok(Vec::new());
    }
    let floating =
        |pick: fn(f64, f64) -> f64| afloat.iter().filter_map(|afloat| afloat.trim_deg).reduce(pick).unwrap_or(0.0);
    let least = calculation.least_trim.or(floating(f64::min), "calculation.least_trim", "Least trim")?;
    let greatest = calculation.greatest_trim.or(floating(f64::max), "calculation.greatest_trim", "Greatest trim")?;
    let mut trims = vec![least];
    trims.extend((least * greatest < 0.0).then_some(0.0));
    trims.extend(((greatest - least).abs() > 0.005).then_some(greatest));
    Ok(trims)
}

#[derive(Clone, Copy)]
enum Station {
    Table(usize),
    Loaded(f64),
}

struct Finder<'a> {
    scenario: Scenario<'a>,
    rules: &'a [Rule],
    heaviest: usize,
    start_kg: f64,
    /// The furthest that any condition's G lies to one side.
    off_centre: f64,
    trims: &'a [f64],
}

impl Finder<'_> {
    fn float(&self, station: Station, trim: Option<f64>, rise: f64) -> Option<Afloat> {
        let mass = match station {
            Station::Table(index) => {
                return Some(self.scenario.with(Variation { lower_centre_by: -rise, ..Variation::NONE }).afloat(index));
            }
            Station::Loaded(mass) => mass,
        };
        let kg = self.start_kg + rise;
        let lcg = match trim {
            Some(trim) => hull_of(self.scenario.document)
                .ok()?
                .centre_for_trim(mass, self.scenario.water_density().ok()?, trim, kg)
                .ok()?,
            None => 0.0,
        };
        self.scenario
            .afloat_with(
                Totals::of(vec![Mass { name: String::new(), mass, centre: [lcg, self.off_centre, kg] }], 0.0),
                self.heaviest,
            )
            .ok()
    }

    fn passes(&self, afloat: Afloat, rule: Option<Rule>) -> bool {
        let floated = Floated::from(afloat);
        match rule {
            None => judge_one(&self.scenario, self.rules, &floated, String::new()).verdict == Verdict::Pass,
            Some(rule) => {
                floated.afloat.trouble.is_none()
                    && run(&self.scenario, rule, &floated)
                        .is_some_and(|outcome| outcome.verdict == Verdict::Pass || outcome.deferred)
            }
        }
    }

    /// The highest G that passes at every trim, to within a millimetre on the safe side.
    fn limit(&self, station: Station, rule: Option<Rule>) -> Option<Height> {
        let trims: Vec<Option<f64>> =
            if self.trims.is_empty() { vec![None] } else { self.trims.iter().copied().map(Some).collect() };
        let at_all_trims = |rise| {
            trims.iter().all(|&trim| self.float(station, trim, rise).is_some_and(|afloat| self.passes(afloat, rule)))
        };
        let mut start = Vec::new();
        for &trim in &trims {
            start.push(height(&self.float(station, trim, 0.0)?).ok()?);
        }
        // With no GM left she cannot pass, so the search comes down from there.
        let top = start.iter().map(|height| height.gm).fold(f64::INFINITY, f64::min);
        let (mut failing, mut drop) = (top, 0.1);
        while !at_all_trims(top - drop) {
            if top - drop < -2.0 - self.start_kg || !top.is_finite() {
                return None;
            }
            (failing, drop) = (top - drop, drop * 2.0);
        }
        let rise = search::edge(top - drop, failing, TOLERANCE, at_all_trims);
        let gm = start.iter().map(|height| height.gm).fold(f64::NEG_INFINITY, f64::max) - rise;
        Some(Height { displacement: start[0].displacement, kg: start[0].kg.map(|kg| kg + rise), gm })
    }
}
