//! Keeps the short sums within a sentence on one line.

use super::prose::{Prose, Span};

impl Prose {
    /// Makes the spaces around +, − and /, and before =, non-breaking. A line may still break after =.
    pub fn with_unbroken_sums(mut self) -> Self {
        for span in &mut self.0 {
            let Span::Text(text) = span else { continue };
            let mut joined = String::new();
            let mut before = "";
            for word in text.split_inclusive(' ') {
                let is_sign = |word| matches!(word, "+ " | "− " | "/ ");
                if (is_sign(before) || is_sign(word) || word == "= ") && joined.pop().is_some() {
                    joined.push('\u{a0}');
                }
                joined.push_str(word);
                before = word;
            }
            *text = joined;
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_spaces_of_a_sum_stop_breaking() {
        let text = Prose::new(" so it is (3·5 + 1) / 2 = ").text("8, a tip").with_unbroken_sums().plain();
        assert_eq!(text.replace('\u{a0}', "~"), " so it is (3·5~+~1)~/~2~= 8, a tip");
    }
}
