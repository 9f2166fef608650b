//! The application on a device: an agent that takes calls, or a server that takes none.

use rexmit_adapter::protocol::{Command, VERSION};
use rexmit_judge::outcome::Ending;
use rexmit_language::case::{Call, Failure, SocketConfig};

use crate::Job;
use crate::adapter::{Conversation, Process};
use crate::realtime::Application;

/// Runs work that blocks where it cannot make the other cases late.
pub(super) async fn blocking<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Ending> + Send + 'static,
) -> Result<T, Ending> {
    tokio::task::spawn_blocking(work).await.map_err(|cause| Ending::Error(cause.to_string()))?
}

/// The conversation is away while a call is being made, and gone if that call failed.
pub(super) struct Agent(Option<Conversation<Process>>);

impl Agent {
    pub(super) fn new(conversation: Conversation<Process>) -> Self {
        Self(Some(conversation))
    }

    async fn with<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(&mut Conversation<Process>) -> Result<T, Ending> + Send + 'static,
    ) -> Result<T, Ending> {
        let mut conversation = self.0.take().ok_or_else(|| Ending::Error("the agent is gone".to_owned()))?;
        let (result, conversation) = blocking(move || Ok((work(&mut conversation)?, conversation))).await?;
        self.0 = Some(conversation);
        Ok(result)
    }
}

impl Application for Agent {
    async fn call(&mut self, call: Call<u64>) -> Result<(), Ending> {
        self.with(move |agent| agent.call(call)).await
    }

    async fn resume(&mut self) -> Result<(), Ending> {
        if self.0.as_ref().is_some_and(Conversation::has_backlog) {
            self.with(Conversation::resume).await
        } else {
            Ok(())
        }
    }

    async fn failure(&mut self) -> Result<Option<Failure>, Ending> {
        self.with(Conversation::failure).await
    }

    async fn vouch(&mut self) -> Result<(), Ending> {
        if self.0.is_some() {
            self.with(|agent| agent.insist(&Command::Hello(VERSION))).await
        } else {
            Ok(())
        }
    }
}

/// It is listening already and reads by itself, and the runner's packets do the work of `write`.
pub(super) struct Agentless;

impl Agentless {
    pub(super) fn accepts(job: &Job) -> Result<(), Ending> {
        let socket: &SocketConfig = &job.case.socket;
        if job.settings.is_empty()
            && socket.nagle.is_none()
            && socket.congestion.is_none()
            && socket.origins().is_empty()
        {
            Ok(())
        } else {
            Err(Ending::needs_agent("set socket options"))
        }
    }
}

impl Application for Agentless {
    async fn call(&mut self, call: Call<u64>) -> Result<(), Ending> {
        match call {
            Call::Listen | Call::Write(_) | Call::Read(_) => Ok(()),
            _ => Err(Ending::needs_agent(call.name())),
        }
    }
}
