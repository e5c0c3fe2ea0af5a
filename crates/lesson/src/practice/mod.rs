//! The student is the collector. Each question is a recorded step, asked just before it is taken,
//! so the answer is whatever the real collector did.

mod feedback;

use crate::pane::{Action, Stage};
use crate::random::Random;
use crate::scenario::Id;
use crate::view::plain_data;
use crate::{Kind, Message, Mistake, Pane, Scenario};
use serde::Serialize;
use std::rc::Rc;

/// Of each sort of question. More would be drudgery.
const MOST_OF_A_SORT: usize = 4;
/// The final heap is laid out up to this many survivors.
const MOST_LAID_OUT: usize = 12;

plain_data! {
    pub struct Question {
        /// The position to show while it is asked.
        pub shown: u32,
        /// The position at which the answer can be seen.
        pub revealed: u32,
        pub wants: Wants,
        /// Its key names the hint too.
        pub prompt: Message,
        /// One address, or one object's id, or the survivors' ids in order.
        pub answer: Vec<u32>,
        /// The answer as a person would write it.
        pub solution: String,
        /// The object that the question is about.
        pub subject: Option<Id>,
        /// Whether it can be answered from the heap before the collection, as on paper.
        pub stands_alone: bool,
    }

    #[derive(Copy, Eq)]
    pub enum Wants {
        Object,
        Address,
        Order,
    }
}

pub struct Exercise {
    pane: Pane,
    pub questions: Vec<Question>,
}

impl Exercise {
    /// Saved progress refers to questions by number, so `tests/golden.rs` pins the choice of them.
    pub fn new(scenario: &Rc<Scenario>, kind: Kind) -> Result<Self, Mistake> {
        let mut pane = Pane::record(scenario, kind)?;
        let mut random = Random::new(pane.len());
        let mut chosen: Vec<u32> = Vec::new();
        for action in [Action::Reaches, Action::Stops, Action::Places, Action::Points] {
            let mut steps: Vec<_> =
                (1..=pane.len()).filter(|&step| is_askable(&pane, step, action)).collect();
            // A step that changes something teaches more than one that does not.
            random.shuffle(&mut steps);
            steps.sort_by_key(|&step| {
                action != Action::Stops && pane.step_at(step).from == pane.step_at(step).to
            });
            chosen.extend(steps.into_iter().take(MOST_OF_A_SORT));
        }
        chosen.sort_unstable();
        let (mut questions, mut clashes) = (Vec::<Question>::new(), 0);
        for question in chosen.into_iter().filter_map(|step| ask(&mut pane, step)) {
            // Where the fingers stop and where the object goes answer each other, so they take turns.
            let earlier = questions.partition_point(|other| other.revealed <= question.shown);
            clashes += usize::from(earlier < questions.len());
            if earlier == questions.len() || clashes % 2 == 0 {
                questions.truncate(earlier);
                questions.push(question);
            }
        }
        questions.extend(ask_for_layout(&mut pane));
        Ok(Self { pane, questions })
    }

    /// Why the answer is wrong, or `None` if it is right.
    pub fn judge(&mut self, question: usize, answer: &[u32]) -> Option<Message> {
        let question = self.questions.get(question)?;
        (answer != question.answer).then(|| feedback::reason(&mut self.pane, question, answer))
    }
}

fn is_askable(pane: &Pane, position: u32, action: Action) -> bool {
    let (step, before) = (pane.step_at(position), pane.step_at(position - 1));
    // Right after a copy, the picture and the narration have just shown where it went.
    let just_shown = action == Action::Points && before.action == Action::Reaches && before.to == step.to;
    step.action == action && !just_shown
}

fn ask(pane: &mut Pane, revealed: u32) -> Option<Question> {
    let step = *pane.step_at(revealed);
    let mut shown = revealed - 1;
    // A search is asked about before the cursor sets off.
    while is_search(pane, shown, revealed) {
        shown -= 1;
    }
    pane.seek(shown);
    let name = |id: Id| pane.scenario.object(id).name.as_str();
    let (mut prompt, mut subject) = (Message::new(step.name).with("a", step.numbers[0]), step.object());
    let (wants, answer) = match step.action {
        Action::Reaches => (Wants::Object, subject.take()?),
        Action::Stops => {
            subject = None;
            (Wants::Address, step.from)
        }
        Action::Places => {
            prompt = prompt.with("object", name(subject?));
            (Wants::Address, step.to)
        }
        _ => {
            let edge = step.edge()?;
            subject = pane.scenario.holder(edge).map(|(id, _)| id);
            prompt = prompt
                .with("holder", pane.scenario.edge_name(edge).as_str())
                .with("target", name(pane.target(edge)?));
            prompt = prompt.with("from", step.from);
            (Wants::Address, step.to)
        }
    };
    let stands_alone = matches!(step.action, Action::Places | Action::Points) && step.stage != Stage::Program;
    let solution = if wants == Wants::Object { name(answer).into() } else { answer.to_string() };
    Some(Question { shown, revealed, wants, prompt, answer: vec![answer], solution, subject, stands_alone })
}

/// Whether the step at `position` is part of the search that leads to the one at `revealed`.
fn is_search(pane: &Pane, position: u32, revealed: u32) -> bool {
    let (step, goal) = (pane.step_at(position), pane.step_at(revealed));
    let fills_a_hole = goal.action == Action::Places && pane.step_at(revealed - 1).action == Action::Stops;
    match step.action {
        Action::Passes => goal.action == Action::Stops || goal.stage == Stage::Program || fills_a_hole,
        action => action == Action::Stops && fills_a_hole,
    }
}

/// Asked of the heap as it was before the last collection.
fn ask_for_layout(pane: &mut Pane) -> Option<Question> {
    let revealed = pane.collection_ends().last()?;
    pane.seek(revealed);
    let answer: Vec<_> = pane.objects().map(|(id, _)| id).take(MOST_LAID_OUT).collect();
    let survivors = pane.step().from;
    let prompt = if survivors as usize > answer.len() {
        Message::new("layout-first").with("a", answer.len() as u32)
    } else {
        Message::new("layout")
    };
    let names: Vec<_> = answer.iter().map(|&id| pane.scenario.object(id).name.as_str()).collect();
    Some(Question {
        shown: pane.collection_start(revealed),
        revealed,
        wants: Wants::Order,
        prompt,
        solution: names.join(" "),
        answer,
        subject: None,
        stands_alone: true,
    })
}
