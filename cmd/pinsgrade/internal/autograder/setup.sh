#!/usr/bin/env bash
# Gradescope runs this once, as root, to make the image that grades.
set -euo pipefail
cd "$(dirname "$0")"
export DEBIAN_FRONTEND=noninteractive

# In packages.txt, "jdk" stands for the newest that apt has, from Java 21 on.
newest_jdk() {
  apt-cache pkgnames openjdk- | grep -Ex 'openjdk-(2[1-9]|[3-9][0-9])-jdk-headless' | sort | tail -n 1 || {
    echo 'This image offers no JDK 21 or later: choose Ubuntu 22.04 or a newer one.' >&2
    return 1
  }
}

mapfile -t packages <packages.txt
if ((${#packages[@]})); then
  apt-get update
  for i in "${!packages[@]}"; do
    if [[ ${packages[i]} == jdk ]]; then
      packages[i]=$(newest_jdk)
    fi
  done
  apt-get install -y --no-install-recommends "${packages[@]}"
fi

chmod +x pinsgrade
./pinsgrade doctor
