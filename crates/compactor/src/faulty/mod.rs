//! Six collectors with one mistake each. Do not copy from here.
//!
//! They run the correct collectors' code but for the part marked `MISTAKE`. Nothing here knows
//! whether the mistake will matter on a given heap: finding the damage is the observer's business.

mod lisp2;
mod two_finger;

use crate::machine::Machine;
use crate::observer::Observer;
use crate::profile::Profile;
use crate::{Collector, Heap};

/// The run was cut short, by the observer or because it was going nowhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Halted;

type Watched<'a> = Machine<'a, dyn Observer + 'a>;

/// A collector with a mistake in it.
#[derive(Debug)]
pub struct Faulty {
    /// Its name, needs and phases.
    pub profile: Profile,
    /// The collector that it fails to be.
    pub twin: Collector,
    collect: fn(&mut Watched) -> Result<(), Halted>,
}

impl Faulty {
    /// Every faulty collector.
    pub const ALL: &[Self] = &[
        two_finger::EARLY_STOP,
        two_finger::MIXED_SIZES,
        lisp2::SIZE_AFTER_MOVE,
        lisp2::STUCK_SCAN,
        lisp2::MOVE_FIRST,
        lisp2::ONE_PASS,
    ];

    /// Collects, after a fashion. The observer must call a halt at the first damage: past that
    /// point the heap is fit only for the checker.
    pub fn collect(&self, heap: &mut Heap, observer: &mut dyn Observer) -> Result<(), Halted> {
        let mut m: Watched = Machine::new(heap, observer);
        (self.collect)(&mut m)?;
        heap.collections += 1;
        Ok(())
    }
}

/// Stops a loop that may never end. An honest pass goes round at most once a cell.
struct Fuel(u32);

impl Fuel {
    fn for_one_pass(m: &Watched) -> Self {
        Self(m.heap.cells + 8)
    }

    fn burn(&mut self, m: &Watched) -> Result<(), Halted> {
        self.0 = self.0.checked_sub(1).ok_or(Halted)?;
        go_on(m)
    }
}

fn go_on(m: &Watched) -> Result<(), Halted> {
    if m.observer.calls_halt() { Err(Halted) } else { Ok(()) }
}
