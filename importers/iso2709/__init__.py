"""ISO 2709, the exchange structure of MARC 21 and UNIMARC."""
