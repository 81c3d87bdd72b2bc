use super::*;

fn length(text: &str) -> Result<f64, ReadError> {
    read_quantity(text, Dimension::Length, Unit::named("ft"))
}

#[test]
fn reads_what_people_type() {
    for (text, inches) in [
        ("12.5", 150.0),
        ("12,5", 150.0),
        ("12' 6\"", 150.0),
        ("12’6”", 150.0),
        ("12'-6 1/2\"", 150.5),
        ("12 ft 6 in", 150.0),
        ("12-6-4", 150.5),
        ("6 1/2 in", 6.5),
        ("6-1/2\"", 6.5),
        ("6½ in", 6.5),
        ("2.54 m", 100.0),
        ("2,540 mm", 100.0),
        ("−1.", -12.0),
        (".5", 6.0),
    ] {
        assert!((length(text).unwrap() - inches * 0.0254).abs() < 1e-12, "{text}");
    }
    for (text, pounds) in [("9,435 lb", 9435.0), ("4.2 LT", 9408.0), ("1.234,5 lbs", 1234.5), ("12 000 lb", 12000.0)] {
        assert!((read_quantity(text, Dimension::Mass, None).unwrap() - pounds * 0.45359237).abs() < 1e-9, "{text}");
    }
}

#[test]
fn refuses_what_could_be_read_two_ways() {
    assert_eq!(read_quantity("4 tons", Dimension::Mass, None), Err(ReadError::BareTons));
    assert_eq!(length("1,234 m"), Err(ReadError::AmbiguousComma("1,234".into())));
    assert_eq!(length("5' 13\""), Err(ReadError::InchesOverflow));
    for text in
        ["12 6", "12-6", "61/2", "1/0", "1.2.3", "12 kg", "12 ft2", "NaN", "inf", "1e3", "-", ".", "--1", "1,,2"]
    {
        assert!(length(text).is_err(), "{text}");
    }
}

#[test]
fn an_entry_keeps_its_text_through_a_change_of_system() {
    let kind = <kind::Length as kind::Typed>::KIND;
    let stored = kind.stored("12.5", System::Us);
    assert_eq!(stored, "12.5 ft");
    assert_eq!(kind.editable(&stored, System::Metric), "3.81");
    assert_eq!(kind.editable(&stored, System::Us), "12.5");
    assert_eq!(kind.editable("12' 6\"", System::Us), "12' 6\"");
    assert_eq!(kind.editable("120 mm", System::Metric), "120 mm");
    assert_eq!(kind.read("-3 ft"), Err(ReadError::Negative));
}

#[test]
fn unreadable_text_is_saved_and_is_never_a_default() {
    let entry = Entry::<kind::WeightOrNone>::new("heavy");
    let saved = serde_json::to_string(&entry).unwrap();
    assert_eq!(serde_json::from_str::<Entry<kind::WeightOrNone>>(&saved).unwrap(), entry);
    assert!(entry.or(0.0, "loads", "Loads").is_err());
    assert!(serde_json::from_str::<Entry<kind::WeightOrNone>>("\"heavy\"").is_err());
}

#[test]
fn shows_numbers_and_tape_readings() {
    assert_eq!(decimal(-1234567.891, 2), "−1,234,567.89");
    assert_eq!(decimal(-0.0001, 2), "0.00");
    assert_eq!(System::Us.tape(6.43 * INCH), "6 3/8 in");
    assert_eq!(System::Us.tape(6.5 * INCH), "6 1/2 in");
    assert_eq!(System::Metric.tape(0.1639), "163 mm");
}
