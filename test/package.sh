#!/bin/bash
# Builds crown outside the checkout, from a git URL and as a Debian package, and runs each
# build on a server of its own.  Prints TAP.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../scripts/setup.sh"
# shellcheck source=scripts/server.sh
source "$ROOT/scripts/server.sh"
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
count=0

install_from_git() {
    make -C "$folder/crown" -s -j"$(nproc)" install DESTDIR="$1"
}

install_from_package() {
    (cd "$folder/crown" && pg_buildext updatecontrol && dpkg-buildpackage -b --no-sign)
    dpkg-deb --extract "$folder"/postgresql-"$PG_MAJOR"-crown_*.deb "$1"
}

run_main_job() {
    start_server "$1"
    run_sql -c 'CREATE EXTENSION crown CASCADE'
    [[ $(run_sql -Atc "SELECT count(*), substr(crown_png(array_agg(b)), 2, 3) = 'PNG'
                       FROM crown_cloud('Cats chase mice.') b") == '3|t' ]]
}

versions_agree() {
    local version
    version=$(sed -n "s/^default_version = '\(.*\)'/\1/p" "$ROOT/crown.control")
    perl -MJSON::PP -e 'my $meta = decode_json(join "", <STDIN>);
        exit !($meta->{version} eq $ARGV[0] && $meta->{provides}{crown}{version} eq $ARGV[0])' \
        "$version" <"$ROOT/META.json"
    [[ $(dpkg-parsechangelog -l "$ROOT/debian/changelog" -S Version) == "$version"-* ]]
}

# test/tap/upgrade.pl tests only the versions that have a folder.
releases_are_frozen() {
    diff <(sed -n '/ UNRELEASED;/d; s/^crown (\(.*\)-[^-]*) .*/\1/p' "$ROOT/debian/changelog" | sort -u) \
        <(find "$ROOT/test/releases" -mindepth 1 -maxdepth 1 -printf '%f\n' | sort)
}

# In a subshell that is waited for, because a condition would switch off "set -e".
check() {
    local name=$1 result=ok
    shift
    ("$@") &>"$folder/log" &
    wait $! || { result='not ok' && tail -n 30 "$folder/log"; }
    echo "$result $((++count)) - $name"
}

install_requirements git build-essential debhelper postgresql-server-dev-all
git -c safe.directory='*' clone -q "file://$ROOT" "$folder/crown"
check 'a clone runs the main job' run_main_job install_from_git
check 'the Debian package runs the main job' run_main_job install_from_package
check 'the control file, META.json and the package have one version' versions_agree
check 'the released versions, and no others, are in test/releases' releases_are_frozen
