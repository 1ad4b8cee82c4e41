# shellcheck shell=bash
# Turns a text file into UTF-8, for sourcing.  It needs iconv, uchardet and a function
# "fail".  uchardet answers even when it cannot know, so its answer is checked.

# Below so many bytes outside ASCII, the detector often confuses the Latin code pages.
ENOUGH_BYTES=20

# What a wrong code page makes of words: control characters, signs and capitals inside
# them, two scripts, a run of accents, or accents that no language has together.
GARBLED='[\x{80}-\x{9F}\p{Co}]|\pL[\x{2500}-\x{259F}]|[\x{2500}-\x{259F}]\pL'
GARBLED+='|[a-zA-Z][¡-¬®-³µ¶¸-¿ˇ˘˙˛˝†‡‰]\pL|[¡-¬®-¿×÷]{3}'
GARBLED+='|\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}'
GARBLED+='|[a-z][\p{Cyrillic}\p{Greek}\p{Hebrew}\p{Arabic}]'
GARBLED+='|[\p{Cyrillic}\p{Greek}\p{Hebrew}\p{Arabic}][a-z]|[a-z]\p{Han}[a-z]'
GARBLED+='|[À-ž]{5}|^[À-ž]{3,}$|^[¡-ž]{4,}$|[øìùèæ]\pL*[íýšž]|[íýšž]\pL*[øìùè]|\pLì\pL'

# The bytes of the everyday characters and signs in the code pages of Chinese, Japanese and
# Korean.  Each standard keeps them together, apart from the rare ones.
declare -A EVERYDAY=(
    [GB18030]='[\xA1\xA3\xB0-\xD7][\xA1-\xFE]'
    [BIG5]='[\xA1\xA4-\xC5][\x40-\x7E\xA1-\xFE]|\xC6[\x40-\x7E]'
    [CP932]='[\x81-\x83\x88-\x97][\x40-\xFC]|\x98[\x40-\x72]'
    [EUC-JP]='[\xA1\xA3-\xA5\xB0-\xCF][\xA1-\xFE]'
    [CP949]='[\xA1\xA3\xB0-\xC8][\xA1-\xFE]'
)

count_bytes() {
    LC_ALL=C tr -dc "$1" | wc -c
}

count_matches() {
    LC_ALL=C.UTF-8 grep -acP "$1" || true
}

# The arguments of this and the next functions are a file and an encoding.
decode() {
    iconv -f "$2" -t UTF-8 "$1" 2>/dev/null
}

is_valid() {
    decode "$1" "$2" >/dev/null
}

# Terminal colours, overstrikes and page breaks are text.
is_text() {
    (($(decode "$1" "$2" | count_bytes '\0') == 0 &&
        50 * $(decode "$1" "$2" | count_bytes '\1-\6\16-\31\34-\37') <= $(wc -c <"$1")))
}

# Prints the percentage of the words outside ASCII that look wrong.
garbled_share() {
    local words
    is_valid "$1" "$2" || { echo 100 && return; }
    words=$(decode "$1" "$2" | LC_ALL=C tr -s '\0-@[-`{-\177' '\n' |
        LC_ALL=C grep -am 20000 $'[\200-\377]' || true)
    echo $((100 * $(count_matches "$GARBLED" <<<"$words") / $(wc -l <<<"$words")))
}

marked_encoding() {
    case $(head -c 4 "$1" | od -An -tx1) in
    ' ff fe 00 00' | ' 00 00 fe ff') echo UTF-32 ;;
    ' ff fe'* | ' fe ff'*) echo UTF-16 ;;
    ' ef bb bf'*) echo UTF-8 ;;
    esac
}

# In the wrong byte order, text has hardly any ASCII, not even spaces or line ends.
wide_encoding() {
    local candidate ascii best='' most=$(($(wc -c <"$1") / 2000))
    for candidate in UTF-32LE UTF-32BE UTF-16LE UTF-16BE; do
        if is_valid "$1" $candidate && is_text "$1" $candidate; then
            ascii=$(decode "$1" $candidate | count_bytes '\n -~')
            ((ascii <= most)) || best=$candidate most=$ascii
        fi
    done
    echo "$best"
}

# Text of single bytes with a few NULs would pass for Chinese in UTF-16.
has_stray_nul() {
    (($(count_bytes '\1-\6\16-\31\34-\37' <"$1") == 0 &&
        20 * $(count_bytes '\0' <"$1") < $(wc -c <"$1"))) && is_valid "$1" UTF-8
}

# Windows adds characters to the standards that the detector names.
ask_detector() {
    local answer
    answer=$(uchardet <"$1")
    case $answer in
    ISO-8859-1 | ASCII | unknown) echo WINDOWS-1252 ;;
    ISO-8859-9) echo WINDOWS-1254 ;;
    ISO-8859-13) echo WINDOWS-1257 ;;
    ISO-8859-11 | TIS-620) echo WINDOWS-874 ;;
    SHIFT_JIS) echo CP932 ;;
    EUC-KR | UHC) echo CP949 ;;
    *) echo "$answer" ;;
    esac
}

# Two bytes of a Chinese, Japanese or Korean code page are often UTF-8 by chance.
is_mostly_utf8() {
    local percent=50
    [[ $2 != @(GB18030|BIG5|CP932|CP949|EUC-*|WINDOWS-874) ]] || percent=80
    ((100 * $(iconv -c -f UTF-8 -t UTF-8 "$1" 2>/dev/null | count_bytes '\200-\377') >=
        percent * $(count_bytes '\200-\377' <"$1"))) ||
        { [[ $2 == @(WINDOWS-125[02]|ISO-8859-2) ]] &&
            LC_ALL=C grep -qaP '\xC3[\xA0-\xBC]|\xE2\x80[\x93-\xA6]' "$1"; }
}

# Prints the commonest code pages that read the file otherwise, and no worse.
rivals_of() {
    local candidate share own
    own=$(garbled_share "$1" "$2")
    for candidate in WINDOWS-1252 WINDOWS-1250 WINDOWS-1251; do
        share=$(garbled_share "$1" $candidate)
        ((share <= own && share <= 10)) || continue
        cmp -s <(decode "$1" "$2") <(decode "$1" $candidate) && break
        if ((share < own || $(count_bytes '\200-\377' <"$1") < ENOUGH_BYTES)) ||
            [[ $2 == @(IBM*|MAC-*|VISCII|ISO-8859-1[0-9]|ISO-8859-[34]) ]]; then
            echo $candidate
        fi
    done
}

# Prints the percentage of everyday characters, if they make a word of their own somewhere.
# An accented letter and the next one also pass for such a character, but within a word.
everyday_share() {
    local characters everyday="(?:${EVERYDAY[$2]})"
    local word="$everyday{2}(?![a-z])|(?<![a-zA-Z])(?=.[\x80-\xFF])$everyday(?![a-zA-Z])"
    { is_valid "$1" "$2" && LC_ALL=C grep -qaP "$word" "$1"; } || { echo 0 && return; }
    characters=$(LC_ALL=C grep -oaPm 2000 '[\x81-\xFE].?' "$1")
    echo $((100 * $(LC_ALL=C grep -acP "^$everyday" <<<"$characters" || true) /
        $(wc -l <<<"$characters")))
}

# Prints the code pages of two bytes that suit a file best.  The detector needs a few
# sentences to know them, so its guess, the second argument, only counts if it suits.
double_byte_pages() {
    local candidate share best=() most=70
    for candidate in GB18030 BIG5 CP932 CP949 EUC-JP; do
        share=$(everyday_share "$1" $candidate)
        [[ $candidate != "$2" ]] || ((share < 70)) || { echo "$2" && return; }
        ((share <= most)) || best=() most=$share
        ((share < most)) || best+=("$candidate")
    done
    ((${#best[@]} == 0)) || printf '%s\n' "${best[@]}"
}

# The arguments are the file, its name, and encodings.  Each is shown with a word in it.
fail_between() {
    local candidate sample choices=''
    for candidate in "${@:3}"; do
        sample=$(decode "$1" "$candidate" |
            LC_ALL=C.UTF-8 grep -oaPm 1 '[a-zA-Z]{0,8}[^\x00-\x9F]{1,8}[a-z]{0,8}' || true)
        choices+=" --encoding $candidate (${sample%%$'\n'*}) or"
    done
    fail "cannot tell the encoding of $2; try$choices another"
}

# The arguments are the file, and its name for messages.
find_code_page() {
    local guess rivals=()
    guess=$(ask_detector "$1")

    # Quotation marks and dashes alone tell the detector nothing.
    if (($(count_bytes '\200-\377' <"$1") == $(count_bytes '\205\221-\227\240' <"$1"))); then
        guess=WINDOWS-1252
    else
        mapfile -t rivals < <(double_byte_pages "$1" "$guess")
    fi
    if ((${#rivals[@]} > 0)); then
        [[ $guess == "${rivals[0]}" ]] || (($(garbled_share "$1" "$guess") > 10)) ||
            rivals+=("$guess")
        ((${#rivals[@]} == 1)) || fail_between "$1" "$2" "${rivals[@]}"
        echo "${rivals[0]}"
        return
    elif is_mostly_utf8 "$1" "$guess"; then
        echo UTF-8
        return
    fi

    mapfile -t rivals < <(rivals_of "$1" "$guess")
    if (($(garbled_share "$1" "$guess") <= 10)); then
        ((${#rivals[@]} > 0)) || { echo "$guess" && return; }
        rivals=("$guess" "${rivals[@]}")
    elif [[ ${rivals[0]:-} == WINDOWS-1252 && $guess == ISO-8859-* ]]; then
        # Curly quotes in English are often taken for part of another script.
        echo WINDOWS-1252
        return
    fi
    ((${#rivals[@]} > 0)) || fail "cannot tell the encoding of $2; name it with --encoding"
    fail_between "$1" "$2" "${rivals[@]}"
}

# A word or two in GBK can be valid UTF-8, and are then rare letters or a mix of scripts.
may_be_gbk() {
    local usual='[¡-ž]+|[Ά-ώ]+|[Ѐ-џ]+|[א-ת]+|[،-ۿ]+'
    local odd="(?<![^\0-~])(?!($usual)(?![^\0-~]))[\x{80}-\x{7FF}]{2}"
    (($(count_matches "$odd" <"$1") > 0)) && (($(everyday_share "$1" GB18030) == 100))
}

find_encoding() {
    local marked
    marked=$(marked_encoding "$1")
    if [[ -n $marked ]]; then
        echo "$marked"
    elif ! is_text "$1" ISO-8859-1; then
        ! has_stray_nul "$1" ||
            fail "$2 has a NUL byte at line $(grep -naPm 1 '\x00' "$1" | cut -d: -f1); remove it"
        wide_encoding "$1" | grep . || fail "$2 is a binary file, not text"
    elif grep -qaF $'\e$B' "$1" && is_valid "$1" ISO-2022-JP; then
        echo ISO-2022-JP
    elif is_valid "$1" UTF-8; then
        ! may_be_gbk "$1" || echo "Reading $2 as UTF-8; for Chinese, give --encoding GBK." >&2
        echo UTF-8
    else
        find_code_page "$1" "$2"
    fi
}

# Prints a file as UTF-8.  The arguments are the file, its name, and its encoding if known.
print_as_utf8() {
    local from=${3:-}
    if [[ -z $from ]]; then
        from=$(find_encoding "$1" "$2") || exit
        [[ $from == UTF-8 ]] || echo "Reading $2 as $from; --encoding names another." >&2
    fi
    is_valid /dev/null "$from" || fail "unknown encoding $from; iconv --list names them"
    is_valid "$1" "$from" || fail "$2 is not valid $from at line $((
        $(decode "$1" "$from" | wc -l) + 1)); mend it, or see --encoding"
    is_text "$1" "$from" || fail "$2 is not text in $from; see --encoding"
    decode "$1" "$from"
}
