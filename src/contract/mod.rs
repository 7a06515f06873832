//! What clients send and get back, and the one validation of a request into the engine's types.

mod acted;
mod action;
mod algorithm;
mod choices;
mod defaults;
mod estimate;
mod explanation;
mod failure;
mod feed;
mod ids;
mod items;
mod learnt;
mod parse;
mod request;
mod resolve;
mod result;
mod sharers;
mod time;
mod validate;
mod vicinity;
mod views;

pub use action::{ActionRequest, ActionTaken, ActionView, RecordedAction};
pub use choices::{ActionName, AlgorithmName, Kind, TieRule, name_of};
pub use estimate::{Estimate, Likely};
pub use explanation::{ExplainedSeed, Explanation, LargestAccounts, Protected};
pub use failure::{Code, Failure};
pub use feed::{FeedSettings, FeedView, Intake, Prevents, QueueEntryView, QueueRequest, QueueView, TargetName};
pub use ids::{Id, NegativeSeeds, Top, TopBy};
pub use items::FoundItems;
pub use learnt::{FitView, LearntView};
pub use parse::parse_object;
pub use request::{AccuracyRequest, Alternative, Ask, EvaluationRequest, RecommendationRequest, Request, Situation};
pub use resolve::{Resolver, Task};
pub use result::{
    Band, Contest, Detail, EXPOSURE_KEPT, Evaluation, Exposure, GraphNote, Guarantee, JobResult, OutsideAudience,
    Recommendation, Role, Samples, SavedAtDelay, ScoredAlternative, Seed, Sensitivity, Spread, SpreadAtTime, Step,
    StoppedBecause, WholeItem,
};
pub use sharers::{SoFar, find_item};
pub use time::{HopTimeRequest, Moment, Timing};
pub use validate::ValidRequest;
pub use vicinity::{Extent, SMALL_GRAPH_BYTES, nodes_to_keep};
pub use views::{GraphPreview, GraphView, JobView, Page, Progress, Status};
