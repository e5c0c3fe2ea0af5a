//! Plain data for the page. A [`Status`] is small whatever the heap's size, so it can be asked for
//! in every frame; objects are listed only on request, and a range at a time.

mod rows;

pub use rows::{ObjectRow, PointerRow, RootRow, Rows};

use crate::pane::{Action, Stage};
use crate::record::state::Register;
use crate::scenario::Guide;
use crate::{Kind, Message, Outcome, Pane, Timeline};
use compactor::Collector;
use compactor::lab::Needs;
use serde::Serialize;

/// How many survivors are named when two orders are compared.
const ORDER_SHOWN: usize = 60;
/// How many program lines are listed.
const LINES_SHOWN: usize = 7;

/// Each of these crosses into JavaScript, and gets its TypeScript type from here.
macro_rules! plain_data {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}
pub(crate) use plain_data;

plain_data! {
    pub struct CollectorInfo {
        pub id: &'static str,
        /// For a faulty collector, the correct one.
        pub twin: Option<&'static str>,
        /// Whether it takes the heap as written, with no padding and no second space.
        pub is_plain: bool,
    }

    /// What stays the same at every step.
    pub struct Outline {
        pub title: String,
        pub objects: u32,
        pub roots: u32,
        pub lines: u32,
        pub guide: Guide,
        /// How each pane's run ends.
        pub endings: Vec<Outcome>,
        /// The most that any pane runs.
        pub collections: u32,
    }

    pub struct Status {
        pub step: u32,
        pub length: u32,
        pub previous_phase: u32,
        pub next_phase: u32,
        /// The lines around the current one.
        pub program: Vec<ProgramLine>,
        pub panes: Vec<PaneStatus>,
    }

    pub struct ProgramLine {
        pub text: String,
        pub current: bool,
    }

    pub struct PaneStatus {
        pub collector: &'static str,
        /// One of `phases`, or else `ready`, `program` or `done`.
        pub phase: &'static str,
        pub phases: Vec<PhaseStatus>,
        /// The step's name, which says which line of pseudocode to light.
        pub name: &'static str,
        /// Whether the step is about a root, which may have a line of its own.
        pub on_root: bool,
        /// Whether the step found an object to be live.
        pub reaches: bool,
        pub narration: Message,
        pub outcome: Outcome,
        pub waiting: bool,
        pub counters: Counters,
        pub violations: Vec<Message>,
        /// When a collection has just ended: the first survivors, in address order.
        pub order: Vec<String>,
        pub reordered: bool,
 /// How many cells padding has added to the heap.
 pub padding: u32,
    }

    pub struct PhaseStatus {
        pub name: &'static str,
        pub is_pass: bool,
        /// The tick at which it starts in the nearest collection, if it has any step there.
        pub start: Option<u32>,
    }

    /// Totals since the start.
    pub struct Counters {
        pub collections: u32,
        pub passes: u32,
        pub objects_moved: u32,
        pub cells_moved: u32,
        pub pointers_rewritten: u32,
        pub reads: u32,
        pub writes: u32,
        /// The most needed at once.
        pub extra_words: u32,
    }
}

pub fn collectors() -> Vec<CollectorInfo> {
    let info = |kind: Kind| CollectorInfo {
        id: kind.profile().id,
        twin: kind.twin().map(Collector::id),
        is_plain: matches!(kind.profile().needs, Needs::Nothing | Needs::FreeList),
    };
    Kind::all().map(info).collect()
}

impl Timeline {
    pub fn outline(&self) -> Outline {
        let scenario = &self.scenario;
        Outline {
            title: scenario.title.clone(),
            objects: scenario.initial,
            roots: scenario.hand(),
            lines: scenario.program.len() as u32,
            guide: scenario.guide.clone(),
            endings: self.panes().iter().map(|pane| pane.ending).collect(),
            collections: self
                .panes()
                .iter()
                .map(|pane| pane.collection_ends().count() as u32)
                .max()
                .unwrap_or(0),
        }
    }

    pub fn status(&self) -> Status {
        let [previous_phase, next_phase] = self.phase_starts();
        let (lines, current) = (&self.scenario.program, self.line());
        let first = (current.unwrap_or(0) as usize)
            .saturating_sub(LINES_SHOWN / 2)
            .min(lines.len().saturating_sub(LINES_SHOWN));
        let listed = lines.iter().zip(0..).skip(first).take(LINES_SHOWN);
        Status {
            step: self.position(),
            length: self.len(),
            previous_phase,
            next_phase,
            program: listed
                .map(|(line, index)| ProgramLine {
                    text: self.scenario.op_text(&line.op),
                    current: current == Some(index),
                })
                .collect(),
            panes: self.panes().iter().map(|pane| self.pane_status(pane)).collect(),
        }
    }

    fn pane_status(&self, pane: &Pane) -> PaneStatus {
        let (profile, step) = (pane.kind.profile(), pane.step());
        let survivors = pane.objects().take(if step.stage == Stage::Done { ORDER_SHOWN } else { 0 });
        let violations = match pane.damage().filter(|damage| damage.outcome == Outcome::Corrupt) {
            Some(damage) if pane.violations.is_empty() => vec![damage.message.clone()],
            Some(_) => pane.violations.clone(),
            None => Vec::new(),
        };
        PaneStatus {
            collector: profile.id,
            phase: match step.stage {
                Stage::Ready => "ready",
                Stage::Program => "program",
                Stage::Phase(index) => profile.phases[index as usize].name,
                Stage::Done => "done",
            },
            phases: self.phases(pane),
            name: if pane.damage().is_some() { "damage" } else { step.name },
            on_root: step.edge().is_some_and(|edge| edge <= self.scenario.hand()),
            reaches: step.action == Action::Reaches,
            narration: pane.narration(),
            outcome: pane.outcome(),
            waiting: self.is_waiting(pane),
            counters: pane.counters(),
            violations,
            order: survivors.map(|(id, _)| self.scenario.object(id).name.clone()).collect(),
            padding: pane.layout.cells - self.scenario.cells,
            reordered: pane.register(Register::Reordered) == 1,
        }
    }

    /// Of the collection that is under way or has just ended, or else of the next.
    fn phases(&self, pane: &Pane) -> Vec<PhaseStatus> {
        let stage = |step: &u32| pane.step_at(*step).stage;
        let starts = &pane.stage_starts;
        let passed = &starts[..starts.partition_point(|&step| step < pane.position())];
        let first = passed.iter().rposition(|step| stage(step) == Stage::Done).map_or(0, |done| done + 1);
        let collection = starts[first..].iter().take_while(|step| stage(step) != Stage::Done);
        let start = |index| collection.clone().find(|step| stage(step) == Stage::Phase(index));
        let phases = pane.kind.profile().phases.iter().zip(0..);
        phases
            .map(|(phase, index)| PhaseStatus {
                name: phase.name,
                is_pass: phase.is_pass,
                start: start(index).map(|&step| self.tick_of(pane, step)),
            })
            .collect()
    }
}

impl Pane {
    pub fn counters(&self) -> Counters {
        Counters {
            collections: self.register(Register::Collection),
            passes: self.register(Register::Passes),
            objects_moved: self.register(Register::ObjectsMoved),
            cells_moved: self.register(Register::CellsMoved),
            pointers_rewritten: self.register(Register::PointersRewritten),
            reads: self.register(Register::Reads),
            writes: self.register(Register::Writes),
            extra_words: self.register(Register::ExtraWords),
        }
    }
}
