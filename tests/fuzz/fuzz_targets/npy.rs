//! NumPy's binary files.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    liecert_fuzz::read_between("", &[b"\x93NUMPY", data].concat(), "");
});
