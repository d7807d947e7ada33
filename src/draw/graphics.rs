//! The frame as an `embedded-graphics` target.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{
    Dimensions, DrawTarget, OriginDimensions, Pixel, PointsIter, Size,
};
use embedded_graphics_core::primitives::Rectangle;

use crate::frame::Frame;

impl<F> OriginDimensions for Frame<'_, F> {
    fn size(&self) -> Size {
        let dots = |count: usize| count.try_into().unwrap_or(u32::MAX);
        Size::new(dots(self.width()), dots(self.height()))
    }
}

/// Needs the `graphics` feature and `embedded-graphics` 0.8. Dots outside the display are dropped.
///
/// ```
/// # #[cfg(feature = "sim")] {
/// # use scdq5544::{Scdq5544, sim::{Part, Simulator}};
/// # let sim = Simulator::new(Part::Scdq);
/// # let mut display = Scdq5544::new(sim.data(), sim.clk(), sim.load(0), sim.delay());
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
///
/// let level = Rectangle::new(Point::new(0, 1), Size::new(13, 3));
/// display.frame().fill_solid(&level, BinaryColor::On)?;
/// display.flush()?;
/// assert_eq!(sim.picture()[2], "##### ##### ###.. .....");
/// # } Ok::<(), Box<dyn core::error::Error>>(())
/// ```
impl<F> DrawTarget for Frame<'_, F> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let (Ok(x), Ok(y)) = (point.x.try_into(), point.y.try_into()) {
                // The only possible error is a dot outside the frame, which a `DrawTarget` has to ignore.
                let _ = self.set_dot(x, y, color.is_on());
            }
        }
        Ok(())
    }

    // The default walks every point of `area`, and `Rectangle`'s own clipping overflows near
    // `i32::MAX`.
    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let covers = |start: i32, len: u32, at: i32| at >= start && at.abs_diff(start) < len;
        let inside = self.bounding_box().points().filter(|point| {
            covers(area.top_left.x, area.size.width, point.x)
                && covers(area.top_left.y, area.size.height, point.y)
        });
        self.draw_iter(inside.map(|point| Pixel(point, color)))
    }
}
