format: 1
title: With nothing outstanding, puts exactly this many segments in flight, and marks the first
takes: {segments: 10, rtt: 200ms}
steps:
  - use: room
    with: {segments: segments}
  - let: {tries: 0, fits: false}
  # A window that grows only while it is full (RFC 7661) takes several flights.
  - while: not fits
    do:
      - possible_if: {that: tries < 12 or not grows_slowly, reason: the stack's window grows too slowly}
      - assume: {that: tries < 12, reason: the stack's window does not grow to the flight that the case needs}
      - use: send-and-drain
        with: {rtt: rtt}
      - mark
      # A stack may limit what one call or ACK releases (RFC 6582, section 6).
      - if: tries < 3
        then: [write: segments * mss]
        else:
          - repeat: segments
            do: [write: 1 mss]
      - wait:
          until: unsent == 0
          within: if(paces, 1.5, 1) * rtt + reaction
          otherwise: continue
      - let: {tries: tries + 1, fits: unsent == 0 and sent.resent == 0}
