# shellcheck shell=bash
# Installs what is missing on Debian, and builds crown.  For sourcing.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
APT_WAIT=1800

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# A package has triggers outstanding while apt installs others, and works meanwhile.
is_installed() {
    dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null |
        grep -xE 'installed|triggers-(pending|awaited)' >/dev/null
}

# Waits for another apt, for APT_WAIT seconds at most.  DPkg::Lock::Timeout would not, when
# the lock is that of the lists or of the downloads.
run_apt() {
    local errors status waited
    for ((waited = 0; waited < APT_WAIT; waited += 2)); do
        status=0
        errors=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive \
            apt-get -qq "$@" 2>&1 >/dev/null) || status=$?
        [[ $status != 0 && $errors == *'Could not get lock'* ]] || break
        ((waited > 0)) || echo 'Waiting for another apt to finish' >&2
        sleep 2
    done
    [[ -z $errors ]] || echo "$errors" >&2
    return "$status"
}

install_packages() {
    local package missing=()
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    run_apt update && run_apt install -y --no-install-recommends "${missing[@]}"
}

# Debian would create and start a cluster along with the server.
install_server() (
    settings=/etc/postgresql-common/createcluster.d/crown-setup-$$.conf
    is_installed "$1" && exit
    trap 'as_root rm -f "$settings"' EXIT
    as_root mkdir -p "${settings%/*}"
    echo 'create_main_cluster = false' | as_root tee "$settings" >/dev/null
    install_packages "$1"
)

# Sets PG_MAJOR, unless the user has, to the newest server that Debian supports here.
install_requirements() {
    install_packages postgresql-common
    : "${PG_MAJOR:=$(/usr/share/postgresql-common/supported-versions 2>/dev/null | tail -1)}"
    install_server "postgresql-$PG_MAJOR"
    install_packages gcc make pkg-config "postgresql-server-dev-$PG_MAJOR" \
        "postgresql-$PG_MAJOR-postgis-3" "postgresql-$PG_MAJOR-postgis-3-scripts" \
        libcairo2-dev libfontconfig-dev libfreetype-dev libharfbuzz-dev libicu-dev \
        libplanarity-dev libpng-dev zlib1g-dev fonts-dejavu-core "$@"
    export PATH=/usr/lib/postgresql/$PG_MAJOR/bin:$PATH
}

build_crown() {
    make -C "$ROOT" -s -j"$(nproc)" "$@" >&2
}

# For start_server.  It and all that follows see only the fonts of test/fonts.conf, of which
# it gets a copy, as its user may not be able to read the checkout.
install_with_test_fonts() {
    install_packages fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji fonts-symbola
    install_checkout "$1"
    export FONTCONFIG_FILE=$1/fonts.conf
    cp "$ROOT/test/fonts.conf" "$FONTCONFIG_FILE"
}
