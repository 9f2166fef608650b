use pretty_assertions::assert_eq;
use rexmit_fixtures::{ms, segment};
use rexmit_packets::timing::Timing;
use rexmit_packets::trace::Trace;
use rexmit_packets::units::{Bytes, Seq};
use rexmit_packets::wire::TcpOption;

use super::*;

/// Words such as `300>2`, for segment 2 at 300 ms, and `400<2`, for the ACK of two segments. An ACK
/// may end in `e200` for the time that it echoes, or `s3` for a block of segment 3. The handshake takes 100 ms.
fn observed(script: &str) -> Observation {
    let (mut trace, mut observer) = (Trace::new(Timing::UNKNOWN, 0), Observer::new(true, View::Sender));
    let mut play = |time: u64, side, segment| {
        let index = trace.record(ms(time), side, segment, Vec::new(), 0);
        observer.see(index as u64, &trace.packets[index]);
    };
    let stamp =
        |value: u32, echo: u32| script.contains('e').then_some(TcpOption::Timestamps(value + 1, echo + 1));
    for (time, side, flags) in [(0, Side::Stack, "S"), (100, Side::Peer, "SA")] {
        let mut syn = rexmit_packets::wire::Segment { ack: 1, window: 60_000, ..segment(false, flags, 0, 0) };
        syn.options.retain(|option| script.contains('s') || *option != TcpOption::SackOk);
        syn.options.extend(stamp(0, 0));
        play(time, side, syn);
    }
    for word in script.split_whitespace() {
        let number = |mark: char| {
            word.split(mark)
                .nth(1)
                .map(|rest| rest.split(char::is_alphabetic).next().unwrap().parse::<u32>().unwrap())
        };
        let time: u32 = word.split(['<', '>']).next().unwrap().parse().unwrap();
        let mut packet = match number('>') {
            Some(sent) => segment(false, "A", sent * 1000 - 999, 1000),
            None => rexmit_packets::wire::Segment {
                ack: number('<').unwrap() * 1000 + 1,
                window: 60_000,
                ..segment(false, "A", 1, 0)
            },
        };
        packet.options.extend(stamp(time, number('e').unwrap_or(0)));
        packet
            .options
            .extend(number('s').map(|block| TcpOption::Sack(vec![(block * 1000 - 999, block * 1000 + 1)])));
        play(time.into(), if word.contains('>') { Side::Stack } else { Side::Peer }, packet);
    }
    observer.finish(script.contains('s'))
}

fn classes(observation: &Observation) -> Vec<(Kind, Need)> {
    observation.resends.iter().map(|resend| (resend.kind, resend.need())).collect()
}

#[test]
fn each_kind_of_evidence_decides() {
    use Kind::*;
    use Need::*;
    for (script, expected) in [
        ("100>1 100>2 1100>1 1200<2", &[(Timeout, Unknown)][..]),
        ("100>1 100>2 1100>1 1120<1 1120>2 1130<2", &[(Timeout, Spurious), (Timeout, Spurious)]),
        ("100>1 100>2 1100>1 1200<1e100", &[(Timeout, Spurious)]),
        ("100>1 100>2 1100>1 1200<2e1100", &[(Timeout, Unknown)]),
        ("100>1 100>2 1100>1 3100>1 3200<2e3100 3300>3 3400<3s3", &[(Timeout, Needed), (Timeout, Needed)]),
        ("100>1 100>2 1100>1 3100>1 3200<2s1", &[(Timeout, Unknown), (Timeout, Spurious)]),
        ("100>1 100>2 100>3 100>4 200<0 200<0 200<0 200>1 300<4", &[(FastRetransmit, Needed)]),
        ("100>1 100>2 200<0s2 230>1 330<2", &[(FastRetransmit, Needed)]),
        ("100>1 100>2 200<0s2 230>1 290<2 330<2s1", &[(FastRetransmit, Spurious)]),
        ("100>1 100>2 300>2 400<0s2", &[(Probe, Unknown)]),
    ] {
        assert_eq!(classes(&observed(script)), expected, "{script}");
    }
}

#[test]
fn the_receivers_order_tells_which_copy_arrived() {
    // The receiver's clock is an hour ahead.
    let need = |arrivals: &[(u64, i64)]| {
        let (mut observation, mut delivery) = (observed("100>1 100>2 1100>1 1300<2"), Delivery::default());
        delivery.arrived(ms(3_600_050), Seq(0)..Seq(1), &segment(false, "S", 0, 0));
        for (time, number) in arrivals {
            delivery.arrived(
                ms(3_600_000 + time),
                Seq(number * 1000 - 999)..Seq(number * 1000 + 1),
                &segment(false, "A", 0, 0),
            );
        }
        observation.settle(&delivery);
        observation.resends[0].need()
    };
    assert_eq!(need(&[(150, 2), (1150, 1)]), Need::Needed);
    assert_eq!(need(&[(150, 1), (150, 2)]), Need::Spurious);
    assert_eq!(need(&[(1250, 1), (1250, 2)]), Need::Spurious);
    assert_eq!(need(&[(150, 2), (300, 1)]), Need::Spurious);
    assert_eq!(need(&[]), Need::Unknown);
}

#[test]
fn estimators_are_charged_as_the_paper_says() {
    // A sample of 100 ms, a real loss, another such sample, and then an ACK after 1.1 s.
    let observation = observed("100>1 200<1 200>2 1200>2 1300<2 1300>3 1400<3 1400>4 2500<4");
    let scores = observation.history.scores(&observation.resends);
    let score = |name: &str| {
        let score = scores[ESTIMATORS.iter().position(|one| one.name == name).unwrap()];
        ((score.waited_s * 1e3).round(), (score.wait_in_rtts().unwrap() * 10.0).round(), score.bad)
    };
    // 300 ms at first. Then 250 ms, which fires after 250 and 750 ms.
    assert_eq!(score("std"), (300.0, 30.0, 2));
    assert_eq!(score("minimum 1 s"), (1000.0, 100.0, 1));
    assert_eq!(score("constant 2 s"), (2000.0, 200.0, 0));
    assert_eq!(score("k = 16"), (900.0, 90.0, 1));
    assert_eq!(scores[0].bad_percent(), Some(50.0));
}

#[test]
fn spaced_acks_give_the_rate_and_the_loss_point_its_region() {
    // Two segments are acknowledged every 8 ms, which is 250,000 bytes a second.
    let flight: String = (1..=12).map(|number| format!("100>{number} ")).collect();
    let clean = format!("{flight} 200<2 208<4 216<6 224<8");
    let estimates = observed(&clean).bandwidths(Bytes(1000), None);
    let rounded: Vec<_> = estimates.iter().map(|rate| rate.map(f64::round)).collect();
    let rate = Some(250_000.0);
    assert_eq!(rounded, [rate, rate, None, rate, rate, rate, None]);

    // Nine segments were in flight with the lost one: 90,000 bytes a second.
    let lossy = observed(&format!("{clean} 1300>9"));
    let regions = [140e3, 100e3, 50e3, 31e3, 29e3]
        .map(|estimate| lossy.region(Some(estimate), 41_600.0, Bytes(1000)).unwrap());
    use Region::*;
    assert_eq!(regions, [NoImpact, PreventsLoss, SteadyState, Optimal, ReducesPerformance]);
    assert_eq!(observed(&clean).region(Some(140e3), 41_600.0, Bytes(1000)), Some(UnknownEffect));
}
