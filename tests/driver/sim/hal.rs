//! What the simulator hands out: pins, SPI and the trace.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiBus, SpiDevice};
use scdq5544::sim::{Fault, Part, Simulator};

use super::chip_timing::play;
use crate::support::waveform::vcd;

#[test]
fn the_vcd_has_each_edge_once() {
    let sim = Simulator::new(Part::Scdq);
    play(&sim, "10 l D D 50 C 70");
    assert_eq!(
        Vec::from_iter(vcd(&sim).lines()),
        [
            "$timescale 1 ns $end",
            "$scope module display $end",
            "$var wire 1 d LOAD $end",
            "$var wire 1 a SDATA $end",
            "$var wire 1 b SDCLK $end",
            "$upscope $end",
            "$enddefinitions $end",
            "#0",
            "1d",
            "0a",
            "0b",
            "#10",
            "0d",
            "1a",
            "#60",
            "1b",
            "#131",
        ]
    );
    sim.clear_log();
    play(&sim, "5 c");
    assert!(vcd(&sim).ends_with("$end\n#130\n0d\n1a\n1b\n#135\n0b\n#136\n"));
}

#[test]
fn a_cascade_numbers_its_loads() {
    let text = vcd(&Simulator::cascade(Part::Scdv, 2));
    let names = text
        .lines()
        .filter_map(|line| line.strip_prefix("$var wire 1 "));
    let expected = [
        "d LOAD0 $end",
        "e LOAD1 $end",
        "a SDATA $end",
        "b SDCLK $end",
        "c RST $end",
    ];
    assert_eq!(Vec::from_iter(names), expected);
}

#[test]
fn the_nth_write_fails_and_leaves_its_line() {
    let sim = Simulator::new(Part::Scdq);
    play(&sim, "D");
    sim.fail_write(1);
    let mut load = sim.load(0);
    assert_eq!([load.set_low(), load.set_high()], [Ok(()), Err(Fault)]);
    assert_eq!((sim.bytes(0).len(), sim.pin_writes()), (0, 3));
    assert_eq!((load.set_high(), sim.bytes(0).len()), (Ok(()), 1));
    assert_eq!(Fault.to_string(), "simulated pin fault");
}

#[test]
fn the_spi_bus_clocks_every_operation_and_reads_zeros() {
    let sim = Simulator::new(Part::Scdq);
    let (mut bus, mut words) = (sim.spi_bus(), [[0xFF; 2], [0xFF; 2], [0xFF, 0x0F]]);
    bus.read(&mut words[0]).unwrap();
    bus.transfer(&mut words[1], &[1]).unwrap();
    play(&sim, "l");
    bus.transfer_in_place(&mut words[2]).unwrap();
    play(&sim, "L");
    assert_eq!(
        (words, sim.now_ns(), sim.bytes(0)),
        ([[0; 2]; 3], 9_600, vec![0xF0])
    );

    let mut operations = [Operation::Write(&[0x03]), Operation::DelayNs(800)];
    sim.spi_device(0).transaction(&mut operations).unwrap();
    assert_eq!((sim.now_ns(), sim.bytes(0)), (12_000, vec![0xF0, 0xC0]));
}

#[test]
fn a_fault_ends_an_spi_transaction() {
    let sim = Simulator::new(Part::Scdq);
    // The fall of the first clock.
    sim.fail_write(3);
    assert_eq!(sim.spi_device(0).write(&[0xFF]), Err(Fault));
    assert!(vcd(&sim).ends_with("#100\n1b\n#200\n0b\n1d\n#201\n"));
}

#[cfg(feature = "async")]
#[test]
fn a_dropped_transaction_leaves_chip_select_low() {
    let sim = Simulator::new(Part::Scdq);
    let mut device = sim.spi_device(0);
    let write = embedded_hal_async::spi::SpiDevice::write(&mut device, &[0xFF]);
    assert!(embassy_futures::poll_once(write).is_pending());
    assert!(vcd(&sim).ends_with("0d\n#1\n"));
}

#[test]
#[should_panic = "a cascade has 1 to 16 modules, not 17"]
fn a_cascade_has_a_limit() {
    let _ = Simulator::cascade(Part::Scdq, 17);
}

#[test]
#[should_panic = "there is no module 1"]
fn a_missing_module_has_no_load() {
    let _ = Simulator::new(Part::Scdq).load(1);
}

#[test]
#[should_panic = "Scdq has no RST pin"]
fn the_scdq_has_no_rst() {
    let _ = Simulator::new(Part::Scdq).rst();
}
