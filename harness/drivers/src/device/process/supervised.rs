//! The application of a process, which vouches for the program too.

use std::time::Duration;

use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Call, Failure};

use super::instance::Instance;
use crate::device::application::{Agent, Agentless};
use crate::realtime::Application;

/// A program that dies closes its sockets first, which can end a case before the death shows.
const LAST_BREATH: Duration = Duration::from_millis(500);

pub(super) struct Supervised<'a> {
    pub agent: Option<Agent>,
    pub instance: &'a Instance,
}

impl Application for Supervised<'_> {
    async fn call(&mut self, call: Call<u64>) -> Result<(), Ending> {
        match &mut self.agent {
            Some(agent) => agent.call(call).await,
            None => Agentless.call(call).await,
        }
    }

    async fn resume(&mut self) -> Result<(), Ending> {
        let Some(agent) = &mut self.agent else { return Ok(()) };
        agent.resume().await
    }

    async fn failure(&mut self) -> Result<Option<Failure>, Ending> {
        match &mut self.agent {
            Some(agent) => agent.failure().await,
            None => Agentless.failure().await,
        }
    }

    async fn vouch(&mut self) -> Result<(), Ending> {
        if self.instance.program.is_some()
            && let Ok(ending) = tokio::time::timeout(LAST_BREATH, death(self.instance)).await
        {
            return Err(ending);
        }
        let Some(agent) = &mut self.agent else { return Ok(()) };
        agent.vouch().await
    }
}

/// Returns only if the program ends.
pub(super) async fn death(instance: &Instance) -> Ending {
    let Some(program) = &instance.program else { return std::future::pending().await };
    program.ended().await;
    Ending::Error(program.obituary("during the case"))
}
