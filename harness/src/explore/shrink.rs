//! Makes scenarios as plain as they can be while the stack still breaks the same rule in them.
//!
//! A virtual machine boots for each batch, so all edits of all scenarios are tried side by side.

use rexmit_language::input::Problem;

use super::scenario::{Edit, Scenario};
use super::{Explorer, Specimen};

impl Specimen {
    /// What happened on the wire counts before how it is written.
    pub(super) fn size(&self) -> (usize, (usize, usize)) {
        (self.breach.circumstances.len(), self.scenario.size())
    }
}

impl Explorer<'_> {
    /// In the result, no single edit keeps the breach.
    pub(super) fn shrink(&self, mut specimens: Vec<Specimen>) -> Result<Vec<Specimen>, Problem> {
        let mut open: Vec<usize> = (0..specimens.len()).collect();
        while !open.is_empty() {
            let each = |at: &usize| {
                specimens[*at].scenario.edits().into_iter().map(|edit| (*at, vec![edit])).collect::<Vec<_>>()
            };
            let alone = self.survivors(&specimens, open.iter().flat_map(each).collect())?;
            // Edits that are harmless alone mostly are so together.
            let together = open.iter().flat_map(|at| {
                let good: Vec<Edit> =
                    alone.iter().filter(|(of, ..)| of == at).map(|(_, edits, _)| edits[0]).collect();
                let ends = (2..=good.len())
                    .flat_map(|count| [good[..count].to_vec(), good[good.len() - count..].to_vec()]);
                ends.map(|edits| (*at, edits)).collect::<Vec<_>>()
            });
            let together = self.survivors(&specimens, together.collect())?;
            open.clear();
            for (at, _, smaller) in alone.into_iter().chain(together) {
                if smaller.size() < specimens[at].size() {
                    specimens[at] = smaller;
                    open.extend((!open.contains(&at)).then_some(at));
                }
            }
        }
        Ok(specimens)
    }

    /// Of these edits to the specimens, those that keep the breach, each with its result.
    fn survivors(
        &self,
        specimens: &[Specimen],
        trials: Vec<(usize, Vec<Edit>)>,
    ) -> Result<Vec<(usize, Vec<Edit>, Specimen)>, Problem> {
        let scenarios: Vec<Scenario> =
            trials.iter().map(|(at, edits)| specimens[*at].scenario.edited(edits)).collect();
        let results = self.try_out(&scenarios, &mut |_, _| ())?.into_iter().zip(scenarios);
        let survivors = trials.into_iter().zip(results).filter_map(|((at, edits), (trial, scenario))| {
            let breach = trial.breaches.iter().find(|breach| breach.explains(&specimens[at].breach))?;
            Some((at, edits, trial.specimen(scenario, breach)))
        });
        Ok(survivors.collect())
    }
}
