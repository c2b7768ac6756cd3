//! The checker's decoder, and every check behind it.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| match liecert_checker::verify(data) {
    Ok(verdict) => {
        assert_eq!(verdict.certificate().encode_with(verdict.extension()), data);
        assert!(verdict.json("-").is_ascii());
        let _ = verdict.statement(&mut std::io::sink());
    }
    Err(rejection) => assert!(!rejection.to_string().contains(char::is_control)),
});
