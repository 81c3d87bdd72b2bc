//! Capacity, fixes and limits, each held to the verdict of the vessel as changed.

use super::*;
use crate::rules::Waters;

fn carrying(document: &Document, waters: Waters, count: u32, evidence: Evidence) -> Verdict {
    let document = changed(document, json!({"particulars.waters": waters, "particulars.people.passengers": count}));
    judge(&Scenario::of(&document), &Solved::default(), evidence).verdict
}

#[test]
fn the_capacity_passes_and_one_more_does_not() {
    let tender = changed(&barge(), json!({"calculation.lightship.vcg": "2.45 m"}));
    let vessels = [
        tender,
        sample("Heron"),
        sample("Petrel"),
        super::calculated::calculated_pontoon(),
        sample("Lily"),
        sample("Marigold"),
    ];
    for document in vessels {
        let allowances = capacity::passengers(&document, &Waters::ALL, &|_| {});
        assert!(allowances[0].passengers > Some(6), "{}: {allowances:?}", document.name);
        for allowance in allowances {
            let evidence = if allowance.predicted { Evidence::Predicted } else { Evidence::Measured };
            let verdict = |count| carrying(&document, allowance.waters, count, evidence);
            let Some(count) = allowance.passengers else { continue };
            assert_eq!([verdict(count), verdict(count / 2)], [Pass; 2], "{}: {allowance:?}", document.name);
            assert!(count == 150 || verdict(count + 1) != Pass, "{}: {allowance:?}", document.name);
        }
    }
}

#[test]
fn a_pasted_curve_and_a_finished_test_support_only_their_own_load() {
    assert_eq!(capacity::passengers(&sample("Petrel"), &[Waters::Protected], &|_| {})[0].passengers, Some(36));
    let raised = changed(&sample("Marigold"), json!({"particulars.people.passengers": 25}));
    assert_eq!(capacity::tested(&raised), Some((18.0, Waters::Protected)));
    assert_eq!(capacity::tested(&changed(&raised, json!({"particulars.profile.shapes.0.height": "5 ft"}))), None);
}

#[test]
fn a_failed_test_gives_a_smaller_count_to_try() {
    // 8.5 in for 4,875 ft·lb reaches the 7.5 in limit at 4,301 ft·lb, which is Mp for 16.4 passengers.
    let failed = changed(&sample("Marigold"), json!({"test.shifts.3.freeboard": "21.5 in"}));
    assert_eq!(fixes::fixes(&failed, &|_| {})[0].variation.passengers, Some(16.0));
    // The tubes predict a pass, but the test itself knows better.
    let pontoon = changed(&sample("Lily"), json!({"test.trim_aft": "-1 in"}));
    assert_eq!(capacity::passengers(&pontoon, &[Waters::Protected], &|_| {})[0].passengers, Some(13));
}

#[test]
fn the_greatest_sail_area_passes_and_a_little_more_does_not() {
    let schooner = sample("Petrel");
    let square_feet = capacity::sail_area(&schooner, Waters::Exposed).unwrap() / 0.3048f64.powi(2);
    let with = |total: f64| {
        let mut document = schooner.clone();
        for sail in &mut document.particulars.sails {
            sail.area.text = format!("{} m²", sail.area.value().unwrap() * total / 2000.0);
        }
        verdict(&document)
    };
    assert_eq!([with(square_feet), with(square_feet + 1.0)], [Pass, Fail]);
}

#[test]
fn each_fix_passes_when_it_is_made_and_a_smaller_one_does_not() {
    let document = changed(
        &barge(),
        json!({"calculation.lightship.vcg": "2.62 m", "particulars.profile.shapes.0.height": "4 m",
            "capacity.ballast_height": "0.1 m", "particulars.people.passengers": 30}),
    );
    assert_eq!(verdict(&document), Fail);
    let found = fixes::fixes(&document, &|_| {});
    assert_eq!(found.len(), 4, "{found:?}");
    let made = |index: usize, less: f64| {
        let variation = found[index].variation;
        let changes = match index {
            0 => json!({"particulars.people.passengers": variation.passengers.unwrap() + less}),
            1 => json!({"particulars.profile.shapes.0.length": format!("{} m", 10.0 * variation.wind + 0.05 * less)}),
            2 => {
                json!({"calculation.lightship.vcg": format!("{} m", 2.62 - (variation.lower_centre_by - 0.005 * less) * 183.5 / 180.0)})
            }
            _ => {
                let weight = format!("{} kg", variation.ballast.unwrap().0 - 10.0 * less);
                json!({"calculation.conditions.0.weights": [{"weight": weight, "lcg": "10 m", "vcg": "0.1 m"}]})
            }
        };
        verdict(&changed(&document, changes))
    };
    for (index, fix) in found.iter().enumerate() {
        assert_eq!([made(index, 0.0), made(index, 1.0)], [Pass, Fail], "{}", fix.advice);
    }
}

#[test]
fn just_under_the_limit_curve_passes_and_just_over_fails() {
    let document =
        changed(&barge(), json!({"particulars.deck.ordinary_form": false, "calculation.lightship.weight": "120 t"}));
    let (rule, overall) = limits::limits(&document, &|_| {}).unwrap().lines.pop().unwrap();
    assert!(rule.is_none() && overall.len() > 5);
    for limit in overall {
        // 4500 kg of persons stand at 4 m.
        let lightship = limit.displacement - 4500.0;
        let at = |kg: f64| {
            let vcg = (kg * limit.displacement - 18_000.0) / lightship;
            verdict(&changed(
                &document,
                json!({"calculation.lightship": {"weight": format!("{lightship} kg"), "lcg": "10 m",
                    "vcg": format!("{vcg} m")}}),
            ))
        };
        assert_eq!([at(limit.kg.unwrap() - 0.0002), at(limit.kg.unwrap() + 0.0015)], [Pass, Fail], "{limit:?}");
    }
}
