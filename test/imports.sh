#!/bin/bash
# Fails if a library calls a function whose result varies with the surroundings.
set -euo pipefail
imports=$(nm --dynamic --undefined-only --format=just-symbols "$1")
status=0

forbid() {
    if grep -E "^(__)?($1)(_finite)?(@|\$)" <<<"$imports"; then
        echo "These $2" >&2
        status=1
    fi
}

forbid '(a?(sin|cos|tan)h?|sincos|atan2|exp(2|10|m1)?|log(2|10|1p)?|pow|cbrt|hypot|erfc?|[lt]gamma)[fl]?(_r)?' \
    'round differently by processor and C library.  Use base/elementary.h.'
forbid 'ctype_\w+|tow?(lower|upper)|isw?(al(num|pha)|lower|upper|space|punct|print)|strn?casecmp|strcasestr|strcoll|strxfrm|strftime|hb_language_get_default|uloc_getDefault\w*' \
    'depend on the locale.  Use base/unicode.h.'
exit "$status"
