//! Shares jobs among the cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// The results in the order of the jobs, or `None` if a thread stopped. More threads than cores would only hold more
/// documents in memory.
pub fn each<Job: Sync, Done: Send>(jobs: &[Job], work: impl Fn(&Job) -> Done + Sync) -> Option<Vec<Done>> {
    let (next, cores) = (AtomicUsize::new(0), thread::available_parallelism().map_or(1, usize::from));
    let share = || -> Vec<_> {
        let taken = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        taken.map_while(|index| jobs.get(index).map(|job| (index, work(job)))).collect()
    };
    let shares: Vec<_> = thread::scope(|scope| {
        let workers: Vec<_> = (0..cores.min(jobs.len())).map(|_| scope.spawn(share)).collect();
        workers.into_iter().map(|worker| worker.join().ok()).collect()
    });
    let done: BTreeMap<usize, Done> = shares.into_iter().collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
    Some(done.into_values().collect())
}
