//! What the two proof tests share: the load of 178.330(a), the wind moment, and the check that enough was applied.

use super::outcome::About;
use super::{Basis, Outcome, Windage, at_least, gather, person};
use crate::units::{Input, Need, Scale};

/// Everyone and everything that the test weights stand in for.
#[derive(Clone, Debug)]
pub(crate) struct Complement {
    pub(crate) passengers: Input,
    pub(crate) crew: Input,
    pub(crate) weight_each: Input,
    pub(crate) upper_deck_passengers: Input,
    /// Sets of dive gear.
    pub(crate) divers: Input,
    /// Belongings that move with the passengers.
    pub(crate) effects: Input,
    /// Other loads, stowed.
    pub(crate) stowed: Input,
}

/// What was put aboard and moved.
#[derive(Clone, Debug)]
pub(crate) struct Applied {
    pub(crate) load: Input,
    pub(crate) upper_deck_load: Input,
    pub(crate) moment: Input,
}

/// The figures that a surveyor works to, as far as they are known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Targets {
    pub(crate) load: Option<f64>,
    pub(crate) upper_deck_load: Option<f64>,
    pub(crate) moment: Option<f64>,
    /// How far the low side may sink.
    pub(crate) immersion: Option<f64>,
}

/// Works out the test load, and checks what was aboard against it.
pub(super) fn check_load(outcome: &mut Outcome, basis: Basis, who: &Complement, applied: &Applied) -> Option<f64> {
    let system = basis.system;
    let known = gather!(outcome; passengers = who.passengers, crew = who.crew, each = who.weight_each,
        divers = who.divers, effects = who.effects, stowed = who.stowed);
    let required = known.map(|(passengers, crew, each, divers, effects, stowed)| {
        let gear = person::dive_gear(basis);
        outcome.step("Test load", Scale::Weight, (passengers + crew) * each + divers * gear + effects + stowed, || {
            let weight = |value| system.number(Scale::Weight, value);
            format!(
                "(passengers + crew) × weight each + dive gear + other loads = ({passengers} + {crew}) × {} + \
                 {divers} × {} + {}",
                crate::units::trimmed(system.shown(Scale::Weight, each), 3),
                weight(gear),
                weight(effects + stowed),
            )
        })
    });
    let about =
        ("(a)", "Test load aboard", "Weights must stand in for everyone and everything that the boat will carry.");
    enough(outcome, about, Scale::Weight, required, &applied.load, "test.load");
    required
}

/// 178.330(a)(4): the share of the test load that goes on the upper deck.
pub(crate) fn upper_deck_load(passengers: f64, weight_each: f64) -> f64 {
    passengers * weight_each * 1.33
}

/// Returns the share of `load` that belongs on the upper deck.
pub(super) fn check_upper_deck(
    outcome: &mut Outcome,
    basis: Basis,
    who: &Complement,
    applied: &Applied,
    load: f64,
) -> Option<f64> {
    let (aloft, each) = gather!(outcome; aloft = who.upper_deck_passengers, each = who.weight_each)?;
    if aloft == 0.0 {
        return Some(0.0);
    }
    let weight = |value| basis.system.number(Scale::Weight, value);
    let upper = outcome.step("Upper-deck load", Scale::Weight, upper_deck_load(aloft, each), || {
        format!("upper-deck passengers × weight each × 1.33 = {aloft} × {} × 1.33", weight(each))
    });
    if !at_least(load, upper) {
        let what = "Fewer passengers on the upper deck: 1.33 times their weight is more than the whole test load";
        outcome.need(Need::new("particulars.people.upper_deck", what));
        return None;
    }
    outcome.step("Main-deck load", Scale::Weight, load - upper, || {
        format!("test load − upper-deck load = {} − {}", weight(load), weight(upper))
    });
    let about = (
        "(a)",
        "Load on the upper deck",
        "A third more than its passengers weigh goes up top; the total stays the same.",
    );
    enough(outcome, about, Scale::Weight, Some(upper), &applied.upper_deck_load, "test.upper_deck_load");
    Some(upper)
}

pub(super) fn wind_moment(
    outcome: &mut Outcome,
    basis: Basis,
    name: &str,
    pressure: f64,
    windage: &Input<Windage>,
) -> Option<f64> {
    let Windage { area, height } = outcome.take(windage)?;
    let number = |scale, value| basis.system.number(scale, value);
    Some(outcome.step(name, Scale::Moment, pressure * area * height, || {
        format!(
            "P × A × H = {} × {} × {}",
            number(Scale::Pressure, pressure),
            number(Scale::Area, area),
            number(Scale::Arm, height)
        )
    }))
}

/// Takes the greatest of `moments`, and checks what was applied against it.
pub(super) fn check_moment(outcome: &mut Outcome, moments: &[Option<f64>], applied: &Applied) -> Option<f64> {
    let greatest =
        moments.iter().try_fold(0.0, |most: f64, moment| moment.filter(|m| m.is_finite()).map(|m| most.max(m)));
    let required = greatest
        .map(|moment| outcome.step("Required moment", Scale::Moment, moment, || "the greatest of these".into()));
    let about = (
        "(b)",
        "Heeling moment applied",
        "Weight times the distance moved must match the passengers crowding to one side, or the wind if that is worse.",
    );
    enough(outcome, about, Scale::Moment, required, &applied.moment, "test.shifts");
    required
}

/// Too little load or moment proves nothing, so it is incomplete and not a fail.
fn enough(outcome: &mut Outcome, about: About, scale: Scale, required: Option<f64>, given: &Input, field: &str) {
    let given = outcome.take(given);
    outcome.at_least(about, scale, required, given);
    outcome.short_is_incomplete(|| Need::new(field, format!("{}: not yet enough", about.1)));
}
