//! Runs a producer and its consumer on a core each.

use std::sync::mpsc;

/// Waking a thread is dear, so a batch is as large as stays in a cache.
const BATCH_BYTES: usize = 1 << 19;
const BATCHES_AHEAD: usize = 2;

/// `produce` runs on a thread of its own, and `consume` gets all that it hands over, in order.
/// With each item comes the size of what it holds on the heap.
pub(super) fn relay<T: Send, R: Send>(
    produce: impl FnOnce(&mut dyn FnMut(T, usize)) -> R + Send,
    mut consume: impl FnMut(T),
) -> R {
    std::thread::scope(|scope| {
        let (sender, batches) = mpsc::sync_channel::<Vec<T>>(BATCHES_AHEAD);
        let producer = scope.spawn(move || {
            let (mut batch, mut bytes): (Vec<T>, usize) = (Vec::new(), 0);
            let result: R = produce(&mut |item, held| {
                batch.push(item);
                bytes += size_of::<T>() + held;
                if bytes >= BATCH_BYTES {
                    let next = Vec::with_capacity(batch.len());
                    _ = sender.send(std::mem::replace(&mut batch, next));
                    bytes = 0;
                }
            });
            _ = sender.send(batch);
            result
        });
        batches.into_iter().flatten().for_each(&mut consume);
        producer.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
