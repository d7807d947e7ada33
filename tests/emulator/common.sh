# shellcheck shell=bash
# What the emulator runs and the benchmark share.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
traces=$root/target/firmware
mkdir -p "$traces"

# cross CRATE TARGET COMMAND [ARG...]: runs cargo on a crate of this checkout, for release.
cross() {
    (cd "$root/$1" && "$root/.ci/cross" "$2" "$3" --locked --release "${@:4}")
}

# tool NAME [ARG...]: runs a program of tests/tools.
tool() {
    cargo run --quiet --locked --manifest-path "$root/tests/tools/Cargo.toml" \
        --target-dir "$root/target/tools" --bin "$1" -- "${@:2}"
}

# run_rp2040 PROGRAM TRACE MILLISECONDS [OPTION]: writes target/firmware/TRACE.vcd.
run_rp2040() {
    local emulator=$root/tests/emulator binary=$traces/$2.bin
    [[ -d $emulator/node_modules/rp2040js ]] || (cd "$emulator" && npm ci --no-audit --no-fund >&2)
    arm-none-eabi-objcopy -O binary "$root/target/cross/thumbv6m-none-eabi/release/$1" "$binary"
    node "$emulator/rp2040.js" "$binary" "$traces/$2.vcd" "${@:3}"
}
