//! Every collector on every small pattern and on seeded random graphs.

mod common;

use common::{Graph, Mutator, SLIDING, slid};
use compactor::{Collector, Error};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Live objects form a ring; everything also points at itself, and the dead at their neighbour.
fn pattern(slots: usize, bits: u32) -> Graph {
    let live: Vec<_> = (0..slots).filter(|slot| bits >> slot & 1 == 1).collect();
    let next = |slot: usize| match live.iter().position(|&other| other == slot) {
        Some(rank) => live[(rank + 1) % live.len()],
        None => (slot + 1) % slots,
    };
    let object = |slot| (1 + slot as u32 * 7 % 3, vec![Some(next(slot)), None, Some(slot)]);
    Graph {
        objects: (0..slots).map(object).collect(),
        roots: vec![live.last().copied(), None, live.last().copied()],
    }
}

#[test]
fn every_live_dead_pattern_up_to_ten_slots() {
    for slots in 0..=10 {
        for bits in 0..1 << slots {
            let mixed = pattern(slots, bits);
            let equal = mixed.clone().with_size(2);
            for &collector in Collector::ALL {
                let graph = if collector == Collector::TwoFinger { &equal } else { &mixed };
                let survivors = Mutator::holding(graph).collect(collector);
                assert_eq!(survivors.len() as u32, bits.count_ones());
                if SLIDING.contains(&collector) {
                    assert_eq!(survivors, slid(graph), "{collector:?}");
                }
            }
            // Two-Finger moves only what lies past the boundary.
            for (object, address) in Mutator::holding(&equal).collect(Collector::TwoFinger) {
                assert_eq!(address == 2 * object as u32, object < bits.count_ones() as usize);
            }
        }
    }
}

#[test]
fn a_list_of_100_000_needs_no_recursion() {
    // Every other object is garbage, and the list runs downwards.
    let link = |object: usize| (1, vec![object.checked_sub(2).filter(|_| object % 2 == 1)]);
    let graph = Graph { objects: (0..200_000).map(link).collect(), roots: vec![Some(199_999)] };
    for &collector in Collector::ALL {
        assert_eq!(Mutator::holding(&graph).collect(collector).len(), 100_000);
    }
}

fn graphs() -> impl Strategy<Value = Graph> {
    (0..24usize).prop_flat_map(|count| {
        let target = (0..=count + count / 3).prop_map(move |to| (to < count).then_some(to));
        (vec((1..9u32, vec(target.clone(), 0..4)), count), vec(target, 0..4))
            .prop_map(|(objects, roots)| Graph { objects, roots })
    })
}

fn preorder(graph: &Graph, object: Option<usize>, order: &mut Vec<usize>) {
    if let Some(object) = object.filter(|object| !order.contains(object)) {
        order.push(object);
        graph.objects[object].1.iter().for_each(|&child| preorder(graph, child, order));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn each_collector_survives_several_rounds(rounds in vec(graphs(), 3)) {
        for &collector in Collector::ALL {
            let mut mutator = Mutator::new(600);
            for graph in &rounds {
                let graph = graph.clone();
                mutator.add(&if collector == Collector::TwoFinger { graph.with_size(3) } else { graph });
                mutator.collect(collector);
            }
        }
    }

    #[test]
    fn any_collector_may_follow_any_other(rounds in vec((graphs(), select(Collector::ALL), any::<bool>()), 5)) {
        let mut mutator = Mutator::new(1000);
        for (graph, collector, equal) in rounds {
            mutator.add(&if equal { graph.with_size(2) } else { graph });
            if mutator.heap.clone().collect(collector) == Err(Error::MixedSizes) {
                prop_assert_eq!(collector, Collector::TwoFinger);
            } else {
                mutator.collect(collector);
            }
        }
    }

    #[test]
    fn sliding_collectors_agree_on_a_full_heap(graph in graphs()) {
        for collector in SLIDING {
            let mut mutator = Mutator::holding(&graph);
            prop_assert_eq!(mutator.collect(collector), slid(&graph));
            let free = graph.cells() - graph.live().iter().map(|&object| graph.objects[object].0).sum::<u32>();
            prop_assert_eq!(mutator.heap.allocate(free + 1, 0), Err(Error::OutOfMemory { size: free + 1 }));
            prop_assert!(free == 0 || mutator.heap.allocate(free, 0).is_ok());
        }
    }

    #[test]
    fn depth_first_copies_in_preorder(graph in graphs()) {
        let mut order = Vec::new();
        graph.roots.iter().for_each(|&root| preorder(&graph, root, &mut order));
        let survivors = Mutator::holding(&graph).collect(Collector::DepthFirst);
        prop_assert_eq!(survivors.iter().map(|survivor| survivor.0).collect::<Vec<_>>(), order);
    }
}
