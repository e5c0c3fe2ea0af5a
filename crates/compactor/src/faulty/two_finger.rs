//! Two ways to get Two-Finger wrong.

use super::{Faulty, Fuel, Halted, Watched, go_on};
use crate::Collector;
use crate::collectors::two_finger::{
    PROFILE, SCAN_DOWN, fill_hole, keep_if_live, slot_size, start_fingers, stop_if_live, update_references,
};
use crate::mark::mark;
use crate::observer::FREE;
use crate::profile::{Needs, Profile};
use crate::step::Step;
use crate::word::Address;

pub const EARLY_STOP: Faulty = Faulty {
    profile: Profile { id: "two-finger-early-stop", ..PROFILE },
    twin: Collector::TwoFinger,
    collect: early_stop,
};

pub const MIXED_SIZES: Faulty = Faulty {
    // MISTAKE: it does not ask for equal sizes, so nothing is padded.
    profile: Profile { id: "two-finger-mixed-sizes", needs: Needs::Nothing, ..PROFILE },
    twin: Collector::TwoFinger,
    collect: mixed_sizes,
};

fn early_stop(m: &mut Watched) -> Result<(), Halted> {
    let size = slot_size(m).map_err(|_| Halted)?;
    mark(m);
    let (mut free, end) = start_fingers(m, size);
    let mut scan = end.saturating_sub(size).max(free);
    // MISTAKE: when both fingers land on one slot, nobody looks at it.
    while free < scan {
        while free < end && keep_if_live(m, free) {
            free += size;
        }
        if free >= scan {
            break;
        }
        m.say(Step::stops("hole", free));
        while scan > free && !stop_if_live(m, scan) {
            scan -= size;
        }
        if scan > free {
            fill_hole(m, scan, free);
            free += size;
            scan -= size;
        }
    }
    m.show(SCAN_DOWN, scan);
    finish(m, free)
}

/// With no slots to count in, `scan` feels its way down a cell at a time for a marked header.
fn mixed_sizes(m: &mut Watched) -> Result<(), Halted> {
    mark(m);
    let (mut free, mut end) = start_fingers(m, 1);
    let mut fuel = Fuel::for_one_pass(m);
    while free < end {
        fuel.burn(m)?;
        if keep_if_live(m, free) {
            free += m.header(free).size();
            continue;
        }
        m.say(Step::stops("hole", free));
        let Some(scan) = (free + 1..end).rev().find(|&cell| m.header(cell).is_marked()) else {
            m.show(SCAN_DOWN, free);
            break;
        };
        stop_if_live(m, scan);
        let size = m.header(scan).size();
        // MISTAKE: nobody asks whether the hole is large enough.
        fill_hole(m, scan, free);
        free += size;
        end = scan;
    }
    go_on(m)?;
    finish(m, free)
}

fn finish(m: &mut Watched, boundary: Address) -> Result<(), Halted> {
    m.show(FREE, boundary);
    m.say(Step::tells("met").between(boundary, boundary));
    update_references(m, boundary);
    go_on(m)?;
    m.reclaim_from(boundary);
    Ok(())
}
