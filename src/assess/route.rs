//! The facts that decide which rules apply.

use crate::loading::{Scenario, answered, pontoon_section};
use crate::rules::routing::{self, DeckType, Facts, Route};
use crate::units::{Input, Need};

pub(super) fn deck_type(scenario: &Scenario) -> Input<DeckType> {
    answered(scenario.particulars.deck.kind, "particulars.deck.kind", "The type of deck")
}

pub(super) fn cockpit_length(scenario: &Scenario) -> Input {
    scenario.particulars.deck.cockpit_length.need("particulars.deck.cockpit_length", "Length of the cockpit")
}

pub(crate) fn route(scenario: &Scenario) -> Route {
    let particulars = scenario.particulars;
    let (tubes, sailing) = (&particulars.pontoons, &particulars.sailing);
    let tumblehome = particulars.size.tumblehome.need("particulars.size.tumblehome", "Tumblehome");
    let usual_build =
        answered(tubes.usual_build, "particulars.pontoons.usual_build", "Whether she is of the usual pontoon build");
    let facts = Facts {
        method: particulars.method,
        hull: particulars.hull,
        propulsion: particulars.propulsion,
        circumstances: particulars.circumstances,
        length: scenario.length(),
        passengers: scenario.passengers(),
        deck: deck_type(scenario),
        tumblehome: tumblehome.and_then(|inward| Ok(inward / scenario.beam()?)),
        ordinary_form: answered(
            particulars.deck.ordinary_form,
            "particulars.deck.ordinary_form",
            "Whether she is of ordinary form",
        ),
        pontoons: if tubes.three { 3 } else { 2 },
        pontoon_lacks: usual_build.and_then(|usual| match (usual, tubes.lacks.is_empty()) {
            (true, _) => Ok(Vec::new()),
            (false, false) => Ok(tubes.lacks.clone()),
            (false, true) => Err(Need::new("particulars.pontoons.lacks", "Which of the usual features she lacks")),
        }),
        pontoon_spacing: scenario.hull_spacing(),
        pontoon_width: pontoon_section(particulars).map(|section| section.width()),
        daylight_only: answered(
            sailing.daylight_only,
            "particulars.sailing.daylight_only",
            "Whether she sails only by day",
        ),
        usual_rig: answered(sailing.usual_rig, "particulars.sailing.usual_rig", "Whether her rig and hull are usual"),
        floods_beyond_60: answered(
            sailing.floods_beyond_60,
            "particulars.sailing.floods_beyond_60",
            "Whether she stays tight past 60°",
        ),
        cockpit_share: cockpit_length(scenario).and_then(|cockpit| Ok(cockpit / scenario.deck_length()?)),
        self_bailing: answered(
            sailing.self_bailing,
            "particulars.sailing.self_bailing",
            "Whether the cockpit is self-bailing",
        ),
    };
    routing::route(scenario.basis, &facts)
}
