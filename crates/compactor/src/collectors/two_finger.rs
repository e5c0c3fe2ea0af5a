//! Edwards's Two-Finger compactor (*The Garbage Collection Handbook*, chapter 3).
//!
//! Objects are all of one size, so any live object fits any hole. Printed versions that loop only
//! while `free < scan` lose the object on which the fingers meet. Here the fingers work on the
//! half-open range `free..end`, and `scan` is its last slot, so every slot is looked at.

use crate::Error;
use crate::machine::Machine;
use crate::mark::{MARK, mark};
use crate::observer::{Cursor, FREE, Observer, SCAN};
use crate::profile::{Needs, Phase, Profile};
use crate::step::Step;
use crate::word::{Address, Header, Slot};

pub const RELOCATE: Phase = Phase::pass("relocate");
pub const UPDATE_REFERENCES: Phase = Phase::pass("updateReferences");
pub const PROFILE: Profile =
    Profile { id: "two-finger", needs: Needs::EqualSizes, phases: &[&MARK, &RELOCATE, &UPDATE_REFERENCES] };

pub const SCAN_DOWN: Cursor = Cursor { descends: true, ..SCAN };

pub fn collect<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<(), Error> {
    let size = slot_size(m)?;
    mark(m);
    let boundary = relocate(m, size);
    update_references(m, boundary);
    m.reclaim_from(boundary);
    Ok(())
}

/// Fills the lowest hole with the highest live object until no hole lies below a live object.
/// Returns the boundary between the survivors and the free cells.
fn relocate<O: Observer + ?Sized>(m: &mut Machine<O>, size: u32) -> Address {
    let (mut free, mut end) = start_fingers(m, size);
    loop {
        while free < end && keep_if_live(m, free) {
            free += size;
        }
        if free == end {
            break;
        }
        m.say(Step::stops("hole", free));
        while end - size > free && !stop_if_live(m, end - size) {
            end -= size;
        }
        let scan = end - size;
        if scan == free {
            m.show(SCAN_DOWN, scan);
            break;
        }
        fill_hole(m, scan, free);
        free += size;
        end -= size;
    }
    m.show(FREE, free);
    m.say(Step::tells("met").between(free, free));
    free
}

pub fn start_fingers<O: Observer + ?Sized>(m: &mut Machine<O>, size: u32) -> (Address, Address) {
    m.begin(&RELOCATE);
    let (free, end) = (m.heap.base, m.heap.top);
    m.show(FREE, free);
    m.show(SCAN_DOWN, end.saturating_sub(size).max(free));
    m.say(Step::tells("fingers"));
    (free, end)
}

/// A live object under `free` is already where it belongs, so its mark has done its job.
#[inline]
pub fn keep_if_live<O: Observer + ?Sized>(m: &mut Machine<O>, free: Address) -> bool {
    m.show(FREE, free);
    let header = m.header(free);
    if header.is_marked() {
        m.set_header(free, header.unmarked());
        m.say(Step::passes("keep", free));
    }
    header.is_marked()
}

#[inline]
pub fn stop_if_live<O: Observer + ?Sized>(m: &mut Machine<O>, scan: Address) -> bool {
    m.show(SCAN_DOWN, scan);
    let live = m.header(scan).is_marked();
    m.say(if live { Step::stops("found", scan) } else { Step::passes("dead", scan) });
    live
}

#[inline]
pub fn fill_hole<O: Observer + ?Sized>(m: &mut Machine<O>, scan: Address, free: Address) {
    let header = m.header(scan);
    m.move_object(scan, free, header.size());
    m.set_header(free, header.unmarked());
    m.leave_forwarding_address(scan, free);
    m.say(Step::places("move", free, free).between(scan, free));
}

pub fn update_references<O: Observer + ?Sized>(m: &mut Machine<O>, boundary: Address) {
    m.begin(&UPDATE_REFERENCES);
    m.show(FREE, boundary);
    m.say(Step::tells("boundary").between(boundary, boundary));
    for root in m.roots() {
        update(m, root, boundary);
    }
    let mut scan = m.heap.base;
    while scan < boundary {
        let header = m.inspect(scan);
        for field in m.fields(scan, header) {
            update(m, field, boundary);
        }
        scan += header.size();
    }
}

/// Every live object at or past the boundary has moved, and left its new address behind.
#[inline]
fn update<O: Observer + ?Sized>(m: &mut Machine<O>, slot: Slot, boundary: Address) {
    match m.load(slot) {
        Some(old) if old >= boundary => {
            let new = m.header(old).0;
            m.retarget(slot, old, new);
        }
        Some(old) => m.say(Step::points("same", slot, old, old)),
        None => {}
    }
}

/// The one size of all objects. Afterwards `base..top` is whole slots, each with a header.
pub fn slot_size<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<u32, Error> {
    let heap = &mut *m.heap;
    if let Some(size) = heap.common_size {
        return Ok(size);
    }
    let objects = || heap.blocks().filter(|(_, header)| !header.is_hole());
    let size = objects().next().map_or(1, |(_, header)| header.size());
    if objects().any(|(at, header)| header.size() != size || !(at - heap.base).is_multiple_of(size)) {
        return Err(Error::MixedSizes);
    }
    // The inside of a hole may be anything, even an old payload that looks like a marked header.
    let mut scan = heap.base;
    heap.top = objects().last().map_or(heap.base, |(at, _)| at + size);
    while scan < heap.top {
        let header = Header(heap.words[heap.word_at(scan)]);
        for slot in (scan + size..scan + header.size()).step_by(size as usize) {
            let word = heap.word_at(slot);
            heap.words[word] = 0;
        }
        scan += header.size();
    }
    Ok(size)
}
