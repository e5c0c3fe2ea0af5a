//! The heap as a Rust program meets it.

mod common;

use common::{Mutator, lettered};
use compactor::{Collector, Error, Heap};

#[test]
fn misuse_is_a_typed_error() {
    assert_eq!(Heap::new((1 << 20) + 1, 2).err(), Some(Error::BadHeapSize));
    assert_eq!(Heap::new(4, 1).err(), Some(Error::BadHeapSize));
    assert_eq!(Heap::new(4, u32::MAX).err(), Some(Error::BadHeapSize));

    let mut heap = Heap::new(200, 3).unwrap();
    assert_eq!(heap.allocate(0, 0), Err(Error::BadObjectSize));
    assert_eq!(heap.allocate(1, 2), Err(Error::BadObjectSize));
    assert_eq!(heap.allocate(100, 257), Err(Error::BadObjectSize));
    let object = heap.allocate(1, 1).unwrap();
    assert_eq!(heap.allocate(u32::MAX, 0), Err(Error::OutOfMemory { size: u32::MAX }));
    assert_eq!(heap.set_field(object, 1, None), Err(Error::NoSuchField));

    let root = heap.add_root(Some(object)).unwrap();
    assert_eq!(Heap::new(1, 2).unwrap().root(root), Err(Error::NoSuchRoot));
    assert_eq!(Heap::new(1, 2).unwrap().size(object), Err(Error::StaleObject));
    heap.collect(Collector::Lisp2).unwrap();
    assert_eq!(heap.set_root(root, Some(object)), Err(Error::StaleObject));
}

#[test]
fn mark_sweep_merges_holes_and_allocates_first_fit() {
    let sizes = [(1, ""), (1, ""), (2, ""), (1, ""), (1, ""), (2, "")];
    let mut mutator = Mutator::holding(&lettered("BE", &sizes));
    mutator.collect(Collector::MarkSweep);
    // The holes are 1 cell at 0, 3 at 2, and 2 at 6.
    let mut allocate = |size| mutator.heap.allocate(size, 0).map(|object| object.address());
    assert_eq!(allocate(4), Err(Error::OutOfMemory { size: 4 }));
    assert_eq!([2, 2, 1, 1].map(&mut allocate), [Ok(2), Ok(6), Ok(0), Ok(4)]);
    assert_eq!(allocate(1), Err(Error::OutOfMemory { size: 1 }));
}

#[test]
fn the_spaces_swap_at_each_copy() {
    let mut mutator = Mutator::holding(&lettered("B", &[(2, ""), (3, "B")]));
    assert_eq!([(); 3].map(|()| mutator.collect(Collector::Cheney)[0].1), [5, 0, 5]);
}

#[test]
fn two_finger_runs_once_the_odd_sizes_are_gone() {
    let mut mutator = Mutator::holding(&lettered("B", &[(4, ""), (2, "C"), (2, "")]));
    assert_eq!(mutator.heap.collect(Collector::TwoFinger), Err(Error::MixedSizes));
    mutator.collect(Collector::MarkSweep);
    assert_eq!(mutator.collect(Collector::TwoFinger), [(2, 0), (1, 2)]);
}
