//! The order of leaving, and the sentences to fill in: who leaves when, and how a seat can be saved.

mod blank;
mod order;
mod question;

use crate::math::error::Result;
use crate::model::{Change, OrderKind, export_order};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::prose::Prose;
use crate::ui::{Effect, FileFormat, Jobs, Node, Screen, SharedText, Source, Task, Value, choice};
use blank::{Blank, SentenceEnd, SentenceIds};
use order::ListOrder;
use question::{AskQuestion, LastBy, Question};
use std::rc::Rc;

jobs![AskQuestion, ListOrder];

const LAST_BY: [(&str, LastBy); 2] = [("turn", LastBy::Turn), ("seat", LastBy::Seat)];
const ORDER_KINDS: [(&str, OrderKind); 2] = [("order", OrderKind::Order), ("deck", OrderKind::Deck)];

const WHO_LEAVES: SentenceIds = SentenceIds { field: "m", reply: "m-reply", example: "m-example" };
const WHEN_LEAVES: SentenceIds = SentenceIds { field: "seat", reply: "seat-reply", example: "seat-example" };
const WHO_ARE_LAST: SentenceIds = SentenceIds { field: "last", reply: "last-reply", example: "last-example" };
const HOW_TO_SAVE: SentenceIds = SentenceIds { field: "save", reply: "save-reply", example: "save-example" };

/// Empty fields show examples for circles up to this size, where the search for the least k is instant.
const MAX_EXAMPLE_SIZE: u32 = 100;
/// A list of more bytes than this fills its box, and is laid out only while it is in sight.
const LONG_ORDER_BYTES: usize = 1000;

settings! {
    Turn: key "m" Field,
    Last: key "last" Field,
    LastBy: key "lastby" Choice,
    Save: key "save" Field,
    List: key "list" Choice,
}

/// What the visitor has typed and chosen. The seat that is asked about is the model's, since the circle marks it.
#[derive(Default)]
struct QuestionFields {
    turn: SharedText,
    last: SharedText,
    last_by: LastBy,
    save: SharedText,
    list: OrderKind,
}

#[derive(Default)]
pub struct QuestionsPanel {
    fields: QuestionFields,
    who_leaves: Blank,
    when_leaves: Blank,
    who_are_last: Blank,
    least_k: Blank,
    where_to_start: Blank,
    order: Task<ListOrder>,
}

fn joined(first: Prose, link: &str, second: Prose) -> Prose {
    let mut prose = first.text(link);
    prose.0.extend(second.0);
    prose
}

impl QuestionsPanel {
    /// Joins the two ways to save a seat: another k, or another start.
    fn how_to_save(&self, cx: Context) -> SentenceEnd {
        use SentenceEnd::{Example, Fault, Nothing, Reply};
        const OR: &str = ", or ";
        let survives = |start| joined(Prose::default(), "survives ", start);

        if let Err(absence) = cx.model.pattern()
            && !self.fields.save.trim().is_empty()
        {
            return Reply(Prose::new(absence.sentence()));
        }
        let has_start = self.where_to_start.reply().is_some();
        let has_k = self.least_k.reply().is_some();
        match (self.least_k.sentence_end(cx.env), self.where_to_start.sentence_end(cx.env)) {
            (Reply(least_k), Reply(start)) if has_start && has_k => Reply(joined(least_k, OR, start)),
            (Reply(remark) | Fault(remark), Reply(start)) if has_start => {
                Reply(joined(survives(start), ". ", remark))
            }
            (Nothing, Reply(start)) if has_start => Reply(survives(start)),
            (Nothing, Example { text, ending }) => Example { text, ending: survives(ending) },
            (Example { text, ending: least_k }, Example { ending: start, .. }) => {
                Example { text, ending: joined(least_k, OR, start) }
            }
            (Nothing, start) => start,
            (least_k, _) => least_k,
        }
    }

    fn view_order(&self, cx: Context, screen: &mut Screen) {
        let mut nodes = Vec::new();
        let mut is_long = false;
        if let Some(order) = self.order.output() {
            is_long = order.bytes > LONG_ORDER_BYTES;
            nodes = order.nodes();
        } else if let Some(words) = self.order.placeholder(cx.env) {
            nodes.push(Node::Text(words));
        } else if let Err(absence) = cx.model.answer() {
            nodes.push(Node::Text(absence.sentence().to_owned()));
        }
        screen.children("order", nodes);
        let on_paper = self.order.output().and_then(|order| order.on_paper.as_ref());
        screen.children("order-on-paper", on_paper.map(|order| order.nodes()).unwrap_or_default());
        screen.state("order", "data-long", is_long);
        screen.visible("deck-note", self.fields.list == OrderKind::Deck);
        screen.enabled("order-tools", cx.model.answer().is_ok());
    }
}

impl Controls for QuestionsPanel {
    type Action = FileFormat;
    type Setting = Setting;

    fn command(name: &str) -> Option<FileFormat> {
        match name {
            "copy" => Some(FileFormat::Text),
            "copy-table" => Some(FileFormat::Tabs),
            "csv" => Some(FileFormat::Csv),
            _ => None,
        }
    }

    fn update(&mut self, format: FileFormat, cx: Context, requests: &mut Requests) {
        match cx.model.answer() {
            Ok(answer) => export_order(answer, self.fields.list, format, &mut requests.jobs),
            Err(absence) => requests.notify(absence.sentence()),
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {
            Setting::Turn => self.fields.turn = text.clone(),
            Setting::Last => self.fields.last = text.clone(),
            Setting::LastBy => self.fields.last_by = choice("lastby", text, &LAST_BY)?,
            Setting::Save => self.fields.save = text.clone(),
            Setting::List => self.fields.list = choice("list", text, &ORDER_KINDS)?,
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::Turn => Value::typed(&self.fields.turn),
            Setting::Last => Value::typed(&self.fields.last),
            Setting::LastBy => Value::word(self.fields.last_by, &LAST_BY),
            Setting::Save => Value::typed(&self.fields.save),
            Setting::List => Value::word(self.fields.list, &ORDER_KINDS),
        }
    }
}

impl Panel for QuestionsPanel {
    fn reset(&mut self) {
        self.fields = QuestionFields::default();
    }

    fn react(&mut self, change: &Change, _: Context, _: &mut Vec<Effect>) {
        if let Change::NamesGone(people) = change {
            self.fields.save = Rc::new(people.without_names(&self.fields.save));
        }
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let fields = &self.fields;
        let answer = cx.model.answer().ok();
        let size = cx.model.round().map(|round| round.size()).filter(|&size| size <= MAX_EXAMPLE_SIZE);
        let example = |number: u32| size.map(|size| number.min(size));
        // Every circle has its lowest seat, which is 0 or 1.
        let lowest_seat = match cx.model.setup() {
            Some(setup) if size.is_some() => Some(setup.people.lowest),
            _ => None,
        };

        self.who_leaves.ask(Question::WhoLeaves, &fields.turn, example(10), answer, jobs);
        self.when_leaves.ask(Question::WhenLeaves, cx.model.asked_seat(), lowest_seat, answer, jobs);
        self.who_are_last.ask(Question::WhoAreLast(fields.last_by), &fields.last, example(2), answer, jobs);

        // How to save a seat rests on the survivors of other circles, so it is hidden with the pattern.
        let with_pattern = if cx.model.pattern().is_ok() { answer } else { None };
        let where_to_start = Question::WhereToStart(cx.model.options().role);
        self.where_to_start.ask(where_to_start, &fields.save, lowest_seat, with_pattern, jobs);
        self.least_k.ask(Question::LeastK, &fields.save, lowest_seat, with_pattern, jobs);

        let order = answer.map(|answer| ListOrder {
            kind: fields.list,
            circle: answer.circle.clone(),
            people: answer.setup.people.clone(),
        });
        self.order.want(order, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let is_hidden = cx.model.answer().is_err_and(|absence| absence.is_hidden());
        screen.state("questions-card", "data-absent", is_hidden);
        self.view_order(cx, screen);
        self.who_leaves.sentence_end(cx.env).view(&WHO_LEAVES, "is seat …", screen);
        self.when_leaves.sentence_end(cx.env).view(&WHEN_LEAVES, "leaves at turn …", screen);
        self.who_are_last.sentence_end(cx.env).view(&WHO_ARE_LAST, "are …", screen);
        self.how_to_save(cx).view(&HOW_TO_SAVE, "survives if k is …", screen);

        // A tap on a seat is answered above the circle too, since the questions may be out of sight.
        let picked = match self.when_leaves.reply() {
            Some(reply) => joined(reply.subject.clone(), " ", reply.ending.clone()).text("."),
            None => Prose::default(),
        };
        screen.prose("picked", &picked);
    }
}
