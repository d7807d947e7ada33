//! The datasheets' figures for each part.

/// The part to simulate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Part {
    /// SCDQ554x: four digits in a row.
    Scdq,
    /// SCDV554x: four digits in a column.
    Scdv,
    /// SCD558xA: eight digits in a row.
    Scd558,
    /// SCD5510xA: ten digits in a row.
    Scd5510,
}

/// Times are minimums in nanoseconds.
#[derive(Debug)]
pub(super) struct Facts {
    pub digits: usize,
    pub first_address: u8,
    pub is_column: bool,
    pub has_rst: bool,
    pub t_lds: u64,
    pub t_ds: u64,
    pub t_dh: u64,
    pub t_wr: u64,
}

pub(super) const T_SDCW: u64 = 70;
pub(super) const T_SDCLK: u64 = 200;
pub(super) const T_BL: u64 = 600;
pub(super) const T_RST: u64 = 600;

const SCDQ: Facts = Facts {
    digits: 4,
    first_address: 0xA0,
    is_column: false,
    has_rst: false,
    t_lds: 50,
    t_ds: 50,
    t_dh: 25,
    t_wr: 2250,
};
const SCDV: Facts = Facts {
    digits: 4,
    is_column: true,
    ..SCD558
};
const SCD558: Facts = Facts {
    digits: 8,
    has_rst: true,
    t_lds: 40,
    t_ds: 40,
    t_dh: 20,
    t_wr: 2200,
    ..SCDQ
};
const SCD5510: Facts = Facts {
    digits: 10,
    first_address: 0xB0,
    has_rst: true,
    t_wr: 2200,
    ..SCDQ
};

impl Part {
    pub(super) fn facts(self) -> &'static Facts {
        match self {
            Self::Scdq => &SCDQ,
            Self::Scdv => &SCDV,
            Self::Scd558 => &SCD558,
            Self::Scd5510 => &SCD5510,
        }
    }
}
