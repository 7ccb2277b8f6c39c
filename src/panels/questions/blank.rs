//! One sentence to fill in. While its field is empty, it shows an example in a quiet colour.

use super::question::{AskQuestion, Question, QuestionReply};
use crate::model::Answer;
use crate::text::prose::Prose;
use crate::ui::{Environment, Jobs, Screen, SharedText, Task};
use std::rc::Rc;

/// The elements of one sentence.
pub struct SentenceIds {
    pub field: &'static str,
    pub reply: &'static str,
    /// The example is apart from the reply, so that a screen reader does not read it out at every new n.
    pub example: &'static str,
}

/// What a sentence shows after its field.
pub enum SentenceEnd {
    Reply(Prose),
    Fault(Prose),
    Example { text: SharedText, ending: Prose },
    Nothing,
}

impl SentenceEnd {
    /// `unanswered` ends the sentence where there is neither a reply nor an example.
    pub fn view(self, ids: &SentenceIds, unanswered: &str, screen: &mut Screen) {
        screen.state(ids.reply, "data-refused", matches!(self, Self::Fault(_)));
        let mut reply = Prose::default();
        let mut example = Prose::default();
        let mut placeholder = None;
        match self {
            Self::Reply(words) | Self::Fault(words) => reply = words,
            Self::Example { text, ending } => {
                placeholder = Some(text);
                example = ending;
            }
            Self::Nothing => example = Prose::new(unanswered),
        }
        screen.attribute(ids.field, "placeholder", placeholder.as_deref().map(String::as_str));
        screen.prose(ids.reply, &reply);
        screen.prose(ids.example, &example);
    }
}

/// The job that answers one question, for the visitor's text or else for an example.
#[derive(Default)]
pub struct Blank {
    task: Task<AskQuestion>,
    is_example: bool,
}

impl Blank {
    pub fn ask(
        &mut self,
        question: Question,
        typed: &SharedText,
        example: Option<u32>,
        answer: Option<&Rc<Answer>>,
        jobs: &mut Jobs,
    ) {
        self.is_example = typed.trim().is_empty();
        let text = if self.is_example {
            example.map(|number| Rc::new(number.to_string()))
        } else {
            Some(typed.clone())
        };
        let job = answer.zip(text).map(|(answer, text)| AskQuestion {
            question,
            text,
            circle: answer.circle.clone(),
            people: answer.setup.people.clone(),
        });
        self.task.want(job, jobs);
    }

    /// The reply to the visitor's own text.
    pub fn reply(&self) -> Option<&QuestionReply> {
        if self.is_example {
            return None;
        }
        self.task.output().map(Rc::as_ref)
    }

    pub fn sentence_end(&self, env: &Environment) -> SentenceEnd {
        match (self.task.job(), self.task.output()) {
            (_, Some(reply)) if reply.ending.0.is_empty() => SentenceEnd::Nothing,
            (Some(job), Some(reply)) if self.is_example => {
                SentenceEnd::Example { text: job.text.clone(), ending: reply.ending.clone() }
            }
            (_, Some(reply)) => SentenceEnd::Reply(reply.ending.clone()),
            _ if self.is_example => SentenceEnd::Nothing,
            _ => match self.task.placeholder(env) {
                Some(words) if self.task.is_running() => SentenceEnd::Reply(Prose::new(words)),
                Some(words) => SentenceEnd::Fault(Prose::new(words)),
                None => SentenceEnd::Nothing,
            },
        }
    }
}
