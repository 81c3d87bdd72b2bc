//! What was recorded at the dock, read as numbers.

use crate::assess::warnings::exceeds;
use crate::loading::{Scenario, answered, pontoon_section, unless};
use crate::rules::routing::HullForm;
use crate::units::{Input, Need};
use crate::vessel::{ProofTest, Row};

/// One line of the log that has been filled in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    /// So far.
    pub(crate) moment: f64,
    pub(crate) freeboard: f64,
}

/// The log as far as it is filled in, and what stops it there. A wholly blank line is not yet a shift.
pub(crate) fn readings(test: &ProofTest) -> (Vec<Reading>, Option<Need>) {
    let mut readings: Vec<Reading> = Vec::new();
    for (index, shift) in test.shifts.iter().enumerate().filter(|(_, shift)| **shift != Default::default()) {
        let row = Row::new("test.shifts", index, "", "Shift");
        let read = || -> Input<Reading> {
            let moment =
                row.need(&shift.weight, "weight", "weight")? * row.need(&shift.distance, "distance", "distance")?;
            let freeboard = row.need(&shift.freeboard, "freeboard", "freeboard")?;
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
pub(in crate::assess) struct Observed {
    pub(in crate::assess) load: Input,
    pub(in crate::assess) upper_deck_load: Input,
    pub(in crate::assess) moment: Input,
    pub(in crate::assess) station_beam: Input,
    pub(in crate::assess) before: Input,
    pub(in crate::assess) after: Input,
    pub(in crate::assess) in_trim_test: Input,
    pub(in crate::assess) load_at_edge: bool,
    pub(in crate::assess) ferry_stayed_clear: Input<bool>,
}

pub(in crate::assess) fn measured(test: &ProofTest) -> Observed {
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

/// Readings that cannot be true of this vessel, as when inches are typed for feet.
pub(super) fn impossibilities(scenario: &Scenario) -> Vec<Need> {
    let (test, mut checks) = (&scenario.document.test, Vec::new());
    let widths = [scenario.width().ok(), scenario.passenger_width().ok()];
    let width = widths.into_iter().flatten().reduce(f64::max).map(|width| 1.05 * width);
    for (index, shift) in test.shifts.iter().enumerate() {
        let row = Row::new("test.shifts", index, "", "Shift");
        let mut check = |impossible: bool, key, what| checks.extend(impossible.then(|| Err(row.lacks(key, what))));
        check(exceeds(shift.distance.value(), width), "distance", "a distance that is within her width");
        check(exceeds(shift.weight.value(), test.load.value()), "weight", "no more weight than is aboard");
    }
    let most_moment = test.load.value().zip(width).map(|(load, width)| load * width / 2.0);
    let beyond_reach = exceeds(readings(test).0.last().map(|last| last.moment), most_moment);
    checks.push(unless(
        beyond_reach,
        "test.shifts",
        "Shifts that add up to no more than the whole load moved to her side",
    ));
    if scenario.particulars.hull == HullForm::Pontoon {
        let depth = pontoon_section(scenario.particulars).ok().map(|tube| tube.depth());
        for (field, top) in [("test.trim_forward", &test.trim_forward), ("test.trim_aft", &test.trim_aft)] {
            checks.push(unless(
                exceeds(top.value(), depth),
                field,
                "A height above the water that is less than the tube's own",
            ));
        }
    } else {
        checks.push(unless(
            exceeds(test.station_beam.value(), scenario.beam().ok().map(|beam| 1.05 * beam)),
            "test.station_beam",
            "A beam at the station that is within her beam",
        ));
    }
    // Her side's average height cannot be much under its least.
    let lower_than_measured =
        exceeds(test.freeboard.value().map(|least| 0.8 * least), scenario.particulars.profile.hull_height.value());
    checks.push(unless(
        lower_than_measured,
        "test.freeboard",
        "A freeboard that agrees with the height of the hull side under Particulars",
    ));
    checks.into_iter().filter_map(Result::err).collect()
}
