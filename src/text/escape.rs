//! Makes text safe to write into HTML, SVG or an attribute in double quotes.

pub fn escaped(text: &str) -> String {
    let mut markup = String::new();
    for character in text.chars() {
        match character {
            '&' => markup += "&amp;",
            '<' => markup += "&lt;",
            '>' => markup += "&gt;",
            '"' => markup += "&quot;",
            // XML forbids these, so one of them in a name would make a whole file unreadable.
            '\0'..='\u{8}' | '\u{b}' | '\u{c}' | '\u{e}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => {
                markup.push(char::REPLACEMENT_CHARACTER)
            }
            _ => markup.push(character),
        }
    }
    markup
}
