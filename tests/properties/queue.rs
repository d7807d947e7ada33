//! An async transport whose `wait_idle` takes time, as that of a queue does.

use embassy_futures::yield_now;
use embedded_hal_async::delay::DelayNs;
use scdq5544::transport::AsyncTransport;

pub struct Queue<T>(pub T);

impl<T: AsyncTransport<N>, const N: usize> AsyncTransport<N> for Queue<T> {
    type Error = T::Error;

    async fn write(&mut self, module: usize, byte: u8) -> Result<(), T::Error> {
        self.0.write(module, byte).await
    }

    async fn wait_idle(&mut self) -> Result<(), T::Error> {
        yield_now().await;
        Ok(())
    }
}

impl<T: DelayNs> DelayNs for Queue<T> {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns).await;
    }
}
