//! One byte as the simulator records it, with the SCDQ's minimums.

use scdq5544::sim::{Part, Simulator};
use scdq5544::transport::{BitBang, Timing, Transport};
use vcd::{Command, Parser, Value};

/// The first fall of LOAD is at 650 ns, and the second at 2900.
const SHOWN_NS: std::ops::Range<u64> = 500..3_000;

fn x(ns: u64) -> u64 {
    70 + (ns.clamp(SHOWN_NS.start, SHOWN_NS.end) - SHOWN_NS.start) * 35 / 100
}

/// A line's first level and each change, with their times.
fn levels(vcd: &[u8], name: &str) -> Vec<(u64, bool)> {
    let mut parser = Parser::new(vcd);
    let code = parser
        .parse_header()
        .unwrap()
        .find_var(&["display", name])
        .unwrap()
        .code;
    let (mut levels, mut ns) = (Vec::new(), 0);
    for command in parser {
        match command.unwrap() {
            Command::Timestamp(time) => ns = time,
            Command::ChangeScalar(of, value) if of == code && ns < SHOWN_NS.end => {
                levels.push((ns, value == Value::V1))
            }
            _ => {}
        }
    }
    levels
}

fn trace(name: &str, levels: &[(u64, bool)], low_y: u64) -> String {
    let y = |high: bool| low_y - 30 * u64::from(high);
    let edges = String::from_iter(
        levels
            .iter()
            .map(|&(ns, high)| format!("H{}V{}", x(ns), y(high))),
    );
    format!(
        "<text x=\"36\" y=\"{}\">{name}</text><path stroke=\"#5f6\" stroke-width=\"2\" fill=\"none\" d=\"M{} {}{edges}H{}\"/>\n",
        low_y - 10,
        x(0),
        y(levels[0].1),
        x(u64::MAX)
    )
}

/// A bar at `y` between two edges, each given by its time and the height of its line.
fn minimum(label: &str, from: (u64, u64), to: (u64, u64), y: u64) -> String {
    let (left, right) = (x(from.0), x(to.0));
    let text_y = if y < from.1 { y - 6 } else { y + 16 };
    format!(
        "<path stroke=\"#777\" stroke-dasharray=\"2 3\" d=\"M{left} {}V{y}M{right} {}V{y}\"/>\
         <path stroke=\"#fc6\" d=\"M{left} {}v8m0 -4H{right}m0 -4v8\"/>\
         <text fill=\"#fc6\" x=\"{}\" y=\"{text_y}\">{label}</text>\n",
        from.1,
        to.1,
        y - 4,
        (left + right) / 2,
    )
}

pub fn picture() -> String {
    let sim = Simulator::new(Part::Scdq);
    let mut pins = BitBang::new(sim.data(), sim.clk(), sim.load(0), sim.delay())
        .with_timing(Timing::DATASHEET);
    for _ in 0..2 {
        pins.write(0, 0x55).unwrap();
    }
    let mut vcd = Vec::new();
    sim.write_vcd(&mut vcd).unwrap();
    let [load, data, clk] = ["LOAD", "SDATA", "SDCLK"].map(|name| levels(&vcd, name));

    let mut body =
        trace("LOAD", &load, 110) + &trace("SDATA", &data, 170) + &trace("SDCLK", &clk, 230);
    let load = |edge: usize| (load[edge].0, 95);
    let data = |bit: usize| (data[bit + 1].0, 155);
    let (rise, fall) = (
        |bit: usize| (clk[2 * bit + 1].0, 215),
        |bit: usize| (clk[2 * bit + 2].0, 215),
    );
    for (label, from, to, y) in [
        ("T_WR ≥ 2250", load(1), load(3), 30),
        ("T_BL ≥ 600", load(2), load(3), 62),
        ("T_LDS ≥ 50", load(1), rise(0), 250),
        ("T_DS ≥ 50", data(1), rise(1), 286),
        ("T_DH ≥ 25", rise(2), data(3), 250),
        ("T_SDCW ≥ 70", rise(3), fall(3), 286),
        ("T_SDCW ≥ 70", fall(4), rise(5), 250),
        ("T_SDCLK ≥ 200", rise(5), rise(6), 286),
        ("T_LDH ≥ 0", fall(7), load(2), 250),
    ] {
        body += &minimum(label, from, to, y);
    }
    for bit in 0..8 {
        body += &format!(
            "<text fill=\"#999\" x=\"{}\" y=\"160\">D{bit}</text>\n",
            x(data(bit).0 + 100)
        );
    }
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="960" height="320" viewBox="0 0 960 320" style="max-width:100%;height:auto" font-family="sans-serif" font-size="13" fill="#eee" text-anchor="middle">
<rect width="960" height="320" fill="#111"/>
{body}<text fill="#999" x="820" y="302">the byte 55; the SCDQ's minimums in ns</text>
</svg>
"##
    )
}
