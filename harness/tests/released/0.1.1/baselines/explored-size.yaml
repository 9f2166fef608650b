# Known results, for `rexmit run --baseline`. Give an entry a `reason`; updates keep it.
format: 1
suite: 0.1.1
mechanisms: []
known:
  explore/rfc9293-3.7.1-mss_data-and-options-of-segment:
    verdict: fail
    clauses: {rfc9293/3.7.1-mss: fail}
