//! Tables as GAP prints them.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    liecert_fuzz::read_between("[[[[", data, "");
});
