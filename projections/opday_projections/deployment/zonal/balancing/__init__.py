"""Balancing energy (6.5.2, 6.7.1) and out-of-merit energy (6.7.7).

`bids` and `stack` turn bids into offers. `merit`, `zonal` and `clearing` pick among the offers,
`redispatch` relieves local constraints, and none of the four reads the book. `dispatch`, `local`,
`unusual` and `oome` are the duties that publish the results.
"""
