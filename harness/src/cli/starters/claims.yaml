# Run `rexmit run --claims FILE --out DIR`. The statement is in DIR/statement.md and DIR/index.html.
format: 1
vendor: Example Networks
product: Gateway firmware 1.0
# RFC 6298 and RFC 5681 bind every TCP. List the optional specifications here, such as rfc5682.
claims: []
