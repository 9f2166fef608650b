# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
mechanisms: []
known:
  explore/rfc6298-5.1_data_ack-driven-resend_duplicate-ack_partial-ack_peer-fin:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  explore/rfc6298-5.1_data_duplicate-ack_lost-syn_partial-ack_peer-fin:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  explore/rfc6298-5.1_fin_peer-fin:
    verdict: fail
    clauses: {rfc6298/5.1: fail}
  explore/rfc6298-5.6_data_lost-syn_peer-fin:
    verdict: fail
    clauses: {rfc6298/5.6: fail}
  explore/rfc6298-5.6_data_partial-ack_peer-fin:
    verdict: fail
    clauses: {rfc6298/5.6: fail}
