//! The parts of an interactive page, with nothing of the Josephus problem in them: settings, keys, players, jobs,
//! and the screen and effects that stand for the browser.

#[macro_use]
mod job;
#[macro_use]
mod setting;

mod effect;
mod environment;
mod file;
mod jobs;
mod key;
mod markup;
mod player;
mod screen;
mod task;

pub use crate::plot::navigator::Step;
pub use effect::{Delivery, Effect, FigureOutput, HistoryEntry, ImageFormat, Patch, Ticket};
pub use environment::{Environment, Preferences, Printout};
pub use file::{FileFormat, FileName, FileText, FileWriter, OEIS_MAX_DIGITS, spreadsheet_cell};
pub use job::{Job, JobRunner, Registered};
pub use jobs::{Jobs, WorkerEvent};
pub use key::Key;
pub use markup::{Element, Node, long_button, prose};
pub use player::{Player, PlayerAction, PlayerIds};
pub use screen::Screen;
pub use setting::{Control, Declaration, Declared, Never, SWITCH, SharedText, Source, Value, choice};
pub use task::Task;
