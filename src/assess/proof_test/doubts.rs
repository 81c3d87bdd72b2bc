//! What keeps a simplified test, real or predicted, from passing on its readings alone.

use super::TestResult;
use crate::assess::warnings::exceeds;
use crate::loading::Scenario;
use crate::rules::routing::{DeckType, HullForm};
use crate::rules::{Basis, Waters, at_least};
use crate::units::{INCH, Need};
use crate::vessel::Particulars;

pub(in crate::assess) const LOW_WELL_DECK: &str = "Calculation, since off protected waters 178.430 allows no \
     test of a well deck under 10 in (255 mm) above the water";

/// A well deck's freeboard is measured to that deck. `scenario` is today's, whatever waters she was tested for.
pub(in crate::assess) fn refer_a_low_well_deck(scenario: &Scenario, result: &mut TestResult) {
    let Basis { system, waters, .. } = scenario.basis;
    let is_low = result.freeboards.0.is_some_and(|freeboard| !at_least(freeboard, system.pick(10.0 * INCH, 0.255)));
    if is_low && waters != Waters::Protected && scenario.deck_type() == Ok(DeckType::Well) {
        result.outcome.need(Need::new("particulars.method", LOW_WELL_DECK));
    }
}

/// Particulars that would ease the test beyond belief. `spare_load` is what was aboard beyond the required load.
pub(super) fn flattering_particulars(scenario: &Scenario, spare_load: Option<f64>) -> impl Iterator<Item = Need> {
    let (Particulars { deck, size, profile, people, hull, .. }, test) = (scenario.particulars, &scenario.document.test);
    let gunwale = deck.gunwale_height.value().filter(|_| deck.kind == Some(DeckType::Well) && deck.non_return_drains);
    let draft = size.draft.value().filter(|_| *hull == HullForm::Catamaran);
    let vehicles = test.ferry_vehicle_weight.value().filter(|_| deck.ferry);
    let doubts = [
        (
            exceeds(gunwale.map(|least| 0.8 * least), profile.hull_height.value().or(size.beam.value())),
            "particulars.deck.gunwale_height",
            "A height of the gunwale that agrees with the height of her hull side",
        ),
        (
            exceeds(draft, size.beam.value().map(|beam| beam / 2.0)),
            "particulars.size.draft",
            "A catamaran's draft that is less than half her beam",
        ),
        // 178.330(a): the test load stands for all variable loads.
        (
            exceeds(vehicles, Some(people.stowed.value().unwrap_or(0.0) + spare_load.unwrap_or(0.0).max(0.0))),
            "particulars.people.stowed",
            "Stowed loads that include her greatest vehicle weight, so that the test load does too",
        ),
    ];
    let is_as_tested = test.is_finished() && test.finished_under.as_deref() == Some(scenario.particulars);
    let first = if is_as_tested { ". Reopen the test before you change it" } else { "" };
    doubts.into_iter().filter(|doubt| doubt.0).map(move |(_, field, what)| Need::new(field, [what, first].concat()))
}
