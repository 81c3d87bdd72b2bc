//! Judging a proof test from what was recorded at the dock.

use super::lapse;
use super::route::{cockpit_length, deck_type};
use crate::loading::profile::{Canvas, total};
use crate::loading::{Scenario, answered, pontoon_section};
use crate::rules::proof::{self, Applied, Targets};
use crate::rules::routing::{DeckType, HullForm};
use crate::rules::simplified_test::Deck;
use crate::rules::{Basis, Outcome, Rule, Verdict, at_least, pontoon_test, simplified_test};
use crate::units::{Input, Need};
use crate::vessel::{Preparation, ProofTest};

#[derive(Clone, Debug)]
pub(crate) struct TestResult {
    pub(crate) outcome: Outcome,
    pub(crate) targets: Targets,
    /// What the readings alone give, before the test is finished and whether or not it has lapsed.
    pub(crate) by_readings: Verdict,
    /// What has changed since the test was finished.
    pub(crate) lapsed: Vec<String>,
    /// Freeboard before the shifts, and at its least after them.
    pub(crate) freeboards: (Option<f64>, Option<f64>),
    pub(crate) station_beam: Option<f64>,
    pub(crate) tube: Option<pontoon_test::Section>,
}

/// One line of the log that has been filled in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    /// So far.
    pub(crate) moment: f64,
    pub(crate) freeboard: f64,
}

pub(crate) const PREPARATIONS: [Preparation; 7] = [
    Preparation::Complete,
    Preparation::Ballast,
    Preparation::Tanks,
    Preparation::Scuppers,
    Preparation::Lifesaving,
    Preparation::WeightHeight,
    Preparation::Afloat,
];

/// The log as far as it is filled in, and what stops it there. A wholly blank line is not yet a shift.
pub(crate) fn readings(test: &ProofTest) -> (Vec<Reading>, Option<Need>) {
    let mut readings: Vec<Reading> = Vec::new();
    for (index, shift) in test.shifts.iter().enumerate().filter(|(_, shift)| **shift != Default::default()) {
        let ask = |key: &str| (format!("test.shifts.{index}.{key}"), format!("Shift {}: {key}", index + 1));
        let [weight, distance, freeboard] = [ask("weight"), ask("distance"), ask("freeboard")];
        let read = || -> Input<Reading> {
            let moment = shift.weight.need(&weight.0, &weight.1)? * shift.distance.need(&distance.0, &distance.1)?;
            let freeboard = shift.freeboard.need(&freeboard.0, &freeboard.1)?;
            Ok(Reading { moment: moment + readings.last().map_or(0.0, |last| last.moment), freeboard })
        };
        match read() {
            Ok(reading) => readings.push(reading),
            Err(need) => return (readings, Some(need)),
        }
    }
    (readings, None)
}

/// What a test is judged on: measured at the dock, or predicted.
pub(super) struct Observed {
    pub(super) load: Input,
    pub(super) upper_deck_load: Input,
    pub(super) moment: Input,
    pub(super) station_beam: Input,
    pub(super) before: Input,
    pub(super) after: Input,
    pub(super) in_trim_test: Input,
    pub(super) load_at_edge: bool,
    pub(super) ferry_stayed_clear: Input<bool>,
}

fn measured(test: &ProofTest) -> Observed {
    let (log, unfinished) = readings(test);
    let no_shift = || Need::new("test.shifts", "The shifts of weight, with a freeboard after each");
    let before = test.freeboard.need("test.freeboard", "Freeboard with the load aboard");
    // Every freeboard counts toward a fail, even one whose weight or distance is missing.
    let least = test.shifts.iter().filter_map(|shift| shift.freeboard.value()).reduce(f64::min);
    let moment = match (unfinished, log.last(), &before) {
        (Some(need), ..) => Err(need),
        (_, None, _) => Err(no_shift()),
        (_, Some(last), Ok(before)) if last.freeboard >= *before => Err(Need::new(
            "test.shifts",
            "Freeboards taken on the low side: the last is no less than before the shifts",
        )),
        (_, Some(last), _) => Ok(last.moment),
    };
    let trims = [
        test.trim_forward.need("test.trim_forward", "Trim test, load forward"),
        test.trim_aft.need("test.trim_aft", "Trim test, load aft"),
    ];
    let in_trim_test = match trims {
        [Ok(forward), Ok(aft)] => Ok(forward.min(aft)),
        [Ok(top), Err(_)] | [Err(_), Ok(top)] if top < 0.0 => Ok(top),
        [Err(need), _] | [_, Err(need)] => Err(need),
    };
    let vehicles = test.ferry_vehicle_weight.need("test.ferry_vehicle_weight", "The greatest vehicle weight");
    Observed {
        load: test.load.need("test.load", "The test load put aboard"),
        upper_deck_load: test.upper_deck_load.need("test.upper_deck_load", "The load put on the upper deck"),
        moment,
        station_beam: test.station_beam.need("test.station_beam", "Beam at the measuring station"),
        before,
        after: least.ok_or_else(no_shift),
        in_trim_test,
        load_at_edge: test.load_at_edge,
        ferry_stayed_clear: answered(test.ferry_stayed_clear, "test.ferry_stayed_clear", "The ferry's loading test")
            .and_then(|clear| if clear { vehicles.map(|_| true) } else { Ok(false) }),
    }
}

/// The scenario in which the test was run: the finished test's own particulars, else today's.
pub(crate) fn as_tested<'a>(scenario: &Scenario<'a>) -> Scenario<'a> {
    let Some(particulars) = scenario.document.test.finished_under.as_deref() else { return *scenario };
    let basis = Basis {
        edition: particulars.edition,
        waters: particulars.waters.unwrap_or(crate::rules::Waters::Protected),
        ..scenario.basis
    };
    Scenario { particulars, basis, variation: crate::loading::Variation::NONE, ..*scenario }
}

pub(crate) fn judge(scenario: &Scenario, rule: Rule) -> TestResult {
    let test = &scenario.document.test;
    let mut result = if rule == Rule::SailingTrial {
        sailing_trial(scenario)
    } else {
        judge_observed(&as_tested(scenario), rule, measured(test))
    };
    if rule != Rule::SailingTrial && !PREPARATIONS.iter().all(|item| test.confirmed.contains(item)) {
        result.outcome.need(Need::new("test.confirmed", "The checklist of the vessel's condition"));
    }
    result.by_readings = result.outcome.verdict;
    match &test.finished_under {
        Some(then) => {
            result.lapsed = lapse::changes(then, scenario);
            if !result.lapsed.is_empty() {
                result
                    .outcome
                    .need(Need::new("test.finished_under", format!("A new test, since {}", result.lapsed.join("; "))));
            }
        }
        None if result.by_readings == Verdict::Pass => {
            result.outcome.need(Need::new("test.finished_under", "The readings pass: finish the test to record it"));
        }
        None => {}
    }
    result
}

fn sailing_trial(scenario: &Scenario) -> TestResult {
    let mut outcome = Outcome::new(Rule::SailingTrial, scenario.basis);
    let found = answered(
        scenario.document.test.trial_satisfactory,
        "test.trial_satisfactory",
        "The Coast Guard's finding at the trial",
    );
    outcome.observed(
        (
            "",
            "The Coast Guard found her satisfactory",
            "Evenkeel only records the finding; there is nothing to calculate.",
        ),
        &found,
    );
    let outcome = outcome.settled();
    TestResult {
        by_readings: outcome.verdict,
        outcome,
        targets: Targets::default(),
        lapsed: Vec::new(),
        freeboards: (None, None),
        station_beam: None,
        tube: None,
    }
}

pub(super) fn judge_observed(scenario: &Scenario, rule: Rule, seen: Observed) -> TestResult {
    let particulars = scenario.particulars;
    let mut complement = scenario.complement(scenario.passengers());
    if scenario.variation.passengers.is_some() {
        // At a small trial count, the upper deck's share cannot be more than the whole load.
        complement.upper_deck_passengers = complement.upper_deck_passengers.and_then(|aloft| {
            let persons = complement.passengers.clone()? + complement.crew.clone()?;
            Ok(aloft.min((persons / proof::upper_deck_load(1.0, 1.0)).floor()))
        });
    }
    let applied = Applied { load: seen.load, upper_deck_load: seen.upper_deck_load, moment: seen.moment };
    let windage = |canvas| scenario.loaded_pieces(canvas).map(|pieces| total(&pieces));
    let freeboards = (seen.before.clone().ok(), seen.after.clone().ok());
    let station_beam = seen.station_beam.clone().ok();
    let tube = pontoon_section(particulars).ok().filter(|_| rule == Rule::PontoonTest);
    let (outcome, targets) = if rule == Rule::PontoonTest {
        let given = pontoon_test::Given {
            complement,
            passenger_beam: scenario.passenger_width(),
            windage: windage(Canvas::Storm),
            section: pontoon_section(particulars),
            applied,
            load_at_edge: Ok(seen.load_at_edge),
            top_before: seen.before,
            top_after: seen.after,
            top_in_trim_test: seen.in_trim_test,
        };
        pontoon_test::judge(scenario.basis, &given)
    } else {
        // A catamaran under sail is judged by 171.057; her test is under bare poles.
        let under_sail = particulars.propulsion.has_sails() && particulars.hull == HullForm::Monohull;
        let given = simplified_test::Given {
            complement,
            crew_in_moment: particulars.people.crew_in_moment,
            passenger_beam: scenario.passenger_width(),
            windage: windage(Canvas::Storm),
            under_sail: under_sail.then(|| windage(Canvas::Full)),
            deck: deck(scenario),
            immersion: seen.before.clone().and_then(|before| Ok(before - seen.after?)),
            freeboard: seen.before,
            station_beam: seen.station_beam,
            applied,
            ferry_stayed_clear: particulars.deck.ferry.then_some(seen.ferry_stayed_clear),
        };
        simplified_test::judge(scenario.basis, &given)
    };
    TestResult { by_readings: outcome.verdict, outcome, targets, lapsed: Vec::new(), freeboards, station_beam, tube }
}

fn deck(scenario: &Scenario) -> Input<Deck> {
    let deck = &scenario.particulars.deck;
    Ok(match deck_type(scenario)? {
        DeckType::Flush if scenario.particulars.hull == HullForm::Catamaran => {
            Deck::FlushCatamaran { draft: scenario.deepest_draft() }
        }
        DeckType::Flush => Deck::Flush,
        DeckType::Open => Deck::Open,
        DeckType::Well => Deck::Well {
            non_return: deck.non_return_drains,
            gunwale_height: deck.gunwale_height.need("particulars.deck.gunwale_height", "Height of the gunwale"),
        },
        DeckType::Cockpit => {
            let (deck_length, cockpit_length) = (scenario.deck_length(), cockpit_length(scenario));
            if let (Ok(deck), Ok(cockpit)) = (&deck_length, &cockpit_length)
                && !at_least(deck / 2.0, *cockpit)
            {
                return Err(Need::new(
                    "particulars.deck.kind",
                    "The deck type “well deck”: a cockpit is at most half the length (175.400)",
                ));
            }
            Deck::Cockpit { deck_length, cockpit_length }
        }
    })
}
