//! What is one click away: another reading of what was entered.

use crate::input::suggestion::suggestion;
use crate::input::{LINE_BREAK_SIGN, names};
use crate::model::{Action, Model, Origin, Problem};
use crate::panels::context::{Context, Requests};
use crate::ui::{Element, Screen, SharedText};
use std::rc::Rc;

struct Offer {
    label: String,
    /// What a click on it asks of the model.
    actions: Vec<Action>,
    /// Whether the next keystroke may make it wrong. "12,3" may be on its way to 12,345.
    is_early: bool,
}

impl Offer {
    fn of_names(label: &str, names: SharedText) -> Self {
        Self { label: label.to_owned(), actions: vec![Action::SetNames(names)], is_early: false }
    }
}

#[derive(Default)]
pub struct Offers {
    /// The problem and the text of the names field that the offer was made for.
    made_for: Option<(Problem, SharedText)>,
    offer: Option<Offer>,
}

fn offer_for(model: &Model) -> Option<Offer> {
    let problem = model.problem();
    if !problem.names.is_empty() {
        let is_one_name = model.setup().is_some_and(|setup| setup.n.is_one());
        let words = || problem.names.split_whitespace();
        if !is_one_name || words().nth(2).is_none() {
            return None;
        }
        let one_a_line = words().collect::<Vec<_>>().join("\n");
        return Some(Offer::of_names("Is each word a name?", Rc::new(one_a_line)));
    }
    if let Some(pair) = suggestion(&problem.n) {
        return Some(Offer {
            label: format!("n = {}, k = {}?", pair.n, pair.k),
            actions: vec![Action::SetN(pair.n.to_owned(), Origin::Entered), Action::SetK(pair.k.to_owned())],
            is_early: problem.n.bytes().all(|byte| byte.is_ascii_digit() || byte == b','),
        });
    }
    if names::looks_like_names(&problem.n) {
        let names = problem.n.replace(LINE_BREAK_SIGN, "\n");
        return Some(Offer::of_names("Use these as names?", Rc::new(names)));
    }
    let set_aside = model.listed_names();
    (!set_aside.trim().is_empty()).then(|| Offer::of_names("Use the names again", set_aside.clone()))
}

impl Offers {
    pub fn follow(&mut self, model: &Model) {
        let entered = Some((model.problem().clone(), model.listed_names().clone()));
        if self.made_for != entered {
            self.made_for = entered;
            self.offer = offer_for(model);
        }
    }

    pub fn accept(&self, requests: &mut Requests) {
        if let Some(offer) = &self.offer {
            requests.actions.extend_from_slice(&offer.actions);
        }
    }

    pub fn view(&self, cx: Context, screen: &mut Screen) {
        let shown = self.offer.iter().filter(|offer| !(offer.is_early && cx.env.holds_back()));
        let button =
            |offer: &Offer| Element::new("button").text(&offer.label).with("data-do", "accept").into();
        screen.children("offer", shown.map(button).collect());
    }
}
