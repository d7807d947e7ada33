//! The outcome in words.

use scdq5544::sim::{Picture, ViolationKind};

use super::cause::cause;
use super::opcodes;
use super::rules::findings::{Rule, Tally};
use super::rules::outcome::Outcome;
use super::scan::sampling::Verdict;

const TOO_LOW: &str =
    "the sample rate is too low to judge: most of the clocks fall between the samples";

/// As an analyser's cursor shows it.
pub fn time(ns: i64) -> String {
    format!("{:.3} µs", ns as f64 / 1e3)
}

fn count(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many bytes came, and each module's control word in the `last` picture.
pub fn summary(outcome: &Outcome, last: &Picture) -> String {
    let control = |(byte, _): (Option<u8>, u32)| {
        let name = byte.and_then(|byte| opcodes::name(outcome.part, byte));
        name.unwrap_or("brightness unknown".into())
    };
    let controls = Vec::from_iter(last.modules().into_iter().map(control));
    format!("{}; {}", count(outcome.bytes, "byte"), controls.join(", "))
}

/// The lines that lead up to the verdict, and why the capture does not pass, if it does not. All follow
/// from the worst finding, so they agree.
pub fn tell(outcome: &Outcome) -> (Vec<String>, Option<String>) {
    let (findings, sampling) = (&outcome.findings.0, outcome.sampling);
    let worst = outcome.findings.worst();
    let with = |verdict: Verdict| {
        findings
            .iter()
            .filter(move |(_, tally)| tally.worst() == verdict)
    };
    let needs_more_bytes = |(rule, _): (&Rule, _)| {
        matches!(
            rule,
            Rule::Stuck(_) | Rule::OutOfStep | Rule::ReversedOrInvertedInit
        )
    };
    let is_unsure =
        worst == Verdict::CannotJudge && !with(worst).all(needs_more_bytes) && !outcome.needs_rst();
    let needs_samples = is_unsure || outcome.is_unreadable();

    let failure = if worst == Verdict::Broken {
        let no_byte = if outcome.bytes == 0 {
            ", and holds no byte"
        } else {
            ""
        };
        Some(format!(
            "the capture breaks {}{no_byte}",
            count(with(worst).count() as u64, "rule")
        ))
    } else if needs_samples {
        Some(sampling.cannot_judge())
    } else if outcome.needs_rst() {
        Some("cannot judge: no Clear follows the start-up, but a pulse of RST may. Name that channel with --rst".into())
    } else if outcome.bytes == 0 {
        Some("cannot judge: the capture holds no byte. Check the probes, and trigger on the fall of LOAD while the program starts".into())
    } else if worst == Verdict::CannotJudge {
        Some("cannot judge: capture more bytes, such as all of the first picture".into())
    } else {
        None
    };

    let mut lines = vec![sampling.describe(needs_samples)];
    if outcome.is_unreadable() {
        lines.push(TOO_LOW.into());
        return (lines, failure);
    }
    lines.extend(
        findings
            .iter()
            .map(|(rule, tally)| finding(rule, tally, outcome.modules)),
    );
    match &failure {
        // Where whole bytes may run together, a cause would be a guess.
        Some(_) if worst < Verdict::Broken && needs_samples && sampling.can_miss_a_gap() => {}
        Some(_) => lines.extend(cause(outcome).map(|cause| format!("likely cause: {cause}"))),
        None => lines.extend(sampling.blind_spot()),
    }
    (lines, failure)
}

fn finding(rule: &Rule, tally: &Tally, modules: usize) -> String {
    let verdict = match tally.worst() {
        Verdict::Broken => "broken",
        Verdict::CannotJudge => "cannot judge",
        Verdict::Warning => "warning",
        Verdict::WithinSampling => "within the sampling error",
    };
    let &Tally {
        first, least, most, ..
    } = tally;
    let plain = |text: &str| (text.to_owned(), String::new());
    let followed =
        "; Clear or RST followed, so this does no harm. To prevent it, pull LOAD up with 10 kΩ";
    let (text, values) = match rule {
        Rule::Stuck(line) if first == 0 => return format!("{verdict}: {} never changes", line.name(modules)),
        Rule::Stuck(line) => return format!("{verdict}: {} takes no part in the traffic", line.name(modules)),
        Rule::OutOfStep => return format!("{verdict}: SDATA does not keep step with SDCLK"),
        Rule::InReset => plain("a byte came while the module was held in reset"),
        Rule::Time(text, minimum_ns) => (text.clone(), format!("; worst {least} ns, minimum {minimum_ns} ns")),
        Rule::Sum => plain("the times of several rules are too short together"),
        Rule::LoadHold => plain(&ViolationKind::LoadHold.to_string()),
        Rule::DoubtfulBit => plain("a bit depends on how the samples fell: SDATA changed in the sample in which SDCLK rose"),
        Rule::NoClock => plain("LOAD pulsed without a clock"),
        Rule::FewClocks => ("partial byte: LOAD rose too soon".into(), format!("; worst {}, instead of 8", count(least, "clock"))),
        Rule::ManyClocks => ("too many clocks under one LOAD pulse".into(), format!("; worst {most} clocks, instead of 8")),
        Rule::Glitch(line) => (format!("a glitch on {}", line.name(modules)), format!("; it lasts {first} ns")),
        Rule::UndefinedByte => ("undefined byte".into(), format!("; the first is {first:02X}")),
        Rule::UndefinedBit => plain("undefined bit: SDATA was x or z at a clock"),
        Rule::ReversedOrInvertedInit => plain("two rows look like Clear and 100% with reversed or inverted bits"),
        Rule::Heat(limit) => ("too many dots are lit at 100%".into(), format!("; worst {most}, limit {limit}; use 53% or less")),
        Rule::StartUp(true) => ("LOAD pulsed without a clock, as it does while a microcontroller starts".into(), followed.into()),
        Rule::StartUp(false) => ("the lines broke a rule before the first good byte, as they do while a microcontroller starts".into(), followed.into()),
    };
    let (ns, module) = tally.first_at;
    let module = if modules > 1 {
        format!(" on module {module}")
    } else {
        String::new()
    };
    let run = tally.run.map_or(String::new(), |run| {
        format!(
            "; {} in a row span {} ns, not {}",
            run.count, run.measured_ns, run.minimum_ns
        )
    });
    let times = count(tally.count.max(1), "time");
    format!(
        "{verdict}: {text}; {times}, first at {}{module}{values}{run}",
        time(ns)
    )
}
