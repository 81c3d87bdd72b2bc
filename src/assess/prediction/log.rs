//! Holding a prediction from the hull to what a test has already read.

use super::{Readings, from_shape};
use crate::assess::proof_test::{as_tested, measured, readings};
use crate::loading::Scenario;
use crate::rules::Rule;
use crate::units::Input;

/// Wherever the dock read worse than the model gives for that same test, every prediction is made as much worse.
pub(super) fn no_better_than_logged(
    scenario: &Scenario,
    rule: Rule,
    model: Readings,
    assumptions: &mut Vec<String>,
) -> Input<Readings> {
    let (today, seen) = (Scenario::of(scenario.document).quiet(), measured(&scenario.document.test));
    if seen.after.is_err() && seen.in_trim_test.is_err() && (seen.load.is_err() || seen.before.is_err()) {
        return Ok(model);
    }
    let (load, before) = (seen.load?, seen.before?);
    // A freeboard on an unfinished line of the log is laid to the moment before it.
    let moment = match readings(&scenario.document.test).0.last() {
        Some(last) => last.moment,
        None if seen.after.is_ok() => seen.moment?,
        None => 0.0,
    };
    let modelled = |scenario: &Scenario| from_shape(scenario, rule, load, moment, &mut Vec::new());
    // What the model needs may have been entered only since the test.
    let then = modelled(&as_tested(&today)).or_else(|_| modelled(&today))?;

    let shortfall = |modelled: f64, read: f64| (modelled - read).max(0.0);
    let deeper = shortfall(then.before, before);
    let immersions = seen.after.ok().filter(|_| moment > 0.0).map(|after| (before - after, then.before - then.after));
    let softer = immersions.filter(|&(read, modelled)| read > modelled && modelled > 0.0);
    let softer = softer.map_or(1.0, |(read, modelled)| read / modelled);
    let deeper_trimmed = seen.in_trim_test.map_or(deeper, |read| shortfall(then.in_trim_test, read));
    if deeper > 0.0 || softer > 1.0 || deeper_trimmed > 0.0 {
        assumptions.push("Where her test read worse than this would have predicted, the difference is added.".into());
    }
    let before = (model.before - deeper).max(super::AWASH);
    Ok(Readings {
        before,
        after: before - softer * (model.before - model.after),
        in_trim_test: model.in_trim_test - deeper_trimmed,
        ..model
    })
}
