//! Brackets without a basis line, as LaTeX, dictionaries and commutator tables.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    liecert_fuzz::read_between("", data, "");
});
