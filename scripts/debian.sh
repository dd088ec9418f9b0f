#!/bin/sh
# Runs a command from this folder on another release of Debian, with that release's FreeCAD: debian.sh trixie pytest tests/cad
# The first call builds the system, 2.5 GB, under ~/.cache/soutwb. Delete it there when it is no longer wanted.
set -eu
cd "$(dirname "$0")/.."
release=$1
shift

# The 0.8 series, as FreeCAD's own bundles have; .venv has the latest.
WHEELS="pytest>=9,<10 hypothesis ezdxf>=1.1 ifcopenshell>=0.8,<0.9 ifctester>=0.8,<0.9"
PACKAGES="freecad freecad-python3 xvfb xauth libgl1-mesa-dri python3-venv python3-numpy python3-scipy python3-yaml
          python3-matplotlib imagemagick fonts-dejavu-core fonts-liberation poppler-utils nodejs"
[ "$release" = trixie ] || PACKAGES="$PACKAGES qt6-svg-plugins"
system="${XDG_CACHE_HOME:-$HOME/.cache}/soutwb/$release"

if [ "$(id -u)" != 0 ]; then
    echo "Running on Debian $release needs root, for debootstrap and chroot." >&2
    exit 1
fi

# FreeCAD crashes without proc and dev. The mounts are private, and go with the command.
inside() {
    mkdir -p "$system$PWD"
    unshare --mount sh -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        mount --bind "$PWD" "$0$PWD"
        exec chroot "$0" env --chdir="$PWD" HOME=/root TMPDIR=/tmp LANG=C.UTF-8 PATH=/opt/venv/bin:/usr/sbin:/usr/bin "$@"
    ' "$system" "$@"
}

build() {
    if ! command -v debootstrap >/dev/null; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends debootstrap
    fi
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
    rm -rf --one-file-system "$system"
    mkdir -p "$system/etc/apt/apt.conf.d"
    # It reaches its packages as this machine does.
    apt-config dump | grep -E '^Acquire::(Check-|https?::)' >"$system/etc/apt/apt.conf.d/99host" || true
    # The recipe for sid also serves a release that debootstrap does not know yet.
    unshare --mount debootstrap --variant=minbase "$release" "$system" "$mirror" sid
    # shellcheck disable=SC2086
    inside env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        -o Dpkg::Options::=--force-unsafe-io $PACKAGES
    inside apt-get clean
    cp /etc/ssl/certs/ca-certificates.crt "$system/etc/ssl/certs/"
    inside python3 -m venv --system-site-packages /opt/venv
    inside python -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' \
        >"$system/opt/constraints.txt"
    # shellcheck disable=SC2086
    inside env -u PIP_FIND_LINKS PIP_CERT=/etc/ssl/certs/ca-certificates.crt \
        pip install --quiet --no-cache-dir --constraint /opt/constraints.txt $WHEELS
    site=$(inside python -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
    printf '%s\n' /usr/lib/freecad-python3/lib /usr/share/freecad/Ext >"$system$site/freecad.pth"
}

stamp=$(echo "$WHEELS $PACKAGES" | cksum)
if [ "$(cat "$system/stamp" 2>/dev/null || true)" != "$stamp" ]; then
    echo "Building Debian $release in $system"
    mkdir -p "$system"
    trap 'tail -n 30 "$system.log" >&2' EXIT
    (build) >"$system.log" 2>&1
    trap - EXIT
    echo "$stamp" >"$system/stamp"
fi
[ $# = 0 ] || inside "$@"
