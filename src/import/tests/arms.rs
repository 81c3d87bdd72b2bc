use super::*;
use TableKind::RightingArms;

/// Heel and arm in feet, in turn.
#[track_caller]
fn feet(file: &str, answers: &str) -> Vec<f64> {
    match table(file, RightingArms, answers) {
        Ok(Table::RightingArms(curve)) => curve.points().iter().flat_map(|&(heel, arm)| [heel, arm / FOOT]).collect(),
        other => panic!("{file}\ngave {other:?}"),
    }
}

const CLEAN: [f64; 6] = [0.0, 0.0, 10.0, 0.6, 20.0, 1.15];

#[test]
fn every_layout_reads_as_the_clean_file() {
    for file in [
        "Heel (deg),GZ (ft)\n0,0\n10,0.6\n20,1.15",
        "sep=;\r\nTitle;\r\n;\r\nHEEL [°];gz [FT]\r\n0;0\r\n10;0,6\r\n20;1,15\r\n;\r\n",
        "Heel to Starboard\tGZ\rdeg\tft\r\n0,0\t0,000\r\n10,0\t0,600\r\n20,0\t1,150\r\n",
        "GZ_ft,Note,heel_deg\n1.15,\"peak, so far\",20\n0.6,,10\n0,upright,0\n",
        "Heel,GZ\n0°,0\n10°,0.6 ft\n20 deg,13.8 in\n",
        "Heel, GZ (ft), Note\n0, 0, \"a, b\"\n10, 6e-1, \n20, 1.15E+00, \n",
        "\"Heel\n(deg)\",\"GZ\n(ft)\"\n\"0\",\"0\"\n\"10\",\"0,6\"\n\"20\",\"1,15\"\n",
        "Vessel:,Ferano\nDisplacement,60,KG,4.5\nWind 40 kn\n\nAngle,Righting arm in feet\n0,0\n10,0.6\n20,1.15\n",
        "Condition 1,,\nAngle of,Heeling,Righting\nheel,arm,arm\n(deg),(ft),(ft)\n0,0.2,0\n10,0.2,0.6\n20,0.2,1.15\n",
        "Heel,Area under GZ (ft-deg),GZ (ft),KN (ft),RM (ft-LT)\n0,0,0,0,0\n10,3,0.6,1.4,36\n20,11.75,1.15,2.7,69\n",
        "Heel,GZ (ft)\n0,0\n10s,0.6\n10 S,0.6\n20° stbd,1.15\nMax GZ,1.15\nPrinted 2024\n",
        "Heel,Heel arm (ft),G.Z. (ft),KG corrected (ft)\n0,0.5,0,4\n10,0.5,0.6,4\n20,0.4,1.15,4\n",
        "Heel,GZ\n0,0\n10,7.2\n20,13.8\nAll lengths in inches\n",
        "Heel,GZ (ft)\n0,0\n10,0.6\n20,1.15\nComputed using cross curves\nSpecific gravity assumed 1.025\n",
        "Heel,GZ (ft)\n0,0\n10,0.6\nPage 2\nHeel,GZ (ft)\n20,1.15\n",
        "| Heel | GZ (ft) |\n|---|--:|\n| 0 | 0 |\n| 10 | 0.6 |\n| 20 | 1.15 |\n",
        "```csv\nHeel（deg）,GZ（ft）\n0,0\n１０,０.６\n20,1.15\n```\n",
        "Curve\nHeel\tdeg\t20\t10\t0\nTrim\tdeg\t1\t0\t0\nGZ\tft\t1.15\t0.6\t0\n",
        "Heel to Starboard deg\t0\t10\t20\nGZ ft\t0\t0.6\t1.15\nMax deck inclination deg\t1\t11\t21\n",
        "Heel (deg) 0 10 20\nGZ (ft) 0 0.6 1.15\n",
        "Heel angle, deg      0     10     20\nRighting arm, ft  0.00   0.60   1.15\n",
        "Heel (deg) GZ (ft)\n0 0\n10 0.6\n20 1.15\n",
        "Heel angle  Righting arm (ft)\n0  0,0\n10  0,6\n20  1,15\n",
        "# heel_deg gz_ft\n0 0\n10 0.6\n20 1.15\n",
        "Heel      GZ\n  0 deg  0.00 ft\n 10 deg  0.60 ft\n 20 deg  1.15 ft\n",
        "Departure condition\n\n Heel   Trim     GZ\n  deg            ft\n -----------------\n  0.0   0.10   0.00\n \
         10.0          0.60  deck edge\n 20.0   0.30   1.15\n\nGM is 3.5 ft\n",
        "  Origin    Degrees of    Displacement    Righting Arms (ft)\n   Depth---Trim----Heel----Weight(LT)---in Trim--in Heel\n   \
         5.123   0.50a   0.00        60.00      0.000    0.000\n   5.100   0.52a  10.00s       60.00      0.000    0.600\n   \
         5.001   0.55a  20.00s       60.00      0.000    1.150\n",
    ] {
        assert_near(&feet(file, ""), &CLEAN, file);
    }
}

#[test]
fn thousands_and_a_unicode_minus_are_read() {
    for file in [
        "Heel\tGZ (mm)\n0\t0.0\n30\t1,219.2\n90\t−304.8",
        "Heel;GZ (mm)\n0;0\n30;1.219,2\n90;–304,8",
        "Heel;GZ (mm)\n0;0\n30;1\u{A0}219,2\n90;-304,8",
        "Heel   GZ (mm)\n   0       0,0\n  30   1 219,2\n  90    -304,8",
        "Heel;GZ (mm)\n0;0\n30;1'219.2\n90;-304.8",
    ] {
        assert_near(&feet(file, ""), &[0.0, 0.0, 30.0, 4.0, 90.0, -1.0], file);
    }
}

#[test]
fn what_is_unclear_is_asked_and_then_read() {
    for (file, question, answers) in [
        ("Heel,GZ\n0,0\n10,0.6\n20,1.15", "gz-unit", "gz-unit=ft"),
        ("0\t0\n10\t0.6\n20\t1.15", "gz-unit", "gz-unit=ft"),
        ("Heel,GZ\n0,0\n10,0.6 ft\n20,1.15", "gz-unit", "gz-unit=ft"),
        ("Heel,GZ solid (ft),GZ fluid (ft)\n0,0,0\n10,0.7,0.6\n20,1.3,1.15", "gz", "gz=3"),
        ("Heel,Righting arm (ft),Corrected for free surface (ft)\n0,0,0\n10,0.7,0.6\n20,1.3,1.15", "gz", "gz=3"),
        ("Heel,GZ (ft),GZf (ft)\n0,0,0\n10,0.7,0.6\n20,1.3,1.15", "gz", "gz=3"),
        (
            "Heel,GZ (ft),,\n(deg),Light,Departure,Arrival\n0,0,0,0\n10,1,0.8,0.6\n20,2,1.5,1.15",
            "gz",
            "gz=4 gz-unit=ft",
        ),
        ("Cross curves,Sea Star\nHeel,GZ (ft)\n0,0\n10,0.6\n20,1.15", "arms-about", "arms-about=gz"),
        ("VCG above baseline = 0.00 ft\nHeel,GZ (ft)\n0,0\n10,0.6\n20,1.15", "arms-about", "arms-about=gz"),
        ("Heel,GZ (ft)\n0,0\n10,0.6\n20,1.15\nAssumed K.G. = 0.00 ft", "arms-about", "arms-about=gz"),
        ("Principal dimensions in metres\nHeel,GZ\n0,0\n10,0.6\n20,1.15", "gz-unit", "gz-unit=ft"),
        ("Righting arms (feet)\nDistances in metres\nHeel,GZ\n0,0\n10,0.6\n20,1.15", "gz-unit", "gz-unit=ft"),
        (
            "VCG = 0.00 ft; no free surface correction\nHeel,GZ (ft)\n0,0\n10,0.6\n20,1.15",
            "arms-about",
            "arms-about=gz",
        ),
        ("Passenger vessel, assumed KG 4 ft\nHeel,GZ (ft)\n0,0\n10,0.6\n20,1.15", "arms-about", "arms-about=gz"),
        ("Lengths in metres\nGZ in cms\nHeel,GZ\n0,0\n10,0.6\n20,1.15", "gz-unit", "gz-unit=ft"),
        ("a,b,c\n1,0,0\n2,10,0.6\n3,20,1.15", "heel", "heel=2 gz=3 gz-unit=ft"),
        ("Heel (rad),GZ (ft)\n0,0\n0.174532925,0.6\n0.34906585,1.15", "heel-unit", "heel-unit=rad"),
        ("Heel,GZ (ft)\n0,0\n0.174532925,0.6\n0.34906585,1.15", "heel-unit", "heel-unit=rad"),
        ("Cross curves\nHeel,GZ (ft)\n0,0\n10,0.6\n20,1.15", "arms-about", "arms-about=gz"),
    ] {
        let unanswered = seen(file, RightingArms, "");
        assert!(unanswered.table.is_err(), "{file}");
        assert!(unanswered.questions.iter().any(|asked| asked.id == question && asked.chosen.is_none()), "{file}");
        assert_near(&feet(file, answers), &CLEAN, file);
    }
    let file = "Heel\tGZ (mm)\n0\t0\n30\t1,524";
    assert_refused(file, RightingArms, "line 3, column 2, “1,524” could be thousands");
    assert_near(&feet(file, "decimal-mark=point"), &[0.0, 0.0, 30.0, 5.0], file);
    assert_near(&feet(file, "decimal-mark=comma"), &[0.0, 0.0, 30.0, 0.005], file);
}

#[test]
fn what_could_mislead_is_refused_with_its_cause() {
    for (file, words) in [
        ("Heel,KN (ft)\n0,0\n10,1.4", "cross curves (KN)"),
        ("Heel,Righting arm KN (m)\n0,0\n10,1.4", "cross curves (KN)"),
        ("Heel,GZ at KG=0 (ft)\n0,0\n10,1.4", "cross curves (KN)"),
        ("KN values\nHeel,Lever (ft)\n0,0\n10,1.4", "cross curves (KN)"),
        ("Heel,Righting moment (ft-LT)\n0,0\n10,36", "righting moment"),
        ("Heel,GZ (t·m)\n0,0\n10,36", "righting moment"),
        ("Heel,GZ (kN.m)\n0,0\n10,36", "righting moment"),
        ("Heel,Heeling arm (ft)\n0,1\n10,1", "which column is the righting arm"),
        ("Heel,Upsetting arm (ft)\n0,1\n10,1", "which column is the righting arm"),
        ("Heel,K.N. lever (ft)\n0,0\n10,1.4", "cross curves (KN)"),
        ("Heel,GZ (t.m)\n0,0\n10,36", "righting moment"),
        ("Heel,100*GZ (m)\n0,0\n10,6", "scale"),
        ("Heel,GZ (yd)\n0,0\n10,0.2", "“yd”"),
        ("Heel,GZ (ft x 10)\n0,0\n10,6", "scale"),
        ("Heel,GZ (ft)\n0,0\n10,0.6\n10,0.7", "line 3, column 1 and at line 4"),
        ("Heel,GZ (ft)\n0,NaN\n10,0.6\n20,1", "line 2, column 2"),
        ("Heel,GZ (ft)\nn/a,n/a\n10,0.6\n20,1", "line 2, column 1"),
        ("Heel,GZ (ft)\n0,0\n10,\n20,1", "line 3, column 2, the righting arm is blank"),
        ("Heel,GZ (ft)\n0,0\n10,0.6\n2O,1", "“2O”"),
        ("Heel,GZ (ft)\n0,0\n10,0.6\ntwenty,1", "“twenty”"),
        ("Heel,GZ (ft)\n0,0\n10,0.6-\n20,1", "“0.6-”"),
        ("Heel,GZ (ft)\n0,0\n10,0.6 kg\n20,1", "wrong kind of unit"),
        ("Heel,GZ (ft)\n0,0\n-10s,0.6\n20s,1", "minus sign and a side"),
        ("Heel,GZ (ft)\n0,0\n10,0.6\n200,1", "“200”"),
        ("Heel,GZ (m)\n0,0\n10,600\n20,1150", "“600”"),
        ("Heel;GZ (ft)\n0;0\n10;0.6\n20;1,15", "decimal point at line 3"),
        ("Heel,GZ (ft)\n0,0\n10,0,6\n20,1,15", "line 3 do not line up"),
        ("Heel,GZ (ft),Note\n0,0,\n10,0,6,\n20,1,15,", "line 3 do not line up"),
        ("Heel\tGZ (ft)\n1\t0\t0\n2\t10\t0.6", "line 2 do not line up"),
        ("Heel\t\tGZ (ft)\tArea\n0\t0\t0\n10\t0.6\t3", "line 2 do not line up"),
        ("Heel Trim GZ(ft) Area\n0 0.1 0 0\n10 0.6 3\n20.0 0.25 1.15 11", "line 3 do not line up"),
        ("Heel,GZ (ft),Note\n0,0,\n10,0.6,\"deck\n20,1.15,\n", "line 3 is not closed"),
        ("Heel,GZ (ft)\n0,0\n", "No table"),
        ("Heel,GZ (ft)\n", "No table"),
        (" \n", "empty"),
    ] {
        assert_refused(file, RightingArms, words);
    }
    let kn = table("Heel,KN (ft)\n0,0\n10,1.4", RightingArms, "gz=2");
    assert!(matches!(kn, Err(ImportError::KnAsGz(_))));
}

#[test]
fn port_arms_come_out_negative() {
    let both = [-20.0, -1.15, -10.0, -0.6, 0.0, 0.0, 10.0, 0.6, 20.0, 1.15];
    for file in [
        "Heel,GZ (ft)\n-20,-1.15\n-10,-0.6\n0,0\n10,0.6\n20,1.15",
        "Heel,GZ (ft)\n-20,1.15\n-10,0.6\n0,0\n10,0.6\n20,1.15",
        "Heel,GZ (ft)\n20p,1.15\n10p,0.6\n0,0\n10s,0.6\n20s,1.15",
        "Heel,GZ (ft)\n0,0\n10s,0.6\n20s,1.15\n0,0\n10P,-0.6\n20P,-1.15",
    ] {
        assert_near(&feet(file, ""), &both, file);
    }
    // A list to port: the arm is positive on both sides of upright, and that is as a hull gives it.
    let listing = "Heel,GZ (ft)\n-10,0.2\n0,0.5\n10,0.8";
    assert_near(&feet(listing, ""), &[-10.0, 0.2, 0.0, 0.5, 10.0, 0.8], listing);
    assert_refused("Heel,GZ (ft)\n-10,0.1\n0,0\n10,0.8", RightingArms, "positive or negative");
}

#[test]
fn a_table_of_port_angles_alone_is_mirrored_unless_it_may_be_capsizing() {
    for file in [
        "Heel,GZ (ft)\n0,0\n10p,0.6\n20p,1.15",
        "Heel to port,GZ (ft)\n0,0\n10,0.6\n20,1.15",
        "Heel,GZ (ft)\n0,0\n-10,-0.6\n-20,-1.15",
    ] {
        assert_near(&feet(file, ""), &CLEAN, file);
        assert!(seen(file, RightingArms, "").notices.concat().contains("mirrored"));
    }
    assert_refused("Heel,GZ (ft)\n0,0\n-10,0.6\n-20,1.15", RightingArms, "positive or negative");
    assert_refused("Heel,GZ (ft)\n0,0\n10p,-0.6\n20p,-1.15", RightingArms, "positive or negative");
}

#[test]
fn the_preview_shows_what_was_understood_and_takes_corrections() {
    let shown = seen(samples::ALIGNED, RightingArms, "");
    assert_eq!(shown.headings, ["Heel (deg)", "GZ (ft)"]);
    assert_eq!((shown.rows.len(), shown.rows[0].join(" ").as_str()), (8, "−30 −1.55"));
    let answers: Vec<_> =
        shown.questions.iter().map(|asked| format!("{}={}", asked.id, asked.chosen.as_ref().unwrap())).collect();
    assert_eq!(answers, ["heel=1", "gz=4", "gz-unit=ft", "port-arms=negative"]);
    assert!(seen(samples::ALIGNED, RightingArms, "gz-unit=m").notices.concat().contains("you chose m"));
}
