//! The top level of a case file.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use super::compile::Compiler;
use super::params::{self, ParamSet};
use super::scope::{Scope, check_name};
use super::{Block, Case, FORMAT, Monitors, SocketConfig, keys, linux, network};
use crate::case::PeerConfig;
use crate::expr::{Expr, Type, fixed_time, fixed_truth, fixed_whole};
use crate::input::{Document, Fields, Node, Problem};
use crate::specs::Specs;

const DEFAULT_SLACK: Duration = Duration::from_millis(100);
/// As in packetdrill.
const DEFAULT_TOLERANCE: Duration = Duration::from_millis(4);
/// Over all parameter sets of a file, after blocks are expanded.
const MOST_STEPS: usize = 200_000;

/// What a case may refer to.
pub struct Library {
    pub specs: Specs,
    pub blocks: BTreeMap<String, Block>,
}

/// Reads a case file into one case for each parameter set.
pub fn load(document: &Arc<Document>, id: &str, library: &Library) -> Result<Vec<Case>, Problem> {
    load_tree(&Node::parse(document)?, id, library)
}

pub fn load_tree(root: &Node, id: &str, library: &Library) -> Result<Vec<Case>, Problem> {
    let fields = Fields::versioned(root, &[keys::CASE], FORMAT)?;
    let blocks: BTreeMap<String, Block> = fields.read("blocks", Block::read_own)?.unwrap_or_default();
    let mut cases = Vec::new();
    let mut names = BTreeSet::new();
    let mut room: usize = MOST_STEPS;
    for set in params::expand(fields.get("params"))? {
        let case: Case = instantiate(&fields, id, &set, &blocks, library, room)?;
        if !names.insert(case.name()) {
            return Err(fields.need("params")?.place.problem(format!("`{}` is listed twice", case.name())));
        }
        room = room.saturating_sub(
            case.steps.len() + case.control.as_ref().map_or(0, |control| control.steps.len()),
        );
        cases.push(case);
    }
    Ok(cases)
}

fn instantiate(
    fields: &Fields,
    id: &str,
    set: &ParamSet,
    blocks: &BTreeMap<String, Block>,
    library: &Library,
    room: usize,
) -> Result<Case, Problem> {
    let steps: &Node = fields.need("steps")?;
    let mut scope = Scope::over(steps);
    let mut params = Vec::new();
    let mut needs: Vec<&Node> = fields.get("needs").map_or(&[][..], Node::one_or_many).iter().collect();
    for (name, value) in set {
        if name.is("needs") {
            needs.push(value);
            continue;
        }
        check_name(name.text()?, name)?;
        let expr = Expr::parse(value, &scope)?;
        scope.fix(name.text()?, expr.folded(value)?);
        params.push((name.text()?.to_owned(), value.text()?.replace(' ', "")));
    }
    let truth = |node: &Node| fixed_truth(node, &scope);
    let monitors = |node: &Node| match node.is("alone") {
        true => Ok(Monitors::Alone),
        false => truth(node).map(|on| if on { Monitors::On } else { Monitors::Off }),
    };
    let tolerance: Option<Duration> = fields.read("tolerance", |node| fixed_time(node, &scope))?;
    let strict: Option<Duration> = match (fields.read("strict", truth)?, tolerance) {
        (Some(true), _) => tolerance.or(Some(DEFAULT_TOLERANCE)),
        (_, None) => None,
        (_, Some(_)) => {
            return Err(fields.need("tolerance")?.place.problem("`tolerance` needs `strict: true`"));
        }
    };
    let mut case = Case {
        id: id.to_owned(),
        params,
        title: fields.need_text("title")?,
        place: fields.place.clone(),
        slow: fields.read("slow", truth)?.unwrap_or(false),
        slack: fields.read("slack", |node| fixed_time(node, &scope))?.or(strict).unwrap_or(DEFAULT_SLACK),
        peer: fields.read("peer", |node| peer(node, &scope))?.unwrap_or_default(),
        socket: fields.read("socket", |node| socket(node, &scope))?.unwrap_or_default(),
        settings: fields.read("settings", linux::settings)?.unwrap_or_default(),
        mtu: fields
            .read("mtu", |node| fixed_whole(node, &scope, Type::Bytes, 1280..=65_535))?
            .unwrap_or(1500),
        offload: fields.read("offload", |node| fixed_whole(node, &scope, Type::Bytes, 1..=65_535))?,
        link: fields.read("link", |node| network::fixed_link(node, &scope))?,
        monitors: fields.read("monitors", monitors)?.unwrap_or(Monitors::On),
        strict,
        ipv6: fields.read("ip_version", |node| node.choice(&[("4", false), ("6", true)]))?,
        needs: needs.into_iter().map(|node| library.specs.read_need(node)).collect::<Result<_, _>>()?,
        detects: fields.read("detects", |node| library.specs.read_mechanism(node, node.text()?))?,
        clauses: Vec::new(),
        steps: Vec::new(),
        slots: 0,
        control: None,
        is_control: false,
    };
    if let Some(steps) = fields.get("control") {
        let mut control = Case { is_control: true, monitors: Monitors::Off, strict: None, ..case.clone() };
        Compiler::new(library, blocks, scope.moved_to(steps), room).compile(steps, &mut control)?;
        case.control = Some(Box::new(control));
    }
    Compiler::new(library, blocks, scope, room).compile(steps, &mut case)?;
    // Whoever cites a rule of an optional mechanism needs that mechanism.
    for mechanism in case.clauses.iter().filter_map(|id| library.specs.clause(id)?.mechanism.clone()) {
        let need = vec![mechanism];
        if case.detects.as_ref() != need.first() && !case.needs.contains(&need) {
            case.needs.push(need);
        }
    }
    Ok(case)
}

fn peer(node: &Node, scope: &Scope) -> Result<PeerConfig, Problem> {
    let fields = Fields::new(node, &[keys::PEER])?;
    let usual = PeerConfig::default();
    let offer =
        |name: &str| fields.read(name, |node| fixed_truth(node, scope)).map(Option::unwrap_or_default);
    let word = |name: &str| {
        fields.read(name, |node| fixed_whole::<u32>(node, scope, Type::Number, 0..=u32::MAX.into()))
    };
    let option = |node: &Node, ty: Type, range: RangeInclusive<i64>| {
        (!node.is("none")).then(|| fixed_whole::<u16>(node, scope, ty, range)).transpose()
    };
    let wscale: Option<u16> = fields.read("wscale", |node| option(node, Type::Number, 0..=14))?.flatten();
    let window = |node: &Node| {
        fixed_whole(node, scope, Type::Bytes, 0..=0xffff << wscale.unwrap_or(0))
            .map_err(|problem| problem.help("a window above 65535 needs `wscale`"))
    };
    Ok(PeerConfig {
        mss: fields.read("mss", |node| option(node, Type::Bytes, 1..=65_535))?.unwrap_or(usual.mss),
        window: fields.read("window", window)?.unwrap_or(usual.window),
        wscale: wscale.map(|shift| shift as u8),
        sack: offer("sack")?,
        timestamps: offer("timestamps")?,
        ecn: offer("ecn")?,
        nonce: offer("nonce")?,
        echo: offer("echo")?,
        isn: word("isn")?.unwrap_or(usual.isn),
        first_tsval: word("first_tsval")?.unwrap_or(usual.first_tsval),
    })
}

fn socket(node: &Node, scope: &Scope) -> Result<SocketConfig, Problem> {
    let fields = Fields::new(node, &[keys::SOCKET])?;
    let word = |node: &Node| match node.text()? {
        name if !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') => {
            Ok(name.to_owned())
        }
        _ => Err(node.place.problem("expected the name of a congestion control, such as reno")),
    };
    let number = |node: &Node| fixed_whole::<u32>(node, scope, Type::Number, 0..=u32::MAX.into());
    Ok(SocketConfig {
        nagle: fields.read("nagle", |node| fixed_truth(node, scope))?,
        congestion: fields.read("congestion", word)?,
        isn: fields.read("isn", number)?,
        first_tsval: fields.read("first_tsval", number)?,
    })
}
