//! The whole page without a browser: [`App::update`] takes an action, and returns the effects to carry out.

mod action;
mod canvases;
mod controls;
mod editing;
mod figures;
#[cfg(not(target_arch = "wasm32"))]
pub mod first_picture;
mod frames;
#[cfg(any(test, fuzzing))]
pub mod harness;
mod held_button;
mod history;
mod import;
mod link;
mod parts;
mod print;
mod refresh;
mod sections;
mod sharing;
mod staleness;
mod state;
mod status;
#[cfg(test)]
mod tests;

use crate::model::Problem;
use crate::panels::{PanelAction, PanelId, number};
use crate::plot::layout::PlotBounds;
use crate::ui::{Effect, Preferences, Screen, Ticket, WorkerEvent};
pub use action::Action;
use canvases::Canvases;
use controls::ControlText;
pub use controls::{Edit, Paste};
use figures::Figures;
use held_button::Holding;
use history::{Act, History};
use import::Import;
pub use import::{GivenFile, MAX_FILE_BYTES};
use link::Link;
pub use parts::PARTS;
pub use sections::folded_panels;
use staleness::Staleness;
use state::State;
pub use state::{Setting, run_job};
use status::Status;

#[derive(Default)]
pub struct App {
    state: State,
    screen: Screen,
    canvases: Canvases,
    figures: Figures,
    history: History,
    status: Status,
    holding: Holding,
    import: Import,
    /// The page's address, without its fragment.
    address: String,
    /// A sentence for each value of the opened link that was left out.
    link_faults: Vec<String>,
    /// The problem whose print is waiting for workers.
    problem_to_print: Option<Problem>,

    controls: Vec<ControlText>,
    /// The control whose text is being taken.
    edited: Option<Setting>,
    /// New texts for the controls. They go after the screen's effects, since a slider needs its range before its value.
    fills: Vec<Effect>,
    /// The visitor counts as typing until this time.
    typing_until: Option<f64>,

    /// The panels that are in the window.
    in_view: Vec<PanelId>,
    /// Whether the browser has made its first report of them.
    knows_view: bool,
    is_reading_file: bool,
    staleness: Staleness,
}

impl App {
    pub fn new() -> Self {
        let mut app = Self { controls: ControlText::all(), ..Self::default() };
        app.state.env.scrolled_at = f64::MIN;
        app
    }

    /// `now` is in milliseconds.
    pub fn update(&mut self, action: Action, now: f64) -> Vec<Effect> {
        self.state.env.now = now;
        self.handle(action);
        self.take_effects()
    }

    fn take_effects(&mut self) -> Vec<Effect> {
        self.print_when_ready();
        self.status.update(&mut self.state.requests, self.state.env.now, &mut self.screen);
        self.view_waiting_cards();
        self.write_address();
        self.schedule();
        self.screen.flag("root", "data-idle", self.is_idle());
        let mut effects = std::mem::take(&mut self.screen.effects);
        effects.append(&mut self.fills);
        effects.append(&mut self.state.requests.jobs.take_effects());
        effects.append(&mut self.state.requests.effects);
        effects
    }

    fn handle(&mut self, action: Action) {
        match action {
            Action::Panel(action) => {
                if !self.holding.swallows_click(self.state.env.now) {
                    self.command(action);
                }
            }
            Action::Hold(action) => {
                self.history.end_press();
                self.holding.press(action, self.state.env.now);
            }
            Action::Release => {
                if self.holding.release(self.state.env.now) {
                    self.interrupt();
                }
                // A drag or a hold is over, though a mouse that moves on may keep the page from resting.
                self.history.record(Link::of(&self.state), self.state.env.now);
            }
            Action::Escape => {
                if !self.interrupt() {
                    self.enlarge(None);
                }
            }
            Action::OpenNumber { owner, index } => {
                if let Some(number) = self.screen.long_number(&owner, index) {
                    self.command(PanelAction::Number(number::Action::Open(number.clone())));
                }
            }
            Action::Edit(setting, edit) => self.edit(setting, edit),
            Action::StartReadingFile => self.is_reading_file = true,
            Action::EndReadingFile => self.is_reading_file = false,
            Action::File(setting, file) => self.take_file(setting, file),
            Action::LooseText(text) => self.take_loose_text(text),
            Action::Import(action) => self.correct_import(action),
            Action::Decoded(text) => self.take_decoded(text),
            Action::Key(panel, key) => {
                if let Some(action) = panel.shortcut(key) {
                    self.state.requests.effects.push(Effect::PreventDefault);
                    self.command(action);
                }
            }
            Action::Point(panel, input) => self.point(panel, input),
            Action::Enlarge(panel) => self.enlarge(panel),
            Action::ScrollTo(panel) => self.scroll_to(panel),
            Action::Figure(action) => {
                self.catch_up();
                self.figures.update(action, &mut self.state, &mut self.screen);
            }
            Action::Share(what) => {
                self.catch_up();
                sharing::share(what, &self.address, &mut self.state);
            }
            Action::Print(printout) => self.print(printout),
            Action::ToggleSection { panel, is_open } => self.toggle_section(panel, is_open),
            Action::Cancel => {
                self.problem_to_print = None;
                self.state.requests.jobs.cancel_all();
                self.follow_change();
            }
            Action::Identify { address, language } => {
                self.address = address;
                self.import.language = language;
            }
            Action::Arrive(fragment) => self.arrive(&fragment),
            Action::Measure(sizes, preferences) => self.measure(&sizes, preferences),
            Action::EnterView(panel) => self.enter_view(panel),
            Action::LeaveView(panel) => self.leave_view(panel),
            Action::BeforePrint => self.before_print(),
            Action::AfterPrint => self.after_print(),
            Action::Scroll => self.state.env.scrolled_at = self.state.env.now,
            Action::Tick => self.tick(),
            Action::Alarm => self.follow_clock(),
            Action::Worker(ticket, event) => self.hear_worker(ticket, event),
            Action::Notify(text) => self.state.requests.notify(text),
        }
    }

    fn command(&mut self, action: PanelAction) {
        self.update_panel(action.clone(), Act::Command(action));
    }

    fn update_panel(&mut self, action: PanelAction, act: Act) {
        let panel = action.panel();
        self.refresh_if_stale(panel);
        let before = Link::of(&self.state);
        self.typing_until = None;
        self.drop_refusals();
        let State { model, panels, env, requests, .. } = &mut self.state;
        panels.update(action, panel.context(model, env), requests);
        let has_acted = requests.take_act();
        self.state.update_model();
        self.follow_change();
        // The panel that was used may be a dialog that is about to open, and so not yet in view.
        self.refresh_if_stale(panel);
        if has_acted || Link::of(&self.state) != before {
            self.note_act(act, Some(before));
        }
    }

    /// Follows a change of one setting, which is an act if it has changed the link.
    fn conclude(&mut self, setting: Setting, before: Link) {
        self.follow_change();
        if let Setting::Panel(setting) = setting {
            self.refresh_if_stale(setting.panel());
        }
        if Link::of(&self.state) != before {
            self.note_act(Act::Control(setting), Some(before));
        }
    }

    fn note_act(&mut self, act: Act, before: Option<Link>) {
        self.history.note(act, before, self.state.env.now);
        self.link_faults.clear();
    }

    /// A page that comes to rest records its state in `rest`. This records one that is still changing.
    fn write_address(&mut self) {
        let now = self.state.env.now;
        self.history
            .set_half_typed(self.state.model.refusal().is_some_and(|refusal| refusal.error.is_unfinished()));
        if self.staleness.due().is_some() && self.history.is_behind(now) {
            self.history.record(Link::of(&self.state), now);
        }
        while let Some(write) = self.history.take_write(now) {
            self.state.requests.effects.push(write);
        }
    }

    /// A panel that comes into view is refreshed, which starts the work that has waited for that.
    fn enter_view(&mut self, panel: PanelId) {
        self.knows_view = true;
        if !self.is_in_view(panel) {
            self.in_view.push(panel);
            self.staleness.mark(panel, self.state.env.now);
        }
    }

    fn leave_view(&mut self, panel: PanelId) {
        self.knows_view = true;
        self.in_view.retain(|&other| other != panel);
    }

    fn measure(&mut self, sizes: &[(PanelId, PlotBounds)], preferences: Preferences) {
        self.state.env.canvas_sizes = sizes.iter().map(|&(panel, size)| (panel.name(), size)).collect();
        self.state.env.preferences = preferences;
        self.canvases = Canvases::blank(sizes.iter().map(|&(panel, _)| panel));
        // A panel can only be drawn once it has followed the model.
        for &(panel, _) in sizes {
            self.refresh_if_stale(panel);
        }
        self.canvases.draw(&self.state, &self.in_view, &mut self.screen);
    }

    fn hear_worker(&mut self, ticket: Ticket, event: WorkerEvent) {
        let is_finished = matches!(event, WorkerEvent::Finished(_));
        self.state.requests.jobs.receive(ticket, event);
        if is_finished {
            self.follow_change();
        }
    }

    fn arrive(&mut self, fragment: &str) {
        if !self.history.arrive(fragment) {
            return;
        }
        let enlarged_before = self.state.enlarged();
        self.typing_until = None;
        self.drop_refusals();
        self.link_faults = link::open(fragment, &mut self.state);
        self.staleness.mark_all(self.state.env.now);
        self.catch_up();
        self.focus_enlarged(enlarged_before);
    }

    fn scroll_to(&mut self, panel: PanelId) {
        self.catch_up();
        self.history.add_step(Link::of(&self.state), self.state.env.now);
        self.state.requests.effects.push(Effect::ScrollTo(panel.card()));
    }

    /// The browser also reports the sections that a link has opened or closed, which changes nothing.
    fn toggle_section(&mut self, panel: PanelId, is_open: bool) {
        let before = Link::of(&self.state);
        self.state.open_sections.set(panel, is_open);
        if Link::of(&self.state) != before {
            self.note_act(Act::Single, Some(before));
            self.staleness.mark(panel, self.state.env.now);
        }
    }

    fn enlarge(&mut self, panel: Option<PanelId>) {
        let before = self.state.enlarged();
        if before == panel || self.state.env.is_embedded {
            return;
        }
        self.note_act(Act::Single, Some(Link::of(&self.state)));
        self.state.env.enlarged = panel.map(PanelId::name);
        // The change of layout brings other panels into view, and the browser reports that only after a frame.
        self.staleness.mark_all(self.state.env.now);
        self.catch_up();
        self.focus_enlarged(before);
    }

    /// Gives the keys to the plot that has just filled the window, or has just returned to its place.
    fn focus_enlarged(&mut self, before: Option<PanelId>) {
        let enlarged = self.state.enlarged();
        // An embedded plot must not take the focus from the page around it, or scroll that page.
        if enlarged != before
            && !self.state.env.is_embedded
            && let Some(panel) = enlarged.or(before)
        {
            self.state.requests.effects.extend([Effect::Reveal(panel.card()), Effect::Focus(panel.name())]);
        }
    }
}
