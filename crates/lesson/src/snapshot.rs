//! The public snapshot. The page turns its messages into sentences and changes nothing else.

use crate::pane::Pointer;
use crate::view::plain_data;
use crate::{Message, Outcome, Pane, Timeline};
use compactor::lab::pointer;
use serde::Serialize;

plain_data! {
    pub struct PaneSnapshot {
        pub collector: &'static str,
        pub phase: &'static str,
        pub narration: Message,
        pub outcome: Outcome,
        pub roots: Vec<RootSnapshot>,
        /// In address order.
        pub objects: Vec<ObjectSnapshot>,
        pub violations: Vec<Message>,
    }

    pub struct RootSnapshot {
        pub name: String,
        pub target: Option<u32>,
    }

    pub struct ObjectSnapshot {
        pub name: String,
        pub address: u32,
        /// As declared, without padding.
        pub size: u32,
        /// A field that is part of a threaded chain holds no address, and reads as null.
        pub fields: Vec<Option<u32>>,
    }
}

impl Timeline {
    pub fn snapshot(&self) -> Vec<PaneSnapshot> {
        let both = self.panes().iter().zip(self.status().panes);
        both.map(|(pane, status)| PaneSnapshot {
            collector: status.collector,
            phase: status.phase,
            narration: status.narration,
            outcome: status.outcome,
            roots: pane.root_snapshots(),
            objects: pane.object_snapshots(),
            violations: status.violations,
        })
        .collect()
    }
}

impl Pane {
    /// The address that the edge's word holds, if it holds one.
    pub(crate) fn held(&self, edge: u32) -> Option<u32> {
        if let Pointer::To(word, _) = self.pointer(edge) { pointer(word) } else { None }
    }

    fn root_snapshots(&self) -> Vec<RootSnapshot> {
        let roots = self.scenario.roots.iter().zip(0..);
        roots.map(|(root, edge)| RootSnapshot { name: root.name.clone(), target: self.held(edge) }).collect()
    }

    fn object_snapshots(&self) -> Vec<ObjectSnapshot> {
        let snapshot = |(id, address)| {
            let object = self.scenario.object(id);
            let fields = object.fields.clone().map(|edge| self.held(edge)).collect();
            ObjectSnapshot { name: object.name.clone(), address, size: object.size, fields }
        };
        self.objects().map(snapshot).collect()
    }
}
