//! Cheney's copying collector (*Compilers*, algorithm 7.16).
//!
//! The copies between `scan` and `free` are the queue of a breadth-first search, so it needs no list.

use crate::Error;
use crate::copying::ToSpace;
use crate::machine::Machine;
use crate::observer::{Observer, SCAN};
use crate::profile::{Needs, Phase, Profile};
use crate::step::Step;

const COPY_ROOTS: Phase = Phase::aside("copyRoots");
const SCAN_COPIES: Phase = Phase::pass("scan");
pub const PROFILE: Profile =
    Profile { id: "cheney", needs: Needs::SecondSpace, phases: &[&COPY_ROOTS, &SCAN_COPIES] };

pub fn collect<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<(), Error> {
    m.begin(&COPY_ROOTS);
    let mut to_space = ToSpace::open(m);
    let mut scan = to_space.start;
    m.show(SCAN, scan);
    m.say(Step::tells("open").between(scan, scan));
    for root in m.roots() {
        to_space.evacuate(m, root);
    }

    m.begin(&SCAN_COPIES);
    to_space.show(m);
    while scan < to_space.free {
        let header = m.inspect(scan);
        m.say(Step::tells("scan").about(scan));
        for field in m.fields(scan, header) {
            to_space.evacuate(m, field);
        }
        scan += header.size();
    }
    m.show(SCAN, scan);
    to_space.flip(m);
    Ok(())
}
