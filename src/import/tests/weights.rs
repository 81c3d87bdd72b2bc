use super::*;
use crate::import::table::WeightRow;
use TableKind::Weights;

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
        &[total(weights(unnamed, "row-4=total")), total(weights(unnamed, "row-4=item lightship-4=item"))],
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

const HEADINGS: &str = "Item,Weight (lb),VCG (ft),LCG (ft)\n";

/// A list under the usual headings, unless it starts with its own.
fn headed(list: &str) -> String {
    if list.contains("(ft)") { list.into() } else { format!("{HEADINGS}{list}") }
}

#[test]
fn a_list_that_could_mislead_is_asked_about_and_then_read() {
    for (list, words, answers, pounds) in [
        ("To add\nRadar,80,18,20\nTo remove\nBallast,2000,1,15", "removal", "removals-5=off", &[80.0, -2000.0][..]),
        ("To come off\nBallast,2000,1,15\nTo add\nRadar,80,18,20", "removal", "removals-3=off", &[-2000.0, 80.0]),
        (
            "Item,Add/Remove,Weight (lb),VCG (ft)\nRadar,Add,80,18\nLead,Remove,9,1",
            "removal",
            "removals-3=off",
            &[80.0, -9.0],
        ),
        (
            "To remove\nGear,500,3,9\nYet to fit\nCanopy,800,12,9",
            "removal",
            "removals-3=off removals-5=on",
            &[-500.0, 800.0],
        ),
        (
            "Item,Weight (lb),VCG (ft),LCG (ft),Place\nRaft,200,9,15,Aft",
            "may be the sign",
            "lcg-sides=remarks",
            &[200.0],
        ),
        (
            "LCG is positive aft\n\nItem,Weight (lb),VCG (ft),LCG (ft)\nRaft,200,14,15",
            "which way",
            "lcg-positive=aft",
            &[200.0],
        ),
        (
            "Ballast (remove),2000,1,20\nTop for removed canvas,900,16,10",
            "removal",
            "removals-2=off removals-3=on",
            &[-2000.0, 900.0],
        ),
        ("Weights off\nSeats,500,9,20\n\nTop,900,16,10", "removal", "removals-3=off removals-4=on", &[-500.0, 900.0]),
        (
            "Item,No.,Weight (lb),VCG (ft)\nChair,24,10,9\nRaft,2,200,12\nStores,,300,4",
            "quantities",
            "weight-of=each",
            &[240.0, 400.0, 300.0],
        ),
        ("Item,Number,Unit weight (lb),VCG (ft)\nRafts,4,185,14", "quantities", "weight-of=each", &[740.0]),
        ("Item,#,Weight (lb),VCG (ft)\nRafts,4,185,14\nRings,2,5,9", "quantities", "weight-of=each", &[740.0, 10.0]),
        (
            "Raft,200,14,3\nFuel,3000,2,3\nWater,500,2,3\nLiquids,3500,2,3",
            "equals",
            "row-5=total",
            &[200.0, 3000.0, 500.0],
        ),
        (
            "Tanks,3500,2,10\nFuel,3000,2,10\nWater,500,2,10\nGear,200,9,15",
            "equals",
            "row-2=total",
            &[3000.0, 500.0, 200.0],
        ),
        ("Departure\nFuel,3000,2,10\nArrival\nFuel,300,1,10", "two conditions", "sections=parts", &[3000.0, 300.0]),
        ("Light ship,40000,4,20\nStores,500,7,15", "counted already", "lightship-2=lightship", &[500.0]),
        ("Item,Full weight (lb),Load (%),Aboard (lb),VCG (ft)\nFuel,3000,10,300,2", "could be", "weight=4", &[300.0]),
        ("Item,Weight (lb),VCG above DWL (ft)\nRaft,200,3", "from the baseline", "vcg-from=baseline", &[200.0]),
    ] {
        let list = headed(list);
        assert_refused(&list, Weights, words);
        assert_near(&weights(&list, answers).iter().map(|row| row.weight / POUND).collect::<Vec<_>>(), pounds, &list);
    }
    assert_refused("Item,Weight (lb),VCG below deck (ft)\nLead,200,3", Weights, "from the baseline");
    assert_refused("Item,Full weight (lb),Load (%),VCG (ft)\nFuel,3000,10,2", Weights, "not the weight aboard");
    assert_refused("Item,Weight (lb),VCG (ft),LCG (ft),F/A\nRaft,200,9,15,A", Weights, "after its number");
}

#[test]
fn the_right_columns_and_rows_are_taken_unasked() {
    for list in [
        "Item,Quan.,Unit weight (lb),Extended (lb),VCG (ft),LCG (ft)\nRaft,4,50,200,14,-15",
        "No.,Item,Weight (lb),Running total (lb),VCG (ft),LCG (ft)\n1,Raft,200,900,14,-15",
        "Item,Weight (lb),Height (ft),V.C.G. (ft),L.C.G. (ft)\nRaft,200,2,14,-15",
        "LCG positive from the aft face of the transom\n\nItem,Weight (lb),VCG (ft),LCG (ft)\nRaft,200,14,-15",
        "Trim is positive aft\n\nItem,Weight (lb),VCG (ft; + above / - below),LCG (ft),Side\nRaft,200,14,-15,Aft",
        "Item,Weight (lb),VCG (ft),LCG from aft PP (ft)\nRaft,200,14,-15",
        "Group,Item,Weight (lb),VCG (ft),LCG (ft)\nDeck,Raft,200,14,-15\nDeck total,,200,14,-15",
    ] {
        let figures = |row: &WeightRow| [row.weight / POUND, row.vcg / FOOT, row.lcg.unwrap() / FOOT];
        assert_near(&weights(list, "").iter().flat_map(figures).collect::<Vec<_>>(), &[200.0, 14.0, -15.0], list);
    }
}

#[test]
fn a_remark_does_not_make_an_item_a_total() {
    assert_eq!(weights("Item,Weight (lb),VCG (ft),Note\nBench,300,9,\nOther bench,300,9,2 in total", "").len(), 2);
}
