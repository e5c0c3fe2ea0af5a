use compactor::{Collector, Error, Heap};

fn main() -> Result<(), Error> {
    let mut heap = Heap::new(4, 4)?;
    heap.allocate(2, 0)?;
    let kept = heap.allocate(2, 0)?;
    let root = heap.add_root(Some(kept))?;
    heap.collect(Collector::Lisp2)?;
    assert_eq!(heap.root(root)?.map(|object| object.address()), Some(0));
    Ok(())
}
