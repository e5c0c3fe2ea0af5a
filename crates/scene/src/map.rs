//! A large heap, as a map of memory: addresses run like text, left to right and top to bottom.
//! Only what is on screen is looked at, so a frame costs the same whatever the heap's size.

use crate::painter::{Painter, Plan, Scene};
use crate::rows::{MARGIN, unit};
use crate::shape::{Align, Colour, Font, Point, Rect, Shape, Style, at, between, hatching, rect};
use crate::structures::{CURSOR_HEIGHT, STRIP_HEIGHT, strip_room};
use lesson::Pane;
use lesson::pane::{Address, Block, Pointer};
use std::ops::Range;

const HEIGHT: f32 = 230.0;
const LEGEND_HEIGHT: f32 = 22.0;
/// The side of one sample.
const TILE: f32 = 2.0;
/// From this many pixels a cell, objects are boxes with names; from the next, they have pointers.
const NAMED: f32 = 22.0;
const DETAILED: f32 = 74.0;
const CLOSEST: f32 = 104.0;

/// Stands for the pattern of garbage.
const HATCHED: Colour = Colour::NONE;

/// Which part of the map is on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// 1 shows the whole heap.
    pub zoom: f32,
    /// The top left corner, as shares of the map's width and height.
    pub corner: Point,
}

#[derive(Clone, Copy, Debug)]
pub enum Gesture {
    /// Zooms by a factor about a point of the picture, then drags by some pixels.
    Move { factor: f32, about: Point, by: Point },
    /// Goes in close on whatever the current step is about.
    Inspect,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, corner: Point::default() }
    }
}

impl Camera {
    pub fn apply(&mut self, pane: &Pane, width: f32, gesture: Gesture) {
        let old = Grid::new(pane, width, *self);
        let (factor, about, by) = match gesture {
            Gesture::Move { factor, about, by } => (factor, about, by),
            Gesture::Inspect => {
                let object = pane.step().object().and_then(|id| pane.address(id));
                let about = old
                    .spot(object.or(pane.cursors().last().map(|(_, at)| at)).unwrap_or(pane.base()))
                    .centre();
                (f32::MAX, about, at(width / 2.0 - about.x, HEIGHT / 2.0 - about.y))
            }
        };
        let zoom = between(1.0, self.zoom * factor, self.zoom * CLOSEST / old.side);
        let (growth, size) = (zoom / self.zoom, old.size());
        let share = |about: f32, origin: f32, by: f32, size: f32, window: f32| {
            between(
                0.0,
                ((about - origin) * growth - about - by) / (size * growth),
                1.0 - window / (size * growth),
            )
        };
        let corner = at(
            share(about.x, old.origin.x, by.x, size.x, width),
            share(about.y, old.origin.y, by.y, size.y, HEIGHT),
        );
        *self = Self { zoom, corner };
    }
}

struct Grid {
    /// The cells in one square.
    unit: u32,
    columns: u32,
    /// In each space.
    rows: u32,
    spaces: u32,
    cells: u32,
    side: f32,
    origin: Point,
    width: f32,
}

impl Grid {
    fn new(pane: &Pane, width: f32, camera: Camera) -> Self {
        let (unit, cells, spaces) = (unit(pane), pane.layout.cells, pane.layout.spaces);
        let columns = (((cells / unit * spaces) as f32 * width / HEIGHT).sqrt().ceil() as u32).max(1);
        let rows = (cells / unit).div_ceil(columns).max(1);
        let side = (width / columns as f32).min(HEIGHT / (rows * spaces) as f32) * camera.zoom;
        let mut grid = Self { unit, columns, rows, spaces, cells, side, origin: Point::default(), width };
        grid.origin = at(-camera.corner.x * grid.size().x, -camera.corner.y * grid.size().y);
        grid
    }

    fn size(&self) -> Point {
        at(self.columns as f32 * self.side, (self.rows * self.spaces) as f32 * self.side)
    }

    fn row_cells(&self, row: u32) -> Range<Address> {
        let (space, span) = (row / self.rows, self.columns * self.unit);
        let start = space * self.cells + row % self.rows * span;
        if space < self.spaces { start..(start + span).min((space + 1) * self.cells) } else { 0..0 }
    }

    /// The cells on screen, a range for each row.
    fn visible(&self) -> impl Iterator<Item = Range<Address>> {
        let square = |pixel: f32, origin: f32| ((pixel - origin) / self.side) as u32;
        let (left, right) =
            (square(0.0, self.origin.x) * self.unit, (square(self.width, self.origin.x) + 1) * self.unit);
        (square(0.0, self.origin.y)..=square(HEIGHT, self.origin.y)).map(move |row| {
            let cells = self.row_cells(row);
            cells.start + left..(cells.start + right).min(cells.end)
        })
    }
}

impl Plan for Grid {
    fn pieces(&self, cells: Range<Address>) -> Vec<Rect> {
        let piece = |row: Range<Address>| {
            let (start, end) = (cells.start.max(row.start), cells.end.min(row.end));
            let within = (start % self.unit) as f32 / self.unit as f32 * self.side;
            (start < end).then(|| Rect {
                w: (end - start) as f32 / self.unit as f32 * self.side,
                ..self.spot(start).moved(within, 0.0)
            })
        };
        self.visible().filter_map(piece).collect()
    }

    /// Close up, the top of each square is left for arrows and the address.
    fn spot(&self, cell: Address) -> Rect {
        let cell = cell.min((self.cells * self.spaces).saturating_sub(1));
        let (space, square) = (cell / self.cells.max(1), cell % self.cells.max(1) / self.unit);
        let (column, row) = (square % self.columns, space * self.rows + square / self.columns);
        let gap = if self.side >= CLOSEST - 8.0 {
            self.side - 73.0
        } else if self.side >= DETAILED {
            self.side - 53.0
        } else if self.side >= NAMED {
            3.0
        } else {
            0.0
        };
        rect(
            self.origin.x + column as f32 * self.side,
            self.origin.y + row as f32 * self.side + gap,
            self.side,
            self.side - gap,
        )
    }
}

pub fn draw(mut p: Painter) -> Scene {
    p.scene.is_map = true;
    let (width, palette) = (p.view.width, p.palette);
    let grid = Grid::new(p.pane, width, p.view.camera);
    if grid.side < NAMED {
        tiles(&mut p, &grid)
    } else {
        close_up(&mut p, &grid)
    }

    let height = HEIGHT + CURSOR_HEIGHT + 1.0 + strip_room(p.pane) + LEGEND_HEIGHT;
    p.rounded(rect(0.0, HEIGHT, width, height - HEIGHT), 0.0, Style::fill(palette.paper));
    let tip = |address| {
        let spot = grid.spot(address);
        Some(at(spot.centre().x, spot.bottom()))
            .filter(|tip| (0.0..=HEIGHT + 1.0).contains(&tip.y) && (0.0..=width).contains(&tip.x))
    };
    for (cursor, address) in p.pane.cursors().filter(|_| grid.side < NAMED) {
        if let Some(tip) = tip(address) {
            p.line(at(0.0, tip.y), at(width, tip.y), Style::stroke(palette.paper, 3.5));
            p.line(
                at(0.0, tip.y),
                at(width, tip.y),
                Style::stroke(palette.cursors[usize::from(cursor.name != "free")], 1.5),
            );
        }
    }
    p.cursors(&tip);
    p.damage(&grid);
    if grid.side < NAMED {
        legend(&mut p, height - LEGEND_HEIGHT / 2.0);
    }
    p.strip(height - LEGEND_HEIGHT - STRIP_HEIGHT);
    Scene { height, ..p.scene }
}

fn tiles(p: &mut Painter, grid: &Grid) {
    let (pane, palette) = (p.pane, p.palette);
    let (columns, rows) = ((grid.width / TILE) as u32, (HEIGHT / TILE) as u32);
    let square = |tile: u32, origin: f32| (((tile as f32 + 0.5) * TILE - origin) / grid.side) as u32;
    let offsets: Box<[_]> = (0..columns).map(|column| square(column, grid.origin.x) * grid.unit).collect();
    let table =
        pane.table().and_then(|table| table.at.map(|start| start..start + table.entries.end)).unwrap_or(0..0);
    let mut rgba = vec![[0; 4]; (columns * rows) as usize];
    for (line, row) in rgba.chunks_exact_mut(columns.max(1) as usize).zip(0..) {
        let cells = grid.row_cells(square(row, grid.origin.y));
        let (mut last, mut colour, mut column) = (None, palette.free, 0);
        // Tens of thousands of samples a frame: a plain loop, and a look-up only for a new cell.
        while column < offsets.len() {
            let cell = cells.start + offsets[column];
            let mut is_seam = false;
            if column == 0 || offsets[column] != offsets[column - 1] {
                let block = pane.block(cell);
                is_seam = grid.side >= 3.0 * TILE && last.replace(block) != Some(block);
                colour = match block {
                    _ if table.start <= cell && cell < table.end => palette.forward,
                    Block::Free => palette.free,
                    Block::Stub(_) => palette.forward.faded(0.3),
                    Block::Object(id) if pane.has_moved(id) => palette.moved,
                    Block::Object(id) if pane.is_reached(id) => palette.live,
                    Block::Object(id) if pane.is_garbage(id) => HATCHED,
                    Block::Object(_) => palette.unmarked,
                };
            }
            let shown = match colour {
                _ if cell >= cells.end || is_seam => Colour::NONE,
                HATCHED if (row + column as u32).is_multiple_of(4) => palette.unmarked,
                HATCHED => palette.free,
                colour => colour,
            };
            line[column] = shown.0.to_be_bytes();
            column += 1;
        }
    }
    let rgba = rgba.into_flattened();
    p.scene.shapes.push(Shape::Tiles {
        area: rect(0.0, 0.0, columns as f32 * TILE, rows as f32 * TILE),
        columns,
        rgba,
    });
    if grid.spaces > 1 {
        let y = grid.origin.y + grid.size().y / 2.0;
        p.line(at(0.0, y), at(grid.width, y), Style::stroke(palette.ink, 1.0).dashed([6, 4]));
    }
}

fn close_up(p: &mut Painter, grid: &Grid) {
    let pane = p.pane;
    let (mut sources, mut objects, mut last) = (Vec::new(), Vec::new(), Block::Free);
    for cells in grid.visible() {
        for piece in grid.pieces(cells.clone()) {
            p.rounded(piece, 0.0, Style::fill(p.palette.free));
        }
        p.table_in_heap(grid, cells.clone());
        for cell in cells.step_by(grid.unit as usize) {
            let block = pane.block(cell);
            match block {
                Block::Object(id) if block != last => {
                    objects.extend(pane.address(id).map(|address| (id, address)))
                }
                Block::Stub(id) if block != last => {
                    p.stub(
                        grid,
                        id,
                        (0..=cell).rev().take_while(|&cell| pane.block(cell) == block).last().unwrap_or(cell),
                    );
                }
                _ => {}
            }
            last = block;
        }
    }
    let first_object = p.scene.shapes.len();
    for &(id, address) in &objects {
        p.object(grid, id, address, &mut sources);
    }
    if grid.side < DETAILED {
        return;
    }
    p.pointers(grid, &sources, 20.0, first_object);
    for &(id, address) in &objects {
        let spot = grid.spot(address);
        p.text(
            at(spot.x + 3.0, spot.y - 7.0),
            address.to_string(),
            Font::mono(10),
            p.palette.muted,
            Align::Start,
        );
        p.chain_head(grid, id, address, &sources, 20.0);
    }
    // Looking through every root would cost more than what is visible.
    for edge in pane.roots().take(256) {
        if let Pointer::To(address, _) = pane.pointer(edge) {
            let spot = grid.spot(address);
            let area = rect(spot.right() - 36.0, spot.y - 21.0, p.root_width(edge), 20.0);
            if (0.0..HEIGHT).contains(&area.y) && (0.0..grid.width).contains(&spot.centre().x) {
                p.root(edge, area);
            }
        }
    }
    p.trail(grid);
}

fn legend(p: &mut Painter, y: f32) {
    let (palette, font, mut x) = (p.palette, Font::plain(11), MARGIN);
    let keys = ["map-unmarked", "map-live", "map-moved", "map-garbage", "map-free"];
    for (key, colour) in
        keys.into_iter().zip([palette.unmarked, palette.live, palette.moved, palette.free, palette.free])
    {
        let (swatch, text) = (rect(x, y - 6.0, 12.0, 12.0), p.view.labels.get(key));
        p.rounded(swatch, 2.0, Style::fill(colour).outlined(palette.faint, 1.0));
        if key == "map-garbage" {
            p.path(hatching(swatch), Style::stroke(palette.unmarked, 2.0));
        }
        p.text(at(x + 16.0, y), text.into(), font, palette.muted, Align::Start);
        x += font.width(text) + if p.view.width < 480.0 { 21.0 } else { 32.0 };
    }
}
