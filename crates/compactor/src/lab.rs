//! What the page needs beyond the public API: to watch a collector, and to reach raw words.
//! Nothing here is stable.

pub use crate::faulty::{Faulty, Halted};
pub use crate::observer::{Cursor, Event, Observer};
pub use crate::profile::{Needs, Phase, Profile};
pub use crate::step::{Action, Step};
pub use crate::word::{FIELDS, FORWARDING, Header, MAX_CELLS, MAX_FIELDS, NULL, Slot, pointer};

use crate::machine::Machine;
use crate::{Address, Collector, Error, Heap, Word};
use alloc::vec::Vec;
use core::ops::Range;

/// A collector's name, needs and phases.
pub fn profile(collector: Collector) -> &'static Profile {
    collector.profile()
}

/// Unchecked access to a heap.
pub trait Lab {
    /// Like [`Heap::collect`], with someone watching.
    fn collect_observed(&mut self, collector: Collector, observer: &mut dyn Observer) -> Result<(), Error>;
    /// Like [`Heap::allocate`], with someone watching the search of the free list.
    fn allocate_observed(
        &mut self,
        size: u32,
        fields: u32,
        observer: &mut dyn Observer,
    ) -> Result<Address, Error>;
    /// Leaves the next `size` cells unallocated.
    fn leave_gap(&mut self, size: u32) -> Result<(), Error>;
    /// Puts the gaps and the free tail on the free list, as a sweep would have.
    fn list_holes(&mut self);
    /// The heap's words.
    fn words(&self) -> &[Word];
    /// The heap's words and the roots, for writing.
    fn raw(&mut self) -> (&mut [Word], &mut Vec<Word>);
    /// The part of the current space that objects and holes fill.
    fn used(&self) -> Range<Address>;
    /// The first hole of the free list, or [`NULL`].
    fn free_list(&self) -> Word;
    /// How many cells are free, and the most that one allocation could get.
    fn free_cells(&self) -> (u32, u32);
}

impl Lab for Heap {
    fn collect_observed(&mut self, collector: Collector, observer: &mut dyn Observer) -> Result<(), Error> {
        collector.run(&mut Machine::new(self, observer))
    }

    fn allocate_observed(
        &mut self,
        size: u32,
        fields: u32,
        observer: &mut dyn Observer,
    ) -> Result<Address, Error> {
        Machine::new(self, observer).allocate(size, fields)
    }

    fn leave_gap(&mut self, size: u32) -> Result<(), Error> {
        if size > 0 {
            let gap = unwatched(self, &mut ()).bump(size).ok_or(Error::OutOfMemory { size })?;
            let word = self.word_at(gap);
            self.words[word] = Header::hole(size).0;
            self.common_size = None;
        }
        Ok(())
    }

    fn list_holes(&mut self) {
        let holes: Vec<_> = self.blocks().filter(|(_, header)| header.is_hole()).collect();
        let mut nobody = ();
        let mut m = unwatched(self, &mut nobody);
        let last =
            holes.iter().fold(None, |last, (at, header)| Some(m.append_hole(last, *at, header.size())));
        m.append_tail(last);
    }

    fn words(&self) -> &[Word] {
        &self.words
    }

    fn raw(&mut self) -> (&mut [Word], &mut Vec<Word>) {
        (&mut self.words, &mut self.roots)
    }

    fn used(&self) -> Range<Address> {
        self.base..self.top
    }

    fn free_list(&self) -> Word {
        self.free_list
    }

    fn free_cells(&self) -> (u32, u32) {
        let tail = self.limit() - self.top;
        let holes = self.blocks().filter(|(_, header)| header.is_hole());
        holes
            .fold((tail, tail), |(total, largest), (_, hole)| (total + hole.size(), largest.max(hole.size())))
    }
}

/// As a `dyn`, so that the page's module holds one copy of the allocator and not two.
fn unwatched<'a>(heap: &'a mut Heap, nobody: &'a mut ()) -> Machine<'a, dyn Observer + 'a> {
    Machine::new(heap, nobody)
}
