//! McCarthy's mark-sweep: the baseline that does not compact.
//!
//! The sweep rebuilds the free list in address order, inside the holes themselves.

use crate::Error;
use crate::machine::Machine;
use crate::mark::{MARK, mark};
use crate::observer::{Observer, SCAN};
use crate::profile::{Needs, Phase, Profile};
use crate::step::Step;
use crate::word::NULL;

const SWEEP: Phase = Phase::pass("sweep");
pub const PROFILE: Profile = Profile { id: "mark-sweep", needs: Needs::FreeList, phases: &[&MARK, &SWEEP] };

pub fn collect<O: Observer + ?Sized>(m: &mut Machine<O>) -> Result<(), Error> {
    mark(m);
    sweep(m);
    Ok(())
}

fn sweep<O: Observer + ?Sized>(m: &mut Machine<O>) {
    m.begin(&SWEEP);
    m.link_hole(None, NULL);
    let (mut scan, mut last_hole) = (m.heap.base, None);
    while scan < m.heap.top {
        let header = m.inspect(scan);
        if header.is_marked() {
            m.set_header(scan, header.unmarked());
            m.say(Step::passes("keep", scan));
        } else {
            let hole = m.append_hole(last_hole, scan, header.size());
            last_hole = Some(hole);
            let step = if hole == scan { Step::stops("free", scan) } else { Step::tells("merge") };
            m.say(step.between(scan, hole).numbers(header.size(), scan + header.size() - hole));
        }
        scan += header.size();
    }
    m.show(SCAN, scan);
    m.append_tail(last_hole);
}
