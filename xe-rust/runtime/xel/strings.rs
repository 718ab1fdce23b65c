//! The methods of XEL's strings. They count in bytes, except `char_at`, and know the case and the
//! white space of ASCII only.
use super::*;

impl Text {
    #[inline]
    pub fn byte_count(&self) -> u32 {
        self.byte_length() as u32
    }

    pub fn to_bytes(&self, at: At) -> Array<u8> {
        require_item_count(self.byte_length(), at);
        Array::of(self.bytes().iter().copied())
    }

    pub fn trim(&self) -> Text {
        let is_space = |character| matches!(character, ' ' | '\t'..='\r');
        Text::of(self.bytes().as_str().trim_matches(is_space).as_bytes())
    }

    pub fn to_uppercase(&self) -> Text {
        Text::of(&self.bytes().to_ascii_uppercase())
    }

    pub fn to_lowercase(&self) -> Text {
        Text::of(&self.bytes().to_ascii_lowercase())
    }

    pub fn contains_ignore_case(&self, part: &Text) -> bool {
        self.to_lowercase().contains(&part.to_lowercase())
    }

    pub fn index_of(&self, part: &Text) -> Option<u32> {
        self.bytes().as_str().find(part.bytes().as_str()).map(|offset| offset as u32)
    }

    pub fn last_index_of(&self, part: &Text) -> Option<u32> {
        self.bytes().as_str().rfind(part.bytes().as_str()).map(|offset| offset as u32)
    }

    fn count_matches(&self, part: &Text) -> usize {
        self.bytes().as_str().matches(part.bytes().as_str()).count()
    }

    pub fn replace(&self, old: &Text, new: &Text, at: At) -> Text {
        let count = self.count_matches(old);
        let kept = self.byte_length() - count * old.byte_length();
        if count.saturating_mul(new.byte_length()) > MAX_TEXT_BYTES - kept {
            raise(at, TEXT_TOO_LONG, &[])
        }
        Text::of(
            self.bytes().as_str().replace(old.bytes().as_str(), new.bytes().as_str()).as_bytes(),
        )
    }

    pub fn split(&self, separator: &Text, at: At) -> Array<Text> {
        require_item_count(self.count_matches(separator) + 1, at);
        let (text, separator) = (self.bytes(), separator.bytes());
        let parts = text.as_str().split(separator.as_str());
        Array::of(parts.map(|part| Text::of(part.as_bytes())))
    }

    pub fn matches(&self, part: &Text, at: At) -> Array<Text> {
        let count = self.count_matches(part);
        require_item_count(count, at);
        Array::of((0..count).map(|_| part.clone()))
    }

    #[inline]
    pub fn char_at(&self, index: u32) -> Option<Text> {
        self.character(index as usize).map(Text::Short)
    }

    pub fn suffix(&self, start: u32) -> Option<Text> {
        self.substring(start, self.byte_count())
    }

    pub fn substring(&self, start: u32, end: u32) -> Option<Text> {
        let (bytes, start, end) = (self.bytes(), start as usize, end as usize);
        let cuts = |offset| matches!(bytes.get(offset), Some(&byte) if !starts_character(byte));
        bytes.get(start..end).filter(|_| !cuts(start) && !cuts(end)).map(Text::of)
    }
}

impl Data for Text {
    fn from_word(word: &str) -> Option<Text> {
        Some(Text::of(word.as_bytes()))
    }

    fn send(&self, line: &mut Vec<u8>) {
        show_quoted(&self.bytes(), line);
    }

    fn receive(answer: &mut Answer) -> Option<Text> {
        answer.take_string()
    }
}
