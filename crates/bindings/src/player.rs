//! A timeline, and how each of its panes is being looked at.

use crate::canvas;
use crate::js::{kind, thrown, to_js};
use scenario::{Edge, Id, Setting};
use scene::{Anchors, Camera, Gesture, Labels, Look, Plan, Point, Room, Scene, Signs, Study, View};
use timeline::Timeline;
use trace::Pane;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

/// For a legend that is asked for before the picture has been given a room.
const ANY_ROOM: Room = Room { width: 1200.0, height: f32::INFINITY, most_text: 10.0, least_text: 0.0 };

struct Window {
    study: Study,
    camera: Camera,
    /// For the room in which the pane was last laid out.
    plan: Option<Plan>,
    scene: Option<Scene>,
    /// Where things were when the glide began.
    before: Anchors,
}

#[wasm_bindgen]
pub struct Player {
    timeline: Timeline,
    windows: Vec<Window>,
    labels: Labels,
    /// Set while a question is open.
    pub quiet: bool,
}

impl Player {
    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub fn add(&mut self, mut pane: Pane) {
        let (study, camera, before) = (Study::of(&mut pane), Camera::default(), Anchors::default());
        self.timeline.add(pane);
        self.windows.push(Window { study, camera, plan: None, scene: None, before });
    }

    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    fn plan(&self, pane: usize, room: Room) -> Plan {
        Plan::new(&self.timeline.panes()[pane], &self.windows[pane].study, room)
    }

    /// With nothing in focus, and no glide.
    fn view(&self, pane: usize) -> View<'_> {
        let Window { camera, before, .. } = &self.windows[pane];
        let (labels, quiet) = (&self.labels, self.quiet);
        View { look: Look::Light, labels, focus: None, quiet, camera: *camera, before, progress: 1.0 }
    }

    /// As last laid out.
    pub fn scene(&self, pane: usize) -> Option<&Scene> {
        self.windows.get(pane)?.scene.as_ref()
    }
}

/// The run.
#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Result<Player, JsValue> {
        Ok(Self {
            timeline: Timeline::parse(text).map_err(thrown)?,
            windows: Vec::new(),
            labels: Labels::default(),
            quiet: false,
        })
    }

    pub fn rehearse(&self, collector: &str) -> Result<(), JsValue> {
        self.timeline.rehearse(kind(collector)?).map_err(thrown)
    }

    #[wasm_bindgen(js_name = addPane)]
    pub fn add_pane(&mut self, collector: &str) -> Result<(), JsValue> {
        self.add(Pane::record(&self.timeline.scenario, kind(collector)?).map_err(thrown)?);
        Ok(())
    }

    pub fn length(&self) -> u32 {
        self.timeline.len()
    }

    pub fn position(&self) -> u32 {
        self.timeline.position()
    }

    pub fn seek(&mut self, position: u32) {
        for window in &mut self.windows {
            window.before = window.scene.as_ref().map(|scene| scene.anchors.clone()).unwrap_or_default();
        }
        self.timeline.seek(position);
    }

    #[wasm_bindgen(unchecked_return_type = "T.Outline")]
    pub fn outline(&self) -> JsValue {
        to_js(&report::outline(&self.timeline))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Status")]
    pub fn status(&self) -> JsValue {
        to_js(&report::status(&self.timeline))
    }

    #[wasm_bindgen(unchecked_return_type = "T.PaneSnapshot[]")]
    pub fn snapshot(&self) -> JsValue {
        to_js(&report::snapshot(&self.timeline, &|key| self.labels.get(key).into()))
    }

    #[wasm_bindgen(unchecked_return_type = "T.Rows")]
    pub fn rows(&self, pane: usize, skip: usize, count: usize) -> JsValue {
        to_js(&report::rows(&self.timeline.panes()[pane], skip, count))
    }

    #[wasm_bindgen(unchecked_return_type = "T.ObjectRow | null")]
    pub fn object(&self, pane: usize, id: u32) -> JsValue {
        let id = self.timeline.scenario.id(id);
        to_js(&id.and_then(|id| report::object_row(&self.timeline.panes()[pane], id)))
    }

    /// Without `skip`, the page on which this step happens.
    #[wasm_bindgen(unchecked_return_type = "T.Memory")]
    pub fn memory(&self, pane: usize, skip: Option<u32>, count: u32) -> JsValue {
        to_js(&report::memory(&self.timeline.panes()[pane], skip, count, &|key| self.labels.get(key).into()))
    }

    #[wasm_bindgen(js_name = machineWords, unchecked_return_type = "T.MachineWord[]")]
    pub fn machine_words(&self, pane: usize, id: u32) -> JsValue {
        let words =
            self.timeline.scenario.id(id).map(|id| report::machine_words(&self.timeline.panes()[pane], id));
        to_js(&words.unwrap_or_default())
    }

    /// What follows the setting's name in the text, if the text gives it.
    pub fn setting(&self, name: &str) -> Option<String> {
        self.timeline.scenario.setting_value(Setting::named(name)?)
    }

    /// The id of the object with this name.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.timeline.scenario.objects.iter().position(|object| object.name == name)
    }

    #[wasm_bindgen(js_name = edgeName)]
    pub fn edge_name(&self, edge: u32) -> String {
        self.timeline.scenario.edge_name(Edge::from_number(edge))
    }
}

/// The picture.
#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(js_name = setLabels)]
    pub fn set_labels(&mut self, lines: String) {
        self.labels = Labels::new(lines);
    }

    /// How the picture would use a room, whose height may be infinite. It is the same at every step.
    #[wasm_bindgen(unchecked_return_type = "T.Fit")]
    pub fn fit(&self, pane: usize, width: f32, height: f32, most_text: f32, least_text: f32) -> JsValue {
        to_js(&self.plan(pane, Room { width, height, most_text, least_text }).fit)
    }

    /// The keys of the signs that are in the picture at this step. A map draws its own until it shows boxes.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn legend(&self, pane: usize) -> JsValue {
        let run = &self.timeline.panes()[pane];
        let plan = match &self.windows[pane].plan {
            Some(plan) => plan,
            None => &self.plan(pane, ANY_ROOM),
        };
        let is_whole_map = self.is_map(pane) && self.windows[pane].camera.zoom <= 1.0;
        let signs =
            if is_whole_map { Signs::default() } else { scene::draw(run, plan, &self.view(pane)).signs };
        signs.iter().map(|(_, key)| JsValue::from(key)).collect::<js_sys::Array>().into()
    }

    /// Returns the height that the picture needs.
    #[wasm_bindgen(js_name = layOut)]
    #[allow(clippy::too_many_arguments, reason = "an object would cost more on every frame")]
    pub fn lay_out(
        &mut self,
        pane: usize,
        width: f32,
        height: f32,
        most_text: f32,
        least_text: f32,
        #[wasm_bindgen(unchecked_param_type = "T.Look")] look: &str,
        focus: Option<u32>,
        progress: f32,
    ) -> f32 {
        let (run, room) = (&self.timeline.panes()[pane], Room { width, height, most_text, least_text });
        let kept = self.windows[pane].plan.take().filter(|plan| plan.room == room);
        let plan = kept.unwrap_or_else(|| self.plan(pane, room));
        let view =
            View { look: Look::named(look), focus: focus.map(Id::from_number), progress, ..self.view(pane) };
        let scene = scene::draw(run, &plan, &view);
        let window = &mut self.windows[pane];
        window.plan = Some(plan);
        window.scene.insert(scene).height
    }

    /// `scratch` is any other canvas, on which tiles are put together.
    pub fn paint(
        &self,
        pane: usize,
        context: &CanvasRenderingContext2d,
        scratch: &CanvasRenderingContext2d,
    ) -> Result<(), JsValue> {
        self.scene(pane).map_or(Ok(()), |scene| canvas::paint(scene, context, scratch))
    }

    /// How far down the picture the current step happens.
    pub fn attention(&self, pane: usize) -> Option<f32> {
        self.scene(pane)?.attention
    }

    #[wasm_bindgen(js_name = isMap)]
    pub fn is_map(&self, pane: usize) -> bool {
        scene::is_map(&self.timeline.panes()[pane])
    }

    #[wasm_bindgen(unchecked_return_type = "T.Hit[]")]
    pub fn hits(&self, pane: usize) -> JsValue {
        to_js(&self.scene(pane).map_or(&[][..], |scene| &scene.hits))
    }

    pub fn zoom(&mut self, pane: usize, factor: f32, x: f32, y: f32) {
        self.gesture(pane, Gesture::Move { factor, about: Point { x, y }, by: Point::default() });
    }

    pub fn pan(&mut self, pane: usize, x: f32, y: f32) {
        self.gesture(pane, Gesture::Move { factor: 1.0, about: Point::default(), by: Point { x, y } });
    }

    pub fn inspect(&mut self, pane: usize) {
        self.gesture(pane, Gesture::Inspect);
    }

    /// The zoom, then the corner's x and y.
    pub fn camera(&self, pane: usize) -> Vec<f32> {
        let Camera { zoom, corner } = self.windows[pane].camera;
        vec![zoom, corner.x, corner.y]
    }

    #[wasm_bindgen(js_name = setCamera)]
    pub fn set_camera(&mut self, pane: usize, zoom: f32, x: f32, y: f32) {
        self.windows[pane].camera = Camera { zoom, corner: Point { x, y } };
    }

    fn gesture(&mut self, pane: usize, gesture: Gesture) {
        let window = &mut self.windows[pane];
        if let Some(plan) = &window.plan {
            window.camera.apply(&self.timeline.panes()[pane], plan, gesture);
        }
    }
}
