#!/bin/bash
# Tests installing and building against stand-ins for apt and libplanarity.  Prints TAP.
set -uo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../scripts/setup.sh"
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit
count=0
APT_WAIT=10

# Each package's state is its name.  apt-get fails with each line of "failures" in turn.
mkdir bin
cat >bin/dpkg-query <<'END'
#!/bin/sh
echo "$4"
END
cat >bin/apt-get <<'END'
#!/bin/sh
echo "$*" >>calls
failure=$(head -1 failures)
sed -i 1d failures
[ -z "$failure" ] || { echo "E: $failure" >&2 && exit 100; }
END
ln -s /bin/true bin/sleep
chmod +x bin/dpkg-query bin/apt-get
PATH=$folder/bin:$PATH

# sudo would find the real apt-get.
as_root() {
    "$@"
}

check() {
    local name=$1 result=ok
    shift
    : >calls
    "$@" >log 2>&1 || { result='not ok' && sed 's/^/# /' log; }
    echo "$result $((++count)) - $name"
}

installs_only_the_missing() {
    : >failures
    install_packages installed triggers-{pending,awaited} && [[ ! -s calls ]] &&
        install_packages installed half-installed config-files &&
        grep 'recommends half-installed config-files$' calls
}

waits_for_locks() {
    local lock='Could not get lock'
    printf '%s\n' "$lock lists" "$lock lists" '' "$lock lock-frontend" >failures
    install_packages missing 2>errors && grep Waiting errors &&
        [[ $(cut -d ' ' -f 2 calls | xargs) == 'update update update install install' ]]
}

gives_up() {
    yes "$1" | head >failures
    ! install_packages missing 2>errors && grep "$1" errors && (($(wc -l <calls) == $2))
}

# The arguments are the version and its names for three calls.
builds_with_planarity() {
    mkdir -p planarity
    cat >planarity/graphLib.h <<END
#define GP_PROJECTVERSION_MAJOR $1
enum { OK, NONEMBEDDABLE, EMBEDFLAGS_PLANAR };
typedef struct graphStruct *graphP;
graphP gp_New(void);
void gp_Free(graphP *), $3(graphP);
int $2(graphP, int), $4(graphP), gp_AddEdge(graphP, int, int, int, int), gp_Embed(graphP, int);
END
    gcc -fsyntax-only -Wall -Werror -I. -I"$ROOT/src" "$ROOT/src/graph/planarity.c"
}

needs_micromamba() {
    ! PATH=$folder/bin XDG_CACHE_HOME=$folder "$ROOT/scripts/fetch-server" 18 >found 2>errors &&
        grep 'micromamba is needed' errors && [[ ! -s found ]]
}

check 'a package with triggers outstanding is installed' installs_only_the_missing
check 'another apt is waited for' waits_for_locks
check 'but not for ever' gives_up 'Could not get lock' 5
check 'another failure is reported at once' gives_up 'Unable to locate package' 1
check 'the names of libplanarity 4 compile' \
    builds_with_planarity 4 gp_InitGraph gp_ReinitializeGraph gp_GetFirstVertex
check 'the names of libplanarity 5 compile' \
    builds_with_planarity 5 gp_EnsureVertexCapacity gp_ResetGraphStorage gp_LowerBoundVertices
check 'fetch-server says that it needs micromamba' needs_micromamba
