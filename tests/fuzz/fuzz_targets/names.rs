//! Names of types and forms.
#![no_main]

libfuzzer_sys::fuzz_target!(|name: &str| {
    liecert_fuzz::assert_printable(name.parse::<liecert_prover::Subject>());
});
