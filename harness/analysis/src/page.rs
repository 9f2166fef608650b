//! An analysis for people, and for spreadsheets.

use std::cmp::Reverse;

use rexmit_judge::metrics::{EstimatorRow, Kind, Need, Region};
use rexmit_language::specs::Specs;
use rexmit_packets::units::{show_number, show_seconds};
use rexmit_reports::{Block, Page, Plot, Section, Table, Verdict, counted};

use super::results::{Analysis, Retransmission, Sender};

const KINDS: [(&str, Kind); 4] = [
    ("timeout", Kind::Timeout),
    ("fast retransmit", Kind::FastRetransmit),
    ("probe", Kind::Probe),
    ("other", Kind::Other),
];
const NEEDS: [(&str, Need); 3] =
    [("needed", Need::Needed), ("spurious", Need::Spurious), ("unknown", Need::Unknown)];
const RETRANSMISSION: [&str; 7] = ["Frame", "Time (s)", "Range", "Kind", "Sent by", "Need", "Evidence"];

fn name_in<T: PartialEq>(names: &[(&'static str, T)], value: T) -> &'static str {
    names.iter().find(|(_, known)| *known == value).map_or("", |(name, _)| name)
}

impl Analysis {
    /// Each list has at most `most` rows. Only a full page has plots and the RTO estimators.
    pub fn page(&self, specs: &Specs, most: usize, is_full: bool) -> Page {
        let mut senders: Vec<&Sender> = self.connections.iter().collect();
        senders.sort_by_key(|one| {
            Reverse((one.verdict.max(Verdict::Pass), one.retransmissions.len(), one.payload))
        });
        let resent: usize = senders.iter().map(|one| one.retransmissions.len()).sum();
        let head = ["No.", "Sender", "Receiver", "Taken at", "Verdict", "Bytes"]
            .into_iter()
            .chain(KINDS.map(|(name, _)| name))
            .chain(NEEDS.map(|(name, _)| name));
        let mut overview = vec![
            Block::Text(format!(
                "{}, {} and {}. The monitors allow a tick of {}, {}% of lateness and a reaction within {}.",
                counted(self.packets as usize, "TCP packet"),
                counted(senders.len(), "sender"),
                counted(resent, "retransmission"),
                show_seconds(self.tick_s),
                show_number(100.0 * self.lateness, 1),
                show_seconds(self.reaction_s),
            )),
            Block::Table(Table::new(head, senders.iter().take(most).map(|one| one.row()))),
        ];
        overview.extend(left_out(senders.len(), most, "sender"));
        overview.extend(self.left_out_in_words.iter().map(|list| Block::Text(format!("Left out: {list}."))));
        let mut sections = vec![Section { title: self.capture.clone(), blocks: overview }];
        let detailed = senders.iter().filter(|one| !one.strokes.is_empty() || one.verdict != Verdict::Pass);
        let has_content = |section: &Section| {
            section.blocks.iter().any(|block| is_full || !matches!(block, Block::Plot(_)))
        };
        sections.extend(detailed.map(|one| one.section(specs, most)).filter(has_content).take(most));
        if is_full && self.estimators.iter().any(|row| row.good + row.bad > 0) {
            let table: Table = EstimatorRow::shown(&self.estimators, false);
            sections.push(Section {
                title: "Other RTO estimators on these connections".to_owned(),
                blocks: vec![Block::Table(table)],
            });
        }
        Page { title: "Analysis of a capture".to_owned(), sections }
    }

    pub fn retransmissions(&self) -> Table {
        let rows = self.connections.iter().flat_map(|one| {
            one.retransmissions.iter().map(|resend| {
                [vec![one.connection.to_string(), one.sender.to_string()], resend.row()].concat()
            })
        });
        Table::new(["Connection", "Sender"].into_iter().chain(RETRANSMISSION), rows)
    }
}

fn left_out(count: usize, most: usize, noun: &str) -> Option<Block> {
    (count > most).then(|| {
        Block::Text(format!(
            "analysis.json, written with --out, has the other {}.",
            counted(count - most, noun)
        ))
    })
}

impl Sender {
    fn row(&self) -> Vec<String> {
        let count = |test: &dyn Fn(&Retransmission) -> bool| {
            self.retransmissions.iter().filter(|one| test(one)).count().to_string()
        };
        [
            self.connection.to_string(),
            self.sender.to_string(),
            self.receiver.to_string(),
            self.vantage.in_words().to_owned(),
            self.verdict.to_string(),
            self.payload.to_string(),
        ]
        .into_iter()
        .chain(KINDS.map(|(_, kind)| count(&|one| one.kind == kind)))
        .chain(NEEDS.map(|(_, need)| count(&|one| one.need == need)))
        .collect()
    }

    fn section(&self, specs: &Specs, most: usize) -> Section {
        let mut blocks: Vec<Block> =
            self.reason.iter().map(|reason| Block::Text(format!("Note: {reason}."))).collect();
        for check in &self.checks {
            let rule: &str = specs.clause(check.clause).map_or("", |clause| &clause.rule);
            let place: String = check.frame.map(|frame| format!(" in frame {frame}")).unwrap_or_default();
            let text = format!(
                "{}: {rule} For {}{place}: expected {}, observed {}.",
                check.clause, check.subject, check.expected, check.observed
            );
            blocks.push(Block::Verdict(check.verdict, text));
        }
        blocks.extend((!self.strokes.is_empty()).then(|| {
            Block::Plot(Plot::Sequence { title: "sequence number".to_owned(), strokes: self.strokes.clone() })
        }));
        if !self.retransmissions.is_empty() {
            blocks.push(Block::Table(Table::new(
                RETRANSMISSION,
                self.retransmissions.iter().take(most).map(Retransmission::row),
            )));
            blocks.extend(left_out(self.retransmissions.len(), most, "retransmission"));
        }
        let estimates = self.bandwidth.iter().map(|one| {
            let rate: String = one.bit_per_s.map_or("-".to_owned(), |rate| show_number(rate / 1e3, 1));
            vec![
                one.estimator.to_owned(),
                rate,
                one.region.map_or("-", |region| name_in(&Region::NAMES, region)).to_owned(),
            ]
        });
        blocks.extend(
            (!self.bandwidth.is_empty())
                .then(|| Block::Table(Table::new(["Bandwidth estimator", "kbit/s", "Region"], estimates))),
        );
        Section {
            title: format!("Connection {}: {} to {}", self.connection, self.sender, self.receiver),
            blocks,
        }
    }
}

impl Retransmission {
    fn row(&self) -> Vec<String> {
        vec![
            self.frame.to_string(),
            format!("{:.6}", self.time_s),
            format!("{}..{}", self.start, self.end),
            name_in(&KINDS, self.kind).to_owned(),
            self.trigger.to_owned(),
            name_in(&NEEDS, self.need).to_owned(),
            self.evidence.in_words(),
        ]
    }
}
