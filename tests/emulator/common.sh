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

# emulate SCRIPT [ARG...]: runs a harness of tests/emulator.
emulate() {
    local emulator=$root/tests/emulator
    [[ -d $emulator/node_modules/avr8js ]] || (cd "$emulator" && npm ci --no-audit --no-fund >&2)
    node "$emulator/$1" "${@:2}"
}

# run_rp2040 PROGRAM TRACE MILLISECONDS [OPTION]: writes target/firmware/TRACE.vcd.
run_rp2040() {
    local binary=$traces/$2.bin
    arm-none-eabi-objcopy -O binary "$root/target/cross/thumbv6m-none-eabi/release/$1" "$binary"
    emulate rp2040.js "$binary" "$traces/$2.vcd" "${@:3}"
}

# run_uno PROGRAM TRACE MILLISECONDS: scans the program, and writes target/firmware/TRACE.vcd, and
# TRACE.memory with the bytes of flash, of static RAM and of the deepest stack.
run_uno() {
    local program=$root/target/cross/avr-none/release/$1.elf binary=$traces/$2.bin statics stack
    "$root/tools/scan-avr" "$program"
    avr-objcopy -O binary -j .text -j .data "$program" "$binary"
    statics=$(avr-size -B "$program" | awk 'NR == 2 { print $2 + $3 }')
    stack=$(emulate uno.js "$binary" "$traces/$2.vcd" "$3" "$statics")
    echo "$(wc -c <"$binary") $statics $stack" >"$traces/$2.memory"
}
