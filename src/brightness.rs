//! The brightness levels.

use core::cmp::Ordering;

/// One of the seven brightness levels. A dimmer level is less than a brighter one, so `min` dims:
///
/// ```
/// use scdq5544::Brightness;
///
/// assert_eq!(Brightness::Percent53.min(Brightness::Percent13), Brightness::Percent13);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Brightness {
    /// 100%. The only level at which the number of lit dots is limited.
    #[default]
    Percent100,
    /// 53%.
    Percent53,
    /// 40%.
    Percent40,
    /// 27%.
    Percent27,
    /// 20%.
    Percent20,
    /// 13%.
    Percent13,
    /// 6.6%.
    Percent6_6,
}

// Not derived: the variants are in the order of the part's codes, which starts at the brightest.
impl Ord for Brightness {
    fn cmp(&self, other: &Self) -> Ordering {
        (*other as u8).cmp(&(*self as u8))
    }
}

impl PartialOrd for Brightness {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Brightness {
    /// Every level, from the dimmest to the brightest.
    pub const ALL: [Self; 7] = [
        Self::Percent6_6,
        Self::Percent13,
        Self::Percent20,
        Self::Percent27,
        Self::Percent40,
        Self::Percent53,
        Self::Percent100,
    ];

    /// Returns the level that is nearest to `percent`. Halfway between two levels, it returns the
    /// dimmer one. No level turns the display off: use [`power_down`](crate::Display::power_down)
    /// for that.
    #[must_use]
    pub const fn nearest(percent: u8) -> Self {
        match percent {
            ..=9 => Self::Percent6_6,
            10..=16 => Self::Percent13,
            17..=23 => Self::Percent20,
            24..=33 => Self::Percent27,
            34..=46 => Self::Percent40,
            47..=76 => Self::Percent53,
            77.. => Self::Percent100,
        }
    }

    /// The level as a whole percentage, so 6.6% gives 7.
    #[must_use]
    pub const fn percent(self) -> u8 {
        match self {
            Self::Percent100 => 100,
            Self::Percent53 => 53,
            Self::Percent40 => 40,
            Self::Percent27 => 27,
            Self::Percent20 => 20,
            Self::Percent13 => 13,
            Self::Percent6_6 => 7,
        }
    }

    /// The next level up. 100% stays as it is.
    #[must_use]
    pub const fn brighter(self) -> Self {
        match self {
            Self::Percent100 | Self::Percent53 => Self::Percent100,
            Self::Percent40 => Self::Percent53,
            Self::Percent27 => Self::Percent40,
            Self::Percent20 => Self::Percent27,
            Self::Percent13 => Self::Percent20,
            Self::Percent6_6 => Self::Percent13,
        }
    }

    /// The next level down. 6.6% stays as it is.
    #[must_use]
    pub const fn dimmer(self) -> Self {
        match self {
            Self::Percent100 => Self::Percent53,
            Self::Percent53 => Self::Percent40,
            Self::Percent40 => Self::Percent27,
            Self::Percent27 => Self::Percent20,
            Self::Percent20 => Self::Percent13,
            Self::Percent13 | Self::Percent6_6 => Self::Percent6_6,
        }
    }
}
