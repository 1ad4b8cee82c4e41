# shellcheck shell=bash
# Installs what is missing on Debian, and builds crown.  For sourcing.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

install_packages() {
    local package missing=()
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Debian would create and start a cluster along with the server.
install_server() {
    local settings=/etc/postgresql-common/createcluster.d/crown-setup.conf status=0
    is_installed "$1" && return
    as_root mkdir -p "${settings%/*}"
    echo 'create_main_cluster = false' | as_root tee "$settings" >/dev/null
    install_packages "$1" || status=$?
    as_root rm "$settings"
    return "$status"
}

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
