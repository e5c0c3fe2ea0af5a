//! The heap as a collector sees it: words to read and write. Every access is told to the observer,
//! so what the page draws and counts is what the algorithm did.

use crate::Heap;
use crate::observer::{Cursor, Event, Observer, SCAN};
use crate::profile::Phase;
use crate::step::Step;
use crate::word::{Address, FIELDS, FORWARDING, Header, NULL, Slot, Word, pointer};

pub struct Machine<'a, O: ?Sized> {
    pub heap: &'a mut Heap,
    pub observer: &'a mut O,
}

/// Reporting.
impl<'a, O: Observer + ?Sized> Machine<'a, O> {
    pub fn new(heap: &'a mut Heap, observer: &'a mut O) -> Self {
        Self { heap, observer }
    }

    #[inline]
    pub fn notice(&mut self, event: Event<'_>) {
        self.observer.notice(event);
    }

    #[inline]
    pub fn begin(&mut self, phase: &'static Phase) {
        self.notice(Event::Phase(phase));
    }

    #[inline]
    pub fn say(&mut self, step: Step) {
        self.notice(Event::Step(step));
    }

    #[inline]
    pub fn show(&mut self, cursor: Cursor, at: Address) {
        self.notice(Event::Cursor(cursor, at));
    }

    /// Says that `scan` has found nothing live at `at`.
    #[inline]
    pub fn say_skipped(&mut self, at: Address, header: Header) {
        self.say(Step::passes(if header.is_hole() { "gap" } else { "skip" }, at).numbers(header.size(), 0));
    }
}

/// Words.
impl<O: Observer + ?Sized> Machine<'_, O> {
    #[inline]
    pub fn read(&mut self, index: usize) -> Word {
        self.notice(Event::Read(1));
        self.heap.words[index]
    }

    #[inline]
    pub fn write(&mut self, index: usize, word: Word) {
        self.heap.words[index] = word;
        self.notice(Event::Wrote(index, &[word]));
    }

    /// Copies cells; the two ranges may overlap.
    #[inline]
    pub fn copy_cells(&mut self, from: Address, to: Address, size: u32) {
        let (from, to, count) = (self.heap.word_at(from), self.heap.word_at(to), self.heap.word_at(size));
        self.heap.words.copy_within(from..from + count, to);
        self.observer.notice(Event::Read(count));
        self.observer.notice(Event::Wrote(to, &self.heap.words[to..to + count]));
    }
}

/// Objects.
impl<O: Observer + ?Sized> Machine<'_, O> {
    #[inline]
    pub fn header(&mut self, object: Address) -> Header {
        Header(self.read(self.heap.word_at(object)))
    }

    #[inline]
    pub fn set_header(&mut self, object: Address, header: Header) {
        self.write(self.heap.word_at(object), header.0);
    }

    /// Brings `scan` to an object and reads its header.
    #[inline]
    pub fn inspect(&mut self, scan: Address) -> Header {
        self.show(SCAN, scan);
        self.header(scan)
    }

    #[inline]
    pub fn forwarding(&mut self, object: Address) -> Word {
        self.read(self.heap.word_at(object) + FORWARDING)
    }

    #[inline]
    pub fn set_forwarding(&mut self, object: Address, word: Word) {
        self.write(self.heap.word_at(object) + FORWARDING, word);
    }

    /// Moves an object, unless it is already there.
    #[inline]
    pub fn move_object(&mut self, from: Address, to: Address, size: u32) {
        if from != to {
            self.notice(Event::Moved(from, to));
            self.copy_cells(from, to, size);
        }
    }

    /// The last act of a sliding collector on an object: move it down and clear its mark.
    #[inline]
    pub fn slide(&mut self, from: Address, to: Address, header: Header) {
        self.move_object(from, to, header.size());
        self.set_header(to, header.unmarked());
    }

    #[inline]
    pub fn say_slid(&mut self, from: Address, to: Address) {
        self.say(Step::tells(if from == to { "stay" } else { "slide" }).about(to).between(from, to));
    }

    /// Overwrites the header of a moved object's old copy with its new address.
    #[inline]
    pub fn leave_forwarding_address(&mut self, from: Address, to: Address) {
        self.notice(Event::Forwarded(from, to));
        self.set_header(from, Header(to));
    }

    /// Ends a compaction: the survivors end at `top`, and all above is one free block.
    pub fn reclaim_from(&mut self, top: Address) {
        self.notice(Event::Released(top..self.heap.top));
        self.heap.top = top;
        self.heap.free_list = NULL;
    }
}

/// Pointers.
impl<O: Observer + ?Sized> Machine<'_, O> {
    #[inline]
    pub fn roots(&self) -> impl Iterator<Item = Slot> + use<O> {
        (0..self.heap.roots.len()).map(Slot::Root)
    }

    #[inline]
    pub fn fields(&self, object: Address, header: Header) -> impl Iterator<Item = Slot> + use<O> {
        let first = self.heap.word_at(object) + FIELDS;
        (first..first + header.fields() as usize).map(Slot::Field)
    }

    #[inline]
    pub fn read_slot(&mut self, slot: Slot) -> Word {
        self.notice(Event::Read(1));
        match slot {
            Slot::Root(index) => self.heap.roots[index],
            Slot::Field(index) => self.heap.words[index],
        }
    }

    #[inline]
    pub fn write_slot(&mut self, slot: Slot, word: Word) {
        match slot {
            Slot::Root(index) => {
                self.heap.roots[index] = word;
                self.notice(Event::WroteRoot(index, word));
            }
            Slot::Field(index) => self.write(index, word),
        }
    }

    /// The slot's target, unless it is null.
    #[inline]
    pub fn load(&mut self, slot: Slot) -> Option<Address> {
        pointer(self.read_slot(slot))
    }

    /// Gives the slot its target's new address.
    #[inline]
    pub fn store(&mut self, slot: Slot, address: Word) {
        self.write_slot(slot, address);
        self.notice(Event::Pointed(slot, address));
    }

    /// Stores the new address and says so.
    #[inline]
    pub fn retarget(&mut self, slot: Slot, old: Address, new: Word) {
        self.store(slot, new);
        self.say(Step::points(if old == new { "same" } else { "update" }, slot, old, new));
    }
}
