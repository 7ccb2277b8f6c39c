//! Turns the list of panels into the types that join them.

/// Declares `PanelId`, `PanelAction`, `PanelSetting` and `Panels`. A panel's name in the markup is its module's.
macro_rules! panels {
    ($($variant:ident($module:ident::$panel:ident),)*) => {
        use context::Context;
        use panel::{Controls, Panel};
        use $crate::math::error::Result;
        use $crate::model::Model;
        use $crate::ui::{Declaration, Declared, Environment, JobRunner, Key, SharedText, Source, Value};

        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum PanelId {
            $($variant,)*
        }

        #[derive(Clone, Debug, PartialEq)]
        pub enum PanelAction {
            $($variant(<$module::$panel as Controls>::Action),)*
        }

        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum PanelSetting {
            $($variant(<$module::$panel as Controls>::Setting),)*
        }

        #[derive(Default)]
        pub struct Panels {
            $($module: $module::$panel,)*
        }

        /// Each panel's list of jobs.
        pub const JOBS: &[&[JobRunner]] = &[$($module::JOBS,)*];

        impl PanelId {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The panel's `data-panel` in the markup, and the id of its canvas if it has one.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($module),)*
                }
            }

            /// The id of the element around the panel.
            pub fn card(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!(stringify!($module), "-card"),)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|panel| panel.name() == name)
            }

            pub fn context<'a>(self, model: &'a Model, env: &'a Environment) -> Context<'a> {
                Context { model, env, panel: self.name(), figure_size: None }
            }

            /// The action of the panel's button with this `data-do`, which is a name, or a name and an item's number.
            pub fn command(self, command: &str) -> Option<PanelAction> {
                match (self, command.split_once(' ')) {
                    $(
                        (Self::$variant, None) => <$module::$panel>::command(command).map(PanelAction::$variant),
                        (Self::$variant, Some((name, item))) => {
                            <$module::$panel>::item_command(name, item.parse().ok()?).map(PanelAction::$variant)
                        }
                    )*
                }
            }

            /// The action of a key on the panel's canvas.
            pub fn shortcut(self, key: Key) -> Option<PanelAction> {
                match self {
                    $(Self::$variant => <$module::$panel>::shortcut(key).map(PanelAction::$variant),)*
                }
            }
        }

        impl PanelAction {
            pub fn panel(&self) -> PanelId {
                match self {
                    $(Self::$variant(_) => PanelId::$variant,)*
                }
            }
        }

        impl PanelSetting {
            pub fn all() -> Vec<Self> {
                let mut all = Vec::new();
                $(for &setting in <$module::$panel as Controls>::Setting::ALL {
                    all.push(Self::$variant(setting));
                })*
                all
            }

            pub fn panel(self) -> PanelId {
                match self {
                    $(Self::$variant(_) => PanelId::$variant,)*
                }
            }

            pub fn declaration(self) -> Declaration {
                match self {
                    $(Self::$variant(setting) => setting.declaration(),)*
                }
            }
        }

        impl Panels {
            pub fn get(&self, id: PanelId) -> &dyn Panel {
                match id {
                    $(PanelId::$variant => &self.$module,)*
                }
            }

            pub fn get_mut(&mut self, id: PanelId) -> &mut dyn Panel {
                match id {
                    $(PanelId::$variant => &mut self.$module,)*
                }
            }

            pub fn update(&mut self, action: PanelAction, cx: Context, requests: &mut Requests) {
                match action {
                    $(PanelAction::$variant(action) => self.$module.update(action, cx, requests),)*
                }
            }

            pub fn set(&mut self, setting: PanelSetting, text: &SharedText, source: Source, cx: Context) -> Result<()> {
                match setting {
                    $(PanelSetting::$variant(setting) => self.$module.set(setting, text, source, cx),)*
                }
            }

            pub fn value(&self, setting: PanelSetting) -> Value {
                match setting {
                    $(PanelSetting::$variant(setting) => self.$module.value(setting),)*
                }
            }
        }
    };
}
