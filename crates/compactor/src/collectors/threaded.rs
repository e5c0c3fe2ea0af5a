//! Jonkers's threaded compactor (*The Garbage Collection Handbook*, chapter 3).
//!
//! Threading turns pointers round: an object's header leads to a slot that points at the object,
//! that slot to the next, and the last slot keeps the real header. When a pass reaches the object
//! and so learns its new address, the chain lists every slot that must be told.

use crate::Error;
use crate::machine::Machine;
use crate::mark::{MARK, mark};
use crate::observer::{FREE, Observer};
use crate::profile::{Needs, Phase, Profile};
use crate::step::Step;
use crate::word::{Address, Header, Slot};

const UPDATE_FORWARD: Phase = Phase::pass("updateForwardReferences");
const UPDATE_BACKWARD: Phase = Phase::pass("updateBackwardReferences");
pub const PROFILE: Profile =
    Profile { id: "threaded", needs: Needs::Nothing, phases: &[&MARK, &UPDATE_FORWARD, &UPDATE_BACKWARD] };

pub fn collect<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<(), Error> {
    mark(m);
    update_forward_references(m);
    let top = update_backward_references(m);
    m.reclaim_from(top);
    Ok(())
}

/// Settles the roots and the pointers to higher addresses, and leaves all others threaded.
fn update_forward_references<O: Observer + ?Sized>(m: &mut Machine<O>) {
    m.begin(&UPDATE_FORWARD);
    for root in m.roots() {
        thread(m, root);
    }
    let (mut scan, mut free) = (m.heap.base, m.heap.base);
    while scan < m.heap.top {
        // Read once, here: threading a pointer to the object itself takes its header away again.
        let header = unthread(m, scan, free);
        if header.is_marked() {
            for field in m.fields(scan, header) {
                thread(m, field);
            }
            free += header.size();
        } else {
            m.say_skipped(scan, header);
        }
        scan += header.size();
    }
}

/// The slots still threaded lie at or above their target, so they have not moved when it is reached.
fn update_backward_references<O: Observer + ?Sized>(m: &mut Machine<O>) -> Address {
    m.begin(&UPDATE_BACKWARD);
    let (mut scan, mut free) = (m.heap.base, m.heap.base);
    while scan < m.heap.top {
        let header = unthread(m, scan, free);
        if header.is_marked() {
            m.slide(scan, free, header);
            m.say_slid(scan, free);
            free += header.size();
        }
        scan += header.size();
    }
    free
}

/// Puts the slot at the front of its target's chain.
fn thread<O: Observer + ?Sized>(m: &mut Machine<O>, slot: Slot) {
    if let Some(target) = m.load(slot) {
        let rest = m.header(target);
        m.write_slot(slot, rest.0);
        m.set_header(target, Header(slot.link()));
        m.say(
            Step::tells(if rest.is_intact() { "thread" } else { "thread-more" }).about(target).through(slot),
        );
    }
}

/// Gives `free` to every slot on the object's chain, and returns the header found at its end.
fn unthread<O: Observer + ?Sized>(m: &mut Machine<O>, object: Address, free: Address) -> Header {
    m.show(FREE, free);
    let mut header = m.inspect(object);
    while let Some(slot) = Slot::from_link(header.0) {
        header = Header(m.read_slot(slot));
        m.set_header(object, header);
        m.store(slot, free);
        m.say(Step::points("unthread", slot, object, free).about(object));
    }
    header
}
