//! Characters from bytes that may not be valid UTF-8.

/// Yields U+FFFD for each invalid sequence, as `String::from_utf8_lossy` does.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Utf8<'a>(pub(super) &'a [u8]);

impl Iterator for Utf8<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        // A chunk is validated to its end, so look no further than the longest character.
        let chunk = self.0.get(..4).unwrap_or(self.0).utf8_chunks().next()?;
        let (character, len) = match chunk.valid().chars().next() {
            Some(character) => (character, character.len_utf8()),
            None => (char::REPLACEMENT_CHARACTER, chunk.invalid().len()),
        };
        self.0 = self.0.get(len..)?;
        Some(character)
    }
}
