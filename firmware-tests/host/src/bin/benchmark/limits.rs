//! Sizes beside their limits. Each limit is about 25% above the measured size, so it catches only accidents.

#[derive(Default)]
pub struct Limits {
    /// What is over its limit.
    pub exceeded: Vec<String>,
}

impl Limits {
    /// Prints a row of a table. Each size comes with its limit, and `rest` is any further cells.
    pub fn row(&mut self, name: &str, sizes: impl IntoIterator<Item = (usize, usize)>, rest: &str) {
        print!("| {name} |");
        for (bytes, limit) in sizes {
            print!(" {bytes} |");
            if bytes > limit {
                self.exceeded
                    .push(format!("{name}: {bytes} bytes, over the limit of {limit}"));
            }
        }
        println!("{rest}");
    }
}
