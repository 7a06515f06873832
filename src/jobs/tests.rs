use std::io::Write;

use clap::{Args, FromArgMatches};
use counterseed_core::engine::{Cores, Scratch};
use counterseed_import::{ReadOptions, Workspace, read_graph};

use super::*;
use crate::answer::{Question, compute};
use crate::contract::{JobResult, Kind, ValidRequest};
use crate::memory::{Budget, Purpose};
use crate::spool::Spool;

#[tokio::test(flavor = "multi_thread")]
async fn a_job_that_panics_in_the_pool_fails_alone() {
    let folder = tempfile::tempdir().unwrap();
    let store = Arc::new(Store::open(folder.path(), None, None).await.unwrap());
    let settings = JobSettings::from_arg_matches(
        &JobSettings::augment_args(clap::Command::new("test")).get_matches_from(["test"]),
    )
    .unwrap();
    let (jobs, admitted) = Jobs::new(
        store.clone(),
        folder.path(),
        Registry::new(store, Budget::new(1 << 30)),
        Limits::default(),
        settings,
    );
    let mut worker = Worker::new(jobs.clone(), Cores::new(1).into());
    worker.compute = |question, control| {
        control.map(3, &Scratch::new(|| ()), |(), _| {
            assert_ne!(question.request.situation.random_seed, Some(13), "unlucky")
        })?;
        compute(question, control)
    };
    work_alone(Arc::new(Runner::new(jobs.clone(), worker)), admitted).await.unwrap();

    let mut file = tempfile::tempfile().unwrap();
    file.write_all(b"a b\nb c\n").unwrap();
    let read =
        read_graph(&file, &ReadOptions::default(), &jobs.limits.for_reading(), Workspace::unbounded(folder.path()))
            .unwrap();
    jobs.registry
        .add(Some("g".into()), None, read, &jobs.registry.lease(Purpose::Reading, None, 0).await.memory)
        .await
        .unwrap();
    for (seed, code) in [(13, Some(Code::Internal)), (1, None)] {
        let body = format!(r#"{{"graph": "g", "negative_seeds": ["a"], "k": 1, "random_seed": {seed}}}"#).into();
        let submission = Submission {
            kind: Kind::Recommendation,
            body: Spool::Memory(body),
            commas: 3,
            colons: 4,
            idempotency_key: None,
        };
        let Ok(Submitted::New(id, ())) = jobs.submit(submission, |_, _| ()).await else { panic!("it is not admitted") };
        jobs.wait(&id, Duration::from_secs(60)).await.unwrap();
        let job = jobs.get(&id, |job, _| job.clone()).await.unwrap();
        assert_eq!((job.error.map(|error| error.code), job.result.is_some()), (code, code.is_none()));
    }
}

#[test]
fn a_suspension_that_an_earlier_release_queued_spares_the_sources_and_gets_the_usual_target() {
    let mut file = tempfile::tempfile().unwrap();
    let limits = Limits::default();
    file.write_all(b"a b\nb c\n").unwrap();
    let read =
        read_graph(&file, &ReadOptions::default(), &limits.for_reading(), Workspace::unbounded(&std::env::temp_dir()))
            .unwrap();
    let stored = br#"{"graph": "g", "negative_seeds": ["a"], "k": 1, "action": "suspend", "random_seed": 1}"#;
    let request = ValidRequest::stored(Kind::Recommendation, stored).unwrap();
    let cores = Cores::new(1);
    let computed = compute(
        Question { request: &request, graph: &read.graph, read_as: &read.read_as, limits: &limits },
        &cores.control(),
    )
    .unwrap();
    let JobResult::Recommendation(result) = computed.result else { panic!("a recommendation was asked for") };
    assert_eq!(Vec::from_iter(result.seeds.iter().map(|seed| &seed.id)), ["b"]);
    assert!(result.guarantee.is_some_and(|guarantee| guarantee.confidence == 0.95 && guarantee.ratio >= 0.95));
}
