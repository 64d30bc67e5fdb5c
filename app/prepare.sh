# shellcheck shell=bash
# Shared by the scripts called run, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Installs those of the Debian packages that are missing.
install_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq </dev/null >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

install_build_packages() {
    install_packages gcc libc6-dev make cmake pkg-config libncurses-dev libcjson-dev libbson-dev \
        libgraphviz-dev libfontconfig-dev libutf8proc-dev libxxhash-dev libyaml-dev zlib1g-dev \
        fonts-dejavu-core fonts-motoya-l-cedar "$@"
}

# quietly LOG COMMAND...: if the command fails, shows what it printed and exits.
quietly() {
    local log=$1
    shift
    "$@" </dev/null >"$log" 2>&1 && return
    cat "$log" >&2
    exit 2
}

# make_target FOLDER TARGET
make_target() {
    cmake --build "$1" --target "$2" --parallel "$(getconf _NPROCESSORS_ONLN)"
}

# build FOLDER TARGET [CMAKE OPTION...]: quiet unless it fails.
build() {
    local folder=$1 target=$2
    shift 2
    [[ -e $folder/$target || -e $folder/$target.exe ]] || echo "Building $target..." >&2
    mkdir -p "$folder"
    quietly "$folder/build.log" cmake -S "$root" -B "$folder" "$@"
    quietly "$folder/build.log" make_target "$folder" "$target"
}
