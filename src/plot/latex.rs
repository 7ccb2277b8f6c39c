//! Turns a label into LaTeX that needs no package. No text can end its group or call a command.

use super::export::Lettering;

const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵐ", "0123456789+-nm");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ₖₗₘₙₚᵢ", "0123456789+-klmnpi");
const COMBINING_MACRON: char = '\u{304}';

/// Letters that LaTeX's default fonts lack, with the plain letters that stand in for them.
const STAND_INS: [(&str, &str); 13] = [
    ("ąạảấầẩẫậắằẳẵặ", "a"),
    ("ðđ", "d"),
    ("ęẹẻẽếềểễệ", "e"),
    ("ħ", "h"),
    ("įỉị", "i"),
    ("ĸ", "k"),
    ("ŀ", "l"),
    ("ŋŉ", "n"),
    ("ơọỏốồổỗộớờởỡợ", "o"),
    ("ŧ", "t"),
    ("þ", "th"),
    ("ųưụủứừửữự", "u"),
    ("ỳỵỷỹ", "y"),
];

pub fn label(text: &str, lettering: Lettering) -> String {
    let characters: Vec<char> = text.chars().map(plain_space).collect();
    if lettering == Lettering::Verbatim {
        return as_text(&characters);
    }
    let mut latex = String::new();
    let mut start = 0;
    for stretch in maths_mask(&characters).chunk_by(|one, other| one == other) {
        let part = &characters[start..start + stretch.len()];
        latex += &if stretch[0] { as_maths(part) } else { as_text(part) };
        start += stretch.len();
    }
    latex
}

/// Whether pdfLaTeX shows every character of the text as it is.
pub fn can_set(text: &str) -> bool {
    let characters: Vec<char> = text.chars().map(plain_space).collect();
    clusters(&characters).all(|cluster| text_cluster(cluster).is_some())
}

fn plain_space(character: char) -> char {
    if character.is_whitespace() || character.is_control() { ' ' } else { character }
}

fn relation_or_operator(character: char) -> Option<&'static str> {
    Some(match character {
        '=' => "=",
        '+' => "+",
        '−' => "-",
        '<' => "<",
        '>' => ">",
        '×' => r"\times ",
        '±' => r"\pm ",
        '≈' => r"\approx ",
        '≠' => r"\neq ",
        '≤' => r"\leq ",
        '≥' => r"\geq ",
        '→' => r"\rightarrow ",
        '←' => r"\leftarrow ",
        _ => return None,
    })
}

fn maths_symbol(character: char) -> Option<&'static str> {
    Some(match character {
        'ℓ' => r"\ell ",
        '′' => "'",
        // Fraktur needs a package, so the paper's 𝔪 is bold here.
        '𝔪' => r"\mathbf{m}",
        '∞' => r"\infty ",
        '⌈' => r"\lceil ",
        '⌉' => r"\rceil ",
        '⌊' => r"\lfloor ",
        '⌋' => r"\rfloor ",
        '↑' => r"{\uparrow}",
        '↓' => r"{\downarrow}",
        _ => return None,
    })
}

/// The sign that raises or lowers a character, and the character on the line.
fn script(character: char) -> Option<(char, char)> {
    for (sign, (scripts, plain)) in [('^', SUPERSCRIPTS), ('_', SUBSCRIPTS)] {
        if let Some((_, plain)) = scripts.chars().zip(plain.chars()).find(|(script, _)| *script == character)
        {
            return Some((sign, plain));
        }
    }
    None
}

fn is_sign(character: char) -> bool {
    relation_or_operator(character).or(maths_symbol(character)).is_some() || script(character).is_some()
}

/// Which characters of a label belong to formulas.
fn maths_mask(text: &[char]) -> Vec<bool> {
    let at = |index: usize| text.get(index).copied().unwrap_or(' ');
    let is_letter = |character: char| character.is_alphabetic() && !is_sign(character);
    let mut mask = Vec::new();
    for (index, &character) in text.iter().enumerate() {
        let before = at(index.wrapping_sub(1));
        let after = at(index + 1);
        let is_word = is_letter(before) || is_letter(after) || before == '’';
        let is_article = matches!(character, 'a' | 'A') && after == ' ' && !is_sign(at(index + 2));
        mask.push(match character {
            '0'..='9' => true,
            'a'..='z' | 'A'..='Z' => !is_word && !is_article,
            ',' | '.' | '…' => before.is_ascii_digit() && after.is_ascii_digit(),
            '%' => before.is_ascii_digit(),
            COMBINING_MACRON => mask.last() == Some(&true),
            _ => is_sign(character),
        });
    }

    // Brackets, slashes and dots join the formula that they touch.
    for index in (0..text.len()).chain((0..text.len()).rev()) {
        let follows_maths = mask.get(index.wrapping_sub(1)) == Some(&true);
        let precedes_maths = mask.get(index + 1) == Some(&true);
        mask[index] |= match text[index] {
            '(' => precedes_maths,
            ')' => follows_maths,
            '/' | '·' => follows_maths && precedes_maths,
            _ => false,
        };
    }

    // TeX spaces a sign that has a formula on both sides. Any other sign keeps the spaces of the text.
    for index in 2..text.len().saturating_sub(2) {
        let is_spaced = text[index - 1] == ' ' && text[index + 1] == ' ';
        if relation_or_operator(text[index]).is_some() && is_spaced && mask[index - 2] && mask[index + 2] {
            mask[index - 1] = true;
            mask[index + 1] = true;
        }
    }
    mask
}

fn as_maths(formula: &[char]) -> String {
    let script_sign = |character: &char| script(*character).map(|(sign, _)| sign);
    let mut latex = String::from("$");
    for part in formula.chunk_by(|one, other| {
        *other == COMBINING_MACRON || (script_sign(one).is_some() && script_sign(one) == script_sign(other))
    }) {
        let first = part[0];
        if let Some(sign) = script_sign(&first) {
            let plain: String = part.iter().filter_map(|&character| Some(script(character)?.1)).collect();
            latex += &format!("{sign}{{{plain}}}");
        } else if part.len() > 1 {
            latex += &format!(r"\bar{{{}}}", maths_character(first));
        } else {
            latex += &maths_character(first);
        }
    }
    latex + "$"
}

fn maths_character(character: char) -> String {
    let command = match character {
        // Without the braces, TeX would put a space after each group of digits.
        ',' => Some("{,}"),
        '…' => Some(r"{\ldots}"),
        '·' => Some(r"\cdot "),
        '%' => Some(r"\%"),
        _ => relation_or_operator(character).or(maths_symbol(character)),
    };
    command.map_or_else(|| character.to_string(), str::to_owned)
}

/// Each character, with the combining accents that follow it.
fn clusters(text: &[char]) -> impl Iterator<Item = &[char]> {
    text.chunk_by(|_, next| ('\u{300}'..='\u{36f}').contains(next))
}

fn as_text(text: &[char]) -> String {
    let mut latex = String::new();
    let mut unset = Vec::new();
    for cluster in clusters(text) {
        match text_cluster(cluster) {
            Some(set) => {
                latex += &for_unicode_engines(&std::mem::take(&mut unset));
                latex += &set;
            }
            None => unset.extend(cluster),
        }
    }
    latex + &for_unicode_engines(&unset)
}

/// Gives the characters to XeLaTeX and LuaLaTeX, which alone define `\Umathcode`, and stand-ins to pdfLaTeX.
fn for_unicode_engines(text: &[char]) -> String {
    if text.is_empty() {
        return String::new();
    }
    let mut original = String::new();
    for &character in text {
        match text_character(character) {
            Some(escaped) if character.is_ascii() => original += &escaped,
            _ => original.push(character),
        }
    }
    let stand_ins: String = clusters(text).map(|cluster| stand_in(cluster[0])).collect();
    format!(r"{{\ifdefined\Umathcode {original}\else {stand_ins}\fi}}")
}

fn plain_letters_for(character: char) -> Option<&'static str> {
    let lower_case = character.to_lowercase().next()?;
    STAND_INS.iter().find(|(letters, _)| letters.contains(lower_case)).map(|(_, plain)| *plain)
}

fn stand_in(character: char) -> String {
    match plain_letters_for(character) {
        Some(plain) if character.is_uppercase() => plain[..1].to_uppercase() + &plain[1..],
        Some(plain) => plain.to_owned(),
        None => text_character(character).unwrap_or_else(|| "?".to_owned()),
    }
}

fn text_cluster(cluster: &[char]) -> Option<String> {
    match *cluster {
        [character] => text_character(character),
        [letter, mark] if letter.is_ascii_alphabetic() => {
            let accent = accent_command(mark)?;
            let base = if letter == 'i' { r"\i".to_owned() } else { letter.to_string() };
            Some(format!(r"\{accent}{{{base}}}"))
        }
        _ => None,
    }
}

fn accent_command(mark: char) -> Option<char> {
    Some(match mark {
        '\u{300}' => '`',
        '\u{301}' => '\'',
        '\u{302}' => '^',
        '\u{303}' => '~',
        COMBINING_MACRON => '=',
        '\u{306}' => 'u',
        '\u{307}' => '.',
        '\u{308}' => '"',
        '\u{30a}' => 'r',
        '\u{30b}' => 'H',
        '\u{30c}' => 'v',
        '\u{327}' => 'c',
        _ => return None,
    })
}

/// One character in text mode, or `None` if LaTeX's default fonts lack it.
fn text_character(character: char) -> Option<String> {
    let command = match character {
        '#' | '%' | '&' | '_' | '{' | '}' => return Some(format!(r"\{character}")),
        // The text forms of these come from fonts that a small TeX installation lacks.
        '$' => r"$\$$",
        '\\' => r"$\backslash$",
        '|' => "$|$",
        '·' => r"$\cdot$",
        '"' => r"\texttt{\char34}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        // The braces stop ligatures, such as the dash of two hyphens.
        '-' => "-{}",
        '\'' | '’' => "'{}",
        '`' | '‘' => "{}`{}",
        '“' => "{}``{}",
        '”' => "''{}",
        '–' => "--{}",
        '—' => "---{}",
        '…' => r"\ldots{}",
        _ if is_sign(character) => return Some(format!("{{{}}}", as_maths(&[character]))),
        ' '..='~' => return Some(character.to_string()),
        // LaTeX reads these letters from UTF-8, and builds them from its accents.
        'À'..='ž' | 'Ș'..='ț' if character.is_alphabetic() && plain_letters_for(character).is_none() => {
            return Some(character.to_string());
        }
        _ => return None,
    };
    Some(command.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_become_maths_and_words_stay_text() {
        for (text, latex) in [
            ("J₃(41) = 31", "$J_{3}(41) = 31$"),
            ("Jₖ(n) = n", "$J_{k}(n) = n$"),
            ("10¹⁰⁰ − 2,500", "$10^{100} - 2{,}500$"),
            ("−20", "$-20$"),
            ("97.5%", r"$97.5\%$"),
            ("142857…142857 (30 digits)", r"$142857{\ldots}142857$ $(30$ digits)"),
            ("people, n = (5 + offset) × 10⁶", r"people, $n = (5$ $+$ offset) $\times $ $10^{6}$"),
            ("ℓ = 7, m̄ = 2", r"$\ell  = 7$, $\bar{m} = 2$"),
            ("a model: this n’s q, 1/3", "a model: this $n$'{}s $q$, $1/3$"),
            ("A circle of 41: every 3rd", "A circle of $41$: every $3$rd"),
        ] {
            assert_eq!(label(text, Lettering::Maths), latex);
        }
    }

    #[test]
    fn a_name_is_never_a_formula_or_a_command() {
        for (name, latex) in [
            ("n", "n"),
            ("Zoë & Łukasz #1", r"Zoë \& Łukasz \#1"),
            (r"}\input{x}%", r"\}$\backslash$input\{x\}\%"),
            ("^^5c_\n~", r"\textasciicircum{}\textasciicircum{}5c\_ \textasciitilde{}"),
            ("Rene\u{301}e", r"Ren\'{e}e"),
        ] {
            assert_eq!(label(name, Lettering::Verbatim), latex);
            assert!(can_set(name));
        }
    }

    #[test]
    fn what_pdflatex_cannot_set_has_a_stand_in() {
        for (name, latex) in [
            ("李明", r"{\ifdefined\Umathcode 李明\else ??\fi}"),
            ("Þór", r"{\ifdefined\Umathcode Þ\else Th\fi}ór"),
            ("}\u{301}", "{\\ifdefined\\Umathcode \\}\u{301}\\else \\}\\fi}"),
        ] {
            assert_eq!(label(name, Lettering::Verbatim), latex);
            assert!(!can_set(name));
        }
    }
}
