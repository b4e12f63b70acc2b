wording: {en: Make web addresses secure, nl: Webadressen beveiligen, fr: Sécuriser les adresses web}
description: A global change that turns http into https at the start of each 856 $u. It does not
  check that the server answers there.
from: marc21
to: marc21
copy_all: true
occurrence: all

units:
  addresses:
    source: 856
    target: same
    rules: {source: u, prepare: {pattern_replace: '(?i)^(\s*)http:', by: '\1https:'}}
