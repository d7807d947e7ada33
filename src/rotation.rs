//! Rotation and mirroring: from the picture that the user sees to the part's own digits and dots.

use crate::glyph::Glyph;
use crate::model::Model;

/// How far the module, or the whole cascade, is turned clockwise from upright.
///
/// Set this to how the display is mounted. The text is then upright, and reads from left to right
/// or from top to bottom. For a display that is seen in a mirror, add
/// [`with_mirror`](crate::Display::with_mirror).
///
/// | | row parts: digit 0 is | SCDV: digit 0 is |
/// |---|---|---|
/// | `Deg0` | on the left | on top |
/// | `Deg90` | on top | on the right |
/// | `Deg180` | on the right | at the bottom |
/// | `Deg270` | at the bottom | on the left |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright. An SCDQ has its contacts on top.
    #[default]
    Deg0,
    /// A quarter turn clockwise. An SCDQ has its contacts on the right.
    Deg90,
    /// Upside down.
    Deg180,
    /// A quarter turn anticlockwise.
    Deg270,
}

/// A rotation and a mirror. They share one byte, because a second one would make a display take more RAM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Orientation(u8);

impl Orientation {
    pub(crate) const UPRIGHT: Self = Self(0);
    const QUARTER_TURNS: u8 = 0b011;
    const MIRRORED: u8 = 0b100;

    pub(crate) const fn set_rotation(&mut self, rotation: Rotation) {
        self.0 = self.0 & Self::MIRRORED | rotation as u8;
    }

    pub(crate) const fn set_mirror(&mut self, on: bool) {
        self.0 = self.quarter_turns() | if on { Self::MIRRORED } else { 0 };
    }

    const fn quarter_turns(self) -> u8 {
        self.0 & Self::QUARTER_TURNS
    }

    fn is_mirrored(self) -> bool {
        self.0 & Self::MIRRORED != 0
    }

    /// Quarter turns from a row with digit 0 on the left.
    fn heading<M: Model>(self) -> u8 {
        (self.quarter_turns() + u8::from(M::IS_COLUMN)) % 4
    }

    pub(crate) fn is_column<M: Model>(self) -> bool {
        self.heading::<M>() % 2 == 1
    }

    /// The position in reading order of the digit or module `index`, where there are `count` of them.
    pub(crate) fn position<M: Model>(self, index: usize, count: usize) -> usize {
        // A mirror swaps left and right, so it leaves the order of a column alone.
        let is_swapped = self.is_mirrored() && !self.is_column::<M>();
        if (self.heading::<M>() >= 2) == is_swapped {
            index
        } else {
            (count - 1).wrapping_sub(index)
        }
    }

    /// What the part must hold for the viewer to see `glyph`.
    pub(crate) fn to_part(self, glyph: Glyph) -> Glyph {
        self.reflect(glyph)
            .turned_clockwise((4 - self.quarter_turns()) % 4)
    }

    /// What the viewer sees when the part holds `glyph`.
    pub(crate) fn to_viewer(self, glyph: Glyph) -> Glyph {
        self.reflect(glyph.turned_clockwise(self.quarter_turns()))
    }

    fn reflect(self, glyph: Glyph) -> Glyph {
        if self.is_mirrored() {
            glyph.mirrored()
        } else {
            glyph
        }
    }
}
