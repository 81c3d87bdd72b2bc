//! Values that can be used but are unlikely. They change no verdict.

use crate::loading::Scenario;
use crate::rules::at_least;
use crate::rules::routing::HullForm;
use crate::units::{FOOT, Scale};
use crate::vessel::{Source, row_name};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Warning {
    pub(crate) field: String,
    pub(crate) text: String,
}

struct Watch(Vec<Warning>);

impl Watch {
    fn when(&mut self, unlikely: bool, field: &str, text: &str) {
        self.0.extend(unlikely.then(|| Warning { field: field.into(), text: text.into() }));
    }

    fn outside(&mut self, value: Option<f64>, usual: std::ops::RangeInclusive<f64>, field: &str, name: &str) {
        if let Some(value) = value.filter(|value| !usual.contains(value)) {
            let size = if value < *usual.start() { "small" } else { "large" };
            self.when(true, field, &format!("{name} is unusually {size}. Check the number and its unit."));
        }
    }
}

pub(super) fn exceeds(value: Option<f64>, limit: Option<f64>) -> bool {
    value.zip(limit).is_some_and(|(value, limit)| !at_least(limit, value))
}

pub(crate) fn warnings(scenario: &Scenario) -> Vec<Warning> {
    let mut watch = Watch(Vec::new());
    particulars(&mut watch, scenario);
    let test = &scenario.document.test;
    watch.outside(test.freeboard.value(), 0.1..=4.0, "test.freeboard", "The freeboard");
    watch.outside(
        scenario.document.inclining.density.value(),
        990.0..=1035.0,
        "inclining.density",
        "The water's density",
    );
    if scenario.document.calculation.source == Some(Source::RightingArms) {
        tables(&mut watch, scenario);
    }
    watch.0
}

fn particulars(watch: &mut Watch, scenario: &Scenario) {
    let particulars = scenario.particulars;
    let (size, people) = (&particulars.size, &particulars.people);
    let (length, beam) = (size.length.value(), size.beam.value());
    watch.outside(length, 12.0 * FOOT..=400.0 * FOOT, "particulars.size.length", "The length");
    watch.outside(
        beam,
        4.0 * FOOT..=length.map_or(100.0 * FOOT, |length| 0.75 * length),
        "particulars.size.beam",
        "The beam",
    );
    watch.outside(size.draft.value(), 0.1..=8.0, "particulars.size.draft", "The draft");
    for (entry, key, name) in [
        (&size.deck_length, "deck_length", "The length over deck"),
        (&size.waterline_length, "waterline_length", "The waterline length"),
    ] {
        let usual = length.map_or(0.0..=f64::MAX, |length| 0.6 * length..=1.25 * length);
        watch.outside(entry.value(), usual, &format!("particulars.size.{key}"), name);
    }
    let width = particulars.deck.passenger_width.value();
    let usual_width = beam.map_or(4.0 * FOOT..=40.0 * FOOT, |beam| 0.4 * beam..=1.05 * beam);
    watch.outside(width, usual_width, "particulars.deck.passenger_width", "The passenger deck's width");
    watch.outside(
        particulars.profile.hull_height.value(),
        0.15..=6.0,
        "particulars.profile.hull_height",
        "The hull side's height",
    );
    for (index, shape) in particulars.profile.shapes.iter().enumerate() {
        let long = exceeds(shape.length.value(), length.map(|length| 1.2 * length));
        watch.when(
            long,
            &format!("particulars.profile.shapes.{index}.length"),
            "A shape of the side view is longer than the vessel.",
        );
    }
    if particulars.hull == HullForm::Pontoon {
        watch.outside(particulars.pontoons.width.value(), 0.3..=2.0, "particulars.pontoons.width", "The tube's width");
        let long = exceeds(particulars.pontoons.length.value(), length.map(|length| 1.1 * length));
        watch.when(long, "particulars.pontoons.length", "The tubes are longer than the vessel.");
        let overhangs = exceeds(width, scenario.width().ok());
        watch.when(
            overhangs,
            "particulars.deck.passenger_width",
            "The passenger deck is wider than the tubes' outer edges, which closes the pontoon test.",
        );
    }
    watch.when(
        exceeds(people.upper_deck.value(), people.passengers.value()),
        "particulars.people.upper_deck",
        "More passengers are on the upper deck than aboard.",
    );
    watch.when(
        people.crew.value() == Some(0.0),
        "particulars.people.crew",
        "There is no crew. The operator counts as one.",
    );
    let standard = scenario.standard_weight();
    let text = format!(
        "The weight per person is below the rule's {}. That needs the Coast Guard's permission in writing: 170.090(c).",
        scenario.basis.system.brief(Scale::Weight, standard)
    );
    watch.when(exceeds(Some(standard), people.weight_each.value()), "particulars.people.weight_each", &text);
}

fn tables(watch: &mut Watch, scenario: &Scenario) {
    for (index, condition) in scenario.document.calculation.conditions.iter().enumerate() {
        let (name, field) =
            (row_name(&condition.name, "Condition", index), |key| format!("calculation.conditions.{index}.{key}"));
        let part_load = exceeds(scenario.passengers().ok(), condition.passengers.value().filter(|&count| count > 0.0));
        watch.when(
            part_load,
            &field("passengers"),
            &format!("{name}: its table is for fewer passengers than she is to carry."),
        );
        if let (Ok(length), Ok(beam), Ok(draft)) = (scenario.length(), scenario.beam(), scenario.deepest_draft()) {
            let block = 1025.0 * length * beam * draft;
            watch.outside(
                condition.displacement.value(),
                0.03 * block..=1.1 * block,
                &field("displacement"),
                &format!("{name}: the displacement"),
            );
        }
        let Some(curve) = condition.curve.as_ref().and_then(|curve| curve.side(true)) else { continue };
        let (upright, (heel, arm)) = (curve.points()[0].1, curve.points()[1]);
        let slope = (arm - upright) / heel.to_radians().sin();
        if let Some(gm) = condition
            .gm
            .value()
            .filter(|gm| heel <= 15.0 && (gm - slope).abs() > 0.2 * gm.abs().max(slope.abs()) + 0.01)
        {
            let [gm, slope] = [gm, slope].map(|value| scenario.basis.system.show(Scale::Length, value));
            watch.when(
                true,
                &field("gm"),
                &format!("{name}: GM is {gm}, but the curve's slope gives about {slope}. Check both, and their units."),
            );
        }
    }
}
