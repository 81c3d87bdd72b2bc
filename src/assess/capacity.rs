//! How many passengers, and how much sail, each category of waters allows.

use super::conditions::Solved;
use super::proof_test::LOW_WELL_DECK;
use super::search::least_passing;
use super::{Assessment, Evidence, judge, proof_test, route};
use crate::loading::profile::{Canvas, total};
use crate::loading::{Scenario, Variation};
use crate::rules::{Outcome, Verdict, Waters};
use crate::units::{Need, Scale};
use crate::vessel::{Document, Source};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Allowance {
    pub(crate) waters: Waters,
    /// This count passes, and so does every smaller one. `None` where not even an empty vessel is shown to.
    pub(crate) passengers: Option<u32>,
    /// Why one more may not come aboard.
    pub(crate) limit: String,
    /// It rests on a predicted proof test.
    pub(crate) predicted: bool,
    /// What stopped the search, if that was missing input.
    pub(crate) needs: Vec<Need>,
}

/// What the data holds fixed as the count changes, if anything.
pub(crate) fn held_fixed(document: &Document) -> Option<&'static str> {
    let calculation = &document.calculation;
    match calculation.source? {
        Source::RightingArms => Some(
            "Each table's displacement, GM and curve are held fixed, so the count never goes above the load that a \
             table was made for.",
        ),
        Source::CrossCurves if has_typed_angles(document) => Some(
            "The typed angles and freeboards are held fixed, so the count never goes above the passengers entered.",
        ),
        _ if !calculation.approved_heel.is_blank() => {
            Some("The approved angle T is held fixed, so the count never goes above the passengers entered.")
        }
        _ => None,
    }
}

fn has_typed_angles(document: &Document) -> bool {
    document.calculation.conditions.iter().any(|condition| {
        let angles = [&condition.downflooding_angle, &condition.deck_edge_angle, &condition.half_freeboard_angle];
        !(condition.freeboard.is_blank() && angles.iter().all(|angle| angle.is_blank()))
    })
}

/// Re-solves every count from none upward until each category of waters has met its limit.
pub(crate) fn passengers(document: &Document, categories: &[Waters], progress: &dyn Fn(f64)) -> Vec<Allowance> {
    let entered = document.particulars.people.passengers.value().unwrap_or(0.0) as u32;
    let (most, ceiling) = match entered {
        0..=150 => (150, "The most that subchapter T allows (175.110)"),
        _ => (2 * entered, "Counts above twice the passengers entered were not tried"),
    };
    let typed_angles = document.calculation.source != Some(Source::RightingArms) && held_fixed(document).is_some();
    let start =
        |&waters| Allowance { waters, passengers: None, limit: String::new(), predicted: false, needs: Vec::new() };
    let mut allowances: Vec<Allowance> = categories.iter().map(start).collect();
    for count in 0..=most {
        progress(f64::from(count) / f64::from(most));
        // The same floated conditions serve every category, unless it changes the weight of a person.
        let mut shared = (None, <[Solved; 2]>::default());
        for allowance in allowances.iter_mut().filter(|allowance| allowance.limit.is_empty()) {
            let scenario = Scenario::on(document, allowance.waters).quiet().carrying(f64::from(count));
            if shared.0 != scenario.weight_each().ok() {
                shared = (scenario.weight_each().ok(), Default::default());
            }
            let assessment = judge_quickly(&scenario, &shared.1);
            if typed_angles && count > entered && assessment.route.calculates() {
                allowance.limit = "The load for which the angles were typed".into();
            } else if assessment.verdict == Verdict::Pass {
                allowance.passengers = Some(count);
                allowance.predicted |= assessment.test.is_some();
            } else {
                allowance.limit = limit(&assessment, allowance);
                allowance.needs = if assessment.verdict == Verdict::Incomplete { assessment.needs } else { Vec::new() };
            }
        }
    }
    for allowance in allowances.iter_mut().filter(|allowance| allowance.limit.is_empty()) {
        allowance.limit = ceiling.into();
    }
    allowances
}

/// A pass on the curve to 40° stands whatever the rest of it does, unless it rests on 170.173(c), which a later peak bars.
fn judge_quickly(scenario: &Scenario, [to_40, whole]: &[Solved; 2]) -> Assessment {
    let first = judge(&Scenario { first_look: true, ..*scenario }, to_40, Evidence::Predicted);
    let mut outcomes = first.conditions.iter().flat_map(|condition| &condition.outcomes);
    let settled = first.verdict == Verdict::Pass && !outcomes.any(|outcome| outcome.rests_on_an_early_peak);
    if settled { first } else { judge(scenario, whole, Evidence::Predicted) }
}

fn limit(assessment: &Assessment, allowance: &Allowance) -> String {
    if assessment.route.not_covered.is_some() {
        return "No rule here covers her".into();
    }
    let governing = assessment.governing.map(|index| &assessment.conditions[index]);
    if let Some(trouble) = governing.and_then(|condition| condition.trouble.as_ref()) {
        return trouble.message.clone();
    }
    let closed_test = assessment.route.eligibility.iter().find(|condition| condition.met == Ok(false));
    let not_begun = |need: &Need| ["calculation.source", "calculation.conditions"].contains(&need.field.as_str());
    let ran = |outcome: &Outcome| {
        outcome.checks.iter().any(|check| check.relative_margin().is_some_and(|margin| margin < 0.0))
    };
    match (assessment.verdict, assessment.deciding(), closed_test) {
        (Verdict::Fail, Some((outcome, name)), _) => {
            outcome.rule.label() + &name.map(|name| format!(", in “{name}”")).unwrap_or_default()
        }
        (Verdict::Incomplete, Some((outcome, _)), _) if ran(outcome) => {
            format!("{}, whose formula no longer holds", outcome.rule.label())
        }
        (_, _, Some(condition)) if allowance.predicted || assessment.needs.iter().any(not_begun) => {
            format!("Needs calculation: the proof test asks “{}” ({})", condition.text, condition.citation)
        }
        _ if assessment.needs.iter().any(|need| need.what == LOW_WELL_DECK) => {
            "Her well deck's height above the water (178.430)".into()
        }
        _ if allowance.passengers.is_some() => "The greatest load that the loading conditions cover".into(),
        _ => "More information is needed".into(),
    }
}

/// The count and waters that the finished test supports, unless it failed or the vessel has changed since.
pub(crate) fn tested(document: &Document) -> Option<(f64, Waters)> {
    let then = document.test.finished_under.as_deref()?;
    let (count, waters) = (then.people.passengers.value()?, then.waters?);
    let scenario = Scenario::on(document, waters).quiet().carrying(count);
    let passed = proof_test::judge(&scenario, route(&scenario).test()?).outcome.verdict == Verdict::Pass;
    (passed && judge(&scenario, &Solved::default(), Evidence::Measured).verdict == Verdict::Pass)
        .then_some((count, waters))
}

/// The greatest area of the sails, each scaled alike about its own centre, with which she passes; else why there is none.
pub(crate) fn sail_area(document: &Document, waters: Waters) -> Result<f64, String> {
    let scenario = Scenario::on(document, waters).quiet();
    let entered = total(&scenario.sails(Canvas::Full).map_err(|_| "More information is needed")?).area;
    let solved = Solved::default();
    let with = |area: f64| {
        judge(&scenario.with(Variation { sail: area / entered, ..Variation::NONE }), &solved, Evidence::Predicted)
    };
    let step = scenario.basis.system.core(Scale::Area, scenario.basis.system.pick(1.0, 0.1));
    let barest = with(step);
    if barest.verdict != Verdict::Pass {
        let none = Allowance { waters, passengers: None, limit: String::new(), predicted: false, needs: Vec::new() };
        return Err(limit(&barest, &none));
    }
    let most = 10.0 * entered / step;
    Ok(least_passing(step, most, |area| with(area).verdict != Verdict::Pass)
        .map_or(most.floor() * step, |failing| failing - step))
}
