//! The heap as a program sees it.

use crate::machine::Machine;
use crate::word::{Address, FIELDS, Header, MAX_CELLS, NULL, Word, pointer};
use crate::{Collector, Error};
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// Twice this, for a copying collector, must still fit in a threading link.
const MAX_WORDS: u64 = 1 << 27;

/// A flat array of words, divided into cells, and the roots that point into it.
///
/// Between collections, objects and holes tile `base..top` exactly, and `top..limit()` is free.
#[derive(Clone, Debug)]
pub struct Heap {
    pub(crate) words: Vec<Word>,
    pub(crate) roots: Vec<Word>,
    pub(crate) cell_words: usize,
    pub(crate) cells: u32,
    /// Where the current space starts: 0, or `cells` after an odd number of copying collections.
    pub(crate) base: Address,
    pub(crate) top: Address,
    /// The first hole of mark-sweep's free list, or `NULL`.
    pub(crate) free_list: Word,
    /// If known, the size of every object. Saves Two-Finger a pass to find out.
    pub(crate) common_size: Option<u32>,
    pub(crate) collections: u64,
}

/// A handle on an object. It is good until the next collection, which may move the object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Object {
    address: Address,
    collections: u64,
}

impl Object {
    /// Where the object starts.
    pub fn address(self) -> Address {
        self.address
    }
}

/// A pointer from outside the heap. Collections keep its target alive, and keep it up to date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Root(usize);

impl Heap {
    /// An empty heap of `cells` cells, each `cell_words` words long.
    pub fn new(cells: u32, cell_words: u32) -> Result<Self, Error> {
        let words = u64::from(cells) * u64::from(cell_words);
        if cells > MAX_CELLS || (cell_words as usize) < FIELDS || words > MAX_WORDS {
            return Err(Error::BadHeapSize);
        }
        Ok(Self {
            words: vec![0; words as usize],
            roots: Vec::new(),
            cell_words: cell_words as usize,
            cells,
            base: 0,
            top: 0,
            free_list: NULL,
            common_size: None,
            collections: 0,
        })
    }

    /// A new object of `size` cells, with `fields` null pointers and a zeroed payload.
    /// It never collects: on [`Error::OutOfMemory`], the caller chooses the collector.
    pub fn allocate(&mut self, size: u32, fields: u32) -> Result<Object, Error> {
        let address = Machine::new(self, &mut ()).allocate(size, fields)?;
        Ok(self.handle(address))
    }

    /// Frees every object that no root reaches. All [`Object`] handles become stale.
    pub fn collect(&mut self, collector: Collector) -> Result<(), Error> {
        collector.run(&mut Machine::new(self, &mut ()))
    }

    /// Adds a root. Collectors visit roots in the order in which they were added.
    pub fn add_root(&mut self, target: Option<Object>) -> Result<Root, Error> {
        self.roots.push(self.word_for(target)?);
        Ok(Root(self.roots.len() - 1))
    }

    /// What the root points at.
    pub fn root(&self, root: Root) -> Result<Option<Object>, Error> {
        let word = self.roots.get(root.0).ok_or(Error::NoSuchRoot)?;
        Ok(pointer(*word).map(|address| self.handle(address)))
    }

    /// Points the root at `target`.
    pub fn set_root(&mut self, root: Root, target: Option<Object>) -> Result<(), Error> {
        let word = self.word_for(target)?;
        *self.roots.get_mut(root.0).ok_or(Error::NoSuchRoot)? = word;
        Ok(())
    }

    /// What field `index` of the object points at.
    pub fn field(&self, object: Object, index: u32) -> Result<Option<Object>, Error> {
        let word = self.words[self.field_word(object, index)?];
        Ok(pointer(word).map(|address| self.handle(address)))
    }

    /// Points field `index` of the object at `target`.
    pub fn set_field(&mut self, object: Object, index: u32, target: Option<Object>) -> Result<(), Error> {
        let at = self.field_word(object, index)?;
        self.words[at] = self.word_for(target)?;
        Ok(())
    }

    /// The object's size in cells.
    pub fn size(&self, object: Object) -> Result<u32, Error> {
        Ok(self.header_of(object)?.size())
    }

    /// The object's words after its fields. Collectors move them and never read them.
    pub fn payload(&self, object: Object) -> Result<&[Word], Error> {
        Ok(&self.words[self.payload_words(object)?])
    }

    /// The same words, for writing.
    pub fn payload_mut(&mut self, object: Object) -> Result<&mut [Word], Error> {
        let range = self.payload_words(object)?;
        Ok(&mut self.words[range])
    }

    /// Every object, reachable or not, in address order.
    pub fn objects(&self) -> impl Iterator<Item = Object> {
        self.blocks().filter(|(_, header)| !header.is_hole()).map(|(address, _)| self.handle(address))
    }

    /// Every object and hole below `top`.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = (Address, Header)> {
        let mut scan = self.base;
        core::iter::from_fn(move || {
            let block = (scan < self.top).then(|| (scan, Header(self.words[self.word_at(scan)])))?;
            scan += block.1.size();
            Some(block)
        })
    }

    #[inline]
    pub(crate) fn limit(&self) -> Address {
        self.base + self.cells
    }

    /// The index of the cell's first word.
    #[inline]
    pub(crate) fn word_at(&self, address: Address) -> usize {
        address as usize * self.cell_words
    }

    pub(crate) fn handle(&self, address: Address) -> Object {
        Object { address, collections: self.collections }
    }

    fn header_of(&self, object: Object) -> Result<Header, Error> {
        if object.collections != self.collections || !(self.base..self.top).contains(&object.address) {
            return Err(Error::StaleObject);
        }
        let header = Header(self.words[self.word_at(object.address)]);
        let whole = header.is_intact() && !header.is_hole() && object.address + header.size() <= self.top;
        if whole { Ok(header) } else { Err(Error::StaleObject) }
    }

    fn word_for(&self, target: Option<Object>) -> Result<Word, Error> {
        target.map_or(Ok(NULL), |object| self.header_of(object).map(|_| object.address))
    }

    fn field_word(&self, object: Object, index: u32) -> Result<usize, Error> {
        if index >= self.header_of(object)?.fields() {
            return Err(Error::NoSuchField);
        }
        Ok(self.word_at(object.address) + FIELDS + index as usize)
    }

    fn payload_words(&self, object: Object) -> Result<Range<usize>, Error> {
        let header = self.header_of(object)?;
        let start = self.word_at(object.address) + FIELDS + header.fields() as usize;
        Ok(start..self.word_at(object.address + header.size()))
    }
}
