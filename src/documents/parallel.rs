//! Shares jobs among the cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use crate::project::Model;

/// In lines.
const LARGE_PLANT: usize = 10_000;

/// Whether memory counts for more than time: each of its documents takes hundreds of megabytes.
pub fn is_large(model: &Model) -> bool {
    model.lines.len() > LARGE_PLANT
}

/// How many documents are made at once. More than the cores would only hold more in memory.
pub fn threads_for(model: &Model) -> usize {
    if is_large(model) { 1 } else { thread::available_parallelism().map_or(1, usize::from) }
}

/// Starts the jobs by their `turn`. It gives the results in the order of the jobs, or `None` if a thread stopped.
pub fn each<Job: Sync, Done: Send>(
    jobs: &[Job],
    threads: usize,
    turn: impl Fn(&Job) -> u8,
    work: impl Fn(&Job) -> Done + Sync,
) -> Option<Vec<Done>> {
    let (next, mut queue) = (AtomicUsize::new(0), Vec::from_iter(jobs.iter().enumerate()));
    queue.sort_by_key(|(_, job)| turn(job));
    let share = || -> Vec<_> {
        let taken = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        taken.map_while(|position| queue.get(position).map(|(index, job)| (*index, work(job)))).collect()
    };
    let shares: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..threads.min(jobs.len())).map(|_| scope.spawn(share)).collect();
        workers.into_iter().map(|worker| worker.join().ok()).collect()
    });
    let done: BTreeMap<usize, Done> = shares.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
    Some(done.into_values().collect())
}
