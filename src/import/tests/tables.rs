use super::*;
use crate::import::table::WeightRow;
use TableKind::{CrossCurves, Hydrostatics, Weights};

#[test]
fn cross_curves_read_the_same_in_every_layout() {
    for file in [
        samples::CROSS_CURVES,
        "Displ (t),Draft (m),KN 10° (m),KN 20° (m),KN 30° (m)\n50,1,0.6,1.1,1.5\n60,1.2,0.5,1.0,1.4",
        "Displacement\tLCG\tKN 10.0 deg. Starb.\tKN 20.0 deg. Starb.\tKN 30.0 deg. Starb.\ntonne\tm\tm\tm\tm\n\
         50,00\t7,0\t0,600\t1,100\t1,500\n60,00\t7,0\t0,500\t1,000\t1,400",
        "KN 30 (m),KN 20 (m),KN 10 (m),Displacement (t)\n1.5,1.1,0.6,50\n1.4,1.0,0.5,60",
        "KN in metres\nHeel;50 t;60 t\n30;1,5;1,4\n20;1,1;1,0\n10;0,6;0,5",
        "KN (m) by displacement (t)\n\nHeel \\ Displacement,50,60\n10,0.6,0.5\n20,1.1,1.0\n30,1.5,1.4",
        "Displacement (kg),50000,60000\nDraft (m),1.0,1.2\nKN10 (m),0.6,0.5\nKN20 (m),1.1,1.0\nKN30 (m),1.5,1.4",
        "Heel,Weight (t),KN (m)\n10,50,0.6\n10,60,0.5\n20,50,1.1\n20,60,1.0\n30,50,1.5\n30,60,1.4",
        "Cross curves, KN in m\n\nDispl (t)     10°     20°     30°\n     50.0   0.600   1.100   1.500\n     60.0   0.500   1.000   1.400",
    ] {
        let found = table(file, CrossCurves, "");
        let Ok(Table::CrossCurves { displacements, heels, kn }) = found else { panic!("{file}\ngave {found:?}") };
        assert_near(&[displacements, heels].concat(), &[50e3, 60e3, 10.0, 20.0, 30.0], file);
        assert_near(&kn.concat(), &[0.6, 1.1, 1.5, 0.5, 1.0, 1.4], file);
    }
}

#[test]
fn doubtful_cross_curves_are_refused() {
    for (file, words) in [
        ("Displ (t),10,20\n50,0.6,1.1\n60,0.5,1.0", "no unit for the KN"),
        ("KN (ft)\nDispl (tons),10,20\n50,0.6,1.1\n60,0.5,1.0", "long, short or metric"),
        ("KN (m),10,20\n50,0.6,1.1\n60,0.5,1.0", "along the top"),
        ("Arms in ft for assumed KG = 5 ft\nDispl (LT),10,20\n50,0.6,1.1\n60,0.5,1.0", "assumed KG"),
        ("Displ (t),GZ 10 (m),GZ 20 (m)\n50,0.6,1.1\n60,0.5,1.0", "assumed KG"),
        ("KN (m)\nDispl (t),10,20\n40,,1.2\n50,0.6,1.1\n60,0.5,1.0", "line 3, column 2"),
        ("KN (m)\nDispl (t),10,20\n,0.7,1.2\n50,0.6,1.1\n60,0.5,1.0", "line 3, column 1"),
        ("KN (m)\nDispl (t),10,20\n50,0.6,\n60,0.5,1.0", "line 3, column 3"),
        ("KN (m)\nDispl (t),10,20\n50,0.6,1.1\n50,0.5,1.0", "twice"),
        ("Displ (t),Heel,KN (m)\n50,10,0.6\n50,20,1.1\n60,10,0.5", "lacks KN"),
    ] {
        assert_refused(file, CrossCurves, words);
    }
}

#[test]
fn hydrostatics_read_down_or_across() {
    for file in [
        samples::HYDROSTATICS,
        "Draft Amidships m\t1,200\t1,000\nDisplacement t\t60,00\t50,00\nDraft at FP m\t1,3\t1,1\n\
         LCB from zero pt. (+ve fwd) m\t7,250\t7,500\nKMt m\t3,250\t3,500\nKML m\t28,0\t30,0\nImmersion (TPc) tonne/cm\t0,5\t0,5",
        "Draft   Displ      LCB    KM\n   mm      kg        m     m\n 1000  50,000    7.50f  3.50\n 1200  60,000    7.25f  3.25",
        "T (m),Δ (t),KM (m),LCB (m aft of midships)\n1,50,3.5,-7.5\n1.2,60,3.25,-7.25",
    ] {
        let found = table(file, Hydrostatics, "");
        let Ok(Table::Hydrostatics(rows)) = found else { panic!("{file}\ngave {found:?}") };
        let rows: Vec<f64> =
            rows.iter().flat_map(|row| [row.draft, row.displacement, row.km, row.lcb.unwrap()]).collect();
        assert_near(&rows, &[1.0, 50e3, 3.5, 7.5, 1.2, 60e3, 3.25, 7.25], file);
    }
    assert_refused("Draft (m),Displ (t),KM (m)\n1,50,3\n2,40,3", Hydrostatics, "line 3, column 2");
    assert_refused("Draft (m),Displ (t),KML (m)\n1,50,30\n2,60,30", Hydrostatics, "which column is the KM");
    assert_refused("Draft (m),Displacement (m3),KM (m)\n1,50,3\n2,60,3", Hydrostatics, "the displacement");
    assert_refused("Draft (m),Displ (1000 kg),KM (m)\n1,50,3\n2,60,3", Hydrostatics, "scale");
}

#[track_caller]
fn weights(file: &str, answers: &str) -> Vec<WeightRow> {
    match table(file, Weights, answers) {
        Ok(Table::Weights(rows)) => rows,
        other => panic!("{file}\ngave {other:?}"),
    }
}

#[test]
fn weights_are_each_counted_once() {
    for file in [
        samples::WEIGHTS,
        "Item\tQty\tUnit weight (lb)\tKG (ft)\tLCG (ft)\tTCG (ft, + stbd)\nSTRUCTURE\nHull\t1\t9000\t3\t20\t0\n\
         Structure subtotal\t\t9000\t3\t20\t0\nEngine 2\t2\t500\t2\t8\t1.5\nGrand total\t\t10000",
        "Name;Qty;Unit mass lb;Total mass lb;Long. Arm ft;Trans. Arm ft (port +);Vert. Arm ft\n\
         Hull;1;9.000;9.000;20,0;0;3,0\nEngine 2;2;500;1.000;8,0;-1,5;2,0\nTotal Loadcase;;;10.000;18,8;-0,15;2,9",
        "Item        Weight    VCG    LCG    TCG\n                lb     ft     ft     ft\n\
         Hull          9000   3.00  20.00\nEngine 2      1000   2.00   8.00  1.50s\nTotal        10000   2.90  18.80  0.15s",
    ] {
        let rows = weights(file, "");
        assert_eq!(rows.iter().map(|row| row.name.as_str()).collect::<Vec<_>>(), ["Hull", "Engine 2"]);
        let in_feet = |row: &WeightRow| [row.vcg, row.lcg.unwrap(), row.tcg.unwrap_or(0.0)].map(|length| length / FOOT);
        assert_near(&rows.iter().flat_map(in_feet).collect::<Vec<_>>(), &[3.0, 20.0, 0.0, 2.0, 8.0, -1.5], file);
        assert_near(&[rows[0].weight, rows[1].weight], &[9000.0 * POUND, 1000.0 * POUND], file);
        assert!(seen(file, Weights, "").notices.concat().contains("not counted again"));
    }
}

#[test]
fn a_row_that_may_be_a_total_is_asked_about() {
    let unnamed = "Item,Weight (LT),VCG (ft)\nHull,9,3\nEngine,1,2\nLightship,10,2.9\nCrew,0.2,8";
    assert_refused(unnamed, Weights, "“Lightship” equals the sum");
    let total = |rows: Vec<WeightRow>| rows.iter().map(|row| row.weight / LONG_TON).sum::<f64>();
    assert_near(
        &[total(weights(unnamed, "row-4=total")), total(weights(unnamed, "row-4=item"))],
        &[10.2, 20.2],
        unnamed,
    );
    assert_refused("Item,Weight (LT),VCG (ft)\nHull,9,3\nTotal passengers,2,8", Weights, "is not the sum");
}

#[test]
fn doubtful_weights_are_refused() {
    for (file, words) in [
        ("Item,Weight (lb),VCG (ft),TCG (ft)\nHull,9000,3,0.5", "which way a positive TCG"),
        ("Item,Qty,Weight (lb),VCG (ft)\nSeats,20,15,6", "quantities"),
        ("Item,Weight (tons),VCG (ft)\nHull,9,3", "long, short or metric"),
        ("Item,Weight (lb),VCG (ft)\nAnchor,TBD,TBD\nHull,9000,3", "line 2, column 2"),
        ("Item,Weight (lb),VCG (ft)\nHull,9000,3\nMast,200,", "line 3, column 3"),
        ("Item,Weight (lb),VCG (ft)\nHull,9,000,3\nMast,200,12", "line 2 do not line up"),
        ("Item\tWeight (kg)\tVCG (m)\nHull\t9.000\t1", "thousands or a decimal"),
        ("Item,Weight (lb),VCG (ft)\nHull,9,3\nTotal,9,3\nItem,Weight (lb),VCG (ft)\nHull,9,3", "second list"),
    ] {
        assert_refused(file, Weights, words);
    }
    assert_eq!(weights("Item,Weight (lb),VCG (ft),TCG (ft)\nHull,9000,3,0", "")[0].tcg, Some(0.0));
}
