//! One collector's recorded run, at one of its steps. Everything here reads that step's state.

use crate::record::chunks::Chunks;
use crate::record::state::{Bank, REGISTERS, Register, State};
pub use crate::record::{Damage, Layout, Stage};
use crate::scenario::{Edge, Id};
use crate::{Kind, Message, Mistake, Outcome, Record, Scenario};
pub use compactor::lab::{Action, Cursor, NULL};
use compactor::lab::{FIELDS, FORWARDING, Header, Lab, Needs, Slot, pointer};
pub use compactor::{Address, Word};
use std::ops::Range;
use std::rc::Rc;

/// Enough for any heap that is drawn as boxes.
const PLACEMENTS: usize = 2048;

pub struct Pane {
    pub scenario: Rc<Scenario>,
    pub kind: Kind,
    pub layout: Layout,
    /// The first few thousand places that objects ever have, so that a picture can plan its scale.
    pub placements: Vec<Range<Address>>,
    /// Whether any step has a mark bitmap.
    pub has_bitmap: bool,
    /// Whether any step has a cursor and a table at once.
    pub has_table_with_cursors: bool,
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

/// What a cell belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Block {
    Free,
    Object(Id),
    /// The object has left, and its header here is a forwarding address.
    Stub(Id),
}

impl Block {
    pub(crate) fn word(self) -> Word {
        match self {
            Self::Free => 0,
            Self::Object(id) => 2 * id + 2,
            Self::Stub(id) => 2 * id + 3,
        }
    }
}

/// What a root or a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointer {
    Null,
    To(Address, Aim),
    /// It is part of its target's chain. It links to the next slot, or keeps the header.
    Threaded(Option<Edge>),
}

/// How the address in a pointer stands to the object that it is meant for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    True,
    /// The object has moved away.
    Stale,
    /// The object has yet to arrive.
    Early,
    /// It never will be right.
    Wrong,
}

/// A collector's list, stack or table.
#[derive(Clone, Debug)]
pub struct Table {
    pub name: &'static str,
    pub entries: Range<u32>,
    /// One word an entry, or two.
    pub width: u32,
    /// Where it starts, if it lives in the heap.
    pub at: Option<Address>,
    /// The entry that this step wrote or used.
    pub consulted: Option<u32>,
}

/// Recording and moving.
impl Pane {
    pub fn record(scenario: &Rc<Scenario>, kind: Kind) -> Result<Self, Mistake> {
        crate::record::record(scenario, kind)
    }

    pub(crate) fn new(
        scenario: Rc<Scenario>,
        kind: Kind,
        layout: Layout,
        heap: &mut compactor::Heap,
        addresses: &[Address],
    ) -> Self {
        let (objects, edges, cells) =
            (scenario.objects.len(), scenario.targets.len(), layout.all_cells() as usize);
        let bitmap = cells.div_ceil(Word::BITS as usize);
        let mut state = State::new([
            (REGISTERS, 0),
            (layout.words() as usize, 0),
            (scenario.roots.len() + 1, NULL),
            (cells, Block::Free.word()),
            (objects, NULL),
            (objects, 0),
            (objects, 0),
            (edges, NULL),
            (bitmap, 0),
            (2 * objects.max(edges).max(bitmap + 16), 0),
        ]);
        let registers = state.bank_mut(Bank::Registers);
        registers[Register::FreeList as usize] = heap.free_list();
        registers[Register::Cursors as usize..REGISTERS].fill(NULL);
        let (words, roots) = heap.raw();
        for (bank, first) in [(Bank::Words, &*words), (Bank::Roots, roots), (Bank::Addresses, addresses)] {
            state.bank_mut(bank)[..first.len()].copy_from_slice(first);
        }
        for (word, target) in state.bank_mut(Bank::Targets).iter_mut().zip(&scenario.targets) {
            *word = target.unwrap_or(NULL);
        }
        let places =
            addresses.iter().zip(&scenario.objects).map(|(&at, object)| at..at + layout.extent(object));
        for (cells, id) in places.clone().zip(0..) {
            state.bank_mut(Bank::Owners)[cells.start as usize..cells.end as usize]
                .fill(Block::Object(id).word());
        }
        let mut steps = Chunks::new();
        steps.push(Record::READY);
        Self {
            placements: places.take(PLACEMENTS).collect(),
            scenario,
            kind,
            layout,
            has_bitmap: false,
            has_table_with_cursors: false,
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

    pub fn outcome(&self) -> Outcome {
        if self.position == self.len() { self.ending } else { Outcome::Running }
    }

    pub fn damage(&self) -> Option<&Damage> {
        self.damage.as_ref().filter(|_| self.position == self.len())
    }

    #[inline(always)]
    pub(crate) fn register(&self, register: Register) -> Word {
        self.state.get(Bank::Registers, register as u32)
    }
}

/// Objects.
impl Pane {
    #[inline(always)]
    pub fn block(&self, cell: Address) -> Block {
        match if cell < self.layout.all_cells() { self.state.get(Bank::Owners, cell) } else { 0 } {
            0 => Block::Free,
            owner if owner % 2 == 0 => Block::Object(owner / 2 - 1),
            owner => Block::Stub(owner / 2 - 1),
        }
    }

    /// The object that starts here.
    #[inline]
    pub fn object_at(&self, address: Address) -> Option<Id> {
        match self.block(address) {
            Block::Object(id) if self.state.get(Bank::Addresses, id) == address => Some(id),
            _ => None,
        }
    }

    /// `None` before the object is allocated, and once it is freed.
    #[inline]
    pub fn address(&self, id: Id) -> Option<Address> {
        pointer(self.state.get(Bank::Addresses, id))
    }

    /// The cells that the object takes up, padding included.
    #[inline]
    pub fn extent(&self, id: Id) -> u32 {
        self.layout.extent(self.scenario.object(id))
    }

    /// In address order.
    pub fn objects(&self) -> impl Iterator<Item = (Id, Address)> {
        let mut cell = 0;
        std::iter::from_fn(move || {
            let (id, at) = (cell..self.layout.all_cells()).find_map(|at| Some((self.object_at(at)?, at)))?;
            cell = at + self.extent(id);
            Some((id, at))
        })
    }

    fn word_in(&self, cell: Address, offset: usize) -> Word {
        self.state.get(Bank::Words, cell * self.layout.cell_words + offset as u32)
    }

    /// The word at `offset` in an object that exists.
    fn word_of(&self, id: Id, offset: usize) -> Option<Word> {
        self.address(id).map(|at| self.word_in(at, offset))
    }

    /// By its header. Only marked objects are threaded, and the chain's end keeps the mark.
    pub fn is_marked(&self, id: Id) -> bool {
        self.word_of(id, 0).is_some_and(|word| Header(word).is_marked() || Slot::from_link(word).is_some())
    }

    /// In the latest collection.
    #[inline]
    pub fn is_reached(&self, id: Id) -> bool {
        self.is_stamped(Bank::Reached, id)
    }

    /// In the latest collection.
    #[inline]
    pub fn has_moved(&self, id: Id) -> bool {
        self.is_stamped(Bank::Moved, id)
    }

    #[inline(always)]
    fn is_stamped(&self, bank: Bank, id: Id) -> bool {
        let stamp = self.state.get(bank, id);
        stamp != 0 && stamp == self.register(Register::Collection)
    }

    /// As far as the collector knows: nothing is garbage until tracing ends.
    #[inline]
    pub fn is_garbage(&self, id: Id) -> bool {
        self.register(Register::Traced) == 1 && !self.is_reached(id)
    }

    /// What the object's forwarding word holds.
    pub fn forwarding(&self, id: Id) -> Option<Address> {
        self.word_of(id, FORWARDING).and_then(pointer)
    }

    /// What the stub that starts here holds.
    pub fn left_behind(&self, stub: Address) -> Address {
        self.word_in(stub, 0)
    }
}

/// Pointers.
impl Pane {
    /// The roots, and the program's hand while it holds something.
    pub fn roots(&self) -> Range<Edge> {
        let hand = self.scenario.hand();
        0..hand + u32::from(self.target(hand).is_some())
    }

    /// The object that the program means the edge to point at.
    #[inline]
    pub fn target(&self, edge: Edge) -> Option<Id> {
        pointer(self.state.get(Bank::Targets, edge))
    }

    pub(crate) fn edge(&self, slot: Slot) -> Option<Edge> {
        let index = match slot {
            Slot::Root(index) => return Some(index as Edge),
            Slot::Field(index) => index as u32,
        };
        let Block::Object(id) = self.block(index / self.layout.cell_words) else { return None };
        let field = (index - self.address(id)? * self.layout.cell_words).checked_sub(FIELDS as u32)?;
        let fields = &self.scenario.object(id).fields;
        Some(fields.start + field).filter(|edge| fields.contains(edge))
    }

    pub(crate) fn place_of(&self, edge: Edge) -> Option<(Bank, u32)> {
        match self.scenario.holder(edge) {
            None => Some((Bank::Roots, edge)),
            Some((id, field)) => {
                Some((Bank::Words, self.address(id)? * self.layout.cell_words + FIELDS as u32 + field))
            }
        }
    }

    pub(crate) fn word(&self, edge: Edge) -> Option<Word> {
        self.place_of(edge).map(|(bank, index)| self.state.get(bank, index))
    }

    pub fn pointer(&self, edge: Edge) -> Pointer {
        let (word, target) = (self.word(edge).unwrap_or(NULL), self.target(edge));
        let address = target.and_then(|id| self.address(id));
        let aim = match Slot::from_link(word) {
            _ if self.damage().is_some_and(|damage| damage.edge == Some(edge)) => Aim::Wrong,
            _ if word == NULL => return Pointer::Null,
            Some(next) => return Pointer::Threaded(self.edge(next)),
            None if Header(word).is_intact() => return Pointer::Threaded(None),
            None if address == Some(word) => Aim::True,
            None if address.is_none() => Aim::Wrong,
            None if target.is_some_and(|id| self.has_moved(id)) => Aim::Stale,
            None => Aim::Early,
        };
        Pointer::To(word, aim)
    }

    /// The first slot of the chain that has taken the object's header.
    pub fn chain(&self, id: Id) -> Option<Edge> {
        self.edge(Slot::from_link(self.word_of(id, 0)?)?)
    }
}

/// The collector's own structures.
impl Pane {
    pub fn cursors(&self) -> impl Iterator<Item = (Cursor, Address)> {
        let at = |index| pointer(self.state.get(Bank::Registers, Register::Cursors as u32 + index));
        self.cursors.iter().zip(0..).filter_map(move |(&cursor, index)| Some((cursor, at(index)?)))
    }

    /// The space in which the program allocates. During a copying collection it is from-space.
    pub fn base(&self) -> Address {
        self.register(Register::Base)
    }

    pub fn keeps_free_list(&self) -> bool {
        self.kind.profile().needs == Needs::FreeList
    }

    /// Each hole's address and size, in the list's order.
    pub fn free_list(&self) -> impl Iterator<Item = (Address, u32)> {
        let first = pointer(self.register(Register::FreeList));
        std::iter::successors(first, |&hole| pointer(self.word_in(hole, FORWARDING)))
            .map(|hole| (hole, Header(self.word_in(hole, 0)).size()))
    }

    pub fn table(&self) -> Option<Table> {
        let name = self.tables[self.register(Register::Table).checked_sub(1)? as usize];
        let at = pointer(self.register(Register::TableAt));
        Some(Table {
            name,
            entries: self.register(Register::TableStart)..self.register(Register::TableEnd),
            width: if at.is_some() { 2 } else { self.register(Register::TableWidth) },
            at,
            consulted: pointer(self.register(Register::Consulted)),
        })
    }

    pub fn entry(&self, table: &Table, index: u32) -> [Word; 2] {
        [0, 1].map(|word| match table.at {
            Some(at) => self.word_in(at + index, word as usize),
            None => self.state.get(Bank::Table, 2 * index + word),
        })
    }

    /// The cells in a block, while there is a mark bitmap.
    pub fn bitmap_block(&self) -> Option<u32> {
        Some(self.register(Register::Block)).filter(|&cells| cells > 0)
    }

    pub fn bit(&self, cell: Address) -> bool {
        (self.state.get(Bank::Bitmap, cell / Word::BITS) >> (cell % Word::BITS)) & 1 == 1
    }
}
