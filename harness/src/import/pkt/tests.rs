use pretty_assertions::assert_eq;
use proptest::prelude::*;
use rexmit_fixtures::seeded;

use super::*;

const EVERYTHING: &str = include_str!("../../../tests/scripts/notation.pkt");
const OPENING: &str = "0 socket(..., SOCK_STREAM, IPPROTO_TCP) = 3\n+0 listen(3, 1) = 0\n\
    +0 < S 0:0(0) win 9 <mss 1000>\n+0 > S. 0:0(0) ack 1 <...>\n+.1 < . 1:1(0) ack 1 win 9\n+0 accept(3, ..., ...) = 4\n";

fn imported(script: &str) -> Result<Imported, Problem> {
    thread_local!(static LIBRARY: Library = rexmit_language::suite::embedded_library().unwrap());
    LIBRARY.with(|library| {
        let imported = convert(&Document::new("t.pkt", script), Reading::default(), library)?;
        rexmit_language::case::load(&Document::new("t.yaml", &imported.case), "t", library).map(|_| imported)
    })
}

#[test]
fn every_notation_has_its_step() {
    let Imported { case, notes } = imported(EVERYTHING).unwrap_or_else(|problem| panic!("{problem}"));
    insta::assert_snapshot!(format!("{case}\n{}", notes.join("\n")));
    assert_eq!(imported(&format!("\u{feff}{}", EVERYTHING.replace('\n', "\r\n"))).unwrap().case, case);
}

#[test]
fn what_is_not_understood_is_refused_with_its_line() {
    let lines = [
        "+0 `tc qdisc add dev tun0 root netem loss 5%`",
        "+0 `reboot`",
        "#ifdef NEVER",
        "#endif",
        "+0 %{ import os }%",
        "+0 %{ assert tcpi_colour == 1 }%",
        "+0 %{ assert tcpi_rto // 2 == 1 }%",
        "+0 %{ assert (tcpi_rto == 1, 'always true') }%",
        "+0 %{ assert tcpi_rto == 1",
        "+0 write(4, ..., 1000) = -1 ECOLOUR",
        "+0 write(5, ..., 1000) = 1000",
        "+0 send(4, ..., 1000, MSG_ZEROCOPY) = 1000",
        "+0 poll([{fd=4, events=POLLIN}], 1, 0) = 0",
        "+0 getsockopt(4, SOL_TCP, TCP_INQ, [1], [4]) = 0",
        "+0 setsockopt(4, SOL_TCP, TCP_REPAIR, [1], 4) = 0",
        "+0 socket(..., SOCK_STREAM, IPPROTO_TCP) = 5",
        "+0 < icmp unreachable no_such_code",
        "+0 < . 1:1(0) ack 1 win 9 <mp_capable>",
        "+0 < . 1:70001(70000) ack 1 win 9",
        "+0 > . 1:1001(999) ack 1",
        "+0,1 > . 1:1(0) ack 1",
        "+.1~+.2 < . 1:1(0) ack 1 win 9",
        "0.01 > . 1:1(0) ack 1",
        "--wire_client",
    ];
    let refusal =
        |line: &str| imported(&format!("{OPENING}{line}\n+0 > . 1:1(0) ack 1\n")).unwrap_err().to_string();
    let messages = lines.map(refusal);
    assert!(messages.iter().all(|message| message.starts_with("t.pkt:7:")), "{messages:#?}");
    insta::assert_snapshot!(messages.join("\n"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_mangled_script_gives_a_case_or_a_line(
        edits in prop::collection::vec((0..EVERYTHING.len(), 0..9usize, "[ -~\né\u{2028}]{0,3}|99999999999|%\\{|/\\*"), 1..4),
    ) {
        let mut script: Vec<char> = EVERYTHING.chars().collect();
        for (at, length, text) in edits {
            script.splice(at.min(script.len())..(at + length).min(script.len()), text.chars());
        }
        if let Err(problem) = imported(&String::from_iter(script)) {
            prop_assert!(problem.to_string().starts_with("t.pkt:"), "{problem}");
        }
    }
}
