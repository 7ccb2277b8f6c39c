//! The dialog that exports a panel's plot as a figure.

use super::state::State;
use crate::panels::{Marking, PanelId};
use crate::plot::export::{FigureLayout, FinishedFigure, Lettering};
use crate::plot::layout::ImageSize;
use crate::plot::tikz;
use crate::ui::{Effect, FigureOutput, ImageFormat, Screen};
use std::rc::Rc;

const DIALOG: &str = "figure-dialog";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Purpose {
    /// With a title.
    #[default]
    Slide,
    /// Bare, and in the paper's notation.
    Article,
}

/// What a bare figure is as wide as.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum BareWidth {
    #[default]
    Column,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FigureAction {
    Open(PanelId),
    SetFormat(ImageFormat),
    SetPurpose(Purpose),
    SetWidth(BareWidth),
    ToggleMark,
    Download,
    Copy,
    Close,
}

impl FigureAction {
    /// The action of a button with this `data-do`, inside this panel.
    pub fn of_button(command: &str, panel: Option<PanelId>) -> Option<Self> {
        Some(match command {
            "export" => Self::Open(panel?),
            "figure-png" => Self::SetFormat(ImageFormat::Png),
            "figure-svg" => Self::SetFormat(ImageFormat::Svg),
            "figure-tikz" => Self::SetFormat(ImageFormat::Tikz),
            "figure-slide" => Self::SetPurpose(Purpose::Slide),
            "figure-article" => Self::SetPurpose(Purpose::Article),
            "figure-column" => Self::SetWidth(BareWidth::Column),
            "figure-text" => Self::SetWidth(BareWidth::Text),
            "mark" => Self::ToggleMark,
            "figure-download" => Self::Download,
            "figure-copy" => Self::Copy,
            "figure-close" => Self::Close,
            _ => return None,
        })
    }
}

/// The figure that the dialog shows. It is also the one that is saved, even if a player has moved on since.
struct Preview {
    panel: PanelId,
    figure: Rc<FinishedFigure>,
    file_name: String,
    /// Whether the mark makes a difference to this figure.
    has_mark: bool,
}

/// The choices last from one figure to the next, since an article wants all its figures alike.
#[derive(Default)]
pub struct Figures {
    format: ImageFormat,
    purpose: Purpose,
    width: BareWidth,
    /// It is `None` until the visitor has chosen.
    chosen_marking: Option<Marking>,
    preview: Option<Preview>,
}

impl Figures {
    pub fn update(&mut self, action: FigureAction, state: &mut State, screen: &mut Screen) {
        match action {
            FigureAction::Open(panel) => return self.open(panel, state, screen),
            FigureAction::Download => return self.close(Some(FigureOutput::File(self.format)), state),
            FigureAction::Copy => return self.close(Some(FigureOutput::Clipboard), state),
            FigureAction::Close => return self.close(None, state),
            FigureAction::SetFormat(format) => self.format = format,
            FigureAction::SetPurpose(purpose) => self.purpose = purpose,
            FigureAction::SetWidth(width) => self.width = width,
            FigureAction::ToggleMark => self.chosen_marking = Some(opposite(self.marking())),
        }
        if let Some(panel) = self.preview.as_ref().map(|preview| preview.panel) {
            self.show(panel, state, screen);
        }
    }

    fn open(&mut self, panel: PanelId, state: &mut State, screen: &mut Screen) {
        self.show(panel, state, screen);
        if self.preview.is_some() {
            // The `autofocus` attribute would log an error in the page around an embed.
            state.requests.effects.extend([Effect::OpenDialog(DIALOG), Effect::Focus("figure-download")]);
        }
    }

    fn close(&mut self, output: Option<FigureOutput>, state: &mut State) {
        // An open dialog makes the rest of the page inert, which would keep a copy's fallback from taking the focus.
        state.requests.effects.push(Effect::CloseDialog(DIALOG));
        if let Some(preview) = self.preview.take()
            && let Some(output) = output
        {
            state.requests.effects.push(preview.effect(output));
        }
    }

    fn show(&mut self, panel: PanelId, state: &mut State, screen: &mut Screen) {
        self.preview = self.make_preview(panel, state);
        let Some(preview) = &self.preview else {
            self.close(None, state);
            state.requests.notify("There is no picture to export yet.");
            return;
        };
        state.requests.effects.push(preview.effect(FigureOutput::Preview));
        self.view(preview, screen);
    }

    /// A slide is about this n, and an article most often about the function.
    fn marking(&self) -> Marking {
        self.chosen_marking.unwrap_or(match self.purpose {
            Purpose::Slide => Marking::Survivor,
            Purpose::Article => Marking::Plain,
        })
    }

    fn layout(&self, panel: PanelId) -> FigureLayout {
        let bare = match self.width {
            BareWidth::Column => FigureLayout::COLUMN,
            BareWidth::Text => FigureLayout::TEXT_WIDTH,
        };
        match (self.purpose, self.format, panel) {
            (Purpose::Slide, ImageFormat::Tikz, _) => FigureLayout::LATEX_SLIDE,
            (Purpose::Slide, _, _) => FigureLayout::SLIDE,
            (Purpose::Article, _, PanelId::Circle | PanelId::Graph) => bare.squared(),
            (Purpose::Article, _, _) => bare,
        }
    }

    fn make_preview(&self, panel: PanelId, state: &State) -> Option<Preview> {
        let layout = self.layout(panel);
        let cx = panel.context(&state.model, &state.env).for_figure(layout.plot);
        let export = |marking| state.panels.get(panel).export_figure(cx, marking);
        let figure = export(self.marking())?;
        let has_mark = export(opposite(self.marking()))
            .is_some_and(|other| other.plot != figure.plot || other.title != figure.title);

        let has_names = state.model.setup().is_some_and(|setup| !setup.people.names.is_empty());
        let lettering =
            if has_names && panel == PanelId::Circle { Lettering::Verbatim } else { Lettering::Maths };
        let suffix = match (self.purpose, self.width) {
            (Purpose::Slide, _) => "",
            (Purpose::Article, BareWidth::Column) => "-bare",
            (Purpose::Article, BareWidth::Text) => "-bare-wide",
        };
        let file_name =
            format!("josephus-{}-{}{suffix}.{}", panel.name(), figure.subject, self.format.ending());
        Some(Preview { panel, figure: Rc::new(figure.finish(layout, lettering)), file_name, has_mark })
    }

    fn view(&self, preview: &Preview, screen: &mut Screen) {
        screen.pressed("figure-png", self.format == ImageFormat::Png);
        screen.pressed("figure-svg", self.format == ImageFormat::Svg);
        screen.pressed("figure-tikz", self.format == ImageFormat::Tikz);
        screen.pressed("figure-slide", self.purpose == Purpose::Slide);
        screen.pressed("figure-article", self.purpose == Purpose::Article);
        screen.visible("figure-widths", self.purpose == Purpose::Article);
        screen.pressed("figure-column", self.width == BareWidth::Column);
        screen.pressed("figure-text", self.width == BareWidth::Text);
        screen.pressed("figure-mark", self.marking() == Marking::Survivor);
        screen.visible("figure-mark", preview.has_mark);
        let marks_survivor = matches!(preview.panel, PanelId::Circle | PanelId::Graph);
        screen.text("figure-mark", if marks_survivor { "Mark the survivor" } else { "Mark this n" });
        screen.visible("figure-copy", self.format == ImageFormat::Tikz);
        screen.attribute("figure-preview", "alt", Some(&preview.figure.caption()));
        screen.text("figure-note", &self.note(&preview.figure));
    }

    /// What the file will be, and how to use it.
    fn note(&self, figure: &FinishedFigure) -> String {
        let width = figure.printed_width_in_millimetres();
        let ImageSize { width: columns, height: rows } = figure.png_size();
        let mut note = match (self.format, self.purpose) {
            (ImageFormat::Png, Purpose::Slide) => format!("{columns} × {rows} pixels, on white."),
            (ImageFormat::Png, Purpose::Article) => {
                format!("{columns} × {rows} pixels, with type for a width of {width:.0} mm.")
            }
            (ImageFormat::Svg, Purpose::Slide) => "Sharp at any size, on white.".to_owned(),
            (ImageFormat::Svg, Purpose::Article) => {
                format!("Sharp at any size, with type for a width of {width:.0} mm.")
            }
            (ImageFormat::Tikz, _) => format!(
                "LaTeX, {width:.0} mm wide, set in your document’s font. It needs \\usepackage{{tikz}}, \
                and its first lines suggest a caption."
            ),
        };
        if self.format == ImageFormat::Tikz && tikz::needs_stand_ins(figure) {
            note += " ";
            note += tikz::STAND_IN_NOTE;
        }
        note
    }
}

impl Preview {
    fn effect(&self, output: FigureOutput) -> Effect {
        Effect::Figure { figure: self.figure.clone(), file_name: self.file_name.clone(), output }
    }
}

fn opposite(marking: Marking) -> Marking {
    match marking {
        Marking::Survivor => Marking::Plain,
        Marking::Plain => Marking::Survivor,
    }
}
