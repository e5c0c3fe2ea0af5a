//! The break-table compactor of Haddon and Waite (1967).
//!
//! All objects in a run of live ones slide by the same distance, so one entry, `[old start, shift]`,
//! covers the run. Each run that moves has a gap before it, and each gap has room for an entry: the
//! table fits in the garbage. It sits at `free` and rolls upwards as objects slide in under it.
//! The paper rolls it in larger pieces; here it rolls a cell at a time, which is easier to follow.

use crate::Error;
use crate::machine::Machine;
use crate::mark::{MARK, mark};
use crate::observer::{Event, FREE, Observer};
use crate::profile::{Needs, Phase, Profile};
use crate::step::Step;
use crate::table::last_at_most;
use crate::word::{Address, Header, Slot, Word};

const SLIDE: Phase = Phase::pass("slide");
const SORT: Phase = Phase::aside("sort");
const UPDATE_REFERENCES: Phase = Phase::pass("updateReferences");
pub const PROFILE: Profile =
    Profile { id: "break-table", needs: Needs::Nothing, phases: &[&MARK, &SLIDE, &SORT, &UPDATE_REFERENCES] };

pub fn collect<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<(), Error> {
    mark(m);
    let table = slide(m);
    sort(m, &table);
    update_references(m, &table);
    m.reclaim_from(table.start);
    Ok(())
}

/// Afterwards the survivors end where the table starts.
fn slide<O: Observer + ?Sized>(m: &mut Machine<O>) -> BreakTable {
    m.begin(&SLIDE);
    let mut table = BreakTable { start: m.heap.base, len: 0 };
    let (mut scan, mut shift) = (m.heap.base, 0);
    while scan < m.heap.top {
        table.show(m);
        let header = m.inspect(scan);
        if header.is_marked() {
            let free = table.start;
            if scan - free != shift {
                shift = scan - free;
                table.push(m, [scan, shift]);
                m.say(Step::tells("break").about(scan).numbers(shift, 0));
            }
            table.roll_past(m, scan, header);
            m.say(Step::places(if shift == 0 { "stay" } else { "slide" }, free, free).between(scan, free));
        } else {
            m.say_skipped(scan, header);
            m.notice(Event::Released(scan..scan + header.size()));
        }
        scan += header.size();
    }
    table
}

/// Rolling has shuffled the entries. Heapsort needs no room but the table's own.
fn sort<O: Observer + ?Sized>(m: &mut Machine<O>, table: &BreakTable) {
    m.begin(&SORT);
    if table.len < 2 {
        return m.say(Step::tells("sorted"));
    }
    for parent in (0..table.len / 2).rev() {
        sift_down(m, table, parent, table.len);
    }
    m.say(Step::tells("heapify"));
    for last in (1..table.len).rev() {
        let [start, _] = table.swap(m, 0, last);
        sift_down(m, table, 0, last);
        m.notice(Event::Consulted(last as usize));
        m.say(Step::tells("sort").between(start, table.start + last));
    }
}

fn sift_down<O: Observer + ?Sized>(m: &mut Machine<O>, table: &BreakTable, mut parent: u32, len: u32) {
    while 2 * parent + 1 < len {
        let mut child = 2 * parent + 1;
        if child + 1 < len && table.key(m, child + 1) > table.key(m, child) {
            child += 1;
        }
        if table.key(m, parent) > table.key(m, child) {
            return;
        }
        table.swap(m, parent, child);
        parent = child;
    }
}

fn update_references<O: Observer + ?Sized>(m: &mut Machine<O>, table: &BreakTable) {
    m.begin(&UPDATE_REFERENCES);
    for root in m.roots() {
        update(m, table, root);
    }
    let mut scan = m.heap.base;
    while scan < table.start {
        let header = m.inspect(scan);
        for field in m.fields(scan, header) {
            update(m, table, field);
        }
        scan += header.size();
    }
}

fn update<O: Observer + ?Sized>(m: &mut Machine<O>, table: &BreakTable, slot: Slot) {
    let Some(old) = m.load(slot) else { return };
    match last_at_most(old, table.len as usize, |index| table.key(m, index as u32)) {
        Some(index) => {
            let [start, shift] = table.get(m, index as u32);
            m.notice(Event::Consulted(index));
            m.store(slot, old - shift);
            m.say(Step::points("update", slot, old, old - shift).numbers(start, shift));
        }
        None => m.say(Step::points("same", slot, old, old)),
    }
}

/// One entry a cell, in the heap.
struct BreakTable {
    start: Address,
    len: u32,
}

impl BreakTable {
    fn key<O: Observer + ?Sized>(&self, m: &mut Machine<O>, index: u32) -> Address {
        m.read(m.heap.word_at(self.start + index))
    }

    fn get<O: Observer + ?Sized>(&self, m: &mut Machine<O>, index: u32) -> [Word; 2] {
        [self.key(m, index), m.read(m.heap.word_at(self.start + index) + 1)]
    }

    fn set<O: Observer + ?Sized>(&self, m: &mut Machine<O>, index: u32, entry: [Word; 2]) {
        let word = m.heap.word_at(self.start + index);
        m.write(word, entry[0]);
        m.write(word + 1, entry[1]);
    }

    /// Returns the entry that was at `i`.
    fn swap<O: Observer + ?Sized>(&self, m: &mut Machine<O>, i: u32, j: u32) -> [Word; 2] {
        let (first, second) = (self.get(m, i), self.get(m, j));
        self.set(m, i, second);
        self.set(m, j, first);
        first
    }

    fn push<O: Observer + ?Sized>(&mut self, m: &mut Machine<O>, entry: [Word; 2]) {
        self.set(m, self.len, entry);
        m.notice(Event::Consulted(self.len as usize));
        self.len += 1;
        self.show(m);
    }

    /// Slides the object to where the table starts. Each cell that arrives sends the table's first
    /// entry to its other end, which is at most the cell just vacated.
    fn roll_past<O: Observer + ?Sized>(&mut self, m: &mut Machine<O>, object: Address, header: Header) {
        let to = self.start;
        if self.len > 0 {
            m.notice(Event::Moved(object, to));
            for cell in object..object + header.size() {
                let entry = self.get(m, 0);
                m.copy_cells(cell, self.start, 1);
                self.set(m, self.len, entry);
                self.start += 1;
            }
        }
        self.start = to + header.size();
        m.set_header(to, header.unmarked());
        self.show(m);
    }

    fn show<O: Observer + ?Sized>(&self, m: &mut Machine<O>) {
        m.show(FREE, self.start);
        m.notice(Event::Table("breaks", 0..self.len as usize));
        m.notice(Event::TableAt(self.start));
    }
}
