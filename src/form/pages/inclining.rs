//! The inclining test or deadweight survey, and the log of changes since.

use super::{Form, loading, proof_test};
use crate::form::{Edit, Widget};
use crate::loading::Scenario;
use crate::report::documents::Paper;
use crate::report::{Block, Study, inclining as show};
use crate::units::Entry;
use crate::vessel::{Action, Document, Inclining, Item, LightweightBasis, Source, WeightChange};

const MOST_PENDULUMS: usize = 3;

pub(super) fn page(form: &mut Form, document: &mut Document) {
    let drift = show::later_changes(&Scenario::of(document));
    let (test, calculation) = (&mut document.inclining, &mut document.calculation);
    form.at("inclining").section("Finding her lightweight", "", |form| {
        let bases = [
            (LightweightBasis::Test, "Inclining test", "Finds her weight, VCG and LCG"),
            (
                LightweightBasis::SisterVessel,
                "Survey, with a sister vessel",
                "Her VCG is taken from an approved sister",
            ),
            (LightweightBasis::Estimate, "Survey, with an estimate", "Her VCG is estimated on the safe side"),
        ];
        form.choice("basis", &mut test.basis, "Method", &bases);
        let plans = Block::fold(
            "Plans to have at hand (170.180)",
            vec![Block::List(show::PLANS_AT_HAND.map(String::from).to_vec())],
        );
        form.blocks([Block::text(show::basis(test.basis)), plans]);
    });
    form.section("How she floats", "Read both sides at several places: at least two, and five if you can.", |form| {
        waterline(form, test, calculation.source)
    });
    form.section(
        "What is not part of her lightship",
        "Take off the test weights, people and gear; add or move what is not yet in place.",
        |form| {
            form.list("adjustments", "Item", &mut test.adjustments, change);
            if test.basis != LightweightBasis::Test {
                form.number("assumed_vcg", &mut test.assumed_vcg, "Lightship VCG")
                    .directions("above baseline", "below baseline")
                    .help("From the sister vessel's approved result, or your estimate.");
            }
        },
    );
    if test.basis == LightweightBasis::Test {
        form.section(
            "Weight movements",
            "Start with her upright and the readings at zero. Each reading counts from that start. Eight movements \
             are usual, heeling her 1° to 4° each way.",
            |form| movements(form, test),
        );
    }
    form.section("Result", "", |form| {
        if let Some(Edit::Lightship { found, includes_log }) = form.study(Study::Inclining) {
            let [lcg, tcg, vcg] = found.centre.map(|value| Entry::of(value, form.system));
            let tcg = if found.centre[1].abs() < 1e-4 { Entry::default() } else { tcg };
            calculation.lightship =
                Item { weight: Entry::of(found.mass, form.system), lcg, tcg, vcg, ..calculation.lightship.clone() };
            if includes_log {
                document.test.outlast(std::mem::take(&mut test.later_changes));
            }
        }
        form.fold("Date, place and attendance", false, |form| {
            proof_test::attendance(form.at("inclining.attendance"), &mut test.attendance)
        });
        form.show(
            "record",
            Widget::Paper { paper: Paper::IncliningRecord, about: "Readings, plot, reduction and signature lines." },
        );
    });
    if calculation.source == Some(Source::RightingArms) {
        loading::lightship(form, calculation);
    }
    let introduction = "Log what is added, taken off or moved after her lightship was found. Loading conditions from \
                        a hull or cross curves include it.";
    form.at("inclining").section("Changes since", introduction, |form| {
        form.list("later_changes", "Change", &mut test.later_changes, change);
        form.blocks(drift);
    });
}

fn waterline(form: &mut Form, test: &mut Inclining, source: Option<Source>) {
    form.number("density", &mut test.density, "Density of the water")
        .help("By hydrometer. Type 1.025 sg for a specific gravity.");
    form.list("waterline", "Reading", &mut test.waterline, |form, reading| {
        let mut kinds = vec![(false, "Draft, above the baseline", "")];
        kinds.extend((source != Some(Source::RightingArms)).then_some((true, "Freeboard, to the deck edge", "")));
        form.choice("is_freeboard", &mut reading.is_freeboard, "Kind of reading", &kinds).menu();
        form.number("forward", &mut reading.forward, "Distance forward").directions("forward", "aft");
        form.number("port", &mut reading.port, "Port");
        form.number("starboard", &mut reading.starboard, "Starboard");
    });
    if source == Some(Source::RightingArms) {
        form.number("displacement", &mut test.displacement, "Displacement at this waterline")
            .help("From her hydrostatics, corrected for the water's density.");
        form.number("km", &mut test.km, "KM at this waterline");
    }
    if source != Some(Source::Hull) {
        form.number("lcb", &mut test.lcb, "LCB at this waterline")
            .directions("forward", "aft")
            .blank(if source == Some(Source::CrossCurves) { "from the table" } else { "" });
    }
}

fn movements(form: &mut Form, test: &mut Inclining) {
    let mut count = test.pendulums.len();
    let instruments = [
        (0, "An inclinometer", ""),
        (1, "One pendulum", ""),
        (2, "Two pendulums", ""),
        (MOST_PENDULUMS, "Three pendulums", ""),
    ];
    form.choice("pendulums", &mut count, "Heel is read with", &instruments).menu();
    test.pendulums.resize(count, Entry::default());
    for (index, length) in test.pendulums.iter_mut().enumerate() {
        form.number(&format!("pendulums.{index}"), length, &format!("Length of pendulum {}", index + 1))
            .sketch("pendulum")
            .help("From the pivot to the batten.");
    }
    form.list("movements", "Movement", &mut test.movements, |form, movement| {
        form.number("weight", &mut movement.weight, "Weight moved");
        form.number("distance", &mut movement.distance, "Distance across").directions("to starboard", "to port");
        movement.deflections.resize(count.max(movement.deflections.len()), Entry::default());
        for (index, deflection) in movement.deflections.iter_mut().take(count).enumerate() {
            form.number(&format!("deflections.{index}"), deflection, &format!("Pendulum {}", index + 1))
                .directions("to starboard", "to port");
        }
        if count == 0 {
            form.number("angle", &mut movement.angle, "Heel").directions("to starboard", "to port");
        }
        form.toggle("left_out", &mut movement.left_out, "Leave this reading out of the line");
    });
    form.fold("Slack tanks during the test", !test.slack_tanks.is_empty(), |form| {
        form.list("slack_tanks", "Slack tank", &mut test.slack_tanks, |form, tank| {
            form.line("name", &mut tank.name, "Tank's name");
            form.number("length", &mut tank.length, "Length of the surface");
            form.number("breadth", &mut tank.breadth, "Breadth of the surface");
            form.number("density", &mut tank.density, "Density").help("Take the liquid's weight off below, too.");
        });
    });
}

fn change(form: &mut Form, change: &mut WeightChange) {
    form.choice(
        "action",
        &mut change.action,
        "Change",
        &[(Action::Remove, "Take off", ""), (Action::Add, "Add", ""), (Action::Move, "Move", "")],
    )
    .menu();
    form.within("item", |form| {
        form.line("name", &mut change.item.name, "What it is");
        loading::centre(form, &mut change.item);
    });
    if change.action == Action::Move {
        form.number("to_lcg", &mut change.to_lcg, "New distance forward").directions("forward", "aft");
        form.number("to_vcg", &mut change.to_vcg, "New height").directions("above baseline", "below baseline");
    }
}

/// Whether adopting a result must settle if the logged changes are in it. Righting-arm tables do not follow the
/// lightship, so their log stands until they are replaced.
pub(crate) fn adoption_meets_a_log(document: &Document) -> bool {
    !document.inclining.later_changes.is_empty() && document.calculation.source != Some(Source::RightingArms)
}
