//! One page of the manual, from Markdown to HTML. Its links and anchors work as they do on GitHub.

use super::scripts::with_scripts;
use pulldown_cmark::{
    CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd, TextMergeStream, html,
};

pub struct Document {
    pub name: &'static str,
    /// The first heading, as HTML.
    pub title: String,
    pub sections: Vec<Section>,
    pub html: String,
}

pub struct Section {
    pub id: String,
    /// As HTML.
    pub title: String,
}

impl Document {
    pub fn render(name: &'static str, markdown: &str) -> Self {
        let mut events: Vec<Event> = TextMergeStream::new(Parser::new_ext(
            markdown,
            Options::ENABLE_TABLES | Options::ENABLE_SMART_PUNCTUATION,
        ))
        .collect();
        let mut title = String::new();
        let mut sections = Vec::new();
        for start in 0..events.len() {
            let (Event::Start(Tag::Heading { level, id, .. }), rest) =
                events[start..].split_first_mut().unwrap()
            else {
                continue;
            };
            let text = heading_text(rest);
            *id = Some(anchor(&text).into());
            match level {
                HeadingLevel::H1 => title = to_html([Event::Text(text.into())]),
                HeadingLevel::H2 => {
                    sections.push(Section { id: anchor(&text), title: to_html([Event::Text(text.into())]) })
                }
                _ => (),
            }
        }
        Self { name, title, sections, html: to_html(for_the_site(events)) }
    }
}

fn to_html<'a>(events: impl IntoIterator<Item = Event<'a>>) -> String {
    let mut text = String::new();
    html::push_html(&mut text, events.into_iter());
    text
}

/// The text of the heading that these events are the inside of.
fn heading_text(events: &[Event]) -> String {
    let mut heading = String::new();
    for event in events.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_)))) {
        if let Event::Text(text) | Event::Code(text) = event {
            heading += text;
        }
    }
    heading
}

/// The id that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let is_kept = |letter: char| letter.is_alphanumeric() || " -_".contains(letter);
    heading.to_lowercase().replace(|letter| !is_kept(letter), "").replace(' ', "-")
}

/// Keeps a line from breaking inside "k − 1" or "h + 1".
fn with_unbroken_sums(text: &str) -> String {
    text.replace(" − ", "\u{a0}−\u{a0}").replace(" + ", "\u{a0}+\u{a0}")
}

/// Points links at the rendered pages, lets tables scroll, and sets formulas. An indented block is a formula, and a
/// fenced one is code.
fn for_the_site(events: Vec<Event>) -> Vec<Event> {
    let mut changed = Vec::new();
    let mut block = None;
    for mut event in events {
        match &mut event {
            Event::Start(Tag::Link { dest_url, .. }) if !dest_url.contains("://") => {
                *dest_url = dest_url.replacen(".md", ".html", 1).into();
            }
            Event::Start(Tag::Table(_)) => {
                changed.push(Event::Html("<div class=\"table\" tabindex=\"0\">".into()))
            }
            Event::End(TagEnd::Table) => event = Event::Html("</tbody></table></div>\n".into()),
            Event::Start(Tag::CodeBlock(kind)) => {
                block = Some(kind.clone());
                if kind.is_indented() {
                    event = Event::Html("<p class=\"formula\">".into());
                }
            }
            Event::End(TagEnd::CodeBlock) if block.take() == Some(CodeBlockKind::Indented) => {
                event = Event::Html("</p>\n".into());
            }
            Event::Text(_) if !matches!(block, Some(CodeBlockKind::Fenced(_))) => {
                event = Event::InlineHtml(with_scripts(&with_unbroken_sums(&to_html([event]))).into());
            }
            _ => (),
        }
        changed.push(event);
    }
    changed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_get_githubs_anchors_and_only_the_manuals_own_links_change() {
        let markdown =
            "# A & B\n## Two congruences, for k = 3\n[a](guide.md#top) [b](https://example.org/b.md)";
        let document = Document::render("test", markdown);
        assert_eq!(document.title, "A &amp; B");
        assert_eq!(document.sections[0].id, "two-congruences-for-k--3");
        for part in
            ["<h2 id=\"two-congruences-for-k--3\">", "\"guide.html#top\"", "\"https://example.org/b.md\""]
        {
            assert!(document.html.contains(part), "{part} is not in {}", document.html);
        }
    }

    #[test]
    fn formulas_are_set_and_code_stays_as_it_is() {
        let html = Document::render("test", "`2^3` is 2^3\n\n    a < 2^m\n\n```\n2^4\n```").html;
        for part in [
            "<code>2^3</code> is 2<sup>3</sup>",
            "\"formula\">a &lt; 2<sup>m</sup>\n</p>",
            "<code>2^4\n</code>",
        ] {
            assert!(html.contains(part), "{part} is not in {html}");
        }
    }
}
