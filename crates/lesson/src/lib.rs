//! From scenario text to a timeline that can be stepped, narrated, compared and quizzed.
//! It knows nothing of pixels, and nothing of any language: sentences leave here as [`Message`]s.

pub mod compare;
pub mod limits;
mod message;
mod narration;
pub mod pane;
pub mod practice;
mod random;
mod record;
pub mod scenario;
pub mod snapshot;
mod timeline;
pub mod view;

pub use message::{Arg, Message, Mistake, Placed};
pub use pane::Pane;
pub use record::{Kind, Outcome, Record};
pub use scenario::Scenario;
pub use timeline::Timeline;
