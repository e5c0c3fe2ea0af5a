//! One collector's recorded run, at one of its steps. Everything here reads that step's state.

use crate::chunks::Chunks;
use crate::frame::Frame;
use crate::layout::Layout;
use crate::record::{Damage, Outcome, Record, Stage};
use crate::state::{Bank, Register, State};
use compactor::Word;
use compactor::lab::Address;
use message::Message;
use scenario::{Id, Kind, Scenario};
use std::ops::Range;
use std::rc::Rc;

/// Enough for any heap that is drawn as boxes.
const PLACEMENTS: usize = 2048;

/// What a program's line does at once, and then any collection that it needs.
pub const TURNS_PER_LINE: usize = 2;

/// What a guest knows of the pane's current step, beyond its record.
pub trait Commentary {
    /// Adds the facts that its sentence needs.
    fn annotate(&self, pane: &Pane, message: Message) -> Message;

    fn frame(&self, pane: &Pane) -> Frame;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cursor {
    pub name: String,
    /// Whether it travels towards lower addresses.
    pub descends: bool,
}

/// The most words that each ever holds in the whole run.
#[derive(Clone, Copy, Default)]
pub struct Peaks {
    pub bitmap: u32,
    pub side_table: u32,
    /// What is still to be traced: marking's list, or a copier's stack.
    pub work_list: u32,
}

pub struct Pane {
    pub scenario: Rc<Scenario>,
    pub kind: Kind,
    pub layout: Layout,
    /// The first few thousand places that objects ever have, so that a picture can plan its scale.
    pub placements: Vec<(Id, Range<Address>)>,
    /// Whether any step has a mark bitmap.
    pub has_bitmap: bool,
    /// Whether any step has a cursor and a table at once.
    pub has_table_with_cursors: bool,
    /// Whether any step has a threaded chain.
    pub has_chains: bool,
    pub peaks: Peaks,
    /// The words of the free list that allocation reads and writes in the whole run.
    pub free_list_words: u32,
    pub commentary: Option<Rc<dyn Commentary>>,
    pub(crate) state: State,
    /// Entry 0 stands for the state before the first step.
    pub(crate) steps: Chunks<Record>,
    pub(crate) position: u32,
    /// The step at which each turn of the program ends.
    pub(crate) turns: Vec<u32>,
    /// The steps whose stage differs from the step's before.
    pub(crate) stage_starts: Vec<u32>,
    pub(crate) cursors: Vec<Cursor>,
    pub(crate) tables: Vec<&'static str>,
    pub(crate) ending: Outcome,
    /// These two belong to the last step.
    pub(crate) damage: Option<Damage>,
    pub(crate) violations: Vec<Message>,
}

impl Pane {
    pub(crate) fn new(
        scenario: Rc<Scenario>,
        kind: Kind,
        layout: Layout,
        state: State,
        addresses: &[Address],
    ) -> Self {
        let places =
            scenario.ids().zip(addresses).map(|(id, at)| (id, at.span(layout.extent(scenario.object(id)))));
        let mut steps = Chunks::new();
        steps.push(Record::READY);
        Self {
            placements: places.take(PLACEMENTS).collect(),
            scenario,
            kind,
            layout,
            has_bitmap: false,
            has_table_with_cursors: false,
            has_chains: false,
            peaks: Peaks::default(),
            free_list_words: 0,
            commentary: None,
            state,
            steps,
            position: 0,
            turns: Vec::new(),
            stage_starts: Vec::new(),
            cursors: Vec::new(),
            tables: Vec::new(),
            ending: Outcome::Running,
            damage: None,
            violations: Vec::new(),
        }
    }

    pub fn has_all_placements(&self) -> bool {
        self.placements.len() < PLACEMENTS
    }

    /// The number of steps, which is never 0.
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> u32 {
        self.steps.len() as u32 - 1
    }

    pub fn position(&self) -> u32 {
        self.position
    }

    pub fn seek(&mut self, position: u32) {
        self.position = position.min(self.len());
        self.state.seek(self.step().changes as usize);
    }

    /// The step that led here.
    pub fn step(&self) -> &Record {
        self.step_at(self.position)
    }

    pub fn step_at(&self, position: u32) -> &Record {
        self.steps.get(position as usize).unwrap_or(&Record::READY)
    }

    /// The steps that end a collection.
    pub fn collection_ends(&self) -> impl Iterator<Item = u32> {
        self.stage_starts.iter().copied().filter(|&step| self.step_at(step).stage == Stage::Done)
    }

    /// The position just before the first step of the collection that ends with this step.
    pub fn collection_start(&self, end: u32) -> u32 {
        (0..end).rev().find(|&step| !self.step_at(step).stage.is_collecting()).unwrap_or(0)
    }

    /// The step at which each turn of the program ends.
    pub fn turns(&self) -> &[u32] {
        &self.turns
    }

    /// The steps whose stage differs from the step's before.
    pub fn stage_starts(&self) -> &[u32] {
        &self.stage_starts
    }

    /// Whether the last collection changed the survivors' order.
    pub fn is_reordered(&self) -> bool {
        self.register(Register::Reordered) == 1
    }

    /// The outcome at the last step.
    pub fn ending(&self) -> Outcome {
        self.ending
    }

    pub fn outcome(&self) -> Outcome {
        if self.position == self.len() { self.ending } else { Outcome::Running }
    }

    pub fn damage(&self) -> Option<&Damage> {
        self.damage.as_ref().filter(|_| self.position == self.len())
    }

    /// All that is known to be wrong with the heap, once it is corrupt.
    pub fn violations(&self) -> &[Message] {
        match self.damage().filter(|damage| damage.outcome == Outcome::Corrupt) {
            Some(damage) if self.violations.is_empty() => std::slice::from_ref(&damage.message),
            Some(_) => &self.violations,
            None => &[],
        }
    }

    #[inline(always)]
    pub(crate) fn register(&self, register: Register) -> Word {
        self.state.get(Bank::Registers, register as u32)
    }
}
