//! Test heaps as plain data, and a model of them that owes nothing to the crate under test.
#![allow(dead_code)] // Each test file uses its own part.

use compactor::{Collector, Heap, Root, check};

pub const SLIDING: [Collector; 5] =
    [Collector::Lisp2, Collector::Dragon, Collector::Threaded, Collector::Compressor, Collector::BreakTable];

#[derive(Clone, Debug, Default)]
pub struct Graph {
    /// Size and targets, by object number.
    pub objects: Vec<(u32, Vec<Option<usize>>)>,
    pub roots: Vec<Option<usize>>,
}

impl Graph {
    pub fn cells(&self) -> u32 {
        self.objects.iter().map(|object| object.0).sum()
    }

    pub fn with_size(mut self, size: u32) -> Self {
        self.objects.iter_mut().for_each(|object| object.0 = size);
        self
    }

    pub fn live(&self) -> Vec<usize> {
        let mut seen = vec![false; self.objects.len()];
        let mut stack: Vec<_> = self.roots.iter().flatten().copied().collect();
        while let Some(object) = stack.pop() {
            if !std::mem::replace(&mut seen[object], true) {
                stack.extend(self.objects[object].1.iter().flatten());
            }
        }
        (0..seen.len()).filter(|&object| seen[object]).collect()
    }
}

/// A heap and the graph that it should hold. Each object's payload starts with its number.
pub struct Mutator {
    pub heap: Heap,
    pub graph: Graph,
    roots: Vec<Root>,
}

impl Mutator {
    pub fn new(cells: u32) -> Self {
        Self { heap: Heap::new(cells, 7).unwrap(), graph: Graph::default(), roots: Vec::new() }
    }

    pub fn holding(graph: &Graph) -> Self {
        let mut mutator = Self::new(graph.cells());
        mutator.add(graph);
        mutator
    }

    /// Allocates the graph's objects, and points the roots, old ones first, as the graph's do.
    pub fn add(&mut self, graph: &Graph) {
        let first = self.graph.objects.len();
        let mut handles = Vec::new();
        for (size, fields) in &graph.objects {
            let object = self.heap.allocate(*size, fields.len() as u32).unwrap();
            let number = self.graph.objects.len() as u32;
            for (index, word) in self.heap.payload_mut(object).unwrap().iter_mut().enumerate() {
                // Many of these look like marked headers, which no collector may mind.
                *word = number.wrapping_add((index as u32).wrapping_mul(0xC000_0001));
            }
            self.graph.objects.push((*size, fields.iter().map(|to| to.map(|to| to + first)).collect()));
            handles.push(object);
        }
        for (&object, (_, fields)) in handles.iter().zip(&graph.objects) {
            for (index, to) in fields.iter().enumerate() {
                self.heap.set_field(object, index as u32, to.map(|to| handles[to])).unwrap();
            }
        }
        for (index, to) in graph.roots.iter().enumerate() {
            if index == self.roots.len() {
                self.roots.push(self.heap.add_root(None).unwrap());
                self.graph.roots.push(None);
            }
            self.heap.set_root(self.roots[index], to.map(|to| handles[to])).unwrap();
            self.graph.roots[index] = to.map(|to| to + first);
        }
    }

    /// Collects, holds the result to the checker and the model, and returns the survivors' numbers
    /// and addresses in address order.
    pub fn collect(&mut self, collector: Collector) -> Vec<(usize, u32)> {
        let before = self.heap.clone();
        self.heap.collect(collector).unwrap();
        assert_eq!(check(&before, &self.heap), [], "{collector:?}");

        let heap = &self.heap;
        let number = |object| heap.payload(object).unwrap()[0] as usize;
        for object in heap.objects() {
            let (size, fields) = &self.graph.objects[number(object)];
            assert_eq!(heap.size(object), Ok(*size));
            for (index, to) in fields.iter().enumerate() {
                assert_eq!(heap.field(object, index as u32).unwrap().map(number), *to, "{collector:?}");
            }
        }
        for (&root, to) in self.roots.iter().zip(&self.graph.roots) {
            assert_eq!(heap.root(root).unwrap().map(number), *to, "{collector:?}");
        }
        let survivors: Vec<_> = heap.objects().map(|object| (number(object), object.address())).collect();
        let mut numbers: Vec<_> = survivors.iter().map(|survivor| survivor.0).collect();
        numbers.sort_unstable();
        assert_eq!(numbers, self.graph.live(), "{collector:?}");
        if collector != Collector::MarkSweep {
            for pair in survivors.windows(2) {
                assert_eq!(
                    pair[0].1 + self.graph.objects[pair[0].0].0,
                    pair[1].1,
                    "{collector:?} left a hole"
                );
            }
        }
        survivors
    }
}

/// Where sliding must put the survivors: the sum of the live sizes below each.
pub fn slid(graph: &Graph) -> Vec<(usize, u32)> {
    let mut free = 0;
    let place = |object: usize| {
        free += graph.objects[object].0;
        (object, free - graph.objects[object].0)
    };
    graph.live().into_iter().map(place).collect()
}

/// Objects are `A`, `B`, … in order: `(size, targets)`, with `-` for null.
pub fn lettered(roots: &str, objects: &[(u32, &str)]) -> Graph {
    let targets = |names: &str| names.bytes().map(|name| name.checked_sub(b'A').map(usize::from)).collect();
    Graph { objects: objects.iter().map(|(size, to)| (*size, targets(to))).collect(), roots: targets(roots) }
}
