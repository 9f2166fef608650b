format: 1
title: Sends one segment, never acknowledges it, and times its first timeout
gives: [data, timeout, waited]
steps:
  - write: 1 mss
  - expect: {new: 1 mss, as: data}
  - expect: {cause: timeout, as: timeout}
  - let: {waited: timeout.time - data.time}
