//! Turns the manual's plain-text powers and indices, such as 2^(m+1) and J_k, into superscripts and subscripts.

const COMBINING_BAR: char = '\u{304}';

/// `html` is text that is already escaped, and has no tags.
pub fn with_scripts(html: &str) -> String {
    let Some(sign) = html.find(['^', '_']) else { return html.to_owned() };
    let tag = if html[sign..].starts_with('^') { "sup" } else { "sub" };
    let after = &html[sign + 1..];
    match operand(after) {
        Some((script, rest)) => {
            format!("{}<{tag}>{}</{tag}>{}", &html[..sign], with_scripts(script), with_scripts(rest))
        }
        None => format!("{}{}", &html[..=sign], with_scripts(after)),
    }
}

/// Splits off what a sign applies to: the inside of brackets, a number with its digit groups, or a name.
fn operand(text: &str) -> Option<(&str, &str)> {
    if let Some(inside) = text.strip_prefix('(') {
        return inside.split_once(')');
    }
    let mut end = 0;
    for (position, letter) in text.char_indices() {
        let joins_digits =
            letter == ',' && text[position + 1..].starts_with(|next: char| next.is_ascii_digit());
        let is_sign = position == 0 && letter == '−';
        if !letter.is_alphanumeric() && letter != COMBINING_BAR && !joins_digits && !is_sign {
            break;
        }
        end = position + letter.len_utf8();
    }
    (end > 0).then(|| text.split_at(end))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_script_ends_with_its_brackets_its_number_or_its_name() {
        for (text, html) in [
            ("3^m̄ · 2^(m̄+1)", "3<sup>m̄</sup> · 2<sup>m̄+1</sup>"),
            ("J_k(10^1,000), d_0, d_1", "J<sub>k</sub>(10<sup>1,000</sup>), d<sub>0</sub>, d<sub>1</sub>"),
            ("2^−32 − 1", "2<sup>−32</sup> − 1"),
            ("a ^ b _", "a ^ b _"),
        ] {
            assert_eq!(with_scripts(text), html);
        }
    }
}
