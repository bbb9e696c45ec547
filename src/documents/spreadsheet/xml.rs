//! What the XML of every part needs.

use std::borrow::Cow;

pub const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

/// As XML text or an attribute's value. Excel writes a control character as `_x001F_`, and so must be told of a text
/// that looks like that.
pub fn escape(text: &str) -> Cow<'_, str> {
    let is_special = |byte: u8| matches!(byte, ..b' ' | b'&' | b'<' | b'>' | b'"' | 0xEF);
    // With no early exit, it is done many bytes at a time.
    if !text.bytes().fold(false, |any, byte| any | is_special(byte)) && !text.contains("_x") {
        return text.into();
    }
    let is_code = |rest: &[u8]| matches!(rest, [b'_', b'x', code @ .., b'_'] if code.iter().all(u8::is_ascii_hexdigit));
    let mut escaped = String::with_capacity(2 * text.len());
    for (at, letter) in text.char_indices() {
        match letter {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\t' | '\n' => escaped.push(letter),
            '_' if text.as_bytes().get(at..at + 7).is_some_and(is_code) => escaped.push_str("_x005F_"),
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => escaped.push_str(&format!("_x{:04X}_", u32::from(letter))),
            _ => escaped.push(letter),
        }
    }
    escaped.into()
}

/// The tag that opens a text, which keeps any spaces at its ends.
pub fn opening_of(text: &str) -> &'static str {
    if text.trim().len() == text.len() { "<t>" } else { r#"<t xml:space="preserve">"# }
}

#[cfg(test)]
mod tests {
    use super::escape;

    /// By ECMA-376's `ST_Xstring`.
    #[test]
    fn text_that_xml_or_excel_would_read_otherwise_is_escaped() {
        assert_eq!(escape("<a b=\"c\">&"), "&lt;a b=&quot;c&quot;&gt;&amp;");
        assert_eq!(escape("a\u{1}\r\n\u{FFFF}"), "a_x0001__x000D_\n_xFFFF_");
        assert_eq!(escape("_x0041_ h_x _xñ041_"), "_x005F_x0041_ h_x _xñ041_");
    }
}
