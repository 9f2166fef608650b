//! What the monitors make of a stack that the test plays by hand.

use pretty_assertions::assert_eq;
use rexmit_fixtures::case;

use crate::puppet::Puppet;

/// The clauses that monitors find broken. The handshake takes 100 ms, and then `steps` run.
fn broken(sack: bool, steps: &str, play: impl FnOnce(&mut Puppet)) -> Vec<String> {
    let case =
        case(&format!("peer: {{sack: {sack}}}\nsteps: [{{use: handshake}}, {steps}, {{check: now > 0}}]"));
    let mut puppet = Puppet::connecting(&case);
    play(&mut puppet);
    puppet.finish().broken().filter_map(|finding| finding.clause.clone()).collect()
}

/// The same for one segment that is sent at 200 ms and again after each wait.
fn after_waits(sack: bool, waits: &[u64]) -> Vec<String> {
    broken(sack, &format!("{{wait: {}ms}}", waits.iter().sum::<u64>() + 200), |puppet| {
        let mut time = 200;
        for wait in [0].iter().chain(waits) {
            time += wait;
            puppet.data(time, &[1]);
        }
    })
}

#[test]
fn one_rto_must_explain_all_waits() {
    for (waits, expected) in [
        (&[330, 640, 1250][..], &[][..]),
        (&[1120, 2000, 4000, 9000, 16_000], &[]),
        (&[1000, 5000, 10_000], &[]),
        (&[8000, 16_000, 32_000, 60_000, 60_000], &[]),
        (&[20_000, 40_000], &["rfc6298/2-proportion"]),
        (&[1020, 1020, 1020], &["rfc6298/5.5"]),
        (&[700, 700, 700, 1000], &["rfc6298/5.5"]),
        (&[1000, 2000, 3000, 4000], &["rfc6298/5.5"]),
        (&[1000, 1600, 2400], &["rfc6298/5.5"]),
        // 200 ms of this RTO are a margin that is not doubled.
        (&[1000, 1800, 3400], &[]),
        (&[1000, 2000, 4000, 8000, 10_000, 10_000], &["rfc6298/2.5"]),
        (&[6000, 12_000, 12_000], &["rfc6298/2.5"]),
        (&[2000, 2000, 2000], &["rfc6298/5.5"]),
        // A cap or no backoff; this trace does not show which.
        (&[7000, 7000], &[]),
    ] {
        assert_eq!(after_waits(false, waits), expected, "{waits:?}");
    }
}

#[test]
fn a_tail_loss_probe_is_not_a_timeout() {
    assert_eq!(after_waits(true, &[330, 320, 640]), [""; 0]);
    assert_eq!(after_waits(false, &[330, 320, 640]), ["rfc6298/5.5"]);
    assert_eq!(after_waits(true, &[330, 320, 320, 320]), ["rfc6298/5.5"]);
    assert_eq!(after_waits(true, &[200]), [""; 0]);
}

#[test]
fn a_timeout_may_not_undercut_the_samples() {
    assert_eq!(after_waits(false, &[290]), [""; 0]);
    assert_eq!(after_waits(false, &[200]), ["rfc6298/5"]);
}

#[test]
fn the_rack_timer_and_window_probes_are_not_timeouts() {
    let resend_twice = |puppet: &mut Puppet| _ = puppet.data(200, &[1, 2, 3]).data(340, &[1, 2]);
    assert_eq!(broken(true, "{inject: {sack: 2001..3001, at: 300ms}}, {wait: 1s}", resend_twice), [""; 0]);
    assert_eq!(
        broken(false, "{inject: {at: 300ms}}, {wait: 1s}", resend_twice),
        ["rfc6298/5", "rfc5681/3.1-loss-window"]
    );
    let probe =
        |puppet: &mut Puppet| _ = puppet.send(500, "A", 1, 1).send(1000, "A", 1, 1).send(1500, "A", 1, 1);
    assert_eq!(broken(false, "{inject: {win: 0}}, {wait: 200s}", probe), [""; 0]);
}

#[test]
fn what_is_not_acknowledged_must_come_again() {
    let wait = "{wait: 130s}";
    assert_eq!(broken(false, wait, |puppet| _ = puppet.send(200, "FA", 1, 0)), ["rfc6298/5.1"]);
    assert_eq!(broken(false, wait, |puppet| _ = puppet.data(200, &[1]).data(1200, &[1])), ["rfc6298/5.6"]);
    assert_eq!(broken(false, wait, |puppet| _ = puppet.data(200, &[1]).send(900, "R", 1001, 0)), [""; 0]);
    assert_eq!(broken(false, "{wait: 100s}", |puppet| _ = puppet.data(200, &[1])), [""; 0]);
}

#[test]
fn what_a_delayed_ack_takes_along_is_no_timeout() {
    let steps = "{inject: {len: 10 bytes, at: 1300ms}}, {wait: 1s}";
    assert_eq!(
        broken(false, steps, |puppet| _ = puppet.data(200, &[1, 2]).data(1200, &[1]).data(1340, &[2])),
        [""; 0]
    );
    let acknowledged = |puppet: &mut Puppet| {
        _ = puppet.data(200, &[1, 2]).data(1200, &[1]).send(1320, "A", 2001, 0).data(1340, &[2])
    };
    assert_eq!(broken(false, steps, acknowledged), ["rfc6298/5.5"]);
}

#[test]
fn a_wait_under_a_shrunk_window_does_not_show_the_rto() {
    let play =
        |puppet: &mut Puppet| _ = puppet.data(200, &[1]).send(2200, "A", 1, 200).send(5000, "A", 1, 200);
    assert_eq!(broken(false, "{inject: {win: 200 bytes, at: 300ms}}, {wait: 11s}", play), [""; 0]);
    assert_eq!(broken(false, "{inject: {win: 2000 bytes, at: 300ms}}, {wait: 11s}", play), ["rfc6298/5.5"]);
}

#[test]
fn a_probe_may_carry_only_the_tail() {
    let play = |puppet: &mut Puppet| {
        puppet.data(200, &[1]).send(450, "A", 965, 36).data(800, &[1]).data(1500, &[1]);
    };
    assert_eq!(broken(true, "{wait: 2s}", play), [""; 0]);
}

#[test]
fn the_rack_timer_may_resend_the_oldest_segment_again() {
    let steps = "{inject: {sack: 2001..3001, at: 700ms}}, {wait: 200ms}";
    let play =
        |again| move |puppet: &mut Puppet| _ = puppet.data(200, &[1, 2, 3]).data(650, &[1]).data(again, &[1]);
    assert_eq!(broken(true, steps, play(730)), [""; 0]);
    assert_eq!(broken(true, "{wait: 800ms}", play(730)), ["rfc6298/5", "rfc6298/5.5"]);
}

#[test]
fn an_oversized_segment_is_not_a_loss_window() {
    let play = |puppet: &mut Puppet| _ = puppet.send(200, "A", 1, 1440).send(1200, "A", 1, 1440);
    assert_eq!(broken(false, "{wait: 2s}", play), ["rfc9293/3.7.1-mss"]);
}

#[test]
fn a_fin_keeps_its_place() {
    let play = |again| move |puppet: &mut Puppet| _ = puppet.send(200, "FA", 1, 0).send(1200, "FA", again, 0);
    assert_eq!(broken(false, "{wait: 2s}", play(1)), [""; 0]);
    assert_eq!(broken(false, "{wait: 2s}", play(2)), ["rfc9293/3.4-fin"]);
    let beyond = |puppet: &mut Puppet| _ = puppet.send(200, "FA", 1, 0).send(200, "A", 2, 10);
    assert_eq!(broken(false, "{wait: 200ms}", beyond), ["rfc9293/3.4-fin"]);
}

#[test]
fn only_a_probe_may_pass_the_largest_window() {
    let with = |window: u32, len| {
        let case = case(&format!(
            "peer: {{window: {window}}}\nsteps: [{{use: handshake}}, {{wait: 200ms}}, {{check: now > 0}}]"
        ));
        let mut puppet = Puppet::connecting(&case);
        puppet.send(200, "A", 1, len);
        puppet.finish().broken().filter_map(|finding| finding.clause.clone()).collect::<Vec<_>>()
    };
    assert_eq!((with(500, 500), with(0, 1)), (vec![], vec![]));
    assert_eq!(with(500, 501), ["rfc5681/2-window"]);
}
