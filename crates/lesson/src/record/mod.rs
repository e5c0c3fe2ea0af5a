//! Running a scenario under a real collector, and keeping all that happened.

pub mod chunks;
mod layout;
mod recorder;
mod run;
pub mod state;
mod watchdog;

pub use layout::Layout;
pub use run::{record, rehearse};
pub use watchdog::Damage;

use crate::Message;
use crate::scenario::{Edge, Id};
use compactor::lab::{Action, Faulty, NULL, Profile, pointer, profile};
use compactor::{Collector, Word};
use serde::Serialize;

/// Whatever can run in a pane.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Correct(Collector),
    Faulty(&'static Faulty),
}

impl Kind {
    pub fn all() -> impl Iterator<Item = Self> {
        Collector::ALL.iter().copied().map(Self::Correct).chain(Faulty::ALL.iter().map(Self::Faulty))
    }

    pub fn find(id: &str) -> Result<Self, Message> {
        Self::all().find(|kind| kind.profile().id == id).ok_or_else(|| {
            let known: Vec<_> = Collector::ALL.iter().map(|collector| collector.id()).collect();
            Message::new("no-collector").with("word", id).with("known", known.join(", ").as_str())
        })
    }

    pub fn profile(self) -> &'static Profile {
        match self {
            Self::Correct(collector) => profile(collector),
            Self::Faulty(faulty) => &faulty.profile,
        }
    }

    /// The correct collector that a faulty one fails to be.
    pub fn twin(self) -> Option<Collector> {
        match self {
            Self::Correct(_) => None,
            Self::Faulty(faulty) => Some(faulty.twin),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Running,
    Done,
    OutOfMemory,
    Corrupt,
    Stuck,
}

/// Where in a run a step falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Before the first step.
    Ready,
    /// The program is running, not the collector.
    Program,
    /// The collector is in the phase with this index in its profile.
    Phase(u8),
    /// A collection has just ended.
    Done,
}

/// A collector's step, or a program's, with its addresses resolved to objects and edges.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub name: &'static str,
    pub action: Action,
    pub stage: Stage,
    pub from: Word,
    pub to: Word,
    pub numbers: [u32; 2],
    object: Word,
    edge: Word,
    /// How long the state's log is after this step.
    pub(crate) changes: u32,
}

impl Record {
    pub(crate) const READY: Self = Self {
        name: "ready",
        action: Action::Tells,
        stage: Stage::Ready,
        from: NULL,
        to: NULL,
        numbers: [0; 2],
        object: NULL,
        edge: NULL,
        changes: 0,
    };

    pub fn without_facts(&self) -> Self {
        Self { stage: self.stage, ..Self::READY }
    }

    pub fn object(&self) -> Option<Id> {
        pointer(self.object)
    }

    pub fn edge(&self) -> Option<Edge> {
        pointer(self.edge)
    }
}
