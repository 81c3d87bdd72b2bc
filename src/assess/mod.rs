//! Which rules apply, running them, and the searches built on that: capacity, fixes and limits.

pub(crate) mod capacity;
mod conditions;
pub(crate) mod fixes;
mod lapse;
pub(crate) mod limits;
pub(crate) mod prediction;
pub(crate) mod proof_test;
pub(crate) mod room;
mod route;
mod search;
pub(crate) mod test_plan;
#[cfg(test)]
mod tests;
mod warnings;

pub(crate) use conditions::ConditionResult;
pub(crate) use proof_test::TestResult;
pub(crate) use route::route;
pub(crate) use warnings::{Warning, warnings};

use crate::loading::{Scenario, answered, is_estimate};
use crate::rules::routing::Route;
use crate::rules::{Basis, Outcome, Rule, Verdict};
use crate::units::Need;
use crate::vessel::{Condition, Document, Source, Vessel};
use conditions::Solved;

/// The result of judging a vessel by every rule that applies to her.
#[derive(Clone, Debug)]
pub struct Assessment {
    pub(crate) verdict: Verdict,
    pub(crate) summary: String,
    pub(crate) route: Route,
    pub(crate) test: Option<TestResult>,
    pub(crate) conditions: Vec<ConditionResult>,
    /// The condition with the worst verdict and, among those, the least margin.
    pub(crate) governing: Option<usize>,
    pub(crate) needs: Vec<Need>,
    pub(crate) notes: Vec<String>,
    pub(crate) warnings: Vec<Warning>,
}

impl Assessment {
    /// The overall verdict. Only [`Verdict::Pass`] means that every applicable rule is met.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The verdict in a sentence of plain words. Its wording may change between releases.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The outcome that decides the verdict, with its condition's name if it has one.
    fn deciding(&self) -> Option<(&Outcome, Option<&str>)> {
        let tested = self.test.as_ref().map(|test| (&test.outcome, None));
        let condition = self.governing.map(|index| &self.conditions[index]);
        let calculated = condition.and_then(|condition| Some((condition.deciding()?, Some(condition.name.as_str()))));
        [calculated, tested].into_iter().flatten().min_by_key(|(outcome, _)| conditions::rank(outcome.verdict))
    }
}

/// Judges a vessel by every rule that applies to her, in every loading condition.
pub fn assess(vessel: &Vessel) -> Assessment {
    assess_document(&vessel.0)
}

pub(crate) fn assess_document(document: &Document) -> Assessment {
    let scenario = Scenario::of(document);
    let solved = Solved::default();
    let mut assessment = judge(&scenario, &solved, Evidence::Measured);
    if let Err(need) = answered(document.particulars.waters, "particulars.waters", "The waters that she runs on") {
        assessment.needs.insert(0, need);
        assessment.verdict = Verdict::Incomplete;
    }
    assessment.warnings = warnings(&scenario);
    match assessment.route.calculates().then(|| scenario.surveyed_lightship()).flatten() {
        Some(Ok(found)) => {
            if let Err(need) = scenario.lightship_agrees_with(&found) {
                assessment.needs.push(need);
                assessment.verdict = Verdict::all([assessment.verdict, Verdict::Incomplete]);
            }
        }
        Some(Err(Need { field, .. })) if field.starts_with("inclining") => assessment.warnings.push(Warning {
            field,
            text: "Her survey is unfinished, so the lightship in use has not been checked against it.".into(),
        }),
        _ => {}
    }
    assessment.notes = assessment.route.notices.clone();
    if assessment.route.calculates() {
        assessment.notes.extend(loads_not_judged(document));
    }
    if matches!(assessment.verdict, Verdict::Pass | Verdict::Fail) {
        assessment.notes.extend(close_calls(&scenario, &solved, &assessment));
    }
    assessment.summary = summary(&scenario, &assessment);
    assessment
}

/// Whether judging this vessel solves a hull, which is too slow for the page's own thread.
pub(crate) fn solves_hull(document: &Document) -> bool {
    document.calculation.source == Some(Source::Hull) && route(&Scenario::of(document).quiet()).calculates()
}

/// What stands for the proof test.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    Measured,
    Predicted,
}

/// `solved` keeps the floated conditions, and may be shared by scenarios that weigh and balance alike.
fn judge(scenario: &Scenario, solved: &Solved, evidence: Evidence) -> Assessment {
    let mut route = route(scenario);
    let test = route.test().map(|rule| match evidence {
        Evidence::Measured => proof_test::judge(scenario, rule),
        Evidence::Predicted => prediction::predict(scenario, rule).result,
    });
    let mut needs = route.needs.clone();
    let mut conditions = Vec::new();
    if route.calculates() {
        conditions = conditions::judge(scenario, &route, solved);
        needs.extend(scenario.full_load_is_covered().and_then(|()| scenario.light_load_is_covered()).err());
    }
    let open = (!needs.is_empty()).then_some(Verdict::Incomplete);
    let verdicts =
        conditions.iter().map(|condition| condition.verdict).chain(test.as_ref().map(|test| test.outcome.verdict));
    let verdict = Verdict::all(verdicts.chain(open));

    let outcomes =
        || test.iter().map(|test| &test.outcome).chain(conditions.iter().flat_map(|condition| &condition.outcomes));
    if outcomes().any(|outcome| outcome.deferred)
        && let Some(ruling) =
            route.rulings.iter_mut().find(|ruling| ruling.rule == Rule::RightingEnergy && !ruling.applies)
    {
        ruling.applies = true;
        ruling.reason = "The righting arms do not confirm the weather formula, so 170.170(d) calls for it.".into();
    }
    for need in outcomes().filter(|outcome| !outcome.deferred).flat_map(|outcome| &outcome.needs) {
        if !needs.contains(need) {
            needs.push(need.clone());
        }
    }
    let severity = |index: &usize| (conditions::rank(conditions[*index].verdict), conditions[*index].margin());
    let governing =
        (0..conditions.len()).min_by(|a, b| severity(a).partial_cmp(&severity(b)).unwrap_or(std::cmp::Ordering::Equal));
    Assessment {
        verdict,
        summary: String::new(),
        route,
        test,
        conditions,
        governing,
        needs,
        notes: Vec::new(),
        warnings: Vec::new(),
    }
}

/// Reminders of loads that only the user can put into the conditions.
fn loads_not_judged(document: &Document) -> impl Iterator<Item = String> {
    let (particulars, calculation) = (&document.particulars, &document.calculation);
    let laden_tables = calculation.source == Some(Source::RightingArms)
        && !calculation.conditions.iter().any(Condition::has_no_passengers);
    let notes = [
        (
            laden_tables && particulars.propulsion.has_sails(),
            "Only the tables given are judged. Under sail she may be worse when light: add one with no passengers.",
        ),
        (
            particulars.deck.ferry,
            "Her vehicles count only if they are among a condition's weights, or her stowed loads. As weights they \
             have their true height.",
        ),
    ];
    notes.into_iter().filter(|note| note.0).map(|note| note.1.into())
}

/// Notes on a verdict that the other system's printed constants, or a finer table, would overturn.
fn close_calls(scenario: &Scenario, solved: &Solved, assessment: &Assessment) -> Vec<String> {
    let mut notes = Vec::new();
    let quiet = scenario.quiet();
    let other = Scenario { basis: Basis { system: scenario.basis.system.other(), ..quiet.basis }, ..quiet };
    let by_other = judge(&other, solved, Evidence::Measured).verdict;
    if by_other != assessment.verdict {
        notes.push(format!(
            "The CFR's {} constants are not exactly its {} ones, and by them the verdict would be “{}”.",
            other.basis.system.name(),
            scenario.basis.system.name(),
            by_other.word()
        ));
    }
    if assessment.route.calculates()
        && scenario.document.calculation.source != Some(Source::Hull)
        && judge(&quiet, &solved.smoothed(), Evidence::Measured).verdict != assessment.verdict
    {
        notes.push(
            "A smooth curve through the same points would change the verdict. Supply a table with finer steps of heel."
                .into(),
        );
    }
    notes
}

fn summary(scenario: &Scenario, assessment: &Assessment) -> String {
    if let Some(reason) = &assessment.route.not_covered {
        return reason.clone();
    }
    let governing = assessment.governing.map(|index| &assessment.conditions[index]);
    let trouble = governing.and_then(|condition| Some((condition, condition.trouble.as_ref()?)));
    let place = |name: Option<&str>| name.map(|name| format!(" in “{name}”")).unwrap_or_default();
    let mut sentence = match (assessment.verdict, trouble, assessment.deciding()) {
        (verdict, Some((condition, trouble)), _) if verdict == trouble.verdict => {
            format!("In “{}”: {}", condition.name, trouble.message)
        }
        (Verdict::Pass, _, Some((outcome, name))) => {
            let load = format!(
                "{} passengers on {} waters",
                scenario.passengers().unwrap_or_default(),
                scenario.basis.waters.name()
            );
            match name {
                Some(_) => format!(
                    "She meets every rule with {load}. The closest is {}{}.",
                    outcome.rule.citation(),
                    place(name)
                ),
                None => format!("She passed the {} for {load}.", outcome.rule.title().to_lowercase()),
            }
        }
        (Verdict::Fail, _, Some((outcome, name))) => {
            format!("{}{} ({}).", outcome.rule.shortcoming(), place(name), outcome.rule.citation())
        }
        _ => match (&assessment.test, assessment.needs.as_slice()) {
            (Some(test), _) if !test.lapsed.is_empty() => format!("The test has lapsed: {}.", test.lapsed.join("; ")),
            (Some(test), needs) if needs.len() != 1 && needs.iter().all(|need| need.field.starts_with("test")) => {
                format!("The {} has yet to be finished.", test.outcome.rule.title().to_lowercase())
            }
            (_, [only]) => format!("Still needed: {}.", only.what),
            (_, [first, ..]) => format!("Several things are still needed. First: {}.", first.what),
            (_, []) => "A figure could not be worked out from these values. Check them for a slip.".into(),
        },
    };
    if assessment.route.calculates() && is_estimate(scenario.document) && assessment.verdict != Verdict::Incomplete {
        sentence.push_str(" This is an estimate, from a hull built from dimensions.");
    }
    if scenario.basis.edition == crate::rules::Edition::Of2004 {
        sentence.push_str(" Judged by the superseded 2004 edition.");
    }
    sentence
}
