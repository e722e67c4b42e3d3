//! Kosaraju's strongly connected components.

use super::search::Incoming;
use super::{Automaton, State};

impl Automaton {
    /// For each state, one that stands for all those that it can reach and be reached from. Every
    /// state must be reachable.
    pub(crate) fn components(&self) -> Vec<State> {
        let mut is_seen = vec![false; self.states().len()];
        is_seen[0] = true;
        let (mut path, mut finished) = (vec![(0, self.transitions(0))], Vec::new());
        while let Some((state, onward)) = path.last_mut() {
            match onward.find(|&(_, to)| !std::mem::replace(&mut is_seen[to as usize], true)) {
                Some((_, to)) => path.push((to, self.transitions(to))),
                None => {
                    finished.push(*state);
                    path.pop();
                }
            }
        }
        let (incoming, mut leaders) = (Incoming::of(self), vec![None; finished.len()]);
        for &leader in finished.iter().rev() {
            let mut pending = vec![leader];
            while let Some(state) = pending.pop() {
                if leaders[state as usize].is_none() {
                    leaders[state as usize] = Some(leader);
                    pending.extend(incoming.to(state).iter().map(|&(_, from)| from));
                }
            }
        }
        leaders.into_iter().flatten().collect()
    }
}
