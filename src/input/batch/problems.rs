//! Turns the statements of a file into whole problems: it spreads out ranges, applies `k=` lines,
//! and notes which of the caller's values the file overrides.

use super::cell::{may_be_rounded, range_ends};
use super::columns::{ColumnMap, ProblemCells};
use super::layout::RowLayout;
use super::notes::{Doubt, Notes};
use super::request::BatchRequest;
use super::statement::{Sink, Statement};
use super::stream::StreamLayout;
use crate::input::field::Field;
use crate::input::limits::check_limit;
use crate::input::options::OptionKey;
use crate::input::verb::Verb;
use crate::math::error::{Error, Result};
use crate::math::estimate::bits;
use crate::math::meter::Meter;
use dashu_int::UBig;

/// The most lines of a file, and the most problems that its lines and ranges may hold.
const LINES_LIMIT: usize = 5_000_000;
pub const READING: &str = "Reading the file";
/// The price of setting up one problem, in steps of work.
pub const PROBLEM_COST: f64 = 200.0;
/// The work of ranges is reported to the meter in amounts of at least this, so that many short ranges do not flood it.
const PLANNED_WORK: f64 = 1e5;
const RANGE_END: Field = Field::small("An end of the range");

/// A problem of the file. Where it has no k, argument or anchor, the caller's is used.
#[derive(Clone, Copy)]
pub struct FileProblem<'a> {
    pub cells: ProblemCells<'a>,
    /// For a problem of a range, its n. The cell of n then holds the whole range.
    pub n_in_range: Option<&'a UBig>,
}

enum FileLayout<'a> {
    Rows(RowLayout<'a>),
    Stream(StreamLayout<'a>),
}

pub struct ProblemFile<'a> {
    layout: FileLayout<'a>,
    request: &'a BatchRequest<'a>,
    /// Whether a header or the caller names a column of k.
    pub has_k_column: bool,
}

impl<'a> ProblemFile<'a> {
    pub fn of(text: &'a str, request: &'a BatchRequest<'a>, notes: &mut Notes) -> Result<Self> {
        let layout = match request.columns {
            Some(names) => FileLayout::Stream(StreamLayout::of(text, names, request, notes)?),
            None => FileLayout::Rows(RowLayout::of(text, request, notes)?),
        };
        let named: Option<ColumnMap> = match &layout {
            FileLayout::Stream(stream) => Some(stream.columns),
            FileLayout::Rows(rows) => rows.has_header().then_some(rows.columns),
        };
        let labels_m = matches!(&layout, FileLayout::Rows(rows) if rows.labels_m());
        let file_has_argument = labels_m || named.is_some_and(|columns| columns.argument.is_some());
        if let Some(argument) = request.verb.argument()
            && request.argument.is_none()
            && !file_has_argument
        {
            let name = argument.name();
            return Err(Error::invalid(format!(
                "Each problem needs its {name}. Give {} for all lines, or name the columns in a header such as “n {name}”{}.",
                request.caller.given(name),
                request.caller.or_columns(&format!("n,{name}"))
            )));
        }
        Ok(Self { layout, request, has_k_column: named.is_some_and(|columns| columns.k.is_some()) })
    }

    /// Calls `visit` with the line of each problem, and the problem or its fault. An error refuses the whole file.
    pub fn read(
        &self,
        notes: &mut Notes,
        meter: &Meter,
        visit: impl FnMut(usize, Result<FileProblem>) -> Result<()>,
    ) -> Result<()> {
        let mut completer = Completer {
            file: self,
            meter,
            visit,
            k_line: None,
            used: Usage::default(),
            problems: 0,
            unplanned_work: 0.0,
        };
        match &self.layout {
            FileLayout::Rows(rows) => rows.read(notes, &mut completer)?,
            FileLayout::Stream(stream) => stream.read(notes, &mut completer)?,
        }
        completer.retire_k_line(notes);
        completer.used.note_unused(self.request, notes);
        Ok(())
    }
}

/// Which sources of values were used for at least one problem.
#[derive(Default)]
struct Usage {
    own_k: bool,
    k_line: bool,
    given_k: bool,
    own_argument: bool,
    own_anchor: bool,
}

impl Usage {
    fn note_unused(&self, request: &BatchRequest, notes: &mut Notes) {
        let given = |name: &str| request.caller.given(name);
        if let Some(reason) = request.why_no_k() {
            if self.own_k || self.k_line {
                notes.add(format!("The file’s k was not used, since {reason}."));
            }
            if request.is_k_chosen {
                notes.add(format!("{} was not used, since {reason}.", given("k")));
            }
        } else if request.is_k_chosen && !self.given_k && (self.own_k || self.k_line) {
            notes.add(format!("{} was not used, since the file gives k for every problem.", given("k")));
        } else if request.is_k_chosen && self.k_line {
            notes.add(format!("{} was not used below a line “k=”.", given("k")));
        }
        if let Some(argument) = request.verb.argument()
            && request.argument.is_some()
            && self.own_argument
        {
            notes.add(format!("{} was not used where the file gives its own.", given(argument.name())));
        }
        let anchor_key = request.options.role.key();
        if request.options.get(anchor_key).is_none() {
            return;
        }
        if request.verb == Verb::StartFor && anchor_key == OptionKey::Start {
            notes.add(format!("{} was not used, since the start is what is asked for.", given("start")));
        } else if self.own_anchor {
            notes.add(format!(
                "{} was not used where the file says where the count begins.",
                given(anchor_key.name())
            ));
        }
    }
}

struct KLine<'a> {
    line: usize,
    value: &'a str,
    is_used: bool,
}

struct Completer<'a, 'm, Visit> {
    file: &'m ProblemFile<'a>,
    meter: &'m Meter<'m>,
    visit: Visit,
    /// The last `k=` line so far.
    k_line: Option<KLine<'a>>,
    used: Usage,
    problems: usize,
    unplanned_work: f64,
}

impl<'a, Visit: FnMut(usize, Result<FileProblem>) -> Result<()>> Sink<'a> for Completer<'a, '_, Visit> {
    fn take(&mut self, line: usize, statement: Statement<'a>, notes: &mut Notes) -> Result<()> {
        check_limit("The file", line, LINES_LIMIT, "lines")?;
        match statement {
            Statement::SetK(value) => {
                self.retire_k_line(notes);
                self.k_line = Some(KLine { line, value, is_used: false });
                Ok(())
            }
            Statement::Fault(error) => self.pass_on(line, Err(error)),
            Statement::Problem(cells) => {
                let cells = self.completed(line, cells, notes);
                match range_ends(cells.n) {
                    Some(ends) => self.spread(line, cells, ends),
                    None => self.pass_on(line, Ok(FileProblem { cells, n_in_range: None })),
                }
            }
        }
    }
}

impl<'a, Visit: FnMut(usize, Result<FileProblem>) -> Result<()>> Completer<'a, '_, Visit> {
    fn pass_on(&mut self, line: usize, problem: Result<FileProblem>) -> Result<()> {
        self.count_problems(1)?;
        (self.visit)(line, problem)
    }

    fn count_problems(&mut self, more: usize) -> Result<()> {
        self.problems = self.problems.saturating_add(more);
        check_limit("With each n of a range as a line, the file", self.problems, LINES_LIMIT, "lines")
    }

    fn retire_k_line(&mut self, notes: &mut Notes) {
        if let Some(KLine { line, is_used: false, .. }) = self.k_line.take() {
            notes.mark(Doubt::KLineUnused, line, "");
        }
    }

    fn completed(&mut self, line: usize, mut cells: ProblemCells<'a>, notes: &mut Notes) -> ProblemCells<'a> {
        if let Some(rounded) = cells.filled().find(|cell| may_be_rounded(cell)) {
            notes.mark(Doubt::Rounded, line, rounded);
        }
        self.used.own_argument |= cells.argument.is_some();
        self.used.own_anchor |= cells.anchor.is_some();
        if cells.k.is_some() {
            self.used.own_k = true;
        } else if let Some(k_line) = &mut self.k_line {
            cells.k = Some(k_line.value);
            k_line.is_used = true;
            self.used.k_line = true;
        } else {
            self.used.given_k = true;
            if self.file.has_k_column {
                notes.mark(Doubt::BlankK, line, "");
            }
        }
        cells
    }

    /// Passes on a problem for each n of a range.
    fn spread(&mut self, line: usize, cells: ProblemCells, [first, last]: [&str; 2]) -> Result<()> {
        for end in [first, last] {
            self.plan(RANGE_END.forecast(end).unwrap_or_default().work)?;
        }
        let (mut n, last) = match (RANGE_END.value(first), RANGE_END.value(last)) {
            (Ok(first), Ok(last)) if first <= last => (first, last),
            (Ok(_), Ok(_)) => return self.pass_on(line, Err(Error::invalid("The range runs backward."))),
            (Err(error), _) | (_, Err(error)) => return self.pass_on(line, Err(error)),
        };
        let length = usize::try_from(&last - &n + UBig::ONE).unwrap_or(usize::MAX);
        self.count_problems(length)?;
        let cell_bytes: usize = cells.filled().map(str::len).sum();
        self.plan(length as f64 * (PROBLEM_COST + cell_bytes as f64 + bits(&last) / 50.0))?;
        while n <= last {
            (self.visit)(line, Ok(FileProblem { cells, n_in_range: Some(&n) }))?;
            n += UBig::ONE;
        }
        Ok(())
    }

    /// A range is more work than its few bytes show, so the meter may have to move the file to a worker.
    fn plan(&mut self, work: f64) -> Result<()> {
        self.unplanned_work += work;
        if self.unplanned_work >= PLANNED_WORK {
            self.meter.plan(READING, std::mem::take(&mut self.unplanned_work))?;
        }
        Ok(())
    }
}
