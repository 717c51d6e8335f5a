# Sourced with $root and $extras set. Makes .venv hold the locked packages, if it does not already.
stamp="$root/.venv/installed-${extras:-plain}"
wanted=$(cat "$root/pyproject.toml" "$root/requirements.lock" | cksum)" $root"
if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
    echo "Setting up Python packages in $root/.venv (once; this can take a minute or two)" >&2
    if ! "$root/.venv/bin/python" -m pip --version >/dev/null 2>&1; then
        for python in "${PYTHON:-python3}" python3.11 python3.12 python3.13 python3.14 python3.15 none; do
            "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && break
        done
        [ "$python" != none ] || { echo "efw needs Python 3.11 or later." >&2; exit 3; }
        "$python" -m venv --clear "$root/.venv" >&2 || exit 3
    fi
    if ! "$root/.venv/bin/python" -m pip install --constraint "$root/requirements.lock" \
        --editable "$root${extras:+[$extras]}" >"$root/.venv/pip.log" 2>&1; then
        tail -n 30 "$root/.venv/pip.log" >&2
        exit 3
    fi
    echo "$wanted" >"$stamp"
fi
