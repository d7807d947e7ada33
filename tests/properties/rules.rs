//! What has to hold after every byte that a module gets, whether or not the call comes to its end.

/// One module's registers.
#[derive(Clone, Debug, PartialEq)]
pub struct Module {
    pub ram: Vec<[u8; 5]>,
    pub control: u8,
}

impl Module {
    pub fn has_too_many_dots(&self) -> bool {
        let dots = self.ram.as_flattened().iter().map(|row| row.count_ones());
        dots.sum::<u32>() > 16 * self.ram.len() as u32
    }

    fn is_too_hot(&self) -> bool {
        self.control == 0xF0 && self.has_too_many_dots()
    }

    /// Its state after each of `bytes`. It is `None` if a row relies on a digit that was selected before them.
    pub fn play(&self, bytes: &[u8]) -> Option<Vec<Self>> {
        let (mut module, mut selected) = (self.clone(), None);
        let take = |&byte: &u8| {
            match byte {
                0x00..=0x9F => {
                    module.ram.get_mut::<usize>(selected?)?[usize::from(byte / 32)] = byte % 32
                }
                0xA0..=0xBF => selected = Some(usize::from(byte % 16)),
                0xC0 => {
                    module.ram.fill([0; 5]);
                    selected = None;
                }
                _ => module.control = byte,
            }
            Some(module.clone())
        };
        bytes.iter().map(take).collect()
    }
}

/// A module's way from one call to the next.
pub struct Path<'a> {
    pub before: &'a Module,
    pub steps: &'a [Module],
    /// What the call asks for.
    pub goal: &'a Module,
}

impl Path<'_> {
    /// A dark display lights up only with the new picture.
    pub fn lights_only_the_goal(&self) -> bool {
        let is_right = |step: &Module| step.control == 0xFF || step == self.goal;
        self.before.control != 0xFF || self.steps.iter().all(is_right)
    }

    /// A module that was within its limit of dots stays within it.
    pub fn stays_cool(&self) -> bool {
        self.before.is_too_hot() || !self.steps.iter().any(Module::is_too_hot)
    }

    /// Every dot that is lit before and after stays lit, and no other dot is lit in between.
    pub fn does_not_flicker(&self) -> bool {
        let (before, goal) = (self.before.ram.as_flattened(), self.goal.ram.as_flattened());
        self.steps.iter().all(|step| {
            let mut rows = step.ram.as_flattened().iter().zip(before.iter().zip(goal));
            rows.all(|(row, (old, new))| row == old || row == new)
        })
    }

    /// The bytes that it takes to send only the rows that change.
    pub fn changed_bytes(&self) -> usize {
        let digits = self.before.ram.iter().zip(&self.goal.ram);
        let bytes = digits.map(|(old, new)| {
            let rows = old.iter().zip(new).filter(|(old, new)| old != new).count();
            rows + usize::from(rows > 0)
        });
        let is_blank = self.goal.ram.iter().all(|rows| *rows == [0; 5]);
        bytes
            .sum::<usize>()
            .min(if is_blank { 1 } else { usize::MAX })
    }

    /// Whether `bytes` have the control word, and Clear or every row.
    pub fn is_whole(&self, bytes: &[u8]) -> bool {
        let rows = bytes.iter().filter(|&&byte| byte < 0xA0).count();
        bytes.contains(&self.goal.control)
            && (bytes.contains(&0xC0) || rows >= 5 * self.goal.ram.len())
    }
}
