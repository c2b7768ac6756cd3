//! Exact numbers.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    liecert_fuzz::read_between("basis: a, b\n[a,b] = (", data, ")*a");
});
