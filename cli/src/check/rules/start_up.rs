//! A module's start-up: all that comes before its first good byte. Whatever the lines do then is only
//! a warning if Clear or a reset follows. A pause may be a restart, so the same holds after one, but
//! there Clear has to be the next good byte.

use super::findings::{Findings, Rule, Tally};
use crate::check::scan::sampling::Verdict;

#[derive(Clone, Default)]
pub struct StartUp {
    /// A good byte has come: ever, and since the last pause.
    pub has_started: bool,
    pub is_over: bool,
    /// What has been found since the last edge of LOAD. It may yet prove to belong to a good byte.
    pub latest: Findings,
    /// What has been found before that since the pause, and the bytes among it.
    noise: (Findings, u64),
    /// The same for what any later Clear makes up for.
    pub faults: (Findings, u64),
}

impl StartUp {
    /// Takes an edge of LOAD, and whether it ends a byte that the module could decode.
    pub fn load_edge(&mut self, ends_a_byte: bool, is_clear: bool, findings: &mut Findings) {
        if self.is_over {
            return;
        } else if ends_a_byte && self.latest.worst() < Verdict::Broken {
            findings.take(&mut self.latest);
            self.end(is_clear, findings);
            (self.has_started, self.is_over) = (true, true);
        }
        self.noise.0.take(&mut self.latest);
        self.noise.1 += u64::from(ends_a_byte && !self.is_over);
    }

    /// Decides whether the noise so far is a start-up, or violations in the traffic.
    pub fn end(&mut self, is_cleared: bool, findings: &mut Findings) {
        let (mut noise, bytes) = std::mem::take(&mut self.noise);
        noise.take(&mut self.latest);
        if is_cleared || !self.has_started {
            self.faults.0.take(&mut noise);
            self.faults.1 += bytes;
        }
        findings.take(&mut noise);
    }

    /// Takes Clear or a reset. Gives how many bytes prove to have been noise.
    pub fn clear(&mut self, findings: &mut Findings) -> u64 {
        let (Findings(mut faults), bytes) = std::mem::take(&mut self.faults);
        faults.retain(|_, tally| tally.worst() >= Verdict::CannotJudge);
        let pulses = faults.get(&Rule::NoClock).filter(|_| {
            faults
                .keys()
                .all(|rule| matches!(rule, Rule::NoClock | Rule::Time(..) | Rule::Sum))
        });
        if let Some(first) = pulses.or(faults.values().min_by_key(|tally| tally.first_at)) {
            let warning = Tally {
                verdict: Verdict::Warning,
                run: None,
                ..*first
            };
            findings.add(Rule::StartUp(pulses.is_some()), warning);
        }
        bytes
    }
}
