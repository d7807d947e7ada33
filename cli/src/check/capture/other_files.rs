//! Recognises files that are no capture of digital channels, to say what to export in their place.

use super::lines::Lines;

const LINES_READ: usize = 200;
const DECODER_WORDS: [&str; 5] = [
    "analyzer name",
    "decoded",
    "packet",
    "duration",
    "annotation",
];

const VOLTS: &str = "these are volts, as an oscilloscope or an analog channel records them. Export digital channels, with a 0 or a 1 for each line";
const ONE_NUMBER: &str =
    "this file has all channels as one number. Export it again with a column for each channel";
const DECODED: &str = "this is the table of a protocol decoder, which has the bytes but not their edges. Export the raw channels";

/// What the file is, going by its first lines. `None` if any row has the levels of three lines.
pub fn identify(mut lines: Lines) -> Option<&'static str> {
    let (mut text, mut last) = (String::new(), Vec::new());
    let mut has_fractions = false;
    for _ in 0..LINES_READ {
        let line = lines.peek().ok()?.to_lowercase();
        lines.skip();
        // Where a comma is the decimal point, it is not the delimiter.
        let delimiter = [';', '\t', ',']
            .into_iter()
            .find(|&delimiter| line.contains(delimiter));
        let fields = line
            .split(delimiter.unwrap_or(','))
            .map(|field| field.trim().trim_matches('"'));
        let fields = Vec::from_iter(
            fields
                .filter(|field| !field.is_empty())
                .map(|field| field.replace(',', ".")),
        );
        let levels = fields.iter().filter(|field| *field == "0" || *field == "1");
        if levels.count() >= 3 && !text.contains("packet") || line.trim_start().starts_with('$') {
            return None;
        } else if fields.len() > 1 {
            last = fields[1..].into();
            has_fractions |= last
                .iter()
                .any(|field| field.contains('.') && field.parse::<f64>().is_ok());
        }
        text += &line;
    }

    let is_integer = |field: &str| u64::from_str_radix(field.trim_start_matches("0x"), 16).is_ok();
    match &last[..] {
        [] => None,
        _ if DECODER_WORDS.iter().any(|word| text.contains(word)) => Some(DECODED),
        fields if has_fractions && fields.iter().all(|field| field.parse::<f64>().is_ok()) => {
            Some(VOLTS)
        }
        [field] if is_integer(field) => Some(ONE_NUMBER),
        _ => None,
    }
}
