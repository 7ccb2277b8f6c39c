//! Work that may be too long for the page's own thread, and how it travels to a worker and back.

use super::file::FileText;
use crate::math::error::Result;
use crate::math::meter::Meter;
use serde::Serialize;
use serde::de::DeserializeOwned;

const SAME_BUILD: &str = "the page and its workers run the same build";

/// A job holds all its inputs, so two equal jobs have the same output. It must price its work with the meter
/// before doing it.
pub trait Job: PartialEq + Serialize + DeserializeOwned {
    type Output: Transferable;

    fn run(&self, meter: &Meter) -> Result<Self::Output>;
}

/// A job that a worker can find by its name. Only the `jobs!` macro implements this, so a job that is missing from
/// its module's list does not compile.
pub trait Registered: Job {
    const NAME: &str;
}

/// Lists a module's jobs as its `JOBS`.
macro_rules! jobs {
    ($($job:ty),* $(,)?) => {
        $(impl $crate::ui::Registered for $job {
            const NAME: &str = concat!(module_path!(), "::", stringify!($job));
        })*

        pub const JOBS: &[$crate::ui::JobRunner] = &[$($crate::ui::JobRunner::of::<$job>()),*];
    };
}

/// A job's output, which a worker can send back as bytes.
pub trait Transferable {
    fn into_bytes(self) -> Vec<u8>;
    fn from_bytes(bytes: Vec<u8>) -> Self;
}

impl<T: Serialize + DeserializeOwned> Transferable for T {
    fn into_bytes(self) -> Vec<u8> {
        postcard::to_allocvec(&self).expect("plain data encodes")
    }

    fn from_bytes(bytes: Vec<u8>) -> Self {
        postcard::from_bytes(&bytes).expect(SAME_BUILD)
    }
}

/// A file travels as its own bytes, so that the browser can save them as they are.
impl Transferable for FileText {
    fn into_bytes(self) -> Vec<u8> {
        self.0.into_bytes()
    }

    fn from_bytes(bytes: Vec<u8>) -> Self {
        Self(String::from_utf8(bytes).expect(SAME_BUILD))
    }
}

/// The bytes that ask a worker to run this job.
pub(super) fn request_for<J: Registered>(job: &J) -> Vec<u8> {
    postcard::to_allocvec(&(J::NAME, job)).expect("plain data encodes")
}

/// How a worker runs one kind of job.
pub struct JobRunner {
    name: &'static str,
    run: fn(&[u8], &Meter) -> Result<Vec<u8>>,
}

impl JobRunner {
    pub const fn of<J: Registered>() -> Self {
        Self { name: J::NAME, run: run_encoded::<J> }
    }

    /// Runs the job that a request names, with the runner of its kind.
    pub fn serve<'a>(
        mut runners: impl Iterator<Item = &'a Self>,
        request: &[u8],
        meter: &Meter,
    ) -> Result<Vec<u8>> {
        let (name, job): (&str, _) = postcard::take_from_bytes(request).expect(SAME_BUILD);
        let runner = runners.find(|runner| runner.name == name).expect(SAME_BUILD);
        (runner.run)(job, meter)
    }
}

fn run_encoded<J: Job>(bytes: &[u8], meter: &Meter) -> Result<Vec<u8>> {
    let job: J = postcard::from_bytes(bytes).expect(SAME_BUILD);
    Ok(job.run(meter)?.into_bytes())
}
