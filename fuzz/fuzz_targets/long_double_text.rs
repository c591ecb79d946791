#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| lastbit_fuzz::long_double_text::check(data));
