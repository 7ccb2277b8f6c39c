//! A file that is not Unicode.

use crate::app::state::Setting;
use crate::input::encodings::Encoding;
use std::rc::Rc;

/// The bytes are kept so that the visitor can try other encodings.
#[derive(Clone)]
pub struct LegacyFile {
    pub bytes: Rc<Vec<u8>>,
    pub encoding: Encoding,
    /// The text area that the file was given to.
    pub destination: Option<Setting>,
}
