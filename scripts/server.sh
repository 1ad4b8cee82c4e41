# shellcheck shell=bash
# A throwaway PostgreSQL that has crown, for sourcing after setup.sh.  It lives in a
# temporary folder, listens only on a socket there, and goes when the script ends.

BUILD_DIR=$ROOT
SERVER_CONFIG=pg_config

# PostgreSQL refuses to run as root.
as_server_user() {
    if ((EUID == 0)); then
        (cd "$SERVER_DIR" &&
            setpriv --reuid=postgres --regid=postgres --init-groups \
                env HOME="$SERVER_DIR" "$@")
    else
        (cd "$SERVER_DIR" && "$@")
    fi
}

give_to_server_user() {
    ((EUID != 0)) || chown -R postgres: "$1"
}

remove_server() {
    if [[ -f $SERVER_DIR/data/postmaster.pid ]]; then
        as_server_user pg_ctl -s -D data -m immediate stop
    fi
    rm -rf "$SERVER_DIR"
}

install_checkout() {
    if [[ $BUILD_DIR == "$ROOT" ]]; then
        build_crown install DESTDIR="$1"
    else
        install_with_server "$1"
    fi
}

# Makes a pg_config's server the one to test.  It is built for in a copy of the sources,
# BUILD_DIR, so that it shares no object file with another.
choose_server() {
    local version
    version=$("$1" --version)
    echo "== $version"
    if [[ ! -f $("$1" --sharedir)/extension/postgis.control ]]; then
        echo "$version has no PostGIS.  Install that, or use scripts/fetch-server." >&2
        exit 1
    fi
    SERVER_CONFIG=$(realpath "$(command -v "$1")")
    BUILD_DIR=$ROOT/build/pg$(grep -oE '[0-9]+' <<<"$version" | head -1)
    mkdir -p "$BUILD_DIR"
    find "$BUILD_DIR" -type f ! -name '*.[od]' ! -name '*.stamp' -delete
    tar -C "$ROOT" -c --format=posix --exclude='*.[od]' --exclude='*.so' \
        Makefile crown.control expected sql src test | tar -C "$BUILD_DIR" -x
}

# Copies the chosen server to its own path under a folder.  A server finds its files from the
# place of its programs, but conda's have fixed paths, which micromamba rewrites.
copy_server() {
    local folders prefix
    mapfile -t folders < <("$SERVER_CONFIG" --bindir --pkglibdir --sharedir)
    prefix=$(dirname "${folders[0]}")
    if [[ -d $prefix/conda-meta ]]; then
        micromamba create -q -y --always-copy --clone "$prefix" -p "$1$prefix" >&2
    else
        tar -cP "${folders[@]}" --transform 's,^/,,S' | tar -C "$1" -x
    fi
}

# Only Debian's servers have extension_destdir, so a copy of the chosen one gets crown.  The
# server's user can read that, wherever the original is.
install_with_server() {
    local bindir libdir program
    bindir=$("$SERVER_CONFIG" --bindir) libdir=$("$SERVER_CONFIG" --libdir)
    mkdir -p "$1/programs"
    copy_server "$1"

    # Of a library that the server brings along, crown must use the same one.  If the server's
    # user cannot read the original, the copy's own run path leads to it.
    PKG_CONFIG_PATH=$libdir/pkgconfig:$libdir/../share/pkgconfig \
        make -C "$BUILD_DIR" -s -j"$(nproc)" install PG_CONFIG="$SERVER_CONFIG" \
        DESTDIR="$1" COPT=-Werror >&2

    # Other programs in the server's folder, such as GDAL's, must not hide the system's.
    for program in "/usr/lib/postgresql/$PG_MAJOR"/bin/*; do
        program=$1$bindir/${program##*/}
        [[ ! -f $program ]] || ln -s "$program" "$1/programs"
    done
    PATH=$1/programs:$PATH
}

# Points psql and libpq at the server, whatever the user's own settings are.  The argument
# is a command that installs crown under a given folder.
start_server() {
    local variable
    for variable in "${!PG@}"; do
        [[ $variable == PG_MAJOR ]] || unset "$variable"
    done
    SERVER_DIR=$(mktemp -d /tmp/crown.XXXXXX)
    trap remove_server EXIT
    trap 'exit 130' INT TERM

    "$1" "$SERVER_DIR/stage"
    cat >"$SERVER_DIR/crown.conf" <<END
fsync = off
jit = off
END

    # Debian's extension_destdir finds crown here, so it is not installed for others.
    [[ $(command -v postgres) == "$SERVER_DIR"/* ]] ||
        echo "extension_destdir = '$SERVER_DIR/stage'" >>"$SERVER_DIR/crown.conf"
    give_to_server_user "$SERVER_DIR"
    as_server_user initdb -D data -U postgres -A trust -E UTF8 --no-locale -N >/dev/null
    cat >>"$SERVER_DIR/data/postgresql.conf" <<END
include '$SERVER_DIR/crown.conf'
listen_addresses = ''
unix_socket_directories = '$SERVER_DIR'
END
    as_server_user pg_ctl -s -D data -l server.log -w start
    export PGHOST=$SERVER_DIR PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
}

run_sql() {
    psql -X -q -v ON_ERROR_STOP=1 "$@"
}

# Gives the server an extension that was installed under a folder with DESTDIR.
add_to_server() {
    cp -r "$1/." "$SERVER_DIR/stage" && give_to_server_user "$SERVER_DIR/stage"
}

server_has_extension() {
    local control
    control=$("$SERVER_CONFIG" --sharedir)/extension/$1.control
    [[ -f $control || -f $SERVER_DIR/stage$control ]]
}
