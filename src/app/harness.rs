//! Drives the whole page with no browser, for tests and the fuzzer. It keeps the clock and plays the workers.

// The fuzzer uses only a part of it.
#![cfg_attr(not(test), allow(dead_code, unused_imports))]

use super::link::{Link, MAX_VALUE_BYTES};
use super::{Action, App, Edit, Setting, run_job};
use crate::math::meter::Meter;
use crate::panels::PanelId;
use crate::ui::{Delivery, Effect, FileName, HistoryEntry, Ticket, WorkerEvent};

/// The milliseconds from one frame to the next, as on a slow phone.
const FRAME: f64 = 50.0;

pub struct StartedWorker {
    pub ticket: Ticket,
    request: Vec<u8>,
    delivery: Delivery,
    /// A stopped worker's reply may already be on its way.
    pub is_stopped: bool,
}

pub struct Harness {
    pub app: App,
    pub now: f64,
    pub workers: Vec<StartedWorker>,
    /// The fragments of the browser's history.
    pub entries: Vec<String>,
    pub files: Vec<(FileName, String)>,
    pub clipboard: String,
    /// All other effects so far.
    pub effects: Vec<Effect>,
    /// A hidden tab gets its timer, but no frames.
    pub is_hidden: bool,
    /// When the page has written to the history.
    pub write_times: Vec<f64>,
    /// When the browser would send the next frame, and ring its timer, if the page has asked for them.
    next_frame: Option<f64>,
    alarm: Option<f64>,
}

impl Harness {
    /// Opens the link, with every panel in view. Workers wait until [`Self::finish`] is called.
    pub fn arriving(fragment: &str) -> Self {
        let mut harness = Self {
            app: App::new(),
            now: 0.0,
            workers: Vec::new(),
            entries: vec![fragment.to_owned()],
            files: Vec::new(),
            clipboard: String::new(),
            effects: Vec::new(),
            is_hidden: false,
            write_times: Vec::new(),
            next_frame: None,
            alarm: None,
        };
        for &panel in PanelId::ALL {
            harness.act(Action::EnterView(panel));
        }
        harness.act(Action::Arrive(fragment.to_owned()));
        harness
    }

    pub fn act(&mut self, action: Action) {
        for effect in self.app.update(action, self.now) {
            #[cfg(test)]
            super::tests::assert_ids_exist(&effect);
            match effect {
                Effect::StartWorker { ticket, request, delivery } => {
                    self.workers.push(StartedWorker { ticket, request, delivery, is_stopped: false })
                }
                Effect::StopWorker(ticket) => {
                    if let Some(worker) = self.workers.iter_mut().find(|worker| worker.ticket == ticket) {
                        worker.is_stopped = true;
                    }
                }
                Effect::Address { fragment, entry, .. } => {
                    if entry == HistoryEntry::Current {
                        self.entries.pop();
                    }
                    self.entries.push(fragment);
                    self.write_times.push(self.now);
                }
                Effect::NextFrame => self.next_frame = self.next_frame.or(Some(self.now + FRAME)),
                Effect::TickIn(delay) => self.alarm = Some(self.now + delay.ceil()),
                Effect::Save(name, text) => self.files.push((name, text)),
                Effect::Copy { text, .. } => self.clipboard = text,
                other => self.effects.push(other),
            }
        }
    }

    pub fn link(&self) -> String {
        Link::of(&self.app.state).fragment(MAX_VALUE_BYTES)
    }
}

#[cfg(test)]
impl Harness {
    /// Opens the link, and lets all workers end.
    pub fn opened(fragment: &str) -> Self {
        let mut harness = Self::arriving(fragment);
        harness.finish();
        harness
    }

    /// Lets one worker end, even one that has been stopped.
    pub fn hear(&mut self, index: usize) {
        let StartedWorker { ticket, request, delivery, .. } = self.workers.remove(index);
        let result = run_job(&request, &Meter::silent());
        let text = || String::from_utf8(result.clone().unwrap_or_default()).unwrap();
        match delivery {
            Delivery::Reply => (),
            Delivery::File(name) => self.files.push((name, text())),
            Delivery::Clipboard { .. } => self.clipboard = text(),
        }
        self.act(Action::Worker(ticket, WorkerEvent::Finished(result)));
    }

    pub fn is_idle(&self) -> bool {
        self.attribute("root", "data-idle").is_some()
    }

    /// Lets the workers end and the page's own timers run, until the page is idle or something moves by itself.
    pub fn finish(&mut self) {
        loop {
            if let Some(index) = self.workers.iter().position(|worker| !worker.is_stopped) {
                self.hear(index);
            } else if self.is_idle() || self.app.is_animating() || self.app.holding.due().is_some() {
                return;
            } else {
                let time = self.next_tick().expect("a page that is not idle has asked for a tick");
                self.tick_at(time);
            }
        }
    }

    /// Lets time pass. The page gets the ticks that it asks for and no others, and its workers do not end.
    pub fn wait(&mut self, milliseconds: u32) {
        let end = self.now + f64::from(milliseconds);
        while let Some(time) = self.next_tick().filter(|&time| time <= end) {
            self.tick_at(time);
        }
        self.now = end;
    }

    pub fn next_tick(&self) -> Option<f64> {
        self.next_frame.filter(|_| !self.is_hidden).into_iter().chain(self.alarm).reduce(f64::min)
    }

    fn tick_at(&mut self, time: f64) {
        self.now = self.now.max(time);
        if self.alarm.take_if(|due| *due <= self.now).is_some() {
            self.act(Action::Alarm);
        } else {
            self.next_frame = None;
            self.act(Action::Tick);
        }
    }

    /// Presses the button with this `data-do`.
    pub fn press(&mut self, panel: PanelId, command: &str) {
        self.act(Action::of_button(command, Some(panel)).unwrap());
        self.finish();
    }

    /// Types into the control with this id, and stays in it.
    pub fn type_in(&mut self, id: &str, text: &str) {
        self.act(Action::Edit(Setting::of_control(id).unwrap(), Edit::Input(text.to_owned())));
    }

    pub fn enter(&mut self, id: &str, text: &str) {
        self.type_in(id, text);
        self.act(Action::Edit(Setting::of_control(id).unwrap(), Edit::Enter(text.to_owned())));
        self.finish();
    }

    pub fn text(&self, id: &str) -> String {
        self.app.screen.text_of(id)
    }

    /// The text without its spaces.
    pub fn formula(&self, id: &str) -> String {
        self.text(id).replace(char::is_whitespace, "")
    }

    #[track_caller]
    pub fn assert_says(&self, id: &str, part: &str) {
        let text = self.text(id).replace('\u{a0}', " ");
        assert!(text.contains(part), "{id} says {text:?}, not {part:?}");
    }

    pub fn attribute(&self, id: &str, name: &str) -> Option<&str> {
        self.app.screen.attribute_of(id, name)
    }

    /// What the control with this id shows.
    pub fn value(&self, id: &str) -> String {
        self.app.state.value(Setting::of_control(id).unwrap()).text.to_string()
    }

    /// The figure that the panel's dialog saves, with the choices that were last made in it.
    pub fn figure(
        &mut self,
        panel: PanelId,
    ) -> Option<(String, std::rc::Rc<crate::plot::export::FinishedFigure>)> {
        self.effects.clear();
        self.press(panel, "export");
        self.press(panel, "figure-download");
        for effect in &self.effects {
            if let Effect::Figure { figure, file_name, output: crate::ui::FigureOutput::File(_) } = effect {
                return Some((file_name.clone(), figure.clone()));
            }
        }
        None
    }

    /// The panel's exported picture, as SVG.
    pub fn picture(&mut self, panel: PanelId) -> Option<String> {
        let (_, figure) = self.figure(panel)?;
        Some(crate::plot::svg::file(&figure, &Default::default()))
    }
}
