format: 1
title: All data and the FIN arrive, wherever the losses fall
params:
  sack: [false, true]
  lost: [1, 9, 12]
  times: [1, 3]
peer: {sack: sack, timestamps: sack}
link: {delay: 30ms}
steps:
  - use: transfer
  - lose: {range: seg(lost), times: times}
  - lose: seg(11)
  - write: 12 mss
  - close
  - wait: {until: sent.fin and flight == 0, within: 4min, clause: rfc9293/3.6-fin}
  - check: {clause: rfc9293/3.4-fin, what: where the stream ends, that: snd_max == seg(12).end + 1 bytes}
control:
  - use: times-out
