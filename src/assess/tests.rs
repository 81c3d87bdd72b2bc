mod calculated;
mod contradictions;
mod dockside;
mod lightship;
mod searches;

use super::*;
use crate::rules::Check;
use crate::rules::Verdict::{Fail, Incomplete, NotApplicable, Pass};
use crate::vessel::fixtures::{barge, changed, leaves, pointer, sample, tree};
use crate::vessel::samples;
use serde_json::{Value, json};

fn verdict(document: &Document) -> Verdict {
    assess_document(document).verdict
}

/// The first condition's check with this citation.
fn check(document: &Document, citation: &str) -> Check {
    let outcomes = assess_document(document).conditions.remove(0).outcomes;
    outcomes.into_iter().flat_map(|outcome| outcome.checks).find(|check| check.citation == citation).unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

#[test]
fn the_examples_pass_or_fail_as_they_say() {
    for sample in samples::all() {
        let assessment = assess_document(&sample);
        assert_eq!(
            assessment.verdict,
            if sample.description.contains("fails") { Fail } else { Pass },
            "{}",
            assessment.summary
        );
        assert_eq!(assessment.warnings, [], "{}", sample.name);
    }
}

#[test]
fn a_vessel_that_no_rule_covers_is_told_so() {
    let assessment = assess_document(&changed(&sample("Petrel"), json!({"particulars.hull": "trimaran"})));
    assert_eq!(assessment.verdict, NotApplicable);
    assert!(assessment.summary.contains("trimaran"));
}

#[test]
fn blanking_or_garbling_an_entry_never_turns_a_fail_into_a_pass() {
    let failing = [
        sample("Awning"),
        changed(&sample("Marigold"), json!({"test.shifts.3.freeboard": "22 in"})),
        changed(&sample("Lily"), json!({"test.trim_aft": "-1 in"})),
        changed(&sample("Petrel"), json!({"particulars.sails.0.area": "9000 ft²"})),
        changed(&barge(), json!({"calculation.lightship.vcg": "2.68 m"})),
    ];
    // A blank here is an answer, which the field spells out: the shape stands on the deck.
    let blank_is_an_answer = |path: &str| path.ends_with("raised") || path.ends_with("weight_each");
    for document in failing {
        assert_eq!(verdict(&document), Fail, "{}", document.name);
        let whole = tree(&document);
        for path in leaves("", &whole).into_iter().filter(|path| whole.pointer(&pointer(path)) != Some(&json!(""))) {
            for lost in
                [json!({"unread": "?"}), Value::Null].into_iter().take(if blank_is_an_answer(&path) { 1 } else { 2 })
            {
                let mut tree = whole.clone();
                *tree.pointer_mut(&pointer(&path)).unwrap() = lost;
                if let Ok(document) = Document::from_json(&tree.to_string()) {
                    assert_ne!(verdict(&document), Pass, "{} without {path}", document.name);
                }
            }
        }
    }
}

#[test]
fn unlikely_values_draw_warnings() {
    let changes = json!({"particulars.size.beam": "400 ft", "calculation.conditions.0.gm": "9 ft",
        "particulars.people.weight_each": "160 lb"});
    let fields: Vec<String> = assess_document(&changed(&sample("Petrel"), changes.clone()))
        .warnings
        .into_iter()
        .map(|warning| warning.field)
        .collect();
    assert!(changes.as_object().unwrap().keys().all(|field| fields.contains(field)), "{fields:?}");
}
