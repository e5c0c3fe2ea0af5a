//! A pane's state as positioned shapes. It is pure: the canvas and the SVG export draw the same
//! [`Scene`], and tests can look at it without a browser.

mod arrows;
mod bitmap;
mod blank;
mod boxes;
mod cursors;
mod damage;
mod decimal;
mod draft;
mod fields;
mod fitting;
mod gesture;
mod grid;
mod labels;
mod lanes;
mod legend;
mod links;
mod map;
mod measures;
mod motion;
mod needs;
mod objects;
mod painter;
mod palette;
mod plan;
mod pointers;
mod room;
mod roots;
mod rows;
mod ruler;
mod scale;
mod scene;
mod shape;
mod signs;
mod study;
mod svg;
mod tables;
mod tiles;
mod traffic;
mod view;

pub use blank::blank;
pub use gesture::Gesture;
pub use labels::Labels;
pub use motion::Anchors;
pub use palette::Look;
pub use plan::Plan;
pub use room::{Fit, Room};
pub use scene::{Hit, HitSort, Scene};
pub use shape::{Align, Colour, Font, Point, Rect, Segment, Shape, Style};
pub use signs::{Sign, Signs};
pub use study::Study;
pub use svg::{Panel, svg};
pub use view::{Camera, View};

use trace::Pane;

/// Boxes if the heap is small enough for them, or else a map.
pub fn draw(pane: &Pane, plan: &Plan, view: &View) -> Scene {
    let mut painter = painter::Painter::new(pane, plan, view);
    match &plan.rows {
        Some(rows) => boxes::draw(&mut painter, rows),
        None => map::draw(&mut painter),
    }
    painter.scene
}

pub fn is_map(pane: &Pane) -> bool {
    scale::Scale::of(pane).is_none()
}
