# shellcheck shell=bash
# What the emulator runs and the benchmark share.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
traces=$root/target/firmware
mkdir -p "$traces"

# cross CRATE TARGET COMMAND [ARG...]: runs cargo on a crate of this checkout, for release.
cross() {
    (cd "$root/$1" && "$root/.ci/cross" "$2" "$3" --locked --release "${@:4}")
}

# tool NAME [ARG...]: runs a program of firmware-tests/host.
tool() {
    cargo run --quiet --locked --manifest-path "$root/firmware-tests/host/Cargo.toml" \
        --target-dir "$root/target/host" --bin "$1" -- "${@:2}"
}

# emulate SCRIPT [ARG...]: runs a harness of firmware-tests/emulator.
emulate() {
    local emulator=$root/firmware-tests/emulator
    [[ -d $emulator/node_modules/avr8js ]] || (cd "$emulator" && npm ci --no-audit --no-fund >&2)
    node "$emulator/$1" "${@:2}"
}

# statics BINUTILS ELF: prints the bytes of static RAM.
statics() {
    "$1-size" -B "$2" | awk 'NR == 2 { print $2 + $3 }'
}

# run_rp2040 PROGRAM TRACE MILLISECONDS [OPTION...]: writes target/firmware/TRACE.vcd, and TRACE.memory
# with the bytes of flash, of static RAM and of the deepest stack.
run_rp2040() {
    local program=$root/target/cross/thumbv6m-none-eabi/release/$1 binary=$traces/$2.bin stack
    arm-none-eabi-objcopy -O binary "$program" "$binary"
    stack=$(emulate rp2040.js "$binary" "$traces/$2.vcd" "${@:3}")
    echo "$(wc -c <"$binary") $(statics arm-none-eabi "$program") $stack" >"$traces/$2.memory"
}

# run_uno PROGRAM TRACE MILLISECONDS: scans the program for a lost product, and writes the same files.
run_uno() {
    local program=$root/target/cross/avr-none/release/$1.elf binary=$traces/$2.bin ram stack
    "$root/tools/scan-avr" "$program" >&2
    avr-objcopy -O binary -j .text -j .data "$program" "$binary"
    ram=$(statics avr "$program")
    stack=$(emulate uno.js "$binary" "$traces/$2.vcd" "$3" "$ram")
    echo "$(wc -c <"$binary") $ram $stack" >"$traces/$2.memory"
}
