use super::samples::{WORKBOOK, zip};
use super::*;

fn edited(from: &str, to: &str) -> Vec<u8> {
    zip(&WORKBOOK.map(|(name, xml)| (name, xml.replace(from, to))))
}

fn last_arm(file: &[u8]) -> Result<f64, String> {
    match table(file, TableKind::RightingArms, "") {
        Ok(Table::RightingArms(curve)) => Ok(curve.at(10.0).unwrap()),
        other => Err(other.unwrap_err().to_string()),
    }
}

#[test]
fn the_sheet_that_holds_the_table_is_read() {
    assert_eq!(last_arm(&zip(&WORKBOOK)), Ok(1.234 * FOOT));
    assert_eq!(seen(zip(&WORKBOOK), TableKind::RightingArms, "").questions[0].chosen.as_deref(), Some("GZ & notes"));
    assert!(last_arm(&edited("one.xml\"", "two.xml\"")).unwrap_err().contains("several sheets"));
}

#[test]
fn a_cell_means_what_it_shows() {
    assert_eq!(last_arm(&edited(r#""D5" s="0""#, r#""D5" s="2""#)), Ok(1.234 * INCH));
    assert!(
        last_arm(&edited(r#""D5" s="0""#, r#""D5" s="1""#))
            .unwrap_err()
            .contains("line 5, column 4, the righting arm “a date”")
    );
    assert!(last_arm(&edited("<v>1.234</v>", "")).unwrap_err().contains("formula not calculated"));
}

#[test]
fn damage_and_false_sizes_are_refused() {
    let file = zip(&WORKBOOK);
    assert_eq!(Sheet::read(&file[..file.len() - 30]), Err(ImportError::Damaged("xlsx")));
    assert_eq!(Sheet::read(&edited("</x:worksheet>", "")), Err(ImportError::Damaged("xlsx")));
    assert!(matches!(Sheet::read(&edited("D5", "ZZZZ5")), Err(ImportError::TooMany { what: "columns", .. })));
    assert!(matches!(Sheet::read(&zip(&[("notes.txt", "hello")])), Err(ImportError::OtherFormat(_))));
    let size_field = file.windows(4).position(|signature| signature == b"PK\x01\x02").unwrap() + 24;
    for (claim, error) in [(4_000_000_000u32, ImportError::TooLarge), (10, ImportError::Damaged("xlsx"))] {
        let mut file = file.clone();
        file[size_field..size_field + 4].copy_from_slice(&claim.to_le_bytes());
        assert_eq!(Sheet::read(&file), Err(error));
    }
}

#[test]
fn what_a_workbook_keeps_out_of_sight_is_told() {
    let notices = |file| seen(file, TableKind::RightingArms, "").notices.concat();
    assert!(notices(edited(r#"row r="3""#, r#"row r="3" hidden="1""#)).contains("hidden rows"));
    assert!(!notices(zip(&WORKBOOK)).contains("hidden rows"));
    let renamed = table(edited("GZ &amp; notes", "Cross-curves"), TableKind::RightingArms, "sheet=Cross-curves");
    assert!(matches!(renamed, Err(ImportError::KnAsGz(_))));
}
