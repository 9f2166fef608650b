//! Cases in real time, many at once on one thread.

mod pump;
mod reruns;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::io;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use futures_util::{StreamExt, TryStreamExt, stream};
use rexmit_judge::outcome::{Ending, Outcome};
use rexmit_language::case::{Call, Failure, Returned, SocketOption, Syscall};
use tokio::runtime::Builder;
use tokio::sync::Semaphore;

pub(super) use self::pump::{Pump, socket_failed};
use self::reruns::with_reruns;
use super::{Clock, Event, Job};

const HEARTBEAT: Duration = Duration::from_millis(10);
const FEWEST_AT_ONCE: usize = 8;
const STALL: Duration = Duration::from_millis(30);

/// The program on top of the stack.
pub(super) trait Application {
    async fn call(&mut self, call: Call<u64>) -> Result<(), Ending>;

    /// Carries on with calls that could not finish at once.
    async fn resume(&mut self) -> Result<(), Ending> {
        Ok(())
    }

    /// What it has been told, if the connection has failed.
    async fn failure(&mut self) -> Result<Option<Failure>, Ending> {
        Err(Ending::needs_agent("see the application's errors"))
    }

    /// Fails if the application has died, and its connection with it, through no fault of the stack.
    async fn vouch(&mut self) -> Result<(), Ending> {
        Ok(())
    }

    fn set_option(&self, option: SocketOption, _value: i32) -> Result<(), Ending> {
        Err(super::linux_only(option.name))
    }

    fn syscall(&mut self, _call: Syscall) -> Result<Returned, Ending> {
        Err(super::linux_only("a socket"))
    }

    fn tcp_info(&self) -> Result<BTreeMap<String, u64>, Ending> {
        Err(super::linux_only("TCP_INFO"))
    }
}

/// Runs `attempt` for each job, again where the scenario did not happen as written.
pub(super) fn run_all(
    jobs: &[Job],
    parallel: usize,
    clock: Clock,
    events: &Sender<Event>,
    attempt: impl AsyncFn(&Job, &Watchdog) -> Result<Outcome, Ending>,
) -> io::Result<()> {
    // A virtual clock stops with the machine, so there a stall cannot be seen and does no harm.
    let watchdog = Watchdog {
        last_beat: Cell::new((clock == Clock::Real).then(Instant::now)),
        stall_ends: RefCell::default(),
    };
    rexmit_namespaces::hurry();
    let parallel: usize = parallel.min(jobs.len()).max(1);
    let mut order: Vec<usize> = (0..jobs.len()).collect();
    order.sort_by_key(|index| !jobs[*index].case.slow);
    let room = Semaphore::new(parallel);
    let all = stream::iter(order).map(Ok).try_for_each_concurrent(parallel, async |index| {
        let once = async |earlier: u32| {
            // The harness may have been late for its own crowd, so each rerun takes twice the room.
            let places: usize = (1 << earlier).min(parallel / FEWEST_AT_ONCE).max(1);
            let _places = room.acquire_many(places as u32).await;
            attempt(&jobs[index], &watchdog).await.unwrap_or_else(Outcome::without_run)
        };
        // The receiver is gone only when the run has been given up.
        events.send(Event::Done(index, Box::new(with_reruns(once).await))).map_err(drop)
    });
    // An agent dies with the thread that started it, so idle threads must stay.
    Builder::new_current_thread()
        .thread_keep_alive(Duration::from_secs(86_400))
        .enable_all()
        .build()?
        .block_on(async {
            tokio::select! {
                _ = all => {}
                () = watchdog.keep_beating(), if clock == Clock::Real => {}
            }
        });
    Ok(())
}

/// Closing a packet socket blocks, which would make the other cases late.
pub(super) async fn dispose(remains: impl Send + 'static) {
    let _ = tokio::task::spawn_blocking(move || drop(remains)).await;
}

/// Notices when the machine stops running the harness, and so perhaps the stack's timers too.
pub(super) struct Watchdog {
    /// `None` if it is off.
    last_beat: Cell<Option<Instant>>,
    stall_ends: RefCell<Vec<Instant>>,
}

impl Watchdog {
    async fn keep_beating(&self) {
        loop {
            tokio::time::sleep(HEARTBEAT).await;
            self.beat();
        }
    }

    fn beat(&self) {
        let (Some(last), now) = (self.last_beat.get(), Instant::now()) else { return };
        self.last_beat.set(Some(now));
        if now - last > STALL {
            self.stall_ends.borrow_mut().push(now);
        }
    }
}
