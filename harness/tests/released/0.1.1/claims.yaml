format: 1
vendor: Example Devices
product: Gateway
claims: [rfc2018, rfc8985/tlp, rfc7323/paws, rfc9293/other-control]
