use crate::case;
use crate::rules::Verdict;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use std::sync::LazyLock;

static CASES: LazyLock<Vec<Value>> = LazyLock::new(|| case::load(case::PROJECT_CASES));

fn of_rule(rule: &str, index: usize) -> Value {
    CASES.iter().filter(|case| case["rule"] == rule).nth(index).unwrap().clone()
}

fn scale(number: &mut Value, factor: f64) {
    *number = json!(number.as_f64().unwrap() * factor);
}

/// As if G had risen by `rise`.
fn lowered(case: &Value, rise: f64) -> Value {
    let mut case = case.clone();
    for point in case["given"]["curve"].as_array_mut().into_iter().flatten() {
        point[1] = json!(point[1].as_f64().unwrap() - rise * point[0].as_f64().unwrap().to_radians().sin());
    }
    case
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(170), failure_persistence: None, ..Default::default() })]

    #[test]
    fn more_wind_or_a_lower_curve_never_gains_the_weather_criterion(
        index in 0..24usize, start in 0.5..2.0, more in 1.0..2.0, rise in 0.0..1.0,
    ) {
        let mut before = of_rule("170.170", index);
        scale(&mut before["given"]["lateral_area"], start);
        let mut after = lowered(&before, rise);
        scale(&mut after["given"]["lateral_area"], more);
        prop_assert!(case::outcome(&before).verdict == Verdict::Pass || case::outcome(&after).verdict != Verdict::Pass);
    }

    #[test]
    fn a_lower_curve_never_gains_range(index in 0..24usize, start in -0.5..0.5, rise in 0.0..1.0) {
        let before = lowered(&of_rule("171.055", index), start);
        let range = |case: &Value| case::outcome(case).checks[0].verdict;
        prop_assert!(range(&before) == Verdict::Pass || range(&lowered(&before, rise)) != Verdict::Pass);
    }
}

#[test]
fn removing_an_input_never_makes_a_pass() {
    // In a case, leaving these out says "none"; the page asks for them in other ways.
    let optional = ["waters", "divers", "upper_deck_passengers", "propulsion"];
    for whole in CASES.iter().filter(|case| case["expect"]["verdict"] != "pass") {
        for key in whole["given"].as_object().unwrap().keys().filter(|key| !optional.contains(&key.as_str())) {
            let mut case = whole.clone();
            case["given"][key] = Value::Null;
            assert_ne!(case::outcome(&case).verdict, Verdict::Pass, "{} without {key}", case["name"]);
        }
    }
}

#[test]
fn cutting_a_table_short_never_makes_a_pass() {
    for whole in CASES.iter().filter(|case| case["expect"]["verdict"] != "pass") {
        let mut case = whole.clone();
        while case["given"]["curve"].as_array_mut().and_then(Vec::pop).is_some() {
            assert_ne!(
                case::outcome(&case).verdict,
                Verdict::Pass,
                "{} cut to {}",
                case["name"],
                case["given"]["curve"]
            );
        }
    }
}
