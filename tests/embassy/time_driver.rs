use embassy_time_driver::{Driver, TICK_HZ, time_driver_impl};
use scdq5544::sim::{Part, Simulator};

thread_local!(pub static SIM: Simulator = Simulator::new(Part::Scdq));
time_driver_impl!(static DRIVER: SimTime = SimTime);
struct SimTime;
impl Driver for SimTime {
    fn now(&self) -> u64 { (SIM.with(Simulator::now_ns) as u128 * TICK_HZ as u128 / 1_000_000_000) as u64 }
    fn schedule_wake(&self, tick: u64, waker: &core::task::Waker) {
        let ns = (tick as u128 * 1_000_000_000).div_ceil(TICK_HZ as u128); // Round up, to reach the tick.
        SIM.with(|sim| sim.wake_at(ns.try_into().unwrap_or(u64::MAX), waker));
    }
}
