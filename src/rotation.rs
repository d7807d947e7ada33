//! How mounting maps what the viewer sees to the part's own digits and dots.

use crate::glyph::Glyph;
use crate::model::Model;

/// How far the module, or the whole cascade, is turned clockwise from upright.
///
/// Say how it is mounted, and the viewer reads upright text, from left to right or from top to
/// bottom.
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

impl Rotation {
    /// Quarter turns from a row with digit 0 on the left.
    fn heading<M: Model>(self) -> u8 {
        (self as u8 + u8::from(M::IS_COLUMN)) % 4
    }

    pub(crate) fn is_column<M: Model>(self) -> bool {
        self.heading::<M>() % 2 == 1
    }

    /// Where the `index`th of `count` digits or modules comes in reading order.
    pub(crate) fn position<M: Model>(self, index: usize, count: usize) -> usize {
        if self.heading::<M>() < 2 {
            index
        } else {
            (count - 1).wrapping_sub(index)
        }
    }

    /// What the part must hold for the viewer to see `glyph`.
    pub(crate) fn to_part(self, glyph: Glyph) -> Glyph {
        glyph.turned_clockwise((4 - self as u8) % 4)
    }

    /// What the viewer sees when the part holds `glyph`.
    pub(crate) fn to_viewer(self, glyph: Glyph) -> Glyph {
        glyph.turned_clockwise(self as u8)
    }
}
