#!/bin/sh
# Installs what is missing on Debian, then builds .venv on the Python that FreeCAD uses.
set -eu
cd "$(dirname "$0")/.."

PACKAGES="freecad freecad-python3 xvfb xauth libgl1-mesa-dri python3-venv python3-numpy python3-scipy python3-yaml
          python3-matplotlib imagemagick fonts-dejavu-core fonts-liberation poppler-utils git"
PYTHON=/usr/bin/python3

missing=""
for package in $PACKAGES; do
    case "$(dpkg-query -W -f '${Status}' "$package" 2>/dev/null || true)" in
        *"ok installed") ;;
        *) missing="$missing $package" ;;
    esac
done
# The tests read IFC with web-ifc. Debian's npm would replace a node that came from elsewhere, so one at hand is kept.
command -v node >/dev/null || missing="$missing nodejs"
command -v npm >/dev/null || missing="$missing npm"

if [ -n "$missing" ]; then
    if ! command -v apt-get >/dev/null; then
        echo "This set-up needs apt, as on Debian 12, to install these packages:$missing" >&2
        echo "Elsewhere, install FreeCAD 0.20 or later yourself and link this folder into its Mod folder:" >&2
        echo "see 'Install' in README.md. For the command line alone: pip install '.[ifc]'" >&2
        exit 1
    fi
    if [ "$(id -u)" != 0 ]; then
        echo "Some packages are missing, and installing them needs root. Run this, then make again:" >&2
        echo "  sudo apt-get update && sudo apt-get install --no-install-recommends$missing" >&2
        exit 1
    fi
    echo "Installing:$missing"
    apt-get update -qq
    # shellcheck disable=SC2086
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
fi

reader=tests/web-ifc
if ! cmp -s $reader/package-lock.json $reader/node_modules/stamp; then
    echo "Installing web-ifc"
    (cd $reader && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error && cp package-lock.json node_modules/stamp)
fi

# The folder is part of the stamp because a venv does not survive being moved.
stamp="$(pwd) $(cat pyproject.toml scripts/setup.sh | cksum)"
[ "$(cat .venv/stamp 2>/dev/null || true)" != "$stamp" ] || exit 0

echo "Building .venv"
$PYTHON -m venv --clear --system-site-packages .venv
# FreeCAD is built against Debian's numpy, so pip must not replace it or the scipy that goes with it.
$PYTHON -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >.venv/constraints.txt
.venv/bin/pip install --quiet --constraint .venv/constraints.txt --editable '.[ifc,test]'
site="$(.venv/bin/python -c 'import sysconfig; print(sysconfig.get_path("purelib"))')"
printf '%s\n' /usr/lib/freecad-python3/lib /usr/share/freecad/Ext >"$site/freecad.pth"
echo "$stamp" >.venv/stamp
