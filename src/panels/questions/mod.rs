//! Who leaves when, and how a seat can be saved.

mod ask;
mod order;

use crate::math::error::Result;
use crate::model::{OrderKind, export_order};
use crate::panels::context::{Context, Requests};
use crate::panels::panel::{Controls, Panel};
use crate::text::prose::Prose;
use crate::ui::{FileFormat, Jobs, Screen, SharedText, Source, Task, Value, choice};
use ask::Ask;
use ask::{Listed, Question};

use order::Order;

jobs![Ask, Order];

const LISTINGS: [(&str, Listed); 2] = [("turn", Listed::AsTheyLeave), ("seat", Listed::BySeat)];
const KINDS: [(&str, OrderKind); 2] = [("order", OrderKind::Order), ("deck", OrderKind::Deck)];

/// In bytes. A longer list fills its box, and is laid out only while it is in sight.
const LONG_ORDER: usize = 1000;

settings! {
    M: key "m" Field,

    Last: key "last" Field,
    LastBy: key "lastby" Choice,
    Save: key "save" Field,
    List: key "list" Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    ExportList(FileFormat),
}

#[derive(Default)]
struct Texts {
    m: SharedText,

    last: SharedText,
    last_by: Listed,
    save: SharedText,
    list: OrderKind,
}

#[derive(Default)]
pub struct QuestionsPanel {
    texts: Texts,
    who_leaves: Task<Ask>,
    when_leaves: Task<Ask>,
    who_are_last: Task<Ask>,
    least_k: Task<Ask>,
    start: Task<Ask>,
    order: Task<Order>,
}

impl Controls for QuestionsPanel {
    type Action = Action;
    type Setting = Setting;

    fn command(name: &str) -> Option<Action> {
        match name {
            "copy" => Some(Action::ExportList(FileFormat::Text)),
            "csv" => Some(Action::ExportList(FileFormat::Csv)),
            _ => None,
        }
    }

    fn update(&mut self, Action::ExportList(format): Action, cx: Context, requests: &mut Requests) {
        match cx.model.answer() {
            Ok(answer) => export_order(answer, self.texts.list, format, &mut requests.jobs),
            Err(absence) => requests.notify(absence.sentence()),
        }
    }

    fn set(&mut self, setting: Setting, text: &SharedText, _: Source, _: Context) -> Result<()> {
        match setting {
            Setting::M => self.texts.m = text.clone(),

            Setting::Last => self.texts.last = text.clone(),
            Setting::LastBy => self.texts.last_by = choice("lastby", text, &LISTINGS)?,
            Setting::Save => self.texts.save = text.clone(),
            Setting::List => self.texts.list = choice("list", text, &KINDS)?,
        }
        Ok(())
    }

    fn value(&self, setting: Setting) -> Value {
        match setting {
            Setting::M => Value::typed(&self.texts.m),

            Setting::Last => Value::typed(&self.texts.last),
            Setting::LastBy => Value::word(self.texts.last_by, &LISTINGS),
            Setting::Save => Value::typed(&self.texts.save),
            Setting::List => Value::word(self.texts.list, &KINDS),
        }
    }
}

impl Panel for QuestionsPanel {
    fn reset(&mut self) {
        self.texts = Texts::default();
    }

    fn recompute(&mut self, cx: Context, jobs: &mut Jobs) {
        let (answer, texts) = (cx.model.answer().ok().cloned(), &self.texts);
        // How to save a seat rests on the survivors of other circles.
        let nothing = SharedText::default();
        let save = if cx.model.pattern().is_ok() { &texts.save } else { &nothing };
        for (task, question, text) in [
            (&mut self.who_leaves, Question::WhoLeaves, &texts.m),
            (&mut self.when_leaves, Question::WhenLeaves, cx.model.asked_seat()),
            (&mut self.who_are_last, Question::WhoAreLast(texts.last_by), &texts.last),
            (&mut self.start, Question::Start(cx.model.options().role), save),
            (&mut self.least_k, Question::LeastK, save),
        ] {
            let ask = answer.as_ref().filter(|_| !text.trim().is_empty()).map(|answer| Ask {
                question,
                text: text.clone(),
                circle: answer.circle.clone(),
                people: answer.setup.people.clone(),
            });
            task.want(ask, jobs);
        }
        let order = answer.map(|answer| Order {
            kind: texts.list,
            circle: answer.circle.clone(),
            people: answer.setup.people.clone(),
        });
        self.order.want(order, jobs);
    }

    fn view(&self, cx: Context, screen: &mut Screen) {
        let texts = &self.texts;
        for (id, text, tasks) in [
            ("m-reply", &texts.m, &[&self.who_leaves][..]),
            ("seat-reply", cx.model.asked_seat(), &[&self.when_leaves]),
            ("last-reply", &texts.last, &[&self.who_are_last]),
            ("save-reply", &texts.save, &[&self.least_k, &self.start]),
        ] {
            let absence = if id == "save-reply" { cx.model.pattern().err() } else { cx.model.answer().err() };
            let mut reply = match absence {
                Some(absence) if absence.is_hidden() && !text.trim().is_empty() => {
                    Prose::new(absence.sentence())
                }
                _ => Prose::default(),
            };
            for task in tasks {
                let words = task
                    .output()
                    .map(|words| Prose::clone(words))
                    .or_else(|| task.placeholder(cx.env).map(Prose::new));
                for words in words.into_iter().filter(|words| !words.0.is_empty()) {
                    reply = if reply.0.is_empty() { reply } else { reply.text(" ") };
                    reply.0.extend(words.0);
                }
            }
            screen.state(id, "data-refused", tasks[0].complaint(cx.env).is_some() && reply.0.len() == 1);
            screen.prose(id, &reply);
        }
        screen.prose("picked", self.when_leaves.output().map_or(&Prose::default(), |reply| reply));
        let stand_in = self
            .order
            .placeholder(cx.env)
            .unwrap_or_else(|| cx.model.answer().err().map_or("", |absence| absence.sentence()).to_owned());
        let order = self.order.output().map_or(&stand_in, |order| order);
        screen.text("order", order);
        screen.state("order", "data-long", order.len() > LONG_ORDER);
        screen.visible("deck-note", self.texts.list == OrderKind::Deck);
        screen.enabled("order-tools", cx.model.answer().ok().is_some());
    }
}
