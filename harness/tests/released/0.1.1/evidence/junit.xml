<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="rexmit" tests="4" skipped="3" failures="0" errors="0" time="0.024">
    <testsuite name="rfc6298" tests="1" skipped="0" errors="0" failures="0">
        <properties>
            <property name="stack" value="reference"/>
            <property name="version" value="0.1.0"/>
        </properties>
        <testcase name="rfc6298/minimum-rto" classname="rfc6298" time="1.200">
            <properties>
                <property name="verdict" value="pass"/>
            </properties>
        </testcase>
    </testsuite>
    <testsuite name="rfc5681" tests="3" skipped="3" errors="0" failures="0">
        <properties>
            <property name="stack" value="reference"/>
            <property name="version" value="0.1.0"/>
        </properties>
        <testcase name="rfc5681/count-restarts" classname="rfc5681" time="2.100">
            <properties>
                <property name="verdict" value="fail"/>
            </properties>
            <skipped message="rfc9293/3.7.1-mss, as in rfc5681/fast-retransmit[passive=false]" type="fail">  An ACK of new data restarts the count of duplicates
  also      rfc9293/3.7.1-mss, as in rfc5681/fast-retransmit[passive=false]
  capture   captures/rfc5681/count-restarts.pcapng</skipped>
        </testcase>
        <testcase name="rfc5681/fast-retransmit[passive=false]" classname="rfc5681" time="1.500">
            <properties>
                <property name="verdict" value="fail"/>
            </properties>
            <skipped message="rfc9293/3.7.1-mss: the data and options of a segment: expected at most 1000 bytes, observed 1460 bytes in 1:1461" type="fail">  The third duplicate ACK causes a retransmission, and the first two do not

  rule      rfc9293/3.7.1-mss (must): A segment&apos;s data and options together are no larger than the
            peer&apos;s MSS.
  at        cases/shared/next-ack.yaml:5
            | - wait: {until: flight &gt; 0}
            used at cases/rfc5681/fast-retransmit.yaml:5
  monitor   the data and options of a segment
  expected  at most 1000 bytes
  observed  1460 bytes in 1:1461
  seen in   3 cases
         0.0000  app     connect
         0.0000  stack &gt; [S] seq 0 win 65535 &lt;mss 1460, wscale 0, sackOK, TS val 1 ecr 0&gt;
         0.3000  peer  &lt; [S.] seq 0 ack 1 win 65535 &lt;mss 1000&gt;
         0.3000  stack &gt; [.] ack 1 win 65535
         0.3000  app     write 8000 bytes
    =&gt;   0.3000  stack &gt; [.] seq 1:1461 ack 1 win 65535
  capture   captures/rfc5681/fast-retransmit.passive-false.pcapng</skipped>
        </testcase>
        <testcase name="rfc5681/fast-retransmit[passive=true]" classname="rfc5681" time="1.500">
            <properties>
                <property name="verdict" value="fail"/>
            </properties>
            <skipped message="rfc9293/3.7.1-mss, as in rfc5681/fast-retransmit[passive=false]" type="fail">  The third duplicate ACK causes a retransmission, and the first two do not
  also      rfc9293/3.7.1-mss, as in rfc5681/fast-retransmit[passive=false]
  capture   captures/rfc5681/fast-retransmit.passive-true.pcapng</skipped>
        </testcase>
    </testsuite>
</testsuites>
