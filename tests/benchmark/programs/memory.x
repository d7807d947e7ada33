/* Where the emulator looks for the vector table: after the RP2040's boot loader. */
MEMORY {
    FLASH : ORIGIN = 0x10000100, LENGTH = 2048K - 256
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}
