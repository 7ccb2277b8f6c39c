//! The sentences that tell what was ignored in a file, or could have been read in another way.

use crate::math::decimal::grouped;

/// Something that may be in doubt on many lines. It gets one note, which names the first.
#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    Title,
    Arithmetic,
    Rounded,
    SpacedDigits,
    Label,
    BlankK,
    BlankSeat,
    RunsOverLines,
    KLineUnused,
}

struct Sighting {
    doubt: Doubt,
    first_line: usize,
    lines: usize,
    last_line: usize,
    /// The cell or the name that the note quotes.
    example: String,
}

impl Sighting {
    fn sentence(&self) -> String {
        let Self { first_line: line, example, .. } = self;
        let place = match self.lines {
            1 => format!("line {line}"),
            2 => format!("lines {line} and {}", self.last_line),
            lines => format!("line {line} and {} more", grouped(lines - 1)),
        };
        match self.doubt {
            Doubt::Title if self.lines == 1 => format!("Line {line} was read as a title."),
            Doubt::Title => format!("The text on {place} was read as a title."),
            Doubt::Arithmetic => format!(
                "A sign between two numbers was read as arithmetic on {place}, so “{example}” is one n. \
                 If they are n and k, separate them with a space."
            ),
            Doubt::Rounded => format!(
                "A spreadsheet may have rounded a number on {place}: “{example}” was read exactly as it stands. \
                 To keep every digit, format the column as text."
            ),
            Doubt::SpacedDigits => format!(
                "A space was read as separating n from k on {place}, as in “{example}”, although another line groups \
                 its digits with spaces. If each line is one n, start the file with the header “n”."
            ),
            Doubt::Label => {
                format!("The text before n and k on {place}, such as “{example}”, was read as a label.")
            }
            Doubt::BlankK => {
                format!("The default k is used where the column of k is blank, first on line {line}.")
            }
            Doubt::BlankSeat => {
                format!(
                    "The default start is used where the column “{example}” is blank, first on line {line}."
                )
            }
            Doubt::RunsOverLines => format!(
                "A problem runs over a line break on {place}, although other lines hold whole problems. \
                 Check that no number is missing or extra."
            ),
            Doubt::KLineUnused => format!(
                "The “k=” on {place} was not used. It applies only to the problems below it that have no k of their own."
            ),
        }
    }
}

#[derive(Default)]
pub struct Notes {
    sentences: Vec<String>,
    sightings: Vec<Sighting>,
}

impl Notes {
    pub fn add(&mut self, sentence: String) {
        self.sentences.push(sentence);
    }

    pub fn add_unused_column(&mut self, index: usize, name: &str) {
        let column = if name.is_empty() {
            format!("Column {}", index + 1)
        } else {
            format!("The column “{name}”")
        };
        let advice = if name == "start" {
            ""
        } else {
            " If it says where the count begins, name it “start” or “first”."
        };
        self.add(format!("{column} was not used.{advice}"));
    }

    pub fn mark(&mut self, doubt: Doubt, line: usize, example: &str) {
        match self.sightings.iter_mut().find(|sighting| sighting.doubt == doubt) {
            Some(sighting) if sighting.last_line == line => (),
            Some(sighting) => {
                sighting.lines += 1;
                sighting.last_line = line;
            }
            None => {
                let example = example.to_owned();
                self.sightings.push(Sighting { doubt, first_line: line, lines: 1, last_line: line, example });
            }
        }
    }

    pub fn withdraw(&mut self, doubt: Doubt) {
        self.sightings.retain(|sighting| sighting.doubt != doubt);
    }

    pub fn into_sentences(self) -> Vec<String> {
        self.sightings.iter().map(Sighting::sentence).chain(self.sentences).collect()
    }
}
