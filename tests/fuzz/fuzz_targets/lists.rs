//! Nested lists, in every dialect.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    liecert_fuzz::read_between("A = ", data, "");
});
