//! A clock and a smooth scroll, as the simulator sees them.

use embedded_hal::delay::DelayNs;
use scdq5544::font::{Narrow, Standard};
use scdq5544::sim::{Part, Simulator};
use scdq5544::{Align, Marquee, Progress, Scdq5544};

/// A path with a dot for each of `spots` in the picture.
fn dots(sim: &Simulator, spots: &str) -> String {
    let mut path = String::from("M0 0");
    for (y, line) in sim.picture().iter().enumerate() {
        for (x, _) in line.match_indices(|spot| spots.contains(spot)) {
            path += &format!("M{x} {y}h0");
        }
    }
    path
}

pub fn picture() -> String {
    let sim = Simulator::new(Part::Scdq);
    let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
    let mut frames = Vec::new();
    for time in ["12:59", "1259", "12:59", "1259", "13:00", "1300", "13:00"] {
        display
            .frame()
            .with_font(&Narrow(Standard))
            .draw_text(time, Align::Left)
            .unwrap();
        display.flush().unwrap();
        frames.push((sim.now_ns(), dots(&sim, "#")));
        display.delay_ms(500);
    }
    let mut marquee = Marquee::new("HELLO 21°C").smooth();
    while display.scroll(&mut marquee).unwrap() == Progress::Scrolling {
        frames.push((sim.now_ns(), dots(&sim, "#")));
        display.delay_ms(70);
    }

    let total = sim.now_ns() as f64;
    let times = Vec::from_iter(
        frames
            .iter()
            .map(|(ns, _)| format!("{:.3}", *ns as f64 / total)),
    );
    let paths = Vec::from_iter(frames.iter().map(|(_, path)| path.as_str()));
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="416" height="128" viewBox="-2 -2 26 8">
<rect x="-2" y="-2" width="26" height="8" rx="0.6" fill="#111"/>
<g stroke-width="0.8" stroke-linecap="round">
<path stroke="#262b26" d="{}"/>
<path stroke="#5f6" d="{}">
<animate attributeName="d" calcMode="discrete" dur="{:.2}s" repeatCount="indefinite" keyTimes="{}" values="
{}"/>
</path>
</g>
</svg>
"##,
        dots(&sim, "#."),
        paths[0],
        total / 1e9,
        times.join(";"),
        paths.join(";\n"),
    )
}
