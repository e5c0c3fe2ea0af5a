//! Allocation: first fit in the free list, which only mark-sweep builds, or else at `top`.

use crate::Error;
use crate::machine::Machine;
use crate::observer::{Event, Observer};
use crate::step::Step;
use crate::word::{Address, FIELDS, Header, MAX_FIELDS, NULL, Word, pointer};

impl<O: Observer + ?Sized> Machine<'_, O> {
    pub fn allocate(&mut self, size: u32, fields: u32) -> Result<Address, Error> {
        let room = u64::from(size) * self.heap.cell_words as u64;
        if fields > MAX_FIELDS || room < FIELDS as u64 + u64::from(fields) {
            return Err(Error::BadObjectSize);
        }
        let first = self.heap.top == self.heap.base;
        let object = self.first_fit(size).or_else(|| self.bump(size)).ok_or(Error::OutOfMemory { size })?;
        self.heap.common_size = (first || self.heap.common_size == Some(size)).then_some(size);

        let range = self.heap.word_at(object)..self.heap.word_at(object + size);
        let words = &mut self.heap.words[range];
        words.fill(0);
        words[..FIELDS + fields as usize].fill(NULL);
        words[0] = Header::object(size, fields).0;
        Ok(object)
    }

    pub fn bump(&mut self, size: u32) -> Option<Address> {
        let object = self.heap.top;
        self.heap.top = object.checked_add(size).filter(|&end| end <= self.heap.limit())?;
        Some(object)
    }

    fn first_fit(&mut self, size: u32) -> Option<Address> {
        let mut previous = None;
        let mut hole = pointer(self.heap.free_list)?;
        loop {
            let (room, next) = (self.header(hole).size(), self.forwarding(hole));
            if room > size {
                self.make_hole(hole + size, room - size, next);
            }
            if room >= size {
                self.link_hole(previous, if room > size { hole + size } else { next });
                return Some(hole);
            }
            self.say(Step::passes("small-hole", hole).numbers(room, size));
            previous = Some(hole);
            hole = pointer(next)?;
        }
    }

    fn make_hole(&mut self, hole: Address, size: u32, next: Word) {
        self.set_header(hole, Header::hole(size));
        self.set_forwarding(hole, next);
    }

    /// Makes `hole` follow `previous` in the free list, or come first.
    pub fn link_hole(&mut self, previous: Option<Address>, hole: Word) {
        match previous {
            Some(previous) => self.set_forwarding(previous, hole),
            None => {
                self.heap.free_list = hole;
                self.notice(Event::FreeList(hole));
            }
        }
    }

    /// Adds cells to the end of the free list, whose last hole is `last`. Returns the hole that now
    /// holds them: `last` again if the two touch, since neighbours merge.
    pub fn append_hole(&mut self, last: Option<Address>, start: Address, size: u32) -> Address {
        self.notice(Event::Released(start..start + size));
        if let Some(last) = last {
            let room = self.header(last).size();
            if last + room == start {
                self.set_header(last, Header::hole(room + size));
                return last;
            }
        }
        self.make_hole(start, size, NULL);
        self.link_hole(last, start);
        start
    }

    /// Hands the cells past `top` to the free list too, and returns the hole that holds them.
    pub fn append_tail(&mut self, last: Option<Address>) -> Option<Address> {
        let (top, limit) = (self.heap.top, self.heap.limit());
        self.heap.top = limit;
        self.heap.common_size = None;
        (top < limit).then(|| self.append_hole(last, top, limit - top))
    }
}
