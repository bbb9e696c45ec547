# The catálogo de conceptos as it is issued to bidders. Its concepts are the priced one's.

title: Bill of quantities for bidding
file: bill-of-quantities-unpriced
code: BQ-02

note: The bidder enters each unit price in figures and in words, before tax.
rule: "________________________________________________________________________________________________________________"
