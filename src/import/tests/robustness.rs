//! No reader panics, whatever it is given, and the limits hold.

use super::fuzz::{Mutator, PARSERS};
use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(46), failure_persistence: None, ..ProptestConfig::with_cases(200) })]

    #[test]
    fn no_reader_panics_on_any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..300)) {
        PARSERS.iter().for_each(|parser| (parser.read)(&bytes));
    }

    #[test]
    fn no_reader_panics_on_a_mutated_sample(seed in any::<u64>()) {
        let mut mutator = Mutator::new(seed);
        PARSERS.iter().for_each(|parser| (parser.read)(&mutator.input(&(parser.seeds)())));
    }

    #[test]
    fn an_arm_is_read_exactly_or_refused(millimetres in -9_999_999..9_999_999, style in 0..4usize, separator in "[\t;|]") {
        let arm = f64::from(millimetres) / 1000.0;
        let plain = crate::units::decimal(arm, 3);
        let text = match style {
            0 => plain,
            1 => plain.replace(',', ""),
            2 => plain.replace(',', " ").replace('.', ","),
            _ => plain.replace(',', "_").replace('.', ",").replace('_', "."),
        };
        let file = format!("Heel{separator}GZ (mm)\n0{separator}0\n10{separator}{text}");
        match table(&file, TableKind::RightingArms, "") {
            Ok(Table::RightingArms(curve)) => assert_near(&[curve.at(10.0).unwrap()], &[arm / 1000.0], &file),
            other => prop_assert!(matches!(other, Err(ImportError::Unanswered(_))), "{file}: {other:?}"),
        }
    }
}

#[test]
fn tables_past_the_limits_are_refused() {
    let refusal = |text: String| Sheet::read(text.as_bytes()).unwrap_err().to_string();
    assert!(refusal("1,2\n".repeat(100_001)).contains("100,000 rows"));
    assert!(refusal("1,".repeat(20_000)).contains("16,384 columns"));
    assert!(refusal("1,".repeat(10_000) + &"\n1,2".repeat(300)).contains("2,000,000 cells"));
    assert!(refusal("\n".repeat(2_000_001)).contains("2,000,000 lines"));
    assert!(refusal("x".repeat(1_000_001)).contains("characters on a line"));
    assert_eq!(Sheet::read(&vec![0; MOST_BYTES + 1]), Err(ImportError::TooLarge));
    let unpacks_to_101_mb = samples::gzip(&vec![b' '; 1_000_000]).repeat(101);
    assert_eq!(Sheet::read(&unpacks_to_101_mb), Err(ImportError::TooLarge));
}
