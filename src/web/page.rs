//! The running page: an event changes the explorer, and all that is shown follows from it.

use super::canvas::Canvas;
use super::dom::{self, set_text};
use super::fields::Fields;
use super::files;
use super::history::{Change, History};
use super::panels::Shown;
use super::player::Player;
use super::prose::Longs;
use super::timer::Timer;
use super::workers::{News, Workers};
use crate::plot::figure::Figure;
use crate::view::explorer::{Channel, Effect, Explorer, Status};
use crate::view::job::{Job, Outcome};
use crate::view::numeral::decimal;
use crate::view::prose::Long;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

// In milliseconds.
const PROGRESS_DELAY: f64 = 120.0;
const TYPING_PAUSE: f64 = 1500.0;

thread_local! {
    static PAGE: RefCell<Option<Page>> = const { RefCell::new(None) };
}

/// Events that the page's own writes set off, such as a change of focus, are dropped.
pub fn with_page(action: &mut dyn FnMut(&mut Page)) {
    PAGE.with(|page| {
        if let Ok(Some(page)) = page.try_borrow_mut().as_deref_mut() {
            action(page);
        }
    });
}

#[wasm_bindgen]
pub fn start_page(spawn_worker: js_sys::Function) {
    PAGE.set(Some(Page::new(spawn_worker)));
    super::events::listen();
    with_page(&mut Page::open_link);
}

pub struct Page {
    pub explorer: Explorer,
    pub fields: Fields,
    pub canvases: [Canvas; 3],
    pub history: History,
    pub player: Player,
    pub shown: Shown,
    pub longs: Longs,
    /// The number in the dialog.
    pub opened: Option<Long>,
    /// Whether the next drag on the graph is a box zoom.
    pub boxing: bool,
    workers: Workers,
    frame: Timer,
    typing: Timer,
    progress: Timer,
    shows_progress: bool,
    notice: Timer,
}

impl Page {
    fn new(spawn_worker: js_sys::Function) -> Self {
        Self {
            explorer: Explorer::new(),
            fields: Fields::default(),
            canvases: Figure::ALL.map(|figure| Canvas::new(figure.name())),
            history: History::new(Timer::new(|page| {
                page.history.write(&page.explorer.state);
                page.show_views(None);
            })),
            player: Player::default(),
            shown: Shown::default(),
            longs: Longs::default(),
            opened: None,
            boxing: false,
            workers: Workers::new(spawn_worker),
            frame: Timer::new(Self::draw_frame),
            typing: Timer::new(|page| page.refresh(None)),
            progress: Timer::new(|page| {
                page.shows_progress = true;
                page.show_progress();
            }),
            shows_progress: false,
            notice: Timer::new(|_| set_text("notice", "")),
        }
    }

    pub fn open_link(&mut self) {
        let Some(fragment) = self.history.arrival() else { return };
        self.explorer.open(&fragment);
        self.fields.forget();
        self.player.pause();
        self.typing.stop();
        if !self.explorer.state.problem.is_standard() {
            let _ = dom::by_id("options").set_attribute("open", "");
        }
        self.refresh(None);
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_pending()
    }

    pub fn set_typing(&self, is_typing: bool) {
        if is_typing { self.typing.restart(TYPING_PAUSE) } else { self.typing.stop() }
    }

    /// After a change to anything. `source` is the field that it came from.
    pub fn changed(&mut self, change: Change, source: Option<&str>) {
        self.history.note(change);
        self.refresh(source);
    }

    /// After a change to one plot's view or cursor alone. The work waits for the next frame.
    pub fn moved(&mut self, figure: Figure) {
        self.canvases[figure as usize].is_stale = true;
        self.frame.start_at_frame();
    }

    pub fn refresh(&mut self, source: Option<&str>) {
        self.settle();
        self.show_panels(source);
        self.show_readouts();
        Figure::ALL.into_iter().for_each(|figure| self.moved(figure));
    }

    /// After a change of size, pixel ratio or theme.
    pub fn measure(&mut self) {
        self.canvases = Figure::ALL.map(|figure| Canvas::new(figure.name()));
        for (plot, canvas) in self.explorer.plots.iter_mut().zip(&self.canvases) {
            plot.frame = canvas.frame;
        }
        self.draw_stale();
    }

    fn settle(&mut self) {
        self.explorer.settle();
        for effect in std::mem::take(&mut self.explorer.tasks.effects) {
            match effect {
                Effect::Start(channel) => {
                    let job =
                        self.explorer.tasks.job(channel).filter(|_| self.explorer.tasks.is_running(channel));
                    if let Some(News::Finished(failure)) =
                        job.and_then(|job| self.workers.start(channel, job))
                    {
                        self.explorer.receive(channel, failure);
                    }
                }
                Effect::Stop(channel) => self.workers.stop(channel),
                Effect::Save(name, text) => files::save(name, &files::text_blob(&text, "text/plain")),
                Effect::Copy(text) => files::copy(&text, "Copied all the digits."),
            }
        }
        if let Some(complaint) = self.explorer.take_errand_complaint() {
            self.notify(&complaint);
        }
        self.show_progress();
    }

    pub fn hear(&mut self, channel: Channel, news: News) {
        let result = match news {
            News::Progress { stage, fraction } => {
                self.explorer.tasks.set_status(channel, Status::Running { stage, fraction });
                return self.show_progress();
            }
            News::File(file) => {
                if let Some(Job::Export(export)) = self.explorer.tasks.job(channel) {
                    files::save(export.file_name(), &file);
                }
                Ok(Outcome::Saved)
            }
            News::Finished(result) => result,
        };
        self.workers.stop(channel);
        self.explorer.receive(channel, result);
        self.changed(Change::Sequel, None);
    }

    /// Only work that lasts shows a bar, so that quick work does not flicker.
    fn show_progress(&mut self) {
        match self.explorer.tasks.progress() {
            None => {
                self.progress.stop();
                self.shows_progress = false;
            }
            Some(_) if !self.shows_progress => self.progress.start(PROGRESS_DELAY),
            Some((stage, fraction)) => {
                set_text("stage", stage);
                // A stage that has told nothing yet shows as busy, not as stuck at 0.
                dom::set_attribute(
                    "progress",
                    "value",
                    (fraction > 0.0).then(|| decimal(fraction, 2)).as_deref(),
                );
            }
        }
        dom::set_visible("work", self.shows_progress);
    }

    pub fn notify(&self, text: &str) {
        set_text("notice", text);
        self.notice.restart(2000.0 + 70.0 * text.len() as f64);
    }

    fn draw_frame(&mut self) {
        if self.play() {
            self.frame.start_at_frame();
        }
        self.settle();
        self.show_readouts();
        self.draw_stale();
    }

    fn draw_stale(&mut self) {
        let channels = [Some(Channel::Atlas), Some(Channel::Gain), None];
        for ((figure, canvas), channel) in Figure::ALL.into_iter().zip(&mut self.canvases).zip(channels) {
            if !std::mem::take(&mut canvas.is_stale) {
                continue;
            }
            let drawing = figure.draw(&self.explorer, canvas.frame, self.player.shown_phase(), true);
            // While a worker finds what is in view, the last picture stays, dimmed.
            let is_awaited =
                drawing.is_none() && channel.is_some_and(|channel| self.explorer.tasks.is_running(channel));
            dom::set_state(figure.name(), "aria-busy", is_awaited);
            if !is_awaited {
                canvas.show(drawing.unwrap_or_else(|| figure.placeholder(&self.explorer, canvas.frame)));
            }
        }
    }
}
