//! An assessment as blocks.

use super::{Block, CheckRow, Sheet, Table, Tone, loading, proof_test};
use crate::assess::{Assessment, ConditionResult};
use crate::loading::Scenario;
use crate::rules::routing::Route;
use crate::rules::{Outcome, Verdict};
use crate::units::{Need, System};

/// The live results beside the forms.
pub(super) fn sheet(scenario: &Scenario, assessment: &Assessment) -> Sheet {
    let mut blocks = Vec::new();
    let started = !scenario.document.test.shifts.is_empty() || scenario.document.test.finished_under.is_some();
    let (in_test, mut needs): (Vec<Need>, Vec<Need>) =
        assessment.needs.iter().cloned().partition(|need| need.field.starts_with("test"));
    if started {
        needs.extend(in_test);
    } else if !in_test.is_empty() {
        needs.push(Need::new("test.confirmed", "The test itself, at the dock"));
    }
    if !needs.is_empty() {
        blocks.push(Block::needs(needs));
    }
    if !assessment.warnings.is_empty() {
        let links = assessment.warnings.iter().map(|warning| Need::new(&warning.field, &warning.text));
        blocks.push(Block::Needs("Worth checking".into(), links.collect()));
    }
    blocks.extend(findings(scenario, assessment));
    blocks.extend(assessment.notes.iter().map(Block::aside));
    // On a small screen the verdict bar may be all that the surveyor can see.
    let record = &scenario.document.test;
    let under_way =
        assessment.test.as_ref().filter(|_| assessment.verdict == Verdict::Incomplete && !record.is_finished());
    let sentence = match under_way.and_then(|test| proof_test::caution(record, test, scenario.basis.system)) {
        Some(caution) => format!("Stop. {caution}"),
        None => assessment.summary.clone(),
    };
    Sheet { verdict: Some((assessment.verdict, sentence)), blocks, lightship: None }
}

/// The test and every condition, with the one that governs open.
pub(super) fn findings(scenario: &Scenario, assessment: &Assessment) -> Vec<Block> {
    let mut blocks = Vec::new();
    if let Some(test) = &assessment.test {
        blocks.extend(outcome(&test.outcome, scenario.basis.system));
        blocks.extend(proof_test::section(test, scenario.basis.system).map(Block::Figure));
    }
    for (index, result) in assessment.conditions.iter().enumerate() {
        let governs = assessment.governing == Some(index);
        let title = if governs && assessment.conditions.len() > 1 {
            format!("{} (governs)", result.name)
        } else {
            result.name.clone()
        };
        blocks.push(Block::Fold {
            title,
            verdict: Some(result.verdict),
            open: governs,
            blocks: condition(scenario, result).into(),
        });
    }
    blocks
}

fn condition(scenario: &Scenario, result: &ConditionResult) -> Vec<Block> {
    let mut blocks: Vec<Block> =
        result.trouble.iter().map(|trouble| Block::Note(Tone::Warning, trouble.message.clone())).collect();
    blocks.extend(result.afloat.iter().flat_map(|afloat| loading::summary(scenario, afloat)));
    blocks.extend(result.outcomes.iter().flat_map(|each| outcome(each, scenario.basis.system)));
    blocks.extend(
        result
            .afloat
            .iter()
            .map(|afloat| Block::fold("Weights, wind area and curve", loading::details(scenario, afloat))),
    );
    blocks
}

pub(super) fn outcome(outcome: &Outcome, system: System) -> Vec<Block> {
    let superseded = if outcome.edition == crate::rules::Edition::Of2004 {
        format!(", {}", outcome.edition.name())
    } else {
        String::new()
    };
    let mut blocks =
        vec![Block::Ruling(outcome.verdict, outcome.rule.label() + &superseded), Block::text(outcome.rule.meaning())];
    let row = |check| Block::Check(CheckRow::of(check, system));
    if outcome.ways.is_empty() {
        blocks.extend(outcome.checks.iter().map(row));
    }
    let deciding = outcome.ways.iter().position(|way| way.verdict == outcome.verdict);
    for (index, way) in outcome.ways.iter().enumerate() {
        let mut rows: Vec<Block> = outcome.checks_of(way).map(row).collect();
        if way.verdict == Verdict::NotApplicable {
            rows.push(Block::text("This paragraph is not open to her."));
        }
        let title = format!("{}: {}", way.citation, way.title.to_lowercase());
        blocks.push(Block::Fold {
            title,
            verdict: Some(way.verdict),
            open: deciding == Some(index),
            blocks: rows.into(),
        });
    }
    blocks.extend(outcome.figures.iter().cloned().map(Block::Figure));
    blocks.extend(outcome.notes.iter().map(Block::aside));
    blocks
}

/// Which rules apply, with the reason for each yes and no.
pub(crate) fn route(route: &Route) -> Vec<Block> {
    if let Some(reason) = &route.not_covered {
        return vec![Block::Note(Tone::Warning, reason.clone())];
    }
    let rows = route
        .rulings
        .iter()
        .map(|ruling| vec![ruling.rule.label(), yes_or_no(Some(ruling.applies)), ruling.reason.clone()]);
    vec![Table::block("The rules", ["Rule", "Applies", "Why"], rows.collect())]
}

/// Each condition of the proof test, met or not.
pub(crate) fn eligibility(route: &Route) -> Block {
    let rows = route.eligibility.iter().map(|condition| {
        vec![condition.text.clone(), condition.citation.clone(), yes_or_no(condition.met.clone().ok())]
    });
    Table::block("Conditions for taking the test", ["Condition", "46 CFR", "Met"], rows.collect())
}

pub(super) fn yes_or_no(answer: Option<bool>) -> String {
    answer.map_or("Not yet known", |yes| if yes { "Yes" } else { "No" }).into()
}
