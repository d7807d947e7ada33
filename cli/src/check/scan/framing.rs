//! What one channel does as a LOAD, with another as its clock and any third as its data.

use scdq5544::command::Command;
use scdq5544::sim::Part;

use crate::check::opcodes;

/// After LOAD has stood still for so long, the microcontroller may have restarted.
pub const PAUSE_NS: u64 = 1_000_000;

#[derive(Clone, Default)]
pub struct Framing {
    /// The low pulses: all of them, those of 6 to 32 clocks, and those of exactly eight.
    pub pulses: u64,
    pub words: u64,
    pub bytes: u64,
    /// The other pulses, after start-up.
    pub misses: u64,
    /// Those among them that prove to be a start-up if a byte follows.
    noise: u64,
    bytes_since_pause: u64,
    /// The high stretches: all of them, those of eight clocks, and their clocks.
    pub gaps: u64,
    pub gaps_of_eight: u64,
    pub clocks_outside: u64,
    /// Those in the traffic that have a few clocks, but too few for a byte.
    pub stray_gaps: u64,
    /// The low stretches without a clock.
    pub unclocked: u64,
    /// By the index of the channel. One that has not changed yet has only 00 or FF, and is left out.
    pub data: Vec<Data>,
}

/// What a channel carries in the bytes.
#[derive(Clone, Copy, Default)]
pub struct Data {
    /// The bytes that have both a 0 and a 1 after their first bit, which may be crosstalk from LOAD.
    pub varied: u64,
    /// The bytes that differ from the level before LOAD fell.
    pub moved: u64,
    pub undefined: u64,
    /// The bytes in which it is low at every clock, as another LOAD is that frames them too.
    pub zeros: u64,
    /// Its changes between two clocks of a byte: in the low phase, and in the high phase.
    pub changes: [u64; 2],
    /// Clear and a brightness or an address: as the first two bytes, or as the first two after a pause.
    pub starts: bool,
    pub restarts: bool,
    /// Five bytes in a row have gone down a digit.
    pub writes_a_digit: bool,
    pub addressed_rows: u64,
    last: Option<Command>,
    steps_down: u8,
}

impl Framing {
    /// Takes a stretch of one level, and says whether it is a byte. The end of the capture may have cut it off.
    pub fn note_stretch(&mut self, is_high: bool, clocks: u64, ns: u64, is_cut: bool) -> bool {
        let is_byte = !is_high && clocks == 8 && !is_cut;
        if ns >= PAUSE_NS && !is_byte {
            self.bytes_since_pause = 0;
        }
        self.unclocked += u64::from(!is_high && clocks == 0);
        if is_high {
            self.gaps += 1;
            self.gaps_of_eight += u64::from(clocks == 8);
            self.clocks_outside += clocks;
            self.stray_gaps += u64::from((1..8).contains(&clocks) && self.bytes_since_pause > 0);
        } else if !is_cut || clocks > 8 {
            self.pulses += 1;
            self.words += u64::from((6..=32).contains(&clocks));
            self.misses += u64::from(!is_byte);
            self.noise += u64::from(!is_byte && self.bytes_since_pause == 0);
        }
        is_byte
    }

    /// Takes the byte that the channel at `index` carries. `note_byte` follows, after the last channel.
    pub fn note_data(&mut self, part: Part, index: usize, byte: u8, was_high: bool) -> &mut Data {
        use Command::{Address, Brightness, Clear, Row};

        self.data
            .resize(self.data.len().max(index + 1), Data::default());
        let (data, command) = (&mut self.data[index], opcodes::decode(part, byte));
        data.varied += u64::from((2..0xFE).contains(&byte));
        data.moved += u64::from(byte != if was_high { 0xFF } else { 0 });
        data.undefined += u64::from(command.is_none());
        data.zeros += u64::from(byte == 0);

        let steps_down = std::mem::take(&mut data.steps_down);
        match (std::mem::replace(&mut data.last, command), command) {
            (Some(Clear), Some(Brightness(_) | Address(_)))
            | (Some(Brightness(_)), Some(Clear)) => {
                data.starts |= self.bytes == 1;
                data.restarts |= self.bytes_since_pause == 1;
            }
            (Some(Address(_)), Some(Row(..))) => {
                (data.steps_down, data.addressed_rows) = (1, data.addressed_rows + 1);
            }
            (Some(Row(above, _)), Some(Row(row, _))) if above < row => {
                data.steps_down = steps_down + 1;
            }
            _ => {}
        }
        data.writes_a_digit |= data.steps_down >= 4;
        data
    }

    /// Ends a byte.
    pub fn note_byte(&mut self) {
        self.misses -= std::mem::take(&mut self.noise);
        (self.bytes, self.bytes_since_pause) = (self.bytes + 1, self.bytes_since_pause + 1);
    }
}
