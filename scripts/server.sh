# shellcheck shell=bash
# A throwaway PostgreSQL that has crown, for sourcing after setup.sh.  It lives in a
# temporary folder, listens only on a socket there, and goes when the script ends.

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
    build_crown install DESTDIR="$1"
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

    # Debian's extension_destdir finds crown here, so it is not installed for others.
    "$1" "$SERVER_DIR/stage"
    cat >"$SERVER_DIR/crown.conf" <<END
extension_destdir = '$SERVER_DIR/stage'
fsync = off
jit = off
END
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
