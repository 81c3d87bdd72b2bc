use super::*;
use std::f64::consts::PI;

/// 20 × 4 × 4 m at half depth: KB 1, BM 2/3, wall-sided to 45°.
fn square_barge() -> Hull {
    hull_of(barge(20.0, 4.0, 4.0))
}

fn wall_sided(gm: f64, bm: f64, heel_deg: f64) -> f64 {
    let heel = heel_deg.to_radians();
    heel.sin() * (gm + bm / 2.0 * heel.tan().powi(2))
}

#[test]
fn a_box_has_its_hydrostatics() {
    let hull = hull_of(barge(20.0, 6.0, 2.0));
    let at = hull.hydrostatics(0.5, 0.0).unwrap();
    let found =
        [at.volume, at.lcb, at.kb, at.bmt, at.bml, at.waterplane, at.lcf, at.waterline_length, at.waterline_beam];
    for (found, expected) in found.into_iter().zip([60.0, 10.0, 0.25, 6.0, 400.0 / 6.0, 120.0, 10.0, 20.0, 6.0]) {
        assert_near(found, expected, 1e-9);
    }
    assert_near(hull.hydrostatics(2.0, 0.0).unwrap().waterplane, 120.0, 1e-9);
    assert_near(hull.hydrostatics(9.0, 0.0).unwrap().volume, 240.0, 1e-9);
    assert_eq!(hull.hydrostatics(0.0, 0.0), Err(SolveError::Dry));
}

#[test]
fn a_trimmed_box_has_the_centre_of_a_trapezoid() {
    let (hull, slope) = (square_barge(), 3.0_f64.to_radians().tan());
    let (lcb, kb) = (10.0 + 400.0 * slope / 24.0, 1.0 + 400.0 * slope * slope / 48.0);
    let at = hull.hydrostatics(2.0, 3.0).unwrap();
    assert_near(at.lcb, lcb, 1e-9);
    assert_near(at.kb, kb, 1e-9);
    let lcg = hull.centre_for_trim(160.0 * SEA, SEA, 3.0, 1.5).unwrap();
    assert_near(lcg, lcb - (1.5 - kb) * slope, 1e-7);
    let upright = hull.upright(&load(160.0, [lcg, 0.0, 1.5])).unwrap();
    assert_near(upright.attitude.trim_deg, 3.0, 1e-6);
    assert_near(upright.draft, 2.0, 1e-7);
    assert_near(upright.km, kb + 2.0 / 3.0, 1e-5);
    assert_near(upright.least_freeboard, (2.0 - 10.0 * slope) * 3.0_f64.to_radians().cos(), 1e-6);
}

#[test]
fn a_box_follows_the_wall_sided_formula_less_free_surface() {
    let slack = Load { free_surface_rise: 0.1, ..load(160.0, [10.0, 0.0, 1.2]) };
    let gm = 1.0 + 2.0 / 3.0 - 1.2 - 0.1;
    assert_near(square_barge().upright(&slack).unwrap().gm, gm, 1e-9);
    for at in square_barge().sweep(&slack, &[0.0, 1.0, 2.0, 2.0, 44.0, 30.0, -10.0, -20.0]).unwrap() {
        assert_near(at.gz, wall_sided(gm, 2.0 / 3.0, at.heel_deg), 1e-8);
    }
}

#[test]
fn a_cylinder_has_a_sine_curve_all_the_way_round() {
    let circle = (0..720).map(|step| (f64::from(step) * PI / 360.0).sin_cos().into()).collect::<Vec<[f64; 2]>>();
    let hull = hull_of(loft(&[0.0, 12.0].map(|x| Section { x, outline: circle.clone() })).unwrap());
    let heels: Vec<f64> = (-180..=180).map(f64::from).collect();
    for at in hull.sweep(&load(11.0, [6.0, 0.0, -0.3]), &heels).unwrap() {
        assert_near(at.gz, 0.3 * at.heel_deg.to_radians().sin(), 1e-6);
    }
}

#[test]
fn twin_boxes_follow_the_parallel_axis_rule_and_then_stand_on_one_hull() {
    let hull = built(Shape::Pontoons {
        count: 2,
        length: 10.0,
        spacing: 4.0,
        section: Tube::Box { width: 1.0, depth: 2.0 },
        nose: 0.0,
    });
    let (light, bm) = (load(10.0, [5.0, 0.0, 1.5]), 2.0 * (10.0 / 12.0 + 10.0 * 4.0) / 10.0);
    assert_near(hull.upright(&light).unwrap().gm, 0.25 + bm - 1.5, 1e-9);
    assert_near(hull.float(&light, 10.0).unwrap().gz, wall_sided(0.25 + bm - 1.5, bm, 10.0), 1e-8);
    let on_one = 2.0 * 30.0_f64.to_radians().cos() + wall_sided(0.5 + 1.0 / 12.0 - 1.5, 1.0 / 12.0, 30.0);
    assert_near(hull.float(&light, 30.0).unwrap().gz, on_one, 1e-8);
}

#[test]
fn a_wedge_that_is_lopsided_in_plan_has_its_centres_on_the_right_sides() {
    // Plan: a right triangle with legs of 12 m forward and 6 m to port.
    let stern = Section { x: 0.0, outline: vec![[0.0, 0.0], [6.0, 0.0], [6.0, 3.0], [0.0, 3.0]] };
    let hull = hull_of(loft(&[stern, Section { x: 12.0, outline: vec![[0.0, 0.0], [0.0, 3.0]] }]).unwrap());
    let at = hull.hydrostatics(1.0, 0.0).unwrap();
    for (found, expected) in [(at.volume, 36.0), (at.lcb, 4.0), (at.lcf, 4.0), (at.bmt, 2.0), (at.bml, 8.0)] {
        assert_near(found, expected, 1e-9);
    }
    let upright = hull.upright(&load(36.0, [4.0, 2.0, 1.0])).unwrap();
    assert_near(upright.attitude.gz, 0.0, 1e-9);
    // The product of inertia, −72 m⁴, lets it trim as it heels, and so lowers GM.
    assert_near(upright.gm, 2.0 - 0.5 - 2.0 * 2.0 / (8.0 - 0.5), 1e-9);
    assert!(!hull.is_symmetric());
}

#[test]
fn a_pyramid_on_its_point_has_its_centre_at_three_quarters_of_the_draft() {
    let tapered = moved(&barge(8.0, 4.0, 2.0), |[x, y, z]| if z == 0.0 { [2.0, 0.0, 0.0] } else { [x, y, z] });
    let at = hull_of(tapered).hydrostatics(1.0, 0.0).unwrap();
    for (found, expected) in [(at.volume, 8.0 / 3.0), (at.kb, 0.75), (at.lcb, 2.75), (at.lcf, 3.0), (at.bmt, 1.0)] {
        assert_near(found, expected, 1e-9);
    }
}

#[test]
fn the_named_angles_are_solved() {
    let hull = hull_of(barge(20.0, 6.0, 3.0));
    let openings = [[3.0, 2.0, 2.4], [5.0, -1.0, 2.9], [15.0, -2.0, 2.6]];
    let solve = |side, reach| hull.stability(&load(240.0, [10.0, 0.0, 1.8]), side, &openings, reach).unwrap();
    let starboard = solve(Side::Starboard, Reach::To(30.5));
    assert_eq!(starboard.curve.end(), 30.5);
    assert_near(starboard.half_freeboard_deg.unwrap(), (1.0_f64 / 6.0).atan().to_degrees(), 1e-3);
    assert_near(starboard.deck_edge_deg.unwrap(), (1.0_f64 / 3.0).atan().to_degrees(), 1e-3);
    assert_near(starboard.downflooding.unwrap().0, 0.3_f64.atan().to_degrees(), 1e-3);
    assert_eq!(starboard.downflooding.unwrap().1, 2);
    let port = solve(Side::Port, Reach::To(12.0));
    assert_near(port.downflooding.unwrap().0, 0.2_f64.atan().to_degrees(), 1e-3);
    assert_eq!((port.downflooding.unwrap().1, port.deck_edge_deg), (0, None));
    assert_near(port.curve.at(12.0).unwrap(), wall_sided(0.7, 1.5, 12.0), 1e-8);
    let alone = hull.arms_and_flooding(&load(240.0, [10.0, 0.0, 1.8]), Side::Port, &openings, Reach::To(12.0));
    assert_eq!(alone.unwrap(), (port.curve, port.downflooding.map(|(heel, _)| heel)));
    let awash = hull.stability(&load(240.0, [10.0, 0.0, 1.8]), Side::Port, &[[1.0, -2.0, 1.9]], Reach::To(5.0));
    assert_eq!(awash.unwrap().downflooding, Some((0.0, 0)));
}

#[test]
fn an_opening_that_floods_past_the_end_of_the_curve_is_found_on_request() {
    // At half depth the water passes through the section's middle, (0, 1), at every heel.
    let (hull, load) = (hull_of(barge(20.0, 6.0, 2.0)), load(120.0, [10.0, 0.0, 2.2]));
    for (side, sign) in [(Side::Starboard, 1.0), (Side::Port, -1.0)] {
        let solve = |reach| hull.stability(&load, side, &[[10.0, sign * 0.5, 2.0]], reach).unwrap();
        let short = solve(Reach::Vanishing { at_least_deg: 40.0 });
        let further = solve(Reach::Flooding { at_least_deg: 40.0 });
        assert_eq!((short.downflooding, &short.curve), (None, &further.curve));
        assert_near(further.downflooding.unwrap().0, 90.0 + 0.5_f64.atan().to_degrees(), 1e-3);
    }
}

#[test]
fn the_peak_and_the_vanishing_angle_are_solved() {
    // A 6 × 2 m section at half depth, with deck edge and bilge past the waterline.
    let arm = |heel_deg: f64| {
        let (sin, cos) = heel_deg.to_radians().sin_cos();
        (1.5 - (cos / sin).powi(2) / 18.0) * cos - (0.5 + cos / sin / 9.0) * sin
    };
    let angles = || (190_000..900_000).map(|step| f64::from(step) / 1e4);
    let peak = angles().max_by(|&a, &b| arm(a).total_cmp(&arm(b))).unwrap();
    let vanishing = angles().find(|&heel| arm(heel) <= 0.0).unwrap();
    let reach = Reach::Vanishing { at_least_deg: 40.0 };
    let hull = hull_of(barge(20.0, 6.0, 2.0));
    let curve = hull.stability(&load(120.0, [10.0, 0.0, 1.5]), Side::Port, &[], reach).unwrap().curve;
    assert_near(curve.peak().0, peak, 1e-3);
    assert_near(curve.peak().1, arm(peak), 1e-8);
    assert_near(curve.vanishing().unwrap(), vanishing, 1e-3);
    assert_eq!(curve.end(), vanishing.ceil());
}

#[test]
fn a_weight_off_centre_lists_the_vessel_to_its_side() {
    let offset = wall_sided(2.0 / 3.0, 2.0 / 3.0, 12.3) / 12.3_f64.to_radians().cos();
    let Ok(Rest::Stable(at)) = square_barge().rest(&load(160.0, [10.0, offset, 1.0])) else { panic!("not stable") };
    assert_near(at.heel_deg, -12.3, 1e-3);
}

#[test]
fn a_negative_gm_lolls_to_the_wall_sided_angle() {
    for gm in [-0.1, -2e-5] {
        let rest = square_barge().rest(&load(160.0, [10.0, 0.0, 5.0 / 3.0 - gm]));
        let Ok(Rest::Loll(at)) = rest else { panic!("{rest:?}") };
        assert_near(at.heel_deg, (-3.0 * gm).sqrt().atan().to_degrees(), 1e-3);
    }
}

#[test]
fn capsizing_sinking_and_standing_on_end_are_each_named() {
    let hull = square_barge();
    let top_heavy = load(160.0, [10.0, 0.0, 3.0]);
    assert_eq!(hull.rest(&top_heavy), Ok(Rest::Capsizes));
    let never = hull.stability(&top_heavy, Side::Port, &[], Reach::Vanishing { at_least_deg: 40.0 }).unwrap();
    assert_eq!((never.curve.rest(), never.curve.end()), (None, 90.0));
    assert!(matches!(hull.float(&load(320.1, [10.0, 0.0, 1.0]), 0.0), Err(SolveError::Sinks { .. })));
    assert!(matches!(hull.float(&load(160.0, [19.0, 0.0, 2.0]), 0.0), Err(SolveError::PitchPoles { .. })));
    // Level trim balances here, but is unstable.
    assert!(matches!(hull.float(&load(160.0, [10.0, 0.0, 30.0]), 0.0), Err(SolveError::PitchPoles { .. })));
}

#[test]
fn what_is_not_a_number_is_refused() {
    let (hull, good) = (square_barge(), load(160.0, [10.0, 0.0, 1.0]));
    for bad in [f64::NAN, f64::INFINITY, -1e300] {
        let loads =
            [Load { mass: bad, ..good }, Load { density: bad, ..good }, Load { free_surface_rise: bad, ..good }];
        assert!(loads.iter().all(|load| hull.rest(load) == Err(SolveError::BadLoad)));
        assert!(hull.upright(&load(160.0, [bad, 0.0, 1.0])).is_err());
        assert!(hull.float(&good, bad).is_err() && hull.sweep(&good, &[0.0, bad]).is_err());
        assert!(hull.hydrostatics(bad, 0.0).is_err() && hull.hydrostatics(1.0, bad).is_err());
        assert!(hull.stability(&good, Side::Port, &[], Reach::To(bad)).is_err());
        assert!(hull.section(bad).is_empty());
    }
    assert!(hull.stability(&good, Side::Port, &[[1.0, f64::NAN, 3.0]], Reach::To(5.0)).is_err());
}
