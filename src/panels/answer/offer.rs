//! What is one click away: another reading of what was entered.

use crate::input::suggestion::suggestion;
use crate::input::{LINE_BREAK_SIGN, names};
use crate::model::{Action, Model, Origin, Problem};
use crate::panels::context::{Context, Requests};
use crate::ui::{Element, Screen};

enum Offer {
    Pair {
        n: String,
        k: String,
    },
    /// The text in n is a list of names.
    NamesInN,
    /// The only name has so many words that they may be a name each.
    WordsAsNames,
    /// The names were set aside when n was changed.
    NamesAgain,
}

#[derive(Default)]
pub struct Offers {
    /// The problem that the offer was made for.
    problem: Option<Problem>,
    offer: Option<Offer>,
}

fn offer_for(model: &Model) -> Option<Offer> {
    let problem = model.problem();
    if !problem.names.is_empty() {
        let is_one_name = model.setup().is_some_and(|setup| setup.n.is_one());
        let has_many_words = problem.names.split_whitespace().nth(2).is_some();
        return (is_one_name && has_many_words).then_some(Offer::WordsAsNames);
    }
    if let Some(pair) = suggestion(&problem.n) {
        return Some(Offer::Pair { n: pair.n.to_owned(), k: pair.k.to_owned() });
    }
    if names::looks_like_names(&problem.n) {
        return Some(Offer::NamesInN);
    }
    if model.listed_names().trim().is_empty() { None } else { Some(Offer::NamesAgain) }
}

fn is_digits_and_commas(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || byte == b',')
}

impl Offers {
    pub fn follow(&mut self, model: &Model) {
        if self.problem.as_ref() != Some(model.problem()) || matches!(self.offer, Some(Offer::NamesAgain)) {
            self.problem = Some(model.problem().clone());
            self.offer = offer_for(model);
        }
    }

    pub fn accept(&self, model: &Model, requests: &mut Requests) {
        match &self.offer {
            Some(Offer::Pair { n, k }) => {
                requests.send(Action::SetN(n.clone(), Origin::Entered));
                requests.send(Action::SetK(k.clone()));
            }
            Some(Offer::NamesInN) => {
                let text = model.problem().n.replace(LINE_BREAK_SIGN, "\n");
                requests.send(Action::SetNames(text));
            }
            Some(Offer::WordsAsNames) => {
                let words: Vec<&str> = model.problem().names.split_whitespace().collect();
                requests.send(Action::SetNames(words.join("\n")));
            }
            Some(Offer::NamesAgain) => requests.send(Action::SetNames(model.listed_names().to_string())),
            None => (),
        }
    }

    pub fn view(&self, cx: Context, screen: &mut Screen) {
        let label = match &self.offer {
            // "12,3" may be on its way to 12,345.
            Some(Offer::Pair { .. })
                if is_digits_and_commas(&cx.model.problem().n) && cx.env.holds_back() =>
            {
                return screen.text("offer", "");
            }
            Some(Offer::Pair { n, k }) => format!("n = {n}, k = {k}?"),
            Some(Offer::NamesInN) => "Use these as names?".to_owned(),
            Some(Offer::WordsAsNames) => "Is each word a name?".to_owned(),
            Some(Offer::NamesAgain) => "Use the names again".to_owned(),
            None => return screen.text("offer", ""),
        };
        screen.children("offer", vec![Element::new("button").text(&label).with("data-do", "accept").into()]);
    }
}
