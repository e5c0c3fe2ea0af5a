//! Heaps whose results are published, or were worked out apart from this code.

mod common;

use common::{Graph, Mutator, SLIDING, lettered};
use compactor::Collector::{self, *};
use compactor::Error;

fn layout(graph: &Graph, collector: Collector) -> String {
    let survivors = Mutator::holding(graph).collect(collector);
    let places: Vec<_> =
        survivors.iter().map(|&(n, at)| format!("{}@{at}", (b'A' + n as u8) as char)).collect();
    places.join(" ")
}

/// Exercises 7.6.3(a) and 7.6.4(a). The sliding and Cheney results are the community answers in
/// fool2fish/dragon-book-exercise-answers, whose to-space starts at 10000 where ours starts at 900.
#[test]
fn dragon_book_exercise() {
    let graph = lettered("A", &["C", "DE", "F", "G", "C", "H", "EH", "I", "G"].map(|to| (100, to)));
    for collector in SLIDING {
        assert_eq!(layout(&graph, collector), "A@0 C@100 E@200 F@300 G@400 H@500 I@600");
    }
    assert_eq!(layout(&graph, Cheney), "A@900 C@1000 F@1100 H@1200 I@1300 G@1400 E@1500");
    assert_eq!(layout(&graph, TwoFinger), "A@0 I@100 C@200 H@300 E@400 F@500 G@600");
}

/// This and the next are read off the figures in Ivanqi/GCAlgorithm.
#[test]
fn lisp2_with_mixed_sizes() {
    let graph = lettered("BD", &[(4, ""), (3, "C"), (4, ""), (3, "F"), (3, ""), (3, "")]);
    assert_eq!(layout(&graph, Lisp2), "B@0 C@3 D@7 F@10");
    assert_eq!(layout(&graph, MarkSweep), "B@4 C@7 D@11 F@17");
}

#[test]
fn two_finger_reorders() {
    assert_eq!(layout(&lettered("BCEF", &[(2, ""); 7]), TwoFinger), "F@0 B@2 C@4 E@6");
}

#[test]
fn the_fingers_meet_on_a_live_object() {
    let graph = lettered("B", &[(1, ""), (1, "C"), (1, "B")]);
    assert_eq!(layout(&graph, TwoFinger), "C@0 B@1");
    assert_eq!(layout(&graph, Lisp2), "B@0 C@1");
}

#[test]
fn an_overlapping_slide() {
    let graph = lettered("C-", &[(1, "B"), (4, "B-"), (2, "B")]);
    for collector in SLIDING {
        assert_eq!(layout(&graph, collector), "B@0 C@4");
    }
    assert_eq!(Mutator::holding(&graph).heap.collect(TwoFinger), Err(Error::MixedSizes));
    assert_eq!(layout(&graph.with_size(4), TwoFinger), "C@0 B@4");
}

#[test]
fn three_orders_of_one_heap() {
    let graph = lettered("BG", &["-", "D", "E", "J", "-", "-", "H", "B", "-", "-"].map(|to| (1, to)));
    assert_eq!(layout(&graph, TwoFinger), "J@0 B@1 H@2 D@3 G@4");
    assert_eq!(layout(&graph, Lisp2), "B@0 D@1 G@2 H@3 J@4");
    assert_eq!(layout(&graph, DepthFirst), "B@10 D@11 J@12 G@13 H@14");
    assert_eq!(layout(&graph, Cheney), "B@10 G@11 D@12 H@13 J@14");
}

#[test]
fn objects_straddle_compressor_blocks_and_bitmap_words() {
    let graph = lettered("BD", &[(3, "B"), (70, "BF"), (1, ""), (33, "B"), (30, ""), (5, "FD")]);
    assert_eq!(layout(&graph, Compressor), "B@0 D@70 F@103");
}
