use scdq5544::Brightness::{self, *};

use crate::support::recorder::scdq;

#[test]
fn the_levels_are_in_order() {
    let all = [
        Percent6_6, Percent13, Percent20, Percent27, Percent40, Percent53, Percent100,
    ];
    assert_eq!(Brightness::ALL, all);
    assert_eq!(all.map(Brightness::percent), [7, 13, 20, 27, 40, 53, 100]);
    assert_eq!(
        all.map(Brightness::brighter)[..],
        [&all[1..], &[Percent100]].concat()
    );
    assert_eq!(
        all.map(Brightness::dimmer)[..],
        [&[Percent6_6], &all[..6]].concat()
    );
}

#[test]
fn dimmer_is_less_and_the_codes_run_the_other_way() {
    let all = Brightness::ALL;
    assert_eq!(all.map(|level| level as u8), [6, 5, 4, 3, 2, 1, 0]);
    for (a, b) in (0..7).flat_map(|a| (0..7).map(move |b| (a, b))) {
        assert_eq!(all[a].cmp(&all[b]), a.cmp(&b));
        assert_eq!(all[a] < all[b], a < b);
    }
}

#[test]
fn the_nearest_level() {
    let tenths = [66, 130, 200, 270, 400, 530, 1_000_u32];
    for percent in 0..=255 {
        let nearest = (0..7).min_by_key(|&level| tenths[level].abs_diff(10 * u32::from(percent)));
        assert_eq!(
            Brightness::nearest(percent),
            Brightness::ALL[nearest.unwrap()]
        );
    }
}

#[test]
fn the_chosen_level_reads_back_whatever_overrides_it() {
    let (mut display, _) = scdq();
    display.show("⊞⊞⊞⊞").unwrap();
    assert_eq!(display.brightness(), Percent100);
    display.power_down().unwrap();
    display.set_brightness(Percent20).unwrap();
    assert_eq!(display.brightness(), Percent20);
}
