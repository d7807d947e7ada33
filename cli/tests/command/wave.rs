//! Waveforms that are made without the driver, right or wrong.

pub const EXAMPLE: [u8; 26] = [
    0xC0, 0xF0, 0xA0, 0x04, 0x2E, 0x55, 0x64, 0x84, 0xA1, 0x04, 0x2A, 0x5F, 0x71, 0x91, 0xA2, 0x1E,
    0x29, 0x4E, 0x69, 0x9E, 0xA3, 0x04, 0x24, 0x55, 0x6E, 0x84,
];

/// Each time in ns, with the levels of LOAD, SDATA and SDCLK from then on.
pub struct Wave(pub Vec<(f64, [bool; 3])>);

impl Wave {
    /// A LOAD pulse for each slice of `pulses`, after `gap` ns.
    pub fn framed<'a>(pulses: impl IntoIterator<Item = &'a [u8]>, gap: f64) -> Self {
        let (mut rows, mut ns, mut data) = (vec![(0.0, [true, false, false])], 0.0, false);
        for bytes in pulses {
            ns += gap;
            for bit in bytes
                .iter()
                .flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1))
            {
                data = bit;
                rows.extend([
                    (ns, [false, data, false]),
                    (ns + 120.0, [false, data, true]),
                ]);
                ns += 200.0;
            }
            rows.push((ns, [true, data, false]));
        }
        Self(rows)
    }

    pub fn new(bytes: &[u8], gap: f64) -> Self {
        Self::framed(bytes.chunks(1), gap)
    }

    pub fn good() -> Self {
        Self::new(&EXAMPLE, 650.0)
    }

    /// As an analyser at `mhz` sees it.
    pub fn sampled(mut self, mhz: f64) -> Self {
        self.0
            .iter_mut()
            .for_each(|row| row.0 = (row.0 * mhz / 1e3).ceil() * 1e3 / mhz);
        self.0.reverse();
        self.0.dedup_by_key(|row| row.0);
        self.0.reverse();
        self
    }

    /// The changes of a VCD in steps of 1 ns, with the codes `l`, `d` and `c`.
    pub fn changes(&self) -> String {
        let row = |(ns, [load, data, clk]): &(f64, [bool; 3])| {
            format!(
                "#{ns:.0}\n{}l\n{}d\n{}c\n",
                u8::from(*load),
                u8::from(*data),
                u8::from(*clk)
            )
        };
        self.0.iter().map(row).collect()
    }

    pub fn vcd(&self) -> String {
        format!("{HEADER}{}", self.changes())
    }

    /// As Saleae Logic 2 exports it, triggered 20 µs after its start.
    pub fn csv(&self) -> String {
        let row = |(ns, levels): &(f64, [bool; 3])| {
            let [load, data, clk] = levels.map(u8::from);
            format!("{:.9},{load},{data},{clk}\n", (ns - 20_000.0) / 1e9)
        };
        format!(
            "Time [s],Load,SData,sdclk\n{}",
            String::from_iter(self.0.iter().map(row))
        )
    }
}

pub const HEADER: &str = "\
$timescale 1ns $end
$var wire 1 l LOAD $end
$var wire 1 d SDATA $end
$var wire 1 c SDCLK $end
$enddefinitions $end
";
