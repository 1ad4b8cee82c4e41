#!/bin/bash
# Tests scripts/demo, and prints the results as TAP.
set -uo pipefail
demo=$(realpath "$(dirname "$0")/../scripts/demo")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit
count=0

check() {
    local name=$1 result=ok
    shift
    "$@" >log 2>&1 || { result='not ok' && sed 's/^/# /' log; }
    echo "$result $((++count)) - $name"
}

makes_three_files() {
    "$demo" | grep 'overlap_count *| 0' &&
        grep -a PNG crown-demo/GPL-3.png &&
        grep '<title>License</title>' crown-demo/GPL-3.svg &&
        grep '"type":"Polygon"' crown-demo/GPL-3.geojson
}

reads_as_utf8() {
    "$demo" --language french "$1.txt" && cmp "crown-demo/$1.geojson" crown-demo/UTF-8.geojson &&
        grep '"word": "cœur", "weight": 2' "crown-demo/$1.geojson"
}

makes_a_map() {
    printf '%s\n' name,wkt 'a,"POLYGON((0 50,9 50,4 55,0 50))"' \
        'b,"POLYGON((10 50,19 50,14 55,10 50))"' >shapes.csv
    "$demo" --map shapes.csv | grep 'words *| 200' && grep -a PNG crown-demo/GPL-3-map.png
}

refuses() {
    local message=$1
    shift
    ! "$demo" "$@" 2>errors && grep "$message" errors
}

check 'the default text gives three files' makes_three_files
for encoding in UTF-8 UTF-16 WINDOWS-1252; do
    printf 'Le cœur de l\xE2\x80\x99été.\r\nUn cœur, des forêts.\r\n' |
        iconv -f UTF-8 -t $encoding >$encoding.txt
    check "$encoding is read" reads_as_utf8 $encoding
done
check 'shapes give a map' makes_a_map
echo 'It is what it is.' >empty.txt
printf 'Caf\xC3\xA9 cr\xC3\xA8me \x92' >damaged.txt
check 'damaged UTF-8 is refused' refuses 'not valid UTF-8' damaged.txt
check 'a missing file is refused' refuses 'cannot read' nowhere.txt
check 'a text of stop words is refused' refuses 'no words' empty.txt
