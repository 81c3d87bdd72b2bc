use super::documents::{Paper, render};
use super::*;
use crate::rules::Propulsion;
use crate::rules::routing::HullForm;
use crate::vessel::fixtures::{barge, changed, leaves, pointer, sample, tree};
use crate::vessel::{Document, samples};
use serde_json::json;

const PAPERS: [Paper; 5] =
    [Paper::Calculation, Paper::TestRecord, Paper::IncliningRecord, Paper::Booklet, Paper::OperatingLimits];
const INCOMPLETE: &str = "This document is incomplete";

#[test]
fn users_text_stays_text_in_every_document() {
    let attack = "</style></title><script>\"&";
    for document in [sample("Heron"), sample("Marigold")] {
        let whole = tree(&document);
        let is_free_text = |path: &String| {
            ["name", "description", "route", "owner", "place", "remarks", "fixed_ballast"]
                .iter()
                .any(|key| path.ends_with(key))
        };
        let changes = leaves("", &whole)
            .into_iter()
            .filter(|path| is_free_text(path) && whole.pointer(&pointer(path)).unwrap().is_string());
        let document = changed(&document, changes.map(|path| (path, json!(attack))).collect());
        for paper in PAPERS {
            let html = render(&document, paper, &|_| {});
            assert!(!html.contains("<script") && html.matches("</style>").count() == 1, "{paper:?}");
            assert!(html.contains("&lt;script&gt;&quot;&amp;"), "{paper:?}");
        }
    }
}

#[test]
fn a_spreadsheet_gets_numbers_as_numbers_and_no_formula() {
    let table = Table {
        title: String::new(),
        headings: vec!["=1+1".into(), "a\"b".into()],
        rows: vec![vec!["−1,234.50".into(), "-2+3".into()]],
    };
    assert_eq!(table.to_csv(), "\u{feff}\"'=1+1\",\"a\"\"b\"\r\n-1234.50,\"'-2+3\"\r\n");
}

#[test]
fn an_unfinished_document_says_so_before_anything_else() {
    for paper in PAPERS {
        let html = render(&Document::new(HullForm::Monohull, Propulsion::Power), paper, &|_| {});
        assert!(html.find(INCOMPLETE).unwrap() < html.find("<h2>").unwrap_or(usize::MAX), "{paper:?}");
    }
    assert!(!render(&sample("Marigold"), Paper::TestRecord, &|_| {}).contains(INCOMPLETE));
    assert!(!render(&sample("Heron"), Paper::Booklet, &|_| {}).contains(INCOMPLETE));
    let lifts = changed(&sample("Heron"), json!({"paperwork.lifting.applies": true}));
    assert!(render(&lifts, Paper::Booklet, &|_| {}).contains("Still to be supplied: Lifting limits"));
}

#[test]
fn the_2004_edition_is_called_superseded_on_every_result() {
    for sample in samples::all() {
        let document = changed(&sample, json!({"particulars.edition": "2004"}));
        assert!(Study::Results.run(&document, &|_| {}).verdict.unwrap().1.contains("superseded"));
        assert!(render(&document, Paper::OperatingLimits, &|_| {}).contains("superseded"));
    }
}

#[test]
fn the_limits_state_what_every_condition_relies_on() {
    let tank = json!({"name": "Trim tank", "contents": "other", "density": "1 sg", "length": "2 m", "breadth": "1 m",
        "depth": "1 m", "lcg": "10 m", "tcg": "0 m", "bottom": "0 m"});
    let [lead, cargo] =
        ["Lead", "Cargo"].map(|name| json!({"name": name, "weight": "900 kg", "lcg": "10 m", "vcg": "0 m"}));
    let conditions = json!([{"fills": ["100 %"], "weights": [lead, cargo]}, {"fills": ["80 %"], "weights": [lead]}]);
    let changes = json!({"particulars.people.all_seated": true, "calculation.tanks": [tank], "calculation.conditions": conditions});
    let html = render(&changed(&barge(), changes), Paper::OperatingLimits, &|_| {});
    for proviso in ["Everyone stays seated", "“Trim tank” is at least 80 % full", "“Lead”, 900 kg, is aboard"] {
        assert!(html.contains(proviso), "{proviso}");
    }
    assert!(!html.contains("Cargo"));
}

#[test]
fn the_booklet_s_lightweight_and_worksheet_carry_the_logged_changes() {
    let top = json!([{"action": "add", "item": {"weight": "2000 lb", "lcg": "30 ft", "vcg": "23 ft"}}]);
    let html = render(&changed(&sample("Heron"), json!({"inclining.later_changes": top})), Paper::Booklet, &|_| {});
    // 120,171 lb and 2,000 more.
    assert_eq!(html.matches("122,171").count(), 2);
}
