//! The findings in words.

use scdq5544::sim::{Part, ViolationKind};

use crate::commands;
use crate::findings::{Findings, Rule, Tally, Verdict};

/// As an analyser's cursor shows it.
pub fn time(ns: i64) -> String {
    format!("{:.3} µs", ns as f64 / 1e3)
}

fn count(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many bytes came, and each module's control word.
pub fn summary(part: Part, findings: &Findings) -> String {
    let control = |byte: &Option<u8>| {
        byte.and_then(|byte| commands::name(part, byte))
            .unwrap_or("brightness unknown".into())
    };
    let controls = Vec::from_iter(findings.controls.iter().map(control));
    format!(
        "{}; {}",
        count(findings.bytes.iter().sum(), "byte"),
        controls.join(", ")
    )
}

pub fn rule(findings: &Findings, rule: &Rule, tally: &Tally) -> String {
    let verdict = match findings.verdict(rule) {
        Verdict::Broken => "broken",
        Verdict::WithinSampling => "within the sampling error",
        Verdict::CannotJudge => "cannot judge",
    };
    let (text, values) = match rule {
        Rule::Time {
            text, minimum_ns, ..
        } => (
            text.clone(),
            format!("; worst {} ns, minimum {minimum_ns} ns", tally.least),
        ),
        Rule::LoadHold => (ViolationKind::LoadHold.to_string(), String::new()),
        Rule::PartialByte => (
            "partial byte: LOAD rose too soon".into(),
            format!("; worst {}, minimum 8", count(tally.least, "clock")),
        ),
        Rule::ManyBytes => (
            "one byte to a LOAD pulse".into(),
            format!("; worst {} clocks, in place of 8", tally.most),
        ),
        Rule::UndefinedByte => (
            "undefined byte".into(),
            format!("; the first is {:02X}", tally.first),
        ),
        Rule::UndefinedBit => (
            "undefined bit: SDATA was x or z at a clock".into(),
            String::new(),
        ),
    };
    let module = match findings.controls.len() {
        1 => String::new(),
        _ => format!(" on module {}", tally.first_module),
    };
    format!(
        "{verdict}: {text}; {}, first at {}{module}{values}",
        count(tally.count, "time"),
        time(tally.first_ns)
    )
}

/// Why the capture fails, if it does.
pub fn failure(findings: &Findings) -> Option<String> {
    let verdicts = || findings.rules.keys().map(|rule| findings.verdict(rule));
    let broken = verdicts()
        .filter(|verdict| matches!(verdict, Verdict::Broken))
        .count();
    if broken > 0 {
        Some(format!(
            "the capture breaks {}",
            count(broken as u64, "rule")
        ))
    } else if verdicts().any(|verdict| matches!(verdict, Verdict::CannotJudge)) {
        Some("the sample rate is too low to read the bytes".into())
    } else if findings.bytes == [0; 256] {
        Some("the capture holds no byte".into())
    } else {
        None
    }
}
